// The contract of a trait's method without `verus!`. A declaration has no body to hold header
// calls, so they stand in a twin:
//
//     fn VERUS_SPEC__f(&self) { requires(..); no_method_body() }
//     fn f(&self);
#ifndef FRONTEND_EXPAND_METHOD_SPECS_H
#define FRONTEND_EXPAND_METHOD_SPECS_H

#include "frontend/expand/expander.h"

bool method_specs_is_one(const AstItem *item);

// Puts each such twin among the completed members in the place of its method.
void method_specs_merge(Expander *expander, const AstItem *parent, AstItems *members);

#endif
