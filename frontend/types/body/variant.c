// Ghost code's ways of looking at one variant of an enum: `e is V`, `e->f` and `e->V_f`, and the
// methods `is_V`, `get_V_f` and `arrow_f` that they are short for.
#include "frontend/types/body/checker.h"

#include <string.h>

Def *variant_find(const Def *datatype, const char *name) {
    FOR_EACH (variant, datatype->members)
        if (name_is(variant->name, name))
            return variant;
    return NULL;
}

static const char *after_prefix(const char *text, const char *prefix) {
    size_t length = strlen(prefix);
    return strncmp(text, prefix, length) == 0 ? text + length : NULL;
}

typedef struct {
    Def *variant;
    const Field *field; // NULL if there is none
    bool is_ambiguous;
} VariantField;

// `name` is `f` or `V_f`.
static VariantField find_field(Checker *checker, const Def *datatype, const char *name) {
    VariantField found = {0};
    FOR_EACH (variant, datatype->members) {
        const char *rest = after_prefix(name, variant->name->text);
        const Field *field =
            rest && *rest == '_' ? place_find_field(checker, variant, name_of(rest + 1)) : NULL;
        if (field)
            return (VariantField){.variant = variant, .field = field};
        field = place_find_field(checker, variant, name_of(name));
        if (field)
            found = (VariantField){variant, field, found.field != NULL};
    }
    return found;
}

static Expr *read_field(Checker *checker, Expr *value, VariantField found, Span span) {
    if (found.is_ambiguous)
        return checker_fail(checker, KIND_WELLFORMED, NULL, span,
                            "this field is present in multiple variants, so write `->%s_%s`",
                            found.variant->name->text, found.field->name->text);
    construct_check_visible(checker, found.variant, found.field, span);
    Type type = place_field_type(checker, checker_known(checker, value->type), *found.field, span);
    Place *place =
        build_field(checker, build_place(checker, value), found.variant, found.field->index, type);
    place->span = span;
    return build_read(checker, place);
}

static Expr *build_test(Checker *checker, Expr *value, Def *variant, Span span) {
    return BUILD(checker, EXPR_IS_VARIANT, span, checker->types->boolean, .test = {value, variant});
}

// Dereferences `*value` down to a datatype, and returns that; or NULL, after an error.
static Def *find_subject(Checker *checker, Expr **value) {
    Type type = NULL;
    do {
        type = checker_demand_known(checker, (*value)->type, (*value)->span);
        if (type->kind == TYPE_REFERENCE || place_is_transparent(type))
            *value = build_read(checker, place_deref(checker, build_place(checker, *value)));
    } while (type->kind == TYPE_REFERENCE || place_is_transparent(type));
    if (type->kind == TYPE_DATATYPE)
        return type->def;
    if (type->kind != TYPE_ERROR)
        checker_fail(checker, KIND_TYPE, NULL, (*value)->span, "expected an enum, found `%s`",
                     checker_show(checker, type));
    return NULL;
}

static Def *demand_variant(Checker *checker, const Def *datatype, Name name, Span span) {
    Def *variant = name ? variant_find(datatype, name->text) : NULL;
    if (name && !variant)
        checker_fail(checker, KIND_RESOLVE, NULL, span, "no variant `%s` for this datatype",
                     name->text);
    return variant;
}

Expr *check_is(Checker *checker, AstExpr *syntax) {
    Expr *value = check_expr(checker, syntax->field.base, NULL);
    Def *datatype = find_subject(checker, &value);
    if (!datatype)
        return build_error(checker, syntax->span);
    Def *variant =
        demand_variant(checker, datatype, syntax->field.name.name, syntax->field.name.span);
    return variant ? build_test(checker, value, variant, syntax->span)
                   : build_error(checker, syntax->span);
}

Expr *check_variant_field(Checker *checker, AstExpr *syntax) {
    Expr *value = check_expr(checker, syntax->field.base, NULL);
    Def *datatype = find_subject(checker, &value);
    if (!datatype)
        return build_error(checker, syntax->span);
    AstIdent name = syntax->field.name;
    VariantField found = find_field(checker, datatype, name.name->text);
    if (!found.field)
        return checker_fail(checker, KIND_RESOLVE, "E0599", name.span,
                            "no variant of `%s` has a field `%s`", datatype->name->text,
                            name.name->text);
    return read_field(checker, value, found, syntax->span);
}

Expr *check_variant_call(Checker *checker, AstExpr *call, Type subject, Type type) {
    AstExprs arguments = call->call.arguments;
    Expr *value = check_spec(checker, arguments.items[0], subject);
    Def *datatype = find_subject(checker, &value);
    AstExpr *name = arguments.items[1];
    Def *variant =
        datatype ? demand_variant(checker, datatype, literal_string(checker, name), name->span)
                 : NULL;
    Name field_name = variant ? literal_string(checker, LAST(arguments)) : NULL;
    if (!field_name)
        return build_error(checker, call->span);
    if (!type)
        return build_test(checker, value, variant, call->span);
    if (arguments.count == 2 && datatype->datatype.form != DATATYPE_UNION)
        return checker_fail(checker, KIND_TYPE, NULL, value->span,
                            "get_union_field expects a union type");
    VariantField found = {.variant = variant,
                          .field = place_find_field(checker, variant, field_name)};
    if (!found.field)
        return checker_fail(checker, KIND_RESOLVE, NULL, LAST(arguments)->span,
                            "no field `%s` for this variant", field_name->text);

    Expr *field = read_field(checker, value, found, call->span);

    checker_unify(checker, call->span, type, field->type);
    return call_on_values(checker, call->span, program_lang(checker->program, LANG_AS_SPEC),
                          LIST(Types, field->type), LIST(Exprs, field));
}

static bool has_named_accessors(const Def *datatype) {
    AstMetas attributes = datatype->details->item->attributes;
    return datatype->in_library || ast_attribute(attributes, "is_variant") ||
           ast_attribute(attributes, "is_variant_no_deprecation_warning");
}

Expr *variant_accessor(Checker *checker, Expr *receiver, Name name, Span span) {
    Place *place = build_place(checker, receiver);
    Type type = checker_known(checker, place->type);
    while (type->kind == TYPE_REFERENCE || place_is_transparent(type)) {
        place = place_deref(checker, place);
        type = checker_known(checker, place->type);
    }
    if (type->kind != TYPE_DATATYPE || type->def->datatype.form != DATATYPE_ENUM)
        return NULL;
    Expr *value = build_read(checker, place);
    const char *field = after_prefix(name->text, "arrow_");
    if (!field && has_named_accessors(type->def)) {
        const char *tested = after_prefix(name->text, "is_");
        Def *variant = tested ? variant_find(type->def, tested) : NULL;
        if (variant)
            return build_test(checker, value, variant, span);
        field = after_prefix(name->text, "get_");
    }
    VariantField found = field ? find_field(checker, type->def, field) : (VariantField){0};
    return found.field ? read_field(checker, value, found, span) : NULL;
}
