// Variance: which way subtyping passes through each argument of a type.
#ifndef MODECHECK_OWNERSHIP_VARIANCE_H
#define MODECHECK_OWNERSHIP_VARIANCE_H

#include "modecheck/ownership/shape.h"

Variance variance_of_argument(Typing *typing, Type type, uint32_t index);
Variance variance_of_region(Typing *typing, Type type, uint32_t index);

// The variance of a position that is `inner` in a type, which itself stands in an `outer` one.
Variance variance_compose(Variance outer, Variance inner);

#endif
