#include "vcgen/logic/scope.h"

#include "vcgen/logic/quantifiers.h"

Scope scope_new(Encoder *encoder, Def *owner, Types type_args) {
    Map *values = NEW(encoder->scratch, Map);
    return (Scope){encoder, owner, type_args, .values = values, .entry_values = values};
}

Scope scope_enter(const Scope *outer, Def *owner, Types type_args, Terms args) {
    Scope scope = *outer;
    scope.owner = owner;
    scope.returns = NULL;
    scope.type_args = type_args;
    scope.values = scope.entry_values = NEW(outer->encoder->scratch, Map);
    const Contract *contract = def_contract(outer->encoder->program, owner);
    FOR_EACH (param, contract->params)
        scope_bind(&scope, param, args.items[INDEX_OF(param)]);
    return scope;
}

Type scope_type(const Scope *scope, Type type) {
    if (!(type->flags & (HAS_PARAM | HAS_PROJECTION | HAS_OPAQUE)))
        return type->erased;
    return solve_instantiate(scope->encoder->environment, type, scope->type_args);
}

Types scope_types(const Scope *scope, Types types) {
    Types instantiated = CLONE(scope->encoder->scratch, types);
    FOR_EACH (type, types)
        instantiated.items[INDEX_OF(type)] = scope_type(scope, type);
    return instantiated;
}

void scope_bind(Scope *scope, const Local *local, Term *value) {
    map_put(scope->encoder->scratch, scope->values, local, value);
    if (scope->binder)
        map_add(scope->encoder->scratch, &scope->binder->inner_locals, local);
}

bool scope_is_original(const Scope *scope) {
    Program *program = scope->encoder->program;
    bool is_checked = !scope->owner->in_library || scope->owner == scope->encoder->item;
    return is_checked && !scope->is_derived &&
           types_equal(scope->type_args, def_generics(program, scope->owner)->identity);
}

const char *scope_local_name(const Local *local) {
    return local->name ? local->name->text : "value";
}
