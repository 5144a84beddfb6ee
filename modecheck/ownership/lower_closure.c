// Exec closures. The body is a component of its own, in which the outer variables stand for
// themselves. What it does to them decides what the closure captures, where it is made. As in
// rustc, the body is checked even if that is in dead code.
#include "modecheck/ownership/bounds.h"
#include "modecheck/ownership/lower.h"
#include "modecheck/ownership/outlives.h"

typedef struct {
    Path *path;
    Span span;
    bool is_by_value;
    bool is_consumed; // the body moves it, or a part of it
} Captured;

typedef VECTOR(Captured) Captures;

// As in Rust 2021, the longest prefix of the place that can be captured by itself.
static Path *capturable_prefix(Builder *builder, Path *path, bool is_by_value) {
    Path *prefix = path;
    for (; path->parent; path = path->parent) {
        if (path->step == STEP_INDEX || path->step == STEP_COUNTED ||
            (is_by_value && path->step != STEP_FIELD) ||
            (path->variant && path->variant->parent->members.count > 1))
            prefix = path->parent;
    }
    bool is_moved = is_by_value && !solve_is_copy(builder->typing->environment, prefix->type);
    return is_moved ? path_movable_prefix(builder->graph, prefix) : prefix;
}

// Of two captures that overlap, the outer place is kept with the stronger kind.
static void add_capture(Builder *builder, Captures *captures, Captured added) {
    for (uint32_t i = 0; i < captures->count;) {
        Captured known = captures->items[i];
        if (!path_overlaps(known.path, added.path)) {
            i++;
            continue;
        }
        if (known.path->depth <= added.path->depth) {
            added.path = known.path;
            added.span = known.span;
        }
        added.is_by_value |= known.is_by_value;
        added.is_consumed |= known.is_consumed;
        captures->items[i] = POP(*captures);
    }
    PUSH(builder->arena, *captures, added);
}

static void report_mutation(Builder *builder, const Closure *closure, const Node *node) {
    Diagnostic *error = diagnostic_error(
        builder->typing->program->diagnostics, KIND_OWNERSHIP, node->span,
        "a closure cannot change %s, which it captures", path_describe(builder->graph, node->path));
    diagnostic_label(error, closure->span, "in this closure");
    diagnostic_note(error, "a closure's contract cannot speak of changes to what it captures");
}

static void report_move(Builder *builder, const Closure *closure, const Node *node) {
    Diagnostic *error = diagnostic_coded(
        builder->graph->diagnostics, KIND_OWNERSHIP, "E0507", node->span,
        "cannot move out of %s, a captured variable in a closure that can be called again",
        path_describe(builder->graph, node->path));
    diagnostic_label(error, closure->span, "captured by this closure");
}

static bool is_outer(const Path *path, NodeId first) {
    return path && path->variable->declared_at < first;
}

static Captures find_captures(Builder *builder, const Closure *closure, NodeId first) {
    Captures captures = {0};
    for (NodeId id = first; id < builder->graph->nodes.count; id++) {
        const Node *node = graph_node(builder->graph, id);
        if (!is_outer(node->path, first) || node_is_ghost(node) || node->kind == NODE_ACTIVATE)
            continue;
        bool is_move = node->kind == NODE_MOVE;
        if (node_mutates(node))
            report_mutation(builder, closure, node);
        else if (is_move && closure->kind != CALL_ONCE)
            report_move(builder, closure, node);
        bool is_by_value = is_move || closure->is_move;
        if (!node->path->is_ghost)
            add_capture(builder, &captures,
                        (Captured){capturable_prefix(builder, node->path, is_by_value), node->span,
                                   is_by_value, is_move && !node->is_only_read});
    }
    return captures;
}

typedef VECTOR(Loan *) Loans;

// What the body borrows of a captured place, other than through a shared reference in it.
static Loans inner_loans(Builder *builder, const Path *captured, NodeId first) {
    Loans loans = {0};
    FOR_EACH_REVERSED (id, captured->variable->events) {
        const Node *node = graph_node(builder->graph, id);
        if (id < first)
            break;
        if (node->kind == NODE_BORROW && node->block->component == first &&
            path_contains(captured, node->path) &&
            !path_passes(captured, node->path, 1U << STEP_SHARED))
            PUSH(builder->arena, loans, node->loan);
    }
    return loans;
}

static Value capture_value(Builder *builder, const Closure *closure, Captured captured,
                           Loans inner) {
    FOR_EACH (loan, inner)
        loan->lender = closure->kind == CALL_ONCE ? LENDER_LOCAL : LENDER_CLOSURE;
    Value value = builder_read(builder, captured.path, captured.span);
    if (builder->current)
        LAST(builder->graph->nodes).is_only_read = !captured.is_consumed;
    return value;
}

// The body's own borrows are reborrows of this one.
static Value capture_reference(Builder *builder, Captured captured, Loans inner) {
    Loan *outer = NULL;
    Value value = builder_borrow(builder, captured.path, false, captured.span, &outer);
    FOR_EACH (loan, inner) {
        loan->lender = LENDER_CAPTURED_REFERENCE;
        if (outer)
            regions_require(builder->typing->regions, outer->region, loan->region, captured.span);
    }
    return value;
}

// The lifetimes of the parameters and of the captured values last beyond each return.
static void keep_alive(Builder *builder, const Frame *frame, Shape shape) {
    Value value = builder_new_value(builder, shape);
    if (!value.holder)
        return;
    FOR_EACH (id, frame->returns) {
        PUSH(builder->arena, graph_node(builder->graph, id)->consumes, value.holder);
        PUSH(builder->arena, value.holder->events, id);
    }
}

static Shapes closure_signature(Builder *builder, const Closure *closure) {
    Shapes signature = {0};
    FOR_EACH (type, closure->param_types)
        PUSH(builder->arena, signature, shape_fresh(builder->typing, type));
    PUSH(builder->arena, signature, shape_fresh(builder->typing, closure->result_type));
    return signature;
}

static void lower_closure_body(Builder *builder, Closure *closure, Frame *frame, Shapes signature) {
    Builder outer = *builder;
    builder->cycle = NULL;
    builder_enter_component(builder);
    builder_open_scope(builder);
    FOR_EACH (clause, closure->contract.requires)
        lower_ghost(builder, clause.condition);
    FOR_EACH (clause, closure->contract.ensures)
        lower_ghost(builder, clause.condition);
    lower_frame(builder, frame, closure->contract.params, signature, closure->body);
    outer.variables = builder->variables;
    outer.departures = builder->departures;
    *builder = outer;
}

Value lower_closure(Builder *builder, Expr *expr) {
    Closure *closure = expr->closure;
    Graph *graph = builder->graph;
    Block *before = builder_leave(builder);
    NodeId first = graph->nodes.count;
    RegionId first_region = builder->typing->regions->nodes.count;
    Shapes signature = closure_signature(builder, closure);
    Frame frame = {.result = LAST(signature)};
    lower_closure_body(builder, closure, &frame, signature);
    Captures captures = find_captures(builder, closure, first);
    NodeId end = graph->nodes.count;
    // What the closure owns is gone once it returns, as its own locals are.
    FOR_EACH (id, frame.returns)
        graph_node(graph, id - 1)->scope_depth = 0;
    FOR_EACH (shape, signature)
        keep_alive(builder, &frame, shape);
    FOR_EACH (captured, captures)
        keep_alive(builder, &frame, path_shape(graph, captured.path));
    bounds_summarize_closure(builder->typing, closure, signature, first_region);

    builder_enter(builder, LIST(Blocks, before));
    for (NodeId id = first; id < end; id++) {
        Node node = *graph_node(graph, id);
        if (node.kind == NODE_GHOST_READ && is_outer(node.path, first))
            builder_read_as_ghost(builder, node.path, NODE_GHOST_READ, node.span);
    }
    Shape shape = shape_fresh(builder->typing, expr->type);
    if (closure->is_proof)
        bounds_pack_proof_closure(builder->typing, closure, shape, expr->span);
    Values values = {0};
    FOR_EACH (captured, captures) {
        Loans inner = inner_loans(builder, captured.path, first);
        if (captured.is_consumed)
            PUSH(builder->arena, graph->handovers, (Handover){captured.path, first});
        PUSH(builder->arena, values,
             captured.is_by_value ? capture_value(builder, closure, captured, inner)
                                  : capture_reference(builder, captured, inner));
        FOR_EACH (region, shape->regions) {
            if (LAST(values).shape)
                outlives_add_type(builder->typing, REQUIRE, LAST(values).shape, region,
                                  captured.span);
        }
    }
    return builder_compute(builder, (Node){.span = expr->span}, values, shape);
}
