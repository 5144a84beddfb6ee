// `verusc profiles`
#include "driver/commands.h"

#include <stdio.h>

#include "solvers/pool.h"

// A launcher may put the solver in a queue, so that one is not asked for its version.
static const char *state_of(Arena *arena, Pool *pool, const Profile *profile) {
    const char *program = profile_command(arena, profile).items[0];
    const char *path = process_find_program(arena, program);
    if (!path)
        return arena_format(arena, "%s is not installed", program);
    if (profile->launcher.count > 0)
        return arena_format(arena, "%s through %s", profile->command.items[0], path);
    const char *version = pool_solver_version(pool, profile);
    return version ? arena_format(arena, "%s, version %s", path, version)
                   : arena_format(arena, "%s does not answer as a solver", path);
}

void command_profiles(const Options *options, Reporter *reporter) {
    Arena *arena = reporter->arena;
    Pool *pool = pool_new((PoolOptions){0});
    Words names = profile_names(arena);
    PUSH_ALL(arena, names, options->solvers);
    FOR_EACH (name, names) {
        const char *problem = NULL;
        const Profile *profile = profile_load(arena, name, &problem);
        if (profile)
            printf("%-12s %s (%s)\n", profile->name, state_of(arena, pool, profile),
                   profile->files.items[0]);
        else
            report_problem(reporter, "%s", problem);
    }
    pool_free(pool);
}
