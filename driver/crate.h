// The passes that lead from a crate's files to a legal program, in order.
#ifndef DRIVER_CRATE_H
#define DRIVER_CRATE_H

#include "driver/report.h"
#include "modecheck/modecheck.h"

typedef struct {
    const char *name;
    double seconds;
} PassTime;

typedef struct {
    const Options *options;
    Reporter *reporter;
    Compilation compilation;
    VECTOR(PassTime) times;

    // What the passes make, each NULL until its pass has run.
    SourceFile *root;
    Program *program;
    CallGraph *call_graph;

    Defs selected; // the items whose proofs the options ask for
} Crate;

// Runs the passes up to `options->stop_after`, and stops after one that reports an error.
Crate *crate_load(const Options *options, Reporter *reporter);

// Whether every pass ran and none reported an error.
bool crate_is_ready(const Crate *crate);

#endif
