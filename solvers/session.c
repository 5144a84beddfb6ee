#include "solvers/session.h"

#include <math.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "smtlib/structs.h"
#include "solvers/session_state.h"
#include "support/clock.h"

// The most that trials take their share of. They are meant to be quick, whatever a query may cost.
#define LARGEST_BUDGET_FOR_TRIALS 10.0

static void send(Session *session, const char *commands) {
    text_append(&session->process->unsent, commands);
    text_append_char(&session->process->unsent, '\n');
}

void session_send_batch(Session *session, const char *commands) {
    send(session, commands);
    text_format(&session->process->unsent, "(echo \"" BATCH_END_FORMAT "\")\n", ++session->batch);
    process_send(session->process);
}

static const char *setup_commands(Session *session, KeyValues options) {
    Text commands = {.arena = session->scratch};
    FOR_EACH (option, options)
        text_format(&commands, "(set-option :%s %s)\n", option.key, option.value);
    if (session->profile->logic)
        text_format(&commands, "(set-logic %s)\n", session->profile->logic);
    return text_string(&commands);
}

static void set_up(Session *session, KeyValues options) {
    session->setup.length = 0;
    text_append(&session->setup, setup_commands(session, options));
    text_append_char(&session->setup, '\n');
    session->option_keys.count = 0;
    FOR_EACH (option, options)
        PUSH(session->arena, session->option_keys, option.key);
    send(session, text_string(&session->setup));
    send(session, "(push 1)"); // solvers put off their own start until this
    session->history = HISTORY_NOTHING;
    session->sent_options = true;
    session->keeper = NULL;
    session->counted = 0;
    session->is_limited = false;
}

static bool start_process(Session *session, const char **problem) {
    const Profile *profile = session->profile;
    session->process =
        process_start(profile_command(session->scratch, profile), profile->environment,
                      profile->launcher.count ? SIGTERM : SIGKILL, problem);
    session->searched = 0;
    return session->process;
}

Session *session_start(const Profile *profile, const char *likely_version, const char **problem) {
    Arena *arena = arena_new();
    Session *session = MAKE(arena, Session, .arena = arena, .scratch = arena_new(),
                            .profile = profile, .step = STEP_GREETING, .setup = {arena});
    if (!start_process(session, problem)) {
        session_stop(session);
        return NULL;
    }
    session_send_batch(session, "(get-info :version)");
    const Strategy *usual = &profile->strategies[SCRIPT_PROVER_DEFAULT];
    const Attempt *first = usual->trials.count ? &usual->trials.items[0] : &usual->main;
    set_up(session, profile_options(session->scratch, profile, likely_version, first));
    process_send(session->process);
    return session;
}

void session_stop(Session *session) {
    if (session->process)
        process_stop(session->process);
    arena_free(session->scratch);
    arena_free(session->arena);
}

bool session_watch(const Session *session, struct pollfd watched[PROCESS_PIPE_COUNT]) {
    if (session->process)
        process_watch(session->process, watched);
    return session->process && session->process->pipes[STDOUT_FILENO] >= 0;
}

const char *session_version(const Session *session) {
    return session->version;
}

// Asking

static bool has_setup(Session *session, KeyValues options) {
    const char *commands = setup_commands(session, options);
    return strlen(commands) + 1 == session->setup.length &&
           strncmp(commands, session->setup.bytes, strlen(commands)) == 0;
}

// An option may outlast `(reset)`, so only a new process is sure to be without one.
static bool needs_new_process(const Session *session, KeyValues options) {
    FOR_EACH (key, session->option_keys)
        if (!key_values_get(options, key))
            return true;
    return session->profile->restarts;
}

static void reset(Session *session, KeyValues options) {
    if (needs_new_process(session, options)) {
        process_stop(session->process);
        session->has_answered = false;
        if (!start_process(session, &session->event.detail))
            return;
    } else {
        send(session, "(reset)");
    }
    set_up(session, options);
}

void session_lift_limit(Session *session) {
    if (session->is_limited && session->profile->clear_limit)
        send(session, session->profile->clear_limit);
    session->is_limited = false;
}

static bool wants_inner_scope(const SessionTopic *topic, const Question *question) {
    return question->attempt->keeps_script && question->goals.count < topic->script.goal_count;
}

// Returns whether the solver still holds the script.
static bool prepare_solver(Session *session, const SessionTopic *topic, const Question *question) {
    KeyValues options =
        profile_options(session->scratch, session->profile, session->version, question->attempt);
    FOR_EACH (option, topic->options)
        key_values_put(session->scratch, &options, option.key, option.value);
    session_lift_limit(session);
    if (!has_setup(session, options) || session->history > question->history)
        reset(session, options);
    bool holds_script = session->history == HISTORY_THIS_QUERY &&
                        session->keeper == question->attempt && wants_inner_scope(topic, question);
    if (!session->process)
        return false;
    if (session->keeper)
        send(session, "(pop 1)");
    if (session->history == HISTORY_NOTHING)
        session->history = HISTORY_THIS_QUERY;
    else if (!holds_script)
        send(session, NEW_SCOPE);
    return holds_script;
}

static void restrict_goals(Session *session, uint32_t goal_count, GoalNumbers goals) {
    Text *out = &session->process->unsent;
    if (goals.count >= goal_count)
        return;
    if (goals.count == 1) {
        text_format(out, "(assert " SCRIPT_MARKER_FORMAT ")\n", goals.items[0]);
        return;
    }
    for (uint32_t goal = 0, next = 0; goal < goal_count; goal++) {
        if (next < goals.count && goals.items[next] == goal)
            next++;
        else
            text_format(out, "(assert (not " SCRIPT_MARKER_FORMAT "))\n", goal);
    }
}

static void limit_resources(Session *session, double units) {
    const char *command = session->profile->set_limit;
    double amount = units * session->profile->unit;
    if (!command || amount > UINT32_MAX)
        return;
    const char *hole = strstr(command, "{}");
    text_format(&session->process->unsent, "%.*s%.0f%s\n", (int)(hole - command), command,
                amount < 1 ? 1 : amount, hole + strlen("{}"));
    session->is_limited = true;
}

double session_budget(const SessionTopic *topic, const Question *question) {
    bool is_capped = question->is_trial && topic->rlimit > LARGEST_BUDGET_FOR_TRIALS;
    return (is_capped ? LARGEST_BUDGET_FOR_TRIALS : topic->rlimit) * question->budget;
}

double session_take_delay(Session *session) {
    double before = session->delay_taken;
    session->delay_taken = session->process ? process_seconds_delayed(session->process) : before;
    return session->delay_taken - before;
}

void session_change_topic(Session *session) {
    if (session->history == HISTORY_THIS_QUERY)
        session->history = HISTORY_ANYTHING;
}

void session_ask(Session *session, const SessionTopic *topic, const Question *question) {
    arena_free(session->scratch);
    session->scratch = arena_new();
    session->step = STEP_CHECK;
    session->event = (SessionEvent){.answer.culprit = NO_CULPRIT};
    session->wants_culprit = question->wants_culprit && session->profile->models_name_goals;
    session->wants_transcript = topic->wants_transcript;
    session->about_model =
        topic->about_model ? arena_format(session->scratch, "%s", topic->about_model) : NULL;
    session->transcript = (Text){.arena = session->scratch};
    session->wants_count = topic->counts_resources && session->profile->ask_count;
    session->process->errors.length = 0;
    bool holds_script = prepare_solver(session, topic, question);
    if (!session->process)
        return;
    session->started = session->has_answered ? clock_now() : 0;
    session_take_delay(session);
    send(session, "(echo \"" SET_UP "\")");
    const char *script = topic->script.text;
    if (!holds_script)
        send(session, question->attempt->weakens_structs
                          ? structs_as_axioms(session->scratch, script)
                          : script);
    // The limit comes first, since z3 starts to instantiate quantifiers at a `push`.
    limit_resources(session, session_budget(topic, question));
    session->keeper = wants_inner_scope(topic, question) ? question->attempt : NULL;
    if (session->keeper)
        send(session, "(push 1)");
    restrict_goals(session, topic->script.goal_count, question->goals);
    session_send_batch(session, question->attempt->check);
}
