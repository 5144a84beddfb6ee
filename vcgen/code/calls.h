// Calls of named functions: their preconditions, their postconditions, and whether they recurse.
#ifndef VCGEN_CODE_CALLS_H
#define VCGEN_CODE_CALLS_H

#include "vcgen/code/run.h"

Term *calls_run(Run *run, const Expr *call);

// Evaluates arguments from left to right. A two-phase borrow starts only after all of them.
Terms calls_evaluate(Run *run, Exprs args);

// The `decreases` of a function for these arguments.
Measure calls_measure(Run *run, Callee callee, Terms args);

// Checks the `recommends` of the calls in a clause of the function's own contract.
void calls_inspect_condition(Run *run, Condition condition);

#endif
