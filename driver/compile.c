#include "driver/compile.h"

#include <errno.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "frontend/erase/erase.h"
#include "solvers/process.h"
#include "support/files.h"

enum { POLL_MILLISECONDS = 50, MOST_OPEN_FOLDERS = 8 };

const char *compile_erase(Crate *crate) {
    const char *erased = erase_program(crate->program);
    report_collected(crate->reporter, crate->compilation.diagnostics);
    return erased;
}

const char *compile_find_rustc(Reporter *reporter) {
    const char *name = getenv("RUSTC");
    name = name && *name ? name : "rustc";
    const char *rustc = process_find_program(reporter->arena, name);
    if (!rustc)
        report_problem(reporter,
                       "`--compile` needs rustc, and `%s` was not found\n"
                       "install Rust (on Debian: apt install rustc), or set RUSTC to the compiler",
                       name);
    return rustc;
}

// rustc writes into a folder of drafts beside its output, which then appears whole or not at all.
typedef struct {
    Crate *crate;
    Arena *arena;
    const char *folder; // of the output, ending in a slash
    const char *file;   // NULL leaves the name to rustc
    const char *drafts;
} Build;

static Words rustc_command(const Build *build, const char *rustc) {
    const Options *options = build->crate->options;
    Arena *arena = build->arena;
    Words command = CLONE(arena, LIST(Words, rustc, "-", "-O", "--edition=2021", "--crate-type",
                                      options_choice(arena, "--crate-type", options->crate_type),
                                      "--crate-name", options->crate.crate_name->text));
    FOR_EACH (cfg, options->cfgs)
        PUSH_ALL(arena, command, LIST(Words, "--cfg", cfg));
    PUSH(arena, command, build->file ? "-o" : "--out-dir");
    PUSH(arena, command,
         arena_format(arena, "%s/%s", build->drafts, build->file ? build->file : ""));
    if (options->error_format == RENDER_JSON)
        PUSH(arena, command, "--error-format=json");
    else if (build->crate->reporter->renderer.color)
        PUSH(arena, command, "--color=always");
    return command;
}

// Passes on what rustc says. Returns whether it made its output.
static bool run_rustc(const Build *build, const char *rustc, const char *program) {
    const char *problem = NULL;
    Process *process =
        process_start(rustc_command(build, rustc), (KeyValues){0}, SIGKILL, &problem);
    if (!process) {
        report_problem(build->crate->reporter, "cannot run `%s`: %s", rustc, problem);
        return false;
    }
    text_append(&process->unsent, program);
    while (!process_is_signal_waiting() && process_transfer(process)) {
        struct pollfd watched[PROCESS_PIPE_COUNT];
        process_end_input(process);
        process_watch(process, watched);
        poll(watched, PROCESS_PIPE_COUNT, POLL_MILLISECONDS);
    }
    fputs(text_string(&process->errors), stderr);
    int status = process_stop(process);
    if (status != 0 && !process_is_signal_waiting()) {
        Diagnostics *diagnostics = build->crate->compilation.diagnostics;
        Diagnostic *error =
            diagnostic_error(diagnostics, KIND_TYPE, (Span){0}, "rustc did not compile the crate");
        diagnostic_note(error, "the lines that it names are those that `--emit rust` prints");
        report_collected(build->crate->reporter, diagnostics);
    }
    return status == 0;
}

// NULL, or why the output must not take the place of what is at `path`.
static const char *reason_to_keep(const Build *build, const char *path) {
    struct stat output;
    if (stat(path, &output) != 0)
        return NULL;
    FOR_EACH (read, build->crate->compilation.sources->reads) {
        struct stat source;
        if (stat(read.path, &source) == 0 && source.st_dev == output.st_dev &&
            source.st_ino == output.st_ino)
            return "it is a source of the crate";
    }
    return S_ISREG(output.st_mode) ? NULL : "it is not a plain file";
}

static void publish_drafts(const Build *build) {
    FileNames names = files_list(build->arena, build->drafts);
    FOR_EACH (name, names) {
        const char *path = arena_format(build->arena, "%s%s", build->folder, name);
        const char *problem = reason_to_keep(build, path);
        if (!problem && rename(arena_format(build->arena, "%s/%s", build->drafts, name), path) != 0)
            problem = strerror(errno);
        if (problem)
            report_problem(build->crate->reporter, "cannot write `%s`: %s", path, problem);
    }
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    return remove(path);
}

void compile_crate(Crate *crate, const char *rustc) {
    const char *erased = compile_erase(crate);
    if (!erased)
        return;
    Arena *arena = crate->reporter->arena;
    const char *output = crate->options->output;
    const char *slash = output ? strrchr(output, '/') : NULL;
    Build build = {
        .crate = crate,
        .arena = arena,
        .folder = slash ? arena_string(arena, output, (size_t)(slash + 1 - output)) : "./",
        .file = slash ? slash + 1 : output,
    };
    process_hold_signals();
    build.drafts = mkdtemp(arena_format(arena, "%s.verusc-XXXXXX", build.folder));
    if (build.drafts) {
        if (run_rustc(&build, rustc, erased))
            publish_drafts(&build);
        nftw(build.drafts, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    } else {
        report_problem(crate->reporter, "cannot write in `%s`: %s", build.folder, strerror(errno));
    }
    process_release_signals();
}
