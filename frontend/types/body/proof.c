// Quantifiers and their triggers, and the statements of proofs.
#include "frontend/types/body/checker.h"

void check_triggers(Checker *checker, const AstTriggers *syntax, Binder *binder) {
    FOR_EACH (written, syntax->groups) {
        Exprs terms = {0};
        FOR_EACH (term, written)
            PUSH(checker->arena, terms, check_spec(checker, term, NULL));
        PUSH(checker->arena, binder->triggers, terms);
    }
    if (syntax->automatic || syntax->all)
        binder->selection = syntax->all ? TRIGGERS_ALL : TRIGGERS_AUTO;
}

static Expr *mark_trigger(Checker *checker, const AstMeta *attribute, Expr *expr) {
    Expr *trigger =
        BUILD(checker, EXPR_TRIGGER, expr->span, expr->type, .trigger = {.operand = expr});
    FOR_EACH (group, attribute->arguments) {
        const AstLiteral *number = group->value;
        if (number && number->kind == AST_LITERAL_INTEGER && mpz_fits_uint_p(number->integer))
            PUSH(checker->arena, trigger->trigger.groups, (uint32_t)mpz_get_ui(number->integer));
        else
            checker_fail(checker, KIND_WELLFORMED, NULL, group->span,
                         "expected the number of a trigger");
    }
    return trigger;
}

Expr *check_trigger_marks(Checker *checker, AstMetas attributes, Expr *expr) {
    FOR_EACH (attribute, attributes)
        if (!attribute->inner &&
            (name_is(attribute->path, "trigger") || name_is(attribute->path, "verifier::trigger")))
            expr = mark_trigger(checker, attribute, expr);
    return expr;
}

// Declares the variables.
static Binder open_binder(Checker *checker, AstParams params) {
    Binder binder = {0};
    FOR_EACH (param, params) {
        Local *variable = build_local(checker, NULL, param->span,
                                      checker_type(checker, param->type, param->span));
        variable->has_stated_mode = true;
        variable->mode = MODE_SPEC;
        variable_declare_whole(checker, param->pattern, variable);
        FOR_EACH (earlier, binder.variables)
            if (variable->name && earlier->name == variable->name)
                checker_fail(checker, KIND_RESOLVE, "E0415", variable->span,
                             "identifier `%s` is bound more than once in this parameter list",
                             variable->name->text);
        PUSH(checker->arena, binder.variables, variable);
    }
    return binder;
}

static Type chosen_type(Checker *checker, Locals variables) {
    Types types = {0};
    FOR_EACH (variable, variables)
        PUSH(checker->scratch, types, variable->type);
    return types.count == 1 ? types.items[0] : type_tuple(checker->types, types);
}

Expr *check_quantifier(Checker *checker, AstExpr *syntax, Type expected) {
    static const ExprKind kinds[] = {
        [AST_FORALL] = EXPR_FORALL, [AST_EXISTS] = EXPR_EXISTS, [AST_CHOOSE] = EXPR_CHOOSE};
    uint32_t variables = checker->variables.count;
    Binder binder = open_binder(checker, syntax->quantifier.params);
    ExprKind kind = kinds[syntax->quantifier.kind];
    Type type =
        kind == EXPR_CHOOSE ? chosen_type(checker, binder.variables) : checker->types->boolean;
    if (expected)
        infer_unify(checker->inference, type, expected);
    check_triggers(checker, &syntax->quantifier.triggers, &binder); // they may tell the types
    binder.body = check_clause(checker, syntax->quantifier.body).condition;
    variable_forget(checker, variables);
    return BUILD(checker, kind, syntax->span, type, .binder = binder);
}

// ---- Assertions --------------------------------------------------------------------------------

static Expr *check_simple(Checker *checker, ExprKind kind, AstExpr *syntax, AstExpr *condition) {
    Clause clause = check_clause(checker, condition);
    contract_annotate(checker, &clause, syntax->attributes);
    return BUILD(checker, kind, syntax->span, checker->types->unit, .clause = clause);
}

Expr *check_assume(Checker *checker, AstExpr *syntax) {
    return check_simple(checker, EXPR_ASSUME, syntax, syntax->operand);
}

static ProverKind check_prover(Checker *checker, AstIdent name) {
    static const struct {
        const char *name;
        ProverKind kind;
    } provers[] = {{"nonlinear_arith", PROVER_KIND_NONLINEAR},
                   {"bit_vector", PROVER_KIND_BIT_VECTOR},
                   {"compute", PROVER_KIND_COMPUTE},
                   {"compute_only", PROVER_KIND_COMPUTE_ONLY}};
    for (size_t i = 0; i < COUNT_OF(provers); i++)
        if (name_is(name.name, provers[i].name))
            return provers[i].kind;
    if (name.name)
        checker_fail(checker, KIND_WELLFORMED, NULL, name.span,
                     "unknown prover name `%s` for assert-by (supported provers: `compute_only`, "
                     "`compute`, `bit_vector` and `nonlinear_arith`)",
                     name.name->text);
    return PROVER_KIND_DEFAULT;
}

static Expr *check_subproof(Checker *checker, AstExpr *syntax) {
    if (!syntax)
        return NULL;
    Context outer = checker_enter_ghost(checker, MODE_PROOF);
    checker->context.mode = MODE_PROOF;
    bool diverges = checker->diverges;
    Expr *proof = check_coerced(checker, syntax, checker->types->unit);
    checker->diverges = diverges;
    checker->context = outer;
    return proof;
}

static Expr *start_assert_by(Checker *checker, const AstExpr *syntax) {
    Expr *expr = BUILD(checker, EXPR_ASSERT_BY, syntax->span, checker->types->unit);
    expr->assert_by = arena_allocate(checker->arena, sizeof *expr->assert_by);
    return expr;
}

static Expr *check_claim(Checker *checker, Expr *expr, const AstExpr *syntax, AstExpr *condition) {
    Clause claim = check_clause(checker, condition);
    contract_annotate(checker, &claim, syntax->attributes);
    expr->assert_by->note = claim.note;
    expr->assert_by->custom_error = claim.custom_error;
    return claim.condition;
}

Expr *check_assert(Checker *checker, AstExpr *syntax) {
    if (!syntax->assertion.prover.name && !syntax->assertion.proof)
        return check_simple(checker, EXPR_ASSERT, syntax, syntax->assertion.condition);
    Expr *expr = start_assert_by(checker, syntax);
    expr->assert_by->prover = check_prover(checker, syntax->assertion.prover);
    expr->assert_by->claim.body = check_claim(checker, expr, syntax, syntax->assertion.condition);
    expr->assert_by->premises = check_clauses(checker, syntax->assertion.requires);
    expr->assert_by->proof = check_subproof(checker, syntax->assertion.proof);
    return expr;
}

Expr *check_assert_forall(Checker *checker, AstExpr *syntax) {
    uint32_t variables = checker->variables.count;
    Expr *expr = start_assert_by(checker, syntax);
    Binder claim = open_binder(checker, syntax->assert_forall.params);
    check_triggers(checker, &syntax->assert_forall.triggers, &claim);
    if (syntax->assert_forall.hypothesis)
        PUSH(checker->arena, expr->assert_by->premises,
             check_clause(checker, syntax->assert_forall.hypothesis));
    claim.body = check_claim(checker, expr, syntax, syntax->assert_forall.conclusion);
    expr->assert_by->proof = check_subproof(checker, syntax->assert_forall.proof);
    variable_forget(checker, variables);
    expr->assert_by->claim = claim;
    return expr;
}

// ---- Fuel and broadcasts -----------------------------------------------------------------------

// NULL after an error.
static Def *revealed_function(Checker *checker, const AstExpr *syntax) {
    Def *function = lower_item_path(checker->program, checker->context.scope, syntax->reveal.path);
    if (!function || function->kind == DEF_FUNCTION)
        return function;
    checker_fail(checker, KIND_WELLFORMED, NULL, syntax->span,
                 "reveal/fuel statements require a spec-mode function; for a group, write "
                 "`broadcast use`");
    return NULL;
}

Expr *check_reveal(Checker *checker, AstExpr *syntax) {
    if (syntax->reveal.hide)
        return checker_fail(checker, KIND_WELLFORMED, NULL, syntax->span,
                            "`hide` should go at the beginning of the function body");
    const AstExpr *fuel = syntax->reveal.fuel;
    if (fuel && (fuel->kind != AST_EXPR_LITERAL || fuel->literal.kind != AST_LITERAL_INTEGER ||
                 !mpz_fits_uint_p(fuel->literal.integer)))
        return checker_fail(checker, KIND_WELLFORMED, NULL, fuel->span,
                            "fuel must be a `u32` literal");
    Def *function = revealed_function(checker, syntax);
    if (!function)
        return build_error(checker, syntax->span);
    return BUILD(checker, EXPR_REVEAL, syntax->span, checker->types->unit,
                 .reveal = {function, fuel ? (uint32_t)mpz_get_ui(fuel->literal.integer) : 1});
}

static bool is_hide(const AstExpr *syntax) {
    return syntax && syntax->kind == AST_EXPR_REVEAL && syntax->reveal.hide;
}

Defs check_hidden(Checker *checker, AstExpr *body) {
    Defs hidden = {0};
    if (body->kind != AST_EXPR_BLOCK)
        return hidden;
    AstStmts *statements = &body->block.statements;
    while (statements->count > 0 && statements->items[0]->kind == AST_STMT_EXPR &&
           is_hide(statements->items[0]->expr)) {
        Def *function = revealed_function(checker, statements->items[0]->expr);
        if (function)
            PUSH(checker->arena, hidden, function);
        *statements = (AstStmts){statements->items + 1, statements->count - 1, 0};
    }
    return hidden;
}

Expr *check_broadcast_use(Checker *checker, AstExpr *syntax) {
    Expr *expr = BUILD(checker, EXPR_BROADCAST_USE, syntax->span, checker->types->unit);
    FOR_EACH (path, syntax->broadcasts) {
        Def *def = lower_item_path(checker->program, checker->context.scope, path);
        if (def && def->kind == DEF_FUNCTION && !def->function.is_broadcast)
            checker_fail(checker, KIND_WELLFORMED, NULL, path->span,
                         "`broadcast use` statements require a broadcast proof fn or group");
        else if (def)
            PUSH(checker->arena, expr->broadcasts, def);
    }
    return expr;
}
