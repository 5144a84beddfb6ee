#include "modecheck/modes/function_values.h"

#include "frontend/ir/walk.h"

// Only polymorphic recursion nests type arguments deeper than this.
enum { MAX_INSTANCE_DEPTH = 16 };

// A function at some type arguments, whose parameters are those of the environment.
typedef struct {
    Environment *environment;
    Def *function;
    Types args;
} Instance;

struct FunctionValues {
    Program *program;
    VECTOR(Instance) functions;
    VECTOR(const Closure *) closures[PART_COUNT]; // those of which that part is prophetic
    Map noted[PART_COUNT];                        // the closures and the functions' types
    Map harmless[PART_COUNT]; // the types of the instances of which that part is not prophetic
    bool has_new_closure;
    bool has_prophetic_contract;
};

typedef struct {
    Instance instance;
    FunctionPart part;
    const Span *contract; // the last one on the way here, or NULL
} Task;

// A search for a prophetic call, through definitions and the contracts that they read.
typedef struct {
    Walker walker;
    FunctionValues *values;
    Arena *arena;
    bool is_shallow; // it follows no calls
    VECTOR(Task) tasks;
    Map seen[PART_COUNT];
    Task current;
    const Span *found;
} Search;

FunctionValues *function_values_new(Program *program) {
    return MAKE(program->arena, FunctionValues, .program = program);
}

void function_values_add_function(FunctionValues *values, Environment *environment,
                                  Expr *function) {
    Arena *arena = values->program->arena;
    if (map_add(arena, &values->noted[PART_BODY], function->type))
        PUSH(arena, values->functions,
             (Instance){environment, function->call.function, function->call.type_args});
}

void function_values_add_closure(FunctionValues *values, const Closure *closure,
                                 FunctionPart part) {
    if (!map_add(values->program->arena, &values->noted[part], closure))
        return;
    PUSH(values->program->arena, values->closures[part], closure);
    values->has_new_closure = true;
}

// An impl may be less prophetic than its trait allows.
bool function_values_is_prophetic(Environment *environment, Def *function, Types type_args) {
    Builtin builtin = function->function.builtin;
    return builtin == BUILTIN_FUTURE || builtin == BUILTIN_FINAL ||
           builtin == BUILTIN_HAS_RESOLVED || builtin == BUILTIN_AFTER_BORROW ||
           (function->attributes.prophetic &&
            solve_callee(environment, function, type_args).function->attributes.prophetic);
}

// ---- What is left to look at -------------------------------------------------------------------

static Instance generic_instance(Program *program, Def *function) {
    return (Instance){solve_environment(program, function), function,
                      def_generics(program, function)->identity};
}

static Type type_of(Program *program, Instance instance) {
    return TYPE(program->types, .kind = TYPE_FUNCTION, .def = instance.function,
                .args = instance.args);
}

static void add_task(Search *search, Instance instance, FunctionPart part) {
    Program *program = search->values->program;
    if (type_of(program, instance)->depth > MAX_INSTANCE_DEPTH)
        instance = generic_instance(program, instance.function);
    Type type = type_of(program, instance);
    const Span *contract = part == PART_BODY ? search->current.contract : &instance.function->span;
    if (!instance.function->attributes.external &&
        !map_get(&search->values->harmless[part], type) &&
        map_add(search->arena, &search->seen[part], type))
        PUSH(search->arena, search->tasks, (Task){instance, part, contract});
}

// A trait's member stands for its impl's, or for that of any impl where none is known.
static void add_callees(Search *search, Instance called, FunctionPart part) {
    Program *program = search->values->program;
    Callee callee = solve_callee(called.environment, called.function, called.args);
    if (part != PART_BODY)
        add_task(search, called, part);
    add_task(search, (Instance){called.environment, callee.function, callee.type_args}, part);
    if (!callee.is_abstract)
        return;
    Def *trait = called.function->parent;
    Defs impls = program_trait_impls(program, trait, (Types){0});
    FOR_EACH (impl, impls) {
        Def *member = def_implementation(program, impl, called.function);
        add_task(search, generic_instance(program, member ? member : called.function), part);
    }
}

// ---- Which functions a type may be -------------------------------------------------------------

static bool is_unknown(Type type) {
    return type->kind == TYPE_PARAM || type->kind == TYPE_PROJECTION || type->kind == TYPE_OPAQUE;
}

static bool may_be_equal(Types left, Types right) {
    if (left.count != right.count)
        return false;
    FOR_EACH (one, left) {
        Type other = right.items[INDEX_OF(one)];
        if (!is_unknown(one) && !is_unknown(other) &&
            (one->kind != other->kind || one->def != other->def || one->integer != other->integer ||
             one->is_mutable != other->is_mutable || !may_be_equal(one->args, other->args)))
            return false;
    }
    return true;
}

static Types parameter_types(Search *search, Instance instance) {
    Types types = {0};
    const Signature *signature = def_signature(search->values->program, instance.function);
    FOR_EACH (param, signature->params)
        PUSH(search->arena, types,
             solve_instantiate(instance.environment, param.type, instance.args));
    return types;
}

static void read_any_contract(Search *search, Type args, FunctionPart part) {
    FOR_EACH (closure, search->values->closures[part])
        if (is_unknown(args) || may_be_equal(args->args, closure->param_types))
            search->found = &closure->span;
    FOR_EACH (instance, search->values->functions)
        if (is_unknown(args) || may_be_equal(args->args, parameter_types(search, instance)))
            add_callees(search, instance, part);
}

static void read_contract(Search *search, Instance builtin, FunctionPart part) {
    Type function = builtin.args.items[1];
    while (function->kind == TYPE_REFERENCE ||
           (function->kind == TYPE_DATATYPE && function->def->attributes.transparent))
        function = function->args.items[0];
    if (function->kind == TYPE_CLOSURE) {
        if (map_get(&search->values->noted[part], function->closure))
            search->found = &function->closure->span;
    } else if (function->kind != TYPE_FUNCTION) {
        read_any_contract(search, builtin.args.items[0], part);
    } else if (function->def->kind == DEF_FUNCTION) {
        add_callees(search, (Instance){builtin.environment, function->def, function->args}, part);
    }
}

// ---- The search --------------------------------------------------------------------------------

static void follow_call(Search *search, Instance called) {
    Builtin builtin = called.function->function.builtin;
    if (function_values_is_prophetic(called.environment, called.function, called.args))
        search->found = search->current.contract;
    else if (search->is_shallow)
        return;
    else if (builtin == BUILTIN_CALL_REQUIRES)
        read_contract(search, called, PART_REQUIRES);
    else if (builtin == BUILTIN_CALL_ENSURES)
        read_contract(search, called, PART_ENSURES);
    else
        add_callees(search, called, PART_BODY);
}

// A proof is no part of a definition's meaning.
static void find_calls(Walker *walker, Expr *expr) {
    Search *search = (Search *)walker;
    if (search->found || expr->kind == EXPR_PROOF_BLOCK)
        return;
    if (expr->kind == EXPR_CALL) {
        Instance caller = search->current.instance;
        Instance called = {caller.environment, .function = expr->call.function};
        FOR_EACH (arg, expr->call.type_args)
            PUSH(search->arena, called.args,
                 solve_instantiate(caller.environment, arg, caller.args));
        follow_call(search, called);
    }
    walk_expr_children(walker, expr);
}

static void walk_part(Search *search, Def *function, FunctionPart part) {
    const Contract *whole = def_contract(search->values->program, function);
    Contract wanted = {0};
    if (part == PART_REQUIRES) {
        wanted.requires = whole->requires;
    } else if (part == PART_ENSURES) {
        wanted.ensures = whole->ensures;
        wanted.default_ensures = whole->default_ensures;
    } else {
        wanted.decreases_when = whole->decreases_when;
        const Body *body = def_body(search->values->program, function);
        walk_expr(&search->walker, body ? body->value : NULL);
    }
    walk_contract(&search->walker, &wanted);
}

static Search start_search(FunctionValues *values) {
    return (Search){.walker.expr = find_calls, .values = values, .arena = arena_new()};
}

static const Span *finish_search(Search *search) {
    Program *program = search->values->program;
    for (uint32_t i = 0; i < search->tasks.count && !search->found; i++) {
        search->current = search->tasks.items[i];
        walk_part(search, search->current.instance.function, search->current.part);
    }
    if (!search->found && !search->is_shallow)
        FOR_EACH (task, search->tasks)
            map_add(program->arena, &search->values->harmless[task.part],
                    type_of(program, task.instance));
    arena_free(search->arena);
    return search->found;
}

const Span *function_values_read_by(FunctionValues *values, Environment *environment, Expr *call) {
    if (!values->has_prophetic_contract)
        return NULL;
    Search search = start_search(values);
    follow_call(&search, (Instance){environment, call->call.function, call->call.type_args});
    return finish_search(&search);
}

// The library's specifications may read the contract of any impl of its traits, such as `Clone`.
static bool implements_library_method(Program *program, Def *def) {
    if (def->kind != DEF_FUNCTION || def->function.mode != MODE_EXEC || def->function.is_generated)
        return false;
    const Def *declaration = def_declaration(program, def);
    return declaration && declaration->in_library;
}

// A contract that is prophetic only by reading another needs one that is so by itself.
static bool has_prophetic_function(FunctionValues *values) {
    Program *program = values->program;
    Search search = start_search(values);
    search.is_shallow = true;
    for (FunctionPart part = PART_REQUIRES; part <= PART_ENSURES; part++) {
        FOR_EACH (instance, values->functions)
            add_callees(&search, instance, part);
        FOR_EACH (def, program->defs)
            if (implements_library_method(program, def))
                add_task(&search, generic_instance(program, def), part);
    }
    return finish_search(&search) != NULL;
}

bool function_values_have_news(FunctionValues *values) {
    bool have_news = values->has_new_closure ||
                     (!values->has_prophetic_contract && has_prophetic_function(values));
    values->has_new_closure = false;
    values->has_prophetic_contract |= have_news;
    for (FunctionPart part = 0; part < PART_COUNT; part++)
        values->harmless[part] = (Map){0};
    return have_news;
}
