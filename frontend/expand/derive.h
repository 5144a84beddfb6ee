// The impls that `#[derive(..)]` and `#[is_variant]` make for a datatype.
//
// As in Verus, the methods of a derived trait are trusted and promise only what the trait does,
// except that the clone of a `Copy` type without type parameters is the value itself.
#ifndef FRONTEND_EXPAND_DERIVE_H
#define FRONTEND_EXPAND_DERIVE_H

#include "frontend/expand/expander.h"

// Removes those attributes. The impls are parsed but not yet collected.
AstItems derive_impls(Expander *expander, AstItem *datatype);

// Whether there is a derive of this name.
bool derive_exists(Name name);

#endif
