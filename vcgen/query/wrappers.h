// Wrappers: uninterpreted functions that stand in for a solver's own operators.
//
// A solver rewrites `a + b` at will, so it is of no use in a trigger. With nonlinear arithmetic
// turned off, it does not even see that `a * b` is `c * b` where `a` is `c`. And it takes every
// struct apart by itself, which would set off each trigger on a field that the proof never
// mentions. So in a query that needs it, such an operator gets a wrapper, with an axiom that says
// what it is. All other queries keep the solver's own operators, which are faster.
#ifndef VCGEN_QUERY_WRAPPERS_H
#define VCGEN_QUERY_WRAPPERS_H

#include "vcgen/logic/encoder.h"

// The operators of one query that need a wrapper. Start with `{.encoder = encoder}`.
typedef struct {
    Encoder *encoder;
    bool knows_products; // the solver's nonlinear arithmetic is on
    VECTOR(Entity *) needed;
    Map seen; // those, and the parts of patterns that were looked at
} Wrappers;

// To be called for each term of the query.
void wrappers_note(Wrappers *wrappers, const Term *term);

// Rewrites the facts, and adds the axioms.
void wrappers_apply(Wrappers *wrappers, Facts *facts);

#endif
