// The pool, with the real solvers.
#include "tests/unit/fixture.h"

#include <stdlib.h>

#include "solvers/pool.h"

static const char *const solvers[] = {"z3", "cvc5"};
static TermTable *table;

static void make_table(void) {
    setenv("XDG_CONFIG_HOME", test_folder(), true);
    table = term_table_new(test_arena());
}

TestSuite(pool, .init = make_table);

static Script script_of(ScriptProver prover, Term *hypothesis, Terms claims) {
    Script script = {.prover = prover};
    Terms violations = {0};
    FOR_EACH (claim, claims) {
        Term *marker = term_constant(table, "marker", sort_bool(table));
        PUSH(test_arena(), script.goals, (ScriptGoal){.term = marker});
        PUSH(test_arena(), violations, term_and(table, marker, term_not(table, claim)));
    }
    PUSH(test_arena(), script.facts, (ScriptFact){.term = hypothesis});
    PUSH(test_arena(), script.facts, (ScriptFact){.term = term_or_all(table, violations)});
    return script;
}

static Job *solve(const char *solver, Script script, double rlimit) {
    const char *problem = NULL;
    Job *job = MAKE(test_arena(), Job, .arena = test_arena(), .failure_limit = 5,
                    .profile = profile_load(test_arena(), solver, &problem),
                    .topic = {.script = script_print(test_arena(), &script),
                              .rlimit = rlimit,
                              .counts_resources = true});
    Pool *pool = pool_new((PoolOptions){0});
    pool_submit(pool, job);
    pool_wait_for(pool, job);
    cr_assert_null(pool_problem(pool), "%s", pool_problem(pool));
    pool_free(pool);
    return job;
}

// `failing` has a digit for each goal that must fail.
static void assert_failures(Script script, const char *failing) {
    for (size_t i = 0; i < COUNT_OF(solvers); i++) {
        const Job *job = solve(solvers[i], script, 10);
        Text found = {.arena = test_arena()};
        FOR_EACH (failure, job->failures)
            text_format(&found, "%u", failure.goal);
        cr_assert_str_eq(text_string(&found), failing, "%s: %s", solvers[i], text_string(&found));
        cr_assert(*failing ? job->verdict == VERDICT_NOT_PROVED || job->verdict == VERDICT_REFUTED
                           : job->verdict == VERDICT_PROVED,
                  "%s: %s", solvers[i], verdict_name(job->verdict));
        cr_assert_gt(job->resources, 0, "%s", solvers[i]);
    }
}

static Term *above(Term *term, long bound) {
    return term_binary(table, TERM_GREATER, term, term_small_integer(table, bound));
}

static Term *for_all(Term *variable, Term *pattern, Term *body) {
    TermBinder binder = {LIST(Terms, variable), LIST(TermPatterns, LIST(Terms, pattern)), "q", {0}};
    return term_quantifier(table, TERM_FORALL, binder, body);
}

static Symbol *function(const char *name) {
    return symbol_function(table, name, LIST(Sorts, sort_int(table)), sort_int(table));
}

Test(pool, finds_each_failing_goal_under_quantifiers) {
    Symbol *f = function("f");
    Term *x = term_variable(table, "x", sort_int(table));
    Term *f_x = term_apply1(table, f, x);
    Term *f_c = term_apply1(table, f, term_constant(table, "c", sort_int(table)));
    Term *axiom = for_all(x, f_x, above(f_x, 5));
    assert_failures(script_of(SCRIPT_PROVER_DEFAULT, axiom, LIST(Terms, above(f_c, 1))), "");
    Terms claims = LIST(Terms, above(f_c, 1), above(f_c, 6), above(f_c, 5), above(f_c, 9));
    assert_failures(script_of(SCRIPT_PROVER_DEFAULT, axiom, claims), "13");
}

Test(pool, uses_nonlinear_arithmetic_only_when_asked) {
    Term *x = term_constant(table, "x", sort_int(table));
    Term *y = term_constant(table, "y", sort_int(table));
    Term *product = term_binary(table, TERM_MULTIPLY, x, y);
    Term *both = term_and(table, above(x, 2), above(y, 2));
    Terms claims = LIST(Terms, above(product, 8), above(product, 9));
    assert_failures(script_of(SCRIPT_PROVER_NONLINEAR, both, claims), "1");
    assert_failures(script_of(SCRIPT_PROVER_DEFAULT, both, claims), "01");
}

Test(pool, proves_and_refutes_bit_vectors) {
    Term *x = term_constant(table, "x", sort_bit_vector(table, 64));
    Term *y = term_constant(table, "y", x->sort);
    Term *common = term_binary(table, TERM_BV_AND, x, y);
    Terms claims = LIST(Terms, term_binary(table, TERM_BV_ULE, common, x),
                        term_binary(table, TERM_BV_ULT, common, y));
    assert_failures(script_of(SCRIPT_PROVER_BIT_VECTOR, term_true(table), claims), "1");
}

// Each instance of the axiom makes two new terms that match it.
Test(pool, tells_a_lack_of_budget_from_a_failure) {
    Symbol *f = function("f");
    Term *x = term_variable(table, "x", sort_int(table));
    Term *f_x = term_apply1(table, f, x);
    Term *sum =
        term_binary(table, TERM_ADD, term_apply1(table, f, term_apply1(table, function("left"), x)),
                    term_apply1(table, f, term_apply1(table, function("right"), x)));
    Term *f_c = term_apply1(table, f, term_constant(table, "c", sort_int(table)));
    Script script = script_of(SCRIPT_PROVER_DEFAULT, for_all(x, f_x, term_equal(table, f_x, sum)),
                              LIST(Terms, term_equal(table, f_c, f_c), above(f_c, 0)));
    for (size_t i = 0; i < COUNT_OF(solvers); i++) {
        const Job *job = solve(solvers[i], script, 0.02);
        cr_assert_eq(job->verdict, VERDICT_OUT_OF_BUDGET, "%s: %s", solvers[i],
                     verdict_name(job->verdict));
        cr_assert_eq(job->failures.items[0].goal, 1);
    }
}

// The claim is that a value of `Choice` is its first constructor, true only if there is no other.
static Script claim_about_a_datatype(uint32_t constructor_count) {
    Sort *choice = sort_datatype(table, "Choice");
    for (uint32_t i = 0; i < constructor_count; i++)
        sort_add_constructor(table, choice, "way");
    Term *claim = term_equal(table, term_constant(table, "x", choice),
                             term_apply(table, choice->constructors.items[0], (Terms){0}));
    return script_of(SCRIPT_PROVER_DEFAULT, term_true(table), LIST(Terms, claim));
}

Test(pool, does_not_confuse_datatypes_of_one_name_in_different_queries) {
    const char *problem = NULL;
    const Profile *z3 = profile_load(test_arena(), "z3", &problem);
    Pool *pool = pool_new((PoolOptions){.threads = 1});
    for (uint32_t round = 0; round < 6; round++) {
        Script script = claim_about_a_datatype(round % 3 + 1);
        Job job = {.arena = test_arena(),
                   .profile = z3,
                   .failure_limit = 1,
                   .topic = {.script = script_print(test_arena(), &script), .rlimit = 10}};
        pool_submit(pool, &job);
        pool_wait_for(pool, &job);
        cr_assert_eq(job.verdict, round % 3 ? VERDICT_REFUTED : VERDICT_PROVED);
    }
    pool_free(pool);
}
