// `exec_spec_verified!` and `exec_spec_unverified!`: spec items, each with an exec counterpart.
//
// A datatype `T` gets `ExecT`, whose deep view it is, and a function `f` gets `exec_f`, whose
// result has the deep view that `f` gives for the deep views of its arguments. The first macro has
// that proved like any other postcondition, and the second assumes it.
#ifndef FRONTEND_EXPAND_CONTRIB_EXEC_SPEC_H
#define FRONTEND_EXPAND_CONTRIB_EXEC_SPEC_H

#include "frontend/expand/expander.h"

// The tokens of the items. After an error, which is reported, `first` is NULL.
Tokens exec_spec_expand(Expander *expander, Tokens input, Span call, bool is_verified);

#endif
