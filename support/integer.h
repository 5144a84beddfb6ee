// Immutable integers of any size, in an arena.
//
// An Integer is a read-only GMP integer: pass it to any `mpz_*` function that only reads, compute
// in an `mpz_t` of your own, and keep the result with `integer_keep`.
#ifndef SUPPORT_INTEGER_H
#define SUPPORT_INTEGER_H

#include <gmp.h>
#include <stdint.h>

#include "support/arena.h"

typedef mpz_srcptr Integer;

Integer integer_keep(Arena *arena, mpz_srcptr value);
Integer integer_of(Arena *arena, long value);

// NULL unless `digits` is a numeral of that base.
Integer integer_parse(Arena *arena, const char *digits, int base);

// 2^exponent + offset.
Integer integer_power_of_two(Arena *arena, unsigned long exponent, long offset);

// The result of a GMP operation such as `mpz_neg` or `mpz_add`.
Integer integer_unary(Arena *arena, void operation(mpz_ptr, mpz_srcptr), Integer operand);
Integer integer_binary(Arena *arena, void operation(mpz_ptr, mpz_srcptr, mpz_srcptr), Integer left,
                       Integer right);

const char *integer_to_string(Arena *arena, Integer value);
uint64_t integer_hash(Integer value);

#endif
