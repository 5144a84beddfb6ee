// Variables, unification and snapshots.
#include "frontend/types/solve/inference.h"

Inference *infer_new(Environment *environment) {
    Program *program = environment->program;
    Arena *arena = arena_new();
    return MAKE(arena, Inference, .environment = environment, .program = program, .arena = arena,
                .errors_at_start = program->diagnostics->error_count);
}

void infer_free(Inference *inference) {
    arena_free(inference->arena);
}

Arena *infer_arena(const Inference *inference) {
    return inference->arena;
}

// ---- Variables ---------------------------------------------------------------------------------

static Variable *variable_of(Inference *inference, Type type) {
    return &inference->variables.items[type->variable];
}

Type infer_variable(Inference *inference, VariableKind kind, Span origin) {
    if (inference->is_abandoned)
        return inference->program->types->error;
    PUSH(inference->arena, inference->variables, (Variable){.kind = kind, .origin = origin});
    return type_variable(inference->program->types, inference->variables.count - 1);
}

Types infer_fresh_args(Inference *inference, Def *item, Types known, Span origin) {
    const Generics *generics = def_generics(inference->program, item);
    uint32_t count = generics->params.count;
    Types args = {NEW_ARRAY(inference->arena, Type, count), count, count};
    FOR_EACH (param, generics->params) {
        VariableKind kind = param->const_type ? VARIABLE_CONST : VARIABLE_GENERAL;
        args.items[INDEX_OF(param)] = INDEX_OF(param) < known.count
                                          ? known.items[INDEX_OF(param)]->erased
                                          : infer_variable(inference, kind, origin);
    }
    return args;
}

Type infer_shallow(Inference *inference, Type type) {
    while (type->kind == TYPE_INFER && variable_of(inference, type)->value)
        type = variable_of(inference, type)->value;
    return type->erased;
}

// A walk over a type. Parts may be shared, so that a small type is huge as a tree; but few types
// are deep, so only what lies below a certain level is remembered.
typedef struct {
    Inference *inference;
    uint32_t level;
    Span origin; // of the latest variable on the way
    Map seen;
} Descent;

enum { SHALLOW_LEVELS = 8 };

static Type descend(Descent *descent, Type type) {
    if (type->kind == TYPE_INFER)
        descent->origin = variable_of(descent->inference, type)->origin;
    return infer_shallow(descent->inference, type);
}

// Reports a type that is too large, and makes every variable an error, which ends its growth.
static Type give_up(const Descent *descent) {
    Inference *inference = descent->inference;
    Type error = inference->program->types->error;
    if (inference->is_abandoned)
        return error;
    inference->is_abandoned = inference->has_reported = true;
    type_report_too_large(inference->program->diagnostics, descent->origin);
    for (uint32_t i = 0; i < inference->variables.count; i++)
        inference->variables.items[i].value = error;
    return error;
}

static Type resolve(Descent *descent, Type type) {
    Inference *inference = descent->inference;
    type = descend(descent, type);
    if (type->kind == TYPE_INFER || !(type->flags & HAS_INFER))
        return type;
    Type resolved = map_get(&descent->seen, type);
    if (resolved)
        return resolved;
    if (descent->level > TYPE_DEPTH_LIMIT)
        return give_up(descent);

    Type few[8];
    uint32_t count = type->args.count;
    Types args = {count <= COUNT_OF(few) ? few : NEW_ARRAY(inference->arena, Type, count), count,
                  0};
    descent->level++;
    FOR_EACH (arg, type->args)
        args.items[INDEX_OF(arg)] = resolve(descent, arg);
    descent->level--;
    resolved = types_equal(args, type->args)
                   ? type
                   : type_with_args(inference->program->types, type, args);
    if (type_is_too_large(resolved) && !inference->is_question)
        return give_up(descent);
    if (descent->level > SHALLOW_LEVELS)
        map_put(inference->arena, &descent->seen, type, resolved);
    return resolved;
}

Type infer_resolve(Inference *inference, Type type) {
    if (!(type->flags & HAS_INFER))
        return type->erased;
    return resolve(&(Descent){.inference = inference}, type);
}

// Calls `visit` on each undetermined variable, until it returns true.
typedef bool VariableVisitor(Inference *inference, Type variable, const void *context);

static bool find_variable(Descent *descent, Type type, VariableVisitor *visit,
                          const void *context) {
    type = descend(descent, type);
    if (descent->level > TYPE_DEPTH_LIMIT)
        type = give_up(descent);
    if (type->kind == TYPE_INFER)
        return visit(descent->inference, type, context);
    if (!(type->flags & HAS_INFER) || (descent->level > SHALLOW_LEVELS &&
                                       !map_add(descent->inference->arena, &descent->seen, type)))
        return false;
    descent->level++;
    FOR_EACH (arg, type->args)
        if (find_variable(descent, arg, visit, context))
            return true;
    descent->level--;
    return false;
}

Types infer_resolve_all(Inference *inference, Types types) {
    Types resolved = CLONE(inference->arena, types);
    FOR_EACH (type, types)
        resolved.items[INDEX_OF(type)] = infer_resolve(inference, type);
    return resolved;
}

bool infer_is_variable(Inference *inference, Type type, VariableKind kind) {
    type = infer_shallow(inference, type);
    return type->kind == TYPE_INFER && variable_of(inference, type)->kind == kind;
}

static bool add_waiter(Inference *inference, Type type, const void *model) {
    Variable *variable = variable_of(inference, type);
    Waiter *waiter = arena_copy(inference->arena, model, sizeof(Waiter));
    waiter->next = variable->waiters;
    variable->waiters = waiter;
    PUSH(inference->arena, inference->changes, (Change){CHANGE_AWAITED, type->variable});
    return false;
}

void infer_await(Inference *inference, Obligation *obligation, Type type) {
    find_variable(&(Descent){.inference = inference}, type, add_waiter,
                  &(Waiter){obligation, obligation->waits, NULL});
}

// ---- Unification -------------------------------------------------------------------------------

static void undo_changes(Inference *inference, uint32_t count) {
    while (inference->changes.count > count) {
        Change change = POP(inference->changes);
        Variable *variable = &inference->variables.items[change.variable];
        switch (change.kind) {
        case CHANGE_BOUND:
            variable->value = NULL;
            break;
        case CHANGE_RANKED:
            variable->rank--;
            break;
        case CHANGE_AWAITED:
            variable->waiters = variable->waiters->next;
            break;
        }
    }
}

static void bind(Inference *inference, Type variable, Type value) {
    variable_of(inference, variable)->value = value;
    PUSH(inference->arena, inference->changes, (Change){CHANGE_BOUND, variable->variable});
}

// The variable that says more stays, or else the one of higher rank, or else the older.
static void join_variables(Inference *inference, Type left, Type right) {
    Variable *first = variable_of(inference, left);
    Variable *second = variable_of(inference, right);
    bool left_stays = left->variable < right->variable;
    if (first->kind != second->kind)
        left_stays = first->kind != VARIABLE_GENERAL;
    else if (first->rank != second->rank)
        left_stays = first->rank > second->rank;

    Type root = left_stays ? left : right;
    bind(inference, left_stays ? right : left, root);
    if (first->rank == second->rank) {
        variable_of(inference, root)->rank++;
        PUSH(inference->arena, inference->changes, (Change){CHANGE_RANKED, root->variable});
    }
}

static bool is_same(Inference *inference, Type variable, const void *other) {
    (void)inference;
    return variable == other;
}

static bool occurs(Inference *inference, Type variable, Type type) {
    Descent descent = {inference, .origin = variable_of(inference, variable)->origin};
    return type->flags & HAS_INFER && find_variable(&descent, type, is_same, variable);
}

static bool unify_variable(Inference *inference, Type variable, Type type) {
    if (type->kind == TYPE_INFER) {
        join_variables(inference, variable, type);
        return true;
    }
    bool fits = variable_of(inference, variable)->kind == VARIABLE_INTEGER
                    ? type->kind == TYPE_INTEGER || type->kind == TYPE_ERROR
                    : !occurs(inference, variable, type);
    if (fits)
        bind(inference, variable, type);
    return fits;
}

static bool unify(Inference *inference, Type left, Type right, uint32_t level) {
    left = infer_shallow(inference, left);
    right = infer_shallow(inference, right);
    if (left == right)
        return true;
    if (left->kind == TYPE_INFER)
        return unify_variable(inference, left, right);
    if (right->kind == TYPE_INFER)
        return unify_variable(inference, right, left);
    if (left->kind == TYPE_ERROR || right->kind == TYPE_ERROR)
        return true;

    // Types are interned, so distinct ones with no arguments differ.
    if (left->kind != right->kind || left->args.count == 0 ||
        left->args.count != right->args.count || left->def != right->def ||
        left->closure != right->closure || left->is_mutable != right->is_mutable)
        return false;
    if (level > SHALLOW_LEVELS && infer_resolve(inference, left) == infer_resolve(inference, right))
        return true;
    FOR_EACH (arg, left->args)
        if (!unify(inference, arg, right->args.items[INDEX_OF(arg)], level + 1))
            return false;
    return true;
}

bool infer_unify_all(Inference *inference, Types left, Types right) {
    uint32_t changes = inference->changes.count;
    bool unified = left.count == right.count;
    for (uint32_t i = 0; unified && i < left.count; i++)
        unified = unify(inference, left.items[i], right.items[i], 0);
    if (!unified)
        undo_changes(inference, changes);
    return unified;
}

bool infer_unify(Inference *inference, Type left, Type right) {
    return infer_unify_all(inference, LIST(Types, left), LIST(Types, right));
}

bool infer_can_unify(Inference *inference, Type left, Type right) {
    uint32_t changes = inference->changes.count;
    bool unified = unify(inference, left, right, 0);
    undo_changes(inference, changes);
    return unified;
}

bool infer_may_match(Inference *inference, Type pattern, Type type) {
    type = infer_shallow(inference, type);
    if (pattern->kind == TYPE_PARAM || pattern->kind == TYPE_PROJECTION || type->kind == TYPE_ERROR)
        return true;
    if (type->kind == TYPE_INFER)
        return pattern->kind == TYPE_INTEGER ||
               variable_of(inference, type)->kind != VARIABLE_INTEGER;
    if (pattern->args.count == 0)
        return pattern->erased == type;
    if (pattern->kind != type->kind || pattern->def != type->def ||
        pattern->is_mutable != type->is_mutable || pattern->args.count != type->args.count)
        return false;
    FOR_EACH (arg, pattern->args)
        if (!infer_may_match(inference, arg, type->args.items[INDEX_OF(arg)]))
            return false;
    return true;
}

// ---- Snapshots ---------------------------------------------------------------------------------

Snapshot infer_snapshot(Inference *inference) {
    Snapshot snapshot = {
        .variables = inference->variables.count,
        .changes = inference->changes.count,
        .obligations = inference->obligations.count,
        .failures = inference->failures.count,
        .outer_floor = inference->floor,
        .outer_failure_floor = inference->failure_floor,
        .outer_changes_seen = inference->changes_seen,
    };
    inference->open_snapshots++;
    inference->floor = snapshot.obligations;
    inference->changes_seen = snapshot.changes;
    inference->failure_floor = snapshot.failures;
    return snapshot;
}

void infer_commit(Inference *inference, Snapshot snapshot) {
    inference->open_snapshots--;
    inference->floor = snapshot.outer_floor;
    inference->failure_floor = snapshot.outer_failure_floor;
    inference->changes_seen = snapshot.outer_changes_seen;
}

void infer_rollback(Inference *inference, Snapshot snapshot) {
    undo_changes(inference, snapshot.changes);
    inference->variables.count = snapshot.variables;
    inference->obligations.count = snapshot.obligations;
    inference->failures.count = snapshot.failures;
    infer_commit(inference, snapshot);
}

// ---- The end of inference ----------------------------------------------------------------------

void infer_default_integers(Inference *inference, Type fallback) {
    infer_progress(inference);
    FOR_EACH (variable, inference->variables)
        if (variable.kind == VARIABLE_INTEGER && !variable.value)
            bind(inference, type_variable(inference->program->types, INDEX_OF(variable)), fallback);
    infer_progress(inference);
}

static bool leave_undetermined(Inference *inference, Type variable, const void *context) {
    (void)context;
    report_undetermined(inference, variable);
    bind(inference, variable, inference->program->types->error);
    return false;
}

Type infer_final(Inference *inference, Type type) {
    type = infer_resolve(inference, type);
    if (!(type->flags & HAS_INFER))
        return type;
    find_variable(&(Descent){.inference = inference}, type, leave_undetermined, NULL);
    return infer_resolve(inference, type);
}
