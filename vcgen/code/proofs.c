#include "vcgen/code/proofs.h"

#include "vcgen/code/expressions.h"
#include "vcgen/logic/arrays.h"
#include "vcgen/logic/equality.h"
#include "vcgen/logic/fuel.h"
#include "vcgen/logic/functions.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/quantifiers.h"
#include "vcgen/provers/bit_vector.h"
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
        proofs_by_bit_vector(run, assertion->span, premises, LIST(Clauses, claim_of(assertion)),
                             "bitvector assertion not satisfied");
    } else {
        Fork start = run_begin_query(run);
        prove_from_premises(run, assertion);
        run_end_query(run, &start, "assert_nonlinear_by", assertion->span, SCRIPT_PROVER_NONLINEAR);
    }
    run_assume(run, pure_expr(&run->scope, assertion->assert_by->claim.body));
}

static ProverSite site_of(const Run *run) {
    double rlimit = run->function->attributes.rlimit;
    return (ProverSite){run->encoder->program, run->encoder->calls, run->function,
                        rlimit > 0 ? rlimit : run->encoder->options.rlimit};
}

// Returns whether the other size of a word could give another answer.
static bool prove_at_word_size(Run *run, Span span, Clauses premises, Clauses claims,
                               const char *message, uint32_t word_bits) {
    Encoder *encoder = run->encoder;
    Exprs conditions = {0};
    FOR_EACH (premise, premises)
        PUSH(encoder->scratch, conditions, premise.condition);
    FOR_EACH (claim, claims)
        PUSH(encoder->scratch, conditions, claim.condition);
    ProverSite site = site_of(run);
    BitVectorQuery encoded = {0};
    if (!bit_vector_encode(&site, encoder->terms, word_bits, conditions, &encoded))
        return false;

    bool is_open = encoded.word_size_matters && !encoder->program->word_bits;
    Fork start = run_begin_query(run);
    FOR_EACH (condition, encoded.conditions) {
        if (INDEX_OF(condition) < premises.count) {
            run_assume(run, condition);
            continue;
        }
        Clause claim = claims.items[INDEX_OF(condition) - premises.count];
        Obligation obligation = run_obligation(claim, message, NULL, (Label){span, NULL});
        if (is_open && !obligation.note)
            obligation.note = arena_format(encoder->arena, "where `usize` has %u bits", word_bits);
        run_check(run, condition, obligation);
    }
    run_end_query(run, &start, "assert_bitvector_by", span, SCRIPT_PROVER_BIT_VECTOR);
    return is_open;
}

void proofs_by_bit_vector(Run *run, Span span, Clauses premises, Clauses claims,
                          const char *message) {
    uint32_t fixed = run->encoder->program->word_bits;
    if (run_is_checking(run) &&
        prove_at_word_size(run, span, premises, claims, message, fixed ? fixed : 32))
        prove_at_word_size(run, span, premises, claims, message, 64);
}

// What evaluation leaves of the claim is no text of the user's, and needs no triggers.
static void assert_by_computation(Run *run, const Expr *assertion) {
    Clause claim = claim_of(assertion);
    ProverSite site = site_of(run);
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
        diagnostic_unsupported(run->encoder->program->diagnostics, assertion->span,
                               "`by (integer_ring)`");
        break;
    }
}
