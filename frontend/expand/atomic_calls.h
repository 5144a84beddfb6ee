// The block of a call `f(..) atomically |update| { .. }`, which the parser makes the last argument.
// It becomes
//
//     { let (given, twin) = begin_call(); atomically(given, proof { ..; assert(committed) }) }
//
// in which `update(x)` is a call of `perform`. With `loop`, the block is the body of a ghost loop,
// which may go round again only after an update that was aborted. So it ends if the function does.
#ifndef FRONTEND_EXPAND_ATOMIC_CALLS_H
#define FRONTEND_EXPAND_ATOMIC_CALLS_H

#include "frontend/expand/expander.h"

// Rewrites such a block, and notes it in `site`; or a call of the `update` of the block around.
void atomic_calls_rewrite(Expander *expander, Site *site, AstExpr *expr);

#endif
