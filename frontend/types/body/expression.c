// The dispatch on the kind of an expression.
#include "frontend/resolve/attributes.h"
#include "frontend/types/body/checker.h"

static Expr *check_ghost_operand(Checker *checker, AstExpr *syntax, Type expected) {
    Context outer = checker_enter_ghost(checker, MODE_PROOF);
    Expr *expr = check_expr(checker, syntax->operand, expected);
    checker->context = outer;
    return expr;
}

static Expr *check_method_call(Checker *checker, AstExpr *syntax, Type expected) {
    Expr *receiver = check_expr(checker, syntax->method_call.receiver, NULL);
    return method_call(checker, syntax->span, receiver, syntax->method_call.method,
                       call_arguments(checker, syntax->method_call.arguments), expected);
}

static Expr *check_by_kind(Checker *checker, AstExpr *syntax, Type expected) {
    Span span = syntax->span;
    switch (syntax->kind) {
    case AST_EXPR_LITERAL:
        return check_literal(checker, syntax, expected);
    case AST_EXPR_PATH:
        return check_path(checker, syntax);
    case AST_EXPR_UNDERSCORE:
        return checker_fail(checker, KIND_SYNTAX, NULL, span,
                            "in expressions, `_` can only be used on the left of an assignment");
    case AST_EXPR_UNARY:
        return check_unary(checker, syntax, expected);
    case AST_EXPR_BINARY:
        return check_binary(checker, syntax, expected);
    case AST_EXPR_CHAIN:
        return check_chain(checker, syntax);
    case AST_EXPR_ASSIGN:
        return check_assign(checker, syntax);
    case AST_EXPR_COMPOUND_ASSIGN:
        return check_compound_assign(checker, syntax);
    case AST_EXPR_BORROW:
        return check_borrow(checker, syntax, expected);
    case AST_EXPR_CAST:
        return check_cast(checker, syntax);
    case AST_EXPR_RANGE:
        return check_range(checker, syntax, expected);
    case AST_EXPR_CALL:
        return check_call(checker, syntax, expected);
    case AST_EXPR_METHOD_CALL:
        return check_method_call(checker, syntax, expected);
    case AST_EXPR_FIELD:
        return check_field(checker, syntax);
    case AST_EXPR_INDEX:
        return check_index(checker, syntax, expected);
    case AST_EXPR_TRY:
        return check_try(checker, syntax);
    case AST_EXPR_AWAIT:
        return check_await(checker, syntax);
    case AST_EXPR_TUPLE:
        return check_tuple(checker, syntax, expected);
    case AST_EXPR_ARRAY:
        return check_array(checker, syntax, expected);
    case AST_EXPR_REPEAT:
        return check_repeat(checker, syntax, expected);
    case AST_EXPR_STRUCT:
        return check_struct(checker, syntax, expected);
    case AST_EXPR_CLOSURE:
        return check_closure(checker, syntax, expected);
    case AST_EXPR_BLOCK:
        return check_block(checker, syntax, expected);
    case AST_EXPR_IF:
        return check_if(checker, syntax, expected);
    case AST_EXPR_LET:
        return checker_unsupported(checker, span, "`let` in a chain of conditions or in a guard");
    case AST_EXPR_MATCH:
        return check_match(checker, syntax, expected);
    case AST_EXPR_LOOP:
    case AST_EXPR_WHILE:
        return check_loop(checker, syntax);
    case AST_EXPR_FOR:
        return check_for(checker, syntax);
    case AST_EXPR_BREAK:
    case AST_EXPR_CONTINUE:
        return check_jump(checker, syntax);
    case AST_EXPR_RETURN:
        return check_return(checker, syntax);
    case AST_EXPR_VIEW:
        return check_view(checker, syntax, expected);
    case AST_EXPR_VARIANT_FIELD:
        return check_variant_field(checker, syntax);
    case AST_EXPR_IS:
        return check_is(checker, syntax);
    case AST_EXPR_FINAL:
        return check_final(checker, syntax);
    case AST_EXPR_QUANTIFIER:
        return check_quantifier(checker, syntax, expected);
    case AST_EXPR_ASSUME:
        return check_assume(checker, syntax);
    case AST_EXPR_ASSERT:
        return check_assert(checker, syntax);
    case AST_EXPR_ASSERT_FORALL:
        return check_assert_forall(checker, syntax);
    case AST_EXPR_REVEAL:
        return check_reveal(checker, syntax);
    case AST_EXPR_BROADCAST_USE:
        return check_broadcast_use(checker, syntax);
    case AST_EXPR_GHOST:
        return check_ghost_operand(checker, syntax, expected);
    case AST_EXPR_MATCHES:
    case AST_EXPR_MACRO:
        return build_error(checker, span); // expansion leaves one only after an error
    }
    UNREACHABLE();
}

Expr *check_expr(Checker *checker, AstExpr *syntax, Type expected) {
    bool diverged = checker->diverges;
    bool widened = checker->context.widens;
    checker->diverges = false;
    checker->context.widens = checker->context.is_ghost_syntax && !syntax->is_plain;
    Expr *expr = check_by_kind(checker, syntax, expected);
    checker->context.widens = widened;
    if (type_is_too_large(expr->type)) {
        type_report_too_large(checker->program->diagnostics, syntax->span);
        expr = build_error(checker, syntax->span);
    }
    bool is_call =
        expr->kind == EXPR_CALL || expr->kind == EXPR_CALL_VALUE || expr->kind == EXPR_APPLY;
    if (is_call && infer_shallow(checker->inference, expr->type)->kind == TYPE_NEVER)
        expr = coerce_diverge(checker, expr);
    checker->diverges |= diverged;
    checker->met_error |= (expr->type->flags & HAS_ERROR) != 0;
    if (syntax->attributes.count == 0)
        return expr;
    attributes_check_names(checker->program, syntax->attributes);
    return check_trigger_marks(checker, syntax->attributes, expr);
}

Expr *check_coerced(Checker *checker, AstExpr *syntax, Type type) {
    return coerce(checker, check_expr(checker, syntax, type), type);
}

Expr *check_spec(Checker *checker, AstExpr *syntax, Type type) {
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    Expr *expr = type ? check_coerced(checker, syntax, type) : check_expr(checker, syntax, NULL);
    checker->context = outer;
    return expr;
}
