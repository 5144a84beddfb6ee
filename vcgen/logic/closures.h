// Spec closures and `choose`.
//
// Proofs rely on the same closure, written in two places, being the same term. So each is named by
// its shape: its body with the bound variables renamed, and with a hole for each largest part that
// mentions none of them. The closure is a function of what fills the holes.
#ifndef VCGEN_LOGIC_CLOSURES_H
#define VCGEN_LOGIC_CLOSURES_H

#include "vcgen/logic/scope.h"

Term *closures_encode(Scope *scope, const Expr *closure);
Term *closures_choose(Scope *scope, const Expr *choose);

// `operands` are a `spec_fn` of `type` and its arguments.
Term *closures_apply(Encoder *encoder, Type type, Terms operands);

// One fixed value of the type, of which nothing else is known.
Term *closures_arbitrary(Encoder *encoder, Type type);

#endif
