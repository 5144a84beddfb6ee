// Everything that verusc knows about a solver, read from YAML. docs/solvers.md describes the keys.
#ifndef SOLVERS_PROFILE_H
#define SOLVERS_PROFILE_H

#include "smtlib/script.h"

typedef VECTOR(const char *) Words;

typedef struct {
    const char *key, *value;
} KeyValue;

typedef VECTOR(KeyValue) KeyValues;

// One way of asking the solver.
typedef struct {
    KeyValues options; // over the profile's
    const char *check;
    double budget;     // as a share of the query's
    bool keeps_script; // between questions about some of the goals, which get a scope of their own

    // Only a trial has these.
    bool is_warm; // it takes the solver as earlier queries have left it
    bool is_for_hard_queries;
    uint32_t goals_at_once; // 0 for all
    bool weakens_structs;
    double from_bytes, below_bytes; // the sizes of the queries that get it
} Attempt;

typedef VECTOR(Attempt) Attempts;

typedef struct {
    Attempts trials; // before the main attempt; only their proofs count
    Attempt main;
    double split_budget; // for each goal alone, once the main attempt has run out of budget
    double whole_budget; // for all goals, before one that the trials have left is blamed; may be 0
    Attempts retries;    // of one goal that the main attempt did not prove
} Strategy;

// Options for the versions from `from` up to but not including `before`. Either may be NULL.
typedef struct {
    const char *from, *before;
    KeyValues options;
} VersionRange;

#define PROFILE_NAME_HOLE "{name}"
#define PROFILE_COUNT_HOLE "{count}"

typedef struct {
    const char *name;
    Words files;      // where it was read from: its own file, then those that it extends
    const char *text; // of all those files

    Words launcher, command;
    const char *path_variable; // may be NULL, as may every other string below
    const char *install;
    KeyValues environment;
    bool restarts; // in place of each `(reset)`

    const char *logic;
    KeyValues options;
    VECTOR(VersionRange) versions;
    KeyValues overrides; // from the command line, over all other options
    Words seed_options;

    const char *set_limit, *clear_limit; // `{}` in the first stands for the amount
    double unit;                         // the amount that one unit of `--rlimit` gives
    double seconds_per_unit;
    const char *ask_count, *count_key;
    Words out_of_budget; // reasons for `unknown`; any other means that the solver gave up
    Words out_of_budget_errors;
    bool models_name_goals;

    KeyValues model_options; // while it looks for a counterexample
    KeyValues instantiation_options;
    const char *instantiation_line; // with the holes below

    Strategy strategies[SCRIPT_PROVER_COUNT];
} Profile;

// `name` is the path of a file if it ends in ".yaml" or ".yml" or holds a slash, and otherwise that
// of a user's profile or a built-in one. Returns NULL with the cause in `*problem`.
Profile *profile_load(Arena *arena, const char *name, const char **problem);

// Those that `profile_load` finds by name: the built-in ones, then the user's.
Words profile_names(Arena *arena);

// The launcher and the command, with the program that the environment names if it names one.
Words profile_command(Arena *arena, const Profile *profile);

// The options of an attempt. `version` may be NULL, and then none that depend on it are included.
KeyValues profile_options(Arena *arena, const Profile *profile, const char *version,
                          const Attempt *attempt);

// Adds or replaces an option of the solver. Returns false if the key or the value is not one token.
bool key_values_put(Arena *arena, KeyValues *pairs, const char *key, const char *value);

// NULL where the key is absent.
const char *key_values_get(KeyValues pairs, const char *key);

#endif
