// Literals with a fraction: a `real`, which is a quotient of two integers, or a float, which the
// library makes from its bits.
#include "frontend/types/body/checker.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_EXPONENT = 4096 };

static Expr *build_real(Checker *checker, Span span, const char *text) {
    Arena *arena = checker->arena;
    size_t whole = strcspn(text, ".eE");
    size_t fraction = text[whole] == '.' ? strcspn(text + whole + 1, "eE") : 0;
    const char *marker = strpbrk(text, "eE");
    long exponent = marker ? strtol(marker + 1, NULL, 10) : 0;
    if (exponent < -LARGEST_EXPONENT || exponent > LARGEST_EXPONENT)
        return checker_unsupported(checker, span, "an exponent of that size");
    exponent -= (long)fraction;
    const char *digits = arena_format(arena, "%.*s%.*s", (int)whole, text, (int)fraction,
                                      fraction ? text + whole + 1 : "");
    Integer scale = integer_parse(arena, arena_format(arena, "1%.*d", (int)labs(exponent), 0), 10);
    Integer numerator = integer_parse(arena, digits, 10);
    Type real = checker->types->real;
    if (exponent >= 0)
        return BUILD(checker, EXPR_INTEGER, span, real,
                     .integer = integer_binary(arena, mpz_mul, numerator, scale));
    return build_binary(checker, span, OP_DIVIDE,
                        BUILD(checker, EXPR_INTEGER, span, real, .integer = numerator),
                        BUILD(checker, EXPR_INTEGER, span, real, .integer = scale), real);
}

static Expr *build_float(Checker *checker, Span span, const char *text, Type type) {
    union {
        float value;
        uint32_t bits;
    } narrow = {strtof(text, NULL)};
    union {
        double value;
        uint64_t bits;
    } wide = {strtod(text, NULL)};
    bool is_narrow = type->float_bits == 32;
    if (is_narrow ? isinf(narrow.value) : isinf(wide.value))
        return checker_fail(checker, KIND_TYPE, NULL, span, "literal out of range for `%s`",
                            checker_show(checker, type));
    const char *digits = arena_format(checker->arena, "%llu",
                                      (unsigned long long)(is_narrow ? narrow.bits : wide.bits));
    Expr *bits = BUILD(checker, EXPR_INTEGER, span,
                       checker->types->integers[is_narrow ? INTEGER_U32 : INTEGER_U64],
                       .integer = integer_parse(checker->arena, digits, 10));
    return call_on_values(
        checker, span,
        program_lang(checker->program, is_narrow ? LANG_F32_LITERAL : LANG_F64_LITERAL), (Types){0},
        LIST(Exprs, bits));
}

static Type float_type(Checker *checker, uint32_t bits) {
    return TYPE(checker->types, .kind = TYPE_FLOAT, .float_bits = bits);
}

// Until its type is known, the literal is an EXPR_STRING of its text.
static bool complete_fraction(Checker *checker, Expr *expr, bool insists) {
    Type fallback =
        checker->context.mode == MODE_EXEC ? float_type(checker, 64) : checker->types->real;
    if (checker_is_unknown(checker, checker_known(checker, expr->type)) && !insists)
        return false;
    Type type = checker_known(checker, expr->type);
    if (type->kind != TYPE_FLOAT && type->kind != TYPE_REAL)
        type = fallback;
    const char *text = expr->string->text;
    bool is_negative = text[0] == '-';
    Expr *value = type->kind == TYPE_REAL ? build_real(checker, expr->span, text + is_negative)
                                          : build_float(checker, expr->span, text, type);
    if (is_negative && type->kind == TYPE_REAL)
        value = BUILD(checker, EXPR_UNARY, expr->span, type,
                      .operation = {.op = OP_NEGATE, .left = value});
    operation_replace(checker, expr, value);
    return true;
}

bool real_is_literal(const AstExpr *syntax) {
    if (syntax->kind == AST_EXPR_UNARY && syntax->unary.op == AST_UNARY_NEGATE)
        syntax = syntax->unary.operand;
    if (syntax->kind != AST_EXPR_LITERAL)
        return false;
    Name suffix = syntax->literal.suffix;
    return syntax->literal.kind == AST_LITERAL_FLOAT || name_is(suffix, "real") ||
           name_is(suffix, "f32") || name_is(suffix, "f64");
}

Expr *check_fraction(Checker *checker, AstExpr *syntax, Type expected) {
    bool is_negative = syntax->kind == AST_EXPR_UNARY;
    const AstLiteral *literal = is_negative ? &syntax->unary.operand->literal : &syntax->literal;
    const char *digits = literal->kind == AST_LITERAL_FLOAT
                             ? literal->text->text
                             : integer_to_string(checker->arena, literal->integer);
    Type type = checker_known(checker, expected);
    if (name_is(literal->suffix, "real"))
        type = checker->types->real;
    else if (name_is(literal->suffix, "f32") || name_is(literal->suffix, "f64"))
        type = float_type(checker, name_is(literal->suffix, "f32") ? 32 : 64);
    else if (literal->suffix)
        return checker_fail(checker, KIND_SYNTAX, NULL, syntax->span,
                            "invalid suffix `%s` for float literal", literal->suffix->text);
    else if (!type || (type->kind != TYPE_FLOAT && type->kind != TYPE_REAL))
        type = checker_fresh(checker, syntax->span);
    Expr *expr = BUILD(checker, EXPR_STRING, syntax->span, type,
                       .string = name_format("%s%s", is_negative ? "-" : "", digits));
    return checker_defer(checker, expr, complete_fraction);
}
