// The generics of items, the signatures of functions, the fields of datatypes and the headers of
// impls.
#include "frontend/resolve/attributes.h"
#include "frontend/resolve/declare.h"
#include "frontend/syntax/visit.h"
#include "frontend/types/items/lowering.h"

static Lowering lowering_in(Program *program, const Def *def, Elision *elision) {
    return (Lowering){program, def->details->scope, .elision = elision};
}

// ---- Generics ----------------------------------------------------------------------------------

static Type lower_const_type(Lowering *lowering, const AstType *syntax) {
    Type type = lower_type(lowering, syntax);
    bool is_machine_integer = type->kind == TYPE_INTEGER && integer_infos[type->integer].bits != 0;
    if (is_machine_integer || type->kind == TYPE_BOOL || type->kind == TYPE_CHAR ||
        type->kind == TYPE_ERROR)
        return type;
    diagnostic_error(lowering->program->diagnostics, KIND_TYPE, syntax->span,
                     "`%s` is forbidden as the type of a const generic parameter",
                     type_to_string(lowering->program->arena, type));
    return lowering->program->types->error;
}

static void lower_parameter(Lowering *lowering, const AstGenericParam *syntax,
                            GenericParam *param) {
    Program *program = lowering->program;
    if (syntax->const_type)
        param->const_type = lower_const_type(lowering, syntax->const_type);
    if (!syntax->default_type && !syntax->default_value)
        return;
    if (param->owner->kind == DEF_FUNCTION || param->owner->kind == DEF_IMPL)
        diagnostic_error(program->diagnostics, KIND_TYPE, syntax->span,
                         "defaults for generic parameters are not allowed here");
    else if (syntax->default_value)
        param->fallback = lower_constant(lowering, syntax->default_value, param->const_type);
    else
        param->fallback = lower_type(lowering, syntax->default_type);

    Types params = param->owner->details->generics.identity;
    for (uint32_t i = param->index; param->fallback && i < params.count; i++)
        if (type_mentions(param->fallback->erased, params.items[i])) {
            diagnostic_coded(program->diagnostics, KIND_TYPE, "E0128", syntax->span,
                             "a default can only use the parameters before it");
            param->fallback = program->types->error;
        }
}

static void collect_generics(Program *program, Def *def) {
    Arena *arena = program->arena;
    Generics *generics = &def->details->generics;
    Scope *scope = def->details->scope;
    Def *parent = scope_generic_parent(def);
    if (parent) {
        const Generics *outer = def_generics(program, parent);
        *generics =
            (Generics){CLONE(arena, outer->params), CLONE(arena, outer->regions),
                       outer->params.count, outer->regions.count, CLONE(arena, outer->identity)};
    }
    scope_declare_parameters(program, scope);
    FOR_EACH (named, scope->regions) {
        named.region->index = generics->regions.count;
        PUSH(arena, generics->regions, named.region);
    }
    FOR_EACH (named, scope->params) {
        PUSH(arena, generics->params, named.param);
        PUSH(arena, generics->identity, named.param->type);
    }

    Elision elision = {.kind = ELISION_FORBIDDEN};
    Lowering lowering = lowering_in(program, def, &elision);
    uint32_t next = def->kind == DEF_TRAIT;
    FOR_EACH (syntax, def->details->item->generics.params)
        if (syntax->kind != AST_GENERIC_LIFETIME)
            lower_parameter(&lowering, syntax, scope->params.items[next++].param);
}

// The lifetimes that a signature or an impl's header elides are found by lowering it.
const Generics *def_generics(Program *program, Def *def) {
    if (def->kind == DEF_VARIANT || def->kind == DEF_OPAQUE_TYPE)
        return def_generics(program, def->parent);
    DefDetails *details = def->details;
    if (details->states.generics != QUERY_UNASKED || def->kind == DEF_MODULE)
        return &details->generics;
    details->states.generics = QUERY_RUNNING;
    collect_generics(program, def);
    if (def->kind == DEF_FUNCTION)
        def_signature(program, def);
    if (def->kind == DEF_IMPL) {
        def_type(program, def);
        def_impl_trait(program, def);
    }
    details->states.generics = QUERY_ANSWERED;
    return &details->generics;
}

// ---- Signatures --------------------------------------------------------------------------------

static Name bound_name(const AstPattern *pattern) {
    bool is_plain = pattern && pattern->kind == AST_PATTERN_BINDING &&
                    !pattern->binding.by_reference && !pattern->binding.subpattern;
    return is_plain ? pattern->binding.name.name : NULL;
}

// In a proof function, what is not `tracked` is ghost.
static Mode unstated_mode(const Def *function) {
    return function->function.mode == MODE_EXEC ? MODE_EXEC : MODE_SPEC;
}

typedef struct {
    AstVisitor visitor;
    Program *program;
    Def *function;
} OpaqueFinder;

static void declare_opaque_types(AstVisitor *visitor, AstType *type) {
    const OpaqueFinder *finder = (OpaqueFinder *)visitor;
    Program *program = finder->program;
    DefDetails *details = finder->function->details;
    if (type->kind == AST_TYPE_IMPL) {
        Type opaque =
            TYPE(program->types, .kind = TYPE_OPAQUE,
                 .def = declare_opaque_type(program, finder->function, type),
                 .args = details->generics.identity, .regions = details->generics.regions);
        PUSH(program->arena, details->impl_traits, (ImplTrait){type, opaque});
    }
    ast_walk_type(visitor, type);
}

static Parameter lower_result(Program *program, Def *function, Elision elision) {
    const AstResult *syntax = &function->details->item->function->result;
    Parameter result = {.name = bound_name(syntax->pattern),
                        .span = function->span,
                        .type = program->types->unit,
                        .mode = scope_mode(syntax->mode, unstated_mode(function))};
    if (!syntax->type)
        return result;
    function->details->result_region = elision.region;
    OpaqueFinder finder = {{.type = declare_opaque_types}, program, function};
    ast_visit_type(&finder.visitor, syntax->type);
    Lowering lowering = lowering_in(program, function, &elision);
    result.span = syntax->pattern ? syntax->pattern->span : syntax->type->span;
    result.type = lower_type(&lowering, syntax->type);
    return result;
}

// It holds the arguments, and so keeps all that they borrow.
static Type future_of(Program *program, const Signature *signature) {
    Types params = {0};
    FOR_EACH (param, signature->params)
        PUSH(program->arena, params, param.type);
    return TYPE(program->types, .kind = TYPE_DATATYPE, .def = program_lang(program, LANG_SUSPENDED),
                .args = LIST(Types, signature->result.type, type_tuple(program->types, params)));
}

static Signature function_signature(Program *program, Def *function) {
    const AstFunction *syntax = function->details->item->function;
    Signature signature = {.has_self = syntax->has_self};
    Elision elision = {.kind = ELISION_PARAMETER, .generics = &function->details->generics};
    Lowering lowering = lowering_in(program, function, &elision);
    const Region *self_region = NULL;
    FOR_EACH (param, syntax->params) {
        PUSH(program->arena, signature.params,
             (Parameter){bound_name(param->pattern), param->span,
                         lower_type(&lowering, param->type),
                         scope_mode(param->mode, unstated_mode(function))});
        if (syntax->has_self && INDEX_OF(param) == 0 && elision.seen.count)
            self_region = elision.seen.items[0];
    }
    Elision for_result = self_region ? (Elision){.kind = ELISION_FIXED, .region = self_region}
                                     : lowering_result_elision(&elision);
    signature.result = lower_result(program, function, for_result);
    if (syntax->is_async)
        signature.future = future_of(program, &signature);
    return signature;
}

static Signature constant_signature(Program *program, Def *constant) {
    Elision elision = {.kind = ELISION_FIXED, .region = program->types->static_region};
    Lowering lowering = lowering_in(program, constant, &elision);
    const AstType *type = constant->details->item->constant->type;
    Mode mode = constant->function.mode;
    return (Signature){
        .result = {.span = type->span, .type = lower_type(&lowering, type), .mode = mode}};
}

static Signature variant_signature(Program *program, Def *variant) {
    Def *datatype = variant->parent;
    Signature signature = {.result = {.span = variant->span,
                                      .type = def_type(program, datatype),
                                      .mode = datatype->datatype.mode}};
    Fields fields = def_fields(program, variant);
    FOR_EACH (field, fields)
        PUSH(program->arena, signature.params,
             (Parameter){field.name, field.span, field.type, field.mode});
    return signature;
}

const Signature *def_signature(Program *program, Def *def) {
    DefDetails *details = def->details;
    def_generics(program, def);
    if (details->states.signature != QUERY_UNASKED)
        return &details->signature;
    details->states.signature = QUERY_RUNNING;
    details->signature.result.type = program->types->error;
    if (def->kind == DEF_VARIANT)
        details->signature = variant_signature(program, def);
    else if (def->kind == DEF_FUNCTION)
        details->signature = def->function.form == FUNCTION_FN ? function_signature(program, def)
                                                               : constant_signature(program, def);
    details->states.signature = QUERY_ANSWERED;
    return &details->signature;
}

// ---- Datatypes ---------------------------------------------------------------------------------

Fields def_fields(Program *program, Def *variant) {
    DefDetails *details = variant->details;
    Def *datatype = variant->parent;
    if (details->states.fields != QUERY_UNASKED || datatype->attributes.external_body)
        return details->fields;
    details->states.fields = QUERY_RUNNING;
    def_generics(program, datatype);

    Elision elision = {.kind = ELISION_FORBIDDEN};
    Lowering lowering = lowering_in(program, datatype, &elision);
    Fields fields = {0};
    FOR_EACH (syntax, details->variant->fields) {
        if (!details->item->unverified)
            attributes_check_names(program, syntax->attributes);
        Def *visibility = datatype->datatype.form == DATATYPE_ENUM
                              ? datatype->visibility
                              : scope_visibility(program, datatype->module, syntax->visibility);
        PUSH(program->arena, fields,
             (Field){syntax->name.name, syntax->span, INDEX_OF(syntax),
                     lower_type(&lowering, syntax->type), scope_mode(syntax->mode, MODE_EXEC),
                     visibility});
    }
    details->fields = fields;
    details->states.fields = QUERY_ANSWERED;
    return fields;
}

// ---- Types of items, and impls -----------------------------------------------------------------

static void report_cycle(Program *program, const Def *def) {
    diagnostic_coded(program->diagnostics, KIND_TYPE, "E0391", def->span,
                     "cycle detected when computing the meaning of this %s", resolve_describe(def));
}

static Type item_type(Program *program, Def *def) {
    Generics *generics = &def->details->generics;
    const AstItem *item = def->details->item;
    Elision elision = {.kind = def->kind == DEF_IMPL ? ELISION_PARAMETER : ELISION_FORBIDDEN,
                       .generics = generics};
    Lowering lowering = lowering_in(program, def, &elision);
    if (def->kind == DEF_DATATYPE)
        return TYPE(program->types, .kind = TYPE_DATATYPE, .def = def, .args = generics->identity,
                    .regions = generics->regions);
    if (def->kind == DEF_IMPL)
        return lower_type(&lowering, item->impl.self_type);
    if (item->kind == AST_ITEM_TYPE_ALIAS && item->alias.type)
        return lower_type(&lowering, item->alias.type);
    diagnostic_error(program->diagnostics, KIND_WELLFORMED, def->span, "this %s defines no type",
                     resolve_describe(def));
    return program->types->error;
}

Type def_type(Program *program, Def *def) {
    DefDetails *details = def->details;
    def_generics(program, def);
    if (details->states.type == QUERY_RUNNING) {
        report_cycle(program, def);
        return program->types->error;
    }
    if (details->states.type == QUERY_UNASKED) {
        details->states.type = QUERY_RUNNING;
        details->type = item_type(program, def);
        details->states.type = QUERY_ANSWERED;
    }
    return details->type;
}

// The members of a trait's impl are as visible as the trait.
static void share_visibility(Def *impl, Def *visibility) {
    FOR_EACH (member, impl->members) {
        member->visibility = visibility;
        if (member->kind == DEF_FUNCTION && !member->function.body_visibility)
            member->function.body_visibility = visibility;
    }
}

static TraitRef lower_impl_trait(Program *program, Def *impl, const AstPath *path) {
    Elision elision = {.kind = ELISION_PARAMETER, .generics = &impl->details->generics};
    Lowering lowering = lowering_in(program, impl, &elision);
    Type self = def_type(program, impl);
    Def *named = resolve_quietly(program, lowering.scope, path, NAMESPACE_TYPE).def;
    if (!named || named->details->role != ROLE_EXTENSION_IMPL)
        return lowering_trait_ref(&lowering, self, path, 0);

    Def *trait = scope_extended_trait(named);
    Arguments all = lowering_arguments(&lowering, trait, (Arguments){.types = LIST(Types, self)},
                                       &LAST(path->segments), path->span, 0);
    return (TraitRef){trait, all.types, all.regions};
}

TraitRef def_impl_trait(Program *program, Def *impl) {
    DefDetails *details = impl->details;
    const AstPath *path = impl->kind == DEF_IMPL ? details->item->impl.trait : NULL;
    if (!path)
        return details->trait;
    def_generics(program, impl);
    if (details->states.trait == QUERY_RUNNING)
        report_cycle(program, impl);
    if (details->states.trait == QUERY_UNASKED) {
        details->states.trait = QUERY_RUNNING;
        details->trait = lower_impl_trait(program, impl, path);
        details->states.trait = QUERY_ANSWERED;
        if (details->trait.trait)
            share_visibility(impl, details->trait.trait->visibility);
    }
    return details->trait;
}

static Def *counterpart(Program *program, Def *container, const Def *member) {
    Namespace space = member->kind == DEF_ASSOCIATED_TYPE ? NAMESPACE_TYPE : NAMESPACE_VALUE;
    Def *found = resolve_member(program, container, member->name, space);
    return found && found->kind == member->kind ? found : NULL;
}

Def *def_declaration(Program *program, Def *member) {
    Def *impl = member->parent;
    Def *trait = impl && impl->kind == DEF_IMPL ? def_impl_trait(program, impl).trait : NULL;
    return trait ? counterpart(program, trait, member) : NULL;
}

Def *def_implementation(Program *program, Def *impl, Def *declaration) {
    return counterpart(program, impl, declaration);
}
