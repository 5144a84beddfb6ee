// An external item has no contract and no definition that verusc has seen.
#include "frontend/ir/walk.h"
#include "frontend/types/solve/solve.h"
#include "modecheck/wellformed/wellformed.h"

typedef struct {
    Walker walker;
    Program *program;
    Arena *arena;
    Def *item;
    Map seen_types; // so each external type is reported once, at its first use
} ExternalChecker;

static void report(ExternalChecker *checker, Span span, const char *what, Def *def) {
    Diagnostic *error = WELLFORMED_ERROR(
        checker->program, span,
        "cannot use %s `%s` which is ignored because it is either declared outside the verus! "
        "macro or it is marked as `external`",
        what, def_path(checker->program, def));
    diagnostic_help(
        error, "verify it, mark it `#[verifier::external_body]`, or describe it with %s",
        def->kind == DEF_FUNCTION ? "`assume_specification`" : "an external specification");
}

// An external impl is trusted to meet its trait's contract, which helps only if that says
// something.
static void check_function_use(ExternalChecker *checker, Span span, Def *function, Types args) {
    if (function->parent->kind == DEF_TRAIT &&
        (function->attributes.external || function->function.mode != MODE_EXEC ||
         def_contract(checker->program, function)->ensures.count == 0))
        function = solve_callee(solve_environment(checker->program, checker->item), function, args)
                       .function;
    if (function->attributes.external)
        report(checker, span, "function", function);
}

static void check_type(ExternalChecker *checker, Span span, Type type) {
    if (!map_add(checker->arena, &checker->seen_types, type->erased))
        return;
    if (type->kind == TYPE_DATATYPE && type->def->attributes.external)
        report(checker, span, "type", type->def);
    if (type->kind == TYPE_DYN)
        wellformed_check_trait_object(checker->program, span, type->def);
    FOR_EACH (arg, type->args)
        check_type(checker, span, arg);
}

static void check_types(ExternalChecker *checker, Span span, Types types) {
    FOR_EACH (type, types)
        check_type(checker, span, type);
}

static void check_expr(Walker *walker, Expr *expr) {
    ExternalChecker *checker = (ExternalChecker *)walker;
    check_type(checker, expr->span, expr->type);
    if (expr->kind == EXPR_CALL || expr->kind == EXPR_FUNCTION) {
        check_function_use(checker, expr->span, expr->call.function, expr->call.type_args);
        check_types(checker, expr->span, expr->call.type_args);
    } else if (expr->kind == EXPR_CLOSURE) {
        check_types(checker, expr->span, expr->closure->param_types);
        check_type(checker, expr->span, expr->closure->result_type);
    } else if (expr->kind == EXPR_FORALL || expr->kind == EXPR_EXISTS) {
        FOR_EACH (variable, expr->binder.variables)
            check_type(checker, variable->span, variable->type);
    }
    walk_expr_children(walker, expr);
}

static void check_pattern(Walker *walker, Pattern *pattern) {
    check_type((ExternalChecker *)walker, pattern->span, pattern->type);
    walk_pattern_children(walker, pattern);
}

static void check_function(ExternalChecker *checker, Def *function) {
    Program *program = checker->program;
    const Signature *signature = def_signature(program, function);
    FOR_EACH (param, signature->params)
        check_type(checker, param.span, param.type);
    check_type(checker, function->span, signature->result.type);
    walk_contract(&checker->walker, def_contract(program, function));
    const Body *body = def_body(program, function);
    if (body)
        walk_expr(&checker->walker, body->value);
}

static void check_item(ExternalChecker *checker, Def *item) {
    Program *program = checker->program;
    checker->item = item;
    if (item->kind == DEF_FUNCTION) {
        check_function(checker, item);
    } else if (item->kind == DEF_DATATYPE) {
        FOR_EACH (variant, item->members) {
            Fields fields = def_fields(program, variant);
            FOR_EACH (field, fields)
                check_type(checker, field.span, field.type);
        }
    } else if (item->kind == DEF_IMPL) {
        TraitRef header = def_impl_trait(program, item);
        if (!header.trait || header.trait->attributes.external)
            return;
        check_types(checker, item->span, header.args);
        FOR_EACH (member, item->members)
            if (member->kind == DEF_ASSOCIATED_TYPE)
                check_type(checker, member->span, def_type(program, member));
    }
}

void wellformed_check_externals(Program *program) {
    ExternalChecker checker = {
        .walker = {.expr = check_expr, .pattern = check_pattern},
        .program = program,
        .arena = arena_new(),
    };
    FOR_EACH (item, program->defs)
        check_item(&checker, item);
    arena_free(checker.arena);
}
