// Exec closures, and calls of function values.
//
// A closure is an opaque value. Its body is checked where it is written, and what is known of it
// afterwards is its contract, in terms of `call_requires` and `call_ensures`. That is enough
// because the ownership check lets no closure change what it captures.
#ifndef VCGEN_CODE_EXEC_CLOSURES_H
#define VCGEN_CODE_EXEC_CLOSURES_H

#include "vcgen/code/run.h"

Term *exec_closures_create(Run *run, const Expr *closure);
Term *exec_closures_call(Run *run, const Expr *call);

// Checks the postconditions of the closure whose body is being run.
void exec_closures_return(Run *run, Term *result, Label place);

#endif
