// Assignments: plain, compound and destructuring.
#include "frontend/types/body/checker.h"

// NULL after an error.
static Place *check_target(Checker *checker, AstExpr *syntax, const char *code) {
    Expr *target = check_expr(checker, syntax, NULL);
    if (checker_is_erroneous(checker, target->type))
        return NULL;
    Place *place = build_place(checker, target);
    place_make_mutable(checker, place);
    if (place->kind != PLACE_TEMPORARY)
        return place;
    checker_fail(checker, KIND_TYPE, code, syntax->span, "invalid left-hand side of assignment");
    return NULL;
}

static Expr *build_assign(Checker *checker, Span span, Place *place, Expr *value) {
    return BUILD(checker, EXPR_ASSIGN, span, checker->types->unit,
                 .assign = {.place = place, .value = value});
}

// ---- Destructuring: `(a, b.c) = e` is `{ let (x, y) = e; a = x; b.c = y; }`
// ----------------------

typedef struct {
    AstExpr *target;
    AstIdent value;
} Assignee;

typedef VECTOR(Assignee) Assignees;

static bool is_constructor_call(Checker *checker, const AstExpr *syntax) {
    if (syntax->kind != AST_EXPR_CALL || syntax->call.callee->kind != AST_EXPR_PATH)
        return false;
    const AstPath *path = syntax->call.callee->path;
    const AstIdent *name = ast_path_ident(path);
    if (name && variable_find(checker, *name))
        return false;
    Resolution head = resolve_path(checker->program, checker->context.scope, path, NAMESPACE_VALUE);
    return head.used == path->segments.count &&
           (head.kind == RESOLVED_SELF ||
            (head.kind == RESOLVED_DEF && head.def->kind == DEF_VARIANT));
}

static bool destructures(Checker *checker, const AstExpr *syntax) {
    return syntax->kind == AST_EXPR_TUPLE || syntax->kind == AST_EXPR_STRUCT ||
           syntax->kind == AST_EXPR_ARRAY || syntax->kind == AST_EXPR_UNDERSCORE ||
           is_constructor_call(checker, syntax);
}

static AstPattern *assignee_pattern(Checker *checker, AstExpr *syntax, Assignees *assignees);

static AstPatterns assignee_patterns(Checker *checker, AstExprs elements, Assignees *assignees) {
    AstPatterns patterns = {0};
    FOR_EACH (element, elements) {
        bool is_rest =
            element->kind == AST_EXPR_RANGE && !element->range.low && !element->range.high;
        PUSH(checker->arena, patterns,
             is_rest ? MAKE(checker->arena, AstPattern, AST_PATTERN_REST, .span = element->span)
                     : assignee_pattern(checker, element, assignees));
    }
    return patterns;
}

static AstPattern *assignee_pattern(Checker *checker, AstExpr *syntax, Assignees *assignees) {
    AstPattern *pattern =
        MAKE(checker->arena, AstPattern, AST_PATTERN_WILDCARD, .span = syntax->span);
    if (!destructures(checker, syntax)) {
        // No source can spell this name.
        AstIdent name = {name_format("<assigned %u>", assignees->count), NULL, syntax->span};
        PUSH(checker->scratch, *assignees, (Assignee){syntax, name});
        pattern->kind = AST_PATTERN_BINDING;
        pattern->binding.name = name;
    } else if (syntax->kind == AST_EXPR_CALL) {
        pattern->kind = AST_PATTERN_TUPLE_STRUCT;
        pattern->tuple_struct.path = syntax->call.callee->path;
        pattern->tuple_struct.elements =
            assignee_patterns(checker, syntax->call.arguments, assignees);
    } else if (syntax->kind == AST_EXPR_STRUCT) {
        pattern->kind = AST_PATTERN_STRUCT;
        pattern->structure.path = syntax->structure.path;
        pattern->structure.has_rest = syntax->structure.base != NULL;
        FOR_EACH (field, syntax->structure.fields)
            PUSH(checker->arena, pattern->structure.fields,
                 (AstFieldPattern){.name = field.name,
                                   .pattern = assignee_pattern(checker, field.value, assignees)});
    } else if (syntax->kind != AST_EXPR_UNDERSCORE) {
        pattern->kind = syntax->kind == AST_EXPR_TUPLE ? AST_PATTERN_TUPLE : AST_PATTERN_SLICE;
        pattern->elements = assignee_patterns(checker, syntax->elements, assignees);
    }
    return pattern;
}

static Expr *check_destructuring(Checker *checker, AstExpr *syntax) {
    Assignees assignees = {0};
    AstPattern *pattern = assignee_pattern(checker, syntax->binary.left, &assignees);
    Expr *value = check_expr(checker, syntax->binary.right, NULL);
    Expr *block = BUILD(checker, EXPR_BLOCK, syntax->span, checker->types->unit);
    uint32_t variables = checker->variables.count;
    build_let(checker, block, check_pattern(checker, pattern, value->type, MODE_EXEC), value,
              MODE_EXEC);
    FOR_EACH (assignee, assignees) {
        Place *place = check_target(checker, assignee.target, "E0070");
        const Variable *part = variable_find(checker, assignee.value);
        if (!place || !part)
            continue;
        part->local->name = NULL;
        Expr *read = build_read_local(checker, part->local, assignee.value.span);
        build_statement(
            checker, block,
            build_assign(checker, syntax->span, place, coerce(checker, read, place->type)));
    }
    variable_forget(checker, variables);
    return block;
}

Expr *check_assign(Checker *checker, AstExpr *syntax) {
    if (destructures(checker, syntax->binary.left))
        return check_destructuring(checker, syntax);
    Place *place = check_target(checker, syntax->binary.left, "E0070");
    Expr *value =
        check_coerced(checker, syntax->binary.right, place ? place->type : checker->types->error);
    return place ? build_assign(checker, syntax->span, place, value)
                 : build_error(checker, syntax->span);
}

// ---- Compound assignment -----------------------------------------------------------------------

static bool complete_compound(Checker *checker, Expr *expr, bool insists) {
    Operator op = expr->assign.op;
    const Operation *operation = operation_of(op);
    Place *place = expr->assign.place;
    Expr *value = expr->assign.value;
    if (operation_awaits_types(checker, op, place->type, value->type, insists))
        return false;
    if (checker_known(checker, place->type)->kind != TYPE_REFERENCE &&
        operation_is_primitive(checker, op, place->type, value->type)) {
        value = expr->assign.value = operation_load(checker, value);
        if (operation->class != OPERATION_SHIFT)
            checker_unify(checker, value->span, place->type, value->type);
        expr->assign.is_checked =
            checker->context.mode == MODE_EXEC && operation->class != OPERATION_BITWISE;
        return true;
    }
    TraitRef bound =
        checker_bound(checker, operation->assign_trait, LIST(Types, place->type, value->type));
    if (!operation_check_implemented(checker, expr->span, op, bound))
        return true;
    Expr *target = build_borrow(checker, place, true);
    target->borrow.is_two_phase = true;
    const char *name = arena_format(checker->arena, "%s_assign", operation->method);
    Def *method = checker_lang_member(checker, operation->assign_trait, name);
    operation_replace(
        checker, expr,
        call_on_values(checker, expr->span, method, bound.args, LIST(Exprs, target, value)));
    return true;
}

Expr *check_compound_assign(Checker *checker, AstExpr *syntax) {
    Place *place = check_target(checker, syntax->binary.left, "E0067");
    Expr *value = operation_operand(checker, syntax->binary.right, NULL);
    if (!place)
        return build_error(checker, syntax->span);
    Expr *assign = build_assign(checker, syntax->span, place, value);
    assign->assign.is_compound = true;
    assign->assign.op = operation_operator(syntax->binary.op);
    return checker_defer(checker, assign, complete_compound);
}
