// `verusc replay DIR`
#include "driver/commands.h"

#include "driver/dump.h"
#include "driver/failure.h"
#include "driver/summary.h"

static void report_unproved(Reporter *reporter, DumpedQuery query, const Job *job) {
    Diagnostics diagnostics = {.arena = reporter->arena};
    Diagnostic *diagnostic = diagnostic_report(
        &diagnostics, query.is_required ? LEVEL_ERROR : LEVEL_WARNING, KIND_VERIFICATION, (Span){0},
        "%s does not prove `%s`, a query of `%s`", job->profile->name, query.file, query.function);
    FOR_EACH (failure, job->failures)
        diagnostic_note(diagnostic, SCRIPT_MARKER_FORMAT ": %s", failure.goal,
                        verdict_name(failure.verdict));
    failure_explain(diagnostic, job, job->verdict);
    report_diagnostic(reporter, diagnostic);
}

// The counts are of queries.
static void replay(Panel *panel, Reporter *reporter, DumpContents dump) {
    DumpedQueries queries = dump.queries;
    VECTOR(Jobs) submitted = {0};
    FOR_EACH (query, queries)
        PUSH(reporter->arena, submitted, panel_submit(panel, reporter->arena, query.script));
    uint32_t proved = 0;
    FOR_EACH (query, queries) {
        report_progress(reporter, INDEX_OF(query), queries.count, query.file);
        const Job *job = panel_wait(panel, submitted.items[INDEX_OF(query)]);
        if (!panel_is_working(panel, reporter))
            return;
        proved += job->verdict == VERDICT_PROVED;
        if (job->verdict != VERDICT_PROVED)
            report_unproved(reporter, query, job);
    }
    report_progress_end(reporter);
    report_totals(reporter);
    summary_print_counts(proved, reporter->error_count,
                         dump.is_complete ? "" : " (the dump covers only a part of its crate)");
}

void command_replay(const Options *options, Reporter *reporter) {
    Panel *panel = panel_new(options, reporter);
    if (!panel)
        return;
    DumpContents dump = dump_read(options->input, reporter);
    if (reporter->status == STATUS_VERIFIED)
        replay(panel, reporter, dump);
    else if (reporter->status == STATUS_FAILED)
        summary_print_counts(0, reporter->error_count, "");
    panel_free(panel);
}
