// Specifications. They move and borrow nothing, but may not read a place while it is mutably
// borrowed: its value in the encoding is by then the one that it will have when the borrow ends.
#include "frontend/ir/walk.h"
#include "modecheck/ownership/footprint.h"
#include "modecheck/ownership/lower.h"

// NULL for a part of a temporary or of a ghost variable.
static Path *ghost_path(Walker *walker, Place *place) {
    Builder *builder = walker->context;
    if (place->kind == PLACE_LOCAL)
        return place->local->mode == MODE_SPEC ? NULL
                                               : builder_variable(builder, place->local)->path;
    Path *base = place->base ? ghost_path(walker, place->base) : NULL;
    walk_expr(walker, place->value);
    if (!base)
        return NULL;
    if (place->kind == PLACE_FIELD)
        return path_field(builder->graph, base, place->variant, place->field, place->type);
    return place->kind == PLACE_INDEX ? path_index(builder->graph, base, place->type)
                                      : path_deref(builder->graph, base, place->type);
}

static void visit_place(Walker *walker, Place *place) {
    Path *path = ghost_path(walker, place);
    if (path)
        builder_read_as_ghost(walker->context, path, NODE_GHOST_READ, place->span);
}

static Builtin builtin_of(const Expr *expr) {
    return expr->kind == EXPR_CALL ? expr->call.function->function.builtin : BUILTIN_NONE;
}

// The place that a prophetic built-in is applied to, or NULL.
static Place *prophesied_place(const Expr *expr) {
    Builtin builtin = builtin_of(expr);
    if (builtin != BUILTIN_AFTER_BORROW && builtin != BUILTIN_HAS_RESOLVED &&
        builtin != BUILTIN_FINAL && builtin != BUILTIN_FUTURE)
        return NULL;
    return footprint_argument_place(expr->call.args.items[0]);
}

static void ask_for_resolution(Builder *builder, Path *path) {
    Graph *graph = builder->graph;
    NodeId anchor = builder->current->last;
    while (anchor > builder->current->first && graph_node(graph, anchor)->kind != NODE_ANCHOR)
        anchor--;
    if (anchor > builder->current->first)
        PUSH(builder->arena, graph->queries, (ResolutionQuery){path, anchor});
}

// A proof inside a specification, or that of an `assert .. by`. It may suppose what is false, so
// the code after it stays reachable.
static void lower_side_proof(Builder *builder, Expr *expr) {
    bool was_hypothetical = builder->is_hypothetical;
    builder->is_hypothetical = true;
    Block *before = builder_leave(builder);
    builder_enter(builder, LIST(Blocks, before));
    lower_scoped(builder, expr);
    builder_join(builder, before, LIST(Blocks, before, builder_leave(builder)));
    builder->is_hypothetical = was_hypothetical;
}

static void visit_arguments(Walker *walker, const Expr *call) {
    FOR_EACH (arg, call->call.args) {
        Place *place = arg->mode == MODE_SPEC ? footprint_argument_place(arg) : NULL;
        Path *path = place ? ghost_path(walker, place) : NULL;
        if (!place)
            walk_expr(walker, arg);
        else if (path)
            builder_emit(walker->context,
                         (Node){.kind = NODE_GHOST_READ,
                                .span = place->span,
                                .path = path,
                                .passed_to = {call->call.function, INDEX_OF(arg)}});
    }
}

static void visit_expr(Walker *walker, Expr *expr) {
    Builder *builder = walker->context;
    Place *place = prophesied_place(expr);
    if (expr->mode != MODE_SPEC) {
        lower_side_proof(builder, expr);
    } else if (place) {
        Path *path = ghost_path(walker, place);
        if (path && builtin_of(expr) == BUILTIN_HAS_RESOLVED)
            ask_for_resolution(builder, path);
        if (path)
            builder_read_as_ghost(builder, path, NODE_MENTION, place->span);
    } else if (expr->kind == EXPR_CALL) {
        visit_arguments(walker, expr);
    } else {
        walk_expr_children(walker, expr);
    }
}

void lower_ghost(Builder *builder, Expr *expr) {
    Walker walker = {.expr = visit_expr, .place = visit_place, .context = builder};
    if (builder->current)
        walk_expr(&walker, expr);
}
