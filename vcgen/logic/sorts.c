#include "vcgen/logic/sorts.h"

#include "vcgen/logic/integers.h"

// Polymorphic recursion gives a datatype infinitely many instances. One that is nested deeper than
// this is an uninterpreted sort, of whose constructors and fields nothing is known.
enum { DEEPEST_DATATYPE = 12 };

typedef struct {
    Type type;
    Sort *sort;
    bool has_variants; // they were worked out, though there may be none
    Variants variants;
    enum { JUNK_UNKNOWN, JUNK_NONE, JUNK_SOME } junk; // values that are not well formed
} SortInfo;

Type sorts_representative(Type type) {
    while ((type->kind == TYPE_REFERENCE && !type->is_mutable) ||
           (type->kind == TYPE_DATATYPE && type->def->attributes.transparent))
        type = type->args.items[0];
    return type;
}

static bool is_structured(Type type) {
    if (type->kind == TYPE_DATATYPE)
        return !type->def->attributes.external_body;
    return type->kind == TYPE_TUPLE || type->kind == TYPE_REFERENCE;
}

// ---- Declaring ---------------------------------------------------------------------------------

static void add_variant(Encoder *encoder, SortInfo *info, Def *def, const char *name,
                        Names field_names, Types field_types) {
    TermTable *terms = encoder->terms;
    Variant variant = {.def = def, .field_types = CLONE(encoder->arena, field_types)};
    Sorts field_sorts = sorts_of_all(encoder, field_types);
    bool is_interpreted = info->sort->kind == SORT_DATATYPE;
    if (is_interpreted) {
        variant.constructor = sort_add_constructor(terms, info->sort, name);
        variant.tester = variant.constructor->tester;
    } else {
        variant.constructor = symbol_function(terms, name, field_sorts, info->sort);
        variant.tester = symbol_function(terms, "is", LIST(Sorts, info->sort), sort_bool(terms));
    }
    FOR_EACH (sort, field_sorts) {
        const char *field =
            arena_format(encoder->arena, "%s.%s", name, field_names.items[INDEX_OF(sort)]->text);
        PUSH(encoder->arena, variant.selectors,
             is_interpreted ? sort_add_field(terms, variant.constructor, field, sort)
                            : symbol_function(terms, field, LIST(Sorts, info->sort), sort));
    }
    PUSH(encoder->arena, info->variants, variant);
}

static void add_declared_variant(Encoder *encoder, SortInfo *info, Def *variant) {
    Names names = {0};
    Types types = {0};
    Fields fields = def_fields(encoder->program, variant);
    FOR_EACH (field, fields) {
        PUSH(encoder->scratch, names, field.name);
        PUSH(encoder->scratch, types,
             solve_instantiate(encoder->environment, field.type, info->type->args));
    }
    add_variant(encoder, info, variant, variant->name->text, names, types);
}

static void add_variants(Encoder *encoder, SortInfo *info) {
    Type type = info->type;
    info->has_variants = true;
    if (!is_structured(type))
        return;
    if (type->kind == TYPE_REFERENCE) {
        Type target = type->args.items[0];
        add_variant(encoder, info, NULL, "mut",
                    LIST(Names, name_of("current"), name_of("identity")),
                    LIST(Types, target, encoder->program->types->integers[INTEGER_INT]));
    } else if (type->kind == TYPE_TUPLE) {
        Names names = {0};
        for (uint32_t i = 0; i < type->args.count; i++)
            PUSH(encoder->scratch, names, name_format("%u", i));
        add_variant(encoder, info, NULL, names.count ? "tuple" : "unit", names, type->args);
    } else {
        FOR_EACH (variant, type->def->members)
            add_declared_variant(encoder, info, variant);
    }
}

static SortInfo *info_of(Encoder *encoder, Type type) {
    type = sorts_representative(type);
    if (type->kind == TYPE_RAW_POINTER) // `*const T` has the values of `*mut T`
        type = TYPE(encoder->program->types, .kind = type->kind, .args = type->args,
                    .is_mutable = true);
    Entity *entity = ENTITY(encoder, ROLE_SORT, type);
    if (entity->data)
        return entity->data;

    const char *name = type_is_unit(type) ? "Unit" : type_to_string(encoder->arena, type);
    bool is_datatype = is_structured(type) && type->depth <= DEEPEST_DATATYPE;
    SortInfo *info = MAKE(encoder->arena, SortInfo, .type = type);
    info->sort = (is_datatype ? sort_datatype : sort_uninterpreted)(encoder->terms, name);
    info->sort->origin = entity->data = info;
    if (is_datatype)
        add_variants(encoder, info);
    return info;
}

Sort *sorts_of(Encoder *encoder, Type type) {
    type = sorts_representative(type);
    if (type->kind == TYPE_BOOL)
        return sort_bool(encoder->terms);
    if (type->kind == TYPE_INTEGER || type->kind == TYPE_CHAR)
        return sort_int(encoder->terms);
    if (type->kind == TYPE_REAL)
        return sort_real(encoder->terms);
    return info_of(encoder, type)->sort;
}

Sorts sorts_of_all(Encoder *encoder, Types types) {
    Sorts sorts = {0};
    FOR_EACH (type, types)
        PUSH(encoder->scratch, sorts, sorts_of(encoder, type));
    return sorts;
}

Type sorts_type(const Sort *sort) {
    const SortInfo *info = sort->origin;
    return info ? info->type : NULL;
}

Variants sorts_variants(Encoder *encoder, Type type) {
    if (!is_structured(sorts_representative(type)))
        return (Variants){0};
    SortInfo *info = info_of(encoder, type);
    if (!info->has_variants)
        add_variants(encoder, info);
    return info->variants;
}

// ---- Values ------------------------------------------------------------------------------------

static Variant variant_of(Encoder *encoder, Type type, const Def *variant) {
    Variants variants = sorts_variants(encoder, type);
    uint32_t index = variant ? variant->variant.index : 0;
    if (index >= variants.count)
        UNREACHABLE();
    return variants.items[index];
}

Term *sorts_construct(Encoder *encoder, Type type, const Def *variant, Terms fields) {
    return term_apply(encoder->terms, variant_of(encoder, type, variant).constructor, fields);
}

Term *sorts_test(Encoder *encoder, Type type, const Def *variant, Term *value) {
    if (sorts_variants(encoder, type).count == 1)
        return term_true(encoder->terms);
    return term_apply1(encoder->terms, variant_of(encoder, type, variant).tester, value);
}

Term *sorts_field(Encoder *encoder, Type type, const Def *variant, uint32_t field, Term *value) {
    Symbols selectors = variant_of(encoder, type, variant).selectors;
    return term_apply1(encoder->terms, selectors.items[field], value);
}

Type sorts_field_type(Encoder *encoder, Type type, const Def *variant, uint32_t field) {
    return variant_of(encoder, type, variant).field_types.items[field];
}

Term *sorts_with_field(Encoder *encoder, Type type, const Def *variant, uint32_t field, Term *value,
                       Term *replacement) {
    Symbols selectors = variant_of(encoder, type, variant).selectors;
    Terms fields = {0};
    FOR_EACH (selector, selectors)
        PUSH(encoder->scratch, fields,
             INDEX_OF(selector) == field ? replacement
                                         : term_apply1(encoder->terms, selector, value));
    return sorts_construct(encoder, type, variant, fields);
}

Term *sorts_unit(Encoder *encoder) {
    return sorts_construct(encoder, encoder->program->types->unit, NULL, (Terms){0});
}

Term *sorts_dereference(Encoder *encoder, Type type, Term *pointer) {
    if (!type_is_mutable_reference(type))
        return pointer;
    return sorts_field(encoder, type, NULL, REFERENCE_CURRENT, pointer);
}

// ---- Well-formedness ---------------------------------------------------------------------------

static bool reaches_junk(Encoder *encoder, Type type, Map *visited) {
    type = sorts_representative(type);
    if (integers_is_bounded(type))
        return true;
    if (sorts_of(encoder, type)->kind != SORT_DATATYPE)
        return false;
    const SortInfo *info = info_of(encoder, type);
    if (info->junk != JUNK_UNKNOWN || !map_add(encoder->scratch, visited, info))
        return info->junk == JUNK_SOME;
    FOR_EACH (variant, info->variants)
        FOR_EACH (field, variant.field_types)
            if (reaches_junk(encoder, field, visited))
                return true;
    return false;
}

// A value is well formed if it is built from well-formed fields, and then all of its fields are,
// even those of other variants, which are arbitrary.
static void explain_well_formed(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Terms whole = encoder_arguments(encoder, entity->symbol);
    Term *whole_is_well_formed = term_apply(terms, entity->symbol, whole);
    Variants variants = sorts_variants(encoder, entity->key.type);
    FOR_EACH (variant, variants) {
        Terms fields = encoder_arguments(encoder, variant.constructor);
        Term *built =
            term_apply1(terms, entity->symbol, term_apply(terms, variant.constructor, fields));
        Term *premise = sorts_all_well_formed(encoder, variant.field_types, fields);
        entity_state_for_all(encoder, entity, fields, LIST(Terms, built),
                             term_implies(terms, premise, built), NULL);
        FOR_EACH (selector, variant.selectors) {
            Term *field = term_apply(terms, selector, whole);
            Type type = variant.field_types.items[INDEX_OF(selector)];
            Term *fact =
                term_implies(terms, whole_is_well_formed, sorts_well_formed(encoder, type, field));
            entity_state_for_all(encoder, entity, whole, LIST(Terms, field, whole_is_well_formed),
                                 fact, NULL);
        }
    }
}

Term *sorts_well_formed(Encoder *encoder, Type type, Term *value) {
    TermTable *terms = encoder->terms;
    type = sorts_representative(type);
    if (integers_is_bounded(type))
        return integers_in_range(encoder, type, value);
    if (value->sort->kind != SORT_DATATYPE)
        return term_true(terms);

    SortInfo *info = info_of(encoder, type);
    if (info->junk == JUNK_UNKNOWN)
        info->junk = reaches_junk(encoder, type, &(Map){0}) ? JUNK_SOME : JUNK_NONE;
    if (info->junk == JUNK_NONE)
        return term_true(terms);

    Entity *entity = ENTITY(encoder, ROLE_WELL_FORMED, type);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "well_formed", LIST(Types, type)),
                       LIST(Sorts, info->sort), sort_bool(terms), explain_well_formed);
    return term_apply1(terms, entity->symbol, value);
}

Term *sorts_all_well_formed(Encoder *encoder, Types types, Terms values) {
    Terms conditions = {0};
    FOR_EACH (type, types)
        PUSH(encoder->scratch, conditions,
             sorts_well_formed(encoder, type, values.items[INDEX_OF(type)]));
    return term_and_all(encoder->terms, conditions);
}

void sorts_state_yields(Encoder *encoder, Entity *entity, Type type) {
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *call = term_apply(encoder->terms, entity->symbol, args);
    entity_state_for_all(encoder, entity, args, LIST(Terms, call),
                         sorts_well_formed(encoder, type, call), NULL);
}
