// Constructors of IR nodes. None of them checks anything.
#include "frontend/types/body/checker.h"

Local *build_local(Checker *checker, Name name, Span span, Type type) {
    Local *local = MAKE(checker->arena, Local, .name = name, .span = span, .type = type);
    PUSH(checker->scratch, checker->locals, local);
    return local;
}

Place *build_local_place(Checker *checker, Local *local, Span span) {
    return MAKE(checker->arena, Place, .kind = PLACE_LOCAL, .span = span, .type = local->type,
                .local = local);
}

Place *build_field(Checker *checker, Place *base, Def *variant, uint32_t field, Type type) {
    return MAKE(checker->arena, Place, .kind = PLACE_FIELD, .span = base->span, .type = type,
                .base = base, .variant = variant, .field = field);
}

Place *build_deref(Checker *checker, Place *base, Type target) {
    return MAKE(checker->arena, Place, .kind = PLACE_DEREF, .span = base->span, .type = target,
                .base = base);
}

Place *build_place(Checker *checker, Expr *expr) {
    if (expr->kind == EXPR_READ)
        return expr->place;
    Local *temporary = build_local(checker, NULL, expr->span, expr->type);
    temporary->is_mutable = true;
    return MAKE(checker->arena, Place, .kind = PLACE_TEMPORARY, .span = expr->span,
                .type = expr->type, .local = temporary, .value = expr);
}

Expr *build_read(Checker *checker, Place *place) {
    if (place->kind == PLACE_TEMPORARY)
        return place->value;
    return BUILD(checker, EXPR_READ, place->span, place->type, .place = place);
}

Expr *build_read_local(Checker *checker, Local *local, Span span) {
    return build_read(checker, build_local_place(checker, local, span));
}

Expr *build_borrow(Checker *checker, Place *place, bool is_mutable) {
    Type type = type_reference(checker->types, place->type, is_mutable);
    return BUILD(checker, EXPR_BORROW, place->span, type,
                 .borrow = {.place = place, .is_mutable = is_mutable});
}

Expr *build_error(Checker *checker, Span span) {
    return BUILD(checker, EXPR_CONSTRUCT, span, checker->types->error);
}

Expr *build_unit(Checker *checker, Span span) {
    return BUILD(checker, EXPR_CONSTRUCT, span, checker->types->unit);
}

Expr *build_bool(Checker *checker, Span span, bool value) {
    return BUILD(checker, EXPR_BOOL, span, checker->types->boolean, .boolean = value);
}

Expr *build_binary(Checker *checker, Span span, Operator op, Expr *left, Expr *right, Type type) {
    return BUILD(checker, EXPR_BINARY, span, type,
                 .operation = {.op = op, .left = left, .right = right});
}

Expr *build_copy(Checker *checker, const Expr *expr) {
    return arena_copy(checker->arena, expr, sizeof *expr);
}

Pattern *build_pattern(Checker *checker, PatternKind kind, Span span, Type type) {
    return MAKE(checker->arena, Pattern, .kind = kind, .span = span, .type = type);
}

Pattern *build_binding(Checker *checker, Local *local) {
    Pattern *pattern = build_pattern(checker, PATTERN_BINDING, local->span, local->type);
    pattern->local = local;
    return pattern;
}

void build_let(Checker *checker, Expr *block, Pattern *pattern, Expr *value, Mode mode) {
    PUSH(checker->arena, block->block.stmts,
         (Stmt){.kind = STMT_LET,
                .span = value->span,
                .has_stated_mode = mode != MODE_EXEC,
                .mode = mode,
                .pattern = pattern,
                .initializer = build_place(checker, value)});
}

void build_statement(Checker *checker, Expr *block, Expr *expr) {
    PUSH(checker->arena, block->block.stmts,
         (Stmt){.kind = STMT_EXPR, .span = expr->span, .expr = expr});
}

Local *build_variable(Checker *checker, Expr *block, Name name, Expr *value, Mode mode) {
    Local *local = build_local(checker, name, value->span, value->type);
    local->has_stated_mode = true;
    local->mode = mode;
    build_let(checker, block, build_binding(checker, local), value, mode);
    return local;
}
