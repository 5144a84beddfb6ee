#include "driver/prove.h"

#include "driver/dump.h"
#include "driver/failure.h"
#include "driver/model.h"
#include "driver/quantifier_ranking.h"
#include "driver/selection.h"
#include "support/clock.h"

typedef struct {
    const Query *query;
    Jobs jobs;
    uint32_t dump_number;
} PendingQuery;

typedef VECTOR(PendingQuery) PendingQueries;

// An item that has been encoded and not yet reported.
typedef struct {
    Arena *arena;
    Def *item;
    Diagnostics diagnostics;
    PendingQueries queries;
} PendingItem;

typedef struct {
    Crate *crate;
    Panel *panel;
    Dump *dump;
    Encoder *encoder;
    ModelFinder models;
    VECTOR(PendingItem *) pending;
    uint32_t reported_count;
    bool has_gaps; // some item has an error that no query stands for
    ProofResults results;
} Prover;

// Encoding reports to the whole program, and an item's diagnostics wait for its turn.
static void take_diagnostics(Prover *prover, PendingItem *pending) {
    Diagnostics *collected = prover->crate->compilation.diagnostics;
    FOR_EACH (diagnostic, collected->reported) {
        PUSH(pending->arena, pending->diagnostics.reported, diagnostic);
        pending->diagnostics.error_count += diagnostic->level == LEVEL_ERROR;
    }
    collected->reported.count = 0;
}

static PendingQueries submit(Prover *prover, Arena *arena, Queries queries, Dump *dump) {
    PendingQueries submitted = {0};
    FOR_EACH (query, queries) {
        PendingQuery pending = {.query = query};
        if (dump)
            pending.dump_number = dump_add(dump, def_path(prover->crate->program, query->function),
                                           &query->script, query->level == LEVEL_ERROR);
        if (prover->panel)
            pending.jobs = panel_submit(prover->panel, arena, script_print(arena, &query->script));
        PUSH(arena, submitted, pending);
    }
    return submitted;
}

static void encode(Prover *prover, Def *item) {
    double start = clock_now();
    Arena *arena = arena_new();
    PendingItem *pending =
        MAKE(arena, PendingItem, .arena = arena, .item = item, .diagnostics = {.arena = arena});
    Queries queries = vcgen_item(prover->encoder, item);
    take_diagnostics(prover, pending);
    prover->has_gaps |= pending->diagnostics.error_count > 0;
    pending->queries = submit(prover, arena, queries, prover->dump);
    PUSH(prover->crate->reporter->arena, prover->pending, pending);
    prover->results.encoding_seconds += clock_now() - start;
}

// Asks queries whose failures only explain an earlier one.
static void explain_with(Prover *prover, PendingItem *pending, Queries queries) {
    take_diagnostics(prover, pending);
    PendingQueries submitted = submit(prover, pending->arena, queries, NULL);
    FOR_EACH (query, submitted) {
        const Job *job = panel_wait(prover->panel, query.jobs);
        FOR_EACH (failure, job->failures)
            failure_report(&pending->diagnostics, prover->panel, query.query, job, failure);
    }
}

static void report_failures(Prover *prover, PendingItem *pending, const Query *query,
                            const Job *job) {
    FOR_EACH (failure, job->failures) {
        failure_report(&pending->diagnostics, prover->panel, query, job, failure);
        if (query->level != LEVEL_ERROR || !verdict_is_negative(failure.verdict))
            continue;
        model_explain(&prover->models, LAST(pending->diagnostics.reported), query, failure.goal,
                      job);
        if (prover->crate->options->expand_errors)
            explain_with(prover, pending, vcgen_expand(prover->encoder, query, failure.goal));
    }
}

// Returns whether the queries that decide the verdict were all proved.
static bool collect_verdicts(Prover *prover, PendingItem *pending, ItemResult *result) {
    bool is_proved = true;
    FOR_EACH (query, pending->queries) {
        const Job *job = panel_wait(prover->panel, query.jobs);
        report_failures(prover, pending, query.query, job);
        if (quantifier_ranking_is_wanted(prover->crate->options, job))
            quantifier_ranking_report(&pending->diagnostics, prover->panel, query.query, job);
        if (prover->dump)
            dump_record_verdict(prover->dump, query.dump_number, job);
        is_proved &= job->verdict == VERDICT_PROVED || query.query->level != LEVEL_ERROR;
        result->query_count++;
        result->cached_count += job->is_cached;
        result->seconds += job->seconds;
        result->resources += job->resources;
    }
    return is_proved;
}

static void judge(Prover *prover, PendingItem *pending) {
    ItemResult result = {.item = pending->item};
    bool is_proved = collect_verdicts(prover, pending, &result);
    if (!panel_is_working(prover->panel, prover->crate->reporter))
        return;
    if (!is_proved && pending->diagnostics.error_count == 0)
        UNREACHABLE(); // the exit status follows the errors
    if (!is_proved && pending->item->kind == DEF_FUNCTION)
        explain_with(prover, pending, vcgen_recommends(prover->encoder, pending->item));
    result.is_verified = is_proved && pending->diagnostics.error_count == 0;
    if (result.is_verified && !vcgen_has_proof(prover->encoder, pending->item))
        return;
    prover->results.verified_count += result.is_verified;
    prover->results.failed_count += !result.is_verified;
    PUSH(prover->crate->reporter->arena, prover->results.items, result);
}

static bool is_answered(const Prover *prover, const PendingItem *pending) {
    FOR_EACH (query, pending->queries)
        if (prover->panel && !panel_decision(prover->panel, query.jobs))
            return false;
    return true;
}

static void report_answered_items(Prover *prover) {
    while (prover->reported_count < prover->pending.count &&
           is_answered(prover, prover->pending.items[prover->reported_count])) {
        PendingItem *pending = prover->pending.items[prover->reported_count++];
        if (prover->panel)
            judge(prover, pending);
        report_collected(prover->crate->reporter, &pending->diagnostics);
        arena_free(pending->arena);
    }
}

static void advance(Prover *prover, bool wait) {
    Reporter *reporter = prover->crate->reporter;
    if (prover->panel)
        pool_advance(prover->panel->pool, wait);
    report_answered_items(prover);
    Defs items = prover->crate->selected;
    if (prover->reported_count < items.count)
        report_progress(reporter, prover->reported_count, items.count,
                        def_path(prover->crate->program, items.items[prover->reported_count]));
}

static VcgenOptions encoding_options(const Options *options) {
    VcgenOptions encoding = {.show_triggers = SHOW_TRIGGERS_ALL, .rlimit = options->rlimit};
    if (options->triggers_mode == TRIGGERS_SILENT)
        encoding.show_triggers = SHOW_TRIGGERS_NONE;
    else if (options->triggers_mode == TRIGGERS_SELECTIVE && !options->triggers)
        encoding.show_triggers = SHOW_TRIGGERS_DOUBTFUL;
    return encoding;
}

ProofResults prove_crate(Crate *crate, Panel *panel) {
    const Options *options = crate->options;
    Reporter *reporter = crate->reporter;
    Prover prover = {
        .crate = crate,
        .panel = panel,
        .dump = options->dump_smt ? dump_start(options->dump_smt, reporter) : NULL,
        .encoder = vcgen_new(crate->program, crate->call_graph, encoding_options(options)),
    };
    prover.models = (ModelFinder){.panel = panel, .encoder = prover.encoder};
    FOR_EACH (item, crate->selected) {
        if (reporter->status == STATUS_USAGE)
            break;
        encode(&prover, item);
        advance(&prover, false);
        while (panel && pool_queue_length(panel->pool) > PANEL_LONGEST_QUEUE)
            advance(&prover, true);
    }
    if (panel)
        pool_take_largest_first(panel->pool);
    while (prover.reported_count < prover.pending.count)
        advance(&prover, true);
    report_progress_end(reporter);
    if (prover.dump)
        dump_finish(prover.dump, !prover.has_gaps && !selection_is_partial(options) &&
                                     prover.pending.count == crate->selected.count);
    return prover.results;
}
