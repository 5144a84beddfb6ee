// The conversation with one solver process, which answers one question after another.
//
// Every batch of commands ends with an `echo` of a new number, so a reply can never be taken for
// that to another question. After an error or anything unexpected, the session is of no further
// use.
#ifndef SOLVERS_SESSION_H
#define SOLVERS_SESSION_H

#include "smtlib/print.h"
#include "smtlib/reply.h"
#include "solvers/process.h"
#include "solvers/search.h"

typedef struct Session Session;

// What stays the same over the questions about one query.
typedef struct {
    PrintedScript script;
    double rlimit;     // in Verus's units, or INFINITY
    KeyValues options; // over all others
    bool counts_resources;
    bool wants_transcript;   // of all that the solver prints about a question
    const char *about_model; // commands to send after a negative answer, for the transcript
} SessionTopic;

typedef struct {
    enum {
        SESSION_WAITING,
        SESSION_GREETED, // the version is known, and questions may be asked
        SESSION_ANSWERED,
        SESSION_BROKEN,   // the answer is that the solver died or reported an error
        SESSION_UNUSABLE, // the solver does not start, or refuses the profile's options
    } kind;
    Answer answer;
    const char *detail; // of the last two kinds
    const char *transcript;
    double seconds;
    uint64_t resources;
} SessionEvent;

// The units of `--rlimit` that a question gets, or INFINITY.
double session_budget(const SessionTopic *topic, const Question *question);

// Starts the solver and has it set itself up, for `likely_version` if that is not NULL. Returns
// NULL, with the cause in `*problem`.
Session *session_start(const Profile *profile, const char *likely_version, const char **problem);
void session_stop(Session *session);

// Fills in what `poll` should wait for. Returns false if there is an event already.
bool session_watch(const Session *session, struct pollfd watched[PROCESS_PIPE_COUNT]);

// NULL until it has greeted.
const char *session_version(const Session *session);

// Says that the questions from now on are about another query.
void session_change_topic(Session *session);

void session_ask(Session *session, const SessionTopic *topic, const Question *question);

// The seconds that the solver has spent waiting for a core, since the question or the last call.
double session_take_delay(Session *session);

// Talks to the solver without blocking, while a greeting or an answer is due. The event's text
// lives until the next question.
SessionEvent session_advance(Session *session);

#endif
