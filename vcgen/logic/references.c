#include "vcgen/logic/references.h"

#include "vcgen/logic/functions.h"
#include "vcgen/logic/sorts.h"

Term *references_make(Encoder *encoder, Type type, Term *current, Term *identity) {
    return sorts_construct(encoder, type, NULL, LIST(Terms, current, identity));
}

Term *references_borrow(Encoder *encoder, Type type, Term *current) {
    TermTable *terms = encoder->terms;
    return references_make(encoder, type, current, term_constant(terms, "borrow", sort_int(terms)));
}

static void explain_future(Encoder *encoder, Entity *entity) {
    sorts_state_yields(encoder, entity, entity->key.type);
}

Term *references_future(Encoder *encoder, Type type, Term *reference) {
    Type target = type->args.items[0];
    Entity *entity = ENTITY(encoder, ROLE_FUTURE, target);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "final", type->args),
                       LIST(Sorts, sort_int(encoder->terms)), sorts_of(encoder, target),
                       explain_future);
    return term_apply1(encoder->terms, entity->symbol,
                       sorts_field(encoder, type, NULL, REFERENCE_IDENTITY, reference));
}

// ---- Resolution --------------------------------------------------------------------------------

static bool is_sole_owner(Encoder *encoder, Type type) {
    return type->kind == TYPE_DATATYPE &&
           (program_is_lang(encoder->program, type->def, LANG_BOX) ||
            program_is_lang(encoder->program, type->def, LANG_TRACKED));
}

// A destructor may still write through the references in its value's fields.
static bool has_destructor(Encoder *encoder, Type type) {
    TraitRef drop = {program_lang(encoder->program, LANG_DROP), .args = LIST(Types, type)};
    return type->kind == TYPE_DATATYPE &&
           program_trait_impls(encoder->program, drop.trait, drop.args).count > 0;
}

// A value resolves the fields that it owns. A ghost field is only a copy.
static void explain_fields(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Type type = entity->key.type->args.items[0];
    if (type != sorts_representative(type) || has_destructor(encoder, type))
        return;
    Terms whole = encoder_arguments(encoder, entity->symbol);
    Term *resolved = term_apply(terms, entity->symbol, whole);
    Variants variants = sorts_variants(encoder, type);
    FOR_EACH (variant, variants)
        FOR_EACH (field, variant.field_types) {
            uint32_t index = INDEX_OF(field);
            if (variant.def &&
                def_fields(encoder->program, variant.def).items[index].mode == MODE_SPEC)
                continue;
            Term *part = sorts_field(encoder, type, variant.def, index, whole.items[0]);
            Term *premise =
                term_and(terms, resolved, sorts_test(encoder, type, variant.def, whole.items[0]));
            entity_state_for_all(
                encoder, entity, whole, LIST(Terms, resolved, part),
                term_implies(terms, premise, references_have_resolved(encoder, field, part)),
                "a value resolves its fields");
        }
}

Term *references_have_resolved(Encoder *encoder, Type type, Term *value) {
    while (is_sole_owner(encoder, type))
        type = type->args.items[0];
    if (type_is_mutable_reference(type))
        return term_equal(encoder->terms, references_future(encoder, type, value),
                          sorts_field(encoder, type, NULL, REFERENCE_CURRENT, value));
    Def *function = program_lang(encoder->program, LANG_HAS_RESOLVED);
    Entity *entity = functions_instance(encoder, function, LIST(Types, type), explain_fields);
    return term_apply1(encoder->terms, entity->symbol, value);
}
