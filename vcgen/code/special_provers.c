#include "vcgen/code/special_provers.h"

#include "frontend/ir/walk.h"
#include "vcgen/logic/pure.h"
#include "vcgen/provers/bit_vector.h"
#include "vcgen/provers/ring.h"

static const char *const postcondition_message = "postcondition not satisfied";

ProverSite special_provers_site(const Run *run) {
    double rlimit = run->function->attributes.rlimit;
    return (ProverSite){run->encoder->program, run->encoder->calls, run->function,
                        rlimit > 0 ? rlimit : run->encoder->options.rlimit};
}

// ---- Bit vectors -------------------------------------------------------------------------------

// Returns whether the other size of a word could give another answer.
static bool prove_at_word_size(Run *run, Span span, Clauses premises, Clauses claims,
                               const char *message, uint32_t word_bits) {
    Encoder *encoder = run->encoder;
    Exprs conditions = {0};
    FOR_EACH (premise, premises)
        PUSH(encoder->scratch, conditions, premise.condition);
    FOR_EACH (claim, claims)
        PUSH(encoder->scratch, conditions, claim.condition);
    ProverSite site = special_provers_site(run);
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

void special_provers_bit_vector(Run *run, Span span, Clauses premises, Clauses claims,
                                const char *message) {
    uint32_t fixed = run->encoder->program->word_bits;
    if (run_is_checking(run) &&
        prove_at_word_size(run, span, premises, claims, message, fixed ? fixed : 32))
        prove_at_word_size(run, span, premises, claims, message, 64);
}

// ---- Rings -------------------------------------------------------------------------------------

typedef struct {
    Walker walker;
    Scope scope;
    Term *all_nonzero;
} Divisors;

// Looks only through operators, under which no variable is bound.
static void note_divisors(Walker *walker, Expr *expr) {
    Divisors *divisors = (Divisors *)walker;
    TermTable *terms = divisors->scope.encoder->terms;
    if (expr->kind == EXPR_BINARY && expr->type->kind == TYPE_INTEGER &&
        (expr->operation.op == OP_DIVIDE || expr->operation.op == OP_REMAINDER)) {
        Term *divisor = pure_expr(&divisors->scope, expr->operation.right);
        Term *is_zero = term_equal(terms, divisor, term_small_integer(terms, 0));
        divisors->all_nonzero = term_and(terms, divisors->all_nonzero, term_not(terms, is_zero));
    }
    if (expr->kind == EXPR_UNARY || expr->kind == EXPR_BINARY || expr->kind == EXPR_CHAIN ||
        expr->kind == EXPR_CAST)
        walk_expr_children(walker, expr);
}

// Only a plain call can be given a proviso, and a broadcast or a trait's contract is used without.
Term *special_provers_proviso(Run *run, Callee callee, Terms args) {
    Encoder *encoder = run->encoder;
    Def *lemma = callee.function;
    if (lemma->function.prover != PROVER_KIND_INTEGER_RING || lemma->function.is_broadcast ||
        lemma->function.mode != MODE_PROOF || lemma->parent->kind == DEF_TRAIT ||
        def_declaration(encoder->program, lemma) ||
        !type_is_unit(def_signature(encoder->program, lemma)->result.type))
        return term_true(encoder->terms);
    const Contract *contract = def_contract(encoder->program, lemma);
    Divisors divisors = {{.expr = note_divisors},
                         scope_enter(&run->scope, lemma, callee.type_args, args),
                         term_true(encoder->terms)};
    FOR_EACH (clause, contract->requires)
        walk_expr(&divisors.walker, clause.condition);
    FOR_EACH (clause, contract->ensures)
        walk_expr(&divisors.walker, clause.condition);
    return divisors.all_nonzero;
}

static void assume_hints(Run *run, Terms premises, Term *claim, Obligation *obligation) {
    ProverSite site = special_provers_site(run);
    RingHints hints =
        ring_hints(&site, run->encoder->scratch, run->encoder->terms, premises, claim);
    FOR_EACH (fact, hints.facts)
        run_assume(run, fact);
    if (hints.gave_up && !obligation->note)
        obligation->note = "the search for a proof by `integer_ring` ran out of its `rlimit`";
}

static void prove_in_ring(Run *run) {
    Encoder *encoder = run->encoder;
    Callee own = {run->function, .type_args = run->scope.type_args};
    Terms args = run->exit->args;
    Type result_type = run_type(run, def_signature(encoder->program, run->function)->result.type);
    Conditions ensures =
        contracts_ensures(&run->scope, own, args, run_fresh(run, "result", result_type));

    Fork start = run_begin_query(run);
    Terms premises = {0};
    PUSH(encoder->scratch, premises,
         contracts_conjoin(encoder, contracts_requires(&run->scope, own, args)));
    run_assume(run, LAST(premises));
    run_assume(run, special_provers_proviso(run, own, args));
    FOR_EACH (condition, ensures) {
        Term *claim = pure_expr(condition.scope, condition.clause.condition);
        Obligation obligation = run_obligation(condition.clause, postcondition_message, NULL,
                                               (Label){run->function->span, NULL});
        assume_hints(run, premises, claim, &obligation);
        run_check(run, claim, obligation);
        run_assume(run, claim);
        PUSH(encoder->scratch, premises, claim);
    }
    run_end_query(run, &start, "integer_ring", run->function->span, SCRIPT_PROVER_RING);
}

// ---- Contracts ---------------------------------------------------------------------------------

void special_provers_check_contract(Run *run) {
    const Contract *contract = def_contract(run->encoder->program, run->function);
    if (run->function->function.prover == PROVER_KIND_BIT_VECTOR)
        special_provers_bit_vector(run, run->function->span, contract->requires, contract->ensures,
                                   postcondition_message);
    if (run->function->function.prover == PROVER_KIND_INTEGER_RING && run_is_checking(run) &&
        !run->smoke)
        prove_in_ring(run);
}

bool special_provers_cover(const Run *run, Condition postcondition) {
    bool is_covered = run->function->function.prover == PROVER_KIND_INTEGER_RING;
    if (run->function->function.prover == PROVER_KIND_BIT_VECTOR)
        FOR_EACH (own, def_contract(run->encoder->program, run->function)->ensures)
            is_covered |= own.condition == postcondition.clause.condition;
    return is_covered;
}
