// `by (compute)` and `by (compute_only)`.
#ifndef VCGEN_PROVERS_COMPUTE_H
#define VCGEN_PROVERS_COMPUTE_H

#include "vcgen/provers/prover.h"

// What is left to prove of a claim after evaluating it: the literal `true`, or, only if `prover` is
// PROVER_KIND_COMPUTE, an equivalent expression over the same free variables. Returns NULL after
// reporting a verification error.
//
// In the expression, an operand has the sort but not always the type that its place calls for:
// references are gone, and integers are not widened. Its quantifiers name no triggers, and may
// have no candidate for one.
Expr *compute_simplify(const ProverSite *site, ProverKind prover, Expr *claim);

#endif
