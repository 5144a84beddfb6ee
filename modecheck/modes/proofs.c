// The modes of quantifiers, proof blocks and assertions.
#include "modecheck/modes/checker.h"

static void bind_variables(const Binder *binder) {
    FOR_EACH (variable, binder->variables)
        variable->mode = MODE_SPEC;
}

Value modes_check_binder(ModeChecker *checker, const Binder *binder) {
    bind_variables(binder);
    FOR_EACH (trigger, binder->triggers)
        FOR_EACH (term, trigger)
            modes_check_spec(checker, term);
    return modes_check_spec(checker, binder->body);
}

// Checks a proof of which only the conclusion is kept. The program goes on as if it had not run,
// so it may change nothing, and sees every variable as a spec value.
static void check_side_proof(ModeChecker *checker, Expr *proof, const char *description) {
    Surroundings outer = checker->around;
    checker->around = (Surroundings){
        .code = MODE_PROOF,
        .body = MODE_PROOF,
        .result = outer.result,
        .no_return = description,
        .no_effects = description,
    };
    modes_check_expr(checker, proof, MODE_SPEC);
    checker->around = outer;
}

// A proof in a spec function is a hint for its termination, and no part of its meaning.
static void check_proof_in_spec(ModeChecker *checker, Expr *block) {
    if (!checker->around.allows_spec_proof)
        MODE_ERROR(checker, block->span, "proof blocks are not allowed in specifications");
    else if (!type_is_unit(block->operand->type) && block->operand->type->kind != TYPE_NEVER)
        MODE_ERROR(checker, block->span, "proof block must have type `()` in a spec function");
    else
        check_side_proof(checker, block->operand, "a proof block of a spec function");
}

Value modes_check_proof_block(ModeChecker *checker, Expr *block, Mode wanted) {
    if (checker->around.code == MODE_SPEC) {
        check_proof_in_spec(checker, block);
        return (Value){.mode = MODE_SPEC};
    }
    return modes_check_as(checker, block->operand, MODE_PROOF,
                          type_is_unit(block->type) ? MODE_SPEC : wanted);
}

static void check_assert_by(ModeChecker *checker, Expr *assertion) {
    bind_variables(&assertion->assert_by->claim);
    FOR_EACH (premise, assertion->assert_by->premises)
        modes_check_spec(checker, premise.condition);
    modes_check_binder(checker, &assertion->assert_by->claim);
    if (assertion->assert_by->proof)
        check_side_proof(checker, assertion->assert_by->proof, "an 'assert ... by' statement");
}

void modes_check_proof_statement(ModeChecker *checker, Expr *statement) {
    if (checker->around.code == MODE_SPEC) {
        Diagnostic *error =
            MODE_ERROR(checker, statement->span, "cannot use a proof statement in spec mode");
        if (checker->around.allows_spec_proof)
            diagnostic_help(error, "a hint for termination belongs in `proof { .. }`");
    } else if (statement->kind == EXPR_ASSERT || statement->kind == EXPR_ASSUME) {
        modes_check_spec(checker, statement->clause.condition);
    } else if (statement->kind == EXPR_ASSERT_BY) {
        check_assert_by(checker, statement);
    }
}
