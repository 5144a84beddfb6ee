#include "solvers/session.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "smtlib/structs.h"
#include "support/clock.h"
#include "support/diagnostic.h"

// Echoed between the options and the query, to tell whose fault an error is.
#define SET_UP "verusc.set-up"
#define BATCH_END_FORMAT "verusc.end-%u."

// One scope is always open, for the script. Goals that are asked apart may have another inside it.
#define NEW_SCOPE "(pop 1)\n(push 1)"

// What trials take their share of where a query has no limit, so that they end.
#define BUDGET_OF_UNLIMITED_TRIALS 100.0

enum { LONGEST_DETAIL = 600 };

struct Session {
    Arena *arena;
    Arena *scratch; // for one question
    const Profile *profile;
    Process *process; // NULL once it has ended
    const char *version;

    enum {
        STEP_GREETING,
        STEP_IDLE,
        STEP_CHECK,
        STEP_REASON,
        STEP_COUNT,
        STEP_CULPRIT,
        STEP_TRANSCRIPT,
    } step;
    uint32_t batch;
    size_t searched; // how much of the output is known not to hold the batch's end

    // The solver's state.
    Text setup;            // the commands that set its options
    Words option_keys;     // all that have been set
    History history;       // since it started or was reset
    bool sent_options;     // since the last check
    const Attempt *keeper; // whose script it holds under the inner scope; NULL if there is none
    bool is_limited;
    bool has_answered; // so its own start is behind it
    uint64_t counted;  // resources

    bool wants_count, wants_culprit, wants_transcript;
    const char *about_model;
    Text transcript;
    double started;
    double delay_taken;
    SessionEvent event;
};

static void send(Session *session, const char *commands) {
    text_append(&session->process->unsent, commands);
    text_append_char(&session->process->unsent, '\n');
}

static void end_batch(Session *session) {
    text_format(&session->process->unsent, "(echo \"" BATCH_END_FORMAT "\")\n", ++session->batch);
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
    send(session, "(get-info :version)");
    end_batch(session);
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
static void reset(Session *session, KeyValues options) {
    FOR_EACH (key, session->option_keys) {
        if (key_values_get(options, key))
            continue;
        process_stop(session->process);
        if (start_process(session, &session->event.detail))
            set_up(session, options);
        return;
    }
    send(session, "(reset)");
    set_up(session, options);
}

static void lift_limit(Session *session) {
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
    lift_limit(session);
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
    bool needs_limit = question->is_trial && isinf(topic->rlimit);
    return (needs_limit ? BUDGET_OF_UNLIMITED_TRIALS : topic->rlimit) * question->budget;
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
    session->started = session->has_answered ? clock_now() : 0;
    session->process->errors.length = 0;
    bool holds_script = prepare_solver(session, topic, question);
    if (!session->process)
        return;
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
    send(session, question->attempt->check);
    end_batch(session);
    process_send(session->process);
}

// Listening

static const char *excerpt(Session *session, const char *text, size_t length) {
    while (length > 0 && strchr(" \r\n", text[length - 1]))
        length--;
    length = length < LONGEST_DETAIL ? length : LONGEST_DETAIL;
    return arena_string(session->scratch, text, length);
}

static bool is_before_query(const Session *session, Replies replies, const Reply *end) {
    FOR_EACH (reply, replies) {
        if (reply == end)
            break;
        if (reply_is(reply, SET_UP))
            return false;
    }
    return session->step == STEP_GREETING || session->step == STEP_CHECK;
}

static SessionEvent give_up(Session *session, bool is_unusable, Verdict verdict,
                            const char *detail) {
    session->event.kind = is_unusable ? SESSION_UNUSABLE : SESSION_BROKEN;
    session->event.detail = detail;
    // A model only speeds up the search, and a solver may refuse to give one.
    if (session->step != STEP_CULPRIT)
        session->event.answer.verdict = verdict;
    return session->event;
}

static bool is_verdict(const Reply *reply) {
    return !reply->is_quoted &&
           (reply_is(reply, "unsat") || reply_is(reply, "sat") || reply_is(reply, "unknown"));
}

// A solver whose `:print-success` starts as true acknowledges each command.
static bool is_expected_word(const Reply *reply) {
    return is_verdict(reply) || reply_is(reply, SET_UP) || reply_is(reply, "success");
}

static const Reply *find_complaint(Replies replies) {
    FOR_EACH (reply, replies)
        if (reply->atom ? !is_expected_word(reply) : reply_is_headed(reply, "error"))
            return reply;
    return NULL;
}

static bool mentions_any(const char *text, Words signs) {
    FOR_EACH (sign, signs)
        if (strstr(text, sign))
            return true;
    return false;
}

static SessionEvent report_complaint(Session *session, Replies replies, const Reply *complaint) {
    const char *words = reply_words(session->scratch, complaint);
    words = excerpt(session, words, strlen(words));
    bool is_unusable = session->sent_options && is_before_query(session, replies, complaint);
    bool is_exhausted = mentions_any(words, session->profile->out_of_budget_errors);
    return give_up(session, is_unusable,
                   is_exhausted ? VERDICT_OUT_OF_BUDGET : VERDICT_SOLVER_ERROR,
                   arena_format(session->scratch, "it said: %s", words));
}

static SessionEvent report_death(Session *session) {
    Process *process = session->process;
    if (process_is_flooding(process))
        return give_up(session, session->step == STEP_GREETING, VERDICT_SOLVER_DIED,
                       "it printed without end, and was stopped");
    Replies replies = {0};
    const char *output =
        arena_string(session->scratch, process->output.bytes, process->output.length);
    reply_read_all(session->scratch, output, &replies);
    const Reply *complaint = find_complaint(replies);
    if (complaint)
        return report_complaint(session, replies, complaint);
    const char *last_words = excerpt(session, process->errors.bytes, process->errors.length);
    int status = process_stop(process);
    session->process = NULL;
    const char *cause =
        WIFSIGNALED(status)
            ? arena_format(session->scratch, "it ended: %s", strsignal(WTERMSIG(status)))
            : arena_format(session->scratch, "it ended with status %d", WEXITSTATUS(status));
    if (*last_words)
        cause = arena_format(session->scratch, "%s, and said: %s", cause, last_words);
    return give_up(session, session->step == STEP_GREETING, VERDICT_SOLVER_DIED, cause);
}

static SessionEvent finish(Session *session, unsigned kind) {
    session->step = STEP_IDLE;
    session->event.kind = kind;
    return session->event;
}

static SessionEvent follow_up(Session *session, unsigned step, const char *command) {
    session->step = step;
    send(session, command);
    end_batch(session);
    process_send(session->process);
    return session->event;
}

// z3 prints its counts only when it forgets the quantifiers.
static SessionEvent conclude(Session *session, Verdict verdict) {
    session->event.answer.verdict = verdict;
    session->has_answered = true;
    session->sent_options = false;
    if (session->wants_count)
        return follow_up(session, STEP_COUNT, session->profile->ask_count);
    if (verdict_is_negative(verdict) && session->wants_culprit)
        return follow_up(session, STEP_CULPRIT, "(get-value (" SCRIPT_SELECTOR "))");
    if (verdict_is_negative(verdict) && session->about_model)
        return follow_up(session, STEP_TRANSCRIPT, session->about_model);
    if (session->wants_transcript) {
        lift_limit(session);
        return follow_up(session, STEP_TRANSCRIPT, NEW_SCOPE);
    }
    return finish(session, SESSION_ANSWERED);
}

static SessionEvent hear_greeting(Session *session, Replies replies) {
    const Reply *version = reply_find(replies, ":version");
    if (!version)
        return give_up(session, true, VERDICT_SOLVER_ERROR, "it did not give its version");
    session->version = reply_words(session->arena, version);
    return finish(session, SESSION_GREETED);
}

// The solver's count runs from its last reset.
static SessionEvent hear_count(Session *session, Replies replies) {
    const Reply *found = reply_find(replies, session->profile->count_key);
    Integer count = found ? reply_integer(session->scratch, found) : NULL;
    if (count && mpz_cmp_ui(count, session->counted) > 0) {
        session->event.resources = mpz_get_ui(count) - session->counted;
        session->counted += session->event.resources;
    }
    session->wants_count = false;
    return conclude(session, session->event.answer.verdict);
}

static SessionEvent hear_verdict(Session *session, Replies replies) {
    Replies verdicts = {0};
    FOR_EACH (reply, replies)
        if (is_verdict(reply))
            PUSH(session->scratch, verdicts, reply);
    if (verdicts.count != 1 || is_before_query(session, replies, verdicts.items[0]))
        return give_up(session, false, VERDICT_SOLVER_ERROR, "it did not give exactly one answer");
    if (reply_is(verdicts.items[0], "unknown"))
        return follow_up(session, STEP_REASON, "(get-info :reason-unknown)");
    if (reply_is(verdicts.items[0], "sat"))
        return conclude(session, VERDICT_REFUTED);
    return conclude(session, VERDICT_PROVED);
}

static SessionEvent hear_reason(Session *session, Replies replies) {
    const Reply *reason = reply_find(replies, ":reason-unknown");
    const char *words = reason ? reply_words(session->scratch, reason) : "";
    bool is_exhausted = mentions_any(words, session->profile->out_of_budget);
    return conclude(session, is_exhausted ? VERDICT_OUT_OF_BUDGET : VERDICT_NOT_PROVED);
}

static SessionEvent hear_culprit(Session *session, Replies replies) {
    const Reply *value = reply_find(replies, SCRIPT_SELECTOR);
    Integer goal = value ? reply_integer(session->scratch, value) : NULL;
    if (goal && mpz_fits_slong_p(goal))
        session->event.answer.culprit = mpz_get_si(goal);
    return finish(session, SESSION_ANSWERED);
}

static SessionEvent hear_transcript(Session *session) {
    const Text *errors = &session->process->errors;
    text_append_slice(&session->transcript, errors->bytes, errors->length);
    session->event.transcript = text_string(&session->transcript);
    return finish(session, SESSION_ANSWERED);
}

static SessionEvent hear(Session *session, const char *text) {
    if (session->wants_transcript)
        text_append(&session->transcript, text);
    Replies replies = {0};
    if (!reply_read_all(session->scratch, text, &replies))
        return give_up(session, session->step == STEP_GREETING, VERDICT_SOLVER_ERROR,
                       arena_format(session->scratch, "it said what is not SMT-LIB: %s",
                                    excerpt(session, text, strlen(text))));
    const Reply *complaint = find_complaint(replies);
    if (complaint)
        return report_complaint(session, replies, complaint);
    switch (session->step) {
    case STEP_GREETING:
        return hear_greeting(session, replies);
    case STEP_CHECK:
        return hear_verdict(session, replies);
    case STEP_REASON:
        return hear_reason(session, replies);
    case STEP_COUNT:
        return hear_count(session, replies);
    case STEP_CULPRIT:
        return hear_culprit(session, replies);
    case STEP_TRANSCRIPT:
        return hear_transcript(session);
    case STEP_IDLE:
        break;
    }
    UNREACHABLE();
}

// Removes the output of the current batch and returns it, once it has come to its last line.
static const char *take_batch(Session *session) {
    Text *output = &session->process->output;
    char echo[32];
    size_t length = (size_t)snprintf(echo, sizeof echo, BATCH_END_FORMAT, session->batch);
    if (output->length < length)
        return NULL;
    const char *end = output->bytes + output->length;
    const char *found =
        memmem(output->bytes + session->searched, output->length - session->searched, echo, length);
    session->searched = found ? (size_t)(found - output->bytes) : output->length - length;
    const char *line_end = found ? memchr(found, '\n', (size_t)(end - found)) : NULL;
    if (!line_end)
        return NULL;
    size_t size = session->searched - (found > output->bytes && found[-1] == '"');
    char *batch = arena_string(session->scratch, output->bytes, size);
    for (char *zero = memchr(batch, 0, size); zero;
         zero = memchr(zero, 0, size - (size_t)(zero - batch)))
        *zero = '?';
    output->length = (size_t)(end - line_end) - 1;
    memmove(output->bytes, line_end + 1, output->length);
    session->searched = 0;
    return batch;
}

SessionEvent session_advance(Session *session) {
    if (!session->process)
        return give_up(session, true, VERDICT_SOLVER_ERROR, session->event.detail);
    bool is_alive = process_transfer(session->process);
    if (session->step == STEP_CHECK && session->started == 0 && session->process->output.length)
        session->started = clock_now();
    if (session->step == STEP_CHECK && session->started > 0)
        session->event.seconds = clock_now() - session->started;
    const char *batch = take_batch(session);
    if (batch)
        return hear(session, batch);
    return is_alive ? session->event : report_death(session);
}
