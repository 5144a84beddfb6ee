// The rules for single expressions, wherever in a function they stand.
#include "frontend/ir/walk.h"
#include "modecheck/termination/termination.h"
#include "modecheck/wellformed/wellformed.h"

typedef struct {
    Walker walker;
    Program *program;
    CallGraph *calls;
    Def *function;
    Exprs *reveals;
    bool in_body, in_quantifier, in_closure;
    const EnclosingLoop *loops;
    bool has_invariant_block;
} CodeChecker;

static bool binds_variables(const Expr *expr) {
    ExprKind kind = expr->kind;
    return kind == EXPR_FORALL || kind == EXPR_EXISTS || kind == EXPR_CHOOSE ||
           kind == EXPR_SPEC_CLOSURE ||
           (kind == EXPR_ASSERT_BY && expr->assert_by->claim.variables.count);
}

static void check_is_spec_function(CodeChecker *checker, Span span, Def *function) {
    Program *program = checker->program;
    if (function->function.mode != MODE_SPEC)
        WELLFORMED_ERROR(
            program, span,
            "reveal/fuel statements require a spec-mode function, got %s-mode function",
            function->function.mode == MODE_PROOF ? "proof" : "exec");
}

static void check_reveal(CodeChecker *checker, Expr *reveal) {
    Program *program = checker->program;
    Def *function = reveal->reveal.function;
    check_is_spec_function(checker, reveal->span, function);
    if (function->function.mode != MODE_SPEC)
        return;
    if (function->function.has_body &&
        !def_is_visible(function->function.body_visibility, checker->function->module))
        WELLFORMED_ERROR(program, reveal->span,
                         "reveal/fuel statement is not allowed here because the function `%s` is "
                         "marked 'closed' and thus its body is not visible here",
                         def_path(program, function));
    else
        PUSH(program->arena, *checker->reveals, reveal);
}

void wellformed_check_fuel(Program *program, CallGraph *calls, Exprs reveals) {
    FOR_EACH (reveal, reveals)
        if (reveal->reveal.fuel > 1 && call_graph_cycle(calls, reveal->reveal.function).count == 0)
            WELLFORMED_ERROR(
                program, reveal->span,
                "this function is not recursive (nor mutually recursive), so fuel cannot "
                "be set to more than 1");
}

static void check_loop(CodeChecker *checker, const Expr *expr) {
    const Loop *loop = expr->loop;
    termination_check_loop(checker->program, checker->function, expr);
    if (loop->form == LOOP_FOR)
        return;
    if (loop->is_isolated && loop->allow_complex_invariants)
        WELLFORMED_ERROR(checker->program, expr->span,
                         "attribute 'allow_complex_invariants' can only be used with "
                         "'loop_isolation(false)'");
    if (loop->is_isolated || loop->allow_complex_invariants)
        return;
    FOR_EACH (invariant, loop->invariants)
        if (invariant.at_head != invariant.at_exit)
            WELLFORMED_ERROR(checker->program, invariant.clause.condition->span,
                             "loop invariants with 'loop_isolation(false)' cannot be "
                             "invariant_except_break or ensures, unless "
                             "#[verifier::allow_complex_invariants] is used");
}

// The code after a loop that is not isolated goes on from each `break`, with all that is known
// there. An isolated loop in between keeps that to itself.
static void check_break(CodeChecker *checker, const Expr *jump) {
    if (jump->loop->is_isolated)
        return;
    for (const EnclosingLoop *inner = checker->loops; inner && inner->loop != jump->loop;
         inner = inner->outer)
        if (inner->loop->is_isolated) {
            WELLFORMED_ERROR(checker->program, jump->span,
                             "loop with loop_isolation=false contains 'break' statement inside a "
                             "nested loop with loop_isolation=true");
            return;
        }
}

// The variables of a query of its own: those of its statement, and those that its proof binds.
typedef struct {
    Walker walker;
    Program *program;
    Map known;
    bool in_proof;
} QueryVariables;

static void learn_variables(QueryVariables *variables, Locals locals) {
    FOR_EACH (local, locals)
        map_add(variables->program->arena, &variables->known, local);
}

static void visit_query_expr(Walker *walker, Expr *expr) {
    QueryVariables *variables = (QueryVariables *)walker;
    if (binds_variables(expr))
        learn_variables(variables, expr->kind == EXPR_ASSERT_BY ? expr->assert_by->claim.variables
                                                                : expr->binder.variables);
    walk_expr_children(walker, expr);
}

static void visit_query_pattern(Walker *walker, Pattern *pattern) {
    if (pattern->local)
        learn_variables((QueryVariables *)walker, LIST(Locals, pattern->local));
    walk_pattern_children(walker, pattern);
}

static void visit_query_place(Walker *walker, Place *place) {
    QueryVariables *variables = (QueryVariables *)walker;
    if (place->kind == PLACE_LOCAL &&
        map_add(variables->program->arena, &variables->known, place->local) &&
        variables->in_proof && place->local->name)
        WELLFORMED_ERROR(variables->program, place->span,
                         "variable `%s` is not mentioned in requires/ensures, so this proof knows "
                         "nothing of it",
                         place->local->name->text);
    walk_place_children(walker, place);
}

static void check_nonlinear_query(CodeChecker *checker, const Expr *assertion) {
    if (checker->function->function.prover == PROVER_KIND_NONLINEAR)
        WELLFORMED_ERROR(checker->program, assertion->span,
                         "assert_by_query not allowed in #[verifier::nonlinear] functions");
    QueryVariables variables = {
        {.expr = visit_query_expr, .place = visit_query_place, .pattern = visit_query_pattern},
        .program = checker->program};
    FOR_EACH (premise, assertion->assert_by->premises)
        walk_expr(&variables.walker, premise.condition);
    walk_expr(&variables.walker, assertion->assert_by->claim.body);
    variables.in_proof = true;
    walk_expr(&variables.walker, assertion->assert_by->proof);
}

// The compiler runs the exec code of constants and of `const fn`.
static void check_constant_call(CodeChecker *checker, const Expr *call) {
    const Def *callee = call->call.function;
    const Def *caller = checker->function;
    if ((caller->function.is_const || caller->function.form != FUNCTION_FN) &&
        !checker->in_closure && call->mode == MODE_EXEC && callee->function.form == FUNCTION_FN &&
        !callee->function.is_const && !callee->in_library)
        diagnostic_coded(checker->program->diagnostics, KIND_WELLFORMED, "E0015", call->span,
                         "cannot call non-const function `%s` in constant code",
                         callee->name->text);
}

static void check_call(CodeChecker *checker, const Expr *call) {
    check_constant_call(checker, call);
    const Def *callee = call->call.function;
    checker->has_invariant_block |=
        callee->function.mode == MODE_PROOF &&
        (modecheck_opens_invariant(checker->program, callee) ||
         program_is_lang(checker->program, callee, LANG_CLOSE_INVARIANT) ||
         program_is_lang(checker->program, callee, LANG_OPEN_UPDATE));
    const Attributes *attributes = &callee->attributes;
    if (attributes->decreases_by || attributes->recommends_by)
        WELLFORMED_ERROR(checker->program, call->span,
                         "cannot call a decreases_by/recommends_by function directly");
}

static void check_inside(CodeChecker *checker, Expr *expr) {
    CodeChecker inside = *checker;
    inside.in_quantifier |= binds_variables(expr);
    inside.in_closure |= expr->kind == EXPR_CLOSURE;
    EnclosingLoop loop = {.outer = checker->loops};
    if (expr->kind == EXPR_LOOP) {
        loop.loop = expr->loop;
        inside.loops = &loop;
    }
    walk_expr_children(&inside.walker, expr);
    checker->has_invariant_block = inside.has_invariant_block;
}

static void check_expr(Walker *walker, Expr *expr) {
    CodeChecker *checker = (CodeChecker *)walker;
    ExprKind kind = expr->kind;
    if (kind == EXPR_REVEAL)
        check_reveal(checker, expr);
    else if (kind == EXPR_BROADCAST_USE)
        wellformed_check_broadcast_use(checker->program, expr->span, expr->broadcasts);
    else if (kind == EXPR_LOOP)
        check_loop(checker, expr);
    else if (kind == EXPR_BREAK)
        check_break(checker, expr);
    else if (kind == EXPR_ASSERT_BY && expr->assert_by->prover == PROVER_KIND_NONLINEAR)
        check_nonlinear_query(checker, expr);
    else if (kind == EXPR_CALL)
        check_call(checker, expr);
    else if (kind == EXPR_TRIGGER && !checker->in_quantifier)
        diagnostic_report(checker->program->diagnostics, LEVEL_WARNING, KIND_WELLFORMED, expr->span,
                          "`#[trigger]` has no effect outside a quantifier");

    if (checker->in_body)
        wellformed_check_type_invariant_use(checker->program, checker->calls,
                                            checker->function->module, expr);

    if (kind == EXPR_LOOP || kind == EXPR_CLOSURE || binds_variables(expr))
        check_inside(checker, expr);
    else
        walk_expr_children(walker, expr);
}

void wellformed_check_code(Program *program, CallGraph *calls, Def *function, Exprs *reveals) {
    CodeChecker checker = {
        .walker.expr = check_expr,
        .program = program,
        .calls = calls,
        .function = function,
        .reveals = reveals,
        .in_quantifier = function->function.is_broadcast,
    };
    walk_contract(&checker.walker, def_contract(program, function));
    const Body *body = def_body(program, function);
    if (!body)
        return;
    checker.in_body = true;
    checker.in_quantifier = function->attributes.inline_spec;
    FOR_EACH (hidden, body->hidden)
        check_is_spec_function(&checker, function->span, hidden);
    walk_expr(&checker.walker, body->value);
    if (checker.has_invariant_block || function->attributes.atomic)
        wellformed_check_invariant_blocks(program, function);
}
