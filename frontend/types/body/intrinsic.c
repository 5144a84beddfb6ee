// What is written as a call but is part of the language: `Ghost(..)`, `old(..)`, `add(..)` and the
// like.
#include "frontend/types/body/checker.h"

Def *intrinsic_wrapper(Checker *checker, const AstPath *path) {
    if (path->root == AST_ROOT_QUALIFIED || path->segments.count != 1)
        return NULL;
    Name name = path->segments.items[0].ident.name;
    if (name_is(name, "Ghost"))
        return program_lang(checker->program, LANG_GHOST);
    return name_is(name, "Tracked") ? program_lang(checker->program, LANG_TRACKED) : NULL;
}

Mode intrinsic_wrapper_mode(Checker *checker, const Def *wrapper) {
    return program_is_lang(checker->program, wrapper, LANG_GHOST) ? MODE_SPEC : MODE_PROOF;
}

static bool takes(Checker *checker, const AstExpr *call, uint32_t count) {
    if (call->call.arguments.count != count)
        checker_fail(checker, KIND_TYPE, "E0061", call->span, "this function takes %u argument%s",
                     count, count == 1 ? "" : "s");
    return call->call.arguments.count == count;
}

Expr *check_wrap(Checker *checker, AstExpr *call, Def *wrapper, Type expected) {
    if (!takes(checker, call, 1))
        return build_error(checker, call->span);
    Lowering lowering = checker_lowering(checker);
    Types args =
        lower_arguments(&lowering, wrapper, (Types){0}, &LAST(call->call.callee->path->segments));
    Type type = infer_normalize(checker->inference, type_datatype(checker->types, wrapper, args),
                                call->span);
    expected = checker_known(checker, expected);
    Type hint =
        expected && expected->def == wrapper ? expected->args.items[0] : type->args.items[0];

    Context outer = checker_enter_ghost(checker, intrinsic_wrapper_mode(checker, wrapper));
    Expr *value = check_expr(checker, call->call.arguments.items[0], hint);
    value = coerce(checker, coerce_towards(checker, value, hint), type->args.items[0]);
    checker->context = outer;
    return BUILD(checker, EXPR_WRAP, call->span, type, .operand = value);
}

static bool is_mutable_reference(Checker *checker, const Expr *expr) {
    Type wanted = type_reference(checker->types, checker_fresh(checker, expr->span), true);
    return checker_unify(checker, expr->span, wanted, expr->type);
}

Expr *intrinsic_final(Checker *checker, Expr *reference, Span span) {
    if (!is_mutable_reference(checker, reference))
        return build_error(checker, span);
    return call_on_values(checker, span, program_lang(checker->program, LANG_FINAL), (Types){0},
                          LIST(Exprs, reference));
}

Expr *check_final(Checker *checker, AstExpr *syntax) {
    if (checker->owner->attributes.old_postcondition_style && checker->context.in_postcondition &&
        checker->program->compilation->settings.dialect.final_references)
        return checker_fail(checker, KIND_WELLFORMED, NULL, syntax->span,
                            "to use `final`, remove `deprecated_postcondition_mut_ref_style`");
    return intrinsic_final(checker, check_spec(checker, syntax->operand, NULL), syntax->span);
}

static Expr *check_old(Checker *checker, AstExpr *call, Types type_args) {
    if (checker->owner->function.mode == MODE_SPEC && !checker->owner->function.is_dual)
        return checker_fail(checker, KIND_WELLFORMED, NULL, call->span,
                            "`old` is meaningless in spec functions");
    if (call->call.arguments.items[0]->kind == AST_EXPR_FINAL)
        return checker_fail(checker, KIND_WELLFORMED, NULL, call->span,
                            "the result of `final` must be dereferenced");
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    checker->context.in_old = true;
    Expr *value = check_coerced(checker, call->call.arguments.items[0], type_args.items[0]);
    checker->context = outer;
    if (!is_mutable_reference(checker, value))
        return build_error(checker, call->span);
    value->span = call->span;
    return value;
}

// `add`, `sub` and `mul` keep their operands' type, and cast the result into it.
static Expr *check_truncating(Checker *checker, AstExpr *call, Operator op, Type type) {
    Expr *left = check_spec(checker, call->call.arguments.items[0], type);
    Expr *right = check_spec(checker, call->call.arguments.items[1], type);
    infer_require(checker->inference, checker_bound(checker, LANG_INTEGER, LIST(Types, type)),
                  call->span);
    return build_binary(checker, call->span, op, left, right, type);
}

static Expr *check_add(Checker *checker, AstExpr *call, Types type_args) {
    return check_truncating(checker, call, OP_ADD, type_args.items[0]);
}

static Expr *check_sub(Checker *checker, AstExpr *call, Types type_args) {
    return check_truncating(checker, call, OP_SUBTRACT, type_args.items[0]);
}

static Expr *check_mul(Checker *checker, AstExpr *call, Types type_args) {
    return check_truncating(checker, call, OP_MULTIPLY, type_args.items[0]);
}

static Expr *check_cast_call(Checker *checker, AstExpr *call, Types type_args) {
    return cast_to(checker, call->span,
                   check_spec(checker, call->call.arguments.items[0], type_args.items[0]),
                   type_args.items[1]);
}

static Expr *check_marked_closure(Checker *checker, AstExpr *call, Types type_args) {
    AstExpr *closure = call->call.arguments.items[0];
    closure->is_plain = false;
    return check_spec(checker, closure, type_args.items[0]);
}

static Expr *check_variant_test(Checker *checker, AstExpr *call, Types type_args) {
    return check_variant_call(checker, call, type_args.items[0], NULL);
}

static Expr *check_variant_read(Checker *checker, AstExpr *call, Types type_args) {
    return check_variant_call(checker, call, type_args.items[0], type_args.items[1]);
}

static Expr *check_reveal_string(Checker *checker, AstExpr *call, Types type_args) {
    (void)type_args;
    Name text = literal_string(checker, call->call.arguments.items[0]);
    return text ? BUILD(checker, EXPR_REVEAL_STRING, call->span, checker->types->unit,
                        .string = text)
                : build_error(checker, call->span);
}

static Expr *check_assert_call(Checker *checker, AstExpr *call, Types type_args) {
    (void)type_args;
    return BUILD(checker, EXPR_ASSERT, call->span, checker->types->unit,
                 .clause = check_clause(checker, call->call.arguments.items[0]));
}

// `assume_(claim)`, or `admit()`.
static Expr *check_assume_call(Checker *checker, AstExpr *call, Types type_args) {
    (void)type_args;
    AstExprs arguments = call->call.arguments;
    Clause claim = arguments.count ? check_clause(checker, arguments.items[0])
                                   : (Clause){.condition = build_bool(checker, call->span, false)};
    return BUILD(checker, EXPR_ASSUME, call->span, checker->types->unit, .clause = claim);
}

static Expr *check_implication(Checker *checker, AstExpr *call, Types type_args) {
    (void)type_args;
    Type boolean = checker->types->boolean;
    Expr *premise = check_coerced(checker, call->call.arguments.items[0], boolean);
    Expr *conclusion = check_coerced(checker, call->call.arguments.items[1], boolean);
    checker->diverges = false;
    return build_binary(checker, call->span, OP_IMPLIES, premise, conclusion, boolean);
}

Expr *intrinsic_simplify(Checker *checker, Expr *call) {
    Def *function = call->call.function;
    if (function->function.builtin == BUILTIN_AFTER_BORROW &&
        (call->call.args.items[0]->kind != EXPR_READ ||
         place_root(call->call.args.items[0]->place)->kind != PLACE_LOCAL))
        return checker_fail(checker, KIND_WELLFORMED, NULL, call->span,
                            "`after_borrow` expects a local variable, possibly with dereferences "
                            "or field accesses");
    if (!function->in_library || function->parent->kind != DEF_IMPL || call->call.args.count != 1 ||
        !place_is_transparent(def_type(checker->program, function->parent)))
        return call;
    Expr *argument = call->call.args.items[0];
    if (name_is(function->name, "new") && function->function.mode == MODE_EXEC &&
        checker->context.mode != MODE_EXEC)
        return BUILD(checker, EXPR_WRAP, call->span, call->type, .operand = argument);
    if (!name_is(function->name, "borrow_mut") || function->function.mode != MODE_PROOF)
        return call;
    Place *wrapper = argument->kind == EXPR_BORROW
                         ? argument->borrow.place
                         : place_deref(checker, build_place(checker, argument));
    Place *inner = wrapper ? place_deref(checker, wrapper) : NULL;
    if (!inner)
        return call;
    Expr *borrow = build_borrow(checker, inner, true);
    map_add(checker->scratch, &checker->overloads, borrow);
    return borrow;
}

Expr *check_intrinsic(Checker *checker, AstExpr *call, Instance callee, Type expected) {
    static const struct {
        LangItem item;
        Expr *(*check)(Checker *checker, AstExpr *call, Types type_args);
    } intrinsics[] = {
        {LANG_OLD, check_old},
        {LANG_ADMIT, check_assume_call},
        {LANG_ASSUME, check_assume_call},
        {LANG_ASSERT, check_assert_call},
        {LANG_IMPLY, check_implication},
        {LANG_REVEAL_STRING, check_reveal_string},
        {LANG_TRUNCATING_ADD, check_add},
        {LANG_TRUNCATING_SUB, check_sub},
        {LANG_TRUNCATING_MUL, check_mul},
        {LANG_CAST_INTEGER, check_cast_call},
        {LANG_MARK_SPEC_CLOSURE, check_marked_closure},
        {LANG_IS_VARIANT, check_variant_test},
        {LANG_VARIANT_FIELD, check_variant_read},
        {LANG_UNION_FIELD, check_variant_read},
    };
    Def *def = callee.def;
    if (!def->in_library || def->kind != DEF_FUNCTION ||
        call->call.arguments.count != def_signature(checker->program, def)->params.count)
        return NULL;
    if (program_is_lang(checker->program, def, LANG_SHARED_WRAP))
        return check_shared_wrap(checker, call, callee.args, expected);
    for (size_t i = 0; i < COUNT_OF(intrinsics); i++)
        if (program_is_lang(checker->program, def, intrinsics[i].item))
            return intrinsics[i].check(checker, call, callee.args);
    return NULL;
}
