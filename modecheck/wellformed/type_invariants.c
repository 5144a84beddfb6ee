// A type invariant can be relied on only if all the code that can build or change a value of the
// type is verified, and can see the invariant in order to prove it.
#include "frontend/types/solve/solve.h"
#include "modecheck/termination/call_graph.h"
#include "modecheck/wellformed/wellformed.h"

Type modecheck_invariant_subject(Program *program, Type type) {
    while ((type->kind == TYPE_REFERENCE && !type->is_mutable) ||
           (type->kind == TYPE_DATATYPE && type->def->attributes.transparent &&
            !program_is_lang(program, type->def, LANG_GHOST)))
        type = type->args.items[0];
    return type;
}

// ---- Declarations ------------------------------------------------------------------------------

static bool has_public_field(Program *program, Def *datatype) {
    FOR_EACH (variant, datatype->members) {
        Fields fields = def_fields(program, variant);
        FOR_EACH (field, fields)
            if (!datatype->visibility &&
                (!field.visibility || datatype->datatype.form == DATATYPE_ENUM))
                return true;
    }
    return false;
}

static const char *objection_to_function(Program *program, Def *function) {
    const Signature *signature = def_signature(program, function);
    const Contract *contract = def_contract(program, function);
    if (function->function.mode != MODE_SPEC)
        return "must be `spec`";
    if (function->parent->kind == DEF_TRAIT || def_declaration(program, function))
        return "cannot be a trait function";
    if (signature->params.count != 1)
        return "must have 1 parameter";
    if (signature->result.type->kind != TYPE_BOOL)
        return "must return bool";
    if (contract->recommends.count)
        return "should not have a 'recommends' clause";
    return contract->decreases_when ? "should not have a 'when' clause" : NULL;
}

static const char *objection_to_subject(Program *program, Def *function, Type subject) {
    if (subject->kind != TYPE_DATATYPE || subject->def->in_library != function->in_library)
        return "expected parameter to be a datatype declared in this crate";
    Def *datatype = subject->def;
    if (!types_equal(subject->args, def_generics(program, function)->identity))
        return "expected generics to match those of the datatype, in order";
    // The library builds its values only where the invariant's bounds hold.
    if (!function->in_library && !solve_satisfies(solve_environment(program, datatype), function,
                                                  def_generics(program, datatype)->identity))
        return "trait bounds should match those of the datatype";
    if (has_public_field(program, datatype))
        return "a struct with a type invariant cannot have any fields public to the crate";
    return NULL;
}

static void declare(Program *program, CallGraph *calls, Def *function) {
    const char *objection = objection_to_function(program, function);
    if (objection) {
        WELLFORMED_ERROR(program, function->span, "#[verifier::type_invariant] function %s",
                         objection);
        return;
    }
    Type subject = def_signature(program, function)->params.items[0].type->erased;
    if (subject->kind == TYPE_REFERENCE && !subject->is_mutable)
        subject = subject->args.items[0];
    objection = objection_to_subject(program, function, subject);
    if (!objection && call_graph_type_invariant(calls, subject))
        objection = "multiple type invariants defined for the same type";
    if (objection)
        WELLFORMED_ERROR(program, function->span, "%s", objection);
    else
        map_put(program->arena, &calls->type_invariants, subject->def, function);
}

void wellformed_declare_type_invariants(Program *program, CallGraph *calls) {
    FOR_EACH (def, program->defs)
        if (def->kind == DEF_FUNCTION && def->attributes.type_invariant)
            declare(program, calls, def);
}

// ---- Uses --------------------------------------------------------------------------------------

typedef struct {
    Program *program;
    CallGraph *calls;
    Def *module;
} UseChecker;

static void check_visible(UseChecker *checker, Span span, Type type) {
    Def *invariant = call_graph_type_invariant(checker->calls, type);
    if (invariant && !def_is_visible(invariant->visibility, checker->module))
        WELLFORMED_ERROR(checker->program, span,
                         "type invariant function `%s` is not visible to this program point",
                         def_path(checker->program, invariant));
}

static void check_change(UseChecker *checker, Span span, Place *place) {
    if (place_root(place)->local->mode == MODE_SPEC)
        return;
    for (; place->base; place = place->base)
        if (place->kind == PLACE_FIELD)
            check_visible(checker, span, place->base->type);
}

static void check_assumption(UseChecker *checker, const Expr *call) {
    Program *program = checker->program;
    Type subject = modecheck_invariant_subject(program, call->call.args.items[0]->type);
    if (subject->kind != TYPE_DATATYPE)
        WELLFORMED_ERROR(program, call->span, "this type is not a datatype");
    else if (program_is_lang(program, subject->def, LANG_GHOST))
        WELLFORMED_ERROR(program, call->span, "cannot apply use_type_invariant for Ghost<_>");
    else if (!call_graph_type_invariant(checker->calls, subject))
        WELLFORMED_ERROR(program, call->span, "this type does not have any type invariant");
    else
        check_visible(checker, call->span, subject);
}

static void check_constructor_value(UseChecker *checker, const Expr *value) {
    Def *variant = value->call.function;
    if (variant->kind == DEF_VARIANT &&
        call_graph_type_invariant(checker->calls, def_type(checker->program, variant->parent)))
        diagnostic_unsupported(checker->program->diagnostics, value->span,
                               "the constructor of a type with an invariant as a function value");
}

void wellformed_check_type_invariant_use(Program *program, CallGraph *calls, Def *module,
                                         const Expr *expr) {
    UseChecker *checker = &(UseChecker){program, calls, module};
    if (expr->kind == EXPR_CONSTRUCT && expr->mode != MODE_SPEC)
        check_visible(checker, expr->span, expr->type);
    else if (expr->kind == EXPR_ASSIGN)
        check_change(checker, expr->span, expr->assign.place);
    else if (expr->kind == EXPR_BORROW && expr->borrow.is_mutable)
        check_change(checker, expr->span, expr->borrow.place);
    else if (expr->kind == EXPR_FUNCTION)
        check_constructor_value(checker, expr);
    else if (expr->kind == EXPR_CALL &&
             program_is_lang(checker->program, expr->call.function, LANG_USE_TYPE_INVARIANT))
        check_assumption(checker, expr);
}
