// The one walk over the typed IR.
//
// A hook that is NULL just descends. A hook that is set decides for itself whether and when to
// descend, by calling the matching `walk_*_children`. Hooks may overwrite the node that they are
// given. To carry state, make the walker the first member of a larger struct, or use `context`.
#ifndef FRONTEND_IR_WALK_H
#define FRONTEND_IR_WALK_H

#include "frontend/ir/expr.h"

typedef struct Walker Walker;

struct Walker {
    void (*expr)(Walker *walker, Expr *expr);
    void (*place)(Walker *walker, Place *place);
    void (*pattern)(Walker *walker, Pattern *pattern);
    void *context;
};

// These call the hook for the node, and do nothing for NULL.
void walk_expr(Walker *walker, Expr *expr);
void walk_place(Walker *walker, Place *place);
void walk_pattern(Walker *walker, Pattern *pattern);

// These visit the node's children in the order of evaluation. Specifications are children too: a
// loop's invariants, a closure's contract, a binder's triggers. What only repeats or describes
// other code is not: captures, `resolved_before` and `resolved_after`.
void walk_expr_children(Walker *walker, Expr *expr);
void walk_place_children(Walker *walker, Place *place);
void walk_pattern_children(Walker *walker, Pattern *pattern);

// Visits every expression of a contract.
void walk_contract(Walker *walker, const Contract *contract);

#endif
