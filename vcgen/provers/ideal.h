// Membership in an ideal of polynomials over the integers, by a strong Groebner basis.
#ifndef VCGEN_PROVERS_IDEAL_H
#define VCGEN_PROVERS_IDEAL_H

#include "vcgen/provers/polynomial.h"

// Finds a cofactor for each generator, such that their products add up to `goal`. Returns false if
// there are none, or if the algebra's effort is used up first. The variables of the polynomials are
// numbered below `variable_count`.
bool ideal_express(Algebra *algebra, uint32_t variable_count, Polynomials generators,
                   Polynomial goal, Polynomials *cofactors);

#endif
