// `--expand-errors`: a goal that was not proved is checked again part by part.
//
// Conjunctions, branches, quantifiers and the definitions that the function may use are taken apart
// until only atoms are left. Each atom is a goal of its own, which assumes the atoms before it.
#ifndef VCGEN_CODE_EXPANSION_H
#define VCGEN_CODE_EXPANSION_H

#include "vcgen/code/run.h"

// If `obligation` is the one that `failed`, checks the parts of `condition` at the current point.
// It adds no goal where the condition is itself an atom.
void expansion_check(Run *run, const Obligation *failed, Obligation obligation, Scope *scope,
                     const Expr *condition);

#endif
