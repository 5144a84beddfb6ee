// The solvers that the command line asks for, and their joint answer to a query.
#ifndef DRIVER_PANEL_H
#define DRIVER_PANEL_H

#include "driver/report.h"
#include "solvers/pool.h"

// No more is submitted while this many jobs wait, which bounds the memory of their text.
enum { PANEL_LONGEST_QUEUE = 256 };

typedef struct {
    const Options *options;
    Pool *pool;
    VECTOR(Profile *) profiles;
} Panel;

// Loads the profiles and starts their solvers. Returns NULL after reporting a bad profile.
Panel *panel_new(const Options *options, Reporter *reporter);
void panel_free(Panel *panel);

// Returns false, after reporting why, if a solver that a job needed could not be had.
bool panel_is_working(const Panel *panel, Reporter *reporter);

// A job for one profile, with the options' limits, that is not submitted yet.
Job *panel_job(const Panel *panel, Arena *arena, const Profile *profile, PrintedScript script);

// Submits the script to every solver.
Jobs panel_submit(Panel *panel, Arena *arena, PrintedScript script);

// The job whose verdict counts, or NULL if they are not all done. In a race it is one that proved
// the query, and with `--cross-check` one that did not, where there is such a job.
const Job *panel_decision(const Panel *panel, Jobs jobs);
const Job *panel_wait(Panel *panel, Jobs jobs);

#endif
