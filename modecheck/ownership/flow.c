#include "modecheck/ownership/flow.h"

#include <stdlib.h>

static int compare_intervals(const void *left, const void *right) {
    NodeId first = ((const Interval *)left)->first;
    NodeId second = ((const Interval *)right)->first;
    return (first > second) - (first < second);
}

void flow_normalize(Points *points) {
    if (points->count < 2)
        return;
    qsort(points->items, points->count, sizeof(Interval), compare_intervals);
    Interval *merged = points->items;
    FOR_EACH (interval, *points) {
        if (interval.first > merged->last + 1)
            *++merged = interval;
        else if (interval.last > merged->last)
            merged->last = interval.last;
    }
    points->count = (uint32_t)(merged - points->items) + 1;
}

bool flow_contains(Points points, NodeId node) {
    uint32_t low = 0;
    uint32_t high = points.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (points.items[middle].last < node)
            low = middle + 1;
        else
            high = middle;
    }
    return low < points.count && points.items[low].first <= node;
}

// ---- Backwards ---------------------------------------------------------------------------------

typedef struct {
    Graph *graph;
    FlowEvents events;
    Points live;
    Blocks pending;
} Liveness;

static uint32_t count_events_before(FlowEvents events, NodeId node) {
    uint32_t low = 0;
    uint32_t high = events.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (events.items[middle].node < node)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// The earliest block of the spine, up to this one, that starts after `event`.
static Block *skip_back(Block *block, NodeId event) {
    if (!block->spine)
        return block;
    uint32_t low = 0;
    uint32_t high = block->spine->count - 1;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (block->spine->items[middle]->first < event)
            low = middle + 1;
        else
            high = middle;
    }
    return block->spine->items[low];
}

// The value is needed on entry to `last`, and so back to the event before, of which there are
// `earlier`. An earlier use is followed from there by itself.
static void extend_backwards(Liveness *liveness, Block *block, NodeId last, uint32_t earlier) {
    Graph *graph = liveness->graph;
    NodeId previous = earlier > 0 ? liveness->events.items[earlier - 1].node : 0;
    bool is_stopped = previous > block->first;
    if (!is_stopped)
        block = skip_back(block, previous);
    NodeId first = is_stopped ? previous + 1 : block->first;
    if (first <= last)
        PUSH(graph->arena, liveness->live, (Interval){first, last});
    if (is_stopped)
        return;
    FOR_EACH (predecessor, block->predecessors) {
        if (predecessor->stamp != graph->stamp)
            PUSH(graph->arena, liveness->pending, predecessor);
        predecessor->stamp = graph->stamp;
    }
}

Points flow_live(Graph *graph, FlowEvents events, Blocks *forks) {
    Liveness liveness = {.graph = graph, .events = events};
    graph->stamp++;
    FOR_EACH (event, events) {
        if (event.is_use)
            extend_backwards(&liveness, graph_node(graph, event.node)->block, event.node,
                             INDEX_OF(event));
    }
    while (liveness.pending.count > 0) {
        Block *block = POP(liveness.pending);
        if (forks && block->successors.count > 1)
            PUSH(graph->arena, *forks, block);
        extend_backwards(&liveness, block, block->last,
                         count_events_before(events, block->last + 1));
    }
    flow_normalize(&liveness.live);
    return liveness.live;
}

// ---- Forwards ----------------------------------------------------------------------------------

static bool visit_line(NodeId first, NodeId last, FlowVisitor *visit, void *context) {
    for (NodeId node = first; node <= last; node++) {
        if (!visit(context, node))
            return false;
    }
    return true;
}

void flow_forward(Graph *graph, NodeId start, FlowVisitor *visit, void *context) {
    Block *home = graph_node(graph, start)->block;
    if (!visit_line(start + 1, home->last, visit, context))
        return;
    uint32_t stamp = ++graph->stamp;
    Blocks passed = {0};
    PUSH(graph->arena, passed, home);
    FOR_EACH (block, passed) {
        FOR_EACH (next, block->successors) {
            if (next->stamp == stamp)
                continue;
            next->stamp = stamp;
            if (visit_line(next->first, next == home ? start : next->last, visit, context) &&
                next != home)
                PUSH(graph->arena, passed, next);
        }
    }
}

NodeId flow_horizon(const Graph *graph, const Variable *variable, NodeId event) {
    NodeId horizon = event;
    const Cycle *cycle = graph_node(graph, event)->block->cycle;
    for (; cycle && cycle->first > variable->declared_at; cycle = cycle->outer)
        horizon = cycle->last;
    return horizon;
}
