// `--profile`: which quantifiers of a query a solver instantiated most.
#ifndef DRIVER_QUANTIFIER_RANKING_H
#define DRIVER_QUANTIFIER_RANKING_H

#include "driver/panel.h"
#include "vcgen/vcgen.h"

bool quantifier_ranking_is_wanted(const Options *options, const Job *job);

// Runs the job's query once more, counting, and reports the ranking as notes.
void quantifier_ranking_report(Diagnostics *diagnostics, Panel *panel, const Query *query,
                               const Job *job);

#endif
