// Choosing triggers for a quantifier that has none marked.
//
// Published proofs lean on the choice that Verus makes, so this is as cautious as that is. A
// candidate is a call or a field access that holds no arithmetic, no cast and no logic. One that
// would plainly feed itself is struck out. Of the sets of candidates that mention every variable,
// those with the fewest terms win, and among them the plainest, shallowest and smallest. Where
// there is no such set, a constructor will do, or a bitwise operator around arithmetic; on the
// bound variables, only under `#![auto]`.
#ifndef VCGEN_LOGIC_TRIGGER_SEARCH_H
#define VCGEN_LOGIC_TRIGGER_SEARCH_H

#include "vcgen/logic/quantifiers.h"

typedef struct {
    TermPatterns patterns;
    bool is_doubtful; // another set of as many terms lost
} TriggerChoice;

TriggerChoice trigger_search(Encoder *encoder, const OpenBinder *binder, Term *body);

#endif
