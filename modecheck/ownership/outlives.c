#include "modecheck/ownership/outlives.h"

enum { MAX_FIELD_DEPTH = 3 };

static void add_region(Typing *typing, Stance stance, RegionId longer, RegionId shorter,
                       Span span) {
    if (stance == REQUIRE)
        regions_require(typing->regions, longer, shorter, span);
    else
        PUSH(typing->arena, typing->regions->nodes.items[longer].promised, shorter);
}

static bool has_promise(const Typing *typing, Type type) {
    FOR_EACH (promise, typing->regions->promised) {
        if (promise.type == type)
            return true;
    }
    return false;
}

// Uses the `'a` of `type A: 'a` or of `impl Trait + 'a`. Returns false if there is none.
static bool require_by_declaration(Typing *typing, Shape abstract, RegionId shorter, Span span) {
    Predicates bounds = def_bounds(typing->program, abstract->type->def);
    FOR_EACH (bound, bounds) {
        if (bound.kind != PREDICATE_TYPE_OUTLIVES || bound.type->def != abstract->type->def)
            continue;
        Substitution arguments = shape_arguments(typing, abstract);
        regions_require(typing->regions, shape_substitute_region(typing, &arguments, bound.shorter),
                        shorter, span);
        return true;
    }
    return false;
}

// An abstract type outlives whatever its arguments do, but tells nothing of them.
void outlives_add_type(Typing *typing, Stance stance, Shape shape, RegionId shorter, Span span) {
    Type type = shape->type;
    bool is_abstract = type->kind == TYPE_PROJECTION || type->kind == TYPE_OPAQUE;
    bool is_named = (type->kind == TYPE_PARAM && !type->param->const_type) ||
                    (is_abstract && (stance == ASSUME || has_promise(typing, type)));
    if (is_abstract && stance == REQUIRE && !is_named &&
        require_by_declaration(typing, shape, shorter, span))
        return;
    FOR_EACH (region, shape->regions)
        add_region(typing, stance, region, shorter, span);
    if (is_named && stance == REQUIRE) {
        PUSH(typing->arena, typing->regions->required, (TypeOutlives){type, shorter, span});
    } else if (is_named) {
        PUSH(typing->arena, typing->regions->promised, (TypeOutlives){type, shorter, span});
    } else {
        FOR_EACH (arg, shape->args)
            outlives_add_type(typing, stance, arg, shorter, span);
    }
}

void outlives_add_predicate(Typing *typing, Stance stance, Substitution *substitution,
                            const Predicate *predicate, Span span) {
    if (predicate->kind != PREDICATE_REGION_OUTLIVES && predicate->kind != PREDICATE_TYPE_OUTLIVES)
        return;
    RegionId shorter = shape_substitute_region(typing, substitution, predicate->shorter);
    if (predicate->kind == PREDICATE_REGION_OUTLIVES)
        add_region(typing, stance, shape_substitute_region(typing, substitution, predicate->longer),
                   shorter, span);
    else
        outlives_add_type(typing, stance,
                          shape_instantiate(typing, substitution, predicate->type, span), shorter,
                          span);
}

static void add_implied(Typing *typing, Stance stance, Shape shape, uint32_t depth, Span span) {
    if (!shape->has_regions && !(shape->type->flags & HAS_PARAM))
        return;
    if (shape->type->kind == TYPE_REFERENCE)
        outlives_add_type(typing, stance, shape->args.items[0], shape->regions.items[0], span);
    FOR_EACH (arg, shape->args)
        add_implied(typing, stance, arg, depth, span);
    if (shape->type->kind != TYPE_DATATYPE || depth == MAX_FIELD_DEPTH)
        return;

    Substitution arguments = shape_arguments(typing, shape);
    Predicates predicates = def_predicates(typing->program, shape->type->def);
    FOR_EACH (predicate, predicates)
        outlives_add_predicate(typing, stance, &arguments, &predicate, span);
    if (shape->regions.count == 0 || (shape->regions.count == 1 && shape->args.count == 0))
        return;
    FOR_EACH (variant, shape->type->def->members) {
        Fields fields = def_fields(typing->program, variant);
        FOR_EACH (field, fields) {
            if (field.type->flags & HAS_REGION)
                add_implied(typing, stance, shape_instantiate(typing, &arguments, field.type, span),
                            depth + 1, span);
        }
    }
}

void outlives_add_implied(Typing *typing, Stance stance, Shape shape, Span span) {
    add_implied(typing, stance, shape, 0, span);
}
