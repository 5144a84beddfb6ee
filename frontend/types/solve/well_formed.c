// The types that an item names must satisfy the bounds of what they are built from.
#include "frontend/types/solve/coherence.h"
#include "frontend/types/solve/inference.h"

static void require_well_formed(Inference *inference, Type type, Span span) {
    FOR_EACH (arg, type->args)
        require_well_formed(inference, arg, span);
    if (type->kind == TYPE_DATATYPE && type->args.count > 0)
        infer_require_predicates(inference, type->def, type->erased->args, span);
    else if (type->kind == TYPE_PROJECTION)
        infer_normalize(inference, type, span);
}

static void require_predicates_well_formed(Inference *inference, Predicates predicates) {
    FOR_EACH (predicate, predicates) {
        if (predicate.kind == PREDICATE_PROJECTION)
            require_well_formed(inference, predicate.type, predicate.span);
        else if (predicate.kind == PREDICATE_TRAIT)
            FOR_EACH (arg, predicate.bound.args)
                require_well_formed(inference, arg, predicate.span);
    }
}

static void require_signature_well_formed(Inference *inference, Def *function) {
    const Signature *signature = def_signature(inference->program, function);
    FOR_EACH (param, signature->params)
        require_well_formed(inference, param.type, param.span);
    Span span = signature->result.span.start ? signature->result.span : function->span;
    require_well_formed(inference, signature->result.type, span);
}

static void require_fields_well_formed(Inference *inference, Def *datatype) {
    Program *program = inference->program;
    FOR_EACH (variant, datatype->members) {
        Fields fields = def_fields(program, variant);
        FOR_EACH (field, fields) {
            require_well_formed(inference, field.type, field.span);
            if (datatype->datatype.form != DATATYPE_STRUCT || INDEX_OF(field) + 1 < fields.count)
                infer_require(inference,
                              (TraitRef){.trait = program_lang(program, LANG_SIZED),
                                         .args = LIST(Types, field.type)},
                              field.span);
        }
    }
}

static void require_header_well_formed(Inference *inference, Def *impl) {
    require_well_formed(inference, def_type(inference->program, impl), impl->span);
    Types args = def_impl_trait(inference->program, impl).args;
    for (uint32_t i = 1; i < args.count; i++)
        require_well_formed(inference, args.items[i], impl->span);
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
    else if (item->kind == DEF_IMPL)
        require_header_well_formed(inference, item);
    else if (is_associated_type && item->parent->kind == DEF_IMPL)
        require_well_formed(inference, def_type(program, item), item->span);

    // A member's predicates repeat its parent's, which are checked there.
    if (item->parent->kind != DEF_IMPL && item->parent->kind != DEF_TRAIT)
        require_predicates_well_formed(inference, def_predicates(program, item));
    infer_progress(inference);
}
