#include "vcgen/code/operators.h"

#include "vcgen/logic/integers.h"

// A panic ends the path, so what follows may assume that there was none.
static void rule_out_panic(Run *run, Span span, Term *is_safe, const char *message) {
    run_check_at(run, is_safe, span, message);
    run_assume(run, is_safe);
}

static void check_division(Run *run, Span span, Type type, Term *left, Term *right) {
    Encoder *encoder = run->encoder;
    TermTable *terms = encoder->terms;
    if (right->op == TERM_NUMERAL && mpz_sgn(right->value) > 0)
        return;
    rule_out_panic(run, span,
                   term_not(terms, term_equal(terms, right, term_small_integer(terms, 0))),
                   "possible division by zero");
    if (!integer_infos[type->integer].is_signed || !integers_is_bounded(type))
        return;
    Term *least = integers_limit(encoder, BUILTIN_SIGNED_MIN, integers_bits(encoder, type));
    Term *overflows = term_and(terms, term_equal(terms, left, least),
                               term_equal(terms, right, term_small_integer(terms, -1)));
    rule_out_panic(run, span, term_not(terms, overflows), "possible arithmetic underflow/overflow");
}

static void check_shift(Run *run, Span span, Type type, Term *count) {
    TermTable *terms = run->encoder->terms;
    Term *fits =
        term_and(terms, term_binary(terms, TERM_LESS_EQUAL, term_small_integer(terms, 0), count),
                 term_binary(terms, TERM_LESS, count, integers_bits(run->encoder, type)));
    rule_out_panic(run, span, fits, "possible bit shift underflow/overflow");
}

Term *operators_apply(Run *run, Span span, Operator op, bool is_checked, Type type,
                      Terms operands) {
    Encoder *encoder = run->encoder;
    Term *left = operands.items[0];
    Term *right = operands.count > 1 ? operands.items[1] : NULL;
    if (!is_checked || type->kind != TYPE_INTEGER)
        return integers_operate(encoder, op, type, left, right);

    Term *result = integers_operate_exactly(encoder, op, type, left, right);
    if (op == OP_ADD || op == OP_SUBTRACT || op == OP_MULTIPLY || op == OP_NEGATE)
        rule_out_panic(run, span, integers_in_range(encoder, type, result),
                       "possible arithmetic underflow/overflow");
    else if (right && (op == OP_DIVIDE || op == OP_REMAINDER))
        check_division(run, span, type, left, right);
    else if (right && (op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT))
        check_shift(run, span, type, right);
    return result;
}

void operators_recommend_cast(Run *run, const Expr *cast, Term *operand) {
    Type type = run_type(run, cast->type);
    if (run->purpose != PURPOSE_RECOMMENDS || operand->sort->kind != SORT_INT)
        return;
    run_check_recommendation(
        run, integers_in_range(run->encoder, type, operand),
        (Obligation){"recommendation not met: value may be out of range of the target type",
                     .primary = {cast->span, NULL}});
}
