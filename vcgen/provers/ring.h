// `by (integer_ring)`: the facts of arithmetic from which a linear solver can prove an equation or
// a congruence of polynomials, once it has multiplied them out.
//
// Algebra only chooses the facts. Each is an instance of one of these, so it is true whatever was
// chosen, and the proof is the solver's:
//
//     a == b  ==>  c * a == c * b
//     m != 0  ==>  a % m == a - m * (a / m)  &&  0 <= a % m < |m|
//     c * m == 0  ||  |c * m| >= |m|
#ifndef VCGEN_PROVERS_RING_H
#define VCGEN_PROVERS_RING_H

#include "smtlib/term.h"
#include "vcgen/provers/prover.h"

typedef struct {
    Terms facts;
    bool gave_up; // the search ran out of effort
} RingHints;

// For a proof of the claim from the premises, all of which are closed. The result is in `arena`.
RingHints ring_hints(const ProverSite *site, Arena *arena, TermTable *table, Terms premises,
                     Term *claim);

#endif
