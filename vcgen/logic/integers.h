// Integers and characters: their ranges, casts and operators.
//
// As in Verus, the default prover knows of a truncating cast only that it keeps a value that fits,
// and of a bitwise operator only that it stays within its type.
#ifndef VCGEN_LOGIC_INTEGERS_H
#define VCGEN_LOGIC_INTEGERS_H

#include "vcgen/logic/encoder.h"

// Whether it is `char`, or an integer type other than `int`.
bool integers_is_bounded(Type type);

Term *integers_in_range(Encoder *encoder, Type type, Term *value);

// The width of a machine integer. That of `usize` is 32 or 64, unless the crate fixes it.
Term *integers_bits(Encoder *encoder, Type type);

// What BUILTIN_UNSIGNED_MAX, BUILTIN_SIGNED_MIN or BUILTIN_SIGNED_MAX is for a width, or NULL if
// the width is neither a numeral nor that of a word.
Term *integers_limit(Encoder *encoder, Builtin limit, Term *bits);

// From an integer, a bool, a char, an enum or a type parameter.
Term *integers_cast(Encoder *encoder, Type from, Type to, Term *value);

// An operator of ghost code, whose result has `type`. `right` is NULL for a unary one.
Term *integers_operate(Encoder *encoder, Operator op, Type type, Term *left, Term *right);

// An operator of exec code, with no regard to overflow: division truncates.
Term *integers_operate_exactly(Encoder *encoder, Operator op, Type type, Term *left, Term *right);

// A const argument: a number, or a parameter.
Term *integers_const_argument(Encoder *encoder, Type argument, Type type);

#endif
