#include "modecheck/wellformed/externals.h"

#include "frontend/ir/walk.h"
#include "frontend/types/solve/solve.h"
#include "modecheck/wellformed/wellformed.h"

struct Externals {
    Walker walker;
    Program *program;
    Def *item;
    Map seen_types; // so each external type is reported once, at its first use
    bool has_found;
};

static void report(Externals *externals, Span span, const char *what, Def *def) {
    Diagnostic *error = WELLFORMED_ERROR(
        externals->program, span,
        "cannot use %s `%s` which is ignored because it is either declared outside the verus! "
        "macro or it is marked as `external`",
        what, def_path(externals->program, def));
    diagnostic_help(
        error, "verify it, mark it `#[verifier::external_body]`, or describe it with %s",
        def->kind == DEF_FUNCTION ? "`assume_specification`" : "an external specification");
}

// An external impl is trusted to meet its trait's contract, which helps only if that says
// something.
static void check_function_use(Externals *externals, Span span, Def *function, Types args) {
    if (function->parent->kind == DEF_TRAIT &&
        (function->attributes.external || function->function.mode != MODE_EXEC ||
         def_contract(externals->program, function)->ensures.count == 0))
        function =
            solve_callee(solve_environment(externals->program, externals->item), function, args)
                .function;
    if (function->attributes.external)
        report(externals, span, "function", function);
}

static void check_type(Externals *externals, Span span, Type type) {
    if ((!type->def && !type->args.count) ||
        !map_add(externals->program->arena, &externals->seen_types, type->erased))
        return;
    if (type->kind == TYPE_DATATYPE && type->def->attributes.external)
        report(externals, span, "type", type->def);
    if (type->kind == TYPE_DYN)
        wellformed_check_trait_object(externals->program, span, type->def);
    FOR_EACH (arg, type->args)
        check_type(externals, span, arg);
}

static void check_types(Externals *externals, Span span, Types types) {
    FOR_EACH (type, types)
        check_type(externals, span, type);
}

static void check_expr(Walker *walker, Expr *expr) {
    Externals *externals = (Externals *)walker;
    check_type(externals, expr->span, expr->type);
    if (expr->kind == EXPR_CALL || expr->kind == EXPR_FUNCTION) {
        check_function_use(externals, expr->span, expr->call.function, expr->call.type_args);
        check_types(externals, expr->span, expr->call.type_args);
    } else if (expr->kind == EXPR_CLOSURE) {
        check_types(externals, expr->span, expr->closure->param_types);
        check_type(externals, expr->span, expr->closure->result_type);
    } else if (expr->kind == EXPR_FORALL || expr->kind == EXPR_EXISTS) {
        FOR_EACH (variable, expr->binder.variables)
            check_type(externals, variable->span, variable->type);
    }
    walk_expr_children(walker, expr);
}

static void check_pattern(Walker *walker, Pattern *pattern) {
    check_type((Externals *)walker, pattern->span, pattern->type);
    walk_pattern_children(walker, pattern);
}

static void check_signature(Externals *externals, Def *function) {
    const Signature *signature = def_signature(externals->program, function);
    FOR_EACH (param, signature->params)
        check_type(externals, param.span, param.type);
    check_type(externals, function->span, signature->result.type);
}

static void check_item(Externals *externals, Def *item) {
    Program *program = externals->program;
    if (item->kind == DEF_FUNCTION) {
        check_signature(externals, item);
    } else if (item->kind == DEF_DATATYPE) {
        FOR_EACH (variant, item->members) {
            Fields fields = def_fields(program, variant);
            FOR_EACH (field, fields)
                check_type(externals, field.span, field.type);
        }
    } else if (item->kind == DEF_IMPL) {
        TraitRef header = def_impl_trait(program, item);
        if (!header.trait || header.trait->attributes.external)
            return;
        check_types(externals, item->span, header.args);
        FOR_EACH (member, item->members)
            if (member->kind == DEF_ASSOCIATED_TYPE)
                check_type(externals, member->span, def_type(program, member));
    }
}

Externals *externals_check_items(Program *program) {
    Externals *externals = MAKE(program->arena, Externals, .program = program,
                                .walker = {.expr = check_expr, .pattern = check_pattern});
    FOR_EACH (item, program->defs)
        check_item(externals, item);
    externals->has_found = program->diagnostics->error_count > 0;
    return externals;
}

bool externals_check_code(Externals *externals, Def *function) {
    Program *program = externals->program;
    uint32_t errors_before = program->diagnostics->error_count;
    externals->item = function;
    walk_contract(&externals->walker, def_contract(program, function));
    const Body *body = def_body(program, function);
    if (body)
        walk_expr(&externals->walker, body->value);
    externals->has_found |= program->diagnostics->error_count != errors_before;
    return externals_are_absent(externals);
}

static void check_trait_objects(Program *program, Span span, Type type) {
    if (type->kind == TYPE_DYN)
        wellformed_check_trait_object(program, span, type->def);
    FOR_EACH (arg, type->args)
        check_trait_objects(program, span, arg);
}

void externals_check_impls(Program *program, Defs impls) {
    FOR_EACH (impl, impls)
        FOR_EACH (member, impl->members)
            if (member->kind == DEF_ASSOCIATED_TYPE)
                check_trait_objects(program, member->span, def_type(program, member));
}

bool externals_are_absent(const Externals *externals) {
    return !externals->has_found;
}
