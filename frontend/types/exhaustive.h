// Whether patterns cover every value of their type.
//
// Each check takes patterns whose types are final, and reports a value that none of them matches.
// As in Rust, a value that would hold something of an empty type needs no pattern. But ghost code
// can make a value of any type, so such a match is not total, and a proof must not assume that it
// is.
#ifndef FRONTEND_TYPES_EXHAUSTIVE_H
#define FRONTEND_TYPES_EXHAUSTIVE_H

#include "frontend/ir/expr.h"
#include "frontend/ir/program.h"

// Checks an EXPR_MATCH (E0004).
void exhaustive_check_match(Program *program, const Expr *match);

// Checks a pattern that must match (E0005). `position` is such as "local binding".
void exhaustive_check_irrefutable(Program *program, Pattern *pattern, const char *position);

// Whether every value is matched, even one of an empty type. These report nothing.
bool exhaustive_match_is_total(Program *program, const Expr *match);
bool exhaustive_pattern_is_total(Program *program, const Pattern *pattern);

#endif
