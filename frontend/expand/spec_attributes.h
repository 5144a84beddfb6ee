// Specifications that leave plain Rust as it is: `#[verus_verify]`, `#[verus_spec]`, `proof_with!`
// and `proof_decl!`. They become the same AST as the syntax of `verus!`.
//
// A function that takes or gives ghost values through `with` becomes two: one with those parameters
// and results under another name, which calls marked `with` use, and one that no proof can call.
#ifndef FRONTEND_EXPAND_SPEC_ATTRIBUTES_H
#define FRONTEND_EXPAND_SPEC_ATTRIBUTES_H

#include "frontend/expand/expander.h"

// Applies and removes the item's attributes. Returns the further items that they ask for.
AstItems spec_attributes_apply_to_item(Expander *expander, const Site *site, AstItem *item);

// The same for a loop, a closure, a call, a struct literal or a result.
void spec_attributes_apply_to_expr(Expander *expander, AstExpr *expr);

// Applies each `proof_with!` to the statement after it, and the attributes of `let` statements.
void spec_attributes_apply_to_block(Expander *expander, AstExpr *block);

// The statements of a `proof_decl!`, with all but its declarations put in proof blocks.
Tokens spec_attributes_declarations(Expander *expander, Tokens input, Span call);

#endif
