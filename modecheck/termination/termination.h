// Termination, as far as it can be told without a solver. That each measure decreases is proved
// later, with the other obligations.
#ifndef MODECHECK_TERMINATION_TERMINATION_H
#define MODECHECK_TERMINATION_TERMINATION_H

#include "frontend/ir/expr.h"
#include "modecheck/modecheck.h"

// Every recursive function has a measure, and there is no other kind of cycle.
void termination_check(Program *program, CallGraph *calls);

// A loop of the function has a measure.
void termination_check_loop(Program *program, const Def *function, const Expr *loop);

// Every datatype has a base case, and is recursive only in strictly positive positions.
void positivity_check(Program *program);

// Whether a value of the type may hold one of an associated type that its arguments decide.
bool positivity_holds_projection(Program *program, Type type);

#endif
