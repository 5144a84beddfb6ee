#include "frontend/types/items/objects.h"

static Type identity_of(Program *program, TraitRef bound) {
    return TYPE(program->types, .kind = TYPE_DYN, .def = bound.trait, .args = bound.args)->erased;
}

TraitRefs objects_traits(Program *program, Type object, Type self) {
    TraitRefs traits = {0};
    TraitRef principal = {.trait = object->def};
    PUSH(program->arena, principal.args, self);
    PUSH_ALL(program->arena, principal.args, object->args);
    PUSH(program->arena, traits, principal);
    Map seen = {0};
    map_add(program->arena, &seen, identity_of(program, principal));
    FOR_EACH (bound, traits) {
        Predicates predicates = def_predicates(program, bound.trait);
        FOR_EACH (predicate, predicates) {
            if (predicate.kind != PREDICATE_TRAIT)
                continue;
            Type written = type_tuple(program->types, predicate.bound.args)->erased;
            Types args = type_substitute(program->types, written, bound.args)->args;
            TraitRef implied = {predicate.bound.trait, .args = args};
            if (args.items[0] == self &&
                map_add(program->arena, &seen, identity_of(program, implied)))
                PUSH(program->arena, traits, implied);
        }
    }
    return traits;
}
