#include "modecheck/ownership/shape.h"

#include "modecheck/ownership/traits.h"
#include "modecheck/ownership/variance.h"

// Functions hold no data, whatever their types mention.
static bool has_parts(Type type) {
    return type->kind != TYPE_CLOSURE && type->kind != TYPE_FUNCTION &&
           type->kind != TYPE_SPEC_FN && type->kind != TYPE_FN_POINTER;
}

static uint32_t region_count(Typing *typing, Type type) {
    if (type->kind == TYPE_REFERENCE || type->kind == TYPE_CLOSURE)
        return 1;
    if (!type->def || type->kind == TYPE_FUNCTION)
        return 0;
    return def_generics(typing->program, type->def)->regions.count + (type->kind == TYPE_DYN);
}

Shape shape_build(Typing *typing, Type type, Shapes args, RegionIds regions) {
    bool has_regions = regions.count > 0 || type->kind == TYPE_OPAQUE;
    FOR_EACH (arg, args)
        has_regions |= arg->has_regions;
    return MAKE(typing->arena, struct ShapeNode, type, CLONE(typing->arena, args),
                CLONE(typing->arena, regions), has_regions);
}

Shape shape_reference(Typing *typing, Type type, RegionId region, Shape target) {
    return shape_build(typing, type, LIST(Shapes, target), LIST(RegionIds, region));
}

Shape shape_fresh(Typing *typing, Type type) {
    Shape shape = map_get(&typing->plain_shapes, type);
    if (shape)
        return shape;
    Shapes args = {0};
    RegionIds regions = {0};
    for (uint32_t count = region_count(typing, type); count > 0; count--)
        PUSH(typing->arena, regions, regions_add(typing->regions));
    if (has_parts(type)) {
        FOR_EACH (arg, type->args)
            PUSH(typing->arena, args, shape_fresh(typing, arg));
    }
    shape = shape_build(typing, type->erased, args, regions);
    if (!shape->has_regions)
        map_put(typing->arena, &typing->plain_shapes, type, shape);
    return shape;
}

// ---- Declared types ----------------------------------------------------------------------------

Substitution shape_substitution(Typing *typing, Def *item, Types args) {
    Substitution substitution = {.generics = def_generics(typing->program, item)};
    FOR_EACH (arg, args)
        PUSH(typing->arena, substitution.types, shape_fresh(typing, arg));
    while (substitution.regions.count < substitution.generics->regions.count)
        PUSH(typing->arena, substitution.regions, regions_add(typing->regions));
    return substitution;
}

Substitution shape_arguments(Typing *typing, Shape datatype) {
    return (Substitution){
        .generics = def_generics(typing->program, datatype->type->def),
        .types = datatype->args,
        .regions = datatype->regions,
    };
}

static RegionId bound_region(Typing *typing, Substitution *substitution, const Region *region) {
    RegionId *known = map_get(&substitution->bound, region);
    if (known)
        return *known;
    RegionId id =
        substitution->is_showing_bound
            ? regions_add_placeholder(typing->regions, region->name, substitution->first_visible)
            : regions_add(typing->regions);
    map_put(typing->arena, &substitution->bound, region, MAKE(typing->arena, RegionId, id));
    return id;
}

RegionId shape_substitute_region(Typing *typing, Substitution *substitution, const Region *region) {
    if (!region)
        return regions_add(typing->regions);
    if (region->is_static)
        return REGION_STATIC;
    if (region->is_bound || region->index >= substitution->regions.count)
        return bound_region(typing, substitution, region);
    return substitution->regions.items[region->index];
}

Type shape_erased_instance(Typing *typing, const Substitution *substitution, Type type) {
    Types args = {0};
    FOR_EACH (shape, substitution->types)
        PUSH(typing->arena, args, shape->type);
    return solve_instantiate(typing->environment, type, args);
}

static bool binds_regions(Type type) {
    FOR_EACH (region, type->regions) {
        if (region && region->is_bound)
            return true;
    }
    FOR_EACH (arg, type->args) {
        if (has_parts(arg) && binds_regions(arg))
            return true;
    }
    return false;
}

// A `dyn` that states no lifetime has `object_region`: that of the reference to it, or `'static`.
static Shape instantiate(Typing *typing, Substitution *substitution, Type type,
                         RegionId object_region, Span span) {
    if (type->kind == TYPE_PARAM && type->param->index < substitution->types.count)
        return substitution->types.items[type->param->index];
    if (type->kind == TYPE_OPAQUE && type->def == substitution->opaque)
        return substitution->hidden;
    if (!has_parts(type))
        return shape_fresh(typing, shape_erased_instance(typing, substitution, type));
    if (type->args.count == 0 && type->regions.count == 0 && type->kind != TYPE_DYN)
        return shape_fresh(typing, type);

    RegionIds regions = {0};
    for (uint32_t i = 0, count = region_count(typing, type); i < count; i++) {
        const Region *region = i < type->regions.count ? type->regions.items[i] : NULL;
        PUSH(typing->arena, regions, shape_substitute_region(typing, substitution, region));
    }
    if (type->kind == TYPE_DYN && type->regions.count < regions.count && !substitution->is_in_body)
        LAST(regions) = object_region;
    if (type->kind == TYPE_DYN && !substitution->is_showing_bound && binds_regions(type))
        diagnostic_unsupported(typing->program->diagnostics, span, "`for<'a>` in a `dyn` type");
    Shapes args = {0};
    Types erased_args = {0};
    object_region = type->kind == TYPE_REFERENCE ? regions.items[0] : REGION_STATIC;
    FOR_EACH (arg, type->args) {
        PUSH(typing->arena, args, instantiate(typing, substitution, arg, object_region, span));
        PUSH(typing->arena, erased_args, LAST(args)->type);
    }
    Type erased = type_with_args(typing->program->types, type->erased, erased_args);
    Shape shape = shape_build(typing, erased, args, regions);
    return type->kind == TYPE_PROJECTION ? traits_normalize(typing, shape, span) : shape;
}

Shape shape_instantiate(Typing *typing, Substitution *substitution, Type type, Span span) {
    return instantiate(typing, substitution, type, REGION_STATIC, span);
}

// ---- Subtyping ---------------------------------------------------------------------------------

void shape_regions(Typing *typing, Shape shape, RegionIds *regions) {
    if (!shape || !shape->has_regions)
        return;
    PUSH_ALL(typing->arena, *regions, shape->regions);
    FOR_EACH (arg, shape->args)
        shape_regions(typing, arg, regions);
}

void shape_outlive(Typing *typing, Shape shape, RegionId region, Span span) {
    if (!shape || !shape->has_regions)
        return;
    FOR_EACH (own, shape->regions)
        regions_require(typing->regions, own, region, span);
    FOR_EACH (arg, shape->args)
        shape_outlive(typing, arg, region, span);
}

static void flow_everywhere(Typing *typing, Shape from, Shape to, Span span) {
    RegionIds targets = {0};
    shape_regions(typing, to, &targets);
    FOR_EACH (target, targets)
        shape_outlive(typing, from, target, span);
}

Shape shape_from_anywhere(Typing *typing, Type type, Shapes sources, Span span) {
    Shape shape = shape_fresh(typing, type);
    FOR_EACH (source, sources)
        flow_everywhere(typing, source, shape, span);
    return shape;
}

static bool are_alike(Shape left, Shape right) {
    return left->type->kind == right->type->kind && left->type->def == right->type->def &&
           left->args.count == right->args.count && left->regions.count == right->regions.count;
}

static bool is_sequence(Shape shape) {
    return shape->type->kind == TYPE_ARRAY || shape->type->kind == TYPE_SLICE;
}

void shape_relate(Typing *typing, Shape from, Shape to, Variance variance, Span span) {
    if (!from || !to || from == to || !to->has_regions)
        return;
    if (is_sequence(from) && is_sequence(to)) {
        shape_relate(typing, from->args.items[0], to->args.items[0], variance, span);
        return;
    }
    if (!are_alike(from, to)) {
        if (to->type->kind == TYPE_DYN || to->type->kind == TYPE_OPAQUE)
            traits_require_to_hide(typing, from, to, span);
        else
            flow_everywhere(typing, from, to, span);
        return;
    }
    FOR_EACH (region, from->regions) {
        RegionId other = to->regions.items[INDEX_OF(region)];
        Variance own =
            variance_compose(variance, variance_of_region(typing, from->type, INDEX_OF(region)));
        if (own & COVARIANT)
            regions_require(typing->regions, region, other, span);
        if (own & CONTRAVARIANT)
            regions_require(typing->regions, other, region, span);
    }
    FOR_EACH (arg, from->args) {
        if (to->args.items[INDEX_OF(arg)]->has_regions) {
            Variance own = variance_of_argument(typing, from->type, INDEX_OF(arg));
            shape_relate(typing, arg, to->args.items[INDEX_OF(arg)],
                         variance_compose(variance, own), span);
        }
    }
}
