#include "vcgen/logic/objects.h"

#include "frontend/types/items/objects.h"
#include "vcgen/logic/functions.h"
#include "vcgen/logic/sorts.h"

static bool is_spec_method(Encoder *encoder, Def *member, TraitRef on_object) {
    if (member->kind != DEF_FUNCTION || member->function.mode != MODE_SPEC ||
        def_generics(encoder->program, member)->params.count != on_object.args.count)
        return false;
    const Signature *signature = def_signature(encoder->program, member);
    return signature->has_self &&
           sorts_representative(signature->params.items[0].type)->kind == TYPE_PARAM &&
           solve_satisfies(encoder->environment, member, on_object.args);
}

static void state_agreement(Encoder *encoder, Entity *entity, Def *method, Types on_value,
                            Types on_object) {
    TermTable *terms = encoder->terms;
    const Signature *signature = def_signature(encoder->program, method);
    Types types = {0};
    Terms args = {0};
    FOR_EACH (param, signature->params) {
        PUSH(encoder->scratch, types,
             solve_instantiate(encoder->environment, param.type, on_value));
        PUSH(encoder->scratch, args,
             encoder_variable(encoder, "x", sorts_of(encoder, LAST(types)), INDEX_OF(param)));
    }
    Scope scope = scope_new(encoder, method, on_value);
    scope.level = args.count;
    Terms packed = CLONE(encoder->scratch, args);
    packed.items[0] = term_apply1(terms, entity->symbol, args.items[0]);
    Term *outside = functions_call(&scope, method, on_object, packed);
    Term *agrees = term_equal(terms, outside, functions_call(&scope, method, on_value, args));
    entity_state_for_all(encoder, entity, args, LIST(Terms, outside),
                         term_implies(terms, sorts_all_well_formed(encoder, types, args), agrees),
                         "an object answers as its value does");
}

static void explain_pack(Encoder *encoder, Entity *entity) {
    Type type = entity->key.type->args.items[0];
    Type object = entity->key.type->args.items[1];
    TraitRefs traits = objects_traits(encoder->program, object, object);
    FOR_EACH (bound, traits) {
        Types on_value = CLONE(encoder->arena, bound.args);
        on_value.items[0] = type;
        FOR_EACH (member, bound.trait->members)
            if (is_spec_method(encoder, member, bound))
                state_agreement(encoder, entity, member, on_value, bound.args);
    }
}

Term *objects_pack(Encoder *encoder, Type type, Type object, Term *value) {
    Types pair = LIST(Types, type, object);
    Entity *entity = ENTITY(encoder, ROLE_UNSIZE, type_tuple(encoder->program->types, pair));
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "as_object", pair),
                       LIST(Sorts, value->sort), sorts_of(encoder, object), explain_pack);
    return term_apply1(encoder->terms, entity->symbol, value);
}
