// The typed IR as text, for reading: Verus's syntax, with all that the front end inferred spelled
// out. A temporary shows as `[value]`, and an operator that is checked for overflow as `+?`.
#ifndef FRONTEND_IR_PRINT_H
#define FRONTEND_IR_PRINT_H

#include "frontend/ir/expr.h"
#include "frontend/ir/program.h"

// Every function of the crate, with its contract and its body.
const char *print_program(Program *program);

#endif
