// Coercions: `!` to any type, reborrows, `&mut` to `&`, dereferences, arrays to slices, and
// values to trait objects.
#include "frontend/types/body/checker.h"

static Type slice_of(Checker *checker, Type array) {
    return TYPE(checker->types, .kind = TYPE_SLICE, .args = LIST(Types, array->args.items[0]));
}

Expr *coerce_to_slice(Checker *checker, Expr *array_pointer) {
    Type pointer = checker_known(checker, array_pointer->type);
    Types args = CLONE(checker->arena, pointer->args);
    args.items[0] = slice_of(checker, checker_known(checker, args.items[0]));
    return BUILD(checker, EXPR_UNSIZE, array_pointer->span,
                 type_with_args(checker->types, pointer, args), .operand = array_pointer);
}

// Whether `from` points to an array and `to` to a slice of the same elements, which it unifies.
static bool unsizes(Checker *checker, Type from, Type to) {
    Type array = checker_known(checker, from->args.items[0]);
    Type slice = infer_shallow(checker->inference, to->args.items[0]);
    return array->kind == TYPE_ARRAY && slice->kind == TYPE_SLICE &&
           infer_unify(checker->inference, slice_of(checker, array), slice);
}

// Whether both are a `Box` or its like, and differ at most in what they point to.
static bool is_same_kind_of_pointer(Checker *checker, Type from, Type to) {
    return place_is_transparent(from) && to->def == from->def &&
           (from->args.count == 1 ||
            infer_unify(checker->inference, LAST(from->args), LAST(to->args)));
}

// `&*expr` or `&mut *expr`, with `derefs` more dereferences.
static Expr *reborrow(Checker *checker, Expr *expr, Type from, uint32_t derefs, bool is_mutable) {
    bool is_fresh = expr->kind == EXPR_BORROW && from->is_mutable == is_mutable;
    if (derefs == 0 && from->is_mutable == is_mutable &&
        (is_fresh || !is_mutable || checker->context.mode == MODE_SPEC))
        return expr;
    Place *place = is_fresh ? expr->borrow.place : place_deref(checker, build_place(checker, expr));
    for (uint32_t i = 0; i < derefs; i++)
        place = place_deref(checker, place);
    Expr *borrow = place_borrow(checker, place, is_mutable);
    borrow->span = expr->span;
    return borrow;
}

// Whether `to` points to a `dyn Trait` and `from` to what must then implement the trait.
static bool makes_object(Checker *checker, Type from, Type to, Span span) {
    Type value = checker_known(checker, from->args.items[0]);
    Type object = infer_shallow(checker->inference, to->args.items[0]);
    if (object->kind != TYPE_DYN || value->kind == TYPE_DYN || checker_is_unknown(checker, value))
        return false;
    TraitRef bound = {.trait = object->def};
    PUSH(checker->scratch, bound.args, value);
    PUSH_ALL(checker->scratch, bound.args, object->args);
    if (place_deref_type(checker, value, span) && !infer_may_hold(checker->inference, bound))
        return false;
    infer_require(checker->inference, bound, span);
    infer_require_sized(checker->inference, value, span);
    return true;
}

static Expr *pack_object(Checker *checker, Expr *pointer, Type to) {
    if (to->is_mutable)
        return checker_unsupported(checker, pointer->span, "coercions to `&mut dyn`");
    return BUILD(checker, EXPR_UNSIZE, pointer->span, to, .operand = pointer);
}

static Expr *coerce_reference(Checker *checker, Expr *expr, Type from, Type to) {
    if (to->is_mutable && !from->is_mutable)
        return NULL;
    if (unsizes(checker, from, to))
        return coerce_to_slice(checker, reborrow(checker, expr, from, 0, to->is_mutable));
    if (makes_object(checker, from, to, expr->span))
        return pack_object(checker, reborrow(checker, expr, from, 0, to->is_mutable), to);
    Type target = from->args.items[0];
    for (uint32_t derefs = 0; target && derefs < AUTODEREF_LIMIT; derefs++) {
        if (infer_unify(checker->inference, checker_known(checker, target), to->args.items[0]))
            return reborrow(checker, expr, from, derefs, to->is_mutable);
        target = place_deref_type(checker, target, expr->span);
    }
    return NULL;
}

Expr *coerce_diverge(Checker *checker, Expr *never) {
    checker->diverges = true;
    return BUILD(checker, EXPR_NEVER_TO_ANY, never->span, checker->types->never, .operand = never);
}

Type coerce_widened_type(Checker *checker, Type left, Type right) {
    left = checker_known(checker, left);
    right = checker_known(checker, right);
    if (!checker_is_paper(checker) || left == right || left->kind != TYPE_INTEGER ||
        right->kind != TYPE_INTEGER)
        return NULL;
    IntegerInfo first = integer_infos[left->integer];
    IntegerInfo second = integer_infos[right->integer];
    if (first.bits != 0 && second.bits != 0)
        return NULL;
    return checker->types
        ->integers[first.is_signed || second.is_signed ? INTEGER_INT : INTEGER_NAT];
}

Expr *coerce_try(Checker *checker, Expr *expr, Type target) {
    Type from = checker_known(checker, expr->type);
    Type to = checker_known(checker, target);
    if (from->kind == TYPE_NEVER && expr->kind == EXPR_READ)
        expr = coerce_diverge(checker, expr);
    if (from->kind == TYPE_NEVER && to->kind != TYPE_NEVER) {
        if (to->kind == TYPE_INFER)
            PUSH(checker->scratch, checker->diverging, to);
        Expr *never = expr->kind == EXPR_NEVER_TO_ANY ? expr->operand : expr;
        return BUILD(checker, EXPR_NEVER_TO_ANY, expr->span, to, .operand = never);
    }
    if (from->kind == TYPE_REFERENCE && to->kind == TYPE_REFERENCE)
        return coerce_reference(checker, expr, from, to);
    // Machine arithmetic may have been clipped, which widening it silently would hide.
    bool may_be_clipped = expr->kind == EXPR_BINARY && from->kind == TYPE_INTEGER &&
                          integer_infos[from->integer].bits != 0;
    if (!may_be_clipped && coerce_widened_type(checker, from, to) == to)
        return BUILD(checker, EXPR_CAST, expr->span, to, .operand = expr);
    bool keeps_pointer = is_same_kind_of_pointer(checker, from, to);
    if (keeps_pointer && unsizes(checker, from, to))
        return coerce_to_slice(checker, expr);
    if (keeps_pointer && makes_object(checker, from, to, expr->span))
        return pack_object(checker, expr, to);
    if (from->kind == TYPE_RAW_POINTER && to->kind == TYPE_RAW_POINTER && from->is_mutable &&
        !to->is_mutable)
        return infer_unify(checker->inference, from->args.items[0], to->args.items[0])
                   ? cast_pointer_mutability(checker, expr, false)
                   : NULL;
    if ((to->kind == TYPE_FN_POINTER &&
         (from->kind == TYPE_FUNCTION || from->kind == TYPE_CLOSURE)) ||
        (to->kind == TYPE_RAW_POINTER && from->kind == TYPE_REFERENCE))
        return checker_unsupported(checker, expr->span, "coercions to pointers");
    return infer_unify(checker->inference, to, from) ? expr : NULL;
}

Expr *coerce(Checker *checker, Expr *expr, Type target) {
    Expr *coerced = coerce_try(checker, expr, target);
    if (coerced)
        return coerced;
    const Expr *blamed = expr;
    while (blamed->kind == EXPR_BLOCK && blamed->block.result)
        blamed = blamed->block.result;
    checker_mismatch(checker, blamed->span, target, expr->type);
    return expr;
}

Expr *coerce_towards(Checker *checker, Expr *expr, Type expected) {
    if (!expected || checker_is_unknown(checker, expected))
        return expr;
    Expr *coerced = coerce_try(checker, expr, expected);
    return coerced ? coerced : expr;
}

// Deferred work knows a node by its address, so one whose type is still open must not move.
static bool coerce_in_place(Checker *checker, Expr *expr, Type target) {
    TypeKind kind = checker_known(checker, expr->type)->kind;
    if (kind != TYPE_NEVER && kind != TYPE_REFERENCE && kind != TYPE_DATATYPE &&
        !coerce_widened_type(checker, expr->type, target))
        return infer_unify(checker->inference, target, expr->type);
    Expr *coerced = coerce_try(checker, build_copy(checker, expr), target);
    if (coerced)
        *expr = *coerced;
    return coerced != NULL;
}

static bool never_returns(Checker *checker, const Expr *expr) {
    return checker_known(checker, expr->type)->kind == TYPE_NEVER;
}

static bool coerce_earlier(Checker *checker, Exprs exprs, uint32_t count, Type type) {
    for (uint32_t i = 0; i < count; i++)
        if (!never_returns(checker, exprs.items[i]) &&
            !coerce_in_place(checker, exprs.items[i], type))
            return false;
    return true;
}

Type coerce_together(Checker *checker, Exprs exprs, Type expected) {
    Type joined = NULL;
    FOR_EACH (expr, exprs) {
        if (never_returns(checker, expr))
            continue;
        if (!joined) {
            bool fits = expected && !checker_is_unknown(checker, expected) &&
                        coerce_in_place(checker, expr, expected);
            joined = fits ? expected : expr->type;
        } else if (coerce_in_place(checker, expr, joined)) {
            continue;
        } else if (coerce_earlier(checker, exprs, INDEX_OF(expr), expr->type)) {
            joined = expr->type;
        } else {
            checker_mismatch(checker, expr->span, joined, expr->type);
        }
    }
    if (!joined)
        return checker->types->never;
    FOR_EACH (expr, exprs)
        if (never_returns(checker, expr))
            coerce_in_place(checker, expr, joined);
    return joined;
}
