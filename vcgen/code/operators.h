// The ways in which exec arithmetic can panic.
#ifndef VCGEN_CODE_OPERATORS_H
#define VCGEN_CODE_OPERATORS_H

#include "vcgen/code/run.h"

// The result, which has `type`, of an operator on one or two operands.
Term *operators_apply(Run *run, Span span, Operator op, bool is_checked, Type type, Terms operands);

// A cast never panics, but one that truncates is often why a proof fails.
void operators_recommend_cast(Run *run, const Expr *cast, Term *operand);

#endif
