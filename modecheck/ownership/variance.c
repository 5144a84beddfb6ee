#include "modecheck/ownership/variance.h"

#include "frontend/types/items/proof_fn.h"

typedef struct {
    Def *datatype;
    const Generics *generics;
    Variance *params, *regions;
} Variances;

// Datatypes may mention each other, so all that one reaches are inferred together.
typedef struct {
    Typing *typing;
    VECTOR(Variances *) open;
    bool has_changed;
} Inference;

Variance variance_compose(Variance outer, Variance inner) {
    if (outer == BIVARIANT || inner == BIVARIANT)
        return BIVARIANT;
    if (outer == INVARIANT || inner == INVARIANT)
        return INVARIANT;
    return outer == inner ? COVARIANT : CONTRAVARIANT;
}

static void fill(Variance *variances, uint32_t count, Variance from, Variance to) {
    for (uint32_t i = 0; i < count; i++) {
        if (variances[i] == from)
            variances[i] = to;
    }
}

// Nothing is known of a datatype whose fields are hidden, unless the library vouches for it.
static void declare(Inference *inference, Def *datatype) {
    Typing *typing = inference->typing;
    if (map_get(&typing->variances, datatype))
        return;
    const Generics *generics = def_generics(typing->program, datatype);
    Variances *variances = MAKE(typing->arena, Variances, datatype, generics,
                                NEW_ARRAY(typing->arena, Variance, generics->params.count),
                                NEW_ARRAY(typing->arena, Variance, generics->regions.count));
    map_put(typing->arena, &typing->variances, datatype, variances);
    const Attributes *attributes = &datatype->attributes;
    bool is_covariant = attributes->covariant || attributes->transparent;
    if (!is_covariant && !attributes->external_body && !attributes->external) {
        PUSH(typing->arena, inference->open, variances);
        return;
    }
    fill(variances->params, generics->params.count, BIVARIANT,
         is_covariant ? COVARIANT : INVARIANT);
    fill(variances->regions, generics->regions.count, BIVARIANT,
         datatype->in_library ? COVARIANT : INVARIANT);
    if (program_is_lang(typing->program, datatype, LANG_PROOF_FN)) {
        variances->params[PROOF_FN_PARAMS] = CONTRAVARIANT;
        variances->params[PROOF_FN_RESULT] = COVARIANT;
    }
}

static void widen(Inference *inference, Variance *variance, Variance use) {
    inference->has_changed |= (*variance | use) != *variance;
    *variance |= use;
}

static void add_uses(Inference *inference, Variances *variances, Type type, Variance position) {
    if (type->kind == TYPE_PARAM && type->param->index < variances->generics->params.count)
        widen(inference, &variances->params[type->param->index], position);
    if (!(type->flags & (HAS_PARAM | HAS_REGION)))
        return;
    if (type->kind == TYPE_DATATYPE)
        declare(inference, type->def);
    FOR_EACH (region, type->regions) {
        if (!region || region->is_static || region->is_bound ||
            region->index >= variances->generics->regions.count)
            continue;
        Variance own = variance_of_region(inference->typing, type, INDEX_OF(region));
        widen(inference, &variances->regions[region->index], variance_compose(position, own));
    }
    FOR_EACH (arg, type->args) {
        Variance own = variance_of_argument(inference->typing, type, INDEX_OF(arg));
        add_uses(inference, variances, arg, variance_compose(position, own));
    }
}

static const Variances *variances_of(Typing *typing, Def *datatype) {
    Inference inference = {.typing = typing};
    declare(&inference, datatype);
    do {
        inference.has_changed = false;
        FOR_EACH (variances, inference.open) {
            FOR_EACH (variant, variances->datatype->members) {
                Fields fields = def_fields(typing->program, variant);
                FOR_EACH (field, fields)
                    add_uses(&inference, variances, field.type, COVARIANT);
            }
        }
    } while (inference.has_changed);

    // A parameter that no field uses still carries whatever it was given.
    FOR_EACH (variances, inference.open) {
        fill(variances->params, variances->generics->params.count, BIVARIANT, COVARIANT);
        fill(variances->regions, variances->generics->regions.count, BIVARIANT, COVARIANT);
    }
    return map_get(&typing->variances, datatype);
}

Variance variance_of_argument(Typing *typing, Type type, uint32_t index) {
    if (type->kind == TYPE_DATATYPE)
        return variances_of(typing, type->def)->params[index];
    if (type->kind == TYPE_REFERENCE || type->kind == TYPE_RAW_POINTER)
        return type->is_mutable ? INVARIANT : COVARIANT;
    if (type->kind == TYPE_FN_POINTER)
        return index + 1 < type->args.count ? CONTRAVARIANT : COVARIANT;
    return type->kind == TYPE_PROJECTION || type->kind == TYPE_DYN || type->kind == TYPE_OPAQUE
               ? INVARIANT
               : COVARIANT;
}

Variance variance_of_region(Typing *typing, Type type, uint32_t index) {
    if (type->kind == TYPE_DATATYPE)
        return variances_of(typing, type->def)->regions[index];
    if (type->kind == TYPE_DYN)
        return index < def_generics(typing->program, type->def)->regions.count ? INVARIANT
                                                                               : COVARIANT;
    return type->kind == TYPE_PROJECTION || type->kind == TYPE_OPAQUE ? INVARIANT : COVARIANT;
}
