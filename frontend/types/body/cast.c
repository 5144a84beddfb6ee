// `as`.
#include "frontend/types/body/checker.h"

// The library does not vouch for the discriminants of an enum that it hides.
static bool is_fieldless_enum(Type type) {
    if (type->kind != TYPE_DATATYPE || type->def->datatype.form != DATATYPE_ENUM ||
        (type->def->in_library && type->def->attributes.external_body))
        return false;
    FOR_EACH (variant, type->def->members)
        if (variant->details->variant->fields.count > 0)
            return false;
    return true;
}

// Ghost code casts between any two numbers. Exec code makes a `char` only of a `u8`.
static bool is_valid(Checker *checker, Type from, Type to) {
    bool is_exec = checker->context.mode == MODE_EXEC;
    if (from->kind == TYPE_REAL || to->kind == TYPE_REAL)
        return !is_exec &&
               (operation_is_integer(checker, from) || operation_is_integer(checker, to));
    if (!ghost_is_number(checker, to) || (is_exec && to->kind == TYPE_PARAM))
        return false;
    if (to->kind == TYPE_CHAR && is_exec)
        return from == to ||
               infer_unify(checker->inference, from, checker->types->integers[INTEGER_U8]);
    if (from->kind == TYPE_BOOL || is_fieldless_enum(from))
        return to->kind != TYPE_CHAR;
    return ghost_is_number(checker, from) && !(is_exec && from->kind == TYPE_PARAM);
}

static Expr *call_conversion(Checker *checker, LangItem function, Expr *operand) {
    return call_on_values(checker, operand->span, program_lang(checker->program, function),
                          (Types){0}, LIST(Exprs, operand));
}

Expr *cast_pointer_mutability(Checker *checker, Expr *pointer, bool is_mutable) {
    if (checker_known(checker, pointer->type)->is_mutable == is_mutable)
        return pointer;
    return call_conversion(checker, is_mutable ? LANG_POINTER_TO_MUT : LANG_POINTER_TO_CONST,
                           pointer);
}

static bool has_length(Type type) {
    return type->kind == TYPE_SLICE || type->kind == TYPE_STR;
}

// NULL unless the library has the cast.
static Expr *cast_pointer(Checker *checker, Expr *pointer, Type from, Type to) {
    if (to->kind == TYPE_INTEGER) {
        Expr *address = call_conversion(checker, LANG_POINTER_TO_USIZE,
                                        cast_pointer_mutability(checker, pointer, true));
        return BUILD(checker, EXPR_CAST, pointer->span, to, .operand = address);
    }
    if (to->kind != TYPE_RAW_POINTER)
        return NULL;
    Type source = checker_known(checker, from->args.items[0]);
    Type target = checker_known(checker, to->args.items[0]);
    if (infer_resolve(checker->inference, source) != infer_resolve(checker->inference, target)) {
        LangItem cast = LANG_POINTER_TO_THIN;
        if (has_length(source) && has_length(target))
            cast = LANG_POINTER_KEEPING_LENGTH;
        else if (source->kind == TYPE_ARRAY && target->kind == TYPE_SLICE)
            cast = LANG_POINTER_TO_SLICE;
        else if (has_length(target) || target->kind == TYPE_DYN)
            return NULL;
        pointer = call_conversion(checker, cast, cast_pointer_mutability(checker, pointer, true));
    }
    return cast_pointer_mutability(checker, pointer, to->is_mutable);
}

static bool converts_with_floats(Type type) {
    return type->kind == TYPE_FLOAT ||
           (type->kind == TYPE_INTEGER && integer_infos[type->integer].bits > 0);
}

// The casts that are calls of the library, and those that are coercions. NULL for any other.
static Expr *convert(Checker *checker, Expr *operand, Type from, Type to) {
    if (from->kind == TYPE_RAW_POINTER)
        return cast_pointer(checker, operand, from, to);
    if (from != to && checker->context.mode == MODE_EXEC && converts_with_floats(from) &&
        converts_with_floats(to))
        return call_conversion(checker, LANG_FLOAT_CAST, operand);
    return coerce_try(checker, operand, to);
}

static bool is_unsupported(Type type) {
    return type->kind == TYPE_FLOAT || type->kind == TYPE_RAW_POINTER ||
           type->kind == TYPE_FN_POINTER || type->kind == TYPE_FUNCTION;
}

static bool complete_cast(Checker *checker, Expr *cast, bool insists) {
    Type to = checker_known(checker, cast->type);
    if (checker->context.widens && ghost_is_number(checker, to))
        cast->operand = ghost_load(checker, cast->operand);
    Type from = checker_known(checker, cast->operand->type);
    if (checker_is_unknown(checker, from) || checker_is_unknown(checker, to)) {
        if (!insists || !infer_unify(checker->inference, from, to))
            return false;
        from = to = checker_known(checker, to);
    }
    if (is_valid(checker, from, to) || checker_is_erroneous(checker, from) ||
        checker_is_erroneous(checker, to))
        return true;
    if (to->kind == TYPE_FLOAT && from->kind == TYPE_INFER && !insists)
        return false;
    if (to->kind == TYPE_FLOAT && from->kind == TYPE_INFER)
        infer_unify(checker->inference, from, checker->types->integers[INTEGER_I32]);
    Expr *coerced = convert(checker, cast->operand, checker_known(checker, from), to);
    if (coerced)
        operation_replace(checker, cast, coerced);
    else if (is_unsupported(from) || is_unsupported(to))
        checker_unsupported(checker, cast->span, "this cast of a pointer or a float");
    else
        checker_fail(
            checker,
            from->kind == TYPE_DATATYPE && checker->context.widens ? KIND_WELLFORMED : KIND_TYPE,
            to->kind == TYPE_CHAR ? "E0604" : "E0605", cast->span, "cannot cast `%s` as `%s`",
            checker_show(checker, from), checker_show(checker, to));
    return true;
}

// The type that a literal has when it is cast.
static Type literal_hint(Checker *checker, const AstExpr *literal, Type to) {
    if (to->kind == TYPE_CHAR && !checker->context.widens)
        return checker->types->integers[INTEGER_U8];
    if (to->kind != TYPE_INTEGER ||
        (type_is_unbounded_integer(to) && checker->context.mode == MODE_EXEC))
        return NULL;
    bool is_negative = literal->kind != AST_EXPR_LITERAL;
    if (!checker->context.widens)
        return is_negative && !integer_infos[to->integer].is_signed ? NULL : to;
    return !is_negative && literal_fits(checker, literal->literal.integer, to->integer)
               ? to
               : checker->types->integers[INTEGER_INT];
}

Expr *cast_to(Checker *checker, Span span, Expr *operand, Type type) {
    return checker_defer(checker, BUILD(checker, EXPR_CAST, span, type, .operand = operand),
                         complete_cast);
}

Expr *check_cast(Checker *checker, AstExpr *syntax) {
    Type to = checker_known(checker, checker_type(checker, syntax->cast.type, syntax->span));
    AstExpr *operand = syntax->cast.operand;
    Type hint = ghost_is_number(checker, to) || to->kind == TYPE_RAW_POINTER ? NULL : to;
    if (literal_is_integer(operand))
        hint = literal_hint(checker, operand, to);
    return cast_to(checker, syntax->span, check_expr(checker, operand, hint), to);
}
