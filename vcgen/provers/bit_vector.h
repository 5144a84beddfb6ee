// `by (bit_vector)`: conditions as terms over bit vectors that are wide enough to be exact.
#ifndef VCGEN_PROVERS_BIT_VECTOR_H
#define VCGEN_PROVERS_BIT_VECTOR_H

#include "smtlib/term.h"
#include "vcgen/provers/prover.h"

typedef struct {
    Terms conditions;       // one closed Bool term for each; they need no other fact
    bool word_size_matters; // so the other size needs a query too, unless the crate fixes it
} BitVectorQuery;

// Encodes the conditions for a `usize` of `word_bits`, with a constant for each free variable.
// Returns false after reporting an error.
bool bit_vector_encode(const ProverSite *site, TermTable *table, uint32_t word_bits,
                       Exprs conditions, BitVectorQuery *query);

#endif
