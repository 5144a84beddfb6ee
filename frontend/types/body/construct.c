// Tuples, arrays, struct literals and ranges.
#include "frontend/types/body/checker.h"

Type construct_type(Checker *checker, Instance variant, Span span) {
    Def *datatype = variant.def->parent;
    infer_require_predicates(checker->inference, datatype, variant.args, span);
    return type_datatype(checker->types, datatype, variant.args);
}

void construct_check_visible(Checker *checker, Def *variant, const Field *field, Span span) {
    if (!resolve_is_visible(checker->context.scope, field->visibility))
        checker_fail(checker, KIND_RESOLVE, "E0451", span, "field `%s` of struct `%s` is private",
                     field->name->text, variant->parent->name->text);
}

bool construct_check_transparent(Checker *checker, Def *variant, Span span) {
    bool is_opaque = variant->parent->attributes.external_body;
    if (is_opaque)
        checker_fail(checker, KIND_WELLFORMED, NULL, span,
                     "disallowed: constructor for an opaque datatype");
    return !is_opaque;
}

static void add_field(Checker *checker, Expr *construct, uint32_t field, Expr *value) {
    PUSH(checker->arena, construct->construct.fields, field);
    PUSH(checker->arena, construct->construct.values, value);
}

Expr *construct_variant(Checker *checker, Span span, Instance variant, Exprs values) {
    if (!construct_check_transparent(checker, variant.def, span))
        return build_error(checker, span);
    Expr *construct = BUILD(checker, EXPR_CONSTRUCT, span, construct_type(checker, variant, span),
                            .construct = {.variant = variant.def});
    Fields fields = def_fields(checker->program, variant.def);
    FOR_EACH (value, values) {
        construct_check_visible(checker, variant.def, &fields.items[INDEX_OF(value)], span);
        add_field(checker, construct, INDEX_OF(value), value);
    }
    return construct;
}

Expr *check_tuple(Checker *checker, AstExpr *syntax, Type expected) {
    expected = checker_known(checker, expected);
    bool has_hints =
        expected && expected->kind == TYPE_TUPLE && expected->args.count == syntax->elements.count;
    Expr *tuple = build_unit(checker, syntax->span);
    Types types = {0};
    FOR_EACH (element, syntax->elements) {
        Type hint = has_hints ? expected->args.items[INDEX_OF(element)] : NULL;
        Expr *value = coerce_towards(checker, check_expr(checker, element, hint), hint);
        add_field(checker, tuple, INDEX_OF(element), value);
        PUSH(checker->scratch, types, value->type);
    }
    tuple->type = type_tuple(checker->types, types);
    return tuple;
}

static Type expected_element(Checker *checker, Type expected) {
    expected = checker_known(checker, expected);
    bool has_elements = expected && (expected->kind == TYPE_ARRAY || expected->kind == TYPE_SLICE);
    return has_elements ? expected->args.items[0] : NULL;
}

static Type array_type(Checker *checker, Type element, Type length) {
    return TYPE(checker->types, .kind = TYPE_ARRAY, .args = LIST(Types, element, length));
}

Expr *check_array(Checker *checker, AstExpr *syntax, Type expected) {
    Type hint = expected_element(checker, expected);
    Exprs elements = {0};
    FOR_EACH (element, syntax->elements)
        PUSH(checker->arena, elements, check_expr(checker, element, hint));
    Type element = elements.count ? coerce_together(checker, elements, hint)
                                  : checker_fresh(checker, syntax->span);
    Type length = TYPE(checker->types, .kind = TYPE_CONST,
                       .value = integer_of(checker->arena, elements.count));
    return BUILD(checker, EXPR_ARRAY, syntax->span, array_type(checker, element, length),
                 .elements = elements);
}

Expr *check_repeat(Checker *checker, AstExpr *syntax, Type expected) {
    Type hint = expected_element(checker, expected);
    Expr *element =
        coerce_towards(checker, check_expr(checker, syntax->repeat.element, hint), hint);
    Lowering lowering = checker_lowering(checker);
    Type length =
        lower_constant(&lowering, syntax->repeat.length, checker->types->integers[INTEGER_USIZE]);
    if (length->kind != TYPE_CONST || mpz_cmp_ui(length->value, 1) > 0)
        infer_require(checker->inference,
                      checker_bound(checker, LANG_COPY, LIST(Types, element->type)), element->span);
    return BUILD(checker, EXPR_REPEAT, syntax->span, array_type(checker, element->type, length),
                 .operand = element);
}

static bool has_field(const Expr *construct, uint32_t index) {
    FOR_EACH (field, construct->construct.fields)
        if (field == index)
            return true;
    return false;
}

// Returns whether the field exists.
static bool check_field_value(Checker *checker, Expr *construct, AstFieldValue syntax, Type hint) {
    Def *variant = construct->construct.variant;
    AstIdent name = syntax.name;
    const Field *field = place_find_field(checker, variant, name.name);
    if (!field) {
        checker_fail(checker, KIND_RESOLVE, "E0560", name.span, "`%s` has no field named `%s`",
                     variant->name->text, name.name->text);
        return false;
    }
    if (has_field(construct, field->index))
        checker_fail(checker, KIND_TYPE, "E0062", name.span, "field `%s` specified more than once",
                     name.name->text);
    construct_check_visible(checker, variant, field, name.span);
    Type type = place_field_type(checker, construct->type, *field, name.span);
    Type expected = hint ? place_field_type(checker, hint, *field, name.span) : type;
    Context outer = checker_enter(checker, field->mode);
    Expr *value = coerce_towards(checker, check_expr(checker, syntax.value, expected), expected);
    add_field(checker, construct, field->index, coerce(checker, value, type));
    checker->context = outer;
    return true;
}

static void check_remaining_fields(Checker *checker, Expr *construct, AstExpr *base) {
    Def *variant = construct->construct.variant;
    Fields fields = def_fields(checker->program, variant);
    if (base && variant->parent->datatype.form != DATATYPE_STRUCT) {
        checker_fail(checker, KIND_TYPE, "E0436", base->span,
                     "functional record update syntax requires a struct");
        return;
    }
    if (base)
        construct->construct.rest =
            build_place(checker, check_coerced(checker, base, construct->type));
    FOR_EACH (field, fields) {
        if (has_field(construct, field.index))
            continue;
        if (base)
            construct_check_visible(checker, variant, &field, base->span);
        else
            checker_fail(checker, KIND_TYPE, "E0063", construct->span,
                         "missing field `%s` in initializer of `%s`", field.name->text,
                         variant->name->text);
    }
}

// The variant of a union that a literal makes, or NULL after an error.
static Def *union_variant(Checker *checker, const AstExpr *syntax, const Def *datatype) {
    AstFieldValues fields = syntax->structure.fields;
    Def *variant = fields.count == 1 && !syntax->structure.base
                       ? variant_find(datatype, fields.items[0].name.name->text)
                       : NULL;
    if (!variant)
        checker_fail(checker, KIND_TYPE, "E0784", syntax->span,
                     "union expressions should have exactly one of the union's fields");
    return variant;
}

Expr *check_struct(Checker *checker, AstExpr *syntax, Type expected) {
    Instance variant = path_variant(checker, syntax->structure.path);
    if (variant.def && variant.def->parent->datatype.form == DATATYPE_UNION)
        variant.def = union_variant(checker, syntax, variant.def->parent);
    if (!variant.def || !construct_check_transparent(checker, variant.def, syntax->span))
        return build_error(checker, syntax->span);
    Type type = construct_type(checker, variant, syntax->span);
    Expr *construct =
        BUILD(checker, EXPR_CONSTRUCT, syntax->span, type, .construct = {.variant = variant.def});
    expected = checker_known(checker, expected);
    Type hint = expected && expected->def == type->def && type->flags & HAS_INFER ? expected : NULL;
    bool all_exist = true;
    FOR_EACH (field, syntax->structure.fields)
        all_exist &= check_field_value(checker, construct, field, hint);
    if (all_exist)
        check_remaining_fields(checker, construct, syntax->structure.base);
    return construct;
}

static LangItem range_item(const AstExpr *syntax) {
    if (syntax->range.inclusive)
        return syntax->range.low ? LANG_RANGE_INCLUSIVE_NEW : LANG_RANGE_TO_INCLUSIVE;
    if (syntax->range.low)
        return syntax->range.high ? LANG_RANGE : LANG_RANGE_FROM;
    return syntax->range.high ? LANG_RANGE_TO : LANG_RANGE_FULL;
}

Expr *check_range(Checker *checker, AstExpr *syntax, Type expected) {
    Def *item = program_lang(checker->program, range_item(syntax));
    Def *constructor = item->kind == DEF_DATATYPE ? item->members.items[0] : item;
    Arguments bounds = {0};
    if (syntax->range.low)
        PUSH(checker->scratch, bounds, (Argument){.syntax = syntax->range.low});
    if (syntax->range.high)
        PUSH(checker->scratch, bounds, (Argument){.syntax = syntax->range.high});
    Types args = infer_fresh_args(checker->inference, item, (Types){0}, syntax->span);
    return call_instance(checker, syntax->span, (Instance){constructor, args}, bounds, expected);
}
