// What it means, for a type, that a value of it is dropped.
#ifndef MODECHECK_OWNERSHIP_DROPPING_H
#define MODECHECK_OWNERSHIP_DROPPING_H

#include "modecheck/ownership/shape.h"

// Whether the crate implements `Drop` for this very type. The library's destructors never look at
// what their values borrow.
bool dropping_has_destructor(Typing *typing, Type type);

// Whether the running program may call such a destructor when it drops a value of the type.
bool dropping_may_run_destructor(Typing *typing, Type type);

// Likewise for any destructor, such as those with which the library frees memory.
bool dropping_is_needed(Typing *typing, Type type);

// Adds the regions that a destructor may use when a value of this shape is dropped.
void dropping_used_regions(Typing *typing, Shape shape, RegionIds *regions);

// Whether a value of the type may own a mutable reference, which dropping the value resolves.
bool dropping_may_resolve(Typing *typing, Type type);

#endif
