// Lists of items: which are there, and which of them are verified.
#ifndef FRONTEND_EXPAND_ITEMS_H
#define FRONTEND_EXPAND_ITEMS_H

#include "frontend/expand/expander.h"

// The first phase. Appends to `collected` what the item stands for: nothing, itself with its
// derived impls, or what its macro makes. A macro that it defines is added to `site`.
void items_collect(Expander *expander, Site *site, AstItem *item, AstItems *collected);

// The first phase for the inside of a module, which stands at `site`. Returns false if an inner
// `cfg` removes the module.
bool items_collect_module(Expander *expander, Site *site, AstItem *module);

// The first phase for a root module, whose items stand at `site`.
void items_collect_root(Expander *expander, Site site, AstItem *root);

// The second phase, for collected items and everything in them.
void items_complete(Expander *expander, AstItems *items);

#endif
