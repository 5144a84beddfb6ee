#include "vcgen/logic/heights.h"

#include "vcgen/logic/closures.h"
#include "vcgen/logic/sorts.h"

static Term *height(Encoder *encoder, Type type, Term *value);

static void state_part(Encoder *encoder, Entity *entity, Terms variables, Term *premise,
                       Term *part_height) {
    TermTable *terms = encoder->terms;
    Term *whole_height = term_apply1(terms, entity->symbol, variables.items[0]);
    Term *below = term_binary(terms, TERM_LESS, part_height, whole_height);
    entity_state_for_all(encoder, entity, variables, LIST(Terms, part_height),
                         term_implies(terms, premise, below), "a part is below the whole");
}

// A field of another variant is arbitrary, and may be the value itself.
static void explain_datatype(Encoder *encoder, Entity *entity) {
    Type type = entity->key.type;
    Terms whole = encoder_arguments(encoder, entity->symbol);
    Variants variants = sorts_variants(encoder, type);
    FOR_EACH (variant, variants)
        FOR_EACH (field, variant.field_types) {
            Term *part = sorts_field(encoder, type, variant.def, INDEX_OF(field), whole.items[0]);
            state_part(encoder, entity, whole,
                       sorts_test(encoder, type, variant.def, whole.items[0]),
                       height(encoder, field, part));
        }
}

static void explain_spec_fn(Encoder *encoder, Entity *entity) {
    Type type = entity->key.type;
    Terms operands = encoder_arguments(encoder, entity->symbol);
    Types params = {type->args.items, type->args.count - 1, 0};
    FOR_EACH (param, params)
        PUSH(encoder->scratch, operands,
             encoder_variable(encoder, "x", sorts_of(encoder, param), operands.count));
    Terms args = {operands.items + 1, params.count, 0};
    state_part(encoder, entity, operands, sorts_all_well_formed(encoder, params, args),
               height(encoder, LAST(type->args), closures_apply(encoder, type, operands)));
}

static Term *height(Encoder *encoder, Type type, Term *value) {
    type = value->sort->kind == SORT_INT ? encoder->program->types->integers[INTEGER_INT]
                                         : sorts_representative(type);
    Entity *entity = ENTITY(encoder, ROLE_HEIGHT, type);
    if (!entity->symbol) {
        Explainer *explain = value->sort->kind == SORT_DATATYPE ? explain_datatype
                             : type->kind == TYPE_SPEC_FN       ? explain_spec_fn
                                                                : NULL;
        entity_declare(encoder, entity, encoder_name(encoder, "height", LIST(Types, type)),
                       LIST(Sorts, value->sort), sort_real(encoder->terms), explain);
        // Triggers tell a height from a function and from a datatype by this wrapping.
        entity->topic =
            TYPE(encoder->program->types, .kind = TYPE_RAW_POINTER, .args = LIST(Types, type));
    }
    return term_apply1(encoder->terms, entity->symbol, value);
}

Term *heights_is_smaller(Encoder *encoder, Measure smaller, Measure larger) {
    TermTable *terms = encoder->terms;
    Term *decreases = term_bool(terms, smaller.values.count > larger.values.count);
    FOR_EACH_REVERSED (low, smaller.values) {
        uint32_t i = INDEX_OF(low);
        if (i >= larger.values.count)
            continue;
        Term *high = larger.values.items[i];
        Term *bounded = term_true(terms);
        if (low->sort->kind == SORT_INT && high->sort->kind == SORT_INT) {
            bounded = term_binary(terms, TERM_LESS_EQUAL, term_small_integer(terms, 0), low);
        } else {
            low = height(encoder, smaller.types.items[i], low);
            high = height(encoder, larger.types.items[i], high);
        }
        Term *here = term_and(terms, bounded, term_binary(terms, TERM_LESS, low, high));
        decreases = term_or(terms, here, term_and(terms, term_equal(terms, low, high), decreases));
    }
    return decreases;
}

bool heights_is_comparison(const Term *term) {
    const Entity *entity = term->op == TERM_LESS ? entity_of(term->args.items[0]) : NULL;
    return entity && entity->key.role == ROLE_HEIGHT;
}
