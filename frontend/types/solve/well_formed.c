// The types that an item names must satisfy the bounds of what they are built from.
#include "frontend/types/solve/coherence.h"
#include "frontend/types/solve/inference.h"

static bool has_own_predicates(Program *program, Def *member) {
    return def_predicates(program, member).count > def_predicates(program, member->parent).count;
}

void infer_require_well_formed(Inference *inference, Type type, Span span) {
    type = type->erased;
    FOR_EACH (arg, type->args) {
        infer_require_well_formed(inference, arg, span);
        bool is_element = (type->kind == TYPE_ARRAY || type->kind == TYPE_SLICE) && !INDEX_OF(arg);
        if (is_element || (type->kind == TYPE_TUPLE && INDEX_OF(arg) + 1 < type->args.count))
            infer_require_sized(inference, arg, span);
    }
    if (type->kind == TYPE_PROJECTION)
        infer_normalize(inference, type, span);
    if ((type->kind == TYPE_DATATYPE && type->args.count > 0) ||
        (type->kind == TYPE_PROJECTION && has_own_predicates(inference->program, type->def)))
        infer_require_predicates(inference, type->def, type->args, span);
}

static void require_predicates_well_formed(Inference *inference, Predicates predicates,
                                           uint32_t inherited) {
    for (uint32_t i = inherited; i < predicates.count; i++) {
        Predicate predicate = predicates.items[i];
        if (predicate.kind == PREDICATE_PROJECTION)
            infer_require_well_formed(inference, predicate.type, predicate.span);
        else if (predicate.kind == PREDICATE_TRAIT)
            FOR_EACH (arg, predicate.bound.args)
                infer_require_well_formed(inference, arg, predicate.span);
    }
}

static void require_signature_well_formed(Inference *inference, Def *function) {
    const Signature *signature = def_signature(inference->program, function);
    FOR_EACH (param, signature->params)
        infer_require_well_formed(inference, param.type, param.span);
    Span span = signature->result.span.start ? signature->result.span : function->span;
    infer_require_well_formed(inference, signature->result.type, span);
    if (function->function.form == FUNCTION_STATIC) // every thread can reach it
        infer_require(inference,
                      (TraitRef){.trait = program_lang(inference->program, LANG_SYNC),
                                 .args = LIST(Types, signature->result.type)},
                      span);
    if (function->function.has_body && !function->in_library)
        infer_require_sized(inference, signature->result.type, span);
}

// Whether a union may hold it.
static bool needs_no_drop(Inference *inference, Type type) {
    if (type->kind == TYPE_ARRAY)
        return needs_no_drop(inference, type->args.items[0]);
    if (type->kind != TYPE_TUPLE)
        return type->kind == TYPE_REFERENCE ||
               program_is_lang(inference->program, type->def, LANG_MANUALLY_DROP) ||
               solve_is_copy(inference->environment, type->erased);
    FOR_EACH (element, type->args)
        if (!needs_no_drop(inference, element))
            return false;
    return true;
}

static void require_fields_well_formed(Inference *inference, Def *datatype) {
    Program *program = inference->program;
    FOR_EACH (variant, datatype->members) {
        Fields fields = def_fields(program, variant);
        FOR_EACH (field, fields) {
            infer_require_well_formed(inference, field.type, field.span);
            if (datatype->datatype.form != DATATYPE_STRUCT || INDEX_OF(field) + 1 < fields.count)
                infer_require_sized(inference, field.type, field.span);
            if (datatype->datatype.form == DATATYPE_UNION && !needs_no_drop(inference, field.type))
                diagnostic_coded(program->diagnostics, KIND_TYPE, "E0740", field.span,
                                 "a field of a union must be `Copy`, or be in a `ManuallyDrop`");
        }
    }
}

static void require_header_well_formed(Inference *inference, Def *impl) {
    infer_require_well_formed(inference, def_type(inference->program, impl), impl->span);
    Types args = def_impl_trait(inference->program, impl).args;
    for (uint32_t i = 1; i < args.count; i++)
        infer_require_well_formed(inference, args.items[i], impl->span);
}

static void check_implied_bounds(Inference *inference, Def *trait) {
    Program *program = inference->program;
    Facts implied = {0};
    Bound own = bound_of(program, trait, def_generics(program, trait)->identity);
    environment_elaborate(program, (Fact){own, NULL}, &implied);
    if (implied.count >= IMPLIED_BOUND_LIMIT)
        diagnostic_error(program->diagnostics, KIND_TYPE, trait->span,
                         "this trait implies %d bounds or more", IMPLIED_BOUND_LIMIT);
}

void coherence_check_well_formed(Program *program, Def *item) {
    bool is_associated_type = item->kind == DEF_ASSOCIATED_TYPE;
    if (item->kind != DEF_FUNCTION && item->kind != DEF_DATATYPE && item->kind != DEF_IMPL &&
        item->kind != DEF_TRAIT && !is_associated_type)
        return;

    Inference *inference = infer_new(solve_environment(program, item));
    if (item->kind == DEF_FUNCTION)
        require_signature_well_formed(inference, item);
    else if (item->kind == DEF_DATATYPE)
        require_fields_well_formed(inference, item);
    else if (item->kind == DEF_TRAIT)
        check_implied_bounds(inference, item);
    else if (item->kind == DEF_IMPL)
        require_header_well_formed(inference, item);
    else if (is_associated_type && item->parent->kind == DEF_IMPL)
        infer_require_well_formed(inference, def_type(program, item), item->span);

    // A member's predicates start with its parent's, which are checked there.
    Def *parent = item->parent;
    bool is_member = parent->kind == DEF_IMPL || parent->kind == DEF_TRAIT;
    require_predicates_well_formed(inference, def_predicates(program, item),
                                   is_member ? def_predicates(program, parent).count : 0);
    require_predicates_well_formed(inference, def_bounds(program, item), 0);
    infer_finish(inference);
    infer_free(inference);
}
