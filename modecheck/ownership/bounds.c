#include "modecheck/ownership/bounds.h"

#include "frontend/ir/expr.h"
#include "frontend/types/items/proof_fn.h"
#include "modecheck/ownership/outlives.h"
#include "modecheck/ownership/traits.h"

enum { MAX_SUPERTRAIT_DEPTH = 8 };

// ---- Calls -------------------------------------------------------------------------------------

// The callee assumes that all the types of its header can exist, even those of ghost values.
static Shape require_type(Typing *typing, Substitution *substitution, Type type, Span span) {
    Shape shape = shape_instantiate(typing, substitution, type, span);
    outlives_add_implied(typing, REQUIRE, shape, span);
    return shape;
}

static Shape call_instance(Typing *typing, Def *function, Substitution *substitution, Shapes args,
                           Span span) {
    const Signature *signature = def_signature(typing->program, function);
    FOR_EACH (param, signature->params) {
        Shape arg = INDEX_OF(param) < args.count ? args.items[INDEX_OF(param)] : NULL;
        if ((arg && arg->has_regions) || param.type->flags & (HAS_REGION | HAS_PARAM))
            shape_relate(typing, arg, require_type(typing, substitution, param.type, span),
                         COVARIANT, span);
    }
    FOR_EACH (shape, substitution->types)
        outlives_add_implied(typing, REQUIRE, shape, span);
    if (function->parent->kind == DEF_IMPL && (!signature->has_self || !function->in_library))
        require_type(typing, substitution, def_type(typing->program, function->parent), span);
    traits_require_predicates(typing, function, substitution, span);
    Type yielded = signature->future ? signature->future : signature->result.type;
    return require_type(typing, substitution, yielded, span);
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
    Shape shape =
        flow ? call_closure(typing, flow, args, span) : traits_call(typing, callee, args, span);
    if (shape)
        return shape;
    Shapes sources = CLONE(typing->arena, args);
    PUSH(typing->arena, sources, callee);
    return shape_from_anywhere(typing, result, sources, span);
}

// ---- A function's own header -------------------------------------------------------------------

static void assume_outlives(Typing *typing, Def *item, Substitution *substitution, uint32_t depth) {
    Predicates predicates = def_predicates(typing->program, item);
    FOR_EACH (predicate, predicates) {
        outlives_add_predicate(typing, ASSUME, substitution, &predicate, item->span);
        if (predicate.kind != PREDICATE_TRAIT || predicate.bound.trait == item ||
            predicate.bound.trait->in_library || depth == MAX_SUPERTRAIT_DEPTH)
            continue;
        Substitution bound = traits_instantiate(typing, substitution, predicate.bound, item->span);
        assume_outlives(typing, predicate.bound.trait, &bound, depth + 1);
    }
}

static void assume_predicates(Typing *typing, Def *item, Substitution *substitution) {
    PUSH(typing->arena, typing->assumed,
         (Assumed){def_predicates(typing->program, item), substitution});
    assume_outlives(typing, item, substitution, 0);
}

static void assume_type(Typing *typing, Substitution *substitution, Type type) {
    Span span = typing->function->span;
    outlives_add_implied(typing, ASSUME, shape_instantiate(typing, substitution, type, span), span);
}

static void assume_header(Typing *typing, Def *function, Substitution *substitution) {
    assume_predicates(typing, function, substitution);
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
    Def *impl = function->kind == DEF_IMPL ? function : function->parent;
    if (impl->kind == DEF_IMPL) {
        assume_predicates(typing, impl, typing->own);
        assume_impl_header(typing, impl);
    }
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
    if (!declaration || generics->regions.count + generics->params.count +
                                def_generics(program, declaration)->regions.count ==
                            0)
        return;
    Span span = method->span;
    Typing *typing = new_typing(program, arena, method);
    const Generics *declared_generics = def_generics(program, declaration);
    Substitution declared =
        traits_instantiate(typing, typing->own, def_impl_trait(program, method->parent), span);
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

static void check_associated_type(Program *program, Arena *arena, Def *member, Def *declaration) {
    Typing *typing = new_typing(program, arena, member);
    assume_predicates(typing, member, typing->own);
    Substitution declared = traits_instantiate(
        typing, typing->own, def_impl_trait(program, member->parent), member->span);
    const Substitution *own = typing->own;
    for (uint32_t i = own->generics->inherited_params; i < own->types.count; i++)
        PUSH(arena, declared.types, own->types.items[i]);
    for (uint32_t i = own->generics->inherited_regions; i < own->regions.count; i++)
        PUSH(arena, declared.regions, own->regions.items[i]);
    Predicates bounds = def_bounds(program, declaration);
    FOR_EACH (bound, bounds)
        traits_require_predicate(typing, &declared, &bound, member->span);
    regions_check(typing->regions, program->diagnostics);
}

// Every value of the datatype is dropped, so the impl may ask no more than the datatype does.
static void check_destructor(Program *program, Arena *arena, Def *impl, Def *datatype) {
    Typing *typing = new_typing(program, arena, datatype);
    Type self = def_type(program, datatype);
    assume_predicates(typing, datatype, typing->own);
    assume_type(typing, typing->own, self);
    Predicate drops = {PREDICATE_TRAIT,
                       .bound = {program_lang(program, LANG_DROP), .args = LIST(Types, self)}};
    traits_require_predicate(typing, typing->own, &drops, impl->span);
    regions_check(typing->regions, program->diagnostics);
}

void bounds_check_impl(Program *program, Arena *arena, Def *impl) {
    TraitRef header = def_impl_trait(program, impl);
    if (!header.trait || impl->impl.is_derived)
        return;
    if (program_is_lang(program, header.trait, LANG_DROP) &&
        header.args.items[0]->kind == TYPE_DATATYPE)
        check_destructor(program, arena, impl, header.args.items[0]->def);
    Typing *typing = new_typing(program, arena, impl);
    Substitution arguments = traits_instantiate(typing, typing->own, header, impl->span);
    traits_require_predicates(typing, header.trait, &arguments, impl->span);
    regions_check(typing->regions, program->diagnostics);
    FOR_EACH (member, impl->members) {
        Def *declaration = def_declaration(program, member);
        if (member->kind == DEF_ASSOCIATED_TYPE && declaration)
            check_associated_type(program, arena, member, declaration);
    }
}
