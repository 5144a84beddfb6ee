// The half of a session that listens: from what a solver prints, or how it ends, to a verdict.
#include "solvers/session_state.h"

#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/clock.h"
#include "support/diagnostic.h"

enum { LONGEST_DETAIL = 600 };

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
    session_send_batch(session, command);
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
        session_lift_limit(session);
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
