#include "solvers/pool.h"

#include <math.h>
#include <sched.h>
#include <string.h>

#include "solvers/cache.h"
#include "support/clock.h"

// In seconds.
#define GROWTH_DELAY 0.05   // a little more than a solver takes to start
#define CANCEL_GRACE 0.05   // for an answer that nobody wants; a new process would cost as much
#define GREETING_LIMIT 30.0 // unless a launcher may queue the process
#define SHORTEST_LIMIT 3.0  // of a check, however small its budget
#define LONGEST_WAIT 0.1

typedef struct Team Team;

typedef struct {
    Team *team;
    Session *session;  // NULL between two processes
    bool is_listening; // for a greeting or an answer
    double deadline;   // for that

    Job *job;
    Search *search;
    double job_deadline;
    Digest cache_key;
} Worker;

// The workers and the queue of one profile.
struct Team {
    const Profile *profile;
    const char *version;
    const char *problem;
    VECTOR(Worker *) workers;
    Job *queue, **queue_end;
    uint32_t queue_length;
    double next_growth;
};

struct Pool {
    Arena *arena;
    PoolOptions options;
    ProofCache cache;
    VECTOR(Team *) teams;
    VECTOR(Worker *) workers;
    VECTOR(struct pollfd) watched;
    const char *problem;
};

static double earlier(double left, double right) {
    return left < right ? left : right;
}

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

static void stop_session(Worker *worker) {
    if (worker->session)
        session_stop(worker->session);
    worker->session = NULL;
    worker->is_listening = false;
}

void pool_free(Pool *pool) {
    FOR_EACH (worker, pool->workers)
        stop_session(worker);
    cache_close(pool->cache);
    arena_free(pool->arena);
}

const char *pool_problem(const Pool *pool) {
    return pool->problem;
}

// Solvers

static void disable_team(Pool *pool, Team *team, const char *cause) {
    const Profile *profile = team->profile;
    Words command = profile_command(pool->arena, profile);
    const char *program = command.items[0];
    Text problem = {.arena = pool->arena};
    text_format(&problem, "cannot use the solver `%s` of the profile `%s`: %s", program,
                profile->name, cause);
    if (!process_find_program(pool->arena, program)) {
        if (profile->install && profile->launcher.count == 0)
            text_format(&problem, "\n%s", profile->install);
        if (profile->path_variable && profile->launcher.count == 0)
            text_format(&problem, "\n%s can give the path of the program", profile->path_variable);
    }
    team->problem = text_string(&problem);
    FOR_EACH (worker, team->workers)
        stop_session(worker);
}

static void start_session(Pool *pool, Worker *worker) {
    const Profile *profile = worker->team->profile;
    const char *cause = NULL;
    worker->session = session_start(profile, &cause);
    if (!worker->session) {
        disable_team(pool, worker->team, cause);
        return;
    }
    worker->is_listening = true;
    worker->deadline = profile->launcher.count ? INFINITY : clock_now() + GREETING_LIMIT;
}

static Worker *add_worker(Pool *pool, Team *team) {
    Worker *worker = MAKE(pool->arena, Worker, .team = team);
    PUSH(pool->arena, team->workers, worker);
    PUSH(pool->arena, pool->workers, worker);
    team->next_growth = clock_now() + GROWTH_DELAY;
    start_session(pool, worker);
    return worker;
}

static Team *team_of(Pool *pool, const Profile *profile) {
    FOR_EACH (team, pool->teams)
        if (team->profile == profile)
            return team;
    Team *team = MAKE(pool->arena, Team, .profile = profile);
    team->queue_end = &team->queue;
    PUSH(pool->arena, pool->teams, team);
    add_worker(pool, team);
    return team;
}

void pool_warm_up(Pool *pool, const Profile *profile) {
    team_of(pool, profile);
}

// Jobs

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

static void release_job(Worker *worker, Verdict verdict) {
    worker->job->verdict = verdict;
    worker->job->is_done = true;
    worker->job = NULL;
    worker->search = NULL;
}

static Job *dequeue(Team *team, Job **link) {
    Job *job = *link;
    *link = job->next_in_queue;
    if (!*link)
        team->queue_end = link;
    team->queue_length--;
    return job;
}

static void cancel(Pool *pool, Job *job) {
    Team *team = team_of(pool, job->profile);
    FOR_EACH (worker, team->workers) {
        if (worker->job != job)
            continue;
        if (worker->search && worker->is_listening && session_version(worker->session))
            worker->deadline = clock_now() + CANCEL_GRACE;
        release_job(worker, VERDICT_UNCHECKED);
        return;
    }
    Job **link = &team->queue;
    while (*link != job)
        link = &(*link)->next_in_queue;
    dequeue(team, link);
    job->verdict = VERDICT_UNCHECKED;
    job->is_done = true;
}

static void release_proved_job(Pool *pool, Worker *worker) {
    Job *job = worker->job;
    release_job(worker, VERDICT_PROVED);
    for (Job *rival = job->next_rival; rival != job; rival = rival->next_rival)
        if (!rival->is_done)
            cancel(pool, rival);
}

static void finish_job(Pool *pool, Worker *worker) {
    Job *job = worker->job;
    job->failures = search_failures(worker->search);
    Verdict worst = VERDICT_PROVED;
    FOR_EACH (failure, job->failures)
        worst = failure.verdict > worst ? failure.verdict : worst;
    if (worst == VERDICT_PROVED) {
        cache_add(pool->cache, &worker->cache_key);
        release_proved_job(pool, worker);
    } else {
        release_job(worker, worst);
    }
}

// Returns false if the cache settles it.
static bool begin_job(Pool *pool, Worker *worker) {
    Job *job = worker->job;
    job->solver_version = arena_format(job->arena, "%s", session_version(worker->session));
    if (pool->options.cache_folder) {
        worker->cache_key = cache_key_of(job);
        job->is_cached = cache_has(pool->cache, &worker->cache_key);
    }
    if (job->is_cached) {
        release_proved_job(pool, worker);
        return false;
    }
    const PrintedScript *script = &job->topic.script;
    worker->search = search_new(job->arena, &job->profile->strategies[script->prover],
                                script->goal_count, job->failure_limit);
    worker->job_deadline = pool->options.timeout ? clock_now() + pool->options.timeout : INFINITY;
    return true;
}

static void ask(Pool *pool, Worker *worker, const Question *question) {
    const Job *job = worker->job;
    double limit = job->profile->seconds_per_unit * job->topic.rlimit * question->budget;
    if (pool->options.timeout && question->budget >= 1)
        limit = INFINITY;
    limit = limit > SHORTEST_LIMIT ? limit : SHORTEST_LIMIT;
    worker->deadline = earlier(clock_now() + limit, worker->job_deadline);
    worker->is_listening = true;
    session_ask(worker->session, &job->topic, question);
}

// Takes the next step of the worker's job, unless it is waiting for its solver.
static void work(Pool *pool, Worker *worker) {
    if (!worker->job || worker->is_listening || worker->team->problem)
        return;
    if (worker->search && search_is_over(worker->search)) {
        finish_job(pool, worker);
    } else if (!worker->session) {
        start_session(pool, worker);
    } else if (worker->search || begin_job(pool, worker)) {
        ask(pool, worker, search_next(worker->search));
    }
}

static void take_answer(Worker *worker, SessionEvent event) {
    Job *job = worker->job;
    worker->is_listening = false;
    if (!worker->search)
        return; // the job was cancelled
    job->seconds += event.seconds;
    job->resources += event.resources;
    if (event.detail)
        job->detail = arena_format(job->arena, "%s", event.detail);
    if (event.answer.verdict != VERDICT_PROVED && clock_now() >= worker->job_deadline)
        search_abandon(worker->search, VERDICT_TIMED_OUT);
    else
        search_answer(worker->search, event.answer);
}

static void time_out(Pool *pool, Worker *worker, SessionEvent event) {
    if (!session_version(worker->session)) {
        disable_team(pool, worker->team, "it does not answer");
        return;
    }
    event.answer = (Answer){VERDICT_TIMED_OUT, NO_CULPRIT};
    take_answer(worker, event);
    stop_session(worker);
}

static void listen_to(Pool *pool, Worker *worker) {
    SessionEvent event = session_advance(worker->session);
    switch (event.kind) {
    case SESSION_WAITING:
        if (clock_now() >= worker->deadline)
            time_out(pool, worker, event);
        break;
    case SESSION_GREETED:
        worker->team->version = arena_format(pool->arena, "%s", session_version(worker->session));
        worker->is_listening = false;
        break;
    case SESSION_ANSWERED:
        take_answer(worker, event);
        break;
    case SESSION_BROKEN:
        take_answer(worker, event);
        stop_session(worker);
        break;
    case SESSION_UNUSABLE:
        disable_team(pool, worker->team, event.detail);
        break;
    }
}

// Scheduling

// Every team may keep one worker busy, so that the profiles of a race all run.
static bool has_room(const Pool *pool, const Team *team) {
    uint32_t busy = 0;
    bool team_is_busy = false;
    FOR_EACH (worker, pool->workers) {
        busy += worker->job != NULL;
        team_is_busy |= worker->job && worker->team == team;
    }
    return busy < pool->options.threads || !team_is_busy;
}

static bool wants_to_grow(const Pool *pool, const Team *team) {
    return team->queue && !team->problem && team->workers.count < pool->options.threads &&
           pool->workers.count < PROCESS_LIMIT && has_room(pool, team);
}

static void hand_out_jobs(Pool *pool, Team *team, Worker *worker) {
    while (team->queue && !worker->job && !team->problem && has_room(pool, team)) {
        worker->job = dequeue(team, &team->queue);
        work(pool, worker);
    }
}

static void refuse_jobs(Pool *pool, Team *team) {
    FOR_EACH (worker, team->workers) {
        while (worker->job || team->queue) {
            worker->job = worker->job ? worker->job : dequeue(team, &team->queue);
            release_job(worker, VERDICT_UNCHECKED);
            pool->problem = pool->problem ? pool->problem : team->problem;
        }
    }
}

// A team that still has a queue after a while doubles.
static void schedule(Pool *pool) {
    FOR_EACH (worker, pool->workers)
        work(pool, worker);
    FOR_EACH (team, pool->teams) {
        FOR_EACH (worker, team->workers)
            hand_out_jobs(pool, team, worker);
        uint32_t size = clock_now() >= team->next_growth ? 2 * team->workers.count : 0;
        while (team->workers.count < size && wants_to_grow(pool, team))
            hand_out_jobs(pool, team, add_worker(pool, team));
        if (team->problem)
            refuse_jobs(pool, team);
    }
}

static void wait_for_solvers(Pool *pool) {
    double wake = clock_now() + LONGEST_WAIT;
    FOR_EACH (team, pool->teams)
        if (wants_to_grow(pool, team))
            wake = earlier(wake, team->next_growth);
    pool->watched.count = 0;
    FOR_EACH (worker, pool->workers) {
        if (!worker->is_listening)
            continue;
        struct pollfd watched[PROCESS_PIPE_COUNT];
        if (!session_watch(worker->session, watched))
            return;
        for (size_t i = 0; i < PROCESS_PIPE_COUNT; i++)
            PUSH(pool->arena, pool->watched, watched[i]);
        wake = earlier(wake, worker->deadline);
    }
    double delay = wake - clock_now();
    if (pool->watched.count > 0 && delay > 0)
        poll(pool->watched.items, pool->watched.count, (int)(delay * 1000) + 1);
}

void pool_advance(Pool *pool, bool wait) {
    if (wait)
        wait_for_solvers(pool);
    FOR_EACH (worker, pool->workers)
        if (worker->is_listening)
            listen_to(pool, worker);
    schedule(pool);
}

static void enqueue(Pool *pool, Job *job, Job *next_rival) {
    Team *team = team_of(pool, job->profile);
    job->next_in_queue = NULL;
    job->next_rival = next_rival;
    *team->queue_end = job;
    team->queue_end = &job->next_in_queue;
    team->queue_length++;
}

void pool_submit(Pool *pool, Job *job) {
    enqueue(pool, job, job);
    pool_advance(pool, false);
}

void pool_race(Pool *pool, Jobs jobs) {
    FOR_EACH (job, jobs)
        enqueue(pool, job, jobs.items[(INDEX_OF(job) + 1) % jobs.count]);
    pool_advance(pool, false);
}

uint32_t pool_queue_length(const Pool *pool) {
    uint32_t length = 0;
    FOR_EACH (team, pool->teams)
        length += team->queue_length;
    return length;
}

void pool_wait_for(Pool *pool, const Job *job) {
    while (!job->is_done)
        pool_advance(pool, true);
}

const char *pool_solver_version(Pool *pool, const Profile *profile) {
    const Team *team = team_of(pool, profile);
    while (!team->version && !team->problem)
        pool_advance(pool, true);
    return team->version;
}
