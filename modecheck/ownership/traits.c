#include "modecheck/ownership/traits.h"

#include "modecheck/ownership/bounds.h"
#include "modecheck/ownership/outlives.h"

// How far impls that rest on each other are followed, and how far supertraits are.
enum { MAX_IMPL_DEPTH = 256, MAX_SUPERTRAIT_DEPTH = 64 };

Substitution traits_instantiate(Typing *typing, Substitution *substitution, TraitRef bound,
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

static void equate(Typing *typing, const Substitution *left, const Substitution *right, Span span) {
    for (uint32_t i = 0; i < left->types.count && i < right->types.count; i++)
        shape_relate(typing, left->types.items[i], right->types.items[i], INVARIANT, span);
    for (uint32_t i = 0; i < left->regions.count && i < right->regions.count; i++) {
        regions_require(typing->regions, left->regions.items[i], right->regions.items[i], span);
        regions_require(typing->regions, right->regions.items[i], left->regions.items[i], span);
    }
}

// The depth then stays at its limit, so that nothing more is followed.
static void report_depth(Typing *typing, Span span) {
    if (typing->depth < 2 * MAX_IMPL_DEPTH) {
        diagnostic_unsupported(typing->program->diagnostics, span,
                               "checking the lifetimes of bounds that are nested this deep");
        typing->depth += 3 * MAX_IMPL_DEPTH;
    }
}

// ---- Assumptions -------------------------------------------------------------------------------

// A search for what is assumed of a trait or of an associated type, at some arguments.
typedef struct {
    Typing *typing;
    Span span;
    Def *wanted;
    Shapes types; // the first of its arguments
    Substitution found;
    Shape value; // of an associated type
    uint32_t depth;
} Search;

static bool fits(const Search *search, const Def *def, const Substitution *arguments) {
    if (def != search->wanted)
        return false;
    FOR_EACH (shape, search->types) {
        if (arguments->types.items[INDEX_OF(shape)]->type != shape->type)
            return false;
    }
    return true;
}

static bool search_predicates(Search *search, Predicates predicates, const Substitution *outer,
                              const Def *owner);

static bool search_trait(Search *search, Def *trait, Substitution arguments) {
    search->found = arguments;
    return fits(search, trait, &arguments) ||
           search_predicates(search, def_predicates(search->typing->program, trait), &arguments,
                             trait);
}

// Each use of a predicate chooses the lifetimes of its `for<'a>` anew.
static bool search_predicate(Search *search, const Predicate *predicate, Substitution scope) {
    Typing *typing = search->typing;
    TraitRef bound = predicate->bound;
    if (predicate->kind == PREDICATE_PROJECTION)
        bound = (TraitRef){predicate->projection->def, predicate->projection->args,
                           predicate->projection->regions};
    Type self = shape_erased_instance(typing, &scope, bound.args.items[0]);
    if (!type_mentions(search->types.items[0]->type, self))
        return false;
    scope.bound = (Map){0};
    search->found = traits_instantiate(typing, &scope, bound, search->span);
    if (predicate->kind == PREDICATE_TRAIT)
        return search_trait(search, bound.trait, search->found);
    if (!fits(search, bound.trait, &search->found))
        return false;
    search->value = shape_instantiate(typing, &scope, predicate->type, search->span);
    return true;
}

static bool search_predicates(Search *search, Predicates predicates, const Substitution *outer,
                              const Def *owner) {
    if (search->depth == MAX_SUPERTRAIT_DEPTH || search->typing->depth >= MAX_IMPL_DEPTH) {
        report_depth(search->typing, search->span);
        return false;
    }
    bool is_found = false;
    search->depth++;
    search->typing->depth++;
    FOR_EACH (predicate, predicates) {
        bool may_fit = predicate.kind == PREDICATE_PROJECTION
                           ? predicate.projection->def == search->wanted
                           : predicate.kind == PREDICATE_TRAIT && predicate.bound.trait != owner;
        is_found = may_fit && search_predicate(search, &predicate, *outer);
        if (is_found)
            break;
    }
    search->depth--;
    search->typing->depth--;
    return is_found;
}

// The arguments at which a `dyn` stands for an impl of its trait, with `self` for Self.
static Substitution object_arguments(Typing *typing, Shape object, Shape self) {
    Substitution arguments = {.generics = def_generics(typing->program, object->type->def),
                              .regions = {object->regions.items, object->regions.count - 1, 0}};
    PUSH(typing->arena, arguments.types, self);
    PUSH_ALL(typing->arena, arguments.types, object->args);
    return arguments;
}

// Looks in the function's own bounds, and in what the type of Self promises of itself.
static bool find_assumption(Search *search) {
    Typing *typing = search->typing;
    FOR_EACH (assumed, typing->assumed) {
        if (search_predicates(search, assumed.predicates, assumed.substitution, NULL))
            return true;
    }
    for (Shape self = search->types.items[0];; self = self->args.items[0]) {
        TypeKind kind = self->type->kind;
        if (kind == TYPE_DYN)
            return search_trait(search, self->type->def, object_arguments(typing, self, self));
        if (kind != TYPE_PROJECTION && kind != TYPE_OPAQUE)
            return false;
        Substitution arguments = shape_arguments(typing, self);
        if (search_predicates(search, def_bounds(typing->program, self->type->def), &arguments,
                              NULL))
            return true;
        if (kind == TYPE_OPAQUE)
            return false;
    }
}

Shape traits_call(Typing *typing, Shape callee, Shapes args, Span span) {
    Def *output = NULL;
    FOR_EACH (member, program_lang(typing->program, LANG_FN_ONCE)->members)
        output = member->kind == DEF_ASSOCIATED_TYPE ? member : output;
    Search search = {typing, span, output, .types = LIST(Shapes, callee)};
    if (!find_assumption(&search))
        return NULL;
    shape_relate(typing, callee, search.found.types.items[0], INVARIANT, span);
    Shape params = search.found.types.items[1];
    for (uint32_t i = 0; i < args.count && i < params->args.count; i++)
        shape_relate(typing, args.items[i], params->args.items[i], COVARIANT, span);
    outlives_add_implied(typing, REQUIRE, params, span);
    return search.value;
}

// ---- Impls -------------------------------------------------------------------------------------

// Finds the impl for a trait's arguments, which may be followed by a member's. Its header is
// equated with them and its predicates are required. Returns NULL if there is none to find.
static Def *select_impl(Typing *typing, Def *trait, const Substitution *arguments,
                        Substitution *impl_arguments, Span span) {
    TraitRef bound = {.trait = trait};
    uint32_t count = def_generics(typing->program, trait)->params.count;
    for (uint32_t i = 0; i < count && i < arguments->types.count; i++)
        PUSH(typing->arena, bound.args, arguments->types.items[i]->type);
    Types impl_args = {0};
    Def *impl = solve_impl(typing->environment, bound, &impl_args);
    if (impl && typing->depth >= MAX_IMPL_DEPTH)
        report_depth(typing, span);
    if (!impl || typing->depth >= MAX_IMPL_DEPTH)
        return NULL;
    typing->depth++;
    *impl_arguments = shape_substitution(typing, impl, impl_args);
    Substitution header =
        traits_instantiate(typing, impl_arguments, def_impl_trait(typing->program, impl), span);
    equate(typing, &header, arguments, span);
    traits_require_predicates(typing, impl, impl_arguments, span);
    typing->depth--;
    return impl;
}

static bool mentions_regions(const Substitution *substitution) {
    FOR_EACH (shape, substitution->types) {
        if (shape->has_regions)
            return true;
    }
    return substitution->regions.count > 0;
}

// An impl may ask that a type parameter outlives something.
static bool mentions_lifetimes(const Substitution *substitution) {
    FOR_EACH (shape, substitution->types) {
        if (shape->type->flags & HAS_PARAM)
            return true;
    }
    return mentions_regions(substitution);
}

// The built-in impls for tuples and arrays ask the same of their elements.
static void require_trait(Typing *typing, Def *trait, const Substitution *arguments, Span span) {
    if (!mentions_lifetimes(arguments) ||
        select_impl(typing, trait, arguments, &(Substitution){0}, span))
        return;
    Shape self = arguments->types.items[0];
    Search search = {typing, span, trait, .types = arguments->types};
    if (mentions_regions(arguments) && find_assumption(&search)) {
        equate(typing, &search.found, arguments, span);
    } else if (self->type->kind == TYPE_TUPLE || self->type->kind == TYPE_ARRAY) {
        FOR_EACH (element, self->args)
            require_trait(typing, trait, &(Substitution){.types = LIST(Shapes, element)}, span);
    }
}

void traits_require_copy(Typing *typing, Shape shape, Span span) {
    if (shape->has_regions && shape->type->kind != TYPE_REFERENCE)
        require_trait(typing, program_lang(typing->program, LANG_COPY),
                      &(Substitution){.types = LIST(Shapes, shape)}, span);
}

void traits_require_to_hide(Typing *typing, Shape hidden, Shape cover, Span span) {
    if (cover->type->kind == TYPE_DYN) {
        outlives_add_type(typing, REQUIRE, hidden, LAST(cover->regions), span);
        Substitution arguments = object_arguments(typing, cover, hidden);
        require_trait(typing, cover->type->def, &arguments, span);
        return;
    }
    // It may borrow from any of its function's arguments, and from none of its locals.
    shape_outlive(typing, hidden, REGION_CALL, span);
    Substitution arguments = shape_arguments(typing, cover);
    arguments.opaque = cover->type->def;
    arguments.hidden = hidden;
    Predicates bounds = def_bounds(typing->program, cover->type->def);
    FOR_EACH (bound, bounds)
        traits_require_predicate(typing, &arguments, &bound, span);
}

// ---- Associated types --------------------------------------------------------------------------

static bool is_call_result(Typing *typing, Type projection) {
    return program_is_lang(typing->program, projection->def->parent, LANG_FN_ONCE);
}

static Shape normalize_by_impl(Typing *typing, Shape projection, Span span) {
    Def *declaration = projection->type->def;
    Substitution given = shape_arguments(typing, projection);
    Substitution arguments;
    Def *impl = select_impl(typing, declaration->parent, &given, &arguments, span);
    Def *member = impl ? def_implementation(typing->program, impl, declaration) : NULL;
    if (!member)
        return NULL;
    for (uint32_t i = given.generics->inherited_params; i < given.types.count; i++)
        PUSH(typing->arena, arguments.types, given.types.items[i]);
    for (uint32_t i = given.generics->inherited_regions; i < given.regions.count; i++)
        PUSH(typing->arena, arguments.regions, given.regions.items[i]);
    typing->depth++;
    Shape shape = shape_instantiate(typing, &arguments, def_type(typing->program, member), span);
    typing->depth--;
    return shape;
}

Shape traits_normalize(Typing *typing, Shape projection, Span span) {
    Type normal = solve_normalize(typing->environment, projection->type);
    if (normal == projection->type)
        return projection;
    Shape shape = shape_fresh(typing, normal);
    if (!shape->has_regions)
        return shape;
    Search search = {typing, span, projection->type->def, .types = projection->args};
    if (find_assumption(&search)) {
        Substitution given = shape_arguments(typing, projection);
        equate(typing, &search.found, &given, span);
        return search.value;
    }
    if (is_call_result(typing, projection->type))
        return bounds_call_value(typing, projection->args.items[0], projection->args.items[1]->args,
                                 normal, span);
    shape = normalize_by_impl(typing, projection, span);
    return shape ? shape : shape_from_anywhere(typing, normal, LIST(Shapes, projection), span);
}

// ---- Predicates --------------------------------------------------------------------------------

// `F: Fn(A) -> R` is shown by calling an F with an A.
static void require_projection(Typing *typing, Substitution *shown, const Predicate *predicate,
                               Span span) {
    Type projection = predicate->projection;
    Shape expected = shape_instantiate(typing, shown, predicate->type, span);
    if (!is_call_result(typing, projection)) {
        Shape found = shape_instantiate(typing, shown, projection, span);
        shape_relate(typing, found, expected, INVARIANT, span);
        return;
    }
    Shape callee = shape_instantiate(typing, shown, projection->args.items[0], span);
    Shape args = shape_instantiate(typing, shown, projection->args.items[1], span);
    outlives_add_implied(typing, ASSUME, args, span);
    Shape found = bounds_call_value(typing, callee, args->args, expected->type, span);
    shape_relate(typing, found, expected, COVARIANT, span);
}

// It must hold for any choice of the lifetimes that it binds.
void traits_require_predicate(Typing *typing, const Substitution *substitution,
                              const Predicate *predicate, Span span) {
    Def *trait = predicate->bound.trait;
    if (predicate->kind == PREDICATE_TRAIT &&
        (trait->trait.is_auto || program_is_lang(typing->program, trait, LANG_SIZED)))
        return;
    Substitution shown = *substitution;
    shown.bound = (Map){0};
    shown.is_showing_bound = true;
    shown.first_visible = typing->regions->nodes.count;
    if (predicate->kind == PREDICATE_PROJECTION) {
        require_projection(typing, &shown, predicate, span);
    } else if (predicate->kind == PREDICATE_TRAIT) {
        Substitution arguments = traits_instantiate(typing, &shown, predicate->bound, span);
        require_trait(typing, trait, &arguments, span);
    } else {
        outlives_add_predicate(typing, REQUIRE, &shown, predicate, span);
    }
}

void traits_require_predicates(Typing *typing, Def *item, const Substitution *substitution,
                               Span span) {
    Predicates predicates = def_predicates(typing->program, item);
    for (uint32_t i = 0; i < predicates.count; i++)
        traits_require_predicate(typing, substitution, &predicates.items[i], span);
}
