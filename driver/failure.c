#include "driver/failure.h"

// NULL where the solver did come to an answer.
static const char *headline_of(Verdict verdict) {
    switch (verdict) {
    case VERDICT_OUT_OF_BUDGET:
        return "Resource limit (rlimit) exceeded";
    case VERDICT_TIMED_OUT:
        return "the solver ran out of time";
    case VERDICT_SOLVER_DIED:
        return "the solver ended without an answer";
    case VERDICT_SOLVER_ERROR:
        return "the solver refused the query";
    case VERDICT_PROVED:
    case VERDICT_NOT_PROVED:
    case VERDICT_REFUTED:
    case VERDICT_UNCHECKED:
        break;
    }
    return NULL;
}

void failure_explain(Diagnostic *diagnostic, const Job *job, Verdict verdict) {
    if (verdict == VERDICT_OUT_OF_BUDGET) {
        diagnostic_note(diagnostic, "%s used up its budget of %g without finding the goal false",
                        job->profile->name, job->topic.rlimit);
        diagnostic_help(diagnostic, "`--profile` shows which quantifiers took the work");
        diagnostic_help(diagnostic,
                        "split the proof with `assert(..) by { .. }` or a lemma, or raise the "
                        "budget with `#[verifier::rlimit(%g)]` or `--rlimit`",
                        job->topic.rlimit * 3);
    } else if (verdict == VERDICT_TIMED_OUT) {
        diagnostic_help(diagnostic, "`--timeout` sets the seconds that %s gets for a query",
                        job->profile->name);
    } else if (headline_of(verdict) && job->detail) {
        diagnostic_note(diagnostic, "%s: %s", job->profile->name, job->detail);
    }
}

static void report_inconclusive(Diagnostics *diagnostics, const Query *query, const Job *job,
                                Failure failure) {
    bool is_refused = failure.verdict == VERDICT_SOLVER_ERROR;
    const Obligation *obligation = failure.goal < query->obligations.count && !is_refused
                                       ? &query->obligations.items[failure.goal]
                                       : NULL;
    Diagnostic *error =
        diagnostic_error(diagnostics, is_refused ? KIND_INTERNAL : KIND_VERIFICATION,
                         obligation ? obligation->primary.span : query->span, "%s: %s",
                         query->subject, headline_of(failure.verdict));
    if (obligation) {
        diagnostic_label(error, obligation->primary.span, "could not rule out: %s",
                         obligation->message);
        if (obligation->secondary.span.start)
            PUSH(error->arena, error->secondary, (Label){obligation->secondary.span, NULL});
        PUSH(error->arena, error->secondary, (Label){query->span, NULL});
    }
    failure_explain(error, job, failure.verdict);
}

void failure_report(Diagnostics *diagnostics, const Panel *panel, const Query *query,
                    const Job *job, Failure failure) {
    if (verdict_is_negative(failure.verdict)) {
        Diagnostic *diagnostic = vcgen_report(diagnostics, query, failure.goal);
        if (panel->options->cross_check)
            diagnostic_note(diagnostic,
                            "%s did not prove it, and `--cross-check` needs every solver to",
                            job->profile->name);
    } else if (query->level == LEVEL_ERROR || failure.verdict == VERDICT_SOLVER_ERROR) {
        report_inconclusive(diagnostics, query, job, failure);
    }
}
