// Whether patterns cover every value of their type.
//
// Each check takes patterns whose types are final, and reports a value that none of them matches.
// No type counts as empty, except that a match with no arms is allowed on `!` and on an enum with
// no variants: ghost code can make a value of any type.
#ifndef FRONTEND_TYPES_EXHAUSTIVE_H
#define FRONTEND_TYPES_EXHAUSTIVE_H

#include "frontend/ir/expr.h"
#include "frontend/ir/program.h"

// Checks an EXPR_MATCH (E0004).
void exhaustive_check_match(Program *program, const Expr *match);

// Checks a pattern that must match (E0005). `position` is such as "local binding".
void exhaustive_check_irrefutable(Program *program, Pattern *pattern, const char *position);

// Whether the pattern matches every value. Reports nothing.
bool exhaustive_is_irrefutable(Program *program, Pattern *pattern);

#endif
