// Code that is only declared or is trusted. No later pass looks inside it, so nothing in it may ask
// for a proof or change what the crate's types mean.
#ifndef FRONTEND_EXPAND_UNVERIFIED_H
#define FRONTEND_EXPAND_UNVERIFIED_H

#include "frontend/expand/expander.h"

// Remembers a `macro_rules!` of the crate if it makes verified items.
void unverified_note_macro(Expander *expander, const AstItem *definition);

// Reports what is hidden in the body of such a function or constant: verified items, unless it is
// marked `external` or `external_body`, and destructors of types from outside it.
void unverified_check(Expander *expander, AstItem *item);

#endif
