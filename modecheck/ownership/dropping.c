#include "modecheck/ownership/dropping.h"

#include "frontend/ir/expr.h"
#include "modecheck/modes/modes.h"

bool dropping_has_destructor(Typing *typing, Type type) {
    if (type->kind != TYPE_DATATYPE || type->def->in_library)
        return false;
    TraitRef bound = {.trait = program_lang(typing->program, LANG_DROP), .args = LIST(Types, type)};
    return solve_holds(typing->environment, bound);
}

static bool crate_has_destructor(Program *program) {
    Def *drop = program_lang(program, LANG_DROP);
    Defs impls = program_trait_impls(program, drop, (Types){0});
    FOR_EACH (impl, impls) {
        if (!impl->in_library)
            return true;
    }
    return false;
}

typedef struct {
    Typing *typing;
    bool counts_library;
    Map seen; // types and datatypes
} DestructorSearch;

static bool finds_destructor(DestructorSearch *search, Type type) {
    Typing *typing = search->typing;
    Program *program = typing->program;
    if (type->kind == TYPE_REFERENCE || modes_of_target(program, type) != MODE_EXEC ||
        !map_add(typing->arena, &search->seen, type) || solve_is_copy(typing->environment, type))
        return false;
    if (type->kind == TYPE_PARAM || type->kind == TYPE_PROJECTION || type->kind == TYPE_DYN ||
        type->kind == TYPE_OPAQUE || type->kind == TYPE_CLOSURE)
        return search->counts_library || crate_has_destructor(program);
    Def *datatype = type->kind == TYPE_DATATYPE ? type->def : NULL;
    if (dropping_has_destructor(typing, type) ||
        (datatype && search->counts_library &&
         (datatype->attributes.external_body || datatype->attributes.transparent)))
        return true;
    FOR_EACH (arg, type->args) {
        if (arg->kind != TYPE_CONST && finds_destructor(search, arg))
            return true;
    }
    if (!datatype || !map_add(typing->arena, &search->seen, datatype))
        return false;
    FOR_EACH (variant, datatype->members) {
        Fields fields = def_fields(program, variant);
        FOR_EACH (field, fields) {
            if (finds_destructor(search,
                                 solve_instantiate(typing->environment, field.type, type->args)))
                return true;
        }
    }
    return false;
}

bool dropping_may_run_destructor(Typing *typing, Type type) {
    return finds_destructor(&(DestructorSearch){.typing = typing}, type);
}

bool dropping_is_needed(Typing *typing, Type type) {
    return finds_destructor(&(DestructorSearch){typing, .counts_library = true}, type);
}

typedef struct Enclosing {
    const Def *datatype;
    const struct Enclosing *outer;
} Enclosing;

static bool is_inside(const Enclosing *enclosing, const Def *datatype) {
    while (enclosing && enclosing->datatype != datatype)
        enclosing = enclosing->outer;
    return enclosing != NULL;
}

static bool captures_destructor(Typing *typing, const Closure *closure) {
    RegionIds used = {0};
    FOR_EACH (capture, closure->captures) {
        if (capture.kind == CAPTURE_VALUE)
            dropping_used_regions(typing, shape_fresh(typing, capture.place->type), &used);
    }
    return used.count > 0;
}

static void add_used(Typing *typing, Shape shape, const Enclosing *enclosing, RegionIds *regions) {
    Type type = shape->type;
    if (!shape->has_regions || type->kind == TYPE_REFERENCE || type->kind == TYPE_RAW_POINTER)
        return;
    // An invariant stays borrowed for as long as it is open, even if it is never closed.
    bool is_guard = type->kind == TYPE_DATATYPE &&
                    program_is_lang(typing->program, type->def, LANG_INVARIANT_GUARD);
    if (is_guard || type->kind == TYPE_DYN || type->kind == TYPE_OPAQUE ||
        type->kind == TYPE_PROJECTION || dropping_has_destructor(typing, type) ||
        (type->kind == TYPE_CLOSURE && captures_destructor(typing, type->closure))) {
        shape_regions(typing, shape, regions);
        return;
    }
    Def *datatype = type->kind == TYPE_DATATYPE ? type->def : NULL;
    // A datatype may hold itself with its lifetimes in another order.
    if (is_inside(enclosing, datatype) && dropping_may_run_destructor(typing, type))
        PUSH_ALL(typing->arena, *regions, shape->regions);
    if (!datatype || datatype->attributes.external_body || is_inside(enclosing, datatype)) {
        FOR_EACH (arg, shape->args)
            add_used(typing, arg, enclosing, regions);
        return;
    }
    Substitution arguments = shape_arguments(typing, shape);
    FOR_EACH (variant, datatype->members) {
        Fields fields = def_fields(typing->program, variant);
        FOR_EACH (field, fields) {
            if (field.mode != MODE_SPEC && field.type->kind != TYPE_REFERENCE)
                add_used(typing, shape_instantiate(typing, &arguments, field.type, field.span),
                         &(Enclosing){datatype, enclosing}, regions);
        }
    }
}

void dropping_used_regions(Typing *typing, Shape shape, RegionIds *regions) {
    add_used(typing, shape, NULL, regions);
}

bool dropping_may_resolve(Typing *typing, Type type) {
    if (type->kind == TYPE_REFERENCE)
        return type->is_mutable;
    bool may_own = type->kind == TYPE_PROJECTION ||
                   (type->kind == TYPE_PARAM && !type->param->const_type) ||
                   (type->kind == TYPE_DATATYPE &&
                    def_generics(typing->program, type->def)->regions.count > 0);
    if (type->kind == TYPE_DATATYPE || type->kind == TYPE_TUPLE || type->kind == TYPE_ARRAY ||
        type->kind == TYPE_SLICE) {
        FOR_EACH (arg, type->args)
            may_own = may_own || dropping_may_resolve(typing, arg);
    }
    return may_own && !solve_is_copy(typing->environment, type);
}
