#include "solvers/job.h"

#include <math.h>
#include <string.h>

#include "support/clock.h"

// The seconds that a check gets however small its budget, so that a slow machine changes no
// verdict. Giving up on a trial costs only a new solver.
#define SHORTEST_LIMIT 10.0
#define SHORTEST_TRIAL_LIMIT 2.0

static void append_pairs(Text *text, KeyValues pairs) {
    FOR_EACH (pair, pairs)
        text_format(text, "%s %s\n", pair.key, pair.value);
}

static Digest cache_key_of(const Job *job, ProofCache cache) {
    const PrintedScript *script = &job->topic.script;
    Text key = {.arena = job->arena};
    text_format(&key, "%s\n%s\n%s\n%a\n%s\n",
                digest_to_string(job->arena, digest_of(script->text, strlen(script->text))),
                job->solver_version, script_prover_name(script->prover), job->topic.rlimit,
                cache.solver);
    append_pairs(&key, job->profile->overrides);
    text_append(&key, "\n");
    append_pairs(&key, job->topic.options);
    return digest_of(key.bytes, key.length);
}

bool job_look_up(Job *job, ProofCache cache, const char *solver_version) {
    if (job->solver_version && strcmp(job->solver_version, solver_version) == 0)
        return false;
    job->solver_version = arena_format(job->arena, "%s", solver_version);
    if (cache.file >= 0) {
        job->cache_key = cache_key_of(job, cache);
        job->is_cached = job->failure_limit > 0 && cache_has(cache, &job->cache_key);
    }
    job->is_done = job->is_cached;
    job->verdict = job->is_cached ? VERDICT_PROVED : VERDICT_UNCHECKED;
    return job->is_cached;
}

static const Strategy *strategy_of(const Job *job) {
    const Strategy *general = &job->profile->strategies[job->topic.script.prover];
    Strategy *strategy = arena_copy(job->arena, general, sizeof *general);
    strategy->trials = (Attempts){0};
    FOR_EACH (trial, general->trials)
        if ((double)job->size >= trial.from_bytes && (double)job->size < trial.below_bytes)
            PUSH(job->arena, strategy->trials, trial);
    return strategy;
}

const Question *job_next_question(Job *job, ProofCache cache, const char *solver_version) {
    const PrintedScript *script = &job->topic.script;
    if (!job->search && job_look_up(job, cache, solver_version))
        return NULL;
    if (!job->search)
        job->search =
            search_new(job->arena, strategy_of(job), script->goal_count, job->failure_limit);
    if (!search_is_over(job->search))
        return search_next(job->search);
    job->is_done = true;
    job->verdict = VERDICT_PROVED;
    job->failures = search_failures(job->search);
    FOR_EACH (failure, job->failures)
        job->verdict = failure.verdict > job->verdict ? failure.verdict : job->verdict;
    if (job->verdict == VERDICT_PROVED)
        cache_add(cache, &job->cache_key);
    return NULL;
}

static double clamp(double value, double least, double most) {
    value = value > least ? value : least;
    return value < most ? value : most;
}

double job_deadline(Job *job, const Question *question) {
    double now = clock_now();
    double timeout = job->timeout ? job->timeout : INFINITY;
    double limit = job->profile->seconds_per_unit * session_budget(&job->topic, question);
    if (question->history == HISTORY_ANYTHING)
        return now + clamp(limit, SHORTEST_TRIAL_LIMIT, timeout);
    if (!job->deadline)
        job->deadline = now + timeout;
    if (job->timeout && !question->is_trial && question->budget >= 1)
        return job->deadline;
    double shortest = question->is_trial ? SHORTEST_TRIAL_LIMIT : SHORTEST_LIMIT;
    return clamp(now + limit, now + shortest, job->deadline);
}

double job_extend_deadline(const Job *job, double deadline, double delay) {
    return clamp(deadline + delay, deadline, job->deadline ? job->deadline : INFINITY);
}

void job_take_answer(Job *job, SessionEvent event) {
    job->seconds += event.seconds;
    job->resources += event.resources;
    if (event.detail)
        job->detail = arena_format(job->arena, "%s", event.detail);
    if (event.transcript)
        job->transcript = arena_format(job->arena, "%s", event.transcript);
    if (event.answer.verdict != VERDICT_PROVED && job->deadline && clock_now() >= job->deadline)
        search_abandon(job->search, VERDICT_TIMED_OUT);
    else
        search_answer(job->search, event.answer);
}

void job_drop(Job *job) {
    job->is_done = true;
    job->verdict = VERDICT_UNCHECKED;
}
