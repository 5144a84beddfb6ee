// Places, operands and calls.
#include "modecheck/ownership/lower.h"

#include "modecheck/ownership/bounds.h"
#include "modecheck/ownership/dropping.h"
#include "modecheck/ownership/traits.h"

// ---- Places ------------------------------------------------------------------------------------

static bool is_constant(const Expr *expr);

static bool are_constant(Exprs exprs) {
    FOR_EACH (expr, exprs) {
        if (!is_constant(expr))
            return false;
    }
    return true;
}

static bool is_constant_place(const Place *place) {
    if (place->kind == PLACE_LOCAL || (place->value && !is_constant(place->value)))
        return false;
    return !place->base || is_constant_place(place->base);
}

// Rust promotes a borrowed constant to a static.
static bool is_constant(const Expr *expr) {
    ExprKind kind = expr->kind;
    if (kind == EXPR_UNARY || kind == EXPR_BINARY)
        return is_constant(expr->operation.left) &&
               (kind == EXPR_UNARY || is_constant(expr->operation.right));
    if (kind == EXPR_CAST || kind == EXPR_UNSIZE || kind == EXPR_REPEAT)
        return is_constant(expr->operand);
    if (kind == EXPR_CONSTRUCT)
        return !expr->construct.rest && are_constant(expr->construct.values);
    if (kind == EXPR_ARRAY)
        return are_constant(expr->elements);
    if (kind == EXPR_READ)
        return is_constant_place(expr->place);
    if (kind == EXPR_BORROW)
        return !expr->borrow.is_mutable && is_constant_place(expr->borrow.place);
    if (kind == EXPR_CALL)
        return expr->call.function->function.form != FUNCTION_FN;
    return kind == EXPR_BOOL || kind == EXPR_INTEGER || kind == EXPR_STRING || kind == EXPR_PARAM ||
           kind == EXPR_FUNCTION;
}

bool lower_makes_owned_value(Builder *builder, const Expr *expr) {
    if (expr->mode != MODE_PROOF)
        return expr->mode == MODE_EXEC;
    if (expr->kind == EXPR_CALL)
        return def_signature(builder->typing->program, expr->call.function)->result.mode !=
               MODE_SPEC;
    return expr->kind == EXPR_BORROW;
}

static bool reads_static(const Expr *expr) {
    return expr->kind == EXPR_CALL && expr->call.function->function.form == FUNCTION_STATIC &&
           expr->mode != MODE_SPEC;
}

// A tracked value is dropped with its temporary, even if only ghost code looks at it.
static Path *lower_temporary(Builder *builder, Place *place) {
    if (place->local->mode == MODE_SPEC && lower_makes_owned_value(builder, place->value))
        place->local->mode = place->value->mode;
    bool is_static = reads_static(place->value);
    Value value = is_static ? (Value){0} : lower_expr(builder, place->value);
    Scope *scope = place->is_extended ? builder->extended_temporaries : builder->temporaries;
    Variable *variable = builder_declare(builder, place->local, scope, NULL);
    variable->is_static = is_static;
    variable->is_mutable = !is_static;
    variable->is_promoted =
        builder->typing->function->function.form != FUNCTION_FN ||
        (is_constant(place->value) &&
         (is_static || !dropping_may_run_destructor(builder->typing, place->type)));
    builder_store(builder,
                  (Node){.kind = NODE_INITIALIZE, .span = place->span, .path = variable->path},
                  value);
    return variable->path;
}

const Node *lower_find_mutation(Builder *builder, NodeId first, const Path *path) {
    const Node *found = NULL;
    FOR_EACH_REVERSED (id, path->variable->events) {
        const Node *node = graph_node(builder->graph, id);
        if (id < first || !builder->current)
            break;
        if (node_mutates(node) && path_contains(node->path, path))
            found = node;
    }
    return found;
}

// In `x[i][j]`, the bounds of the slice `x` are checked before `j` is evaluated.
static void keep_checked_slices(Builder *builder, Path *base, NodeId first, Span span) {
    for (Path *path = base; path->parent; path = path->parent) {
        if (path->step != STEP_INDEX || path->parent->type->kind != TYPE_SLICE)
            continue;
        const Node *write = lower_find_mutation(builder, first, path->parent);
        if (!write)
            continue;
        Diagnostic *error = diagnostic_coded(builder->graph->diagnostics, KIND_OWNERSHIP, "E0510",
                                             write->span, "cannot assign %s in indexing expression",
                                             path_describe(builder->graph, write->path));
        diagnostic_label(error, span, "value is immutable in indexing expression");
        return;
    }
}

static Path *lower_index(Builder *builder, Place *place) {
    Path *base = lower_place(builder, place->base);
    NodeId first = builder->graph->nodes.count;
    lower_expr(builder, place->value);
    keep_checked_slices(builder, base, first, place->base->span);
    return path_index(builder->graph, base, place->type);
}

Path *lower_place(Builder *builder, Place *place) {
    switch (place->kind) {
    case PLACE_LOCAL:
        return builder_variable(builder, place->local)->path;
    case PLACE_TEMPORARY:
        return lower_temporary(builder, place);
    case PLACE_FIELD:
        return path_field(builder->graph, lower_place(builder, place->base), place->variant,
                          place->field, place->type);
    case PLACE_DEREF:
        return path_deref(builder->graph, lower_place(builder, place->base), place->type);
    case PLACE_INDEX:
        return lower_index(builder, place);
    }
    UNREACHABLE();
}

static void lower_assignment(Builder *builder, Expr *expr) {
    Value value = lower_expr(builder, expr->assign.value);
    Path *path = lower_place(builder, expr->assign.place);
    if (expr->assign.is_compound) {
        builder_read(builder, path, expr->span);
    } else if (!path->is_ghost) {
        RegionIds used = {0};
        dropping_used_regions(builder->typing, path_shape(builder->graph, path), &used);
        if (used.count > 0)
            builder_emit(builder, (Node){.kind = NODE_DROP, .span = expr->span, .path = path});
    }
    builder_store(builder,
                  (Node){.kind = NODE_ASSIGN, .span = expr->span, .path = path, .expr = expr},
                  value);
}

// ---- Operands ----------------------------------------------------------------------------------

static void activate(Builder *builder, Loan *loan) {
    Span span = graph_node(builder->graph, loan->node)->span;
    const Node *write = lower_find_mutation(builder, loan->node + 1, loan->path);
    if (write && write->kind == NODE_ASSIGN && write->path != loan->path &&
        path_is_indirect(loan->path)) {
        Diagnostic *error = diagnostic_coded(
            builder->typing->program->diagnostics, KIND_OWNERSHIP, "E0506", write->span,
            "cannot assign to %s while an earlier argument borrows through it",
            path_describe(builder->graph, write->path));
        diagnostic_label(error, span, "the borrow starts here, and takes effect at the call");
    }
    loan->activation = builder->graph->nodes.count;
    builder_emit(builder,
                 (Node){.kind = NODE_ACTIVATE, .span = span, .path = loan->path, .loan = loan});
}

// A two-phase borrow among them takes effect after the last.
static Values lower_operands(Builder *builder, Exprs operands) {
    Values values = {0};
    VECTOR(Loan *) reserved = {0};
    FOR_EACH (operand, operands) {
        if (operand->kind != EXPR_BORROW || !operand->borrow.is_two_phase ||
            !operand->borrow.is_mutable || operand->mode == MODE_SPEC) {
            PUSH(builder->arena, values, lower_expr(builder, operand));
            continue;
        }
        Loan *loan = NULL;
        Path *path = lower_place(builder, operand->borrow.place);
        PUSH(builder->arena, values, builder_borrow(builder, path, true, operand->span, &loan));
        if (loan) {
            loan->activation = UINT32_MAX;
            PUSH(builder->arena, reserved, loan);
        }
    }
    FOR_EACH (loan, reserved)
        activate(builder, loan);
    return values;
}

static Shapes shapes_of(Builder *builder, Values values) {
    Shapes shapes = {0};
    FOR_EACH (value, values)
        PUSH(builder->arena, shapes, value.shape);
    return shapes;
}

static bool is_uninhabited(Type type) {
    if (type->kind == TYPE_TUPLE) {
        FOR_EACH (element, type->args) {
            if (is_uninhabited(element))
                return true;
        }
    }
    return type->kind == TYPE_NEVER;
}

// A ghost value of an empty type is no proof that the code after it is dead.
static bool has_ghost_result(Builder *builder, const Expr *expr) {
    if (expr->kind != EXPR_CALL)
        return expr->mode == MODE_SPEC || (expr->kind == EXPR_CALL_VALUE && expr->apply.proof &&
                                           expr->apply.proof->result.mode == MODE_SPEC);
    Def *function = expr->call.function;
    return expr->mode == MODE_SPEC ||
           (!function->function.is_dual &&
            def_signature(builder->typing->program, function)->result.mode == MODE_SPEC);
}

static Value finish_call(Builder *builder, Expr *expr, Values inputs, Shape result) {
    bool is_ghost = has_ghost_result(builder, expr);
    Node node = {.kind = NODE_CALL, .span = expr->span, .expr = expr};
    Value value = builder_compute(builder, node, inputs, is_ghost ? NULL : result);
    if (!is_ghost && is_uninhabited(expr->type))
        builder_depart(builder);
    return value;
}

// The result of `shr_ref_struct_wrap` has the argument's target as a field, which its signature
// cannot say.
static void relate_wrapped(Builder *builder, Shape argument, Shape result, Span span) {
    Typing *typing = builder->typing;
    Shape whole = result->args.items[0];
    if (!argument || whole->type->kind != TYPE_DATATYPE)
        return;
    FOR_EACH (variant, whole->type->def->members) {
        Fields fields = def_fields(typing->program, variant);
        FOR_EACH (field, fields) {
            Shape part = path_field_shape(typing, whole, variant, field.index, span);
            if (field.mode != MODE_SPEC && part->type == argument->args.items[0]->type)
                shape_relate(typing, argument->args.items[0], part, COVARIANT, span);
        }
    }
}

static Value lower_call(Builder *builder, Expr *expr) {
    if (reads_static(expr) && !solve_is_copy(builder->typing->environment, expr->type))
        diagnostic_coded(builder->graph->diagnostics, KIND_OWNERSHIP, "E0507", expr->span,
                         "cannot move out of static item `%s`", expr->call.function->name->text);
    Values args = lower_operands(builder, expr->call.args);
    if (!builder->current)
        return (Value){0};
    Shape result = bounds_call(builder->typing, expr->call.function, expr->call.type_args,
                               shapes_of(builder, args), expr->span);
    if (program_is_lang(builder->typing->program, expr->call.function, LANG_SHARED_AS))
        relate_wrapped(builder, args.items[0].shape, result, expr->span);
    return finish_call(builder, expr, args, result);
}

static Value lower_call_of_value(Builder *builder, Expr *expr) {
    Exprs operands = {0};
    PUSH(builder->arena, operands, expr->apply.callee);
    PUSH_ALL(builder->arena, operands, expr->apply.args);
    Values values = lower_operands(builder, operands);
    Shapes shapes = shapes_of(builder, values);
    if (!builder->current || !shapes.items[0])
        return (Value){0};
    Shapes args = {shapes.items + 1, shapes.count - 1, 0};
    Shape result =
        bounds_call_value(builder->typing, shapes.items[0], args, expr->type, expr->span);
    return finish_call(builder, expr, values, result);
}

static void take_remaining_fields(Builder *builder, Expr *expr, Shape shape, Values *values) {
    Place *rest = expr->construct.rest;
    Paths fields = path_all_fields(builder->graph, lower_place(builder, rest));
    bool *is_given = NEW_ARRAY(builder->arena, bool, fields.count);
    FOR_EACH (field, expr->construct.fields)
        is_given[field] = true;
    FOR_EACH (field, fields) {
        if (is_given[field->field])
            continue;
        PUSH(builder->arena, *values, builder_read(builder, field, rest->span));
        shape_relate(
            builder->typing, LAST(*values).shape,
            path_field_shape(builder->typing, shape, field->variant, field->field, rest->span),
            COVARIANT, rest->span);
    }
}

static Value lower_construction(Builder *builder, Expr *expr) {
    Values values = lower_operands(builder, expr->construct.values);
    Shape shape = shape_fresh(builder->typing, expr->type);
    FOR_EACH (value, values) {
        if (!value.holder)
            continue;
        Span span = expr->construct.values.items[INDEX_OF(value)]->span;
        uint32_t field = expr->construct.fields.items[INDEX_OF(value)];
        shape_relate(builder->typing, value.shape,
                     path_field_shape(builder->typing, shape, expr->construct.variant, field, span),
                     COVARIANT, span);
    }
    if (expr->construct.variant && (shape->has_regions || expr->type->flags & HAS_PARAM)) {
        Substitution arguments = shape_arguments(builder->typing, shape);
        traits_require_predicates(builder->typing, expr->type->def, &arguments, expr->span);
    }
    if (expr->construct.rest)
        take_remaining_fields(builder, expr, shape, &values);
    return builder_compute(builder, (Node){.span = expr->span}, values, shape);
}

// An array, or a wrapper: a type whose first argument is that of each operand.
static Value lower_container(Builder *builder, Expr *expr, Exprs operands) {
    Values values = lower_operands(builder, operands);
    Shape shape = shape_fresh(builder->typing, expr->type);
    FOR_EACH (value, values)
        shape_relate(builder->typing, value.shape, shape->args.items[0], COVARIANT, expr->span);
    return builder_compute(builder, (Node){.span = expr->span}, values, shape);
}

static Value lower_conversion(Builder *builder, Expr *expr) {
    Value operand = lower_expr(builder, expr->operand);
    Value result = builder_new_value(builder, shape_fresh(builder->typing, expr->type));
    builder_yield(builder, operand, result, expr->span);
    return result;
}

// ---- Expressions -------------------------------------------------------------------------------

// Its proof may speak of values that do not exist, so nothing in it decides what is reachable.
static void lower_assert_by(Builder *builder, Expr *expr) {
    FOR_EACH (premise, expr->assert_by->premises)
        lower_ghost(builder, premise.condition);
    lower_ghost(builder, expr->assert_by->proof);
    lower_ghost(builder, expr->assert_by->claim.body);
}

static void lower_operation(Builder *builder, Expr *expr) {
    Operator op = expr->operation.op;
    if (op == OP_AND || op == OP_OR || op == OP_IMPLIES) {
        lower_lazy_operation(builder, expr);
        return;
    }
    lower_expr(builder, expr->operation.left);
    if (expr->kind == EXPR_BINARY)
        lower_expr(builder, expr->operation.right);
}

static Value lower_effects(Builder *builder, Expr *expr) {
    switch (expr->kind) {
    case EXPR_READ:
        return builder_read(builder, lower_place(builder, expr->place), expr->span);
    case EXPR_BORROW:
        return builder_borrow(builder, lower_place(builder, expr->borrow.place),
                              expr->borrow.is_mutable, expr->span, NULL);
    case EXPR_CAST:
    case EXPR_UNSIZE:
        return lower_conversion(builder, expr);
    case EXPR_WRAP:
    case EXPR_REPEAT:
        return lower_container(builder, expr, LIST(Exprs, expr->operand));
    case EXPR_ARRAY:
        return lower_container(builder, expr, expr->elements);
    case EXPR_CONSTRUCT:
        return lower_construction(builder, expr);
    case EXPR_CALL:
        return lower_call(builder, expr);
    case EXPR_CALL_VALUE:
        return lower_call_of_value(builder, expr);
    case EXPR_CLOSURE:
        return lower_closure(builder, expr);
    case EXPR_BLOCK:
        return lower_block(builder, expr);
    case EXPR_IF:
        return lower_if(builder, expr);
    case EXPR_MATCH:
        return lower_match(builder, expr);
    case EXPR_PROOF_BLOCK:
        return lower_expr(builder, expr->operand);
    case EXPR_ASSIGN:
        lower_assignment(builder, expr);
        break;
    case EXPR_UNARY:
    case EXPR_BINARY:
        lower_operation(builder, expr);
        break;
    case EXPR_CHAIN:
        lower_operands(builder, expr->chain.operands);
        break;
    case EXPR_NEVER_TO_ANY:
        lower_expr(builder, expr->operand);
        if (!has_ghost_result(builder, expr->operand))
            builder_depart(builder);
        break;
    case EXPR_IS_VARIANT:
        lower_expr(builder, expr->test.operand);
        break;
    case EXPR_APPLY:
        lower_expr(builder, expr->apply.callee);
        lower_operands(builder, expr->apply.args);
        break;
    case EXPR_FORALL:
    case EXPR_EXISTS:
    case EXPR_CHOOSE:
    case EXPR_SPEC_CLOSURE:
        lower_ghost(builder, expr->binder.body);
        break;
    case EXPR_TRIGGER:
        return lower_expr(builder, expr->trigger.operand);
    case EXPR_LOOP:
        lower_loop(builder, expr);
        break;
    case EXPR_BREAK:
    case EXPR_CONTINUE:
        lower_jump(builder, expr);
        break;
    case EXPR_RETURN:
        lower_return(builder, expr->operand ? lower_expr(builder, expr->operand) : (Value){0},
                     expr->span);
        break;
    case EXPR_ASSERT:
    case EXPR_ASSUME:
        lower_expr(builder, expr->clause.condition);
        break;
    case EXPR_ASSERT_BY:
        lower_assert_by(builder, expr);
        break;
    case EXPR_BOOL:
    case EXPR_INTEGER:
    case EXPR_STRING:
    case EXPR_PARAM:
    case EXPR_OLD:
    case EXPR_FUNCTION:
    case EXPR_REVEAL:
    case EXPR_REVEAL_STRING:
    case EXPR_BROADCAST_USE:
        break;
    }
    return (Value){.shape = shape_fresh(builder->typing, expr->type)};
}

Value lower_expr(Builder *builder, Expr *expr) {
    if (expr->mode == MODE_SPEC) {
        lower_ghost(builder, expr);
        return (Value){0};
    }
    builder_anchor(builder, &expr->resolved_before);
    bool was_ghost = builder->is_ghost;
    builder->is_ghost = expr->mode != MODE_EXEC;
    Value value = lower_effects(builder, expr);
    builder->is_ghost = was_ghost;
    builder_anchor(builder, &expr->resolved_after);
    return value;
}

// ---- Functions ---------------------------------------------------------------------------------

void lower_return(Builder *builder, Value value, Span span) {
    if (!builder->current)
        return;
    shape_relate(builder->typing, value.shape, builder->frame->result, COVARIANT, span);
    for (Cycle *cycle = builder->cycle; cycle; cycle = cycle->outer)
        cycle->has_return = true;
    builder_exit_scopes(builder, builder->frame->scope, span);
    Node node = {.kind = NODE_RETURN,
                 .span = span,
                 .consumes = builder_holders(builder, LIST(Values, value))};
    PUSH(builder->arena, builder->frame->returns, builder_emit(builder, node));
    builder_depart(builder);
}

static Span result_span(const Expr *body) {
    if (body->kind == EXPR_UNSIZE)
        return result_span(body->operand);
    if (body->kind != EXPR_BLOCK)
        return body->span;
    if (body->block.result)
        return result_span(body->block.result);
    return (Span){body->span.end ? body->span.end - 1 : 0, body->span.end};
}

void lower_frame(Builder *builder, Frame *frame, Locals params, Shapes shapes, Expr *body) {
    builder->frame = frame;
    builder->target = NULL;
    frame->scope = builder->scope;
    Scope *scope = builder_open_scope(builder);
    FOR_EACH (param, params) {
        Variable *variable = builder_declare(builder, param, scope, shapes.items[INDEX_OF(param)]);
        variable->is_parameter = true;
        builder_emit(builder,
                     (Node){.kind = NODE_INITIALIZE, .span = param->span, .path = variable->path});
    }
    builder->extended_temporaries = scope;
    builder->temporaries = builder_open_scope(builder);
    lower_return(builder, lower_expr(builder, body), result_span(body));
}

static Shape result_shape(Typing *typing, Parameter result) {
    if (result.mode == MODE_SPEC && typing->function->function.mode != MODE_SPEC)
        return NULL;
    return shape_instantiate(typing, typing->own, result.type, result.span);
}

Graph *lower_function(Typing *typing, Body *body, Diagnostics *diagnostics) {
    Arena *arena = typing->arena;
    Graph *graph = MAKE(arena, Graph, .arena = arena, .typing = typing, .diagnostics = diagnostics);
    Builder builder = {.graph = graph, .typing = typing, .arena = arena};
    const Signature *signature = def_signature(typing->program, typing->function);
    Shapes shapes = {0};
    FOR_EACH (param, signature->params)
        PUSH(arena, shapes, shape_instantiate(typing, typing->own, param.type, param.span));
    Frame frame = {.result = result_shape(typing, signature->result)};
    builder_enter_component(&builder);
    lower_frame(&builder, &frame, def_contract(typing->program, typing->function)->params, shapes,
                body->value);
    return graph;
}
