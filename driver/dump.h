// A folder of queries as SMT-LIB files, with a manifest that says what each is and what came of it.
// docs/dumps.md describes the format.
#ifndef DRIVER_DUMP_H
#define DRIVER_DUMP_H

#include "driver/report.h"
#include "solvers/pool.h"

typedef struct Dump Dump;

typedef struct {
    const char *file;
    const char *function;
    bool is_required; // its failure is an error, and not only a warning
    PrintedScript script;
} DumpedQuery;

typedef VECTOR(DumpedQuery) DumpedQueries;

typedef struct {
    DumpedQueries queries;
    bool is_complete; // proofs of them all would verify the whole crate
} DumpContents;

// Makes the folder, and clears it of an earlier dump. Problems go to the reporter.
Dump *dump_start(const char *folder, Reporter *reporter);

// Writes the query's file, and returns its number.
uint32_t dump_add(Dump *dump, const char *function, const Script *script, bool is_required);

void dump_record_verdict(Dump *dump, uint32_t number, const Job *job);

// Writes the manifest, unless a file could not be written, and frees the dump.
void dump_finish(Dump *dump, bool is_complete);

// Reads a dump, and reports each file that is missing, added or changed.
DumpContents dump_read(const char *folder, Reporter *reporter);

#endif
