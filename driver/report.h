// Prints diagnostics to standard error, and keeps the count that decides the exit status.
#ifndef DRIVER_REPORT_H
#define DRIVER_REPORT_H

#include "driver/options.h"
#include "driver/render.h"
#include "support/map.h"

typedef enum {
    STATUS_VERIFIED = 0,
    STATUS_FAILED = 1, // the program has an error, or a proof failed
    STATUS_USAGE = 2,  // wrong usage or environment
    STATUS_DEFECT = 3,
} ExitStatus;

typedef struct {
    Arena *arena;
    Renderer renderer;
    Map printed; // the Name of each diagnostic's text: a repeat is dropped
    uint32_t error_count, warning_count;
    ExitStatus status;

    bool is_terminal, shows_progress;
    double next_progress; // the time before which the progress line is left as it is
} Reporter;

Reporter *reporter_new(Arena *arena, const Options *options);

void report_diagnostic(Reporter *reporter, const Diagnostic *diagnostic);

// Prints what has been collected since the last call, and removes it from the collection.
void report_collected(Reporter *reporter, Diagnostics *diagnostics);

// An error in the usage or the environment, and not in the program. Lines after the first are help.
void report_problem(Reporter *reporter, const char *format, ...) PRINTF_LIKE(2);

// On a terminal, keeps one line up to date once the run has taken a while.
void report_progress(Reporter *reporter, uint32_t done, uint32_t total, const char *current);
void report_progress_end(Reporter *reporter);

// rustc's last line, "aborting due to 2 previous errors", if there were any.
void report_totals(Reporter *reporter);

#endif
