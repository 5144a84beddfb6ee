// What the two halves of a session share: session.c asks, and session_answers.c listens.
#ifndef SOLVERS_SESSION_STATE_H
#define SOLVERS_SESSION_STATE_H

#include "solvers/session.h"

// Echoed between the options and the query, to tell whose fault an error is.
#define SET_UP "verusc.set-up"
#define BATCH_END_FORMAT "verusc.end-%u."

// One scope is always open, for the script. Goals that are asked apart may have another inside it.
#define NEW_SCOPE "(pop 1)\n(push 1)"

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

// Sends the last commands of a batch, and the `echo` that ends it.
void session_send_batch(Session *session, const char *commands);

void session_lift_limit(Session *session);

#endif
