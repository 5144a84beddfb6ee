// Arithmetic under names that a solver can match.
//
// A solver rewrites `a + b` at will, so it is of no use in a trigger; and with nonlinear arithmetic
// turned off, it does not even see that `a * b` is `c * b` where `a` is `c`. In a query that needs
// either, the operator becomes an uninterpreted function, with an axiom that says what it is. All
// other queries keep the solver's own operators, which are faster.
#ifndef VCGEN_QUERY_ARITHMETIC_H
#define VCGEN_QUERY_ARITHMETIC_H

#include "vcgen/logic/encoder.h"

typedef struct {
    uint64_t named; // a bit for each TermOp that needs a name
    Map patterns;   // the parts of patterns that were looked at
} Arithmetic;

// To be called for each term of the query.
void arithmetic_note(Arena *arena, Arithmetic *arithmetic, const Term *term);

// Rewrites the facts, and adds the axioms.
void arithmetic_name_operators(Encoder *encoder, const Arithmetic *arithmetic, Facts *facts);

#endif
