#include "frontend/types/items/objects.h"

TraitRefs objects_traits(Program *program, Type object, Type self) {
    TraitRefs traits = {0};
    TraitRef principal = {.trait = object->def};
    PUSH(program->arena, principal.args, self);
    PUSH_ALL(program->arena, principal.args, object->args);
    PUSH(program->arena, traits, principal);
    Map seen = {0};
    map_add(program->arena, &seen, object->def);
    FOR_EACH (bound, traits) {
        Predicates predicates = def_predicates(program, bound.trait);
        FOR_EACH (predicate, predicates) {
            if (predicate.kind != PREDICATE_TRAIT)
                continue;
            Type written = type_tuple(program->types, predicate.bound.args)->erased;
            Types args = type_substitute(program->types, written, bound.args)->args;
            if (args.items[0] == self && map_add(program->arena, &seen, predicate.bound.trait))
                PUSH(program->arena, traits, (TraitRef){predicate.bound.trait, .args = args});
        }
    }
    return traits;
}
