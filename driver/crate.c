#include "driver/crate.h"

#include <unistd.h>

#include "driver/selection.h"
#include "frontend/expand/expand.h"
#include "frontend/frontend.h"
#include "support/clock.h"
#include "support/files.h"

static void read_root(Crate *crate) {
    const char *path = crate->options->input;
    const char *problem = NULL;
    if (path)
        crate->root = source_read(crate->compilation.sources, path, &problem);
    if (problem && (access(path, R_OK) != 0 || files_is_folder(path)))
        report_problem(crate->reporter, "cannot read `%s`: %s", path, problem);
    else if (problem)
        diagnostic_error(crate->compilation.diagnostics, KIND_SYNTAX, (Span){0},
                         "cannot read `%s`: %s", path, problem);
}

static void parse_only(Crate *crate) {
    expand_parse_only(expander_new(&crate->compilation), crate->root);
}

static void load(Crate *crate) {
    const char *library_module = crate->options->verify_library;
    crate->program = library_module ? frontend_load_library(&crate->compilation, library_module)
                                    : frontend_load(&crate->compilation, crate->root);
}

static void check(Crate *crate) {
    crate->call_graph = modecheck_program(crate->program);
}

static void select_items(Crate *crate) {
    const char *problem = selection_apply(crate->options, crate->program, &crate->selected);
    if (problem)
        report_problem(crate->reporter, "%s", problem);
}

// A pass runs if the last stage that was asked for is in its range.
static const struct {
    const char *name;
    void (*run)(Crate *crate);
    Stage from, to;
} passes[] = {
    {"read", read_root, STAGE_PARSE, STAGE_PROOFS},
    {"parse", parse_only, STAGE_PARSE, STAGE_PARSE},
    {"front-end", load, STAGE_TYPES, STAGE_PROOFS},
    {"checks", check, STAGE_CHECKS, STAGE_PROOFS},
    {"select", select_items, STAGE_PROOFS, STAGE_PROOFS},
};

Crate *crate_load(const Options *options, Reporter *reporter) {
    Arena *arena = reporter->arena;
    Crate *crate = MAKE(arena, Crate, .options = options, .reporter = reporter,
                        .compilation = {.arena = arena,
                                        .sources = reporter->renderer.sources,
                                        .diagnostics = MAKE(arena, Diagnostics, .arena = arena),
                                        .settings = options->crate});
    for (size_t i = 0; i < COUNT_OF(passes) && reporter->status == STATUS_VERIFIED; i++) {
        if (options->stop_after < passes[i].from || options->stop_after > passes[i].to)
            continue;
        double start = clock_now();
        passes[i].run(crate);
        PUSH(arena, crate->times, (PassTime){passes[i].name, clock_now() - start});
        report_collected(reporter, crate->compilation.diagnostics);
    }
    return crate;
}

bool crate_is_ready(const Crate *crate) {
    return crate->options->stop_after == STAGE_PROOFS && crate->reporter->status == STATUS_VERIFIED;
}
