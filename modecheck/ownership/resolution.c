#include "modecheck/ownership/resolution.h"

#include "modecheck/ownership/dropping.h"
#include "modecheck/ownership/flow.h"
#include "modecheck/ownership/path.h"

// A place that resolves as a whole.
typedef struct {
    Graph *graph;
    Path *path;
    Points pending; // the nodes from which its value may yet be changed or moved
    Blocks forks;   // where that may stop being so
} Part;

// ---- Listing -----------------------------------------------------------------------------------

static Place *place_of(Arena *arena, const Path *path) {
    Local *local = path->variable->local;
    if (!path->parent)
        return MAKE(arena, Place, .kind = PLACE_LOCAL, .span = local->span, .type = path->type,
                    .local = local);
    return MAKE(arena, Place, .kind = path->step == STEP_FIELD ? PLACE_FIELD : PLACE_DEREF,
                .span = local->span, .type = path->type, .base = place_of(arena, path->parent),
                .variant = path->variant, .field = path->field);
}

static bool is_place_of(const Place *place, const Path *path) {
    if (!place->base || !path->parent)
        return !place->base && !path->parent && place->local == path->variable->local;
    return place->variant == path->variant && place->field == path->field &&
           is_place_of(place->base, path->parent);
}

static void list(Graph *graph, NodeId anchor, const Path *path) {
    Arena *arena = graph->typing->program->arena;
    Places *resolved = graph_node(graph, anchor)->resolved;
    if (resolved->count == 0 || !is_place_of(LAST(*resolved), path))
        PUSH(arena, *resolved, place_of(arena, path));
}

// ---- What holds of a part ----------------------------------------------------------------------

static bool replaces(const Node *node, const Path *path) {
    return node_overwrites(node) && path_contains(node->path, path);
}

static bool changes(const Node *node, const Path *path) {
    return (node_mutates(node) || (node->kind == NODE_MOVE && !node->is_only_read)) &&
           path_overlaps(node->path, path) && !replaces(node, path);
}

static bool empties(const Node *node, const Path *path) {
    if (node->kind == NODE_DECLARE || node->kind == NODE_PREVIEW)
        return node->path->variable == path->variable;
    return node->kind == NODE_MOVE && !node->is_only_read && path_overlaps(node->path, path);
}

static Part analyze(Graph *graph, Path *path) {
    FlowEvents events = {0};
    FOR_EACH (id, path->variable->events) {
        const Node *node = graph_node(graph, id);
        if (changes(node, path) || replaces(node, path))
            PUSH(graph->arena, events, (FlowEvent){id, changes(node, path)});
    }
    Part part = {.graph = graph, .path = path};
    part.pending = flow_live(graph, events, &part.forks);
    return part;
}

typedef enum { FILLED, EMPTIED, UNTOUCHED } Effect;

static Effect last_effect(const Part *part, NodeId first, NodeId last) {
    const Variable *variable = part->path->variable;
    for (NodeId id = last; id > first; id--) {
        const Node *node = graph_node(part->graph, id);
        if (!node->path || node->path->variable != variable)
            continue;
        if (empties(node, part->path))
            return EMPTIED;
        if (replaces(node, part->path) || (changes(node, part->path) && !node->is_erroneous))
            return FILLED;
    }
    return first <= variable->declared_at ? EMPTIED : UNTOUCHED;
}

static bool is_handed_over(const Part *part, NodeId component) {
    FOR_EACH (handover, part->graph->handovers) {
        if (handover.component == component && path_contains(handover.path, part->path))
            return true;
    }
    return false;
}

// Whether the part holds a value on every path to the node.
static bool is_filled(const Part *part, NodeId node) {
    Graph *graph = part->graph;
    Block *home = graph_node(graph, node)->block;
    Effect effect = last_effect(part, home->first, node);
    if (effect != UNTOUCHED)
        return effect == FILLED;
    uint32_t stamp = ++graph->stamp;
    Blocks untouched = {0};
    PUSH(graph->arena, untouched, home);
    FOR_EACH (block, untouched) {
        if (block->predecessors.count == 0 && !is_handed_over(part, block->component))
            return false;
        FOR_EACH (predecessor, block->predecessors) {
            if (predecessor->stamp == stamp)
                continue;
            predecessor->stamp = stamp;
            effect = last_effect(part, predecessor->first, predecessor->last);
            if (effect == EMPTIED)
                return false;
            if (effect == UNTOUCHED)
                PUSH(graph->arena, untouched, predecessor);
        }
    }
    return true;
}

// A closure owns only those of the variables around it that are handed over to it.
static void list_if_resolved(const Part *part, NodeId anchor) {
    const Variable *variable = part->path->variable;
    if (!anchor || flow_contains(part->pending, anchor))
        return;
    NodeId component = graph_node(part->graph, anchor)->block->component;
    if (component != graph_node(part->graph, variable->events.items[0])->block->component &&
        !is_handed_over(part, component))
        return;
    bool is_always_filled = variable->is_parameter && !variable->is_moved;
    if (is_always_filled || is_filled(part, anchor))
        list(part->graph, anchor, part->path);
}

// ---- The earliest points -----------------------------------------------------------------------

// The part is settled on entry to `start`. It is listed at the first anchor of each path onwards.
static void list_from(const Part *part, NodeId start) {
    Graph *graph = part->graph;
    NodeIds starts = {0};
    PUSH(graph->arena, starts, start);
    bool has_joined = false;
    FOR_EACH (first, starts) {
        const Block *block = graph_node(graph, first)->block;
        has_joined |= first == block->first && block->predecessors.count > 1;
        NodeId id = first;
        while (id <= block->last && graph_node(graph, id)->kind != NODE_ANCHOR &&
               !replaces(graph_node(graph, id), part->path))
            id++;
        if (id <= block->last) {
            if (graph_node(graph, id)->kind == NODE_ANCHOR && (!has_joined || is_filled(part, id)))
                list(graph, id, part->path);
            continue;
        }
        FOR_EACH (next, block->successors) {
            bool is_known = false;
            FOR_EACH (other, starts)
                is_known |= other == next->first;
            if (!is_known)
                PUSH(graph->arena, starts, next->first);
        }
    }
}

// The part holds a value after the node. Lists it on each way on that leaves the value alone.
static void list_after(const Part *part, NodeId node) {
    const Block *block = graph_node(part->graph, node)->block;
    if (node < block->last) {
        if (!flow_contains(part->pending, node + 1))
            list_from(part, node + 1);
        return;
    }
    FOR_EACH (next, block->successors) {
        if (!flow_contains(part->pending, next->first))
            list_from(part, next->first);
    }
}

static void list_earliest(const Part *part) {
    Graph *graph = part->graph;
    const Variable *variable = part->path->variable;
    FOR_EACH (id, variable->events) {
        const Node *node = graph_node(graph, id);
        if ((replaces(node, part->path) || changes(node, part->path)) &&
            !empties(node, part->path) && !node->is_erroneous)
            list_after(part, id);
    }
    const Block *home = graph_node(graph, variable->events.items[0])->block;
    FOR_EACH (fork, part->forks) {
        const Node *last = graph_node(graph, fork->last);
        if (fork->component == home->component && flow_contains(part->pending, fork->last) &&
            !(last->path && changes(last, part->path)))
            list_after(part, fork->last);
    }
}

// An isolated loop forgets what was assumed before it, and the code after it forgets what was
// assumed inside. So a part is listed again around each loop that could need to know.
static void list_around_loops(const Part *part) {
    Graph *graph = part->graph;
    const Variable *variable = part->path->variable;
    Map seen = {0};
    FOR_EACH (id, variable->events) {
        const Cycle *cycle = graph_node(graph, id)->block->cycle;
        for (; cycle && cycle->first > variable->declared_at && map_add(graph->arena, &seen, cycle);
             cycle = cycle->outer) {
            list_if_resolved(part, cycle->head_anchor);
            list_if_resolved(part, cycle->exit_anchor);
        }
    }
    if (!variable->is_parameter)
        return;
    FOR_EACH (cycle, graph->cycles) {
        if (cycle->has_return && !map_get(&seen, cycle))
            list_if_resolved(part, cycle->head_anchor);
    }
}

// ---- Splitting variables into parts ------------------------------------------------------------

static void resolve_parts(Graph *graph, Path *path, const Map *split) {
    if (path->is_ghost || !dropping_may_resolve(graph->typing, path->type))
        return;
    if (!map_get(split, path)) {
        Part part = analyze(graph, path);
        list_earliest(&part);
        list_around_loops(&part);
        return;
    }
    bool is_pointer = path->children.items[0]->step == STEP_BOXED;
    Paths parts = is_pointer ? LIST(Paths, path->children.items[0]) : path_all_fields(graph, path);
    FOR_EACH (part, parts)
        resolve_parts(graph, part, split);
}

// A variable is split just finely enough that each move or change is of whole parts, or within one.
static void resolve_variable(Graph *graph, const Variable *variable) {
    Map split = {0};
    FOR_EACH (id, variable->events) {
        const Node *node = graph_node(graph, id);
        if (!node_mutates(node) && node->kind != NODE_MOVE)
            continue;
        const Path *path = path_movable_prefix(graph, node->path)->parent;
        while (path && map_add(graph->arena, &split, path))
            path = path->parent;
    }
    resolve_parts(graph, variable->path, &split);
}

// ---- Overwritten values that no variable owns --------------------------------------------------

static bool may_unwind(Graph *graph, const Expr *call) {
    return call->mode == MODE_EXEC &&
           (call->kind != EXPR_CALL ||
            !def_contract(graph->typing->program, call->call.function)->no_unwind);
}

// A value behind a reference goes back to its lender unless it is overwritten. So it resolves only
// from where nothing, not even a panic, can come before the assignment.
static void resolve_overwritten(Graph *graph, NodeId assignment) {
    const Node *node = graph_node(graph, assignment);
    node->expr->assign.resolves_old_value = true;
    if (path_has_step(node->path, STEP_INDEX) || node->path->step != STEP_MUTABLE)
        return;
    NodeId anchor = 0;
    for (NodeId id = assignment - 1; id > node->block->first; id--) {
        const Node *earlier = graph_node(graph, id);
        if (earlier->kind == NODE_ANCHOR)
            anchor = id;
        if (earlier->kind == NODE_CALL && may_unwind(graph, earlier->expr))
            break;
        if (earlier->path && (changes(earlier, node->path) || replaces(earlier, node->path)))
            break;
    }
    if (anchor)
        list(graph, anchor, node->path);
}

// Rewrites the condition `c` as `if c { true } else { false }`, to have somewhere to list them.
static void list_at_failure(Graph *graph, const FailedTest *test) {
    Arena *arena = graph->typing->program->arena;
    Expr *condition = test->condition;
    Expr outcome = {.kind = EXPR_BOOL, .span = condition->span, .type = condition->type};
    outcome.mode = condition->mode == MODE_EXEC ? MODE_EXEC : MODE_PROOF;
    Expr branch = outcome;
    branch.kind = EXPR_IF;
    branch.branch.condition = arena_copy(arena, condition, sizeof *condition);
    branch.branch.then = arena_copy(arena, &outcome, sizeof outcome);
    branch.branch.then->boolean = true;
    branch.branch.otherwise = arena_copy(arena, &outcome, sizeof outcome);
    branch.branch.otherwise->resolved_before = test->resolved;
    *condition = branch;
}

void resolution_annotate(Graph *graph) {
    FOR_EACH (variable, graph->variables) {
        if (variable->local && variable->events.count > 0 && !variable->path->is_ghost &&
            dropping_may_resolve(graph->typing, variable->local->type))
            resolve_variable(graph, variable);
    }
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = graph_node(graph, id);
        if (node->kind == NODE_ASSIGN && !node->path->is_ghost &&
            path_movable_prefix(graph, node->path) != node->path &&
            dropping_may_resolve(graph->typing, node->path->type))
            resolve_overwritten(graph, id);
    }
    FOR_EACH (query, graph->queries) {
        if (query.path->is_ghost || path_movable_prefix(graph, query.path) != query.path)
            continue;
        Part part = analyze(graph, query.path);
        list_if_resolved(&part, query.anchor);
    }
    FOR_EACH (test, graph->failed_tests) {
        if (test->resolved.count > 0)
            list_at_failure(graph, test);
    }
}
