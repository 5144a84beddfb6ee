#include "solvers/pool.h"

#include <math.h>
#include <sched.h>
#include <string.h>

#include "support/clock.h"

// In seconds.
#define GROWTH_DELAY 0.05   // a little more than a solver takes to start
#define CANCEL_GRACE 0.05   // for an answer that nobody wants; a new process would cost as much
#define GREETING_LIMIT 30.0 // unless a launcher may queue the process
#define SHORTEST_GREETING_LIMIT 5.0
#define LONGEST_WAIT 0.1

// A solver takes longer over this much of queries than another takes to start.
#define BYTES_WORTH_A_SOLVER ((size_t)48 << 10)

typedef struct {
    Session *session;  // NULL where the worker's place is free
    bool is_listening; // for a greeting or an answer
    double deadline;   // for that
    Job *job;
} Worker;

// The workers and the queue of one profile.
typedef struct {
    const Profile *profile;
    ProofCache cache;
    const char *version;
    const char *problem;
    VECTOR(Worker *) workers;
    Job *queue, **queue_end;
    uint32_t queue_length;
    size_t queue_bytes;
    uint32_t most_workers;
    double next_growth;
} Team;

typedef struct {
    uint32_t alive, starting, busy;
} Census;

struct Pool {
    Arena *arena;
    PoolOptions options;
    ProofCache cache;
    VECTOR(Team *) teams;
    VECTOR(struct pollfd) watched;
    const char *problem;
};

static uint32_t core_count(void) {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (uint32_t)CPU_COUNT(&cores) : 1;
}

Pool *pool_new(PoolOptions options) {
    if (options.threads == 0)
        options.threads = core_count();
    Arena *arena = arena_new();
    return MAKE(arena, Pool, .arena = arena, .options = options,
                .cache = cache_open(options.cache_folder));
}

// Queues

static void enqueue(Team *team, Job **link, Job *job) {
    job->next_in_queue = *link;
    *link = job;
    if (!job->next_in_queue)
        team->queue_end = &job->next_in_queue;
    team->queue_length++;
    team->queue_bytes += job->size;
}

static Job *dequeue(Team *team, Job **link) {
    Job *job = *link;
    *link = job->next_in_queue;
    if (!*link)
        team->queue_end = link;
    team->queue_length--;
    team->queue_bytes -= job->size;
    return job;
}

// Returns whether the job was in the queue.
static bool withdraw(Team *team, const Job *job) {
    Job **link = &team->queue;
    while (*link && *link != job)
        link = &(*link)->next_in_queue;
    return *link && dequeue(team, link);
}

uint32_t pool_queue_length(const Pool *pool) {
    uint32_t length = 0;
    FOR_EACH (team, pool->teams)
        length += team->queue_length;
    return length;
}

void pool_take_largest_first(Pool *pool) {
    FOR_EACH (team, pool->teams) {
        Job *unsorted = team->queue;
        team->queue = NULL;
        team->queue_length = 0;
        team->queue_bytes = 0;
        while (unsorted) {
            Job *job = unsorted;
            unsorted = job->next_in_queue;
            Job **link = &team->queue;
            while (*link && (*link)->topic.script.goal_count >= job->topic.script.goal_count)
                link = &(*link)->next_in_queue;
            enqueue(team, link, job);
        }
    }
}

// Solvers

// Its job goes back to the head of the queue, to go on with another solver.
static void stop_worker(Team *team, Worker *worker) {
    if (worker->session)
        session_stop(worker->session);
    if (worker->job)
        enqueue(team, &team->queue, worker->job);
    *worker = (Worker){0};
}

void pool_free(Pool *pool) {
    FOR_EACH (team, pool->teams)
        FOR_EACH (worker, team->workers)
            stop_worker(team, worker);
    cache_close(pool->cache);
    arena_free(pool->arena);
}

const char *pool_problem(const Pool *pool) {
    return pool->problem;
}

static void disable_team(Pool *pool, Team *team, const char *cause) {
    const Profile *profile = team->profile;
    const char *program = profile_command(pool->arena, profile).items[0];
    Text problem = {.arena = pool->arena};
    text_format(&problem, "cannot use the solver `%s` of the profile `%s`: %s", program,
                profile->name, cause);
    if (!process_find_program(pool->arena, program) && profile->launcher.count == 0) {
        if (profile->install)
            text_format(&problem, "\n%s", profile->install);
        if (profile->path_variable)
            text_format(&problem, "\n%s can give the path of the program", profile->path_variable);
    }
    team->problem = text_string(&problem);
    FOR_EACH (worker, team->workers)
        stop_worker(team, worker);
}

static Worker *free_place(Pool *pool, Team *team) {
    FOR_EACH (worker, team->workers)
        if (!worker->session)
            return worker;
    PUSH(pool->arena, team->workers, NEW(pool->arena, Worker));
    return LAST(team->workers);
}

static double greeting_limit(const Pool *pool) {
    double timeout = pool->options.timeout;
    if (timeout == 0 || timeout > GREETING_LIMIT)
        return GREETING_LIMIT;
    return timeout > SHORTEST_GREETING_LIMIT ? timeout : SHORTEST_GREETING_LIMIT;
}

static void count_workers(const Team *team, Census *census) {
    FOR_EACH (worker, team->workers) {
        census->alive += worker->session != NULL;
        census->starting += worker->session && !session_version(worker->session);
        census->busy += worker->job != NULL;
    }
}

static Census census_of(const Team *team) {
    Census census = {0};
    count_workers(team, &census);
    return census;
}

static Census census_of_all(const Pool *pool) {
    Census census = {0};
    FOR_EACH (team, pool->teams)
        count_workers(team, &census);
    return census;
}

// Where the system allows no more processes or pipes, the solvers that run already do the work.
static void start_worker(Pool *pool, Team *team) {
    const char *cause = NULL;
    Session *session = session_start(team->profile, team->version, &cause);
    double deadline = team->profile->launcher.count ? INFINITY : clock_now() + greeting_limit(pool);
    team->next_growth = clock_now() + GROWTH_DELAY;
    if (session)
        *free_place(pool, team) = (Worker){session, true, deadline, NULL};
    else if (census_of(team).alive > 0)
        team->most_workers = census_of(team).alive;
    else
        disable_team(pool, team, cause);
}

static Team *team_of(Pool *pool, const Profile *profile) {
    FOR_EACH (team, pool->teams)
        if (team->profile == profile)
            return team;
    Team *team = MAKE(pool->arena, Team, .profile = profile, .most_workers = pool->options.threads);
    team->queue_end = &team->queue;
    team->cache = cache_for_profile(pool->cache, pool->arena, profile);
    team->version = cache_recall_version(team->cache, pool->arena, profile);
    PUSH(pool->arena, pool->teams, team);
    return team;
}

void pool_warm_up(Pool *pool, const Profile *profile) {
    Team *team = team_of(pool, profile);
    if (!team->version && team->workers.count == 0 && !team->problem)
        start_worker(pool, team);
}

// Jobs

static void cancel(Pool *pool, Job *job) {
    Team *team = team_of(pool, job->profile);
    job_drop(job);
    FOR_EACH (worker, team->workers) {
        if (worker->job == job) {
            worker->job = NULL;
            worker->deadline = clock_now() + CANCEL_GRACE;
            return;
        }
    }
    withdraw(team, job);
}

// Asks the next question of the worker's job, or lets go of the job if it is done.
static void work(Pool *pool, Worker *worker) {
    Job *job = worker->job;
    const Question *question = job_next_question(job, team_of(pool, job->profile)->cache,
                                                 session_version(worker->session));
    if (question) {
        session_ask(worker->session, &job->topic, question);
        worker->is_listening = true;
        worker->deadline = job_deadline(job, question);
        return;
    }
    worker->job = NULL;
    for (Job *rival = job->next_rival; rival != job; rival = rival->next_rival)
        if (job->verdict == VERDICT_PROVED && !rival->is_done)
            cancel(pool, rival);
}

static void take_answer(Worker *worker, SessionEvent event) {
    worker->is_listening = false;
    if (worker->job)
        job_take_answer(worker->job, event);
}

// A busy machine must change no verdict, so a solver is not charged for waiting for a core.
static bool is_overdue(Worker *worker) {
    if (!session_version(worker->session) && clock_now() >= worker->deadline)
        worker->deadline += session_take_delay(worker->session);
    if (worker->job && clock_now() >= worker->deadline)
        worker->deadline =
            job_extend_deadline(worker->job, worker->deadline, session_take_delay(worker->session));
    return clock_now() >= worker->deadline;
}

static void time_out(Pool *pool, Team *team, Worker *worker, SessionEvent event) {
    if (!session_version(worker->session)) {
        disable_team(pool, team, "it does not answer");
        return;
    }
    event.answer = (Answer){VERDICT_TIMED_OUT, NO_CULPRIT};
    take_answer(worker, event);
    stop_worker(team, worker);
}

static void note_version(Pool *pool, Team *team, const char *version) {
    if (team->version && strcmp(team->version, version) == 0)
        return;
    team->version = arena_format(pool->arena, "%s", version);
    cache_remember_version(team->cache, pool->arena, team->profile, version);
}

static void listen_to(Pool *pool, Team *team, Worker *worker) {
    SessionEvent event = session_advance(worker->session);
    switch (event.kind) {
    case SESSION_WAITING:
        if (is_overdue(worker))
            time_out(pool, team, worker, event);
        break;
    case SESSION_GREETED:
        note_version(pool, team, session_version(worker->session));
        worker->is_listening = false;
        break;
    case SESSION_ANSWERED:
        take_answer(worker, event);
        if (worker->job)
            work(pool, worker);
        break;
    case SESSION_BROKEN:
        take_answer(worker, event);
        stop_worker(team, worker);
        break;
    case SESSION_UNUSABLE:
        disable_team(pool, team, event.detail);
        break;
    }
}

// Scheduling

// Every team may keep one worker busy, so that the profiles of a race all run.
static bool has_room(const Pool *pool, const Team *team) {
    return census_of_all(pool).busy < pool->options.threads || census_of(team).busy == 0;
}

static bool wants_to_grow(const Pool *pool, const Team *team) {
    Census census = census_of(team);
    return !team->problem && team->queue_length > census.starting &&
           census.alive < team->most_workers && census_of_all(pool).alive < PROCESS_LIMIT &&
           has_room(pool, team);
}

static bool is_idle(const Worker *worker) {
    return worker->session && !worker->is_listening;
}

// A team doubles if it still has a queue after a while, or at once if it has a long one.
static void schedule(Pool *pool, Team *team) {
    FOR_EACH (worker, team->workers) {
        while (team->queue && is_idle(worker) && has_room(pool, team)) {
            worker->job = dequeue(team, &team->queue);
            session_change_topic(worker->session);
            work(pool, worker);
        }
    }
    uint32_t alive = census_of(team).alive;
    bool is_behind =
        clock_now() >= team->next_growth || team->queue_bytes > alive * BYTES_WORTH_A_SOLVER;
    uint32_t added = is_behind ? alive : 0;
    for (added = alive ? added : 1; added > 0 && wants_to_grow(pool, team); added--)
        start_worker(pool, team);
    while (team->problem && team->queue) {
        job_drop(dequeue(team, &team->queue));
        pool->problem = pool->problem ? pool->problem : team->problem;
    }
}

// On a cluster, idle solvers hold the places that another team's first one may be waiting for.
static void make_way(Pool *pool) {
    bool is_starved = false;
    FOR_EACH (team, pool->teams) {
        Census census = census_of(team);
        is_starved |=
            team->profile->launcher.count && team->queue && census.alive == census.starting;
    }
    FOR_EACH (team, pool->teams)
        FOR_EACH (worker, team->workers)
            if (is_starved && team->profile->launcher.count && !team->queue && is_idle(worker))
                stop_worker(team, worker);
}

static void wait_for_solvers(Pool *pool) {
    double wake = clock_now() + LONGEST_WAIT;
    pool->watched.count = 0;
    FOR_EACH (team, pool->teams) {
        if (wants_to_grow(pool, team) && team->next_growth < wake)
            wake = team->next_growth;
        FOR_EACH (worker, team->workers) {
            struct pollfd watched[PROCESS_PIPE_COUNT];
            if (!worker->is_listening)
                continue;
            if (!session_watch(worker->session, watched))
                return;
            for (size_t i = 0; i < PROCESS_PIPE_COUNT; i++)
                PUSH(pool->arena, pool->watched, watched[i]);
            wake = worker->deadline < wake ? worker->deadline : wake;
        }
    }
    double delay = wake - clock_now();
    if (pool->watched.count > 0 && delay > 0)
        poll(pool->watched.items, pool->watched.count, (int)(delay * 1000) + 1);
}

void pool_advance(Pool *pool, bool wait) {
    if (wait)
        wait_for_solvers(pool);
    FOR_EACH (team, pool->teams)
        FOR_EACH (worker, team->workers)
            if (worker->is_listening)
                listen_to(pool, team, worker);
    FOR_EACH (team, pool->teams)
        schedule(pool, team);
    make_way(pool);
}

static bool is_any_cached(Pool *pool, Jobs jobs) {
    FOR_EACH (job, jobs) {
        const Team *team = team_of(pool, job->profile);
        if (team->version && job_look_up(job, team->cache, team->version))
            return true;
    }
    return false;
}

void pool_race(Pool *pool, Jobs jobs) {
    if (is_any_cached(pool, jobs)) {
        FOR_EACH (job, jobs)
            if (!job->is_done)
                job_drop(job);
        return;
    }
    FOR_EACH (job, jobs) {
        Team *team = team_of(pool, job->profile);
        job->size = strlen(job->topic.script.text);
        job->next_rival = jobs.items[(INDEX_OF(job) + 1) % jobs.count];
        enqueue(team, team->queue_end, job);
    }
    pool_advance(pool, false);
}

void pool_submit(Pool *pool, Job *job) {
    pool_race(pool, LIST(Jobs, job));
}

void pool_wait_for(Pool *pool, Job *job) {
    Team *team = team_of(pool, job->profile);
    if (!job->is_done && !job->search && withdraw(team, job))
        enqueue(team, &team->queue, job);
    while (!job->is_done)
        pool_advance(pool, true);
}

const char *pool_solver_version(Pool *pool, const Profile *profile) {
    pool_warm_up(pool, profile);
    const Team *team = team_of(pool, profile);
    while (!team->version && !team->problem)
        pool_advance(pool, true);
    return team->version;
}
