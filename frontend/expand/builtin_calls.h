// What is written as a call and is really syntax: `assume(..)` and `reveal(..)`, the header calls
// such as `requires(..)` that clauses stand for, and the quantifiers and assertions of the paper.
#ifndef FRONTEND_EXPAND_BUILTIN_CALLS_H
#define FRONTEND_EXPAND_BUILTIN_CALLS_H

#include "frontend/expand/expander.h"

// Rewrites the expression if it is such a call, or a loop or closure that starts with header calls.
void builtin_calls_rewrite(Expander *expander, const Site *site, AstExpr *expr);

// Moves the header calls at the start of the body into the function's contract. Returns false if
// the body turns out to be `no_method_body()`.
bool builtin_calls_take_function_header(Expander *expander, AstFunction *function, AstExpr *body);

// Where the header calls with which the statements start end.
const Token *builtin_calls_header_end(Tokens statements);

#endif
