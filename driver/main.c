// verusc: reads the command line and runs the command.
#include <stdio.h>

#include "driver/commands.h"
#include "driver/guard.h"

typedef struct {
    Options options;
    Reporter *reporter;
} Invocation;

static void run_command(void *context) {
    Invocation *invocation = context;
    switch (invocation->options.command) {
    case COMMAND_VERIFY:
        (invocation->options.watch ? command_watch : command_verify)(&invocation->options,
                                                                     invocation->reporter);
        break;
    case COMMAND_REPLAY:
        command_replay(&invocation->options, invocation->reporter);
        break;
    case COMMAND_PROFILES:
        command_profiles(&invocation->options, invocation->reporter);
        break;
    case COMMAND_COMPARE:
        command_compare(&invocation->options, invocation->reporter);
        break;
    case COMMAND_AUDIT:
        command_audit(&invocation->options, invocation->reporter);
        break;
    }
}

int main(int count, char **arguments) {
    Arena *arena = arena_new();
    Invocation invocation = {0};
    const char *problem = options_parse(arena, arguments + (count > 0), &invocation.options);
    invocation.reporter = reporter_new(arena, &invocation.options);
    if (problem)
        report_problem(invocation.reporter, "%s\n`verusc --help` lists the options", problem);
    else if (invocation.options.help)
        options_print_help();
    else if (invocation.options.version)
        puts("verusc " PACKAGE_VERSION);
    else
        guard_run(run_command, &invocation);
    if (fflush(stdout) != 0 || ferror(stdout))
        report_problem(invocation.reporter, "cannot write to standard output");
    ExitStatus status = invocation.reporter->status;
    arena_free(arena);
    return (int)status;
}
