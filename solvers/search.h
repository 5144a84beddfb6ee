// Which questions to ask about one query, to prove it or to find the goals that fail.
//
// First come the profile's trials, of all goals or of a few at a time, then its main attempt on the
// goals that are left. A failure is traced to its goal by the model or by bisection, and the search
// goes on among the other goals. If the budget runs out, the goals are asked one at a time. A goal
// is proved only by an `unsat` that covers it.
//
// A warm trial can only end the search with a proof. Every other question is put to a solver that
// remembers no other query, so no failure depends on what else is verified, or in which order.
#ifndef SOLVERS_SEARCH_H
#define SOLVERS_SEARCH_H

#include "solvers/profile.h"

// From the best to the worst. The names are those of manifests and reports.
#define VERDICTS(X)                           \
    X(VERDICT_PROVED, "proved")               \
    X(VERDICT_OUT_OF_BUDGET, "out-of-budget") \
    X(VERDICT_TIMED_OUT, "timed-out")         \
    X(VERDICT_SOLVER_DIED, "solver-died")     \
    X(VERDICT_NOT_PROVED, "not-proved")       \
    X(VERDICT_REFUTED, "refuted") /* `sat` */ \
    X(VERDICT_SOLVER_ERROR, "solver-error")   \
    X(VERDICT_UNCHECKED, "unchecked")

typedef enum {
#define X(verdict, name) verdict,
    VERDICTS(X)
#undef X
} Verdict;

const char *verdict_name(Verdict verdict);

// Whether the solver did all that it could, and found no proof.
static inline bool verdict_is_negative(Verdict verdict) {
    return verdict == VERDICT_NOT_PROVED || verdict == VERDICT_REFUTED;
}

typedef VECTOR(uint32_t) GoalNumbers;

// What the solver may remember when it is asked.
typedef enum { HISTORY_NOTHING, HISTORY_THIS_QUERY, HISTORY_ANYTHING } History;

// Can one of these goals be violated?
typedef struct {
    const Attempt *attempt;
    double budget; // as a share of the query's
    History history;
    bool is_trial;
    bool wants_culprit;
    GoalNumbers goals; // in order
} Question;

enum { NO_CULPRIT = -1 };

typedef struct {
    Verdict verdict;
    long culprit; // the goal that the model violates
} Answer;

typedef struct {
    uint32_t goal;
    Verdict verdict;
} Failure;

typedef VECTOR(Failure) Failures;

typedef struct Search Search;

// A query without goals is searched as if it had one. The search looks for the earliest
// `failure_limit` failures, and ends early at a goal that runs out of budget alone. With a
// limit of 0 it only asks the main attempt once, and blames the first goal for any failure.
Search *search_new(Arena *arena, const Strategy *strategy, uint32_t goal_count,
                   uint32_t failure_limit);

bool search_is_over(Search *search);

// Of a search that is not over. Each question must be answered before the next is asked for.
const Question *search_next(Search *search);
void search_answer(Search *search, Answer answer);

// Ends the search, and blames the first goal that is not settled.
void search_abandon(Search *search, Verdict verdict);

// Of a search that is over, in order of goals. Empty only if every goal was proved.
Failures search_failures(const Search *search);

#endif
