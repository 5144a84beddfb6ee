// `verusc --watch`: verifies again whenever a file of the crate is saved.
#include "driver/commands.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { POLL_MICROSECONDS = 150 * 1000 };

// Contents are compared, and not times, so that a save during a run is not missed.
static bool has_changed(Arena *arena, SourceRead earlier) {
    const char *problem = NULL;
    const SourceFile *now = source_read(&(SourceMap){.arena = arena}, earlier.path, &problem);
    if (!now || !earlier.file)
        return now != earlier.file;
    return now->length != earlier.file->length ||
           memcmp(now->text, earlier.file->text, now->length) != 0;
}

static void wait_for_change(const SourceMap *sources) {
    for (bool changed = false; !changed;) {
        usleep(POLL_MICROSECONDS);
        Arena *arena = arena_new();
        FOR_EACH (read, sources->reads)
            changed |= has_changed(arena, read);
        arena_free(arena);
    }
}

// It ends where waiting is of no use: no file is to be watched, or nobody reads the results.
void command_watch(const Options *options, Reporter *reporter) {
    for (bool goes_on = true; goes_on;) {
        Reporter *round = reporter_new(arena_new(), options);
        command_verify(options, round);
        goes_on = fflush(stdout) == 0 && round->renderer.sources->reads.count > 0;
        if (goes_on) {
            report_diagnostic(round, &(Diagnostic){.level = LEVEL_NOTE,
                                                   .kind = KIND_VERIFICATION,
                                                   .message = "waiting for a change to the crate"});
            wait_for_change(round->renderer.sources);
        }
        reporter->status = round->status;
        arena_free(round->arena);
    }
}
