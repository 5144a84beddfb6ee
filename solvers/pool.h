// Runs queries on solver processes, several at once, from one `poll` loop.
//
// The pool makes progress only inside its own functions, so a client that has other work calls
// `pool_advance` between pieces of it. Processes are started when there is enough work for them.
#ifndef SOLVERS_POOL_H
#define SOLVERS_POOL_H

#include "solvers/job.h"

typedef struct Pool Pool;

typedef struct {
    uint32_t threads;         // 0 for one for each core
    double timeout;           // shortens the wait for a solver to start; 0 for none
    const char *cache_folder; // NULL for no cache
} PoolOptions;

Pool *pool_new(PoolOptions options);

// Ends every solver.
void pool_free(Pool *pool);

// Starts a solver ahead of the first job, unless the cache may do without one. Its failure is
// reported only if a job needs it.
void pool_warm_up(Pool *pool, const Profile *profile);

void pool_submit(Pool *pool, Job *job);

// Submits jobs of which one proof is enough: the others then end with VERDICT_UNCHECKED.
void pool_race(Pool *pool, Jobs jobs);

// Puts the waiting jobs with the most goals first, so that no long one is left for the end while
// other solvers stand idle: goals foretell time better than bytes do. For when no more are to come.
void pool_take_largest_first(Pool *pool);

// How many jobs wait for a solver.
uint32_t pool_queue_length(const Pool *pool);

// Does what can be done at once; or, with `wait`, waits until something happens or a moment passes.
void pool_advance(Pool *pool, bool wait);

// The job goes ahead of those that still wait.
void pool_wait_for(Pool *pool, Job *job);

// Why a solver that a job needed could not be had, or NULL. Lines after the first are advice.
const char *pool_problem(const Pool *pool);

// The version of the profile's solver, or NULL if it cannot be had. It waits for the answer.
const char *pool_solver_version(Pool *pool, const Profile *profile);

#endif
