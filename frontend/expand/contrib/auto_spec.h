// `#[vstd::contrib::auto_spec]`: an exec function whose body is its own specification.
//
// It stands for `#[verifier::allow_in_spec]` and a `returns` clause with the body, less its proofs.
#ifndef FRONTEND_EXPAND_CONTRIB_AUTO_SPEC_H
#define FRONTEND_EXPAND_CONTRIB_AUTO_SPEC_H

#include "frontend/expand/expander.h"

// Applies and removes the attribute, if the item has it.
void auto_spec_apply(Expander *expander, const Site *site, AstItem *item);

#endif
