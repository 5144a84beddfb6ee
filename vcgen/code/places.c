#include "vcgen/code/places.h"

#include "vcgen/code/expressions.h"
#include "vcgen/code/type_invariants.h"
#include "vcgen/logic/arrays.h"
#include "vcgen/logic/patterns.h"
#include "vcgen/logic/references.h"
#include "vcgen/logic/sorts.h"

// ---- Spots -------------------------------------------------------------------------------------

const Spot *places_variable(Run *run, const Local *local) {
    return MAKE(run->encoder->scratch, Spot, SPOT_VARIABLE, run_type(run, local->type),
                .local = local);
}

const Spot *places_field(Run *run, const Spot *base, const Def *variant, uint32_t field) {
    return MAKE(run->encoder->scratch, Spot, SPOT_FIELD,
                sorts_field_type(run->encoder, base->type, variant, field), .base = base,
                .variant = variant, .field = field);
}

const Spot *places_target(Run *run, const Spot *pointer) {
    if (type_is_mutable_reference(pointer->type))
        return places_field(run, pointer, NULL, REFERENCE_CURRENT);
    Spot *target = arena_copy(run->encoder->scratch, pointer, sizeof *pointer);
    target->type = pointer->type->args.items[0];
    return target;
}

static const Spot *evaluate_element(Run *run, const Place *place, const Spot *array) {
    Encoder *encoder = run->encoder;
    TermTable *terms = encoder->terms;
    Term *index = expressions_run(run, place->value);
    if (!run->in_spec) {
        Term *length = arrays_length(encoder, array->type, places_load(run, array));
        Term *in_bounds = term_binary(terms, TERM_LESS, index, length);
        run_check_at(run, in_bounds, place->span,
                     "precondition not met: index in bounds for this access");
        run_assume(run, in_bounds);
    }
    return MAKE(encoder->scratch, Spot, SPOT_ELEMENT, array->type->args.items[0], .base = array,
                .index = index);
}

static const Spot *evaluate_field(Run *run, const Place *place, const Spot *whole) {
    if (run->purpose == PURPOSE_RECOMMENDS)
        run_check_recommendation(
            run, sorts_test(run->encoder, whole->type, place->variant, places_load(run, whole)),
            (Obligation){"recommendation not met: the value may not be in the correct variant",
                         .primary = {place->span, NULL}});
    return places_field(run, whole, place->variant, place->field);
}

static const Spot *evaluate(Run *run, const Place *place) {
    switch (place->kind) {
    case PLACE_LOCAL:
        return places_variable(run, place->local);
    case PLACE_TEMPORARY:
        run_set(run, place->local, expressions_run(run, place->value));
        return places_variable(run, place->local);
    case PLACE_FIELD:
        return evaluate_field(run, place, evaluate(run, place->base));
    case PLACE_DEREF:
        return places_target(run, evaluate(run, place->base));
    case PLACE_INDEX:
        return evaluate_element(run, place, evaluate(run, place->base));
    }
    UNREACHABLE();
}

// A union is accessed only once the whole place is evaluated, since an index may overwrite it.
static void check_unions(Run *run, const Spot *spot, Span span) {
    if (!spot->base)
        return;
    check_unions(run, spot->base, span);
    if (!spot->variant || spot->variant->parent->datatype.form != DATATYPE_UNION)
        return;
    Term *is_active =
        sorts_test(run->encoder, spot->base->type, spot->variant, places_load(run, spot->base));
    run_check_at(
        run, is_active, span,
        "requirement not met: to access this field, the union must be in the correct variant");
    run_assume(run, is_active);
}

const Spot *places_evaluate(Run *run, const Place *place) {
    const Spot *spot = evaluate(run, place);
    if (!run->in_spec)
        check_unions(run, spot, place->span);
    return spot;
}

// ---- Reading and writing -----------------------------------------------------------------------

Term *places_load(Run *run, const Spot *spot) {
    if (spot->kind == SPOT_VARIABLE)
        return run_read(run, spot->local);
    Term *whole = places_load(run, spot->base);
    if (spot->kind == SPOT_ELEMENT)
        return arrays_index(run->encoder, spot->base->type, whole, spot->index);
    return sorts_field(run->encoder, spot->base->type, spot->variant, spot->field, whole);
}

void places_store(Run *run, const Spot *spot, Term *value) {
    Encoder *encoder = run->encoder;
    if (spot->kind == SPOT_VARIABLE) {
        run_assign(run, spot->local, value);
        return;
    }
    Type type = spot->base->type;
    Term *before = places_load(run, spot->base);
    Term *after = NULL;
    if (spot->kind == SPOT_ELEMENT) {
        after = run_fresh(run, "updated", type);
        run_assume(run, arrays_is_update(encoder, type, after, before, spot->index, value));
    } else {
        after = sorts_with_field(encoder, type, spot->variant, spot->field, before, value);
    }
    places_store(run, spot->base, after);
}

Term *places_borrow_mutably(Run *run, const Spot *spot) {
    Encoder *encoder = run->encoder;
    Type type = type_reference(encoder->program->types, spot->type, true);
    Term *reference = references_borrow(encoder, type, places_load(run, spot));
    places_store(run, spot, references_future(encoder, type, reference));
    return reference;
}

// That each enum on the way to the spot has the variant that the spot lies in.
static Term *exists(Run *run, const Spot *spot) {
    Encoder *encoder = run->encoder;
    if (spot->kind != SPOT_FIELD)
        return term_true(encoder->terms);
    Term *has_variant =
        sorts_test(encoder, spot->base->type, spot->variant, places_load(run, spot->base));
    return term_and(encoder->terms, exists(run, spot->base), has_variant);
}

void places_resolve(Run *run, Places places) {
    bool is_repeat = run->is_repeat;
    run->is_repeat = true; // the source does not name these places, so there is nothing to check
    FOR_EACH (place, places) {
        const Spot *spot = evaluate(run, place);
        Term *resolved = references_have_resolved(run->encoder, spot->type, places_load(run, spot));
        run_assume(run, term_implies(run->encoder->terms, exists(run, spot), resolved));
    }
    run->is_repeat = is_repeat;
}

// ---- Patterns ----------------------------------------------------------------------------------

bool places_pattern_borrows(const Pattern *pattern) {
    bool borrows = pattern->kind == PATTERN_BINDING && pattern->binding == BIND_MUTABLE;
    FOR_EACH (part, pattern->parts)
        borrows |= places_pattern_borrows(part);
    return borrows || (pattern->inner && places_pattern_borrows(pattern->inner));
}

void places_take_borrows(Run *run, const Pattern *pattern, const Spot *spot) {
    if (pattern->kind == PATTERN_BINDING && pattern->binding == BIND_MUTABLE) {
        run_assign(run, pattern->local, places_borrow_mutably(run, spot));
        type_invariants_check_around(run, spot, pattern->span);
    }
    if (pattern->inner)
        places_take_borrows(run, pattern->inner,
                            pattern->kind == PATTERN_BINDING ? spot : places_target(run, spot));
    if (pattern->kind == PATTERN_CONSTRUCTOR)
        FOR_EACH (part, pattern->parts)
            places_take_borrows(run, part,
                                places_field(run, spot, pattern->variant, INDEX_OF(part)));
}

static bool is_borrowed(const Pattern *pattern, const Local *local) {
    bool borrows = pattern->local == local && pattern->binding == BIND_MUTABLE;
    FOR_EACH (part, pattern->parts)
        borrows |= is_borrowed(part, local);
    return borrows || (pattern->inner && is_borrowed(pattern->inner, local));
}

// The variables of a parameter that is written as a pattern are the parameter's parts everywhere,
// in isolated loops too, since the contract speaks of them so.
static bool is_parameter_pattern(const Run *run, const Spot *spot) {
    return spot->kind == SPOT_VARIABLE && !spot->local->name &&
           map_get(run->scope.entry_values, spot->local);
}

void places_bind(Run *run, const Pattern *pattern, const Spot *spot, bool is_guarded) {
    Locals bindings = {0};
    pattern_bindings(run->encoder->scratch, pattern, &bindings);
    Scope looking = run->scope;
    looking.values = &(Map){0};
    patterns_bind(&looking, pattern, places_load(run, spot));
    if (pattern->kind == PATTERN_WILDCARD) // `let _ = f(x);` is there to mention `f(x)`
        run_name(run, "ignored", spot->type, places_load(run, spot));
    FOR_EACH (local, bindings) {
        Term *value = map_get(looking.values, local);
        if (is_borrowed(pattern, local) || is_parameter_pattern(run, spot))
            run_set(run, local, value);
        else
            run_assign(run, local, value);
    }
    if (!is_guarded)
        places_take_borrows(run, pattern, spot);
}
