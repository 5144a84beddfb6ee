// One query for one profile, from its look-up in the cache to its verdict.
#ifndef SOLVERS_JOB_H
#define SOLVERS_JOB_H

#include "solvers/cache.h"
#include "solvers/session.h"

// The client owns a job and its arena, and keeps them until the job is done.
typedef struct Job {
    Arena *arena;
    const Profile *profile;
    SessionTopic topic;
    uint32_t failure_limit; // 0 asks the main attempt once, past the cache, and traces no failure
    double timeout;         // in seconds, for all but warm trials; 0 leaves it to the profile

    bool is_done;
    Verdict verdict; // the worst of the failures; VERDICT_UNCHECKED if the job was dropped
    Failures failures;
    const char *detail;     // what the solver last said, if it died or reported an error
    const char *transcript; // if the topic wants one
    const char *solver_version;
    bool is_cached;
    double seconds;
    uint64_t resources;

    // While it runs.
    Search *search;
    Digest cache_key;
    double deadline; // 0 until the timeout starts to run
    size_t size;     // of its text
    struct Job *next_in_queue;
    struct Job *next_rival; // in a ring
} Job;

typedef VECTOR(Job *) Jobs;

// Returns whether the cache has its proof, and then the job is done.
bool job_look_up(Job *job, ProofCache cache, const char *solver_version);

// NULL when nothing is left to ask, and then the job is done.
const Question *job_next_question(Job *job, ProofCache cache, const char *solver_version);

// When to give up on the answer to a question that is asked now.
double job_deadline(Job *job, const Question *question);

// That deadline, once the solver has lost `delay` seconds to other work on the machine.
double job_extend_deadline(const Job *job, double deadline, double delay);

void job_take_answer(Job *job, SessionEvent event);

// Ends the job without a verdict.
void job_drop(Job *job);

#endif
