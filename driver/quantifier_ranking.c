#include "driver/quantifier_ranking.h"

#include <inttypes.h>

#include "solvers/instantiations.h"

enum { MOST_RANKED = 5 };

// A query that ran out of its budget shows what is wrong with it in a part of that budget.
#define COUNTING_SHARE 0.2

static bool is_exhausted(const Job *job) {
    FOR_EACH (failure, job->failures)
        if (failure.verdict == VERDICT_OUT_OF_BUDGET || failure.verdict == VERDICT_TIMED_OUT)
            return true;
    return false;
}

bool quantifier_ranking_is_wanted(const Options *options, const Job *job) {
    return job->topic.script.quantifiers.count > 0 &&
           (options->profile_all || (options->profile && is_exhausted(job)));
}

static void report_counts(Diagnostics *diagnostics, const Query *query, const Job *job) {
    InstantiationCounts counts = instantiations_of(job);
    uint64_t total = 0;
    FOR_EACH (counted, counts)
        total += counted.count;
    diagnostic_report(diagnostics, LEVEL_NOTE, KIND_VERIFICATION, query->span,
                      "%s made %" PRIu64 " instantiations of quantifiers in this %s",
                      job->profile->name, total, query->subject);
    FOR_EACH (counted, counts) {
        if (INDEX_OF(counted) == MOST_RANKED)
            break;
        diagnostic_report(diagnostics, LEVEL_NOTE, KIND_VERIFICATION,
                          counted.quantifier->binder->span,
                          "quantifier %u of %u, `%s`: %" PRIu64 " instantiations (%" PRIu64 "%%)",
                          INDEX_OF(counted) + 1, counts.count, counted.quantifier->qid,
                          counted.count, 100 * counted.count / total);
    }
}

void quantifier_ranking_report(Diagnostics *diagnostics, Panel *panel, const Query *query,
                               const Job *job) {
    Job *counting = panel_job(panel, job->arena, job->profile, job->topic.script);
    if (is_exhausted(job))
        counting->topic.rlimit *= COUNTING_SHARE;
    if (instantiations_request(counting)) {
        pool_submit(panel->pool, counting);
        pool_wait_for(panel->pool, counting);
    }
    if (counting->transcript)
        report_counts(diagnostics, query, counting);
    else
        diagnostic_report(diagnostics, LEVEL_NOTE, KIND_VERIFICATION, query->span,
                          "%s gave no counts of instantiations in this %s", job->profile->name,
                          query->subject);
}
