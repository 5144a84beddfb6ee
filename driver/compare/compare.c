// `verusc compare CRATE_ROOT.rs|DIR`
#include "driver/commands.h"

#include <stdio.h>

#include "driver/compare/comparison.h"
#include "driver/crate.h"
#include "driver/dump.h"
#include "driver/panel.h"
#include "smtlib/perturb.h"
#include "support/files.h"
#include "vcgen/vcgen.h"

// A job, in an arena of its own, and where its result goes.
typedef struct {
    Job *job;
    uint32_t solver;
    Measurement *result;
    const char *function;
} Trial;

typedef struct {
    Reporter *reporter;
    Arena *arena;
    Panel *panel;
    Comparison comparison;
    Map by_name; // the functions
    VECTOR(Trial) trials;
    uint32_t collected_count;
} Comparer;

static void collect(Comparer *comparer) {
    while (comparer->collected_count < comparer->trials.count) {
        Trial trial = comparer->trials.items[comparer->collected_count];
        const Job *job = trial.job;
        report_progress(comparer->reporter, comparer->collected_count, comparer->trials.count,
                        trial.function);
        if (!job->is_done)
            return;
        *trial.result = (Measurement){job->verdict, job->seconds, job->resources};
        if (job->solver_version)
            comparer->comparison.solvers.items[trial.solver].version =
                name_of(job->solver_version)->text;
        arena_free(job->arena);
        comparer->collected_count++;
    }
}

static Job *job_for(Comparer *comparer, const Profile *profile, PrintedScript script,
                    uint32_t seed) {
    Arena *arena = arena_new();
    script.text =
        seed ? script_perturb(arena, script.text, seed) : arena_format(arena, "%s", script.text);
    Job *job = panel_job(comparer->panel, arena, profile, script);
    job->failure_limit = 1;
    if (seed)
        FOR_EACH (key, profile->seed_options)
            key_values_put(arena, &job->topic.options, key, arena_format(arena, "%u", seed));
    return job;
}

static ComparedFunction *function_named(Comparer *comparer, Name name) {
    ComparedFunction *function = map_get(&comparer->by_name, name);
    if (!function) {
        function = MAKE(comparer->arena, ComparedFunction, .name = name->text);
        map_put(comparer->arena, &comparer->by_name, name, function);
        PUSH(comparer->arena, comparer->comparison.functions, function);
    }
    return function;
}

static void add_query(Comparer *comparer, const char *function_name, const char *name,
                      PrintedScript script) {
    Comparison *comparison = &comparer->comparison;
    Pool *pool = comparer->panel->pool;
    ComparedFunction *function = function_named(comparer, name_of(function_name));
    ComparedQuery query = {name, NEW_ARRAY(comparer->arena, Measurement,
                                           comparison->solvers.count * comparison->seed_count)};
    PUSH(comparer->arena, function->queries, query);
    for (uint32_t seed = 0; seed < comparison->seed_count; seed++) {
        FOR_EACH (profile, comparer->panel->profiles) {
            Trial trial = {job_for(comparer, profile, script, seed), INDEX_OF(profile),
                           comparison_run(comparison, query, INDEX_OF(profile), seed),
                           function->name};
            PUSH(comparer->arena, comparer->trials, trial);
            pool_submit(pool, trial.job);
        }
        for (; pool_queue_length(pool) > PANEL_LONGEST_QUEUE; collect(comparer))
            pool_advance(pool, true);
    }
}

static void add_dump(Comparer *comparer, const char *folder) {
    DumpedQueries queries = dump_read(folder, comparer->reporter).queries;
    FOR_EACH (query, queries)
        if (query.is_required && comparer->reporter->status == STATUS_VERIFIED)
            add_query(comparer, query.function, query.file, query.script);
}

// Everything is encoded before the first query is asked, so that encoding delays no answer.
static void add_crate(Comparer *comparer, const Options *options) {
    Crate *crate = crate_load(options, comparer->reporter);
    if (!crate_is_ready(crate))
        return;
    Encoder *encoder =
        vcgen_new(crate->program, crate->call_graph, (VcgenOptions){.rlimit = options->rlimit});
    Queries queries = {0};
    FOR_EACH (item, crate->selected) {
        Queries own = vcgen_item(encoder, item);
        PUSH_ALL(comparer->arena, queries, own);
    }
    report_collected(comparer->reporter, crate->compilation.diagnostics);
    FOR_EACH (query, queries) {
        if (query->level != LEVEL_ERROR || comparer->reporter->status != STATUS_VERIFIED)
            continue;
        Arena *scratch = arena_new();
        Location place = source_locate(crate->compilation.sources, query->span.start);
        add_query(comparer, def_path(crate->program, query->function),
                  arena_format(comparer->arena, "%s at line %u", query->subject, place.line),
                  script_print(scratch, &query->script));
        arena_free(scratch);
    }
}

// A solver that gives the verdict under some seed, or NULL.
static const char *solver_saying(const Comparison *comparison, ComparedQuery query,
                                 Verdict verdict) {
    FOR_EACH (solver, comparison->solvers)
        for (uint32_t seed = 0; seed < comparison->seed_count; seed++)
            if (comparison_run(comparison, query, INDEX_OF(solver), seed)->verdict == verdict)
                return solver.name;
    return NULL;
}

static void report_errors(Comparer *comparer) {
    const Comparison *comparison = &comparer->comparison;
    Diagnostics errors = {.arena = comparer->arena};
    FOR_EACH (function, comparison->functions) {
        FOR_EACH (query, function->queries) {
            const char *prover = solver_saying(comparison, query, VERDICT_PROVED);
            const char *refuter = solver_saying(comparison, query, VERDICT_REFUTED);
            if (prover && refuter)
                diagnostic_error(&errors, KIND_VERIFICATION, (Span){0},
                                 "the solvers contradict each other on `%s` (%s): %s says `unsat` "
                                 "and %s says `sat`",
                                 function->name, query.name, prover, refuter);
        }
        if (comparison_best(comparison, function).verdict != VERDICT_PROVED)
            diagnostic_error(&errors, KIND_VERIFICATION, (Span){0}, "no solver proved `%s`",
                             function->name);
    }
    report_collected(comparer->reporter, &errors);
}

// To standard output if there is no path.
static void write_as(Comparer *comparer, void form(const Comparison *, Text *), const char *path) {
    Text text = {.arena = arena_new()};
    form(&comparer->comparison, &text);
    const char *problem = path ? files_write(path, text_string(&text)) : NULL;
    if (problem)
        report_problem(comparer->reporter, "cannot write `%s`: %s", path, problem);
    if (!path)
        fputs(text_string(&text), stdout);
    arena_free(text.arena);
}

static void publish(Comparer *comparer, const Options *options) {
    write_as(comparer, comparison_as_table, NULL);
    fflush(stdout);
    if (options->csv)
        write_as(comparer, comparison_as_csv, options->csv);
    if (options->json)
        write_as(comparer, comparison_as_json, options->json);
    if (options->html)
        write_as(comparer, comparison_as_html, options->html);
    report_errors(comparer);
}

void command_compare(const Options *options, Reporter *reporter) {
    Comparer comparer = {
        .reporter = reporter,
        .arena = reporter->arena,
        .panel = panel_new(options, reporter),
        .comparison = {.subject = options->input ? options->input : options->verify_library,
                       .seed_count = options->seeds + 1},
    };
    if (!comparer.panel)
        return;
    FOR_EACH (profile, comparer.panel->profiles)
        PUSH(comparer.arena, comparer.comparison.solvers, (ComparedSolver){profile->name, ""});
    if (options->input && files_is_folder(options->input))
        add_dump(&comparer, options->input);
    else
        add_crate(&comparer, options);
    for (; comparer.collected_count < comparer.trials.count; collect(&comparer))
        pool_advance(comparer.panel->pool, true);
    report_progress_end(reporter);
    if (panel_is_working(comparer.panel, reporter) && reporter->status == STATUS_VERIFIED)
        publish(&comparer, options);
    panel_free(comparer.panel);
}
