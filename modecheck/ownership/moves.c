#include "modecheck/ownership/moves.h"

#include "modecheck/ownership/flow.h"
#include "modecheck/ownership/path.h"

// A walk forwards from a node that empties a place, or that fills an immutable one.
typedef struct {
    Graph *graph;
    const Node *source;
    NodeId horizon;
    bool has_reported;
} Search;

static void report_uninitialized(Search *search, const Node *use) {
    Graph *graph = search->graph;
    const Variable *variable = use->path->variable;
    bool is_ever_assigned = false;
    FOR_EACH (id, variable->events) {
        const Node *node = graph_node(graph, id);
        is_ever_assigned |= node->kind == NODE_ASSIGN && !node->path->parent && node < use;
    }
    Diagnostic *error =
        diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0381", use->span,
                         "used binding %s %s", path_describe(graph, variable->path),
                         is_ever_assigned ? "is possibly-uninitialized" : "isn't initialized");
    diagnostic_label(error, use->span, "used here");
    diagnostic_label(error, search->source->span, "binding declared here but left uninitialized");
}

static void report_moved(Search *search, const Node *use) {
    Graph *graph = search->graph;
    const Node *move = search->source;
    bool is_partial = use->path->depth < move->path->depth;
    bool is_part_assigned = use->kind == NODE_ASSIGN && !path_is_indirect(use->path);
    const char *action = is_part_assigned           ? "assign to part"
                         : use->kind == NODE_BORROW ? "borrow"
                                                    : "use";
    Diagnostic *error = diagnostic_coded(
        graph->diagnostics, KIND_OWNERSHIP, "E0382", use->span, "%s of %smoved value: %s", action,
        is_partial ? "partially " : "", path_describe(graph, is_partial ? use->path : move->path));
    if (use != move)
        diagnostic_label(error, use->span, "value %s here after %smove",
                         use->kind == NODE_BORROW ? "borrowed" : "used",
                         is_partial ? "partial " : "");
    diagnostic_label(error, move->span, "value %smoved here%s", is_partial ? "partially " : "",
                     use <= move ? ", in previous iteration of loop" : "");
}

static bool follow_emptiness(void *context, NodeId id) {
    Search *search = context;
    Node *node = graph_node(search->graph, id);
    const Path *empty = search->source->path;
    if (id > search->horizon)
        return false;
    if (!node->path || !path_overlaps(node->path, empty) || node_is_ghost(node) ||
        node->kind == NODE_DROP || node->kind == NODE_ACTIVATE)
        return true;
    if (node_overwrites(node) && node->path->depth <= empty->depth)
        return false;
    if (!node->is_erroneous && !search->has_reported) {
        search->has_reported = true;
        if (search->source->kind == NODE_DECLARE)
            report_uninitialized(search, node);
        else
            report_moved(search, node);
    }
    node->is_erroneous = true;
    return node->kind != NODE_MOVE;
}

static bool follow_assignment(void *context, NodeId id) {
    Search *search = context;
    Node *node = graph_node(search->graph, id);
    if (id > search->horizon)
        return false;
    if (node->path != search->source->path || !node_overwrites(node))
        return true;
    if (node->kind == NODE_ASSIGN && !node->is_erroneous) {
        node->is_erroneous = true;
        Diagnostic *error =
            diagnostic_coded(search->graph->diagnostics, KIND_OWNERSHIP, "E0384", node->span,
                             "cannot assign twice to immutable variable %s",
                             path_describe(search->graph, node->path));
        diagnostic_label(error, search->source->span, "first assignment");
    }
    return false;
}

static void check_variable(Graph *graph, const Variable *variable) {
    NodeId last_use = 0;
    FOR_EACH (id, variable->events) {
        const Node *node = graph_node(graph, id);
        if (!node_is_ghost(node) && node->kind != NODE_DROP)
            last_use = id;
    }
    NodeId horizon = flow_horizon(graph, variable, last_use);
    FOR_EACH (id, variable->events) {
        const Node *node = graph_node(graph, id);
        Search search = {.graph = graph, .source = node, .horizon = horizon};
        if (node->kind == NODE_DECLARE ||
            (node->kind == NODE_MOVE && path_movable_prefix(graph, node->path) == node->path))
            flow_forward(graph, id, follow_emptiness, &search);
        else if (node->kind == NODE_ASSIGN && !node->path->parent && variable->is_deferred &&
                 !variable->is_mutable)
            flow_forward(graph, id, follow_assignment, &search);
    }
}

void moves_check(Graph *graph) {
    FOR_EACH (variable, graph->variables) {
        if (variable->is_moved || variable->is_deferred)
            check_variable(graph, variable);
    }
}
