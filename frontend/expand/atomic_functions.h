// The `atomically` clause of a logically atomic function.
//
//     fn f(a: A) atomically (au) { type P, (x: X) -> (y: Y), requires .., ensures .., } ensures e
//
// becomes an opaque type P, its impl of `UpdatePredicate<X, Y>`, and
//
//     fn f(a: A, Tracked(au): Tracked<AtomicUpdate<X, Y, P>>)
//         requires is_made_for(au, (a,)),
//         ensures au.resolves(), { let x = au.input(); let y = au.output(); e }
#ifndef FRONTEND_EXPAND_ATOMIC_FUNCTIONS_H
#define FRONTEND_EXPAND_ATOMIC_FUNCTIONS_H

#include "frontend/expand/expander.h"

// Rewrites a free function, or the members of an inherent impl. Returns the items to put beside it.
AstItems atomic_functions_expand(Expander *expander, AstItem *item);

#endif
