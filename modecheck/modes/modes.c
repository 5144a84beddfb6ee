// The mode check of a whole function: its parameters, its contract and its result.
#include "modecheck/modes/modes.h"

#include "modecheck/modes/checker.h"

const char *modes_name(Mode mode) {
    static const char *const names[] = {
        [MODE_EXEC] = "exec", [MODE_PROOF] = "proof", [MODE_SPEC] = "spec"};
    return names[mode];
}

Variable *modes_variable(ModeChecker *checker, const Local *local) {
    Variable *variable = map_get(&checker->variables, local);
    if (!variable) {
        variable = NEW(checker->arena, Variable);
        map_put(checker->arena, &checker->variables, local, variable);
    }
    return variable;
}

bool modes_in_strict_exec(const ModeChecker *checker) {
    return checker->needs_proof_blocks && checker->around.code == MODE_EXEC;
}

static void report_prophetic(ModeChecker *checker, Span span, const char *use) {
    Diagnostic *error = MODE_ERROR(checker, span, "prophetic value not allowed for %s", use);
    diagnostic_label(error, span, "this depends on the future of the program");
}

void modes_require(ModeChecker *checker, Span span, Type type, Value value, Mode mode) {
    if (type_is_unit(type))
        return;
    if (value.mode > mode)
        MODE_ERROR(checker, span, "expression has mode %s, expected mode %s",
                   modes_name(value.mode), modes_name(mode));
    else if (value.is_prophetic && mode != MODE_SPEC)
        report_prophetic(checker, span, mode == MODE_EXEC ? "exec data" : "tracked data");
}

void modes_forbid_under_prophecy(ModeChecker *checker, Span span, const char *what) {
    if (checker->around.under_prophecy)
        MODE_ERROR(checker, span, "%s cannot occur in prophecy-conditional context", what);
}

static void check_clauses(ModeChecker *checker, Clauses clauses) {
    FOR_EACH (clause, clauses)
        modes_check_spec(checker, clause.condition);
}

// A measure that knows the future could count the very steps that it is meant to bound. That is
// harmless only in a definition that is prophetic anyway.
void modes_check_measure(ModeChecker *checker, Exprs decreases) {
    FOR_EACH (measure, decreases)
        if (modes_check_spec(checker, measure).is_prophetic &&
            !checker->function->attributes.prophetic)
            report_prophetic(checker, measure->span, "'decreases' clause");
}

void modes_check_contract(ModeChecker *checker, const Contract *contract) {
    check_clauses(checker, contract->requires);
    check_clauses(checker, contract->recommends);
    check_clauses(checker, contract->ensures);
    check_clauses(checker, contract->default_ensures);
    FOR_EACH (trigger, contract->triggers)
        FOR_EACH (term, trigger)
            modes_check_spec(checker, term);
    modes_check_measure(checker, contract->decreases);
    if (contract->decreases_when)
        modes_check_measure(checker, LIST(Exprs, contract->decreases_when));
    FOR_EACH (namespace, contract->opens_invariants.namespaces)
        modes_check_spec(checker, namespace);
    modes_check_spec(checker, contract->no_unwind_when);
}

// The last thing that a body evaluates, which is where a wrong result is best reported.
static Span result_span(const Expr *expr) {
    while (expr->kind == EXPR_BLOCK && expr->block.result)
        expr = expr->block.result;
    return expr->span;
}

void modes_check_result(ModeChecker *checker, Expr *expr) {
    Mode mode = checker->around.result;
    Value value = modes_check_expr(checker, expr, mode);
    Span span = result_span(expr);
    if (!value.is_prophetic || type_is_unit(expr->type))
        modes_require(checker, span, expr->type, value, mode);
    else if (checker->function->function.mode != MODE_SPEC)
        report_prophetic(checker, span, "return value");
    else if (!checker->function->attributes.prophetic)
        report_prophetic(checker, span, "body of non-prophetic spec function");
}

static void check_prophetic_attribute(ModeChecker *checker) {
    Def *function = checker->function;
    if (!function->attributes.prophetic)
        return;
    Def *declaration = def_declaration(checker->program, function);
    if (function->function.mode != MODE_SPEC)
        MODE_ERROR(checker, function->span, "only spec functions can be marked prophetic");
    else if (declaration && !declaration->attributes.prophetic)
        MODE_ERROR(checker, function->span,
                   "implementation of trait function cannot be marked prophetic if the trait "
                   "function is not");
}

static void check_function(ModeChecker *checker) {
    Def *function = checker->function;
    const Signature *signature = def_signature(checker->program, function);
    const Contract *contract = def_contract(checker->program, function);
    // The library describes constants that Rust provides, and may do so in spec code.
    bool must_run = function->function.is_dual && !function->in_library;
    Mode code = must_run ? MODE_EXEC : function->function.mode;
    Mode result = must_run ? MODE_EXEC : mode_join(code, signature->result.mode);
    checker->around = (Surroundings){.code = code, .body = code, .result = result};

    FOR_EACH (param, contract->params) {
        param->mode = mode_join(code, signature->params.items[INDEX_OF(param)].mode);
        if (code == MODE_SPEC && param->is_mutable)
            MODE_ERROR(checker, param->span, "mut argument not allowed for spec functions");
    }
    if (contract->result)
        contract->result->mode = result;
    modes_note_ghost_parameters(checker);
    check_prophetic_attribute(checker);
    modes_check_contract(checker, contract);

    Body *body = def_body(checker->program, function);
    if (body) {
        checker->around.allows_spec_proof = code == MODE_SPEC;
        modes_check_result(checker, body->value);
    }
}

bool modes_check_function(Program *program, FunctionValues *values, Def *function) {
    Diagnostics *diagnostics = program->diagnostics;
    uint32_t errors_before = diagnostics->error_count;
    ModeChecker checker = {
        .program = program,
        .arena = arena_new(),
        .function = function,
        .environment = solve_environment(program, function),
        .values = values,
        .needs_proof_blocks = function->function.in_verus_macro || function->function.is_dual,
    };
    check_function(&checker);
    arena_free(checker.arena);
    if (diagnostics->error_count == errors_before)
        return true;
    if (checker.prophetic_contract)
        diagnostic_label(LAST(diagnostics->reported), *checker.prophetic_contract,
                         "the contract of this function is prophetic, and may be read there");
    return false;
}

// A spec function may read such a contract. It is the calls of it that are then prophetic.
Defs modes_check_prophetic_contracts(Program *program, FunctionValues *values, Defs legal) {
    while (function_values_have_news(values)) {
        Defs unchecked = legal;
        legal = (Defs){0};
        FOR_EACH (function, unchecked)
            if (function->function.mode == MODE_SPEC ||
                modes_check_function(program, values, function))
                PUSH(program->arena, legal, function);
    }
    return legal;
}

// An `unforgeable` value is nothing but a token: it has no part that could be taken out of it.
static void check_unforgeable(Program *program, Def *datatype) {
    if (datatype->datatype.mode != MODE_PROOF)
        diagnostic_error(program->diagnostics, KIND_MODE, datatype->span,
                         "an unforgeable datatype must have mode proof");
    FOR_EACH (variant, datatype->members) {
        Fields fields = def_fields(program, variant);
        FOR_EACH (field, fields)
            if (field.mode != MODE_SPEC)
                diagnostic_error(program->diagnostics, KIND_MODE, field.span,
                                 "all fields of an unforgeable datatype must have mode spec");
    }
}

// The fields of a union share their memory, so none of them can be erased.
static void check_union(Program *program, Def *datatype) {
    Mode mode = datatype->datatype.mode;
    Fields fields = def_fields(program, datatype->members.items[0]);
    FOR_EACH (field, fields)
        mode = mode_join(mode, field.mode);
    if (mode != MODE_EXEC)
        diagnostic_error(program->diagnostics, KIND_MODE, datatype->span,
                         "a union and its fields can only have mode exec");
}

void modes_check_datatype(Program *program, Def *datatype) {
    if (datatype->attributes.unforgeable)
        check_unforgeable(program, datatype);
    if (datatype->datatype.form == DATATYPE_UNION)
        check_union(program, datatype);
}

// Exec `==` cannot see ghost fields, so it is not the equality of a type that has some.
void modes_check_impl(Program *program, Def *impl) {
    Type self = def_type(program, impl);
    if (self->kind != TYPE_DATATYPE ||
        !program_is_lang(program, def_impl_trait(program, impl).trait, LANG_STRUCTURAL) ||
        self->def->datatype.mode != MODE_EXEC)
        return;
    FOR_EACH (variant, self->def->members) {
        Fields fields = def_fields(program, variant);
        FOR_EACH (field, fields)
            if (field.mode != MODE_EXEC)
                diagnostic_error(program->diagnostics, KIND_MODE, field.span,
                                 "the fields of a `Structural` type must have mode exec");
    }
}
