#include "vcgen/provers/compute.h"

#include "vcgen/provers/evaluate.h"

// Turns values back into expressions.
typedef struct {
    Program *program;
    Arena *arena;
    Span span;
    Map bound; // from the evaluator's bound variables to the expression's
} Writer;

static Expr *write_value(Writer *writer, Value value);

static Expr *new_expr(Writer *writer, ExprKind kind, Type type) {
    return MAKE(writer->arena, Expr, .kind = kind, .span = writer->span, .type = type,
                .mode = MODE_SPEC);
}

static Exprs write_all(Writer *writer, Values values, uint32_t first) {
    Exprs exprs = {0};
    for (uint32_t i = first; i < values.count; i++)
        PUSH(writer->arena, exprs, write_value(writer, values.items[i]));
    return exprs;
}

// ---- Places ------------------------------------------------------------------------------------

static Place *new_place(Writer *writer, PlaceKind kind, Type type, Place *base) {
    return MAKE(writer->arena, Place, .kind = kind, .span = writer->span, .type = type,
                .base = base);
}

static Place *temporary(Writer *writer, Expr *expr) {
    Place *place = new_place(writer, PLACE_TEMPORARY, expr->type, NULL);
    place->value = expr;
    place->local = MAKE(writer->arena, Local, .span = writer->span, .type = expr->type,
                        .has_stated_mode = true, .mode = MODE_SPEC);
    return place;
}

static Place *write_place(Writer *writer, Value value);

// The place with the type that the program gives it, before references are looked through.
static Place *write_declared_place(Writer *writer, Value value) {
    if (value->kind == VALUE_VARIABLE || value->kind == VALUE_BOUND) {
        Local *local = value->kind == VALUE_BOUND ? map_get(&writer->bound, value) : value->local;
        Place *place = new_place(writer, PLACE_LOCAL, local->type, NULL);
        place->local = local;
        return place;
    }
    if (value->kind != VALUE_FIELD && value->kind != VALUE_DEREF && value->kind != VALUE_ELEMENT)
        return temporary(writer, write_value(writer, value));

    PlaceKind kind = value->kind == VALUE_FIELD   ? PLACE_FIELD
                     : value->kind == VALUE_DEREF ? PLACE_DEREF
                                                  : PLACE_INDEX;
    Place *place = new_place(writer, kind, value->type, write_place(writer, value->args.items[0]));
    place->variant = value->def;
    place->field = value->index;
    if (kind == PLACE_INDEX)
        place->value = write_value(writer, value->args.items[1]);
    return place;
}

static Place *write_place(Writer *writer, Value value) {
    Place *place = write_declared_place(writer, value);
    while (place->type != value_plain_type(place->type))
        place = new_place(writer, PLACE_DEREF, place->type->args.items[0], place);
    return place;
}

// ---- Expressions -------------------------------------------------------------------------------

static Expr *write_call(Writer *writer, Type type, Def *function, Types type_args, Exprs args) {
    Expr *call = new_expr(writer, EXPR_CALL, type);
    call->call.function = function;
    call->call.type_args = CLONE(writer->arena, type_args);
    call->call.args = CLONE(writer->arena, args);
    return call;
}

// As `seq![..]` writes it.
static Expr *write_sequence(Writer *writer, Value sequence) {
    Program *program = writer->program;
    Type type = sequence->type;
    Exprs elements = write_all(writer, sequence->args, 0);
    if (elements.count > 1) {
        Integer count = integer_of(writer->arena, elements.count);
        Types args = LIST(Types, type->args.items[0],
                          TYPE(program->types, .kind = TYPE_CONST, .value = count));
        Expr *array =
            new_expr(writer, EXPR_ARRAY, TYPE(program->types, .kind = TYPE_ARRAY, .args = args));
        array->elements = elements;
        return write_call(writer, type, program_lang(program, LANG_ARRAY_VIEW), args,
                          LIST(Exprs, array));
    }
    Expr *empty =
        write_call(writer, type, program_lang(program, LANG_SEQ_EMPTY), type->args, (Exprs){0});
    return elements.count == 0 ? empty
                               : write_call(writer, type, program_lang(program, LANG_SEQ_PUSH),
                                            type->args, LIST(Exprs, empty, elements.items[0]));
}

static Expr *write_construct(Writer *writer, Value value) {
    Expr *expr = new_expr(writer, EXPR_CONSTRUCT, value->type);
    expr->construct.variant = value->def;
    expr->construct.values = write_all(writer, value->args, 0);
    for (uint32_t field = 0; field < value->args.count; field++)
        PUSH(writer->arena, expr->construct.fields, field);
    return expr;
}

// Widens an integer again, where the evaluator dropped a cast that changes no value.
static Expr *write_as(Writer *writer, Value value, Type type) {
    Expr *expr = write_value(writer, value);
    if (expr->kind == EXPR_INTEGER || expr->type == type) {
        expr->type = type;
        return expr;
    }
    Expr *cast = new_expr(writer, EXPR_CAST, type);
    cast->operand = expr;
    return cast;
}

static Expr *write_operation(Writer *writer, Value value) {
    Expr *expr = new_expr(writer, value->args.count == 1 ? EXPR_UNARY : EXPR_BINARY, value->type);
    Operator op = expr->operation.op = value->op;
    bool is_shift = op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT;
    bool keeps_type = op == OP_BIT_NOT || op == OP_BIT_AND || op == OP_BIT_OR || op == OP_BIT_XOR;
    Value left = value->args.items[0];
    Value right = LAST(value->args);
    expr->operation.left =
        keeps_type || is_shift ? write_as(writer, left, value->type) : write_value(writer, left);
    if (expr->kind == EXPR_BINARY)
        expr->operation.right =
            keeps_type ? write_as(writer, right, value->type) : write_value(writer, right);
    return expr;
}

static Expr *write_quantifier(Writer *writer, Value value) {
    Expr *expr = new_expr(writer, value->expr->kind, value->type);
    expr->binder.selection = TRIGGERS_AUTO;
    for (uint32_t i = 0; i + 1 < value->args.count; i++) {
        Value variable = value->args.items[i];
        PUSH(writer->arena, expr->binder.variables,
             arena_copy(writer->arena, variable->local, sizeof(Local)));
        map_put(writer->arena, &writer->bound, variable, LAST(expr->binder.variables));
    }
    expr->binder.body = write_value(writer, LAST(value->args));
    return expr;
}

static Expr *write_value(Writer *writer, Value value) {
    Value *args = value->args.items;
    Expr expr = {.span = writer->span, .type = value->type, .mode = MODE_SPEC};
    switch (value->kind) {
    case VALUE_BOOL:
        expr.kind = EXPR_BOOL;
        expr.boolean = value->index;
        break;
    case VALUE_INTEGER:
        expr.kind = EXPR_INTEGER;
        expr.integer = integer_keep(writer->arena, value->integer);
        break;
    case VALUE_CONSTRUCT:
        return write_construct(writer, value);
    case VALUE_SEQUENCE:
        return write_sequence(writer, value);
    case VALUE_ARRAY:
        expr.kind = EXPR_ARRAY;
        expr.elements = write_all(writer, value->args, 0);
        break;
    case VALUE_VARIABLE:
    case VALUE_BOUND:
    case VALUE_FIELD:
    case VALUE_DEREF:
    case VALUE_ELEMENT:
        expr.kind = EXPR_READ;
        expr.place = write_place(writer, value);
        break;
    case VALUE_OLD:
        expr.kind = EXPR_OLD;
        expr.local = value->local;
        break;
    case VALUE_LITERAL:
        expr.kind = EXPR_STRING;
        expr.type = type_reference(writer->program->types, value->type, false);
        expr.string = value->name;
        break;
    case VALUE_PARAM:
        expr.kind = EXPR_PARAM;
        expr.param = value->type_args.items[0]->param;
        break;
    case VALUE_OPERATION:
        return write_operation(writer, value);
    case VALUE_CAST:
    case VALUE_UNSIZE:
        expr.kind = value->kind == VALUE_CAST ? EXPR_CAST : EXPR_UNSIZE;
        expr.operand = write_value(writer, args[0]);
        break;
    case VALUE_IF:
        expr.kind = EXPR_IF;
        expr.branch.condition = write_value(writer, args[0]);
        expr.branch.then = write_value(writer, args[1]);
        expr.branch.otherwise = write_value(writer, args[2]);
        break;
    case VALUE_IS_VARIANT:
        expr.kind = EXPR_IS_VARIANT;
        expr.test.operand = write_value(writer, args[0]);
        expr.test.variant = value->def;
        break;
    case VALUE_CALL:
        return write_call(writer, value->type, value->def, value->type_args,
                          write_all(writer, value->args, 0));
    case VALUE_APPLY:
        expr.kind = EXPR_APPLY;
        expr.apply.callee = write_value(writer, args[0]);
        expr.apply.args = write_all(writer, value->args, 1);
        break;
    case VALUE_FORALL:
    case VALUE_EXISTS:
        return write_quantifier(writer, value);
    case VALUE_CLOSURE:
    case VALUE_OPAQUE:
    case VALUE_NEVER:
        UNREACHABLE();
    }
    return arena_copy(writer->arena, &expr, sizeof expr);
}

// ---- The verdict -------------------------------------------------------------------------------

// Where what is left cannot be written down, the solver gets the claim as it was.
static Expr *conclude(Evaluator *evaluator, ProverKind prover, Expr *claim, Value value) {
    Program *program = evaluator->program;
    if (evaluator->stop) {
        evaluate_report_stop(evaluator, claim->span);
        return NULL;
    }
    if (value_is_bool(value, false)) {
        diagnostic_label(diagnostic_error(program->diagnostics, KIND_VERIFICATION, claim->span,
                                          "assertion failed"),
                         claim->span, "expression simplifies to false");
        return NULL;
    }
    if (prover == PROVER_KIND_COMPUTE_ONLY && !value_is_bool(value, true)) {
        diagnostic_help(
            diagnostic_error(program->diagnostics, KIND_VERIFICATION, claim->span,
                             "assert_by_compute_only failed to simplify down to true"),
            "variables from outside the assertion and hidden definitions are unknown to "
            "it; `by (compute)` hands what is left to the solver");
        return NULL;
    }
    if (value->flags & HOLDS_INEXPRESSIBLE || value->size == VALUE_SIZE_LIMIT)
        return claim;
    return write_value(&(Writer){.program = program, .arena = program->arena, .span = claim->span},
                       value);
}

static bool holds_at_word_size(const ProverSite *site, const Expr *claim, uint32_t word_bits) {
    Arena *arena = arena_new();
    bool holds = value_is_bool(evaluate_claim(evaluate_new(arena, site, word_bits), claim), true);
    arena_free(arena);
    return holds;
}

Expr *compute_simplify(const ProverSite *site, ProverKind prover, Expr *claim) {
    Arena *arena = arena_new();
    Evaluator *evaluator = evaluate_new(arena, site, site->program->word_bits);
    Value value = evaluate_claim(evaluator, claim);
    if (!evaluator->stop && value->kind != VALUE_BOOL && evaluator->table->word_size_matters &&
        !site->program->word_bits && holds_at_word_size(site, claim, 32) &&
        holds_at_word_size(site, claim, 64))
        value = evaluator->table->booleans[true];
    Expr *rest = conclude(evaluator, prover, claim, value);
    arena_free(arena);
    return rest;
}
