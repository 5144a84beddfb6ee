// The queries of `by (bit_vector)` and `by (integer_ring)`, which see only premises and claims.
#ifndef VCGEN_CODE_SPECIAL_PROVERS_H
#define VCGEN_CODE_SPECIAL_PROVERS_H

#include "vcgen/code/run.h"
#include "vcgen/provers/prover.h"

ProverSite special_provers_site(const Run *run);

// Adds the queries that prove the claims from the premises, with integers as bit vectors.
void special_provers_bit_vector(Run *run, Span span, Clauses premises, Clauses claims,
                                const char *message);

// Adds the queries for the postconditions of a function that names one of these provers. Its body
// is still to be checked like any other.
void special_provers_check_contract(Run *run);

// Whether those queries cover this postcondition of the function.
bool special_provers_cover(const Run *run, Condition postcondition);

// The condition under which the callee's postconditions hold. Those of an `integer_ring` lemma say
// nothing where its contract divides by zero.
Term *special_provers_proviso(Run *run, Callee callee, Terms args);

#endif
