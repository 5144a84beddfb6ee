// The command line.
#ifndef DRIVER_OPTIONS_H
#define DRIVER_OPTIONS_H

#include "driver/render.h"
#include "frontend/compilation.h"

typedef enum {
    COMMAND_VERIFY,
    COMMAND_COMPARE,
    COMMAND_REPLAY,
    COMMAND_AUDIT,
    COMMAND_PROFILES,
} Command;

// An option that is a choice among words has an enum whose constants are in the order of the words.
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;
typedef enum { STAGE_PARSE, STAGE_TYPES, STAGE_CHECKS, STAGE_PROOFS } Stage;
typedef enum {
    TRIGGERS_SILENT,
    TRIGGERS_SELECTIVE,
    TRIGGERS_ALL_MODULES,
    TRIGGERS_VERBOSE,
    TRIGGERS_VERBOSE_ALL_MODULES,
} TriggersMode;

typedef enum { EMIT_IR, EMIT_RUST, EMIT_NOTHING } Emission;

typedef VECTOR(const char *) Arguments;

typedef struct {
    Command command;
    const char *input;
    bool help, version;

    bool verify_root, no_verify;
    Arguments verify_modules, verify_only_modules;
    const char *verify_function;
    const char *verify_library; // in place of `input`
    Stage stop_after;
    Emission emit;
    bool compile;
    const char *output;

    Arguments solvers, smt_options;
    double rlimit;
    double timeout;   // 0 if not given
    uint32_t threads; // 0 if not given
    uint32_t multiple_errors;
    const char *dump_smt;
    bool smoke, cross_check, no_cache;
    const char *cache_dir;
    bool watch;

    uint32_t seeds;
    const char *csv, *json, *html;

    bool expand_errors, triggers, profile, profile_all;
    bool time, time_expanded, output_json;
    TriggersMode triggers_mode;
    RenderFormat error_format;
    ColorChoice color;

    CrateSettings crate;
    const char *crate_name, *dialect;
    Arguments cfgs;
    unsigned crate_type, edition, extension;
} Options;

// `arguments` ends with NULL and leaves out the name of the program. Returns NULL, or what is wrong
// with them; `options` is usable in both cases.
const char *options_parse(Arena *arena, char **arguments, Options *options);

// The word for a value of the option `name`, which takes one of several.
const char *options_choice(Arena *arena, const char *name, unsigned choice);

void options_print_help(void);

#endif
