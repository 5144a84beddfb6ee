#include "modecheck/ownership/loans.h"

#include "modecheck/ownership/conflict.h"
#include "modecheck/ownership/dropping.h"
#include "modecheck/ownership/extents.h"
#include "modecheck/ownership/footprint.h"
#include "modecheck/ownership/path.h"

typedef struct {
    Graph *graph;
    const Loan *loan;
    const Path *path; // the loan's, or the counted pointer that it goes through
    const Extent *extent;
    NodeId horizon;
    bool ends_with_scope;
    Points hurt_by_panic; // where a panic would drop the lender while the loan is still needed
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
    if (node->kind == NODE_GHOST_READ)
        return footprint_reaches(graph, node, borrowed);
    if (node->kind == NODE_DROP)
        return is_reached_by_drop(graph, node->path, borrowed);
    if (node->kind == NODE_INSPECT)
        return !path_passes(node->path, borrowed, POINTERS);
    return !node_overwrites(node) || !path_passes(node->path, borrowed, REFERENCES);
}

// Until its activation, a two-phase borrow tolerates reads, and is tolerated by shared borrows.
static bool conflicts(const Search *search, NodeId id) {
    const Node *node = graph_node(search->graph, id);
    const Loan *loan = search->loan;
    if (node->kind == NODE_MENTION || (node_only_reads(node) && !loan->is_mutable) ||
        !touches(search->graph, node, search->path))
        return false;
    if (node_only_reads(node))
        return id <= loan->node || id >= loan->activation;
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
    if (node->kind == NODE_CALL && node->expr->mode == MODE_EXEC &&
        flow_contains(search->hurt_by_panic, id)) {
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

static uint32_t count_up_to(NodeIds nodes, NodeId last) {
    uint32_t low = 0;
    uint32_t high = nodes.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (nodes.items[middle] <= last)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// The last access in the loan's extent that would conflict with it, or 0. Most loans have none,
// however long they last, and need no walk.
static NodeId last_conflict(const Search *search) {
    const Variable *variable = search->path->variable;
    NodeId first = search->loan->node + 1;
    const Cycle *cycle = graph_node(search->graph, search->loan->node)->block->cycle;
    for (; cycle && cycle->first > variable->declared_at; cycle = cycle->outer)
        first = cycle->first;
    NodeIds accesses = search->loan->is_mutable ? variable->events : variable->writes;
    if (!search->extent->is_universal)
        accesses.count = count_up_to(accesses, search->extent->last);
    FOR_EACH_REVERSED (id, accesses) {
        if (id < first)
            break;
        if (extent_contains(search->extent, id) && conflicts(search, id))
            return id;
    }
    return 0;
}

// A loan that lasts to its scope's exit goes on where that leads: past the scope's end, or to the
// head or the end of a loop around it. Destructors and the returns of closures are exceptions.
static bool may_escape(const Search *search) {
    const Graph *graph = search->graph;
    const Variable *variable = search->path->variable;
    const Extent *extent = search->extent;
    const Cycle *cycle = graph_node(graph, variable->declared_at)->block->cycle;
    for (; cycle; cycle = cycle->outer) {
        if (extent_contains(extent, cycle->first) || extent_contains(extent, cycle->last + 1))
            return true;
    }
    return extent_contains(extent, variable->scope->last + 1) || graph->has_destructors ||
           graph_node(graph, search->loan->node)->block->component != 0;
}

static bool is_used_by_drop(Outlived outlived, const Variable *variable) {
    FOR_EACH (region, variable->drop_regions) {
        FOR_EACH (edge, outlived) {
            if (edge.shorter == region)
                return true;
        }
    }
    return false;
}

// A panic drops the locals from the last to the first. The lender's own destructor may use the
// loan, and so may that of any local before it.
static Points hurt_by_panic(const Search *search) {
    Graph *graph = search->graph;
    const Variable *lender = search->path->variable;
    Points points = {0};
    if (!graph->has_destructors || search->loan->lender != LENDER_LOCAL ||
        !is_reached_by_drop(graph, lender->path, search->path) ||
        (search->ends_with_scope && !dropping_is_needed(graph->typing, lender->local->type)))
        return points;
    Outlived outlived = regions_outlived(graph->typing->regions, search->loan->region, 0);
    if (!search->ends_with_scope &&
        (search->extent->is_universal || is_used_by_drop(outlived, lender)))
        PUSH(graph->arena, points, (Interval){0, graph->nodes.count});
    for (const Scope *scope = lender->scope; scope; scope = scope->outer) {
        FOR_EACH (variable, scope->destructible) {
            if (variable == lender)
                break;
            if (variable->local->mode != MODE_EXEC || !is_used_by_drop(outlived, variable))
                continue;
            Points filled = extents_where_filled(graph, variable);
            PUSH_ALL(graph->arena, points, filled);
        }
    }
    flow_normalize(&points);
    return points;
}

static void check_loan(Graph *graph, const Loan *loan, const Extent *extent) {
    const Variable *variable = loan->path->variable;
    Search search = {.graph = graph, .loan = loan, .path = loan->path, .extent = extent};
    while (path_has_step(search.path, STEP_COUNTED))
        search.path = search.path->parent;
    search.ends_with_scope = loan->lender == LENDER_LOCAL ? !path_is_indirect(search.path)
                                                          : loan->lender == LENDER_CLOSURE;
    search.hurt_by_panic = hurt_by_panic(&search);
    search.horizon =
        search.hurt_by_panic.count > 0 || (search.ends_with_scope && may_escape(&search))
            ? UINT32_MAX
            : flow_horizon(graph, variable, last_conflict(&search));
    flow_forward(graph, loan->node, follow_loan, &search);
    if (search.ends_with_scope && extent->is_universal && !search.has_reported)
        conflict_report_escape(graph, loan, 0);
}

void loans_check(Graph *graph) {
    if (graph->loans.count == 0)
        return;
    Extents *extents = extents_new(graph);
    FOR_EACH (loan, graph->loans)
        check_loan(graph, loan, extents_of(extents, loan->region));
}
