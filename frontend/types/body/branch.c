// `if`, `if let`, `match`, `?` and `return`.
#include "frontend/types/body/checker.h"

Place *check_scrutinee(Checker *checker, AstExpr *syntax) {
    Place *place = check_place(checker, syntax);
    if (checker_is_unknown(checker, checker_known(checker, place->type)))
        checker_retry(checker, false);
    // Before `final`, specifications could only read through a `&mut`.
    if (checker->context.mode == MODE_SPEC && checker_has_old_references(checker) &&
        type_is_mutable_reference(checker_known(checker, place->type)))
        return build_place(checker, build_borrow(checker, place_deref(checker, place), false));
    return place;
}

static void add_arm(Checker *checker, Expr *match, Pattern *pattern, Expr *body) {
    PUSH(checker->arena, match->match.arms,
         (Arm){.span = body->span, .pattern = pattern, .body = body});
}

Expr *branch_on_pattern(Checker *checker, Span span, Place *scrutinee, Pattern *pattern, Expr *then,
                        Expr *otherwise) {
    Expr *match = BUILD(checker, EXPR_MATCH, span, then->type, .match = {.scrutinee = scrutinee});
    add_arm(checker, match, pattern, then);
    add_arm(checker, match, build_pattern(checker, PATTERN_WILDCARD, span, scrutinee->type),
            otherwise);
    return match;
}

// Checks one branch from the start, and returns it. `*all_diverge` is cleared unless it diverges.
static Expr *check_branch(Checker *checker, AstExpr *syntax, Type expected, bool *all_diverge) {
    bool before = checker->diverges;
    checker->diverges = false;
    Expr *branch = check_expr(checker, syntax, expected);
    *all_diverge &= checker->diverges;
    checker->diverges = before;
    return branch;
}

Expr *check_if(Checker *checker, AstExpr *syntax, Type expected) {
    AstExpr *test = syntax->branch.condition;
    uint32_t variables = checker->variables.count;
    Expr *condition = NULL;
    Place *scrutinee = NULL;
    Pattern *pattern = NULL;
    if (test->kind == AST_EXPR_LET) {
        scrutinee = check_scrutinee(checker, test->let.value);
        pattern = check_pattern_at(checker, test->let.pattern, scrutinee);
    } else {
        condition = check_coerced(checker, test, checker->types->boolean);
    }

    bool all_diverge = syntax->branch.otherwise != NULL;
    Expr *then = check_branch(checker, syntax->branch.then, expected, &all_diverge);
    variable_forget(checker, variables);
    Expr *otherwise = NULL;
    Type type = checker->types->unit;
    if (syntax->branch.otherwise) {
        otherwise = check_branch(checker, syntax->branch.otherwise, expected, &all_diverge);
        type = coerce_together(checker, LIST(Exprs, then, otherwise), expected);
    } else {
        otherwise = build_unit(checker, syntax->span);
        Expr *coerced = coerce_try(checker, then, type);
        if (!coerced)
            return checker_fail(checker, KIND_TYPE, "E0317", syntax->span,
                                "`if` may be missing an `else` clause");
        then = coerced;
    }
    checker->diverges |= all_diverge;
    Expr *expr =
        condition
            ? BUILD(checker, EXPR_IF, syntax->span, type, .branch = {condition, then, otherwise})
            : branch_on_pattern(checker, syntax->span, scrutinee, pattern, then, otherwise);
    expr->type = type;
    return expr;
}

Expr *check_match(Checker *checker, AstExpr *syntax, Type expected) {
    Place *scrutinee = check_scrutinee(checker, syntax->match.scrutinee);
    Expr *match = BUILD(checker, EXPR_MATCH, syntax->span, NULL, .match = {.scrutinee = scrutinee});
    bool all_diverge = true;
    Exprs bodies = {0};
    FOR_EACH (written, syntax->match.arms) {
        uint32_t variables = checker->variables.count;
        Arm arm = {.span = written->span,
                   .pattern = check_pattern_at(checker, written->pattern, scrutinee)};
        if (written->guard) {
            bool diverges = checker->diverges;
            arm.guard = check_coerced(checker, written->guard, checker->types->boolean);
            checker->diverges = diverges;
        }
        arm.body = check_branch(checker, written->body, expected, &all_diverge);
        variable_forget(checker, variables);
        PUSH(checker->arena, match->match.arms, arm);
        PUSH(checker->scratch, bodies, arm.body);
    }
    match->type = coerce_together(checker, bodies, expected);
    checker->diverges |= all_diverge;
    return match;
}

// ---- Leaving the function ----------------------------------------------------------------------

static Expr *build_return(Checker *checker, Span span, Expr *value) {
    return BUILD(checker, EXPR_RETURN, span, checker->types->never,
                 .operand =
                     opaque_conceal(checker, coerce(checker, value, checker->context.return_type)));
}

Expr *check_return(Checker *checker, AstExpr *syntax) {
    Type type = checker->context.return_type;
    if (!type)
        return checker_fail(checker, KIND_WELLFORMED, "E0572", syntax->span,
                            "return is not allowed here");
    Expr *value = syntax->jump.value ? check_expr(checker, syntax->jump.value, type)
                                     : build_unit(checker, syntax->span);
    checker->diverges = true;
    return build_return(checker, syntax->span, value);
}

static Def *variant_named(Checker *checker, Type type, const char *name) {
    return resolve_member(checker->program, type->def, name_of(name), NAMESPACE_TYPE);
}

Pattern *branch_variant_pattern(Checker *checker, Type type, const char *variant, Pattern *inner) {
    Pattern *pattern = build_pattern(checker, PATTERN_CONSTRUCTOR, inner->span, type);
    pattern->variant = variant_named(checker, type, variant);
    PUSH(checker->arena, pattern->parts, inner);
    return pattern;
}

static bool is_lang_type(Checker *checker, Type type, LangItem item) {
    return type->kind == TYPE_DATATYPE && program_is_lang(checker->program, type->def, item);
}

// The arm `Err(error) => return Err(From::from(error))`, or `_ => return None`.
static void add_failing_arm(Checker *checker, Expr *match, Type tried, Type returned) {
    Span span = match->span;
    Pattern *pattern = build_pattern(checker, PATTERN_WILDCARD, span, tried);
    Exprs values = {0};
    bool is_result = is_lang_type(checker, tried, LANG_RESULT);
    if (is_result) {
        Local *error = build_local(checker, NULL, span, tried->args.items[1]);
        pattern = branch_variant_pattern(checker, tried, "Err", build_binding(checker, error));
        Expr *value = build_read_local(checker, error, span);
        Type wanted = returned->args.items[1];
        if (checker_is_unknown(checker, checker_known(checker, wanted)) ||
            !infer_unify(checker->inference, wanted, error->type))
            value = call_on_values(checker, span, checker_lang_member(checker, LANG_FROM, "from"),
                                   LIST(Types, wanted, error->type), LIST(Exprs, value));
        PUSH(checker->arena, values, value);
    }
    Instance failure = {variant_named(checker, returned, is_result ? "Err" : "None"),
                        returned->args};
    Expr *leave = build_return(checker, span, construct_variant(checker, span, failure, values));
    add_arm(checker, match, pattern, coerce(checker, leave, match->type));
}

Expr *check_try(Checker *checker, AstExpr *syntax) {
    Span span = syntax->span;
    Expr *operand = check_expr(checker, syntax->operand, NULL);
    Type tried = checker_demand_known(checker, operand->type, operand->span);
    bool is_result = is_lang_type(checker, tried, LANG_RESULT);
    if (tried->kind == TYPE_ERROR)
        return build_error(checker, span);
    if (!is_result && !is_lang_type(checker, tried, LANG_OPTION))
        return checker_fail(checker, KIND_TYPE, "E0277", span,
                            "the `?` operator can only be applied to an `Option` or a `Result`");
    Type returned =
        type_datatype(checker->types, tried->def,
                      infer_fresh_args(checker->inference, tried->def, (Types){0}, span));
    if (!checker->context.return_type ||
        !infer_unify(checker->inference, checker->context.return_type, returned))
        return checker_fail(
            checker, KIND_TYPE, "E0277", span,
            "the `?` operator can only be used here in a function that returns `%s`",
            tried->def->name->text);

    // `?` takes its operand by value, even where a pattern would not have to.
    Expr *moved = BUILD(checker, EXPR_BLOCK, operand->span, tried, .block = {.result = operand});
    Local *value = build_local(checker, NULL, span, tried->args.items[0]);
    Expr *match = BUILD(checker, EXPR_MATCH, span, value->type,
                        .match = {.scrutinee = build_place(checker, moved)});
    add_arm(checker, match,
            branch_variant_pattern(checker, tried, is_result ? "Ok" : "Some",
                                   build_binding(checker, value)),
            build_read_local(checker, value, span));
    add_failing_arm(checker, match, tried, returned);
    return match;
}
