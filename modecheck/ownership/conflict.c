#include "modecheck/ownership/conflict.h"

#include "modecheck/ownership/flow.h"
#include "modecheck/ownership/path.h"

// Why a loan lasts beyond some node: a later use, or else a lifetime of the caller's.
typedef struct {
    Graph *graph;
    bool *is_outlived; // by region
    const Node *use;
    const Outlives *universal;
} Reason;

static bool holds_loan(const Reason *reason, const Variable *variable) {
    RegionIds regions = {0};
    shape_regions(reason->graph->typing, variable->shape, &regions);
    FOR_EACH (region, regions) {
        if (reason->is_outlived[region])
            return true;
    }
    return false;
}

static bool find_use(void *context, NodeId id) {
    Reason *reason = context;
    const Node *node = graph_node(reason->graph, id);
    if (reason->use)
        return false;
    if (node->path && !node_is_ghost(node) && (!node_overwrites(node) || node->path->parent) &&
        holds_loan(reason, node->path->variable))
        reason->use = node;
    FOR_EACH (holder, node->consumes) {
        if (holds_loan(reason, holder) && node->kind != NODE_PASS)
            reason->use = node;
    }
    return !reason->use;
}

static Reason find_reason(Graph *graph, const Loan *loan, NodeId after) {
    RegionGraph *regions = graph->typing->regions;
    Reason reason = {graph, NEW_ARRAY(graph->arena, bool, regions->nodes.count), NULL, NULL};
    reason.is_outlived[loan->region] = true;
    Outlived outlived = regions_outlived(regions, loan->region, 0);
    FOR_EACH_REVERSED (edge, outlived) {
        reason.is_outlived[edge.shorter] = true;
        if (regions->nodes.items[edge.shorter].kind != REGION_INFERRED)
            reason.universal = &outlived.items[INDEX_OF(edge)];
    }
    if (after)
        flow_forward(graph, after, find_use, &reason);
    return reason;
}

static void explain(Diagnostic *error, Reason reason) {
    if (reason.universal)
        diagnostic_label(
            error, reason.universal->span, "this requires that the borrow lasts for %s",
            regions_describe(reason.graph->typing->regions, reason.universal->shorter));
    else if (reason.use && reason.use->kind == NODE_DROP)
        diagnostic_label(error, reason.use->span, "borrow might be used here, when %s is dropped",
                         path_describe(reason.graph, reason.use->path));
    else if (reason.use)
        diagnostic_label(error, reason.use->span, "borrow later used here");
}

typedef struct {
    const char *code, *before, *after;
} Headline;

static Headline headline_of(const Loan *loan, const Node *access) {
    if (access->kind == NODE_MOVE)
        return (Headline){"E0505", "move out of", "because it is borrowed"};
    if (access->kind == NODE_DROP && access[1].kind != NODE_ASSIGN)
        return (Headline){"E0713", "run the destructor of", "while a borrow is still in use"};
    if (node_overwrites(access) || access->kind == NODE_DROP)
        return (Headline){"E0506", "assign to", "because it is borrowed"};
    if (access->kind == NODE_COPY || access->kind == NODE_INSPECT)
        return (Headline){"E0503", "use", "because it was mutably borrowed"};
    if (access->kind == NODE_GHOST_READ)
        return (Headline){"E0502", "read", "in ghost code because it is borrowed as mutable"};
    if (!access->loan->is_mutable)
        return (Headline){"E0502", "borrow", "as immutable because it is also borrowed as mutable"};
    if (!loan->is_mutable)
        return (Headline){"E0502", "borrow", "as mutable because it is also borrowed as immutable"};
    return (Headline){"E0499", "borrow", "as mutable more than once at a time"};
}

void conflict_report_access(Graph *graph, const Loan *loan, NodeId access) {
    const Node *node = graph_node(graph, access);
    Headline headline = headline_of(loan, node);
    Diagnostic *error = diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, headline.code,
                                         node->span, "cannot %s %s %s", headline.before,
                                         path_describe(graph, node->path), headline.after);
    diagnostic_label(error, graph_node(graph, loan->node)->span, "%s is borrowed%s here%s",
                     path_describe(graph, loan->path), loan->is_mutable ? " as mutable" : "",
                     access <= loan->node ? ", in the previous iteration of the loop" : "");
    explain(error, find_reason(graph, loan, access));
    if (node->kind == NODE_GHOST_READ)
        diagnostic_help(error, "`after_borrow(..)` is the value that it has when the borrow ends");
}

void conflict_report_panic(Graph *graph, const Loan *loan, NodeId call) {
    Diagnostic *error = diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0713",
                                         graph_node(graph, loan->node)->span,
                                         "borrow may still be in use when destructor runs");
    diagnostic_label(error, graph_node(graph, call)->span, "%s is dropped if this call panics",
                     path_describe(graph, loan->path->variable->path));
    explain(error, find_reason(graph, loan, call));
}

void conflict_report_escape(Graph *graph, const Loan *loan, NodeId exit) {
    Reason reason = find_reason(graph, loan, exit);
    Span borrow = graph_node(graph, loan->node)->span;
    const Variable *variable = loan->path->variable;
    const char *place = path_describe(graph, loan->path);
    if (reason.use && reason.use->kind == NODE_RETURN) {
        const char *role = !variable->local->name   ? ""
                           : variable->is_parameter ? "function parameter "
                                                    : "local variable ";
        Diagnostic *error =
            diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0515", reason.use->span,
                             "cannot return value referencing %s%s", role, place);
        diagnostic_label(error, borrow, "%s is borrowed here", place);
        return;
    }
    Diagnostic *error = variable->local->name
                            ? diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0597", borrow,
                                               "%s does not live long enough", place)
                            : diagnostic_coded(graph->diagnostics, KIND_OWNERSHIP, "E0716", borrow,
                                               "temporary value dropped while borrowed");
    if (exit)
        diagnostic_label(error, graph_node(graph, exit)->span, "dropped here while still borrowed");
    explain(error, reason);
}
