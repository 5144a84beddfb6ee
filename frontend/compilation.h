// What every pass over one crate shares: its memory, its sources, its diagnostics, and the settings
// that decide which language it is written in.
#ifndef FRONTEND_COMPILATION_H
#define FRONTEND_COMPILATION_H

#include "frontend/dialect.h"
#include "support/diagnostic.h"
#include "support/name.h"

typedef struct {
    Dialect dialect;
    Name crate_name;
    VECTOR(const char *) cfgs; // as given to `--cfg`: `name` or `name="value"`
    bool no_vstd;
    bool no_external_by_default;
    bool no_lifetime;
    bool no_cheating;
} CrateSettings;

typedef struct {
    Arena *arena; // lives as long as the run
    SourceMap *sources;
    Diagnostics *diagnostics;
    CrateSettings settings;
} Compilation;

#endif
