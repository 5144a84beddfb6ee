#include "modecheck/ownership/extents.h"

enum { MAX_PARTS = 6 };

typedef struct {
    Variables holders, droppers;
    uint32_t order, lowest; // of Tarjan's search for components; 0 until it is reached
    uint32_t next_edge;
    const Extent *extent;
} RegionFacts;

struct Extents {
    Graph *graph;
    RegionFacts *regions;
    Map live; // Variable to Points
    uint32_t reached;
};

Extents *extents_new(Graph *graph) {
    Arena *arena = graph->arena;
    Extents *extents =
        MAKE(arena, Extents, .graph = graph,
             .regions = NEW_ARRAY(arena, RegionFacts, graph->typing->regions->nodes.count));
    RegionIds regions = {0};
    FOR_EACH (variable, graph->variables) {
        regions.count = 0;
        if (!variable->local || variable->local->mode != MODE_SPEC)
            shape_regions(graph->typing, variable->shape, &regions);
        FOR_EACH (region, regions)
            PUSH(arena, extents->regions[region].holders, variable);
        FOR_EACH (region, variable->drop_regions)
            PUSH(arena, extents->regions[region].droppers, variable);
    }
    return extents;
}

// ---- Liveness ----------------------------------------------------------------------------------

static bool defines(const Node *node, const Variable *variable) {
    return node->produces == variable || (node_overwrites(node) && node->path == variable->path);
}

static Points live_points(Extents *extents, const Variable *variable) {
    Graph *graph = extents->graph;
    const Points *known = map_get(&extents->live, variable);
    if (known)
        return *known;
    FlowEvents events = {0};
    FOR_EACH (id, variable->events) {
        const Node *node = graph_node(graph, id);
        if (!node_is_ghost(node) && (node->kind != NODE_DROP || node->path->parent))
            PUSH(graph->arena, events, (FlowEvent){id, !defines(node, variable)});
    }
    Points points = flow_live(graph, events, NULL);
    map_put(graph->arena, &extents->live, variable,
            arena_copy(graph->arena, &points, sizeof points));
    return points;
}

typedef struct {
    Graph *graph;
    const Variable *variable;
    Points filled;
} Filling;

static bool follow_filling(void *context, NodeId id) {
    Filling *filling = context;
    const Node *node = graph_node(filling->graph, id);
    if (filling->filled.count > 0 && LAST(filling->filled).last + 1 == id)
        LAST(filling->filled).last = id;
    else
        PUSH(filling->graph->arena, filling->filled, (Interval){id, id});
    return node->path != filling->variable->path ||
           !(node->kind == NODE_MOVE || node->kind == NODE_DROP || node_overwrites(node));
}

Points extents_where_filled(Graph *graph, const Variable *variable) {
    Filling filling = {.graph = graph, .variable = variable};
    FOR_EACH (id, variable->events) {
        const Node *node = graph_node(graph, id);
        if (defines(node, variable) && node->kind != NODE_DECLARE)
            flow_forward(graph, id, follow_filling, &filling);
    }
    flow_normalize(&filling.filled);
    return filling.filled;
}

// ---- Unions ------------------------------------------------------------------------------------

static void add_part(Arena *arena, Extent *extent, Points part) {
    if (part.count == 0)
        return;
    if (LAST(part).last > extent->last)
        extent->last = LAST(part).last;
    for (uint32_t i = 0; i < extent->parts.count && i < MAX_PARTS; i++) {
        if (extent->parts.items[i].items == part.items)
            return;
    }
    PUSH(arena, extent->parts, part);
}

// Merges all parts but the largest, which is the one most worth sharing.
static void compact(Arena *arena, Extent *extent) {
    if (extent->parts.count <= MAX_PARTS)
        return;
    Points largest = extent->parts.items[0];
    FOR_EACH (part, extent->parts) {
        if (part.count > largest.count)
            largest = part;
    }
    Points rest = {0};
    FOR_EACH (part, extent->parts) {
        if (part.items != largest.items) {
            PUSH_ALL(arena, rest, part);
        }
    }
    flow_normalize(&rest);
    extent->parts.count = 0;
    add_part(arena, extent, largest);
    add_part(arena, extent, rest);
}

static void add_region(Extents *extents, Extent *extent, RegionId region) {
    Arena *arena = extents->graph->arena;
    const RegionNode *node = &extents->graph->typing->regions->nodes.items[region];
    extent->is_universal |= node->kind != REGION_INFERRED;
    FOR_EACH (edge, node->required) {
        const Extent *shorter = extents->regions[edge.shorter].extent;
        extent->is_universal |= shorter->is_universal;
        if (shorter == extent || extent->is_universal)
            continue;
        FOR_EACH (part, shorter->parts)
            add_part(arena, extent, part);
    }
    if (extent->is_universal)
        return;
    FOR_EACH (holder, extents->regions[region].holders)
        add_part(arena, extent, live_points(extents, holder));
    FOR_EACH (dropper, extents->regions[region].droppers)
        add_part(arena, extent, extents_where_filled(extents->graph, dropper));
}

// The regions on the stack from `root` up outlive each other, and so have one extent.
static void finish_component(Extents *extents, RegionIds *stack, RegionId root) {
    Extent *extent = NEW(extents->graph->arena, Extent);
    uint32_t start = stack->count;
    do
        extents->regions[stack->items[--start]].extent = extent;
    while (stack->items[start] != root);
    for (uint32_t i = start; i < stack->count; i++)
        add_region(extents, extent, stack->items[i]);
    compact(extents->graph->arena, extent);
    stack->count = start;
}

// Chains of constraints are as long as the function, so the search keeps its own stack.
const Extent *extents_of(Extents *extents, RegionId region) {
    Arena *arena = extents->graph->arena;
    RegionIds open = {0};
    RegionIds stack = {0};
    if (!extents->regions[region].extent)
        PUSH(arena, open, region);
    while (open.count > 0) {
        RegionId current = LAST(open);
        RegionFacts *facts = &extents->regions[current];
        const RegionNode *node = &extents->graph->typing->regions->nodes.items[current];
        if (facts->order == 0) {
            facts->order = facts->lowest = ++extents->reached;
            PUSH(arena, stack, current);
        }
        if (facts->next_edge == node->required.count) {
            open.count--;
            if (facts->lowest == facts->order)
                finish_component(extents, &stack, current);
            continue;
        }
        RegionId shorter = node->required.items[facts->next_edge].shorter;
        const RegionFacts *next = &extents->regions[shorter];
        if (next->order == 0) {
            PUSH(arena, open, shorter);
            continue;
        }
        if (!next->extent && next->lowest < facts->lowest)
            facts->lowest = next->lowest;
        facts->next_edge++;
    }
    return extents->regions[region].extent;
}

bool extent_contains(const Extent *extent, NodeId node) {
    FOR_EACH (part, extent->parts) {
        if (flow_contains(part, node))
            return true;
    }
    return extent->is_universal;
}
