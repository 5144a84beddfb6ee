// `let` and `match`. A pattern first inspects its place, and binds only once the whole of it, and
// its guard, has matched.
#include "modecheck/ownership/lower.h"

static bool is_plain_binding(const Pattern *pattern) {
    return pattern->kind == PATTERN_BINDING && pattern->binding == BIND_VALUE && !pattern->inner;
}

static Path *part_path(Builder *builder, const Pattern *pattern, Path *path, uint32_t index) {
    return path_field(builder->graph, path, pattern->variant, index,
                      pattern->parts.items[index]->type);
}

static Path *inner_path(Builder *builder, const Pattern *pattern, Path *path) {
    return pattern->kind == PATTERN_BINDING
               ? path
               : path_deref(builder->graph, path, pattern->inner->type);
}

// Adds the places whose discriminant or value decides whether the pattern matches.
static void add_tested(Builder *builder, const Pattern *pattern, Path *path, Paths *tested) {
    bool is_test = pattern->kind == PATTERN_CONSTANT || pattern->kind == PATTERN_RANGE ||
                   (pattern->kind == PATTERN_CONSTRUCTOR && pattern->variant &&
                    pattern->variant->parent->members.count > 1);
    if (is_test && !CONTAINS(*tested, path))
        PUSH(builder->arena, *tested, path);
    if (pattern->inner)
        add_tested(builder, pattern->inner, inner_path(builder, pattern, path), tested);
    FOR_EACH (part, pattern->parts) {
        bool is_alternative = pattern->kind == PATTERN_OR;
        add_tested(builder, part,
                   is_alternative ? path : part_path(builder, pattern, path, INDEX_OF(part)),
                   tested);
    }
}

// Ghost code may look at an exec variable that has been moved.
static void inspect(Builder *builder, Path *path, Mode code, Span span) {
    if (path->is_ghost || (code != MODE_EXEC && path->variable->local->mode == MODE_EXEC))
        builder_read_as_ghost(builder, path, NODE_GHOST_READ, span);
    else
        builder_emit(builder, (Node){.kind = NODE_INSPECT, .span = span, .path = path});
}

static void lower_tests(Builder *builder, const Pattern *pattern, Path *path, Mode code,
                        Span span) {
    Paths tested = {0};
    add_tested(builder, pattern, path, &tested);
    FOR_EACH (part, tested)
        inspect(builder, part, code, span);
}

// A guard sees each binding in its place, without moving it or borrowing it mutably.
static Value preview(Builder *builder, const Pattern *pattern, Path *path) {
    if (pattern->binding != BIND_VALUE)
        return builder_borrow(builder, path, false, pattern->span, NULL);
    Node node = {.kind = NODE_COPY, .span = pattern->span, .path = path};
    return builder_compute(builder, node, (Values){0}, path_shape(builder->graph, path));
}

// To take what a `Tracked` holds is to take all of it.
static Value take(Builder *builder, Path *path, bool is_unwrapped, Span span) {
    if (!is_unwrapped)
        return builder_read(builder, path, span);
    Value value = builder_read(builder, path->parent, span);
    value.shape = value.shape ? value.shape->args.items[0] : NULL;
    return value;
}

static void bind_variable(Builder *builder, const Pattern *pattern, Path *path, NodeKind kind,
                          bool is_unwrapped) {
    Value value = {0};
    if (pattern->local->mode == MODE_SPEC && pattern->binding != BIND_MUTABLE)
        builder_read_as_ghost(builder, path, NODE_GHOST_READ, pattern->span);
    else if (kind == NODE_PREVIEW)
        value = preview(builder, pattern, path);
    else if (pattern->binding == BIND_VALUE)
        value = take(builder, path, is_unwrapped, pattern->span);
    else
        value =
            builder_borrow(builder, path, pattern->binding == BIND_MUTABLE, pattern->span, NULL);
    Variable *variable = builder_variable(builder, pattern->local);
    variable->is_mutable |= is_unwrapped;
    builder_store(builder, (Node){.kind = kind, .span = pattern->span, .path = variable->path},
                  value);
}

// `kind` is NODE_INITIALIZE or NODE_PREVIEW. In `x @ p`, `p` binds first.
static void bind(Builder *builder, const Pattern *pattern, Path *path, NodeKind kind) {
    if (pattern->kind == PATTERN_OR) {
        Block *fork = builder_leave(builder);
        Blocks ends = {0};
        FOR_EACH (alternative, pattern->parts) {
            builder_enter(builder, LIST(Blocks, fork));
            bind(builder, alternative, path, kind);
            PUSH(builder->arena, ends, builder_leave(builder));
        }
        builder_join(builder, fork, ends);
        return;
    }
    if (pattern->kind == PATTERN_UNWRAP && is_plain_binding(pattern->inner))
        bind_variable(builder, pattern->inner, inner_path(builder, pattern, path), kind, true);
    else if (pattern->inner)
        bind(builder, pattern->inner, inner_path(builder, pattern, path), kind);
    FOR_EACH (part, pattern->parts)
        bind(builder, part, part_path(builder, pattern, path, INDEX_OF(part)), kind);
    if (pattern->kind == PATTERN_BINDING)
        bind_variable(builder, pattern, path, kind, false);
}

// Verus lets a proof block change any ghost variable that exec code declares.
static Variables declare_bindings(Builder *builder, const Pattern *pattern, Mode code,
                                  Shape annotation) {
    Locals locals = {0};
    pattern_bindings(builder->arena, pattern, &locals);
    Variables variables = {0};
    FOR_EACH (local, locals) {
        Variable *variable = builder_declare(builder, local, builder_open_scope(builder),
                                             is_plain_binding(pattern) ? annotation : NULL);
        variable->is_mutable |= code == MODE_EXEC && local->mode != MODE_EXEC;
        PUSH(builder->arena, variables, variable);
    }
    return variables;
}

// ---- let ---------------------------------------------------------------------------------------

static void lower_initializer(Builder *builder, Stmt *stmt, Mode code, Shape annotation) {
    Place *place = stmt->initializer;
    if (is_plain_binding(stmt->pattern) && place->kind == PLACE_TEMPORARY &&
        stmt->pattern->local->mode != MODE_SPEC) {
        Value value = lower_expr(builder, place->value);
        Path *path = builder_variable(builder, stmt->pattern->local)->path;
        builder_store(builder, (Node){.kind = NODE_INITIALIZE, .span = place->span, .path = path},
                      value);
        return;
    }
    Path *path = lower_place(builder, place);
    if (builder->current && !path->is_ghost && !is_plain_binding(stmt->pattern))
        shape_relate(builder->typing, path_shape(builder->graph, path), annotation, COVARIANT,
                     place->span);
    lower_tests(builder, stmt->pattern, path, code, place->span);
    if (stmt->otherwise) {
        Block *fork = builder_leave(builder);
        builder_enter(builder, LIST(Blocks, fork));
        lower_scoped(builder, stmt->otherwise);
        builder_depart(builder);
        builder_enter(builder, LIST(Blocks, fork));
    }
    Pattern pattern = *stmt->pattern;
    if (is_plain_binding(&pattern))
        pattern.span = place->span;
    bind(builder, &pattern, path, NODE_INITIALIZE);
}

// Opens scopes that last to the end of the block.
void lower_let(Builder *builder, Stmt *stmt, Mode code) {
    Scope *temporaries = builder->temporaries;
    Scope *extended = builder->extended_temporaries;
    builder->extended_temporaries = builder_open_scope(builder);
    Substitution own = *builder->typing->own;
    own.bound = (Map){0};
    own.is_in_body = true;
    Shape annotation = stmt->annotation
                           ? shape_instantiate(builder->typing, &own, stmt->annotation, stmt->span)
                           : NULL;
    if (annotation && annotation->type != stmt->pattern->type)
        annotation = NULL;
    Variables variables = declare_bindings(builder, stmt->pattern, code, annotation);
    if (stmt->initializer) {
        Scope *kept = builder->scope;
        builder->temporaries = builder_open_scope(builder);
        bool was_ghost = builder->is_ghost;
        builder->is_ghost |= stmt->mode != MODE_EXEC;
        lower_initializer(builder, stmt, stmt->mode == MODE_EXEC ? code : stmt->mode, annotation);
        builder->is_ghost = was_ghost;
        builder_close_scopes(builder, kept, stmt->span);
    } else {
        FOR_EACH (variable, variables) {
            variable->is_deferred = true;
            variable->is_mutable |= variable->path->is_ghost;
            builder_emit(builder, (Node){.kind = NODE_DECLARE,
                                         .span = variable->local->span,
                                         .path = variable->path});
        }
    }
    builder->temporaries = temporaries;
    builder->extended_temporaries = extended;
}

// ---- match -------------------------------------------------------------------------------------

static void keep_scrutinee(Builder *builder, NodeId first, Paths frozen, Span scrutinee) {
    FOR_EACH (path, frozen) {
        const Node *write = lower_find_mutation(builder, first, path);
        if (!write)
            continue;
        Diagnostic *error = diagnostic_coded(
            builder->graph->diagnostics, KIND_OWNERSHIP, "E0510", write->span,
            "cannot %s %s in match guard", write->kind == NODE_ASSIGN ? "assign" : "mutably borrow",
            path_describe(builder->graph, write->path));
        diagnostic_label(error, scrutinee, "value is immutable in match guard");
        return;
    }
}

static void keep_binding(Builder *builder, NodeId first, const Variable *binding) {
    FOR_EACH (id, binding->events) {
        const Node *node = graph_node(builder->graph, id);
        if (id < first || (node->kind != NODE_MOVE && !node_mutates(node)))
            continue;
        const char *place = path_describe(builder->graph, node->path);
        Diagnostics *diagnostics = builder->typing->program->diagnostics;
        if (node->kind == NODE_MOVE)
            diagnostic_coded(diagnostics, KIND_OWNERSHIP, "E0507", node->span,
                             "cannot move out of %s in pattern guard", place);
        else if (node->kind == NODE_ASSIGN)
            diagnostic_coded(diagnostics, KIND_OWNERSHIP, "E0594", node->span,
                             "cannot assign to %s, as it is immutable for the pattern guard",
                             place);
        else
            diagnostic_coded(
                diagnostics, KIND_OWNERSHIP, "E0596", node->span,
                "cannot borrow %s as mutable, as it is immutable for the pattern guard", place);
        return;
    }
}

static bool has_alternatives(const Pattern *pattern) {
    FOR_EACH (part, pattern->parts) {
        if (has_alternatives(part))
            return true;
    }
    return pattern->kind == PATTERN_OR || (pattern->inner && has_alternatives(pattern->inner));
}

// A guard that fails is tried again for each further alternative of its pattern.
static Block *lower_repeated_test(Builder *builder, Expr *guard) {
    builder_open_cycle(builder, builder_leave(builder));
    Block *head = builder->current;
    Block *rejected = lower_test(builder, guard);
    builder_connect(builder, rejected, head);
    builder_close_cycle(builder);
    builder_enter(builder, LIST(Blocks, builder_leave(builder)));
    return rejected;
}

// Returns the block that goes on where the guard is false.
static Block *lower_guard(Builder *builder, const Arm *arm, Path *scrutinee, Paths tested,
                          Variables bindings, Span span) {
    NodeId first_preview = builder->graph->nodes.count;
    bind(builder, arm->pattern, scrutinee, NODE_PREVIEW);
    NodeId first = builder->graph->nodes.count;
    Paths frozen = CLONE(builder->arena, tested);
    for (NodeId id = first_preview; id < first; id++) {
        const Node *node = graph_node(builder->graph, id);
        if (node->kind == NODE_COPY || node->kind == NODE_BORROW)
            PUSH(builder->arena, frozen, node->path);
    }
    Block *rejected = has_alternatives(arm->pattern) ? lower_repeated_test(builder, arm->guard)
                                                     : lower_test(builder, arm->guard);
    keep_scrutinee(builder, first, frozen, span);
    FOR_EACH (binding, bindings)
        keep_binding(builder, first, binding);
    return rejected;
}

// As in rustc, any arm may be passed over for the next, whatever its pattern.
Value lower_match(Builder *builder, Expr *expr) {
    Place *place = expr->match.scrutinee;
    Path *scrutinee = lower_place(builder, place);
    Value result = builder_new_value(builder, shape_fresh(builder->typing, expr->type));
    Paths tested = {0};
    FOR_EACH (arm, expr->match.arms)
        add_tested(builder, arm.pattern, scrutinee, &tested);
    if (expr->match.arms.count == 0)
        PUSH(builder->arena, tested, scrutinee);
    FOR_EACH (path, tested)
        inspect(builder, path, expr->mode, place->span);
    if (expr->match.arms.count == 0 && scrutinee->is_ghost)
        return result;

    Scope *outer = builder->scope;
    Blocks ends = {0};
    Block *start = builder_leave(builder);
    Block *fork = start;
    FOR_EACH (arm, expr->match.arms) {
        builder_enter(builder, LIST(Blocks, fork));
        Variables bindings = declare_bindings(builder, arm.pattern, expr->mode, NULL);
        Block *rejected =
            arm.guard ? lower_guard(builder, &arm, scrutinee, tested, bindings, place->span) : NULL;
        // The references that led to what was tested last to the end of the guard.
        if (arm.guard) {
            FOR_EACH (path, tested) {
                if (path_is_indirect(path))
                    inspect(builder, path, expr->mode, place->span);
            }
        }
        bind(builder, arm.pattern, scrutinee, NODE_INITIALIZE);
        builder_yield(builder, lower_scoped(builder, arm.body), result, arm.body->span);
        builder_close_scopes(builder, outer, arm.body->span);
        PUSH(builder->arena, ends, builder_leave(builder));
        if (rejected && INDEX_OF(arm) + 1 < expr->match.arms.count) {
            builder_enter(builder, LIST(Blocks, fork, rejected));
            lower_tests(builder, expr->match.arms.items[INDEX_OF(arm) + 1].pattern, scrutinee,
                        expr->mode, place->span);
            fork = builder_leave(builder);
        } else if (rejected) {
            builder->departures++; // no arm is left, so that guard cannot fail
        }
    }
    builder_join(builder, start, ends);
    return result;
}
