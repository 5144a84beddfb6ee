#include "driver/verify.h"

#include <stdio.h>

#include "frontend/expand/expand.h"
#include "frontend/frontend.h"
#include "modecheck/modecheck.h"

typedef struct {
    const Options *options;
    Reporter *reporter;
    Compilation compilation;

    // What the passes have made so far.
    SourceFile *root;
    Program *program;
    CallGraph *call_graph;
} Run;

static void read_root(Run *run) {
    const char *problem = NULL;
    run->root = source_read(run->compilation.sources, run->options->input, &problem);
    if (!run->root)
        report_problem(run->reporter, "cannot read `%s`: %s", run->options->input, problem);
}

static void parse_only(Run *run) {
    expand_parse_only(expander_new(&run->compilation), run->root);
}

static void load(Run *run) {
    run->program = frontend_load(&run->compilation, run->root);
}

static void check(Run *run) {
    run->call_graph = modecheck_program(run->program);
}

static void prove(Run *run) {
    report_problem(run->reporter, "verusc does not support proofs: pass `--stop-after=checks`");
}

// A pass runs if the last stage asked for is in its range, and no pass before it found an error.
static const struct {
    void (*run)(Run *run);
    Stage from, to;
} passes[] = {
    {read_root, STAGE_PARSE, STAGE_PROOFS}, {parse_only, STAGE_PARSE, STAGE_PARSE},
    {load, STAGE_TYPES, STAGE_PROOFS},      {check, STAGE_CHECKS, STAGE_PROOFS},
    {prove, STAGE_PROOFS, STAGE_PROOFS},
};

void verify_crate(const Options *options, Reporter *reporter) {
    Arena *arena = reporter->arena;
    Run run = {.options = options,
               .reporter = reporter,
               .compilation = {.arena = arena,
                               .sources = reporter->renderer.sources,
                               .diagnostics = MAKE(arena, Diagnostics, .arena = arena),
                               .settings = options->crate}};
    for (size_t i = 0; i < COUNT_OF(passes) && reporter->status == STATUS_VERIFIED; i++) {
        if (passes[i].from <= options->stop_after && options->stop_after <= passes[i].to)
            passes[i].run(&run);
        report_collected(reporter, run.compilation.diagnostics);
    }
    report_totals(reporter);
    printf("verification results:: 0 verified, %u errors\n", reporter->error_count);
}
