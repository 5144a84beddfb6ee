// Mentioning the trigger of a quantifier that is being proved.
//
// To prove `forall|i| a(i) && b(i)`, a solver supposes a witness for which it fails, and then looks
// only at the conjunct that fails. If the trigger is in the other one, it overlooks the very same
// quantifier among the facts, and the proof depends on the order of its guesses. So the witness
// also gets a term that mentions the trigger. That term only occurs where making it true helps, so
// it changes no answer.
#ifndef VCGEN_QUERY_WITNESSES_H
#define VCGEN_QUERY_WITNESSES_H

#include "vcgen/logic/encoder.h"

typedef struct {
    Encoder *encoder;

    // For the nonlinear prover the trigger is dropped instead, as it would hide arithmetic behind
    // wrappers for no gain.
    bool drops_triggers;

    Map rewritten[2]; // for terms that are denied, and for those that are asserted
} Witnesses;

// A fact that says nothing, but puts the terms before the solver.
Term *witnesses_mention(Encoder *encoder, Terms pattern);

Term *witnesses_rewrite(Witnesses *witnesses, Term *fact);

#endif
