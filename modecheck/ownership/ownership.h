// Ownership: moves, initialisation, mutability and borrows, for exec and tracked values alike.
//
// The same analysis finds where each mutable borrow ends, and records that in the IR's fields for
// ownership.
#ifndef MODECHECK_OWNERSHIP_OWNERSHIP_H
#define MODECHECK_OWNERSHIP_OWNERSHIP_H

#include "frontend/ir/program.h"

// Checks a function, constant or static of the crate, with or without a body. `Expr.mode` and
// `Local.mode` must be filled in, with no error of modes in the function. It may rewrite the body.
void ownership_check_function(Program *program, Def *function);

// Checks the lifetimes of the bounds that an impl must meet.
void ownership_check_impl(Program *program, Def *impl);

#endif
