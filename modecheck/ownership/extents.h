// The extent of each region: the nodes at which a reference that has it may yet be used.
//
// A region covers the nodes where a variable that mentions it is live, and the extent of each
// region that it must outlive. Only the regions that are asked about are ever worked out.
#ifndef MODECHECK_OWNERSHIP_EXTENTS_H
#define MODECHECK_OWNERSHIP_EXTENTS_H

#include "modecheck/ownership/flow.h"

// A union of a few sets, which extents share with each other rather than copy.
typedef struct {
    VECTOR(Points) parts;
    NodeId last;       // of its parts
    bool is_universal; // it outlives the function, and so covers every node
} Extent;

typedef struct Extents Extents;

Extents *extents_new(Graph *graph);
const Extent *extents_of(Extents *extents, RegionId region);
bool extent_contains(const Extent *extent, NodeId node);

// Where the variable may hold a value. A panic could drop it anywhere there.
Points extents_where_filled(Graph *graph, const Variable *variable);

#endif
