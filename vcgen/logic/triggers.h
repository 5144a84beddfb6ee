// Triggers: the terms that a solver must meet before it uses a quantifier.
#ifndef VCGEN_LOGIC_TRIGGERS_H
#define VCGEN_LOGIC_TRIGGERS_H

#include "vcgen/logic/quantifiers.h"

// Those that the source marks, or else the best that the body offers. Each mentions all of the
// binder's variables. Where the text is the crate's own, a bad trigger or none is an error.
TermPatterns triggers_choose(Scope *scope, const OpenBinder *binder, Term *body);

// Those that the source marks, if any.
TermPatterns triggers_valid_marked(Scope *scope, const OpenBinder *binder);

// The marked terms by group, unchecked.
TermPatterns triggers_marked(Encoder *encoder, const OpenBinder *binder);

// Whether a pattern may hold the term's operator: a function, a number or arithmetic.
bool triggers_can_match(const Term *term);

bool triggers_is_arithmetic(TermOp op);

// Whether each of the variables occurs in one of the terms.
bool triggers_cover(Terms terms, Terms variables);

#endif
