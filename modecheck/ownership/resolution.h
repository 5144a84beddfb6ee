// Where mutable references resolve.
//
// A `&mut` is encoded as a current and a final value, which are equal once it is never written
// through again. A place is therefore listed in the IR only at a point where, on every path, it
// holds a value, and no path changes or moves that value before replacing it.
#ifndef MODECHECK_OWNERSHIP_RESOLUTION_H
#define MODECHECK_OWNERSHIP_RESOLUTION_H

#include "modecheck/ownership/graph.h"

// Fills in `resolved_before`, `resolved_after` and `resolves_old_value`.
void resolution_annotate(Graph *graph);

#endif
