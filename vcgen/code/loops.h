// Loops. One round is run from an arbitrary state in which the invariants hold.
//
// The round of an isolated loop is a query of its own, which knows nothing but those invariants.
#ifndef VCGEN_CODE_LOOPS_H
#define VCGEN_CODE_LOOPS_H

#include "vcgen/code/run.h"

void loops_run(Run *run, const Expr *loop);

// `break` or `continue`.
void loops_jump(Run *run, const Expr *jump);

#endif
