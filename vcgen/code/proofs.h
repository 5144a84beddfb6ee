// The statements of proofs: assertions in all their forms, assumptions, and reveals.
#ifndef VCGEN_CODE_PROOFS_H
#define VCGEN_CODE_PROOFS_H

#include "vcgen/code/run.h"

void proofs_assert(Run *run, const Expr *assertion);
void proofs_assume(Run *run, const Expr *assumption);
void proofs_assert_by(Run *run, const Expr *assertion);

// `reveal`, `reveal_strlit` or `broadcast use`.
void proofs_bring_into_scope(Run *run, const Expr *expr);

// Gives each variable an arbitrary value, and returns those.
Terms proofs_introduce(Run *run, Locals variables);

#endif
