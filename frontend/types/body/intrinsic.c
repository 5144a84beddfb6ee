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

static Expr *check_old(Checker *checker, AstExpr *call) {
    if (checker->owner->function.mode == MODE_SPEC && !checker->owner->function.is_dual)
        return checker_fail(checker, KIND_WELLFORMED, NULL, call->span,
                            "`old` is meaningless in spec functions");
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    checker->context.in_old = true;
    Expr *value = check_expr(checker, call->call.arguments.items[0], NULL);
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

static Expr *check_reveal_string(Checker *checker, AstExpr *call) {
    const AstExpr *text = call->call.arguments.items[0];
    if (text->kind != AST_EXPR_LITERAL || text->literal.kind != AST_LITERAL_STRING)
        return checker_fail(checker, KIND_WELLFORMED, NULL, text->span,
                            "`reveal_strlit` expects a string literal");
    return BUILD(checker, EXPR_REVEAL_STRING, call->span, checker->types->unit,
                 .string = text->literal.text);
}

// The function forms of `assert` and `assume`.
static Expr *check_statement(Checker *checker, AstExpr *call, ExprKind kind) {
    return BUILD(checker, kind, call->span, checker->types->unit,
                 .clause = check_clause(checker, call->call.arguments.items[0]));
}

Expr *intrinsic_simplify(Checker *checker, Expr *call) {
    Def *function = call->call.function;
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
    return inner ? build_borrow(checker, inner, true) : call;
}

Expr *check_intrinsic(Checker *checker, AstExpr *call, Instance callee) {
    Program *program = checker->program;
    Def *def = callee.def;
    if (!def->in_library || def->kind != DEF_FUNCTION || def->function.has_body ||
        call->call.arguments.count != def_signature(program, def)->params.count)
        return NULL;
    if (program_is_lang(program, def, LANG_OLD))
        return check_old(checker, call);
    if (program_is_lang(program, def, LANG_ADMIT))
        return BUILD(checker, EXPR_ASSUME, call->span, checker->types->unit,
                     .clause = {.condition = build_bool(checker, call->span, false)});
    if (program_is_lang(program, def, LANG_ASSERT))
        return check_statement(checker, call, EXPR_ASSERT);
    if (program_is_lang(program, def, LANG_ASSUME))
        return check_statement(checker, call, EXPR_ASSUME);
    if (program_is_lang(program, def, LANG_REVEAL_STRING))
        return check_reveal_string(checker, call);
    if (program_is_lang(program, def, LANG_TRUNCATING_ADD))
        return check_truncating(checker, call, OP_ADD, callee.args.items[0]);
    if (program_is_lang(program, def, LANG_TRUNCATING_SUB))
        return check_truncating(checker, call, OP_SUBTRACT, callee.args.items[0]);
    if (program_is_lang(program, def, LANG_TRUNCATING_MUL))
        return check_truncating(checker, call, OP_MULTIPLY, callee.args.items[0]);
    return NULL;
}
