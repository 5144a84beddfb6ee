// Which fields of an argument a spec function depends on. Ghost code may pass a value of which one
// field is mutably borrowed, if the function never looks at that field.
#ifndef MODECHECK_OWNERSHIP_FOOTPRINT_H
#define MODECHECK_OWNERSHIP_FOOTPRINT_H

#include "modecheck/ownership/graph.h"

// The place that an argument reads or borrows, or NULL.
Place *footprint_argument_place(const Expr *argument);

// Whether the NODE_GHOST_READ may depend on `part`, which its path holds.
bool footprint_reaches(Graph *graph, const Node *read, const Path *part);

#endif
