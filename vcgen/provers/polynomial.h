// Polynomials with integer coefficients, in numbered variables. They are never changed once made.
#ifndef VCGEN_PROVERS_POLYNOMIAL_H
#define VCGEN_PROVERS_POLYNOMIAL_H

#include "support/integer.h"
#include "support/vector.h"

// Where polynomials live, and how much work may still be done on them, in words read or filled.
// Once that is used up, every sum and product is zero, so that all loops end.
typedef struct {
    Arena *arena;
    int64_t effort_left;
} Algebra;

// Its variables in ascending order, each as often as its exponent says.
typedef VECTOR(uint32_t) Monomial;

typedef struct {
    Integer coefficient;
    Monomial monomial;
} Summand;

// From the greatest monomial down, by degree and then in reverse lexicographic order. No
// coefficient is zero.
typedef VECTOR(Summand) Polynomial;
typedef VECTOR(Polynomial) Polynomials;

bool monomial_divides(Algebra *algebra, Monomial divisor, Monomial multiple);

// What is left of `dividend` without the variables that it shares with `divisor`.
Monomial monomial_quotient(Algebra *algebra, Monomial dividend, Monomial divisor);

Polynomial polynomial_constant(Algebra *algebra, Integer value);
Polynomial polynomial_variable(Algebra *algebra, uint32_t variable);

// base + factor * other
Polynomial polynomial_add_multiple(Algebra *algebra, Polynomial base, Summand factor,
                                   Polynomial other);

Polynomial polynomial_add(Algebra *algebra, Polynomial left, Polynomial right);
Polynomial polynomial_subtract(Algebra *algebra, Polynomial left, Polynomial right);
Polynomial polynomial_multiply(Algebra *algebra, Polynomial left, Polynomial right);

#endif
