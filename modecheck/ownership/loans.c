#include "modecheck/ownership/loans.h"

#include "modecheck/ownership/conflict.h"
#include "modecheck/ownership/dropping.h"
#include "modecheck/ownership/extents.h"
#include "modecheck/ownership/path.h"

// The last nodes at which anything can conflict with a loan of a variable.
typedef struct {
    NodeId last_access, last_write;
} Limits;

typedef struct {
    Graph *graph;
    const Loan *loan;
    const Path *path; // the loan's, or the counted pointer that it goes through
    const Extent *extent;
    NodeId horizon;
    bool ends_with_scope;
    bool is_hurt_by_panic; // it outlives the function, and its local's destructor can reach it
    bool has_reported;
} Search;

static const unsigned REFERENCES = 1U << STEP_SHARED | 1U << STEP_MUTABLE;
static const unsigned POINTERS =
    REFERENCES | 1U << STEP_BOXED | 1U << STEP_WRAPPED | 1U << STEP_COUNTED;

// Dropping a reference leaves its target alone, but a destructor may reach through one.
static bool is_reached_by_drop(Graph *graph, const Path *dropped, const Path *borrowed) {
    bool is_reached = true;
    for (const Path *path = borrowed; path != dropped; path = path->parent) {
        if (REFERENCES & 1U << path->step)
            is_reached = false;
        else if (dropping_has_destructor(graph->typing, path->parent->type))
            is_reached = true;
    }
    return is_reached;
}

static bool touches(Graph *graph, const Node *node, const Path *borrowed) {
    if (!path_overlaps(node->path, borrowed))
        return false;
    if (node->path->depth >= borrowed->depth || !path_contains(node->path, borrowed))
        return true;
    if (node->kind == NODE_DROP)
        return is_reached_by_drop(graph, node->path, borrowed);
    if (node->kind == NODE_INSPECT)
        return !path_passes(node->path, borrowed, POINTERS);
    return !node_overwrites(node) || !path_passes(node->path, borrowed, REFERENCES);
}

static bool is_read(const Node *node) {
    return node->kind == NODE_COPY || node->kind == NODE_INSPECT || node_is_ghost(node) ||
           (node->kind == NODE_BORROW && !node->loan->is_mutable);
}

// Until its activation, a two-phase borrow tolerates reads, and is tolerated by shared borrows.
static bool conflicts(const Search *search, NodeId id) {
    const Node *node = graph_node(search->graph, id);
    const Loan *loan = search->loan;
    if (node->kind == NODE_MENTION || !touches(search->graph, node, search->path))
        return false;
    if (is_read(node))
        return loan->is_mutable && !(loan->node < id && id < loan->activation);
    if (node->kind == NODE_ACTIVATE)
        return node->loan != loan;
    return loan->is_mutable || node->kind != NODE_BORROW || node->loan->activation == id;
}

static bool follow_loan(void *context, NodeId id) {
    Search *search = context;
    if (id > search->horizon || search->has_reported || !extent_contains(search->extent, id))
        return false;
    Node *node = graph_node(search->graph, id);
    const Variable *variable = search->path->variable;
    if (node->kind == NODE_EXIT && node->scope_depth <= variable->scope->depth) {
        if (search->ends_with_scope)
            conflict_report_escape(search->graph, search->loan, id);
        search->has_reported = search->ends_with_scope;
        return false;
    }
    if (node->kind == NODE_CALL && search->is_hurt_by_panic) {
        conflict_report_panic(search->graph, search->loan, id);
        search->has_reported = true;
    }
    if (!node->path || node->path->variable != variable)
        return true;
    if (conflicts(search, id)) {
        if (node->kind == NODE_DROP && search->ends_with_scope && node[1].kind != NODE_ASSIGN)
            conflict_report_escape(search->graph, search->loan, id);
        else if (!node->is_erroneous)
            conflict_report_access(search->graph, search->loan, id);
        node->is_erroneous = search->has_reported = true;
        return false;
    }
    return !node_overwrites(node) || path_has_step(node->path, STEP_INDEX) ||
           !path_contains(node->path, search->path);
}

static Limits limits_of(Graph *graph, const Variable *variable) {
    Limits limits = {0};
    FOR_EACH (id, variable->events) {
        limits.last_access = id;
        if (!is_read(graph_node(graph, id)))
            limits.last_write = id;
    }
    limits.last_access = flow_horizon(graph, variable, limits.last_access);
    limits.last_write = flow_horizon(graph, variable, limits.last_write);
    return limits;
}

// A loan that lasts to a scope's exit goes on outside the scope, unless it ends in a destructor or
// with a closure's return.
static bool may_escape(const Graph *graph, const Loan *loan, const Extent *extent) {
    const Variable *variable = loan->path->variable;
    bool is_in_closure = graph_node(graph, loan->node)->block->component != 0;
    return extent->is_universal || graph->has_destructors || is_in_closure ||
           extent->hull.first <= variable->declared_at || extent->hull.last > variable->scope->last;
}

static void check_loan(Graph *graph, const Loan *loan, Limits limits, const Extent *extent) {
    Search search = {.graph = graph, .loan = loan, .path = loan->path, .extent = extent};
    while (path_has_step(search.path, STEP_COUNTED))
        search.path = search.path->parent;
    search.ends_with_scope = !path_is_indirect(search.path) && !loan->outlives_closure;
    const Variable *variable = loan->path->variable;
    search.is_hurt_by_panic = extent->is_universal && !search.ends_with_scope &&
                              variable->drop_regions.count > 0 && !loan->outlives_closure &&
                              is_reached_by_drop(graph, variable->path, search.path);
    search.horizon = loan->is_mutable ? limits.last_access : limits.last_write;
    if (search.ends_with_scope && may_escape(graph, loan, extent))
        search.horizon = UINT32_MAX;
    flow_forward(graph, loan->node, follow_loan, &search);
    if (search.ends_with_scope && extent->is_universal && !search.has_reported)
        conflict_report_escape(graph, loan, 0);
}

void loans_check(Graph *graph) {
    if (graph->loans.count == 0)
        return;
    Extents *extents = extents_new(graph);
    Map known_limits = {0};
    FOR_EACH (loan, graph->loans) {
        const Variable *variable = loan->path->variable;
        Limits *limits = map_get(&known_limits, variable);
        if (!limits) {
            limits = NEW(graph->arena, Limits);
            *limits = limits_of(graph, variable);
            map_put(graph->arena, &known_limits, variable, limits);
        }
        check_loan(graph, loan, *limits, extents_of(extents, loan->region));
    }
}
