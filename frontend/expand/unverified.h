// Code that is only declared. Nothing looks inside it, so nothing in it may ask for a proof.
#ifndef FRONTEND_EXPAND_UNVERIFIED_H
#define FRONTEND_EXPAND_UNVERIFIED_H

#include "frontend/expand/expander.h"

// Remembers a `macro_rules!` of the crate if it makes verified items.
void unverified_note_macro(Expander *expander, const AstItem *definition);

// Reports verified items in the body of an unverified function or constant.
void unverified_check(Expander *expander, AstItem *item);

#endif
