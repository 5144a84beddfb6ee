// Expansion inside one item: its signature, its contract and its body.
#ifndef FRONTEND_EXPAND_BODY_H
#define FRONTEND_EXPAND_BODY_H

#include "frontend/expand/expander.h"

// Leaves alone the members of a module, trait or impl, and the body of a function of the library.
void body_complete_item(Expander *expander, AstItem *item);

// Parses and expands the body of a function, if that is to be verified.
void body_complete_function(Expander *expander, AstItem *function);

#endif
