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

// It is stated both of a field and of a constructor, since a solver may keep no term for the field
// of a value that it saw being built.
static void state_field(Encoder *encoder, Entity *entity, Variant variant, uint32_t index) {
    const char *comment = "a value resolves its fields";
    TermTable *terms = encoder->terms;
    Type type = entity->key.type->args.items[0];
    Type field = variant.field_types.items[index];

    Terms whole = encoder_arguments(encoder, entity->symbol);
    Term *resolved = term_apply(terms, entity->symbol, whole);
    Term *part = sorts_field(encoder, type, variant.def, index, whole.items[0]);
    Term *premise =
        term_and(terms, resolved, sorts_test(encoder, type, variant.def, whole.items[0]));
    entity_state_for_all(
        encoder, entity, whole, LIST(Terms, resolved, part),
        term_implies(terms, premise, references_have_resolved(encoder, field, part)), comment);

    if (variant.constructor->kind != SYMBOL_CONSTRUCTOR)
        return;
    Terms parts = encoder_arguments(encoder, variant.constructor);
    Term *built = term_apply1(terms, entity->symbol, term_apply(terms, variant.constructor, parts));
    entity_state_for_all(
        encoder, entity, parts, LIST(Terms, built),
        term_implies(terms, built, references_have_resolved(encoder, field, parts.items[index])),
        comment);
}

// A value resolves the fields that it owns. A ghost field is only a copy.
static void explain_fields(Encoder *encoder, Entity *entity) {
    Type type = entity->key.type->args.items[0];
    if (type != sorts_representative(type) || has_destructor(encoder, type))
        return;
    Variants variants = sorts_variants(encoder, type);
    FOR_EACH (variant, variants)
        for (uint32_t i = 0; i < variant.field_types.count; i++)
            if (!variant.def ||
                def_fields(encoder->program, variant.def).items[i].mode != MODE_SPEC)
                state_field(encoder, entity, variant, i);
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
