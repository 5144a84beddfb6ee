// Calls, for the evaluator: of definitions, of closures, and of what it knows by name.
#include "vcgen/provers/evaluate.h"
#include "vcgen/provers/simplify.h"

enum { LONGEST_NEW_SEQUENCE = 1 << 20, WIDEST_BOUND = 1 << 16 };

// The result of a call by a rule of the evaluator's own, or NULL.
typedef Value Primitive(Evaluator *evaluator, Value call);

// ---- Sequences ---------------------------------------------------------------------------------

static Value sequence_of(Evaluator *evaluator, Value call, Values elements) {
    evaluator->table->work += elements.capacity;
    return VALUE(evaluator->table, .kind = VALUE_SEQUENCE, .type = call->type, .args = elements);
}

static Value known_sequence(Value call, uint32_t position) {
    Value argument = call->args.items[position];
    return argument->kind == VALUE_SEQUENCE ? argument : NULL;
}

// Whether the second argument is an index into the first.
static bool known_index(Value call, uint32_t *index) {
    Value sequence = known_sequence(call, 0);
    return sequence && simplify_index(call->args.items[1], UINT32_MAX, index) &&
           *index < sequence->args.count;
}

static Value sequence_empty(Evaluator *evaluator, Value call) {
    return sequence_of(evaluator, call, (Values){0});
}

static Value sequence_new(Evaluator *evaluator, Value call) {
    Value function = call->args.items[1];
    uint32_t length;
    if (!simplify_index(call->args.items[0], LONGEST_NEW_SEQUENCE, &length) ||
        function->type->kind != TYPE_SPEC_FN)
        return NULL;
    Values elements = {0};
    while (elements.count < length && !evaluator->stop)
        PUSH(evaluator->arena, elements,
             evaluate_closure_call(
                 evaluator, LAST(function->type->args), function,
                 LIST(Values, value_small_integer(evaluator->table, elements.count))));
    return sequence_of(evaluator, call, elements);
}

static Value sequence_length(Evaluator *evaluator, Value call) {
    Value sequence = known_sequence(call, 0);
    return sequence ? value_small_integer(evaluator->table, sequence->args.count) : NULL;
}

static Value sequence_index(Evaluator *evaluator, Value call) {
    (void)evaluator;
    uint32_t index;
    return known_index(call, &index) ? call->args.items[0]->args.items[index] : NULL;
}

static Value sequence_push(Evaluator *evaluator, Value call) {
    Value sequence = known_sequence(call, 0);
    return sequence ? value_push(evaluator->table, sequence, call->args.items[1]) : NULL;
}

static Value sequence_update(Evaluator *evaluator, Value call) {
    uint32_t index;
    if (!known_index(call, &index))
        return NULL;
    Values elements = CLONE(evaluator->arena, call->args.items[0]->args);
    elements.items[index] = call->args.items[2];
    return sequence_of(evaluator, call, elements);
}

static Value sequence_subrange(Evaluator *evaluator, Value call) {
    Value sequence = known_sequence(call, 0);
    uint32_t start;
    uint32_t end;
    if (!sequence || !simplify_index(call->args.items[2], sequence->args.count, &end) ||
        !simplify_index(call->args.items[1], end, &start))
        return NULL;
    return value_subsequence(evaluator->table, sequence, start, end);
}

static Value sequence_add(Evaluator *evaluator, Value call) {
    Value left = known_sequence(call, 0);
    Value right = known_sequence(call, 1);
    if (!left || !right ||
        !value_table_spend(evaluator->table, (uint64_t)left->args.count + right->args.count))
        return NULL;
    Values elements = CLONE(evaluator->arena, left->args);
    PUSH_ALL(evaluator->arena, elements, right->args);
    return sequence_of(evaluator, call, elements);
}

static Value array_view(Evaluator *evaluator, Value call) {
    Value array = call->args.items[0];
    if (array->kind == VALUE_UNSIZE)
        array = array->args.items[0];
    return array->kind == VALUE_ARRAY ? sequence_of(evaluator, call, array->args) : NULL;
}

// ---- Built-in functions ------------------------------------------------------------------------

static Value identity(Evaluator *evaluator, Value call) {
    (void)evaluator;
    Value argument = call->args.items[0];
    bool is_integer = call->type->kind == TYPE_INTEGER || call->type->kind == TYPE_CHAR;
    return argument->type == call->type || (is_integer && argument->type->kind == TYPE_INTEGER)
               ? argument
               : NULL;
}

static Value equality(Evaluator *evaluator, Value call) {
    Value left = call->args.items[0];
    Value right = call->args.items[1];
    TypeKind kind = left->type->kind;
    if (call->def->function.builtin == BUILTIN_EQUAL || kind == TYPE_BOOL || kind == TYPE_INTEGER)
        return simplify_operation(evaluator->table, OP_EQUAL, call->type, left, right);
    return simplify_compare(evaluator->table, left, right);
}

static Value word_bits(Evaluator *evaluator, Value call) {
    (void)call;
    int bits = simplify_width(evaluator->table, evaluator->program->types->integers[INTEGER_USIZE]);
    return bits == WORD_BITS ? NULL : value_small_integer(evaluator->table, bits);
}

static Value integer_bound(Evaluator *evaluator, Value call) {
    uint32_t bits;
    if (!simplify_index(call->args.items[0], WIDEST_BOUND, &bits))
        return NULL;
    if (bits == 0)
        return value_small_integer(evaluator->table, 0);
    Builtin builtin = call->def->function.builtin;
    Integer largest =
        integer_power_of_two(evaluator->arena, bits - (builtin != BUILTIN_UNSIGNED_MAX), -1);
    return value_integer(evaluator->table, builtin == BUILTIN_SIGNED_MIN
                                               ? integer_unary(evaluator->arena, mpz_com, largest)
                                               : largest);
}

static Primitive *find_primitive(Program *program, Def *function) {
    static Primitive *const builtins[] = {
        [BUILTIN_IDENTITY] = identity,        [BUILTIN_EQUAL] = equality,
        [BUILTIN_EXT_EQUAL] = equality,       [BUILTIN_EXT_EQUAL_DEEP] = equality,
        [BUILTIN_WORD_BITS] = word_bits,      [BUILTIN_UNSIGNED_MAX] = integer_bound,
        [BUILTIN_SIGNED_MIN] = integer_bound, [BUILTIN_SIGNED_MAX] = integer_bound,
    };
    static const struct {
        LangItem item;
        Primitive *primitive;
    } known[] = {
        {LANG_SEQ_EMPTY, sequence_empty},       {LANG_SEQ_NEW, sequence_new},
        {LANG_SEQ_LEN, sequence_length},        {LANG_SEQ_INDEX, sequence_index},
        {LANG_SEQ_PUSH, sequence_push},         {LANG_SEQ_UPDATE, sequence_update},
        {LANG_SEQ_SUBRANGE, sequence_subrange}, {LANG_SEQ_ADD, sequence_add},
        {LANG_ARRAY_VIEW, array_view},          {LANG_SLICE_VIEW, array_view},
    };
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (program_is_lang(program, function, known[i].item))
            return known[i].primitive;
    Builtin builtin = function->function.builtin;
    return builtin < COUNT_OF(builtins) ? builtins[builtin] : NULL;
}

// ---- Definitions -------------------------------------------------------------------------------

typedef struct {
    Primitive *primitive;
    const Body *body; // NULL where the definition may not be used
} Definition;

// Opacity is only a hint to the solver, so it hides nothing from the evaluator. A definition that
// rests on the function being verified is not yet known to be consistent.
static bool may_unfold(const ProverSite *site, Def *function) {
    return (function->function.mode == MODE_SPEC || function->function.is_dual) &&
           function->function.has_body && !function->function.is_uninterpreted &&
           function->function.builtin == BUILTIN_NONE &&
           def_is_visible(function->function.body_visibility, site->function->module) &&
           function != site->function && call_graph_may_use(site->graph, site->function, function);
}

static const Definition *definition_of(Evaluator *evaluator, Def *function) {
    Definition *definition = map_get(&evaluator->callees, function);
    if (definition)
        return definition;
    definition = MAKE(evaluator->arena, Definition,
                      .primitive = find_primitive(evaluator->program, function));
    if (!definition->primitive && may_unfold(evaluator->site, function))
        definition->body = def_body(evaluator->program, function);
    map_put(evaluator->arena, &evaluator->callees, function, definition);
    return definition;
}

static bool is_running(const Evaluator *evaluator, const Def *function) {
    for (const Frame *frame = evaluator->running->caller; frame; frame = frame->caller) {
        evaluator->table->work++;
        if (frame->function == function)
            return true;
    }
    return false;
}

// Under a condition that is not known, recursion goes on only while its measure is seen to fall.
static bool recursion_is_bounded(Evaluator *evaluator, const Scope *scope, Exprs decreases) {
    if (!evaluator->guards || !decreases.count || !is_running(evaluator, scope->frame->function))
        return true;
    FOR_EACH (expr, decreases) {
        Value measure = evaluate_body(evaluator, scope, expr);
        bool is_known = measure->kind == VALUE_INTEGER ? mpz_sgn(measure->integer) >= 0
                                                       : measure->kind < VALUE_CLOSURE;
        if (!is_known)
            return false;
    }
    return true;
}

static const Scope *enter(Evaluator *evaluator, Def *function, Types type_args) {
    const Frame *caller = evaluator->running;
    evaluator->running =
        MAKE(evaluator->arena, Frame, function, type_args, caller, caller->depth + 1);
    if (evaluator->running->depth > EVALUATE_DEEPEST_CALLS && !evaluator->stop)
        evaluator->stop = STOP_TOO_DEEP;
    evaluator->table->work += (sizeof(Frame) + sizeof(Scope)) / sizeof(Value);
    return MAKE(evaluator->arena, Scope, .frame = evaluator->running);
}

static void leave(Evaluator *evaluator) {
    evaluator->running = evaluator->running->caller;
}

// A definition says nothing where the `when` of its `decreases` does not hold.
static Value unfold(Evaluator *evaluator, Callee callee, const Body *body, Values args) {
    const Contract *contract = def_contract(evaluator->program, callee.function);
    const Scope *scope = enter(evaluator, callee.function, callee.type_args);
    FOR_EACH (param, contract->params)
        scope = evaluate_bind(evaluator, scope, param, args.items[INDEX_OF(param)]);

    bool applies = !contract->decreases_when ||
                   value_is_bool(evaluate_body(evaluator, scope, contract->decreases_when), true);
    Value result = applies && recursion_is_bounded(evaluator, scope, contract->decreases)
                       ? evaluate_body(evaluator, scope, body->value)
                       : NULL;
    leave(evaluator);
    return result;
}

static Value run(Evaluator *evaluator, Value call) {
    Primitive *primitive = definition_of(evaluator, call->def)->primitive;
    if (primitive)
        return primitive(evaluator, call);
    Callee callee = solve_callee(evaluator->environment, call->def, call->type_args);
    if (callee.is_abstract || (callee.impl && callee.impl->attributes.external))
        return NULL;
    const Definition *definition = definition_of(evaluator, callee.function);
    if (definition->primitive && callee.function->function.builtin == BUILTIN_IDENTITY)
        return identity(evaluator, call);
    Value result = map_get(&evaluator->results, call);
    if (result || !definition->body)
        return result;
    result = unfold(evaluator, callee, definition->body, call->args);
    if (result)
        map_put(evaluator->arena, &evaluator->results, call, result);
    return result;
}

Value evaluate_call(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Values args = evaluate_all(evaluator, scope, expr->call.args);
    if (evaluator->stop)
        return evaluator->table->never;
    Types type_args = CLONE(evaluator->arena, expr->call.type_args);
    FOR_EACH (type, type_args)
        type_args.items[INDEX_OF(type)] = evaluate_type(evaluator, scope, type);
    evaluator->table->work += args.count + type_args.count;

    Value call = VALUE(evaluator->table, .kind = VALUE_CALL, .def = expr->call.function,
                       .type = evaluate_type(evaluator, scope, expr->type), .type_args = type_args,
                       .args = args);
    Value result = run(evaluator, call);
    return result ? result : call;
}

// The body of a closure is evaluated in the scope where it was written.
Value evaluate_closure_call(Evaluator *evaluator, Type result, Value closure, Values args) {
    if (closure->kind != VALUE_CLOSURE) {
        Values parts = CLONE(evaluator->arena, LIST(Values, closure));
        PUSH_ALL(evaluator->arena, parts, args);
        return VALUE(evaluator->table, .kind = VALUE_APPLY, .type = result, .args = parts);
    }
    const Scope *scope = closure->scope;
    FOR_EACH (variable, closure->expr->binder.variables)
        scope = evaluate_bind(evaluator, scope, variable, args.items[INDEX_OF(variable)]);
    enter(evaluator, NULL, (Types){0});
    Value value = evaluate_body(evaluator, scope, closure->expr->binder.body);
    leave(evaluator);
    return value;
}
