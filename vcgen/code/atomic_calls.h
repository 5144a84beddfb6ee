// Calls of logically atomic functions. The caller's block is the call's last argument, but it runs
// while the function does, and what it learns is true only if the function returns. So the call is
// checked first, and the block is run after that.
#ifndef VCGEN_CODE_ATOMIC_CALLS_H
#define VCGEN_CODE_ATOMIC_CALLS_H

#include "vcgen/code/calls.h"

bool atomic_calls_has_block(const Run *run, const Expr *call);

// Evaluates and checks a call that has a block, runs the block, and adds to the call's `args`.
void atomic_calls_start(Run *run, Call *call);

// Runs the call of `atomically` that the block is in.
Term *atomic_calls_run_block(Run *run, const Expr *atomically);

#endif
