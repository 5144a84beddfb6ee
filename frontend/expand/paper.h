// Crates in the syntax of the Verus paper. builtin_calls.h has that syntax's expressions.
#ifndef FRONTEND_EXPAND_PAPER_H
#define FRONTEND_EXPAND_PAPER_H

#include "frontend/expand/expander.h"

// Switches to the paper's dialect, with a note, if none was chosen and the tokens of the crate's
// root show that syntax and nothing of a later one.
void paper_choose_dialect(Expander *expander, Tokens root);

// Turns the item into an import of the paper's library if it is that dialect's `mod pervasive;`.
void paper_import_library(Expander *expander, AstItem *item);

// In the paper every closure is a ghost value, so a parameter of a type `F: Fn(A) -> B` or
// `impl Fn(A) -> B` becomes one of the type `spec_fn(A) -> B`.
void paper_rewrite_closure_types(Expander *expander, AstItem *function);

#endif
