#include "vcgen/code/proofs.h"

#include "vcgen/code/expressions.h"
#include "vcgen/code/special_provers.h"
#include "vcgen/logic/arrays.h"
#include "vcgen/logic/equality.h"
#include "vcgen/logic/fuel.h"
#include "vcgen/logic/functions.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/quantifiers.h"
#include "vcgen/provers/compute.h"

Terms proofs_introduce(Run *run, Locals variables) {
    Terms values = {0};
    FOR_EACH (local, variables) {
        run_assign(run, local, run_fresh(run, scope_local_name(local), run_type(run, local->type)));
        PUSH(run->encoder->scratch, values, run_read(run, local));
    }
    return values;
}

static void check_claim(Run *run, Clause claim, Term *term, bool is_extensional) {
    if (is_extensional)
        term = equality_try_extensionally(run->encoder, term);
    run_check_clause(run, (Condition){claim, &run->scope}, term,
                     run_obligation(claim, "assertion failed", "assertion failed", (Label){0}));
    run_assume(run, term);
}

void proofs_assert(Run *run, const Expr *assertion) {
    Term *claim = expressions_run_spec(run, assertion->clause.condition);
    check_claim(run, assertion->clause, claim, run->function->attributes.auto_ext_equal.assert);
}

void proofs_assume(Run *run, const Expr *assumption) {
    Term *fact = expressions_run_spec(run, assumption->clause.condition);
    Step *before = run->point;
    run_assume(run, fact);
    if (run->point != before) {
        run->point->is_trusted = true;
        run->point->span = assumption->span;
    }
}

static void bring_into_scope(Run *run, Def *def) {
    if (!CONTAINS(run->flow->brought_into_scope, def))
        PUSH(run->encoder->scratch, run->flow->brought_into_scope, def);
    run_assume(run, functions_in_scope(run->encoder, def));
}

void proofs_bring_into_scope(Run *run, const Expr *expr) {
    if (expr->kind == EXPR_REVEAL_STRING) {
        run_assume(run, arrays_string_contents(run->encoder, expr->string));
    } else if (expr->kind == EXPR_BROADCAST_USE) {
        FOR_EACH (def, expr->broadcasts)
            bring_into_scope(run, def);
    } else if (expr->reveal.fuel > 0) {
        bring_into_scope(run, expr->reveal.function);
        run_assume(run, fuel_is_at_least(run->encoder, expr->reveal.function, expr->reveal.fuel));
    }
}

// ---- `assert .. by` ----------------------------------------------------------------------------

static Clause claim_of(const Expr *assertion) {
    return (Clause){assertion->assert_by->claim.body, assertion->assert_by->note,
                    assertion->assert_by->custom_error};
}

static void prove_from_premises(Run *run, const Expr *assertion) {
    proofs_introduce(run, assertion->assert_by->claim.variables);
    FOR_EACH (premise, assertion->assert_by->premises)
        run_assume(run, expressions_run_spec(run, premise.condition));
    if (assertion->assert_by->proof)
        expressions_run(run, assertion->assert_by->proof);
    Clause claim = claim_of(assertion);
    check_claim(run, claim, expressions_run_spec(run, claim.condition),
                run->function->attributes.auto_ext_equal.assert_by);
}

// Only the claim outlasts its proof.
static void assert_by_proof(Run *run, const Expr *assertion) {
    Fork aside = run_fork(run);
    prove_from_premises(run, assertion);
    run_rewind(run, &aside);
    Clauses premises = assertion->assert_by->premises;
    run_assume(run, quantifiers_encode(&run->scope, TERM_FORALL, &assertion->assert_by->claim,
                                       premises.count ? premises.items[0].condition : NULL,
                                       assertion->span));
}

// Another prover sees only the premises, so they must hold here.
static void assert_by_other_prover(Run *run, const Expr *assertion) {
    Clauses premises = assertion->assert_by->premises;
    FOR_EACH (premise, premises)
        run_check_clause(run, (Condition){premise, &run->scope},
                         expressions_run_spec(run, premise.condition),
                         run_obligation(premise, "requires not satisfied", NULL, (Label){0}));
    if (assertion->assert_by->prover == PROVER_KIND_BIT_VECTOR) {
        special_provers_bit_vector(run, assertion->span, premises,
                                   LIST(Clauses, claim_of(assertion)),
                                   "bitvector assertion not satisfied");
    } else {
        Fork start = run_begin_query(run);
        prove_from_premises(run, assertion);
        run_end_query(run, &start, "assert_nonlinear_by", assertion->span, SCRIPT_PROVER_NONLINEAR);
    }
    run_assume(run, pure_expr(&run->scope, assertion->assert_by->claim.body));
}

// What evaluation leaves of the claim is no text of the user's, and needs no triggers.
static void assert_by_computation(Run *run, const Expr *assertion) {
    Clause claim = claim_of(assertion);
    ProverSite site = special_provers_site(run);
    const Expr *rest = run_is_checking(run)
                           ? compute_simplify(&site, assertion->assert_by->prover, claim.condition)
                           : NULL;
    if (rest) {
        Scope scope = run->scope;
        scope.is_derived = true;
        check_claim(run, claim, pure_expr(&scope, rest), false);
    }
    run_assume(run, pure_expr(&run->scope, claim.condition));
}

void proofs_assert_by(Run *run, const Expr *assertion) {
    switch (assertion->assert_by->prover) {
    case PROVER_KIND_DEFAULT:
        assert_by_proof(run, assertion);
        break;
    case PROVER_KIND_NONLINEAR:
    case PROVER_KIND_BIT_VECTOR:
        assert_by_other_prover(run, assertion);
        break;
    case PROVER_KIND_COMPUTE:
    case PROVER_KIND_COMPUTE_ONLY:
        assert_by_computation(run, assertion);
        break;
    case PROVER_KIND_INTEGER_RING:
        UNREACHABLE(); // only a function can name it
    }
}
