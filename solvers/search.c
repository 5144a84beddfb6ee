#include "solvers/search.h"

#include "support/diagnostic.h"

// The goals from `from` up to `to` that are not settled yet.
typedef struct {
    enum { TASK_TRIAL, TASK_TOGETHER, TASK_ONE_BY_ONE, TASK_WHOLE, TASK_RETRY } kind;
    uint32_t from, to;
    uint32_t attempt; // the index of a trial or a retry
    Verdict verdict;  // what the main attempt said of a goal that is retried
    double wasted;    // the budget that a trial has spent on questions that came to no answer
} Task;

struct Search {
    Arena *arena;
    const Strategy *strategy;
    uint32_t goal_count, failure_limit;
    Verdict *verdicts;  // of each goal
    VECTOR(Task) tasks; // the last is the next
    bool asks_once, main_was_asked;
    bool is_hard;   // a fresh trial has come to no answer
    bool was_split; // trials have proved some goals, so the main attempt has not seen all of them
    Task task;
    Question question;
};

const char *verdict_name(Verdict verdict) {
    static const char *const names[] = {
#define X(verdict, name) name,
        VERDICTS(X)
#undef X
    };
    return names[verdict];
}

static void add_task(Search *search, Task task) {
    PUSH(search->arena, search->tasks, task);
}

Search *search_new(Arena *arena, const Strategy *strategy, uint32_t goal_count,
                   uint32_t failure_limit) {
    goal_count = goal_count ? goal_count : 1;
    Search *search =
        MAKE(arena, Search, .arena = arena, .strategy = strategy, .goal_count = goal_count,
             .failure_limit = failure_limit, .verdicts = NEW_ARRAY(arena, Verdict, goal_count));
    for (uint32_t goal = 0; goal < goal_count; goal++)
        search->verdicts[goal] = VERDICT_UNCHECKED;
    add_task(search, (Task){.kind = TASK_TOGETHER, .to = goal_count});
    if (failure_limit == 0) {
        search->failure_limit = 1;
        search->asks_once = true;
        return search;
    }
    for (uint32_t trial = strategy->trials.count; trial-- > 0;)
        add_task(search, (Task){.kind = TASK_TRIAL, .to = goal_count, .attempt = trial});
    return search;
}

static bool has_failed(const Search *search, uint32_t goal) {
    return search->verdicts[goal] != VERDICT_PROVED && search->verdicts[goal] != VERDICT_UNCHECKED;
}

static const Attempt *attempt_of(const Search *search, Task task) {
    switch (task.kind) {
    case TASK_TRIAL:
        return &search->strategy->trials.items[task.attempt];
    case TASK_TOGETHER:
    case TASK_ONE_BY_ONE:
    case TASK_WHOLE:
        return &search->strategy->main;
    case TASK_RETRY:
        return &search->strategy->retries.items[task.attempt];
    }
    UNREACHABLE();
}

// Goals after enough failures would not be reported.
static void select_goals(Search *search, Task task, GoalNumbers *goals) {
    const Attempt *attempt = attempt_of(search, task);
    uint32_t failures = 0;
    goals->count = 0;
    if (attempt->is_for_hard_queries && !search->is_hard)
        return;
    if (task.kind == TASK_WHOLE) {
        for (uint32_t goal = 0; goal < search->goal_count; goal++)
            PUSH(search->arena, *goals, goal);
        return;
    }
    for (uint32_t goal = 0; goal < task.to && failures < search->failure_limit; goal++) {
        failures += has_failed(search, goal);
        if (goal < task.from || search->verdicts[goal] != VERDICT_UNCHECKED)
            continue;
        PUSH(search->arena, *goals, goal);
        if (task.kind == TASK_ONE_BY_ONE || goals->count == attempt->goals_at_once)
            break;
    }
}

static void choose_attempt(Search *search, Task task, Question *question) {
    const Attempt *attempt = attempt_of(search, task);
    bool is_main = task.kind == TASK_TOGETHER || task.kind == TASK_ONE_BY_ONE;
    bool follows_up = is_main ? search->main_was_asked : task.kind == TASK_TRIAL && task.from > 0;
    question->attempt = attempt;
    question->budget = task.kind == TASK_ONE_BY_ONE ? search->strategy->split_budget
                       : task.kind == TASK_WHOLE    ? search->strategy->whole_budget
                                                    : attempt->budget;
    if (search->asks_once)
        question->budget = 1;
    question->is_trial = task.kind == TASK_TRIAL;
    question->history = follows_up ? HISTORY_THIS_QUERY : HISTORY_NOTHING;
    if (attempt->is_warm)
        question->history = HISTORY_ANYTHING;
    question->wants_culprit = is_main && question->goals.count > 1 && !search->asks_once;
    search->main_was_asked |= is_main;
}

bool search_is_over(Search *search) {
    for (; search->tasks.count > 0; search->tasks.count--) {
        select_goals(search, LAST(search->tasks), &search->question.goals);
        if (search->question.goals.count > 0)
            return false;
    }
    return true;
}

const Question *search_next(Search *search) {
    search->task = POP(search->tasks);
    select_goals(search, search->task, &search->question.goals);
    choose_attempt(search, search->task, &search->question);
    return &search->question;
}

static bool is_inconclusive(Verdict verdict) {
    return verdict == VERDICT_OUT_OF_BUDGET || verdict == VERDICT_TIMED_OUT ||
           verdict == VERDICT_SOLVER_DIED;
}

// The goal has failed, unless a retry from number `retry` on proves it, or the whole query does: a
// proof may owe a term that it needs to the other goals.
static void blame(Search *search, uint32_t goal, Verdict verdict, uint32_t retry) {
    if (verdict != VERDICT_REFUTED && search->was_split && search->strategy->whole_budget > 0) {
        search->was_split = false;
        add_task(search, (Task){.kind = TASK_WHOLE, .from = goal, .verdict = verdict});
        return;
    }
    if (verdict != VERDICT_REFUTED && retry < search->strategy->retries.count) {
        add_task(search, (Task){.kind = TASK_RETRY,
                                .from = goal,
                                .to = goal + 1,
                                .attempt = retry,
                                .verdict = verdict});
        return;
    }
    search->verdicts[goal] = verdict;
    if (is_inconclusive(verdict))
        search->tasks.count = 0;
}

static bool was_asked(const Search *search, long goal) {
    FOR_EACH (asked, search->question.goals)
        if (asked == goal)
            return true;
    return false;
}

static void narrow_down(Search *search, Answer answer) {
    Task task = search->task;
    GoalNumbers goals = search->question.goals;
    bool has_more_alone = answer.verdict == VERDICT_OUT_OF_BUDGET &&
                          search->strategy->split_budget > search->question.budget;
    if (goals.count == 1 && !has_more_alone) {
        blame(search, goals.items[0], answer.verdict, 0);
    } else if (is_inconclusive(answer.verdict)) {
        add_task(search, (Task){.kind = TASK_ONE_BY_ONE, .from = task.from, .to = task.to});
    } else if (was_asked(search, answer.culprit)) {
        add_task(search, task);
        blame(search, (uint32_t)answer.culprit, answer.verdict, 0);
    } else {
        uint32_t middle = goals.items[goals.count / 2];
        add_task(search, (Task){.kind = TASK_TOGETHER, .from = middle, .to = task.to});
        add_task(search, (Task){.kind = TASK_TOGETHER, .from = task.from, .to = middle});
    }
}

// A trial goes on to its next goals until it has wasted the query's budget, which bounds its time.
static void continue_trial(Search *search, Task trial, Verdict verdict) {
    const Attempt *attempt = search->question.attempt;
    if (verdict != VERDICT_PROVED && !verdict_is_negative(verdict)) {
        search->is_hard |= !attempt->is_warm;
        trial.wasted += attempt->budget;
    }
    search->was_split |= verdict == VERDICT_PROVED;
    trial.from = LAST(search->question.goals) + 1;
    bool is_telling = !attempt->is_warm && !attempt->goals_at_once && !attempt->weakens_structs;
    if (verdict == VERDICT_REFUTED && is_telling)
        search->tasks.count = 1; // only the main attempt is left
    else if (trial.wasted < 1)
        add_task(search, trial);
}

void search_answer(Search *search, Answer answer) {
    Task task = search->task;
    if (task.kind == TASK_ONE_BY_ONE)
        add_task(search, task);
    if (task.kind == TASK_TRIAL)
        continue_trial(search, task, answer.verdict);
    if (answer.verdict == VERDICT_PROVED) {
        FOR_EACH (goal, search->question.goals)
            search->verdicts[goal] = VERDICT_PROVED;
    } else if (task.kind == TASK_TRIAL) {
        return; // only its proofs count
    } else if (answer.verdict == VERDICT_SOLVER_ERROR || search->asks_once) {
        search_abandon(search, answer.verdict);
    } else if (task.kind == TASK_WHOLE) {
        blame(search, task.from, task.verdict, 0);
    } else if (task.kind == TASK_RETRY) {
        blame(search, task.from, answer.verdict == VERDICT_REFUTED ? answer.verdict : task.verdict,
              task.attempt + 1);
    } else {
        narrow_down(search, answer);
    }
}

void search_abandon(Search *search, Verdict verdict) {
    search->tasks.count = 0;
    for (uint32_t goal = 0; goal < search->goal_count; goal++) {
        if (search->verdicts[goal] == VERDICT_UNCHECKED) {
            search->verdicts[goal] = verdict;
            return;
        }
    }
}

Failures search_failures(const Search *search) {
    Failures failures = {0};
    for (uint32_t goal = 0; goal < search->goal_count; goal++)
        if (has_failed(search, goal) && failures.count < search->failure_limit)
            PUSH(search->arena, failures, (Failure){goal, search->verdicts[goal]});
    for (uint32_t goal = 0; goal < search->goal_count && failures.count == 0; goal++)
        if (search->verdicts[goal] != VERDICT_PROVED)
            UNREACHABLE();
    return failures;
}
