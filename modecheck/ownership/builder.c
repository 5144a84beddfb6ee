#include "modecheck/ownership/builder.h"

#include "modecheck/ownership/dropping.h"
#include "modecheck/ownership/traits.h"

// ---- Control flow ------------------------------------------------------------------------------

Block *builder_leave(Builder *builder) {
    Block *block = builder->current;
    builder->current = NULL;
    if (block)
        block->departures = builder->departures;
    return block;
}

Block *builder_depart(Builder *builder) {
    builder->departures++;
    return builder_leave(builder);
}

void builder_connect(Builder *builder, Block *from, Block *to) {
    if (!from || !to)
        return;
    PUSH(builder->arena, from->successors, to);
    PUSH(builder->arena, to->predecessors, from);
}

static void start_block(Builder *builder, NodeId component) {
    builder->current = MAKE(builder->arena, Block, .first = builder->graph->nodes.count,
                            .cycle = builder->cycle, .component = component);
    builder_emit(builder, (Node){.kind = NODE_PASS});
}

void builder_enter_component(Builder *builder) {
    builder->departures++;
    start_block(builder, builder->graph->nodes.count);
}

void builder_enter(Builder *builder, Blocks predecessors) {
    builder->current = NULL;
    FOR_EACH (predecessor, predecessors) {
        if (predecessor && !builder->current)
            start_block(builder, predecessor->component);
        builder_connect(builder, predecessor, builder->current);
    }
}

void builder_join(Builder *builder, Block *fork, Blocks ends) {
    builder_enter(builder, ends);
    if (!builder->current) {
        builder->departures++;
        return;
    }
    if (fork->departures != builder->departures)
        return;
    if (!fork->spine) {
        fork->spine = NEW(builder->arena, Blocks);
        PUSH(builder->arena, *fork->spine, fork);
    }
    builder->current->spine = fork->spine;
    PUSH(builder->arena, *fork->spine, builder->current);
}

Cycle *builder_open_cycle(Builder *builder, Block *before) {
    Graph *graph = builder->graph;
    builder->cycle =
        MAKE(builder->arena, Cycle, .outer = builder->cycle, .first = graph->nodes.count);
    PUSH(builder->arena, graph->cycles, builder->cycle);
    builder_enter(builder, LIST(Blocks, before));
    return builder->cycle;
}

void builder_close_cycle(Builder *builder) {
    builder->cycle->last = builder->graph->nodes.count - 1;
    builder->cycle = builder->cycle->outer;
}

NodeId builder_emit(Builder *builder, Node node) {
    if (!builder->current)
        return 0;
    NodeId id = builder->graph->nodes.count;
    node.block = builder->current;
    node.block->last = id;
    PUSH(builder->arena, builder->graph->nodes, node);
    if (node.path)
        PUSH(builder->arena, node.path->variable->events, id);
    if (node.path && !node_only_reads(&node))
        PUSH(builder->arena, node.path->variable->writes, id);
    FOR_EACH (holder, node.consumes)
        PUSH(builder->arena, holder->events, id);
    if (node.produces)
        PUSH(builder->arena, node.produces->events, id);
    return id;
}

NodeId builder_anchor(Builder *builder, Places *resolved) {
    if (!builder->current || builder->is_hypothetical)
        return 0;
    if (LAST(builder->graph->nodes).kind == NODE_ANCHOR)
        return builder->current->last;
    return builder_emit(builder, (Node){.kind = NODE_ANCHOR, .resolved = resolved});
}

// ---- Variables and scopes ----------------------------------------------------------------------

static uint32_t depth_inside(const Scope *scope) {
    return scope ? scope->depth + 1 : 0;
}

Scope *builder_open_scope(Builder *builder) {
    builder->scope =
        MAKE(builder->arena, Scope, .outer = builder->scope, .depth = depth_inside(builder->scope));
    return builder->scope;
}

static void emit_exit(Builder *builder, uint32_t depth, Span span) {
    builder_emit(builder, (Node){.kind = NODE_EXIT, .span = span, .scope_depth = depth});
}

// One node ends any number of scopes, unless a destructor runs in between.
void builder_exit_scopes(Builder *builder, const Scope *kept, Span span) {
    const Scope *scope = builder->graph->has_destructors ? builder->scope : kept;
    for (; scope != kept; scope = scope->outer) {
        if (scope->destructible.count > 0)
            emit_exit(builder, scope->depth + 1, span);
        FOR_EACH_REVERSED (variable, scope->destructible)
            builder_emit(builder, (Node){.kind = NODE_DROP, .span = span, .path = variable->path});
    }
    emit_exit(builder, depth_inside(kept), span);
}

void builder_close_scopes(Builder *builder, Scope *kept, Span span) {
    bool has_locals = false;
    for (Scope *scope = builder->scope; scope != kept; scope = scope->outer) {
        scope->last = builder->graph->nodes.count - 1;
        has_locals |= scope->has_locals;
    }
    if (has_locals)
        builder_exit_scopes(builder, kept, (Span){span.end ? span.end - 1 : 0, span.end});
    builder->scope = kept;
}

static Variable *new_variable(Builder *builder, Local *local, Shape shape) {
    Variable *variable = MAKE(builder->arena, Variable, .local = local, .shape = shape,
                              .declared_at = builder->graph->nodes.count - 1);
    PUSH(builder->arena, builder->graph->variables, variable);
    return variable;
}

Variable *builder_declare(Builder *builder, Local *local, Scope *scope, Shape shape) {
    Variable *variable =
        new_variable(builder, local, shape ? shape : shape_fresh(builder->typing, local->type));
    map_put(builder->arena, &builder->variables, local, variable);
    variable->path = path_root(builder->graph, variable);
    variable->is_mutable = local->is_mutable || !local->name;
    variable->scope = scope;
    if (local->mode == MODE_SPEC)
        return variable;
    scope->has_locals = true;
    dropping_used_regions(builder->typing, variable->shape, &variable->drop_regions);
    if (variable->drop_regions.count > 0) {
        PUSH(builder->arena, scope->destructible, variable);
        builder->graph->has_destructors = true;
    }
    return variable;
}

Variable *builder_variable(Builder *builder, Local *local) {
    Variable *variable = map_get(&builder->variables, local);
    return variable ? variable : builder_declare(builder, local, builder->scope, NULL);
}

// ---- Values and accesses -----------------------------------------------------------------------

Value builder_new_value(Builder *builder, Shape shape) {
    if (!builder->current)
        return (Value){0};
    return (Value){shape, shape && shape->has_regions ? new_variable(builder, NULL, shape) : NULL};
}

Variables builder_holders(Builder *builder, Values values) {
    Variables holders = {0};
    FOR_EACH (value, values) {
        if (value.holder)
            PUSH(builder->arena, holders, value.holder);
    }
    return holders;
}

Value builder_compute(Builder *builder, Node node, Values inputs, Shape shape) {
    Value result = builder_new_value(builder, shape);
    node.consumes = builder_holders(builder, inputs);
    node.produces = result.holder;
    if (node.kind != NODE_PASS || node.consumes.count > 0 || node.produces)
        builder_emit(builder, node);
    return result;
}

void builder_yield(Builder *builder, Value value, Value result, Span span) {
    if (!result.holder || !builder->current)
        return;
    shape_relate(builder->typing, value.shape, result.shape, COVARIANT, span);
    builder_emit(builder, (Node){.kind = NODE_PASS,
                                 .span = span,
                                 .consumes = builder_holders(builder, LIST(Values, value)),
                                 .produces = result.holder});
}

void builder_store(Builder *builder, Node node, Value value) {
    if (value.holder && builder->current && !node.path->is_ghost) {
        shape_relate(builder->typing, value.shape, path_shape(builder->graph, node.path), COVARIANT,
                     node.span);
        PUSH(builder->arena, node.consumes, value.holder);
    }
    builder_emit(builder, node);
}

void builder_read_as_ghost(Builder *builder, Path *path, NodeKind kind, Span span) {
    if (path->variable->local->mode != MODE_SPEC)
        builder_emit(builder, (Node){.kind = kind, .span = span, .path = path});
}

// The running program does not make a move of ghost code, and so still drops the value.
static void check_ghost_move(Builder *builder, const Path *path, Span span) {
    if (!path_is_exec(builder->graph, path) ||
        !dropping_may_run_destructor(builder->typing, path->type))
        return;
    Diagnostic *error = diagnostic_error(builder->graph->diagnostics, KIND_OWNERSHIP, span,
                                         "ghost code cannot move %s, which may have a destructor",
                                         path_describe(builder->graph, path));
    diagnostic_note(error, "the running program would drop it while ghost code still holds it");
}

Value builder_read(Builder *builder, Path *path, Span span) {
    if (path->is_ghost) {
        builder_read_as_ghost(builder, path, NODE_GHOST_READ, span);
        return (Value){0};
    }
    bool is_copy = solve_is_copy(builder->typing->environment, path->type);
    path->variable->is_moved |= !is_copy;
    if (is_copy)
        traits_require_copy(builder->typing, path_shape(builder->graph, path), span);
    if (!is_copy && builder->is_ghost)
        check_ghost_move(builder, path, span);
    Node node = {.kind = is_copy ? NODE_COPY : NODE_MOVE, .span = span, .path = path};
    return builder_compute(builder, node, (Values){0}, path_shape(builder->graph, path));
}

// A borrow through references lasts no longer than they do. What lies behind a shared one stays
// valid whatever happens to the references before it.
static void limit_reborrow(Builder *builder, Path *path, RegionId region, Span span) {
    for (; path->parent; path = path->parent) {
        if (path->step != STEP_SHARED && path->step != STEP_MUTABLE)
            continue;
        FOR_EACH (outer, path_shape(builder->graph, path->parent)->regions)
            regions_require(builder->typing->regions, outer, region, span);
        if (path->step == STEP_SHARED)
            return;
    }
}

Value builder_borrow(Builder *builder, Path *path, bool is_mutable, Span span, Loan **loan) {
    if (!builder->current || (path->is_ghost && !is_mutable)) {
        builder_read_as_ghost(builder, path, NODE_GHOST_READ, span);
        return (Value){0};
    }
    Graph *graph = builder->graph;
    Loan *made = MAKE(builder->arena, Loan, .path = path, .is_mutable = is_mutable,
                      .region = regions_add(builder->typing->regions), .node = graph->nodes.count,
                      .activation = graph->nodes.count);
    if (loan)
        *loan = made;
    limit_reborrow(builder, path, made->region, span);
    if (!path_has_step(path, STEP_SHARED) && (is_mutable || !path->variable->is_promoted))
        PUSH(builder->arena, graph->loans, made);
    Type type = type_reference(builder->typing->program->types, path->type, is_mutable);
    Shape shape =
        shape_reference(builder->typing, type->erased, made->region, path_shape(graph, path));
    Node node = {.kind = NODE_BORROW, .span = span, .path = path, .loan = made};
    return builder_compute(builder, node, (Values){0}, shape);
}
