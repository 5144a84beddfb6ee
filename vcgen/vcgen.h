// From a legal program to proof obligations: for each function, the scripts that must be proved.
#ifndef VCGEN_VCGEN_H
#define VCGEN_VCGEN_H

#include "modecheck/modecheck.h"
#include "smtlib/script.h"

// What to report if a goal is not proved.
typedef struct {
    const char *message;
    Label primary;
    Label secondary;  // nowhere if there is none
    const char *note; // may be NULL
} Obligation;

typedef struct {
    Def *function;
    const char *subject;   // what the query checks, such as "function body" or "while loop"
    Span span;             // of that subject
    DiagnosticLevel level; // of its failures: only those of LEVEL_ERROR decide the verdict
    Script script;
    VECTOR(Obligation) obligations; // one for each goal of the script
} Query;

typedef VECTOR(Query *) Queries;

typedef struct {
    // Which automatically chosen triggers get a note.
    enum { SHOW_TRIGGERS_NONE, SHOW_TRIGGERS_DOUBTFUL, SHOW_TRIGGERS_ALL } show_triggers;
    double rlimit; // the command line's, which also bounds `by (compute)`
} VcgenOptions;

typedef struct Encoder Encoder;

// Everything that an encoder returns lives in the program's arena.
Encoder *vcgen_new(Program *program, CallGraph *calls, VcgenOptions options);

// Whether the item counts among those "verified" or "errors", even if it needs no query.
bool vcgen_has_proof(Encoder *encoder, Def *item);

// The queries of any item of `Program.defs`; most items have none. Encoding may itself report
// errors (a bad trigger, a computation that yields `false`), and then the item is not verified.
Queries vcgen_item(Encoder *encoder, Def *item);

// For a function whose proof failed: queries whose failures are notes on unmet `recommends`.
Queries vcgen_recommends(Encoder *encoder, Def *function);

// For a goal that failed: queries whose failures are notes on the parts of it that fail.
Queries vcgen_expand(Encoder *encoder, const Query *failed, uint32_t goal);

// Queries that should all fail. One that is proved shows a contradiction in what a function
// assumes, and its goal 0 is then the warning to report. The earliest causes come first.
Queries vcgen_smoke(Encoder *encoder, Def *item);

// Reports that goal number `goal` of the query was not proved.
Diagnostic *vcgen_report(Diagnostics *diagnostics, const Query *query, uint32_t goal);

#endif
