#include "solvers/job.h"

#include <math.h>
#include <string.h>

#include "support/clock.h"

// The seconds that a check gets however small its budget, so that a busy machine changes no
// verdict.
#define SHORTEST_LIMIT 10.0

static void append_pairs(Text *text, KeyValues pairs) {
    FOR_EACH (pair, pairs)
        text_format(text, "%s %s\n", pair.key, pair.value);
}

static Digest cache_key_of(const Job *job) {
    const PrintedScript *script = &job->topic.script;
    Text key = {.arena = job->arena};
    text_format(&key, "%s\n%s\n%s\n%a\n%s\n",
                digest_to_string(job->arena, digest_of(script->text, strlen(script->text))),
                job->solver_version, script_prover_name(script->prover), job->topic.rlimit,
                job->profile->text);
    append_pairs(&key, job->profile->overrides);
    append_pairs(&key, job->topic.options);
    return digest_of(key.bytes, key.length);
}

bool job_look_up(Job *job, ProofCache cache, const char *solver_version) {
    if (job->solver_version && strcmp(job->solver_version, solver_version) == 0)
        return false;
    job->solver_version = arena_format(job->arena, "%s", solver_version);
    if (cache.file >= 0) {
        job->cache_key = cache_key_of(job);
        job->is_cached = job->failure_limit > 0 && cache_has(cache, &job->cache_key);
    }
    job->is_done = job->is_cached;
    job->verdict = job->is_cached ? VERDICT_PROVED : VERDICT_UNCHECKED;
    return job->is_cached;
}

const Question *job_next_question(Job *job, ProofCache cache, const char *solver_version) {
    const PrintedScript *script = &job->topic.script;
    if (!job->search && job_look_up(job, cache, solver_version))
        return NULL;
    if (!job->search) {
        job->deadline = job->timeout ? clock_now() + job->timeout : INFINITY;
        job->search = search_new(job->arena, &job->profile->strategies[script->prover],
                                 script->goal_count, job->failure_limit);
    }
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

double job_deadline(const Job *job, const Question *question) {
    if (job->timeout && question->budget >= 1)
        return job->deadline;
    double limit = job->profile->seconds_per_unit * job->topic.rlimit * question->budget;
    double deadline = clock_now() + (limit > SHORTEST_LIMIT ? limit : SHORTEST_LIMIT);
    return deadline < job->deadline ? deadline : job->deadline;
}

void job_take_answer(Job *job, SessionEvent event) {
    job->seconds += event.seconds;
    job->resources += event.resources;
    if (event.detail)
        job->detail = arena_format(job->arena, "%s", event.detail);
    if (event.transcript)
        job->transcript = arena_format(job->arena, "%s", event.transcript);
    if (event.answer.verdict != VERDICT_PROVED && clock_now() >= job->deadline)
        search_abandon(job->search, VERDICT_TIMED_OUT);
    else
        search_answer(job->search, event.answer);
}

void job_drop(Job *job) {
    job->is_done = true;
    job->verdict = VERDICT_UNCHECKED;
}
