// The typing of contracts and bodies: from their syntax to the typed IR.
//
// These are the workers behind `def_contract` and `def_body`, which remember their answers.
#ifndef FRONTEND_TYPES_BODY_BODY_H
#define FRONTEND_TYPES_BODY_BODY_H

#include "frontend/ir/expr.h"
#include "frontend/ir/program.h"

// Of a function, a constant or a static. After an error, parts of it have TYPE_ERROR.
Contract *body_check_contract(Program *program, Def *function);

// NULL where there is no body to verify, or it is ill-typed.
Body *body_check(Program *program, Def *function);

#endif
