// What to tell the user of a query that was not proved.
#ifndef DRIVER_FAILURE_H
#define DRIVER_FAILURE_H

#include "driver/panel.h"
#include "vcgen/vcgen.h"

// Reports one of the job's failures, unless the solver only came to no conclusion about a query
// that does not decide the verdict.
void failure_report(Diagnostics *diagnostics, const Panel *panel, const Query *query,
                    const Job *job, Failure failure);

// Says why the job came to no conclusion and what to try, in the remarks of a diagnostic.
void failure_explain(Diagnostic *diagnostic, const Job *job, Verdict verdict);

#endif
