// The modes of calls, of functions as values, and of closures.
#include "frontend/ir/walk.h"
#include "modecheck/modes/checker.h"

Def *modes_callee(ModeChecker *checker, const Expr *call) {
    return solve_callee(checker->environment, call->call.function, call->call.type_args).function;
}

static bool is_prophetic_call(ModeChecker *checker, Expr *call) {
    if (function_values_is_prophetic(checker->environment, call->call.function,
                                     call->call.type_args))
        return true;
    const Span *contract = function_values_read_by(checker->values, checker->environment, call);
    if (contract)
        checker->prophetic_contract = contract;
    return contract != NULL;
}

static bool may_call(const ModeChecker *checker, Def *callee) {
    Mode code = checker->around.code;
    // A constant that is spec code too has one value, where each call of a lemma gives its own.
    if (checker->function->function.is_dual && callee->function.mode == MODE_PROOF &&
        !type_is_unit(def_signature(checker->program, callee)->result.type))
        return false;
    if (callee->function.is_dual)
        return true;
    if (callee->function.mode == MODE_EXEC)
        return code == MODE_EXEC && !checker->function->function.is_dual;
    return code <= callee->function.mode && !modes_in_strict_exec(checker);
}

static void report_call(ModeChecker *checker, const Expr *call) {
    Def *callee = call->call.function;
    const char *mode = modes_name(callee->function.mode);
    Diagnostic *error;
    if (callee->function.form == FUNCTION_FN)
        error = MODE_ERROR(checker, call->span, "cannot call function `%s` with mode %s",
                           def_path(checker->program, callee), mode);
    else
        error = MODE_ERROR(checker, call->span, "cannot read %s with mode %s",
                           callee->function.form == FUNCTION_CONST ? "const" : "static", mode);

    if (checker->function->function.is_dual)
        diagnostic_help(error, "a `const` with no mode must be both spec and exec code; mark it "
                               "`spec const` or `exec const`");
    else if (checker->around.code == MODE_EXEC)
        diagnostic_help(error, "ghost code belongs in `proof { .. }`, `let ghost` or `Ghost(..)`");
    else
        diagnostic_label(error, call->span, "this is %s code", modes_name(checker->around.code));
}

static bool handles_tracked(const Signature *signature) {
    FOR_EACH (param, signature->params)
        if (param.mode != MODE_SPEC)
            return true;
    return signature->result.mode != MODE_SPEC && !type_is_unit(signature->result.type);
}

// Equality is an operator, whose operands may be proof code like those of any other.
static Mode code_of_arguments(const Def *spec_function) {
    Builtin builtin = spec_function->function.builtin;
    return builtin == BUILTIN_EQUAL || builtin == BUILTIN_EXT_EQUAL ||
                   builtin == BUILTIN_EXT_EQUAL_DEEP
               ? MODE_PROOF
               : MODE_SPEC;
}

static Value check_spec_arguments(ModeChecker *checker, Exprs args, Mode code) {
    Value value = {.mode = MODE_SPEC};
    FOR_EACH (arg, args)
        value = value_join(value, modes_check_as(checker, arg, code, MODE_SPEC));
    return value;
}

// Of a proof or an exec function. A lemma may take prophetic values, and passes that on to its
// result; a function that handles tracked values could resolve the prophecy against them.
static Value check_arguments(ModeChecker *checker, Expr *call) {
    Def *callee = call->call.function;
    Mode mode = callee->function.mode;
    const Signature *signature = def_signature(checker->program, callee);
    bool is_lemma = mode == MODE_PROOF && !handles_tracked(signature);
    if (!is_lemma)
        modes_forbid_under_prophecy(checker, call->span,
                                    "call to proof-mode function with tracked parameters");

    Value result = {.mode = mode_join(mode, signature->result.mode)};
    FOR_EACH (arg, call->call.args) {
        Mode param = mode_join(mode, signature->params.items[INDEX_OF(arg)].mode);
        Value value = modes_check_as(checker, arg, param, param);
        if (is_lemma)
            result.is_prophetic |= value.is_prophetic;
        else if (value.is_prophetic)
            MODE_ERROR(checker, arg->span,
                       "prophetic value not allowed for argument to proof-mode function with "
                       "tracked parameters");
        else
            modes_require(checker, arg->span, arg->type, value, param);
    }
    modes_check_ghost_arguments(checker, call);
    return result;
}

Value modes_check_call(ModeChecker *checker, Expr *call) {
    Def *callee = call->call.function;
    if (!may_call(checker, callee)) {
        report_call(checker, call);
        return (Value){0};
    }
    if (callee->function.is_dual)
        return (Value){.mode = MODE_EXEC};
    if (callee->function.mode != MODE_SPEC)
        return check_arguments(checker, call);
    Value value = check_spec_arguments(checker, call->call.args, code_of_arguments(callee));
    value.is_prophetic |= is_prophetic_call(checker, call);
    return value;
}

Value modes_check_function_value(ModeChecker *checker, Expr *function) {
    Def *def = function->call.function;
    if (def->kind == DEF_VARIANT)
        return (Value){.mode = modes_of_constructor(def) == MODE_EXEC ? MODE_EXEC : MODE_SPEC};

    if (def->function.mode != MODE_EXEC)
        MODE_ERROR(checker, function->span,
                   "cannot use a function as a value unless it has mode 'exec'");
    modes_check_ghost_arguments(checker, function);
    function_values_add_function(checker->values, checker->environment, function);

    // Calling a value yields an exec value, so one with a ghost result must not be called.
    bool has_ghost_result = def_signature(checker->program, def)->result.mode != MODE_EXEC;
    return (Value){.mode = has_ghost_result ? MODE_SPEC : MODE_EXEC};
}

typedef struct {
    Walker walker;
    Arena *arena;
    Map own; // a closure's parameters, and the variables that its clause binds
    bool captures;
} CaptureFinder;

static void find_capture_in_expr(Walker *walker, Expr *expr) {
    CaptureFinder *finder = (CaptureFinder *)walker;
    ExprKind kind = expr->kind;
    if (kind == EXPR_FORALL || kind == EXPR_EXISTS || kind == EXPR_CHOOSE ||
        kind == EXPR_SPEC_CLOSURE)
        FOR_EACH (variable, expr->binder.variables)
            map_add(finder->arena, &finder->own, variable);
    finder->captures |= kind == EXPR_OLD && !map_get(&finder->own, expr->local);
    walk_expr_children(walker, expr);
}

static void find_capture_in_place(Walker *walker, Place *place) {
    CaptureFinder *finder = (CaptureFinder *)walker;
    finder->captures |= place->kind == PLACE_LOCAL && !map_get(&finder->own, place->local);
    walk_place_children(walker, place);
}

static void find_capture_in_pattern(Walker *walker, Pattern *pattern) {
    CaptureFinder *finder = (CaptureFinder *)walker;
    if (pattern->local)
        map_add(finder->arena, &finder->own, pattern->local);
    walk_pattern_children(walker, pattern);
}

// The future of a variable from outside may be the closure itself, whose precondition could then
// deny itself.
static void check_closure_contract(ModeChecker *checker, const Closure *closure) {
    const Contract *contract = &closure->contract;
    Contract others = *contract;
    others.requires = others.ensures = (Clauses){0};
    modes_check_contract(checker, &others);
    FOR_EACH (clause, contract->ensures)
        if (modes_check_spec(checker, clause.condition).is_prophetic)
            function_values_add_closure(checker->values, closure, PART_ENSURES);
    FOR_EACH (clause, contract->requires) {
        if (!modes_check_spec(checker, clause.condition).is_prophetic)
            continue;
        function_values_add_closure(checker->values, closure, PART_REQUIRES);
        CaptureFinder finder = {
            {find_capture_in_expr, find_capture_in_place, .pattern = find_capture_in_pattern},
            .arena = checker->arena};
        FOR_EACH (param, contract->params)
            map_add(finder.arena, &finder.own, param);
        walk_expr(&finder.walker, clause.condition);
        if (finder.captures)
            MODE_ERROR(checker, clause.condition->span,
                       "prophetic value not allowed for the precondition of a closure, unless it "
                       "depends only on the parameters");
    }
}

static bool allows_proof_code(ModeChecker *checker, Span span, const char *what) {
    if (checker->around.code == MODE_SPEC || modes_in_strict_exec(checker) ||
        checker->function->function.is_dual) {
        MODE_ERROR(checker, span, "cannot %s function with mode proof", what);
        return false;
    }
    modes_forbid_under_prophecy(checker, span, "a proof closure");
    return true;
}

static Value check_proof_closure(ModeChecker *checker, const Closure *closure) {
    if (!allows_proof_code(checker, closure->span, "create a"))
        return (Value){0};
    Surroundings outer = checker->around;
    checker->around = (Surroundings){.code = MODE_PROOF,
                                     .body = MODE_PROOF,
                                     .result = closure->contract.result->mode,
                                     .no_effects = outer.no_effects};
    check_closure_contract(checker, closure);
    modes_check_result(checker, closure->body);
    checker->around = outer;
    return (Value){.mode = MODE_PROOF};
}

static void check_proof_operand(ModeChecker *checker, Expr *operand, Mode mode) {
    Value value = modes_check_as(checker, operand, mode, mode);
    if (value.is_prophetic)
        MODE_ERROR(checker, operand->span,
                   "prophetic value not allowed for argument to a proof closure");
    else
        modes_require(checker, operand->span, operand->type, value, mode);
}

static Value check_proof_application(ModeChecker *checker, Expr *application) {
    if (!allows_proof_code(checker, application->span, "call"))
        return (Value){0};
    const Signature *signature = application->apply.proof;
    check_proof_operand(checker, application->apply.callee, MODE_PROOF);
    FOR_EACH (arg, application->apply.args)
        check_proof_operand(checker, arg, signature->params.items[INDEX_OF(arg)].mode);
    return (Value){.mode = signature->result.mode};
}

Value modes_check_closure(ModeChecker *checker, Expr *closure) {
    if (closure->closure->is_proof)
        return check_proof_closure(checker, closure->closure);
    Surroundings outer = checker->around;
    if (outer.code != MODE_EXEC || checker->function->function.is_dual) {
        MODE_ERROR(checker, closure->span, "closure in ghost code must be marked as a spec_fn");
        return (Value){0};
    }
    const Contract *contract = &closure->closure->contract;
    FOR_EACH (param, contract->params)
        param->mode = MODE_EXEC;
    if (contract->result)
        contract->result->mode = MODE_EXEC;
    checker->around = (Surroundings){.code = MODE_EXEC, .body = MODE_EXEC, .result = MODE_EXEC};
    check_closure_contract(checker, closure->closure);
    modes_check_result(checker, closure->closure->body);
    checker->around = outer;
    return (Value){.mode = MODE_EXEC};
}

static void check_exec_operand(ModeChecker *checker, Expr *operand) {
    Value value = modes_check_expr(checker, operand, MODE_EXEC);
    modes_require(checker, operand->span, operand->type, value, MODE_EXEC);
}

Value modes_check_application(ModeChecker *checker, Expr *application) {
    if (application->apply.proof)
        return check_proof_application(checker, application);
    if (application->kind == EXPR_APPLY) {
        if (modes_in_strict_exec(checker))
            MODE_ERROR(checker, application->span, "cannot call spec function from exec mode");
        Value callee = modes_check_as(checker, application->apply.callee, MODE_SPEC, MODE_SPEC);
        return value_join(callee,
                          check_spec_arguments(checker, application->apply.args, MODE_SPEC));
    }
    if (checker->around.code != MODE_EXEC || checker->function->function.is_dual) {
        MODE_ERROR(checker, application->span,
                   "to call a non-static function in ghost code, it must be a spec_fn");
        return (Value){0};
    }
    check_exec_operand(checker, application->apply.callee);
    FOR_EACH (arg, application->apply.args)
        check_exec_operand(checker, arg);
    return (Value){.mode = MODE_EXEC};
}
