// Scripts as SMT-LIB 2.6 that every solver reads.
//
// The text depends only on the structure of the script, so the same query prints the same whatever
// else was encoded before it.
#ifndef SMTLIB_PRINT_H
#define SMTLIB_PRINT_H

#include "smtlib/script.h"

// The marker of goal N is printed as `goal!N`. Where there are several goals, it is defined to hold
// when the selector has the value N.
#define SCRIPT_MARKER_FORMAT "goal!%u"
#define SCRIPT_SELECTOR "goal!selected"

typedef struct {
    const char *qid; // as printed
    const TermBinder *binder;
} PrintedQuantifier;

typedef struct {
    ScriptProver prover;
    double rlimit;
    uint32_t goal_count;
    const char *text; // declarations and assertions: no options, no logic and no `check-sat`
    VECTOR(PrintedQuantifier) quantifiers;
} PrintedScript;

// For a solver: one command a line, and no comments.
PrintedScript script_print(Arena *arena, const Script *script);

// For a person: the same commands, indented, with comments that give their places in the sources.
PrintedScript script_print_readable(Arena *arena, const Script *script, SourceMap *sources);

// Whether the text is made of the commands that the printer writes. They only declare and assert,
// where other commands could make a solver print an answer, or read and write files.
bool script_is_printed_form(const char *text);

#endif
