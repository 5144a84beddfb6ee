#include "frontend/types/items/lowering.h"
#include "frontend/types/items/proof_fn.h"

// ---- Lifetimes ---------------------------------------------------------------------------------

static const Region *elided_region(Lowering *lowering, Span span) {
    Program *program = lowering->program;
    Elision *elision = lowering->elision;
    if (!elision)
        return NULL;
    Region *region = NULL;
    switch (elision->kind) {
    case ELISION_FORBIDDEN:
        diagnostic_label(diagnostic_coded(program->diagnostics, KIND_TYPE, "E0106", span,
                                          "missing lifetime specifier"),
                         span, "expected named lifetime parameter");
        return program->types->static_region;
    case ELISION_PARAMETER:
        region =
            MAKE(program->arena, Region, .span = span, .index = elision->generics->regions.count);
        PUSH(program->arena, elision->generics->regions, region);
        return region;
    case ELISION_BOUND:
        return MAKE(program->arena, Region, .span = span, .is_bound = true);
    case ELISION_FIXED:
        return elision->region;
    }
    UNREACHABLE();
}

const Region *lowering_region(Lowering *lowering, AstIdent name, Span span) {
    Program *program = lowering->program;
    const Region *region = NULL;
    if (!name.name || name_is(name.name, "'_")) {
        region = elided_region(lowering, name.name ? name.span : span);
    } else {
        region = resolve_lifetime(program, lowering->scope, name);
        region = region ? region : program->types->static_region;
    }
    if (lowering->elision && !CONTAINS(lowering->elision->seen, region))
        PUSH(program->arena, lowering->elision->seen, region);
    return region;
}

Elision lowering_result_elision(const Elision *params) {
    if (params->seen.count != 1)
        return (Elision){.kind = ELISION_FORBIDDEN};
    return (Elision){.kind = ELISION_FIXED, .region = params->seen.items[0]};
}

typedef struct {
    TypeTable *table;
    const Generics *generics;
    Types args;
    Regions regions;
} Substitution;

static Type substitute(void *context, Type type) {
    const Substitution *substitution = context;
    TypeTable *table = substitution->table;
    if (type->kind == TYPE_PARAM)
        return type_substitute(table, type, substitution->args);
    if (type->regions.count == 0)
        return NULL;

    struct TypeNode shape = *type;
    shape.regions = CLONE(table->arena, type->regions);
    shape.args = CLONE(table->arena, type->args);
    FOR_EACH (region, type->regions)
        if (region && region->index < substitution->regions.count &&
            CONTAINS(substitution->generics->regions, region))
            shape.regions.items[INDEX_OF(region)] = substitution->regions.items[region->index];
    FOR_EACH (arg, type->args)
        shape.args.items[INDEX_OF(arg)] =
            type_fold(table, arg, HAS_PARAM | HAS_REGION, substitute, context);
    return type_intern(table, shape);
}

Type lowering_substitute(Program *program, Type type, const Generics *generics, Types args,
                         Regions regions) {
    Substitution substitution = {program->types, generics, args, regions};
    return type_fold(program->types, type, HAS_PARAM | HAS_REGION, substitute, &substitution);
}

// ---- Types -------------------------------------------------------------------------------------

static Type lower_tuple(Lowering *lowering, AstTypes elements) {
    Types types = {0};
    FOR_EACH (element, elements)
        PUSH(lowering->program->arena, types, lower_type(lowering, element));
    return type_tuple(lowering->program->types, types);
}

static Type lower_array(Lowering *lowering, const AstType *syntax) {
    TypeTable *table = lowering->program->types;
    Type element = lower_type(lowering, syntax->array.element);
    if (syntax->kind == AST_TYPE_SLICE)
        return TYPE(table, .kind = TYPE_SLICE, .args = LIST(Types, element));
    Type length = lower_constant(lowering, syntax->array.length, table->integers[INTEGER_USIZE]);
    return TYPE(table, .kind = TYPE_ARRAY, .args = LIST(Types, element, length));
}

static Type lower_pointer(Lowering *lowering, const AstType *syntax) {
    struct TypeNode shape = {.kind = TYPE_RAW_POINTER, .is_mutable = syntax->reference.is_mutable};
    const Region *region = NULL;
    if (syntax->kind == AST_TYPE_REFERENCE) {
        region = lowering_region(lowering, syntax->reference.lifetime, syntax->span);
        shape.kind = TYPE_REFERENCE;
        shape.regions = (Regions){&region, 1, 0};
    }
    Type target = lower_type(lowering, syntax->reference.target);
    shape.args = (Types){&target, 1, 0};
    return type_intern(lowering->program->types, shape);
}

// A `fn(..)` binds the lifetimes that it elides. A `spec_fn(..)` is to Rust a struct like any
// other, so its elided lifetimes are those of its surroundings, where these allow any.
static Type lower_function_type(Lowering *lowering, const AstType *syntax) {
    Program *program = lowering->program;
    bool is_pointer = syntax->kind == AST_TYPE_FN_POINTER;
    Elision params = {.kind = ELISION_BOUND};
    Lowering inner = *lowering;
    inner.scope = scope_binder(program, lowering->scope, syntax->function.binder);
    if (is_pointer || (inner.elision && inner.elision->kind == ELISION_FORBIDDEN))
        inner.elision = &params;

    Types args = {0};
    FOR_EACH (param, syntax->function.params)
        PUSH(program->arena, args, lower_type(&inner, param->type));
    Elision result = lowering_result_elision(&params);
    inner.elision = is_pointer ? &result : inner.elision;
    const AstType *returned = syntax->function.result.type;
    PUSH(program->arena, args, returned ? lower_type(&inner, returned) : program->types->unit);
    return TYPE(program->types, .kind = is_pointer ? TYPE_FN_POINTER : TYPE_SPEC_FN, .args = args);
}

static Type lower_impl_trait(Lowering *lowering, const AstType *syntax) {
    Program *program = lowering->program;
    FOR_EACH (known, lowering->scope->owner->details->impl_traits)
        if (known.syntax == syntax)
            return known.type;
    diagnostic_coded(program->diagnostics, KIND_TYPE, "E0562", syntax->span,
                     "`impl Trait` is only allowed in the parameters and results of functions");
    return program->types->error;
}

static bool constrains_associated_types(const AstPath *path) {
    FOR_EACH (argument, LAST(path->segments).arguments)
        if (argument->kind == AST_ARGUMENT_BINDING || argument->kind == AST_ARGUMENT_CONSTRAINT)
            return true;
    return false;
}

static Type lower_dyn(Lowering *lowering, const AstType *syntax) {
    Program *program = lowering->program;
    const AstBound *principal = NULL;
    uint32_t trait_count = 0;
    FOR_EACH (bound, syntax->bounds) {
        trait_count += bound->trait != NULL;
        principal = bound->trait ? bound : principal;
    }
    if (trait_count != 1 || constrains_associated_types(principal->trait)) {
        diagnostic_unsupported(program->diagnostics, syntax->span,
                               "`dyn` with several traits or with associated types");
        return program->types->error;
    }
    Lowering inner = *lowering;
    inner.scope = scope_binder(program, lowering->scope, principal->binder);
    TraitRef bound = lowering_trait_ref(&inner, program->types->unit, principal->trait, 0);
    if (!bound.trait)
        return program->types->error;
    FOR_EACH (lifetime, syntax->bounds)
        if (!lifetime->trait)
            PUSH(program->arena, bound.regions,
                 lowering_region(lowering, lifetime->lifetime, lifetime->span));
    return TYPE(program->types, .kind = TYPE_DYN, .def = bound.trait, .regions = bound.regions,
                .args = {bound.args.items + 1, bound.args.count - 1, 0});
}

static Type lower_placeholder(Lowering *lowering, Span span) {
    if (lowering->infer)
        return lowering->infer(lowering->context, span, NULL);
    diagnostic_coded(lowering->program->diagnostics, KIND_TYPE, "E0121", span,
                     "the placeholder `_` is not allowed within types on item signatures");
    return lowering->program->types->error;
}

static Type lower_by_kind(Lowering *lowering, const AstType *type) {
    Program *program = lowering->program;
    switch (type->kind) {
    case AST_TYPE_PATH:
        return lowering_path(lowering, type->path);
    case AST_TYPE_TUPLE:
        return lower_tuple(lowering, type->elements);
    case AST_TYPE_ARRAY:
    case AST_TYPE_SLICE:
        return lower_array(lowering, type);
    case AST_TYPE_REFERENCE:
    case AST_TYPE_POINTER:
        return lower_pointer(lowering, type);
    case AST_TYPE_FN_POINTER:
    case AST_TYPE_SPEC_FN:
        return lower_function_type(lowering, type);
    case AST_TYPE_IMPL:
        return lower_impl_trait(lowering, type);
    case AST_TYPE_DYN:
        return lower_dyn(lowering, type);
    case AST_TYPE_NEVER:
        return program->types->never;
    case AST_TYPE_INFER:
        return lower_placeholder(lowering, type->span);
    case AST_TYPE_PROOF_FN:
        return proof_fn_lower(lowering, type);
    case AST_TYPE_MACRO:
        diagnostic_unsupported(program->diagnostics, type->span,
                               "a macro in the signature of an unverified item");
        return program->types->error;
    }
    UNREACHABLE();
}

Type lower_type(Lowering *lowering, const AstType *type) {
    Type lowered = lower_by_kind(lowering, type);
    if (!type_is_too_large(lowered))
        return lowered;
    type_report_too_large(lowering->program->diagnostics, type->span);
    return lowering->program->types->error;
}
