// Runs queries on solver processes, several at once, from one `poll` loop.
//
// The pool makes progress only inside its own functions, so a client that has other work calls
// `pool_advance` between pieces of it. Processes are started when there is enough work for them.
#ifndef SOLVERS_POOL_H
#define SOLVERS_POOL_H

#include "solvers/session.h"

typedef struct Pool Pool;

typedef struct {
    uint32_t threads;         // 0 for one for each core
    double timeout;           // in seconds for each query; 0 leaves it to the profile
    const char *cache_folder; // NULL for no cache
} PoolOptions;

// The client owns a job and its arena, and keeps them until the job is done.
typedef struct Job {
    Arena *arena;
    const Profile *profile;
    SessionTopic topic;
    uint32_t failure_limit;

    bool is_done;
    Verdict verdict; // the worst of the failures; VERDICT_UNCHECKED if no solver could be had
    Failures failures;
    const char *detail; // what the solver last said, if it died or reported an error
    const char *solver_version;
    bool is_cached;
    double seconds;
    uint64_t resources;

    // The pool's own.
    struct Job *next_in_queue;
    struct Job *next_rival; // in a ring
} Job;

typedef VECTOR(Job *) Jobs;

Pool *pool_new(PoolOptions options);

// Ends every solver.
void pool_free(Pool *pool);

// Starts a solver ahead of the first job. Its failure is reported only if a job needs it.
void pool_warm_up(Pool *pool, const Profile *profile);

void pool_submit(Pool *pool, Job *job);

// Submits jobs of which one proof is enough: the others then end with VERDICT_UNCHECKED.
void pool_race(Pool *pool, Jobs jobs);

// How many jobs wait for a solver.
uint32_t pool_queue_length(const Pool *pool);

// Does what can be done at once; or, with `wait`, waits until something happens or a moment passes.
void pool_advance(Pool *pool, bool wait);

void pool_wait_for(Pool *pool, const Job *job);

// Why a solver that a job needed could not be had, or NULL. Lines after the first are advice.
const char *pool_problem(const Pool *pool);

// The version of the profile's solver, or NULL if it cannot be had. It waits for the answer.
const char *pool_solver_version(Pool *pool, const Profile *profile);

#endif
