#include "driver/compile.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontend/erase/erase.h"
#include "solvers/process.h"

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

static Words rustc_command(const Crate *crate, const char *rustc) {
    const Options *options = crate->options;
    Arena *arena = crate->reporter->arena;
    Words command = CLONE(arena, LIST(Words, rustc, "-", "-O", "--edition=2021", "--crate-type",
                                      options_choice(arena, "--crate-type", options->crate_type),
                                      "--crate-name", options->crate.crate_name->text));
    FOR_EACH (cfg, options->cfgs)
        PUSH_ALL(arena, command, LIST(Words, "--cfg", cfg));
    if (options->output)
        PUSH_ALL(arena, command, LIST(Words, "-o", options->output));
    if (options->error_format == RENDER_JSON)
        PUSH(arena, command, "--error-format=json");
    PUSH(arena, command, NULL);
    return command;
}

// Runs the command with `input` as its standard input. Returns 0, or an `errno`.
static int run(Words command, const char *input, int *status) {
    FILE *file = tmpfile();
    if (!file)
        return errno;
    int problem = fputs(input, file) < 0 || fseek(file, 0, SEEK_SET) != 0 ? errno : 0;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(file), STDIN_FILENO);
    pid_t child = -1;
    if (!problem)
        problem =
            posix_spawn(&child, command.items[0], &actions, NULL, (char **)command.items, environ);
    while (!problem && waitpid(child, status, 0) < 0)
        problem = errno == EINTR ? 0 : errno;
    posix_spawn_file_actions_destroy(&actions);
    fclose(file);
    return problem;
}

void compile_crate(Crate *crate, const char *rustc) {
    const char *erased = compile_erase(crate);
    if (!erased)
        return;
    int status = 0;
    int problem = run(rustc_command(crate, rustc), erased, &status);
    if (problem) {
        report_problem(crate->reporter, "cannot run `%s`: %s", rustc, strerror(problem));
    } else if (!WIFEXITED(status) || WEXITSTATUS(status) != 0) {
        Diagnostic *error = diagnostic_error(crate->compilation.diagnostics, KIND_TYPE, (Span){0},
                                             "rustc did not compile the crate");
        diagnostic_note(error, "the lines that it names are those that `--emit rust` prints");
        report_collected(crate->reporter, crate->compilation.diagnostics);
    }
}
