// Places: dereferences, fields, indexing and borrows.
//
// An overloaded `*x` or `x[i]` starts as a call of `deref` or `index`. If the place turns out to be
// written, `place_make_mutable` goes back and calls the `_mut` form.
#include "frontend/types/body/checker.h"

#include <stdlib.h>
#include <string.h>

bool place_is_transparent(Type type) {
    return type->kind == TYPE_DATATYPE && type->def->attributes.transparent;
}

static bool has_builtin_deref(Type type) {
    return type->kind == TYPE_REFERENCE || place_is_transparent(type);
}

static bool may_have_impls(Type type) {
    return type->kind == TYPE_DATATYPE || type->kind == TYPE_PARAM ||
           type->kind == TYPE_PROJECTION || type->kind == TYPE_OPAQUE;
}

Type place_deref_type(Checker *checker, Type type, Span span) {
    type = checker_known(checker, type);
    if (has_builtin_deref(type))
        return type->args.items[0];
    if (!may_have_impls(type) ||
        !infer_may_hold(checker->inference, checker_bound(checker, LANG_DEREF, LIST(Types, type))))
        return NULL;
    Type target = TYPE(checker->types, .kind = TYPE_PROJECTION, .args = LIST(Types, type),
                       .def = checker_lang_member(checker, LANG_DEREF, "Target"));
    return infer_normalize(checker->inference, target, span);
}

static Place *overloaded_place(Checker *checker, Expr *call) {
    Place *reference = build_place(checker, call);
    Type type = checker_known(checker, call->type);
    if (type->kind != TYPE_REFERENCE)
        return reference;
    map_add(checker->scratch, &checker->overloads, call);
    return build_deref(checker, reference, type->args.items[0]);
}

bool place_is_overloaded(Checker *checker, const Place *place) {
    return place->kind == PLACE_TEMPORARY && map_get(&checker->overloads, place->value);
}

static void warn_of_old_postcondition(Checker *checker, Span span) {
    static const char *const message =
        "a postcondition now says `*final(x)` for what a `&mut` parameter points to afterwards";
    Diagnostics *diagnostics = checker->program->diagnostics;
    FOR_EACH (earlier, diagnostics->reported)
        if (strcmp(earlier->message, message) == 0)
            return;
    Diagnostic *warning =
        diagnostic_report(diagnostics, LEVEL_WARNING, KIND_WELLFORMED, span, "%s", message);
    diagnostic_help(warning, "write `final(..)`, or pass `--dialect %s`",
                    dialect_last_date_without("final_references"));
}

// In a postcondition, `*x` has to be either `*old(x)` or `*final(x)`. It once meant the latter.
static Place *disambiguate_parameter(Checker *checker, Place *reference) {
    const Place *root = place_root(reference);
    if (!CONTAINS(checker->context.params, root->local))
        return reference;
    if (checker->context.in_precondition && checker_is_paper(checker))
        checker_fail(
            checker, KIND_WELLFORMED, NULL, reference->span,
            "in `requires`, use `old(..)` to refer to the pre-state of a `&mut` parameter");
    if (!checker->context.in_postcondition)
        return reference;
    if (!checker_has_old_references(checker)) {
        if (checker->program->compilation->settings.dialect.chosen || checker->owner->in_library)
            checker_fail(checker, KIND_WELLFORMED, NULL, reference->span,
                         "to dereference a mutable reference parameter in a postcondition, "
                         "disambiguate by wrapping it in either `old` or `final`");
        else
            warn_of_old_postcondition(checker, reference->span);
    }
    return build_place(checker,
                       intrinsic_final(checker, build_read(checker, reference), reference->span));
}

Place *place_deref(Checker *checker, Place *base) {
    Type type = checker_known(checker, base->type);
    if (place_is_overloaded(checker, base) && base->value->kind == EXPR_BORROW)
        return base->value->borrow.place; // `*g.borrow_mut()` is `*g`
    if (type_is_mutable_reference(type))
        base = disambiguate_parameter(checker, base);
    if (has_builtin_deref(type))
        return build_deref(checker, base, type->args.items[0]);
    if (!place_deref_type(checker, type, base->span))
        return NULL;
    Def *deref = checker_lang_member(checker, LANG_DEREF, "deref");
    return overloaded_place(checker,
                            call_on_values(checker, base->span, deref, LIST(Types, type),
                                           LIST(Exprs, build_borrow(checker, base, false))));
}

// ---- Mutation ----------------------------------------------------------------------------------

static void make_borrow_mutable(Checker *checker, Expr *expr) {
    Type target = checker_known(checker, expr->type)->args.items[0];
    expr->type = type_reference(checker->types, target, true);
    if (expr->kind == EXPR_UNSIZE) {
        make_borrow_mutable(checker, expr->operand);
    } else {
        expr->borrow.is_mutable = true;
        place_make_mutable(checker, expr->borrow.place);
    }
}

static void call_mutable_form(Checker *checker, Place *temporary) {
    Expr *call = temporary->value;
    if (type_is_mutable_reference(call->type))
        return;
    bool is_index = call->call.args.count == 2;
    TraitRef bound =
        checker_bound(checker, is_index ? LANG_INDEX_MUT : LANG_DEREF_MUT, call->call.type_args);
    if (!infer_may_hold(checker->inference, bound)) {
        checker_fail(checker, KIND_OWNERSHIP, "E0596", call->span,
                     "cannot borrow data in %s of `%s` as mutable",
                     is_index ? "an index" : "a dereference",
                     checker_show(checker, bound.args.items[0]));
        return;
    }
    infer_require(checker->inference, bound, call->span);
    call->call.function =
        resolve_member(checker->program, bound.trait, name_of(is_index ? "index_mut" : "deref_mut"),
                       NAMESPACE_VALUE);
    Type target = checker_known(checker, call->type)->args.items[0];
    call->type = type_reference(checker->types, target, true);
    temporary->type = temporary->local->type = call->type;
    make_borrow_mutable(checker, call->call.args.items[0]);
}

// `g@ = ..` writes what the `Ghost` or `Tracked` holds.
static void look_into_wrapper(Checker *checker, Place *view) {
    Expr *receiver = view->value->call.args.items[0];
    Place *wrapper =
        receiver->kind == EXPR_BORROW ? receiver->borrow.place : build_place(checker, receiver);
    while (checker_known(checker, wrapper->type)->kind == TYPE_REFERENCE)
        wrapper = place_deref(checker, wrapper);
    *view = *build_deref(checker, wrapper, view->type);
}

void place_make_mutable(Checker *checker, Place *place) {
    for (; place; place = place->base) {
        if (place_is_overloaded(checker, place) && place->value->kind == EXPR_CALL)
            look_into_wrapper(checker, place);
        if (place->kind != PLACE_DEREF)
            continue;
        Type pointer = checker_known(checker, place->base->type);
        if (place_is_overloaded(checker, place->base) &&
            place->base->value->call.function->parent->kind == DEF_TRAIT) {
            call_mutable_form(checker, place->base);
            return;
        }
        if (pointer->kind == TYPE_REFERENCE && !pointer->is_mutable)
            return;
    }
}

Expr *place_borrow(Checker *checker, Place *place, bool is_mutable) {
    if (is_mutable)
        place_make_mutable(checker, place);
    return build_borrow(checker, place, is_mutable);
}

// ---- Expressions -------------------------------------------------------------------------------

static Expr *read_at(Checker *checker, Place *place, Span span) {
    place->span = span;
    return build_read(checker, place);
}

Expr *check_deref(Checker *checker, AstExpr *syntax) {
    Place *base = check_place(checker, syntax->unary.operand);
    Type type = checker_demand_known(checker, base->type, base->span);
    Place *place = place_deref(checker, base);
    if (place)
        return read_at(checker, place, syntax->span);
    if (type->kind == TYPE_RAW_POINTER)
        return checker_unsupported(checker, syntax->span, "dereferencing a raw pointer");
    if (checker_is_erroneous(checker, type))
        return build_error(checker, syntax->span);
    return checker_fail(checker, KIND_TYPE, "E0614", syntax->span,
                        "type `%s` cannot be dereferenced", checker_show(checker, type));
}

Expr *check_borrow(Checker *checker, AstExpr *syntax, Type expected) {
    if (syntax->borrow.is_raw)
        return checker_unsupported(checker, syntax->span, "raw borrows");
    expected = checker_known(checker, expected);
    Type hint = expected && expected->kind == TYPE_REFERENCE ? expected->args.items[0] : NULL;
    Place *place = build_place(checker, check_expr(checker, syntax->borrow.operand, hint));
    Expr *borrow = place_borrow(checker, place, syntax->borrow.is_mutable);
    borrow->span = syntax->span;
    return borrow;
}

Type place_field_type(Checker *checker, Type datatype, Field field, Span span) {
    return infer_instantiate(checker->inference, field.type, datatype->args, span);
}

const Field *place_find_field(Checker *checker, Def *variant, Name name) {
    Fields fields = def_fields(checker->program, variant);
    FOR_EACH (field, fields)
        if (field.name == name)
            return &fields.items[INDEX_OF(field)];
    return NULL;
}

// NULL if `base` itself has no such field that can be named. Sets `*owner` if it has one that
// cannot.
static Place *own_field(Checker *checker, Place *base, Type type, AstIdent name, Type *owner) {
    if (type->kind == TYPE_TUPLE) {
        unsigned long index = strtoul(name.name->text, NULL, 10);
        if (index < type->args.count && name.name == name_format("%lu", index))
            return build_field(checker, base, NULL, (uint32_t)index, type->args.items[index]);
    }
    if (type->kind != TYPE_DATATYPE || type->def->datatype.form == DATATYPE_ENUM)
        return NULL;
    bool is_union = type->def->datatype.form == DATATYPE_UNION;
    Def *variant =
        is_union ? variant_find(type->def, name.name->text) : type->def->members.items[0];
    const Field *field = variant ? place_find_field(checker, variant, name.name) : NULL;
    if (field && is_union && checker->context.mode == MODE_SPEC)
        checker_fail(
            checker, KIND_MODE, NULL, name.span,
            "union field access is not allowed in pure context (use `get_union_field` instead)");
    if (field && resolve_is_visible(checker->context.scope, field->visibility))
        return build_field(checker, base, variant, field->index,
                           place_field_type(checker, type, *field, name.span));
    if (field && !*owner)
        *owner = type;
    return NULL;
}

// Whether rustc would find the name among the fields that `external_body` hides.
static bool has_hidden_field(Type type, Name name) {
    if (type->kind != TYPE_DATATYPE || !type->def->attributes.external_body ||
        type->def->in_library || type->def->datatype.form == DATATYPE_ENUM)
        return false;
    FOR_EACH (variant, type->def->members)
        FOR_EACH (field, variant->details->variant->fields)
            if (field->name.name == name)
                return true;
    return false;
}

Expr *check_field(Checker *checker, AstExpr *syntax) {
    AstIdent name = syntax->field.name;
    Place *base = check_place(checker, syntax->field.base);
    Type written = base->type;
    Type private_owner = NULL;
    for (uint32_t derefs = 0; base && derefs < AUTODEREF_LIMIT; derefs++) {
        Type type = checker_demand_known(checker, base->type, base->span);
        if (type->kind == TYPE_ERROR)
            return build_error(checker, syntax->span);
        if (has_hidden_field(type, name.name))
            return checker_fail(checker, KIND_WELLFORMED, NULL, name.span,
                                "disallowed: field `%s` of an opaque datatype", name.name->text);
        Place *field = own_field(checker, base, type, name, &private_owner);
        if (field)
            return read_at(checker, field, syntax->span);
        base = place_deref(checker, base);
    }
    if (private_owner)
        return checker_fail(checker, KIND_RESOLVE, "E0616", name.span,
                            "field `%s` of struct `%s` is private", name.name->text,
                            private_owner->def->name->text);
    return checker_fail(checker, KIND_RESOLVE, "E0609", name.span, "no field `%s` on type `%s`",
                        name.name->text, checker_show(checker, written));
}

// NULL unless what `container` points to implements `Index`.
static Place *overloaded_index(Checker *checker, Span span, Expr *container, Expr *index) {
    Type type = checker_known(checker, container->type)->args.items[0];
    TraitRef bound =
        checker_bound(checker, LANG_INDEX, LIST(Types, type, checker_fresh(checker, index->span)));
    if (!infer_may_hold(checker->inference, bound))
        return NULL;
    Def *method = checker_lang_member(checker, LANG_INDEX, "index");
    // The library's containers take no other integer. One of the crate's may, and then `i32` wins.
    bool is_library =
        type->kind == TYPE_SLICE || (type->kind == TYPE_DATATYPE && type->def->in_library);
    if (is_library && infer_is_variable(checker->inference, index->type, VARIABLE_INTEGER)) {
        Type usize = checker->types->integers[INTEGER_USIZE];
        if (infer_may_hold(checker->inference,
                           checker_bound(checker, LANG_INDEX, LIST(Types, type, usize))))
            infer_unify(checker->inference, index->type, usize);
    }
    return overloaded_place(
        checker, call_on_values(checker, span, method, bound.args, LIST(Exprs, container, index)));
}

static Place *own_index(Checker *checker, Span span, Place *base, Type type, Expr *index) {
    if (type->kind != TYPE_ARRAY && type->kind != TYPE_SLICE)
        return may_have_impls(type) && !place_is_transparent(type)
                   ? overloaded_index(checker, span, build_borrow(checker, base, false), index)
                   : NULL;
    if (infer_unify(checker->inference, checker_known(checker, index->type),
                    checker->types->integers[INTEGER_USIZE]))
        return MAKE(checker->arena, Place, .kind = PLACE_INDEX, .type = type->args.items[0],
                    .base = base, .value = index);
    Expr *slice = build_borrow(checker, base, false);
    return overloaded_index(
        checker, span, type->kind == TYPE_ARRAY ? coerce_to_slice(checker, slice) : slice, index);
}

Expr *check_index(Checker *checker, AstExpr *syntax, Type expected) {
    Expr *container = check_expr(checker, syntax->index.base, NULL);
    if (checker->context.is_ghost_syntax && !checker_is_paper(checker))
        return method_call_named(checker, syntax->span, container, "spec_index",
                                 LIST(Arguments, {.syntax = syntax->index.index}), expected);
    Expr *index = check_expr(checker, syntax->index.index, NULL);
    Place *base = build_place(checker, container);
    for (uint32_t derefs = 0; base && derefs < AUTODEREF_LIMIT; derefs++) {
        Type type = checker_demand_known(checker, base->type, base->span);
        if (type->kind == TYPE_ERROR)
            return build_error(checker, syntax->span);
        Place *element = own_index(checker, syntax->span, base, type, index);
        if (element)
            return read_at(checker, element, syntax->span);
        base = place_deref(checker, base);
    }
    return checker_fail(checker, KIND_TYPE, "E0608", syntax->span,
                        "cannot index into a value of type `%s` with `%s`",
                        checker_show(checker, container->type), checker_show(checker, index->type));
}

Expr *check_view(Checker *checker, AstExpr *syntax, Type expected) {
    Expr *receiver = check_expr(checker, syntax->operand, NULL);
    Expr *view =
        method_call_named(checker, syntax->span, receiver, "view", (Arguments){0}, expected);
    if (view->kind != EXPR_CALL || view->call.function->parent->kind != DEF_IMPL)
        return view;
    const Def *self = def_type(checker->program, view->call.function->parent)->def;
    if (self && (program_is_lang(checker->program, self, LANG_GHOST) ||
                 program_is_lang(checker->program, self, LANG_TRACKED)))
        map_add(checker->scratch, &checker->overloads, view);
    return view;
}
