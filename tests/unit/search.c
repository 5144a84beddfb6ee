// The search for failing goals, against a solver that is only pretended.
#include "tests/unit/fixture.h"

#include "solvers/search.h"
#include "support/map.h"

enum { GOAL_COUNT = 24, FAILURE_LIMIT = 3 };

typedef struct {
    uint32_t false_goals, hard_goals; // sets of bits
    uint32_t most_at_once;            // more goals than this use up the budget
    enum { NO_MODEL, TRUE_MODEL, WILD_MODEL } model;
} PretendedSolver;

static Answer answer(const PretendedSolver *solver, const Question *question) {
    Answer result = {VERDICT_PROVED, NO_CULPRIT};
    FOR_EACH (goal, question->goals) {
        if (solver->hard_goals >> goal & 1 || question->goals.count > solver->most_at_once)
            return (Answer){VERDICT_OUT_OF_BUDGET, NO_CULPRIT};
        if (solver->false_goals >> goal & 1)
            result = (Answer){VERDICT_NOT_PROVED, solver->model == TRUE_MODEL ? goal : 1000};
    }
    result.culprit = solver->model == NO_MODEL ? NO_CULPRIT : result.culprit;
    return result;
}

static Failures run(PretendedSolver solver) {
    Attempt attempt = {.check = "(check-sat)", .budget = 1};
    Attempt in_groups = {.check = "(check-sat)", .budget = 0.3, .goals_at_once = 3};
    Strategy strategy = {LIST(Attempts, attempt, solver.model == TRUE_MODEL ? attempt : in_groups),
                         attempt, 1, 1, LIST(Attempts, attempt)};
    Search *search = search_new(test_arena(), &strategy, GOAL_COUNT, FAILURE_LIMIT);
    while (!search_is_over(search))
        search_answer(search, answer(&solver, search_next(search)));
    return search_failures(search);
}

Test(search, finds_the_earliest_false_goals_however_the_solver_answers) {
    for (uint64_t seed = 1; seed <= 600; seed++) {
        uint64_t random = hash_combine(hash_combine(seed, 1), 2);
        uint32_t false_goals = random & random >> 13 & random >> 29 & ((1U << GOAL_COUNT) - 1);
        Failures failures = run((PretendedSolver){false_goals, 0, seed % 2 ? 99 : 4, seed % 3});
        FOR_EACH (failure, failures) {
            cr_assert(false_goals && failure.goal == (uint32_t)__builtin_ctz(false_goals));
            cr_assert_eq(failure.verdict, VERDICT_NOT_PROVED);
            false_goals &= false_goals - 1;
        }
        cr_assert(false_goals == 0 || failures.count == FAILURE_LIMIT, "seed %lu", seed);
    }
}

Test(search, proves_alone_what_is_too_much_together) {
    cr_assert_eq(run((PretendedSolver){.most_at_once = 1}).count, 0);
}

Test(search, leaves_the_last_word_to_a_fresh_solver) {
    Attempt main = {.check = "(check-sat)", .budget = 1};
    Attempt trial = {.check = "(check-sat)", .budget = 1, .is_warm = true};
    Strategy strategy = {LIST(Attempts, trial), main, .split_budget = 1};
    for (Verdict verdict = VERDICT_OUT_OF_BUDGET; verdict < VERDICT_UNCHECKED; verdict++) {
        Search *search = search_new(test_arena(), &strategy, 1, 1);
        cr_assert_eq(search_next(search)->history, HISTORY_ANYTHING);
        search_answer(search, (Answer){verdict, NO_CULPRIT});
        cr_assert(!search_is_over(search));
        cr_assert_eq(search_next(search)->history, HISTORY_NOTHING);
    }
}

Test(search, leaves_what_a_trial_of_each_goal_misses_and_gives_it_up_in_time) {
    Attempt main = {.check = "(check-sat)", .budget = 1};
    Attempt trial = {.check = "(check-sat)", .budget = 0.4, .goals_at_once = 1};
    Strategy strategy = {LIST(Attempts, trial), main, .split_budget = 1};
    Search *search = search_new(test_arena(), &strategy, 8, 1);
    static const Verdict answers[] = {VERDICT_PROVED, VERDICT_REFUTED,   VERDICT_OUT_OF_BUDGET,
                                      VERDICT_PROVED, VERDICT_TIMED_OUT, VERDICT_OUT_OF_BUDGET};
    for (uint32_t goal = 0; goal < COUNT_OF(answers); goal++) {
        const Question *question = search_next(search);
        cr_assert(question->goals.count == 1 && question->goals.items[0] == goal);
        search_answer(search, (Answer){answers[goal], NO_CULPRIT});
    }
    const Question *question = search_next(search);
    cr_assert(!question->is_trial && question->goals.count == 6 && question->goals.items[0] == 1);
}

Test(search, keeps_some_trials_for_hard_queries) {
    Attempt main = {.check = "(check-sat)", .budget = 1};
    Attempt split = {.budget = 0.1, .is_for_hard_queries = true, .goals_at_once = 3};
    Strategy strategy = {LIST(Attempts, main, split), main, .split_budget = 1};
    for (int is_hard = 0; is_hard < 2; is_hard++) {
        Search *search = search_new(test_arena(), &strategy, 8, 1);
        search_next(search);
        search_answer(search, (Answer){is_hard ? VERDICT_OUT_OF_BUDGET : VERDICT_NOT_PROVED, 0});
        cr_assert(!search_is_over(search));
        cr_assert_eq(search_next(search)->goals.count, is_hard ? 3 : 8);
    }
}

Test(search, asks_the_whole_query_before_it_blames_a_goal_that_trials_left) {
    Attempt main = {.check = "(check-sat)", .budget = 1};
    Strategy strategy = {LIST(Attempts, {.budget = 0.1, .goals_at_once = 1}), main,
                         .whole_budget = 1};
    for (int holds = 0; holds < 2; holds++) {
        Search *search = search_new(test_arena(), &strategy, 2, 1);
        while (!search_is_over(search)) {
            GoalNumbers goals = search_next(search)->goals;
            bool proves = goals.count == 2 ? holds : goals.items[0] == 0;
            search_answer(search, (Answer){proves ? VERDICT_PROVED : VERDICT_NOT_PROVED, 0});
        }
        cr_assert_eq(search_failures(search).count, !holds);
    }
}

Test(search, gives_a_lone_goal_the_larger_of_its_budgets) {
    Strategy strategy = {.main = {.check = "(check-sat)", .budget = 0.1}, .split_budget = 1};
    Search *search = search_new(test_arena(), &strategy, 1, 1);
    for (int round = 0; round < 2; round++) {
        cr_assert(!search_is_over(search));
        cr_assert_eq(search_next(search)->budget, round ? 1 : 0.1);
        search_answer(search, (Answer){VERDICT_OUT_OF_BUDGET, NO_CULPRIT});
    }
    cr_assert(search_is_over(search));
}

Test(search, stops_at_the_first_goal_that_is_too_hard) {
    Failures failures = run((PretendedSolver){1U << 2, 1U << 7 | 1U << 9, 99, TRUE_MODEL});
    cr_assert_eq(failures.count, 2);
    cr_assert(failures.items[0].goal == 2 && failures.items[0].verdict == VERDICT_NOT_PROVED);
    cr_assert(failures.items[1].goal == 7 && failures.items[1].verdict == VERDICT_OUT_OF_BUDGET);
}
