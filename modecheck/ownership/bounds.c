#include "modecheck/ownership/bounds.h"

#include "frontend/ir/expr.h"
#include "frontend/types/items/proof_fn.h"

// Impls that rest on each other are followed only so far; beyond, everything may flow anywhere.
enum { MAX_IMPL_DEPTH = 24, MAX_FIELD_DEPTH = 3 };

// A caller shows outlives bounds, and the callee assumes the same ones.
typedef enum { REQUIRE, ASSUME } Stance;

static void add_region_bound(Typing *typing, Stance stance, RegionId longer, RegionId shorter,
                             Span span) {
    if (stance == REQUIRE)
        regions_require(typing->regions, longer, shorter, span);
    else
        PUSH(typing->arena, typing->regions->nodes.items[longer].promised, shorter);
}

static void add_type_bound(Typing *typing, Stance stance, Shape shape, RegionId shorter,
                           Span span) {
    if (shape->type->kind == TYPE_PARAM && !shape->type->param->const_type) {
        TypeOutlives bound = {shape->type, shorter, span};
        if (stance == REQUIRE)
            PUSH(typing->arena, typing->regions->required, bound);
        else
            PUSH(typing->arena, typing->regions->promised, bound);
    }
    FOR_EACH (region, shape->regions)
        add_region_bound(typing, stance, region, shorter, span);
    if (stance == ASSUME || shape->type->kind != TYPE_PROJECTION) {
        FOR_EACH (arg, shape->args)
            add_type_bound(typing, stance, arg, shorter, span);
    }
}

void bounds_require_outlives(Typing *typing, Shape shape, RegionId region, Span span) {
    add_type_bound(typing, REQUIRE, shape, region, span);
}

static void add_outlives(Typing *typing, Stance stance, Substitution *substitution,
                         Predicate predicate, Span span) {
    if (predicate.kind != PREDICATE_REGION_OUTLIVES && predicate.kind != PREDICATE_TYPE_OUTLIVES)
        return;
    RegionId shorter = shape_substitute_region(typing, substitution, predicate.shorter);
    if (predicate.kind == PREDICATE_REGION_OUTLIVES)
        add_region_bound(typing, stance,
                         shape_substitute_region(typing, substitution, predicate.longer), shorter,
                         span);
    else
        add_type_bound(typing, stance,
                       shape_instantiate(typing, substitution, predicate.type, span), shorter,
                       span);
}

// The bounds without which a type could not exist: `&'a T` implies `T: 'a`.
static void add_implied_bounds(Typing *typing, Stance stance, Shape shape, uint32_t depth,
                               Span span) {
    if (!shape->has_regions)
        return;
    if (shape->type->kind == TYPE_REFERENCE && stance == ASSUME)
        add_type_bound(typing, ASSUME, shape->args.items[0], shape->regions.items[0], span);
    else if (shape->type->kind == TYPE_REFERENCE)
        shape_outlive(typing, shape->args.items[0], shape->regions.items[0], span);
    FOR_EACH (arg, shape->args)
        add_implied_bounds(typing, stance, arg, depth, span);
    if (shape->type->kind != TYPE_DATATYPE || shape->regions.count == 0 || depth == MAX_FIELD_DEPTH)
        return;

    Substitution arguments = shape_arguments(typing, shape);
    Predicates predicates = def_predicates(typing->program, shape->type->def);
    FOR_EACH (predicate, predicates)
        add_outlives(typing, stance, &arguments, predicate, span);
    if (shape->regions.count == 1 && shape->args.count == 0)
        return;
    FOR_EACH (variant, shape->type->def->members) {
        Fields fields = def_fields(typing->program, variant);
        FOR_EACH (field, fields) {
            if (field.type->flags & HAS_REGION)
                add_implied_bounds(typing, stance,
                                   shape_instantiate(typing, &arguments, field.type, span),
                                   depth + 1, span);
        }
    }
}

// ---- Impls -------------------------------------------------------------------------------------

// The arguments of a trait, or of one of its members.
static Substitution instantiate_bound(Typing *typing, Substitution *substitution, TraitRef bound,
                                      Span span) {
    Substitution arguments = {.generics = def_generics(typing->program, bound.trait)};
    FOR_EACH (arg, bound.args)
        PUSH(typing->arena, arguments.types, shape_instantiate(typing, substitution, arg, span));
    for (uint32_t i = 0; i < arguments.generics->regions.count; i++) {
        const Region *region = i < bound.regions.count ? bound.regions.items[i] : NULL;
        PUSH(typing->arena, arguments.regions,
             shape_substitute_region(typing, substitution, region));
    }
    return arguments;
}

static void equate_arguments(Typing *typing, const Substitution *left, Shapes types,
                             RegionIds regions, Span span) {
    for (uint32_t i = 0; i < left->types.count && i < types.count; i++)
        shape_relate(typing, left->types.items[i], types.items[i], INVARIANT, span);
    for (uint32_t i = 0; i < left->regions.count && i < regions.count; i++) {
        regions_require(typing->regions, left->regions.items[i], regions.items[i], span);
        regions_require(typing->regions, regions.items[i], left->regions.items[i], span);
    }
}

static void require_predicates(Typing *typing, Def *item, Substitution *substitution, Span span);

// Finds the impl for a trait's arguments, which may be followed by a member's. Its header is
// equated with them and its predicates are required. Returns NULL if there is none to find.
static Def *select_impl(Typing *typing, Def *trait, Shapes types, RegionIds regions,
                        Substitution *impl_arguments, Span span) {
    TraitRef bound = {.trait = trait};
    uint32_t count = def_generics(typing->program, trait)->params.count;
    for (uint32_t i = 0; i < count && i < types.count; i++)
        PUSH(typing->arena, bound.args, types.items[i]->type);
    Types impl_args = {0};
    Def *impl = solve_impl(typing->environment, bound, &impl_args);
    if (!impl || typing->depth >= MAX_IMPL_DEPTH)
        return NULL;
    typing->depth++;
    *impl_arguments = shape_substitution(typing, impl, impl_args);
    Substitution header =
        instantiate_bound(typing, impl_arguments, def_impl_trait(typing->program, impl), span);
    equate_arguments(typing, &header, types, regions, span);
    require_predicates(typing, impl, impl_arguments, span);
    typing->depth--;
    return impl;
}

static bool is_call_result(Typing *typing, Type projection) {
    return program_is_lang(typing->program, projection->def->parent, LANG_FN_ONCE);
}

// The function's own bound `projection == T`, or NULL.
static const Predicate *find_assumed_projection(Typing *typing, Type projection) {
    Predicates predicates = def_predicates(typing->program, typing->function);
    FOR_EACH (predicate, predicates) {
        if (predicate.kind == PREDICATE_PROJECTION && predicate.projection->erased == projection)
            return &predicates.items[INDEX_OF(predicate)];
    }
    return NULL;
}

static Shape normalize_by_assumption(Typing *typing, Shape projection, const Predicate *assumed,
                                     Span span) {
    Substitution own = *typing->own;
    own.bound = (Map){0};
    Type declared = assumed->projection;
    Substitution arguments = instantiate_bound(
        typing, &own, (TraitRef){declared->def, declared->args, declared->regions}, span);
    equate_arguments(typing, &arguments, projection->args, projection->regions, span);
    typing->depth++;
    Shape shape = shape_instantiate(typing, &own, assumed->type, span);
    typing->depth--;
    return shape;
}

static Shape normalize_by_impl(Typing *typing, Shape projection, Span span) {
    Def *declaration = projection->type->def;
    Substitution arguments;
    Def *impl = select_impl(typing, declaration->parent, projection->args, projection->regions,
                            &arguments, span);
    Def *member = impl ? def_implementation(typing->program, impl, declaration) : NULL;
    if (!member)
        return NULL;
    const Generics *generics = def_generics(typing->program, declaration);
    for (uint32_t i = generics->inherited_params; i < projection->args.count; i++)
        PUSH(typing->arena, arguments.types, projection->args.items[i]);
    for (uint32_t i = generics->inherited_regions; i < projection->regions.count; i++)
        PUSH(typing->arena, arguments.regions, projection->regions.items[i]);
    typing->depth++;
    Shape shape = shape_instantiate(typing, &arguments, def_type(typing->program, member), span);
    typing->depth--;
    return shape;
}

// A fresh shape that may borrow from any of the sources.
static Shape shape_from_anywhere(Typing *typing, Type type, Shapes sources, Span span) {
    Shape shape = shape_fresh(typing, type);
    RegionIds targets = {0};
    shape_regions(typing, shape, &targets);
    FOR_EACH (target, targets) {
        FOR_EACH (source, sources)
            shape_outlive(typing, source, target, span);
    }
    return shape;
}

Shape bounds_normalize(Typing *typing, Shape projection, Span span) {
    Type normal = solve_normalize(typing->environment, projection->type);
    if (normal == projection->type)
        return projection;
    Shape shape = shape_fresh(typing, normal);
    if (!shape->has_regions)
        return shape;
    const Predicate *assumed = find_assumed_projection(typing, projection->type);
    if (assumed && typing->depth < MAX_IMPL_DEPTH)
        return normalize_by_assumption(typing, projection, assumed, span);
    if (is_call_result(typing, projection->type))
        return bounds_call_value(typing, projection->args.items[0], projection->args.items[1]->args,
                                 normal, span);
    shape = normalize_by_impl(typing, projection, span);
    return shape ? shape : shape_from_anywhere(typing, normal, LIST(Shapes, projection), span);
}

static bool mentions_regions(const Substitution *substitution) {
    FOR_EACH (shape, substitution->types) {
        if (shape->has_regions)
            return true;
    }
    return substitution->regions.count > 0;
}

// `F: Fn(A) -> R` is shown by calling an F with an A, for any choice of their bound lifetimes.
static void require_projection(Typing *typing, Substitution *substitution, Predicate predicate,
                               Span span) {
    Substitution shown = *substitution;
    shown.bound = (Map){0};
    shown.is_showing_bound = true;
    shown.first_visible = typing->regions->nodes.count;
    Type projection = predicate.projection;
    Shape expected = shape_instantiate(typing, &shown, predicate.type, span);
    if (!is_call_result(typing, projection)) {
        Shape found = shape_instantiate(typing, &shown, projection, span);
        shape_relate(typing, found, expected, INVARIANT, span);
        return;
    }
    Shape callee = shape_instantiate(typing, &shown, projection->args.items[0], span);
    Shape args = shape_instantiate(typing, &shown, projection->args.items[1], span);
    add_implied_bounds(typing, ASSUME, args, 0, span);
    Shape found = bounds_call_value(typing, callee, args->args, expected->type, span);
    shape_relate(typing, found, expected, COVARIANT, span);
}

static bool is_marker(Typing *typing, const Def *trait) {
    return program_is_lang(typing->program, trait, LANG_SIZED) || trait->trait.is_auto;
}

static void require_predicates(Typing *typing, Def *item, Substitution *substitution, Span span) {
    Predicates predicates = def_predicates(typing->program, item);
    FOR_EACH (predicate, predicates) {
        add_outlives(typing, REQUIRE, substitution, predicate, span);
        if (predicate.kind == PREDICATE_PROJECTION)
            require_projection(typing, substitution, predicate, span);
        if (predicate.kind != PREDICATE_TRAIT || is_marker(typing, predicate.bound.trait) ||
            !mentions_regions(substitution))
            continue;
        Substitution bound = instantiate_bound(typing, substitution, predicate.bound, span);
        Substitution impl_arguments;
        if (mentions_regions(&bound))
            select_impl(typing, predicate.bound.trait, bound.types, bound.regions, &impl_arguments,
                        span);
    }
}

// ---- Calls -------------------------------------------------------------------------------------

static Shape call_instance(Typing *typing, Def *function, Substitution *substitution, Shapes args,
                           Span span) {
    const Signature *signature = def_signature(typing->program, function);
    FOR_EACH (param, signature->params) {
        Shape arg = INDEX_OF(param) < args.count ? args.items[INDEX_OF(param)] : NULL;
        if (!arg || !arg->has_regions)
            continue;
        Shape expected = shape_instantiate(typing, substitution, param.type, span);
        add_implied_bounds(typing, REQUIRE, expected, 0, span);
        shape_relate(typing, arg, expected, COVARIANT, span);
    }
    require_predicates(typing, function, substitution, span);
    Type yielded = signature->future ? signature->future : signature->result.type;
    Shape result = shape_instantiate(typing, substitution, yielded, span);
    add_implied_bounds(typing, REQUIRE, result, 0, span);
    return result;
}

Shape bounds_call(Typing *typing, Def *function, Types type_args, Shapes args, Span span) {
    Substitution substitution = shape_substitution(typing, function, type_args);
    return call_instance(typing, function, &substitution, args, span);
}

// Each call has its own copy of the closure's signature, so that its lifetimes are as general as
// its body allows.
typedef struct {
    Shapes signature;
    RegionIds regions;  // of the signature, in order
    Outlived *outlived; // for each of those: the others, and the regions outside the closure
} ClosureFlow;

static uint32_t position_of(RegionIds regions, RegionId region) {
    uint32_t position = 0;
    while (position < regions.count && regions.items[position] != region)
        position++;
    return position;
}

void bounds_summarize_closure(Typing *typing, const Closure *closure, Shapes signature,
                              RegionId first_region) {
    ClosureFlow *flow = MAKE(typing->arena, ClosureFlow, .signature = signature);
    FOR_EACH (shape, signature)
        shape_regions(typing, shape, &flow->regions);
    flow->outlived = NEW_ARRAY(typing->arena, Outlived, flow->regions.count);
    FOR_EACH (region, flow->regions) {
        Outlived outlived = regions_outlived(typing->regions, region, first_region);
        FOR_EACH (edge, outlived) {
            if (edge.shorter < first_region ||
                typing->regions->nodes.items[edge.shorter].kind != REGION_INFERRED ||
                position_of(flow->regions, edge.shorter) < flow->regions.count)
                PUSH(typing->arena, flow->outlived[INDEX_OF(region)], edge);
        }
    }
    map_put(typing->arena, &typing->closures, closure, flow);
}

static Shape call_closure(Typing *typing, const ClosureFlow *flow, Shapes args, Span span) {
    Shape copy = NULL;
    RegionIds copies = {0};
    FOR_EACH (shape, flow->signature) {
        copy = shape_fresh(typing, shape->type);
        shape_regions(typing, copy, &copies);
        if (INDEX_OF(shape) < args.count)
            shape_relate(typing, args.items[INDEX_OF(shape)], copy, COVARIANT, span);
    }
    FOR_EACH (region, copies) {
        regions_require(typing->regions, flow->regions.items[INDEX_OF(region)], region, span);
        FOR_EACH (edge, flow->outlived[INDEX_OF(region)]) {
            uint32_t position = position_of(flow->regions, edge.shorter);
            regions_require(typing->regions, region,
                            position < copies.count ? copies.items[position] : edge.shorter, span);
        }
    }
    return copy;
}

static Shape call_by_assumption(Typing *typing, Shape callee, Shapes args, Span span) {
    Predicates predicates = def_predicates(typing->program, typing->function);
    FOR_EACH (predicate, predicates) {
        if (predicate.kind != PREDICATE_PROJECTION ||
            !is_call_result(typing, predicate.projection) ||
            predicate.projection->args.items[0]->erased != callee->type)
            continue;
        Substitution own = *typing->own;
        own.bound = (Map){0};
        Shape params = shape_instantiate(typing, &own, predicate.projection->args.items[1], span);
        for (uint32_t i = 0; i < args.count && i < params->args.count; i++)
            shape_relate(typing, args.items[i], params->args.items[i], COVARIANT, span);
        add_implied_bounds(typing, REQUIRE, params, 0, span);
        return shape_instantiate(typing, &own, predicate.type, span);
    }
    return NULL;
}

void bounds_pack_proof_closure(Typing *typing, const Closure *closure, Shape packed, Span span) {
    Shape result = call_closure(typing, map_get(&typing->closures, closure),
                                packed->args.items[PROOF_FN_PARAMS]->args, span);
    if (closure->contract.result->mode != MODE_SPEC)
        shape_relate(typing, result, packed->args.items[PROOF_FN_RESULT], COVARIANT, span);
}

Shape bounds_call_value(Typing *typing, Shape callee, Shapes args, Type result, Span span) {
    while (callee->type->kind == TYPE_REFERENCE ||
           (callee->type->kind == TYPE_DATATYPE && callee->type->def->attributes.transparent))
        callee = callee->args.items[0];
    Type type = callee->type;
    if (type->kind == TYPE_FUNCTION)
        return bounds_call(typing, type->def, type->args, args, span);
    if (type->kind == TYPE_DATATYPE && program_is_lang(typing->program, type->def, LANG_PROOF_FN)) {
        FOR_EACH (arg, args)
            shape_relate(typing, arg,
                         callee->args.items[PROOF_FN_PARAMS]->args.items[INDEX_OF(arg)], COVARIANT,
                         span);
        return callee->args.items[PROOF_FN_RESULT];
    }
    const ClosureFlow *flow =
        type->kind == TYPE_CLOSURE ? map_get(&typing->closures, type->closure) : NULL;
    Shape shape = flow ? call_closure(typing, flow, args, span)
                       : call_by_assumption(typing, callee, args, span);
    if (shape)
        return shape;
    Shapes sources = CLONE(typing->arena, args);
    PUSH(typing->arena, sources, callee);
    return shape_from_anywhere(typing, result, sources, span);
}

// ---- A function's own header -------------------------------------------------------------------

static void assume_predicates(Typing *typing, Def *item, Substitution *substitution,
                              uint32_t depth) {
    Predicates predicates = def_predicates(typing->program, item);
    FOR_EACH (predicate, predicates) {
        add_outlives(typing, ASSUME, substitution, predicate, item->span);
        if (predicate.kind != PREDICATE_TRAIT || predicate.bound.trait == item ||
            predicate.bound.trait->in_library || depth == MAX_FIELD_DEPTH)
            continue;
        Substitution bound = instantiate_bound(typing, substitution, predicate.bound, item->span);
        assume_predicates(typing, predicate.bound.trait, &bound, depth + 1);
    }
}

static void assume_type(Typing *typing, Substitution *substitution, Type type) {
    Span span = typing->function->span;
    add_implied_bounds(typing, ASSUME, shape_instantiate(typing, substitution, type, span), 0,
                       span);
}

static void assume_header(Typing *typing, Def *function, Substitution *substitution) {
    assume_predicates(typing, function, substitution, 0);
    const Signature *signature = def_signature(typing->program, function);
    FOR_EACH (param, signature->params)
        assume_type(typing, substitution, param.type);
    assume_type(typing, substitution, signature->result.type);
}

static void assume_impl_header(Typing *typing, Def *impl) {
    assume_type(typing, typing->own, def_type(typing->program, impl));
    TraitRef implemented = def_impl_trait(typing->program, impl);
    FOR_EACH (arg, implemented.args)
        assume_type(typing, typing->own, arg);
}

static Typing *new_typing(Program *program, Arena *arena, Def *function) {
    Typing *typing =
        MAKE(arena, Typing, .program = program, .arena = arena, .function = function,
             .environment = solve_environment(program, function), .regions = regions_new(arena));
    const Generics *generics = def_generics(program, function);
    typing->own = MAKE(arena, Substitution, .generics = generics);
    FOR_EACH (type, generics->identity)
        PUSH(arena, typing->own->types, shape_fresh(typing, type));
    FOR_EACH (region, generics->regions)
        PUSH(arena, typing->own->regions, regions_add_universal(typing->regions, region->name));
    if (function->parent->kind == DEF_IMPL)
        assume_impl_header(typing, function->parent);
    return typing;
}

Typing *bounds_enter_function(Program *program, Arena *arena, Def *function) {
    Typing *typing = new_typing(program, arena, function);
    assume_header(typing, function, typing->own);
    return typing;
}

// The declaration's signature is shown to be implementable by a call of the method.
void bounds_check_against_trait(Program *program, Arena *arena, Def *method) {
    Def *declaration = def_declaration(program, method);
    const Generics *generics = def_generics(program, method);
    if (!declaration || generics->regions.count + generics->params.count == 0)
        return;
    Span span = method->span;
    Typing *typing = new_typing(program, arena, method);
    assume_predicates(typing, method->parent, typing->own, 0);

    const Generics *declared_generics = def_generics(program, declaration);
    Substitution declared =
        instantiate_bound(typing, typing->own, def_impl_trait(program, method->parent), span);
    for (uint32_t i = generics->inherited_params; i < generics->params.count; i++)
        PUSH(arena, declared.types, typing->own->types.items[i]);
    for (uint32_t i = declared_generics->inherited_regions; i < declared_generics->regions.count;
         i++)
        PUSH(arena, declared.regions,
             regions_add_universal(typing->regions, declared_generics->regions.items[i]->name));
    if (declared.types.count != declared_generics->params.count)
        return;
    assume_header(typing, declaration, &declared);

    for (uint32_t i = generics->inherited_regions; i < generics->regions.count; i++)
        typing->own->regions.items[i] = regions_add(typing->regions);
    const Signature *signature = def_signature(program, declaration);
    Shapes args = {0};
    FOR_EACH (param, signature->params)
        PUSH(arena, args, shape_instantiate(typing, &declared, param.type, span));
    shape_relate(typing, call_instance(typing, method, typing->own, args, span),
                 shape_instantiate(typing, &declared, signature->result.type, span), COVARIANT,
                 span);
    Diagnostics unmet = {.arena = arena};
    regions_check(typing->regions, &unmet);
    if (unmet.error_count == 0)
        return;
    Diagnostic *error = diagnostic_coded(program->diagnostics, KIND_TYPE, "E0308", span,
                                         "the lifetimes of `%s` are not compatible with the trait",
                                         method->name->text);
    diagnostic_label(error, span, "%s", unmet.reported.items[0]->primary.text);
    diagnostic_label(error, declaration->span, "the trait declares it here");
}
