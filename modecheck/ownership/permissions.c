#include "modecheck/ownership/permissions.h"

#include "modecheck/ownership/path.h"

static const char *why_immutable(Graph *graph, const Path *path) {
    if (path->variable->is_static)
        return "it is in an immutable static item";
    if (path_has_step(path, STEP_SHARED))
        return "it is behind a `&` reference";
    if (path_has_step(path, STEP_COUNTED))
        return "it is shared through a counted pointer";
    if (path->variable->is_mutable || path_has_step(path, STEP_MUTABLE))
        return NULL;
    if (!path->parent)
        return "it is not declared as mutable";
    return arena_format(graph->arena, "%s is not declared as mutable",
                        path_describe(graph, path->variable->path));
}

// Whether a variable that was declared with no value is assigned twice is for `moves_check`.
static void check_mutation(Graph *graph, const Node *node) {
    const Path *path = node->path;
    const char *reason = why_immutable(graph, path);
    bool is_whole_assignment = node->kind == NODE_ASSIGN && !path->parent;
    if (!reason || (is_whole_assignment && path->variable->is_deferred))
        return;
    Diagnostics *diagnostics = graph->typing->program->diagnostics;
    const char *place = path_describe(graph, path);
    Diagnostic *error = NULL;
    if (is_whole_assignment)
        error = diagnostic_coded(diagnostics, KIND_OWNERSHIP, "E0384", node->span,
                                 path->variable->is_parameter
                                     ? "cannot assign to immutable argument %s"
                                     : "cannot assign twice to immutable variable %s",
                                 place);
    else if (node->kind == NODE_ASSIGN)
        error = diagnostic_coded(diagnostics, KIND_OWNERSHIP, "E0594", node->span,
                                 "cannot assign to %s, as %s", place, reason);
    else
        error = diagnostic_coded(diagnostics, KIND_OWNERSHIP, "E0596", node->span,
                                 "cannot borrow %s as mutable, as %s", place, reason);
    const Local *local = path->variable->local;
    if (local->name && !path_is_indirect(path) && !path_has_step(path, STEP_COUNTED))
        diagnostic_label(error, local->span, "declare it as `mut %s` to change it",
                         local->name->text);
}

static void check_move(Graph *graph, Node *node) {
    if (node->path->variable->is_static)
        diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0507", node->span,
                         "cannot move out of a static item");
    const Path *prefix = path_movable_prefix(graph, node->path);
    if (prefix == node->path)
        return;
    node->is_erroneous = true;
    const Path *obstacle = node->path;
    while (obstacle->parent != prefix)
        obstacle = obstacle->parent;
    const char *type = type_to_string(graph->arena, prefix->type);
    if (obstacle->step == STEP_FIELD)
        diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0509", node->span,
                         "cannot move out of type `%s`, which implements the `Drop` trait", type);
    else if (obstacle->step == STEP_INDEX)
        diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0508", node->span,
                         "cannot move out of type `%s`, a non-copy %s", type,
                         prefix->type->kind == TYPE_ARRAY ? "array" : "slice");
    else if (prefix->type->kind == TYPE_DATATYPE)
        diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0507", node->span,
                         "cannot move out of dereference of `%s`", type);
    else
        diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0507", node->span,
                         "cannot move out of %s which is behind a %s reference",
                         path_describe(graph, node->path),
                         obstacle->step == STEP_SHARED ? "shared" : "mutable");
}

void permissions_check(Graph *graph) {
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        Node *node = graph_node(graph, id);
        if (node->kind == NODE_MOVE)
            check_move(graph, node);
        else if (node_mutates(node) && node->kind != NODE_ACTIVATE)
            check_mutation(graph, node);
    }
}
