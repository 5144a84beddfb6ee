// Literals, and the ranges of the integer types.
#include "frontend/types/body/checker.h"

static bool is_negation(const AstExpr *syntax) {
    return syntax->kind == AST_EXPR_UNARY && syntax->unary.op == AST_UNARY_NEGATE;
}

bool literal_is_integer(const AstExpr *syntax) {
    if (is_negation(syntax))
        syntax = syntax->unary.operand;
    return syntax->kind == AST_EXPR_LITERAL && syntax->literal.kind == AST_LITERAL_INTEGER &&
           !real_is_literal(syntax);
}

Name literal_string(Checker *checker, const AstExpr *syntax) {
    if (syntax->kind == AST_EXPR_LITERAL && syntax->literal.kind == AST_LITERAL_STRING)
        return syntax->literal.text;
    checker_fail(checker, KIND_WELLFORMED, NULL, syntax->span, "expected a string literal");
    return NULL;
}

static bool fits_in(Checker *checker, Integer value, IntegerInfo info) {
    if (!info.is_signed && mpz_sgn(value) < 0)
        return false;
    if (info.bits == 0)
        return true;
    Integer magnitude = mpz_sgn(value) < 0 ? integer_unary(checker->arena, mpz_com, value) : value;
    return mpz_sgn(magnitude) == 0 ||
           mpz_sizeinbase(magnitude, 2) <= (size_t)(info.bits - info.is_signed);
}

bool literal_fits(Checker *checker, Integer value, IntegerKind kind) {
    IntegerInfo info = integer_infos[kind];
    if (info.bits == WORD_BITS)
        info.bits = checker->program->word_bits ? (int)checker->program->word_bits : 32;
    return fits_in(checker, value, info);
}

void literal_check_range(Checker *checker, Span span, Integer value, IntegerKind kind) {
    if (literal_fits(checker, value, kind))
        return;
    IntegerInfo info = integer_infos[kind];
    Diagnostic *error = diagnostic_error(checker->program->diagnostics, KIND_TYPE, span,
                                         "integer literal out of range for `%s`", info.name);
    if (info.bits == WORD_BITS && !checker->program->word_bits)
        diagnostic_note(error, "`%s` may have 32 bits, unless `global size_of` says otherwise",
                        info.name);
}

static Type suffix_type(Checker *checker, Name suffix, Span span) {
    for (int kind = 0; kind < INTEGER_KIND_COUNT; kind++)
        if (name_is(suffix, integer_infos[kind].name))
            return checker->types->integers[kind];

    return checker_fail(checker, KIND_SYNTAX, NULL, span, "invalid suffix `%s` for number literal",
                        suffix->text)
        ->type;
}

static Expr *check_integer(Checker *checker, AstExpr *syntax, Type expected) {
    bool is_negative = is_negation(syntax);
    const AstLiteral *literal = is_negative ? &syntax->unary.operand->literal : &syntax->literal;
    Integer value = literal->integer;
    if (is_negative)
        value = integer_unary(checker->arena, mpz_neg, value);
    Expr *expr = BUILD(checker, EXPR_INTEGER, syntax->span, NULL, .integer = value);

    if (literal->suffix) {
        expr->type = suffix_type(checker, literal->suffix, syntax->span);
        if (!is_negative || !checker->context.widens || expr->type->kind != TYPE_INTEGER)
            return expr;
        // Ghost negation widens, so the suffix only bounds the number.
        bool is_signed = integer_infos[expr->type->integer].is_signed;
        literal_check_range(checker, syntax->span, is_signed ? value : literal->integer,
                            expr->type->integer);
    }
    expected = expected ? infer_shallow(checker->inference, expected) : NULL;
    expr->type = expected && expected->kind == TYPE_INTEGER
                     ? expected
                     : infer_variable(checker->inference, VARIABLE_INTEGER, syntax->span);
    Types *defaults =
        checker->context.widens || (checker_is_paper(checker) && checker->context.mode != MODE_EXEC)
            ? &checker->ghost_integers
            : &checker->machine_integers;
    PUSH(checker->scratch, *defaults, expr->type);
    if (checker->context.mode == MODE_EXEC && !checker_is_paper(checker))
        PUSH(checker->scratch, checker->exec_literals, expr);
    return expr;
}

static Expr *check_byte_string(Checker *checker, Name bytes, Span span) {
    Type byte = checker->types->integers[INTEGER_U8];
    Type length = TYPE(checker->types, .kind = TYPE_CONST,
                       .value = integer_of(checker->arena, bytes->length));
    Type type = TYPE(checker->types, .kind = TYPE_ARRAY, .args = LIST(Types, byte, length));
    Expr *array = BUILD(checker, EXPR_ARRAY, span, type);
    for (uint32_t i = 0; i < bytes->length; i++) {
        Integer value = integer_of(checker->arena, (unsigned char)bytes->text[i]);
        PUSH(checker->arena, array->elements,
             BUILD(checker, EXPR_INTEGER, span, byte, .integer = value));
    }
    return build_borrow(checker, build_place(checker, array), false);
}

Expr *check_literal(Checker *checker, AstExpr *syntax, Type expected) {
    if (literal_is_integer(syntax))
        return check_integer(checker, syntax, expected);
    if (real_is_literal(syntax))
        return check_fraction(checker, syntax, expected);
    TypeTable *types = checker->types;
    Span span = syntax->span;
    const AstLiteral *literal = &syntax->literal;
    switch (literal->kind) {
    case AST_LITERAL_BOOL:
        return build_bool(checker, span, literal->boolean);
    case AST_LITERAL_CHAR:
        return BUILD(checker, EXPR_INTEGER, span, types->character, .integer = literal->integer);
    case AST_LITERAL_INTEGER:
    case AST_LITERAL_BYTE:
        return BUILD(checker, EXPR_INTEGER, span, types->integers[INTEGER_U8],
                     .integer = literal->integer);
    case AST_LITERAL_STRING:
        return BUILD(checker, EXPR_STRING, span, type_reference(types, types->str, false),
                     .string = literal->text);
    case AST_LITERAL_BYTE_STRING:
        return check_byte_string(checker, literal->text, span);
    case AST_LITERAL_FLOAT:
    case AST_LITERAL_C_STRING:
        return checker_unsupported(checker, span, "C string literals");
    }
    UNREACHABLE();
}
