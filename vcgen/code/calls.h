// Calls of named functions: their preconditions, their postconditions, and whether they recurse.
#ifndef VCGEN_CODE_CALLS_H
#define VCGEN_CODE_CALLS_H

#include "vcgen/code/run.h"

// A call of a proof or exec function.
typedef struct Call {
    const Expr *expr;
    Callee callee;
    Terms args;
    uint32_t waiting; // how many checks of type invariants were, before the arguments
} Call;

// Checks all that must hold for the call to be made, and gives its arguments names.
void calls_check(Run *run, const Call *call);

Term *calls_run(Run *run, const Expr *call);

// Evaluates arguments from left to right. A two-phase borrow starts only after all of them.
Terms calls_evaluate(Run *run, Exprs args);

// The `decreases` of a function for these arguments.
Measure calls_measure(Run *run, Callee callee, Terms args);

// Checks the `recommends` of the calls in a clause of the function's own contract.
void calls_inspect_condition(Run *run, Condition condition);

#endif
