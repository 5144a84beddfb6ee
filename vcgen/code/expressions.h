// Running an expression: its effects and obligations go into the run, and its value is returned.
#ifndef VCGEN_CODE_EXPRESSIONS_H
#define VCGEN_CODE_EXPRESSIONS_H

#include "vcgen/code/run.h"

Term *expressions_run(Run *run, const Expr *expr);

// A specification in the function's own text. The calls in it are looked at if the run's purpose
// asks for that.
Term *expressions_run_spec(Run *run, const Expr *expr);

// Checks the postconditions, and ends the path.
void expressions_return(Run *run, Term *result, Label place);

// Where a function with this body ends.
Label expressions_end_of(const Expr *body);

#endif
