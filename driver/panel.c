#include "driver/panel.h"

#include <string.h>

#include "support/files.h"

static bool is_installed(Arena *arena, const Profile *profile) {
    return process_find_program(arena, profile_command(arena, profile).items[0]);
}

static bool apply_smt_options(const Options *options, Reporter *reporter, Profile *profile) {
    FOR_EACH (option, options->smt_options) {
        size_t length = strcspn(option, "=");
        const char *key = arena_string(reporter->arena, option, length);
        if (!option[length] ||
            !key_values_put(reporter->arena, &profile->overrides, key, option + length + 1)) {
            report_problem(reporter, "`--smt-option` takes KEY=VALUE, each one token, not `%s`",
                           option);
            return false;
        }
    }
    return true;
}

static Profile *load_profile(const Options *options, Reporter *reporter, const char *name) {
    const char *problem = NULL;
    Profile *profile = profile_load(reporter->arena, name, &problem);
    if (!profile)
        report_problem(reporter, "%s", problem);
    return profile && apply_smt_options(options, reporter, profile) ? profile : NULL;
}

// z3, unless only cvc5 is installed. A path for z3 that leads nowhere is not passed over.
static Profile *default_profile(const Options *options, Reporter *reporter) {
    Profile *z3 = load_profile(options, reporter, "z3");
    if (!z3 || is_installed(reporter->arena, z3) ||
        strchr(profile_command(reporter->arena, z3).items[0], '/'))
        return z3;
    Profile *cvc5 = load_profile(options, reporter, "cvc5");
    return !cvc5 || is_installed(reporter->arena, cvc5) ? cvc5 : z3;
}

// A comparison takes every solver that is installed here, unless it is told which.
static void choose_profiles(Panel *panel, Reporter *reporter) {
    const Options *options = panel->options;
    Arena *arena = reporter->arena;
    FOR_EACH (name, options->solvers)
        PUSH(arena, panel->profiles, load_profile(options, reporter, name));
    bool takes_all = options->command == COMMAND_COMPARE || options->cross_check;
    Words names = takes_all && options->solvers.count == 0 ? profile_names(arena) : (Words){0};
    FOR_EACH (name, names) {
        Profile *profile = load_profile(options, reporter, name);
        if (!profile || (profile->launcher.count == 0 && is_installed(arena, profile)))
            PUSH(arena, panel->profiles, profile);
    }
    if (panel->profiles.count == 0)
        PUSH(arena, panel->profiles, default_profile(options, reporter));
}

// Checking again and measuring are pointless unless the solver really runs.
static const char *cache_folder(const Options *options, Arena *arena) {
    if (options->no_cache || options->command != COMMAND_VERIFY)
        return NULL;
    return options->cache_dir ? options->cache_dir
                              : files_user_folder(arena, "XDG_CACHE_HOME", ".cache", "verusc");
}

Panel *panel_new(const Options *options, Reporter *reporter) {
    Panel *panel = MAKE(reporter->arena, Panel, .options = options);
    choose_profiles(panel, reporter);
    if (CONTAINS(panel->profiles, NULL))
        return NULL;
    panel->pool = pool_new((PoolOptions){.threads = options->threads,
                                         .timeout = options->timeout,
                                         .cache_folder = cache_folder(options, reporter->arena)});
    FOR_EACH (profile, panel->profiles)
        pool_warm_up(panel->pool, profile);
    return panel;
}

void panel_free(Panel *panel) {
    if (panel)
        pool_free(panel->pool);
}

bool panel_is_working(const Panel *panel, Reporter *reporter) {
    const char *problem = pool_problem(panel->pool);
    if (problem)
        report_problem(reporter, "%s", problem);
    return !problem;
}

Job *panel_job(const Panel *panel, Arena *arena, const Profile *profile, PrintedScript script) {
    const Options *options = panel->options;
    bool counts_resources = options->command == COMMAND_COMPARE || options->time_expanded ||
                            (options->time && options->output_json);
    return MAKE(arena, Job, .arena = arena, .profile = profile,
                .failure_limit = options->multiple_errors, .timeout = options->timeout,
                .topic = {.script = script,
                          .rlimit = script.rlimit > 0 ? script.rlimit : options->rlimit,
                          .counts_resources = counts_resources});
}

Jobs panel_submit(Panel *panel, Arena *arena, PrintedScript script) {
    Jobs jobs = {0};
    FOR_EACH (profile, panel->profiles)
        PUSH(arena, jobs, panel_job(panel, arena, profile, script));
    if (panel->options->cross_check)
        FOR_EACH (job, jobs)
            pool_submit(panel->pool, job);
    else
        pool_race(panel->pool, jobs);
    return jobs;
}

const Job *panel_decision(const Panel *panel, Jobs jobs) {
    FOR_EACH (job, jobs)
        if (!job->is_done)
            return NULL;
    FOR_EACH (job, jobs)
        if ((job->verdict == VERDICT_PROVED) != panel->options->cross_check)
            return job;
    return jobs.items[0];
}

const Job *panel_wait(Panel *panel, Jobs jobs) {
    FOR_EACH (job, jobs)
        pool_wait_for(panel->pool, job);
    return panel_decision(panel, jobs);
}
