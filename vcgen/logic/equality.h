// Extensional equality. `=~=` means what `==` does; it differs in setting off the axioms that show
// two values equal from their parts. The library has those of its collections.
#ifndef VCGEN_LOGIC_EQUALITY_H
#define VCGEN_LOGIC_EQUALITY_H

#include "vcgen/logic/encoder.h"

Term *equality_extensional(Encoder *encoder, bool is_deep, Term *left, Term *right);

// The same claim, with `=~=` for each `==` that proving it would have to prove.
Term *equality_try_extensionally(Encoder *encoder, Term *claim);

#endif
