// The primitive operations on values. Each computes what it can, and is otherwise stuck.
#ifndef VCGEN_PROVERS_SIMPLIFY_H
#define VCGEN_PROVERS_SIMPLIFY_H

#include "vcgen/provers/value.h"

Value simplify_not(ValueTable *table, Value operand);
Value simplify_and(ValueTable *table, Value left, Value right);
Value simplify_or(ValueTable *table, Value left, Value right);
Value simplify_if(ValueTable *table, Type type, Value condition, Value then, Value otherwise);

// A VALUE_BOOL where it is plain whether the two are equal, and else NULL.
Value simplify_compare(ValueTable *table, Value left, Value right);

// Ghost code's operator, whose result has `type`. `right` is NULL for a unary one.
Value simplify_operation(ValueTable *table, Operator op, Type type, Value left, Value right);

// Exec code's `/` or `%`; NULL unless both operands are known and the division succeeds.
Value simplify_truncating_division(ValueTable *table, Operator op, Type type, Value left,
                                   Value right);

Value simplify_cast(ValueTable *table, Type type, Value operand);
Value simplify_is_variant(ValueTable *table, Value operand, Def *variant);
Value simplify_field(ValueTable *table, Type type, Value base, Def *variant, uint32_t index);
Value simplify_element(ValueTable *table, Type type, Value base, Value index);

// Whether the value is an integer from 0 to `largest`, and if so which.
bool simplify_index(Value value, uint32_t largest, uint32_t *index);

// The width of an integer type: 0 if it has none, and WORD_BITS if that is not known.
int simplify_width(ValueTable *table, Type type);

#endif
