// `struct_with_invariants!`: a struct whose invariants and ghost atomics get their constant and
// their predicate from declarations in the function that follows it.
#ifndef FRONTEND_EXPAND_STRUCT_INVARIANTS_H
#define FRONTEND_EXPAND_STRUCT_INVARIANTS_H

#include "frontend/expand/expander.h"

// The tokens of the items. After an error, which is reported, `first` is NULL.
Tokens struct_invariants_expand(Expander *expander, Tokens input, Span call);

#endif
