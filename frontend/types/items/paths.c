// Paths as types, and the generic arguments in paths.
#include "frontend/types/items/lowering.h"

// ---- Generic arguments -------------------------------------------------------------------------

// A lone name among the arguments is parsed as a type even if it is a constant.
static Type lower_const_argument(Lowering *lowering, const AstGenericArgument *argument,
                                 const GenericParam *param) {
    Program *program = lowering->program;
    if (argument->kind == AST_ARGUMENT_CONST)
        return lower_constant(lowering, argument->value, param->const_type);
    if (argument->type->kind == AST_TYPE_PATH) {
        AstExpr name = {
            .kind = AST_EXPR_PATH, .span = argument->span, .path = argument->type->path};
        return lower_constant(lowering, &name, param->const_type);
    }
    if (argument->type->kind == AST_TYPE_INFER)
        return lower_type(lowering, argument->type);
    diagnostic_coded(program->diagnostics, KIND_TYPE, "E0747", argument->span,
                     "type provided when a constant was expected");
    return program->types->error;
}

static Type lower_argument(Lowering *lowering, const AstGenericArgument *argument,
                           const GenericParam *param) {
    bool is_type = argument->kind == AST_ARGUMENT_TYPE;
    if (is_type && argument->type->kind == AST_TYPE_INFER && lowering->infer)
        return lowering->infer(lowering->context, argument->span, param);
    if (param->const_type)
        return lower_const_argument(lowering, argument, param);
    if (is_type)
        return lower_type(lowering, argument->type);
    diagnostic_coded(lowering->program->diagnostics, KIND_TYPE, "E0747", argument->span,
                     "constant provided when a type was expected");
    return lowering->program->types->error;
}

typedef struct {
    AstGenericArguments lifetimes, others;
} WrittenArguments;

static WrittenArguments sort_arguments(Program *program, const AstSegment *segment,
                                       unsigned options) {
    WrittenArguments written = {0};
    if (!segment)
        return written;
    FOR_EACH (argument, segment->arguments) {
        if (argument->kind == AST_ARGUMENT_LIFETIME)
            PUSH(program->arena, written.lifetimes, argument);
        else if (argument->kind == AST_ARGUMENT_TYPE || argument->kind == AST_ARGUMENT_CONST)
            PUSH(program->arena, written.others, argument);
        else if (!(options & ARGUMENTS_BINDINGS))
            diagnostic_coded(program->diagnostics, KIND_TYPE, "E0229", argument->span,
                             "associated item constraints are not allowed here");
    }
    return written;
}

static void report_count(Program *program, const Def *def, Span span, const char *what,
                         uint32_t expected, uint32_t supplied) {
    diagnostic_coded(program->diagnostics, KIND_TYPE, "E0107", span,
                     "%s `%s` takes %u %s argument%s but %u %s supplied", resolve_describe(def),
                     def->name->text, expected, what, expected == 1 ? "" : "s", supplied,
                     supplied == 1 ? "was" : "were");
}

// A function's lifetimes are left to the borrow checker.
static Regions lower_lifetimes(Lowering *lowering, Def *def, Regions inherited,
                               AstGenericArguments written, Span span) {
    Program *program = lowering->program;
    uint32_t expected = def->details->scope->regions.count;
    if (written.count && written.count != expected)
        report_count(program, def, span, "lifetime", expected, written.count);
    Regions regions = {0};
    PUSH_ALL(program->arena, regions, inherited);
    for (uint32_t i = 0; i < expected && (def->kind != DEF_FUNCTION || i < written.count); i++)
        PUSH(program->arena, regions,
             lowering_region(lowering, i < written.count ? written.items[i]->name : (AstIdent){0},
                             span));
    return regions;
}

Arguments lowering_arguments(Lowering *lowering, Def *def, Arguments inherited,
                             const AstSegment *segment, Span span, unsigned options) {
    Program *program = lowering->program;
    const Generics *generics = def_generics(program, def);
    WrittenArguments written = sort_arguments(program, segment, options);
    uint32_t count = generics->params.count;
    Arguments all = {{count ? NEW_ARRAY(program->arena, Type, count) : NULL, 0, count},
                     lower_lifetimes(lowering, def, inherited.regions, written.lifetimes, span)};

    PUSH_ALL(program->arena, all.types, inherited.types);
    bool infers = lowering->infer && options & ARGUMENTS_INFERRED && written.others.count == 0;
    bool lacks_some = false;
    uint32_t nameable = 0;
    for (uint32_t i = inherited.types.count; i < generics->params.count; i++) {
        const GenericParam *param = generics->params.items[i];
        Type type = program->types->error;
        if (!param->is_synthetic && nameable < written.others.count)
            type = lower_argument(lowering, written.others.items[nameable], param);
        else if (infers || (param->is_synthetic && lowering->infer))
            type = lowering->infer(lowering->context, span, param);
        else if (param->fallback)
            type = lowering_substitute(program, param->fallback, generics, all.types, all.regions);
        else
            lacks_some = true;
        nameable += !param->is_synthetic;
        PUSH(program->arena, all.types, type);
    }
    if (lacks_some || written.others.count > nameable)
        report_count(program, def, span, "generic", nameable, written.others.count);
    return all;
}

Types lower_arguments(Lowering *lowering, Def *def, Types inherited, const AstSegment *segment) {
    return lowering_arguments(lowering, def, (Arguments){.types = inherited}, segment,
                              segment ? segment->ident.span : (Span){0}, ARGUMENTS_INFERRED)
        .types;
}

static void refuse_arguments(Program *program, const AstPath *path, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const AstSegment *segment = &path->segments.items[i];
        if (segment->arguments.count)
            diagnostic_coded(
                program->diagnostics, KIND_TYPE, "E0109", segment->arguments.items[0]->span,
                "generic arguments are not allowed on `%s`", segment->ident.name->text);
    }
}

// The arguments of the trait in `<T as Trait>::member` or in `Trait::member`.
static Types lower_trait_of_member(Lowering *lowering, const AstPath *path, Def *trait) {
    Program *program = lowering->program;
    if (path->root == AST_ROOT_QUALIFIED) {
        Type self = lower_type(lowering, path->self_type);
        return lower_arguments(lowering, trait, LIST(Types, self), &LAST(path->trait->segments));
    }
    Type self = lowering->infer(lowering->context, path->span,
                                def_generics(program, trait)->params.items[0]);
    uint32_t count = path->segments.count;
    return lower_arguments(lowering, trait, LIST(Types, self),
                           count > 1 ? &path->segments.items[count - 2] : NULL);
}

Types lower_path_arguments(Lowering *lowering, const AstPath *path, Def *def) {
    uint32_t count = path->segments.count;
    const AstSegment *segment = &LAST(path->segments);
    Types inherited = {0};
    if (def->kind == DEF_VARIANT) {
        def = def->parent;
        if (def->datatype.form == DATATYPE_ENUM && count > 1 && !segment->has_arguments)
            segment = &path->segments.items[--count - 1];
    } else if (def->parent->kind == DEF_TRAIT) {
        inherited = lower_trait_of_member(lowering, path, def->parent);
        count -= count > 1;
    }
    refuse_arguments(lowering->program, path, count - 1);
    return lower_arguments(lowering, def, inherited, segment);
}

// ---- Associated types --------------------------------------------------------------------------

Type lowering_projection(Lowering *lowering, TraitRef bound, Def *member,
                         const AstSegment *segment) {
    Arguments all = lowering_arguments(lowering, member, (Arguments){bound.args, bound.regions},
                                       segment, segment->ident.span, 0);
    return TYPE(lowering->program->types, .kind = TYPE_PROJECTION, .def = member, .args = all.types,
                .regions = all.regions);
}

static Type lower_qualified_member(Lowering *lowering, const AstPath *path, Def *member,
                                   const AstSegment *segment) {
    Program *program = lowering->program;
    if (path->root != AST_ROOT_QUALIFIED) {
        diagnostic_help(diagnostic_coded(program->diagnostics, KIND_TYPE, "E0223", path->span,
                                         "ambiguous associated type"),
                        "write `<Type as %s>::%s`", member->parent->name->text, member->name->text);
        return program->types->error;
    }
    Type self = lower_type(lowering, path->self_type);
    TraitRef bound = lowering_trait_ref(lowering, self, path->trait, 0);
    return bound.trait ? lowering_projection(lowering, bound, member, segment)
                       : program->types->error;
}

static Associated associated_of_impl(Program *program, const Scope *scope, Type self, Name name) {
    while (scope && scope->owner->kind != DEF_IMPL)
        scope = scope->parent;
    if (!scope || !scope->owner->details->item->impl.trait ||
        def_type(program, scope->owner) != self)
        return (Associated){0};
    TraitRef bound = def_impl_trait(program, scope->owner);
    return bound.trait ? lowering_find_associated(program, bound, name) : (Associated){0};
}

// `T::Name`, or `Self::Name` in an impl of a trait.
static Type lower_shorthand(Lowering *lowering, Type self, bool is_self,
                            const AstSegment *segment) {
    Program *program = lowering->program;
    AstIdent name = segment->ident;
    if (self->flags & HAS_ERROR)
        return program->types->error;
    uint32_t errors = program->diagnostics->error_count;
    Associated found = {0};
    if (is_self)
        found = associated_of_impl(program, lowering->scope, self, name.name);
    if (!found.member && self->kind == TYPE_PARAM)
        found = lowering_shorthand(program, lowering->scope, self->param, name);
    if (found.member)
        return lowering_projection(lowering, found.bound, found.member, segment);

    const char *spelled = type_to_string(program->arena, self);
    if (errors != program->diagnostics->error_count)
        return program->types->error;
    if (self->kind == TYPE_PARAM || is_self)
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0220", name.span,
                         "associated type `%s` not found for `%s`", name.name->text, spelled);
    else
        diagnostic_help(diagnostic_coded(program->diagnostics, KIND_TYPE, "E0223", name.span,
                                         "ambiguous associated type"),
                        "write `<%s as Trait>::%s`", spelled, name.name->text);
    return program->types->error;
}

// ---- Paths as types ----------------------------------------------------------------------------

static Type lower_definition(Lowering *lowering, const AstPath *path, Resolution head,
                             unsigned options) {
    Program *program = lowering->program;
    Def *def = head.def;
    const AstSegment *segment = &path->segments.items[head.used - 1];
    if (def->kind == DEF_ASSOCIATED_TYPE)
        return lower_qualified_member(lowering, path, def, segment);
    if (def->kind != DEF_DATATYPE && def->kind != DEF_TYPE_ALIAS) {
        diagnostic_coded(program->diagnostics, KIND_RESOLVE,
                         def->kind == DEF_TRAIT ? "E0782" : "E0573", path->span,
                         "expected type, found %s `%s`", resolve_describe(def), def->name->text);
        return program->types->error;
    }
    refuse_arguments(program, path, head.used - 1);
    Arguments all = lowering_arguments(lowering, def, (Arguments){0}, segment, path->span, options);
    if (def->kind == DEF_DATATYPE)
        return TYPE(program->types, .kind = TYPE_DATATYPE, .def = def, .args = all.types,
                    .regions = all.regions);
    return lowering_substitute(program, def_type(program, def), def_generics(program, def),
                               all.types, all.regions);
}

static Type lower_head(Lowering *lowering, const AstPath *path, Resolution head, unsigned options) {
    Program *program = lowering->program;
    if (head.kind != RESOLVED_DEF && head.kind != RESOLVED_NOTHING)
        refuse_arguments(program, path, head.used);
    switch (head.kind) {
    case RESOLVED_NOTHING:
    case RESOLVED_ABSENT:
        return program->types->error;
    case RESOLVED_DEF:
        return lower_definition(lowering, path, head, options);
    case RESOLVED_PARAM:
        return head.param->type;
    case RESOLVED_PRIMITIVE:
        return head.primitive;
    case RESOLVED_SELF:
        return def_type(program, head.def);
    case RESOLVED_QUALIFIED:
        return lower_type(lowering, path->self_type);
    }
    UNREACHABLE();
}

static bool is_self_type(const AstType *type) {
    const AstIdent *name = type->kind == AST_TYPE_PATH ? ast_path_ident(type->path) : NULL;
    return name && name_is(name->name, "Self");
}

static Type lower_prefix(Lowering *lowering, const AstPath *path, Resolution head, uint32_t count,
                         unsigned options) {
    Type type = lower_head(lowering, path, head, options);
    bool is_self = head.kind == RESOLVED_SELF ||
                   (head.kind == RESOLVED_QUALIFIED && is_self_type(path->self_type));
    for (uint32_t i = head.used; i < count; i++)
        type = lower_shorthand(lowering, type, is_self && i == head.used, &path->segments.items[i]);
    return type;
}

Type lower_path_type(Lowering *lowering, const AstPath *path, Resolution head, uint32_t count) {
    return lower_prefix(lowering, path, head, count, ARGUMENTS_INFERRED);
}

Type lowering_path(Lowering *lowering, const AstPath *path) {
    Resolution head = resolve_path(lowering->program, lowering->scope, path, NAMESPACE_TYPE);
    return lower_prefix(lowering, path, head, path->segments.count, 0);
}
