#include "driver/smoke.h"

#include "vcgen/vcgen.h"

typedef struct {
    const Query *query;
    Jobs jobs;
} SmokeTest;

typedef VECTOR(SmokeTest) SmokeTests;

static SmokeTests submit(Panel *panel, Arena *arena, Queries queries) {
    SmokeTests tests = {0};
    FOR_EACH (query, queries) {
        Jobs jobs = panel_submit(panel, arena, script_print(arena, &query->script));
        PUSH(arena, tests, (SmokeTest){query, jobs});
    }
    return tests;
}

// What comes after a contradiction is contradictory too, so only the first is worth a warning.
static const Query *first_contradiction(Panel *panel, SmokeTests tests) {
    const Query *first = NULL;
    FOR_EACH (test, tests)
        if (panel_wait(panel, test.jobs)->verdict == VERDICT_PROVED && !first)
            first = test.query;
    return first;
}

void smoke_test_crate(Crate *crate, Panel *panel, const ProofResults *results) {
    Reporter *reporter = crate->reporter;
    Map failed = {0};
    FOR_EACH (result, results->items)
        if (!result.is_verified)
            map_add(reporter->arena, &failed, result.item);

    VcgenOptions options = {.show_triggers = SHOW_TRIGGERS_NONE, .rlimit = crate->options->rlimit};
    Encoder *encoder = vcgen_new(crate->program, crate->call_graph, options);
    FOR_EACH (item, crate->selected) {
        bool is_generated = item->kind == DEF_FUNCTION && item->function.is_generated;
        if (is_generated || map_get(&failed, item) || pool_problem(panel->pool))
            continue;
        Arena *arena = arena_new();
        const Query *query =
            first_contradiction(panel, submit(panel, arena, vcgen_smoke(encoder, item)));
        if (query)
            vcgen_report(crate->compilation.diagnostics, query, 0);
        report_collected(reporter, crate->compilation.diagnostics);
        arena_free(arena);
    }
    if (pool_problem(panel->pool))
        report_problem(reporter, "%s", pool_problem(panel->pool));
}
