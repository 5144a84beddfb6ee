#include "vcgen/logic/functions.h"

#include "vcgen/logic/builtins.h"
#include "vcgen/logic/fuel.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/sorts.h"

// Polymorphic recursion gives a function infinitely many instances. One whose type arguments are
// nested deeper than this is left uninterpreted.
enum { DEEPEST_INSTANCE = 12 };

static Type instance_type(Encoder *encoder, Def *function, Types type_args) {
    return TYPE(encoder->program->types, .kind = TYPE_FUNCTION, .def = function, .args = type_args);
}

static Types param_types(Encoder *encoder, Type instance) {
    const Signature *signature = def_signature(encoder->program, instance->def);
    Types types = {0};
    FOR_EACH (param, signature->params)
        PUSH(encoder->scratch, types,
             solve_instantiate(encoder->environment, param.type, instance->args));
    return types;
}

static Type result_type(Encoder *encoder, Type instance) {
    const Signature *signature = def_signature(encoder->program, instance->def);
    return solve_instantiate(encoder->environment, signature->result.type, instance->args);
}

// ---- Definitions -------------------------------------------------------------------------------

// A function whose definition is no fact of any query may be taken to yield its type even for
// arguments that are not well formed. One that has a definition yields whatever that says.
static void explain_result(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *call = term_apply(terms, entity->symbol, args);
    Term *fact = sorts_well_formed(encoder, result_type(encoder, entity->key.type), call);
    if (entity->definition)
        fact = term_implies(
            terms, sorts_all_well_formed(encoder, param_types(encoder, entity->key.type), args),
            fact);
    entity_state_for_all(encoder, entity, args, LIST(Terms, call), fact, NULL);
}

// Binds the function's parameters to variables, which it returns.
static Terms open_definition(Encoder *encoder, const Entity *definition, Scope *scope) {
    Type instance = definition->key.type;
    *scope = scope_new(encoder, instance->def, instance->args);
    Terms variables = {0};
    const Contract *contract = def_contract(encoder->program, instance->def);
    FOR_EACH (param, contract->params) {
        Sort *sort = definition->symbol->domain.items[INDEX_OF(param)];
        PUSH(encoder->scratch, variables,
             encoder_variable(encoder, scope_local_name(param), sort, scope->level++));
        scope_bind(scope, param, LAST(variables));
    }
    return variables;
}

// States that `call` is the function's body, wherever `premise` and its `when` clause hold.
static void state_definition(Scope *scope, Entity *definition, Terms variables, Term *premise,
                             Term *call) {
    Encoder *encoder = scope->encoder;
    TermTable *terms = encoder->terms;
    const Body *body = def_body(encoder->program, scope->owner);
    if (!body)
        return;
    const Expr *when = def_contract(encoder->program, scope->owner)->decreases_when;
    if (when)
        premise = term_and(terms, premise, pure_expr(scope, when));
    Term *fact = term_implies(terms, premise, term_equal(terms, call, pure_body(scope, body)));
    entity_state_for_all(encoder, definition, variables, LIST(Terms, call), fact,
                         arena_format(encoder->arena, "the definition of %s",
                                      def_path(encoder->program, scope->owner)));
    if (definition->facts.count)
        LAST(definition->facts).span = scope->owner->span;
}

static Term *apply_fueled(Encoder *encoder, Symbol *fueled, Terms args, Term *fuel) {
    args = CLONE(encoder->scratch, args);
    PUSH(encoder->scratch, args, fuel);
    return term_apply(encoder->terms, fueled, args);
}

// Termination was proved for well-formed arguments, so the definition holds only of those.
static void define_fueled(Encoder *encoder, Entity *definition) {
    Scope scope;
    Terms args = open_definition(encoder, definition, &scope);
    scope.cycle = call_graph_cycle(encoder->calls, scope.owner);
    scope.fuel = encoder_variable(encoder, "fuel", fuel_none(encoder)->sort, scope.level++);
    Terms variables = CLONE(encoder->scratch, args);
    PUSH(encoder->scratch, variables, scope.fuel);

    Term *call = term_apply(encoder->terms, definition->symbol, variables);
    Term *exhausted = apply_fueled(encoder, definition->symbol, args, fuel_none(encoder));
    entity_state_for_all(encoder, definition, variables, LIST(Terms, call),
                         term_equal(encoder->terms, call, exhausted), "fuel changes no value");

    Term *premise =
        sorts_all_well_formed(encoder, param_types(encoder, definition->key.type), args);
    state_definition(
        &scope, definition, variables, premise,
        apply_fueled(encoder, definition->symbol, args, fuel_more(encoder, scope.fuel)));
}

static void add_definition(Encoder *encoder, Entity *entity, Explainer *define) {
    entity->definition = MAKE(encoder->arena, Entity, .key = entity->key, .symbol = entity->symbol,
                              .environment = entity->environment, .explain = define);
}

static Symbol *fueled_symbol(Encoder *encoder, const Entity *plain) {
    Entity *entity = ENTITY(encoder, ROLE_FUELED, plain->key.type);
    if (!entity->symbol) {
        Sorts domain = CLONE(encoder->scratch, plain->symbol->domain);
        PUSH(encoder->scratch, domain, fuel_none(encoder)->sort);
        entity_declare(encoder, entity,
                       arena_format(encoder->arena, "%s.fueled", plain->symbol->name), domain,
                       plain->symbol->range, explain_result);
        add_definition(encoder, entity, define_fueled);
    }
    return entity->symbol;
}

static void define(Encoder *encoder, Entity *definition) {
    TermTable *terms = encoder->terms;
    Scope scope;
    Terms args = open_definition(encoder, definition, &scope);
    Term *call = term_apply(terms, definition->symbol, args);
    if (call_graph_cycle(encoder->calls, scope.owner).count == 0) {
        state_definition(&scope, definition, args, term_true(terms), call);
        return;
    }
    Term *fueled = apply_fueled(encoder, fueled_symbol(encoder, definition), args,
                                fuel_of(encoder, scope.owner));
    entity_state_for_all(encoder, definition, args, LIST(Terms, call),
                         term_equal(terms, call, fueled), "a recursive function starts with fuel");
}

// ---- Calls -------------------------------------------------------------------------------------

Entity *functions_instance(Encoder *encoder, Def *function, Types type_args, Explainer *explain) {
    Type instance = instance_type(encoder, function, type_args);
    Entity *entity = ENTITY(encoder, ROLE_FUNCTION, instance);
    if (!entity->symbol) {
        entity->topic = instance;
        entity_declare(encoder, entity, encoder_name(encoder, function->name->text, type_args),
                       sorts_of_all(encoder, param_types(encoder, instance)),
                       sorts_of(encoder, result_type(encoder, instance)),
                       explain ? explain : explain_result);
    }
    return entity;
}

static bool has_definition(Callee callee) {
    const Def *function = callee.function;
    FOR_EACH (type, callee.type_args)
        if (type->depth > DEEPEST_INSTANCE)
            return false;
    return !callee.is_abstract && function->function.mode == MODE_SPEC &&
           function->function.has_body && !function->attributes.external_body;
}

// The library's constants are numbers, such as `u8::MAX`, and arithmetic on them stays linear.
static bool is_inlined(const Def *function) {
    return function->attributes.inline_spec ||
           (function->in_library && function->function.form == FUNCTION_CONST);
}

Term *functions_call(Scope *scope, Def *function, Types type_args, Terms args) {
    Encoder *encoder = scope->encoder;
    Callee callee = solve_callee(encoder->environment, function, type_args);
    if (callee.function->function.builtin)
        return builtins_call(scope, callee.function, callee.type_args, args);

    bool is_defined = has_definition(callee);
    if (is_defined && is_inlined(callee.function)) {
        const Body *body = def_body(encoder->program, callee.function);
        Scope inner = scope_enter(scope, callee.function, callee.type_args, args);
        if (body)
            return pure_body(&inner, body);
    }

    Entity *entity = functions_instance(encoder, callee.function, callee.type_args, NULL);
    if (function != callee.function)
        entity->alias = instance_type(encoder, function, type_args);
    if (is_defined && !entity->definition)
        add_definition(encoder, entity, define);
    if (is_defined && CONTAINS(scope->cycle, callee.function))
        return apply_fueled(encoder, fueled_symbol(encoder, entity), args, scope->fuel);
    return term_apply(encoder->terms, entity->symbol, args);
}

Term *functions_call_lang(Encoder *encoder, LangItem function, Types type_args, Terms args) {
    Def *def = program_lang(encoder->program, function);
    Scope scope = scope_new(encoder, def, type_args);
    return functions_call(&scope, def, type_args, args);
}

Term *functions_value(Encoder *encoder, Type type) {
    Entity *entity = ENTITY(encoder, ROLE_FUNCTION_VALUE, type);
    if (!entity->symbol)
        entity_declare(encoder, entity, type_to_string(encoder->arena, type), (Sorts){0},
                       sorts_of(encoder, type), NULL);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}

Term *functions_in_scope(Encoder *encoder, const Def *def) {
    Entity *entity = ENTITY(encoder, ROLE_IN_SCOPE, .detail = def);
    if (!entity->symbol)
        entity_declare(encoder, entity,
                       arena_format(encoder->arena, "%s.in_scope", def->name->text), (Sorts){0},
                       sort_bool(encoder->terms), NULL);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}
