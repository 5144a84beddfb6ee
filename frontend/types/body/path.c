// Paths in expressions and patterns.
#include "frontend/types/body/checker.h"

Instance path_instance(Checker *checker, Def *def, Types written, Span span) {
    Instance instance = {def, CLONE(checker->scratch, written)};
    FOR_EACH (argument, written)
        instance.args.items[INDEX_OF(argument)] =
            infer_resolve(checker->inference, checker_adopt(checker, argument, span));
    return instance;
}

static Instance whole_path(Checker *checker, const AstPath *path, Def *def) {
    if (def->kind == DEF_BROADCAST_GROUP)
        return (Instance){.def = def};
    Lowering lowering = checker_lowering(checker);
    return path_instance(checker, def, lower_path_arguments(&lowering, path, def), path->span);
}

// The type that the first `count` segments name.
static Type prefix_type(Checker *checker, const AstPath *path, Resolution head, uint32_t count) {
    Lowering lowering = checker_lowering(checker);
    Type written = lower_path_type(&lowering, path, head, count);
    if (!(written->flags & HAS_INFER))
        infer_require_well_formed(checker->inference, written, path->span);
    return checker_known(checker, infer_normalize(checker->inference, written, path->span));
}

static Instance variant_of(Checker *checker, Type type, const AstSegment *segment) {
    if (type->kind != TYPE_DATATYPE || type->def->datatype.form != DATATYPE_ENUM)
        return (Instance){0};
    Def *variant = resolve_member(checker->program, type->def, segment->ident.name, NAMESPACE_TYPE);
    return (Instance){variant, type->args};
}

static Instance struct_of(Checker *checker, Type type, Span span) {
    if (type->kind == TYPE_DATATYPE && type->def->datatype.form != DATATYPE_ENUM &&
        type->def->members.count > 0)
        return (Instance){type->def->members.items[0], type->args};
    if (!checker_is_erroneous(checker, type))
        checker_fail(checker, KIND_RESOLVE, "E0071", span,
                     "expected struct, variant or union type, found `%s`",
                     checker_show(checker, type));
    return (Instance){0};
}

Instance path_value(Checker *checker, const AstPath *path, const GenericParam **param) {
    Resolution head = resolve_path(checker->program, checker->context.scope, path, NAMESPACE_VALUE);
    uint32_t count = path->segments.count;
    if (head.kind == RESOLVED_NOTHING)
        return (Instance){0};
    if (head.used < count) {
        Type type = prefix_type(checker, path, head, count - 1);
        Instance variant = variant_of(checker, type, &LAST(path->segments));
        return variant.def ? variant : method_find_associated(checker, type, &LAST(path->segments));
    }
    if (head.kind == RESOLVED_SELF)
        return struct_of(checker, prefix_type(checker, path, head, count), path->span);
    if (head.kind == RESOLVED_DEF)
        return whole_path(checker, path, head.def);
    if (head.kind == RESOLVED_PARAM && head.param->const_type && param)
        *param = head.param;
    else
        checker_fail(checker, KIND_RESOLVE, "E0423", path->span,
                     "expected a function, a constant or a variant");
    return (Instance){0};
}

Instance path_variant(Checker *checker, const AstPath *path) {
    Resolution head = resolve_path(checker->program, checker->context.scope, path, NAMESPACE_TYPE);
    uint32_t count = path->segments.count;
    if (head.kind == RESOLVED_NOTHING)
        return (Instance){0};
    if (head.used == count && head.kind == RESOLVED_DEF && head.def->kind == DEF_VARIANT)
        return whole_path(checker, path, head.def);
    if (head.used < count) {
        Type type = prefix_type(checker, path, head, count - 1);
        Instance variant = variant_of(checker, type, &LAST(path->segments));
        if (variant.def)
            return variant;
    }
    return struct_of(checker, prefix_type(checker, path, head, count), path->span);
}

Expr *path_read(Checker *checker, Instance instance, Span span) {
    Def *def = instance.def;
    if (!def)
        return build_error(checker, span);
    if (def->kind == DEF_VARIANT && def->variant.form == VARIANT_UNIT)
        return construct_variant(checker, span, instance, (Exprs){0});
    if (def->kind == DEF_VARIANT && def->variant.form == VARIANT_TUPLE)
        return closure_of_constructor(checker, instance, span);
    if (def->kind != DEF_FUNCTION)
        return checker_fail(checker, KIND_RESOLVE, "E0533", span, "expected value, found %s `%s`",
                            resolve_describe(def), def->name->text);
    if (def->function.form != FUNCTION_FN) {
        // A constant's postcondition calls the result by the constant's own name.
        if (def == checker->owner && checker->context.in_postcondition)
            return build_read_local(checker, checker->context.result, span);
        return call_instance(checker, span, instance, (Arguments){0}, NULL);
    }
    if (def->function.is_async)
        return checker_unsupported(checker, span, "an `async` function as a value");
    call_check_use(checker, instance, span);
    Type type = TYPE(checker->types, .kind = TYPE_FUNCTION, .def = def, .args = instance.args);
    return BUILD(checker, EXPR_FUNCTION, span, type,
                 .call = {.function = def, .type_args = instance.args});
}

Expr *check_path(Checker *checker, AstExpr *syntax) {
    const AstIdent *name = ast_path_ident(syntax->path);
    const Variable *variable = name ? variable_find(checker, *name) : NULL;
    if (variable)
        return variable_read(checker, variable, syntax->span);
    const GenericParam *param = NULL;
    Instance instance = path_value(checker, syntax->path, &param);
    if (param)
        return BUILD(checker, EXPR_PARAM, syntax->span, param->const_type->erased, .param = param);
    return path_read(checker, instance, syntax->span);
}
