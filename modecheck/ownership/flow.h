// Walks over the graph, one variable or one loan at a time.
//
// There is no set of facts for each node. A walk costs only as much as the stretch of the graph
// that its fact holds in, which keeps long functions cheap.
#ifndef MODECHECK_OWNERSHIP_FLOW_H
#define MODECHECK_OWNERSHIP_FLOW_H

#include "modecheck/ownership/graph.h"

typedef struct {
    NodeId first, last;
} Interval;

// A set of nodes. Its intervals are in order, and neither touch nor overlap.
typedef VECTOR(Interval) Points;

// Puts any intervals in that form, in place.
void flow_normalize(Points *points);
bool flow_contains(Points points, NodeId node);

// A node that needs a value, or else replaces it. One that does both counts as needing it.
typedef struct {
    NodeId node;
    bool is_use;
} FlowEvent;

typedef VECTOR(FlowEvent) FlowEvents;

// The nodes on entry to which a use may come before any replacement. The events are in order.
// Unless `forks` is NULL, it gets every block that has both such a successor and another kind, and
// perhaps some more.
Points flow_live(Graph *graph, FlowEvents events, Blocks *forks);

// Visits each node that can follow `start`, once, and goes on from those for which `visit` is true.
typedef bool FlowVisitor(void *context, NodeId node);
void flow_forward(Graph *graph, NodeId start, FlowVisitor *visit, void *context);

// Past the node that this returns, `event` cannot happen again before the variable is declared
// anew.
NodeId flow_horizon(const Graph *graph, const Variable *variable, NodeId event);

#endif
