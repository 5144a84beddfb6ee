#include "driver/options.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef enum {
    OPTION_HEADING, // of a group in the help
    OPTION_FLAG,    // bool
    OPTION_TEXT,    // const char *
    OPTION_LIST,    // Arguments, one for each use
    OPTION_COUNT,   // uint32_t, at least 1
    OPTION_NUMBER,  // uint32_t
    OPTION_AMOUNT,  // double, above 0
    OPTION_CHOICE,  // an enum; `value` has the words, between bars
} OptionKind;

typedef struct {
    OptionKind kind;
    size_t offset;
    const char *name, *alias;
    const char *value; // how the help shows its value; NULL if it takes none
    const char *help;
    unsigned commands; // a set of those that it goes with
} Option;

typedef VECTOR(const Option *) OptionList;

enum {
    VERIFY = 1 << COMMAND_VERIFY,
    COMPARE = 1 << COMMAND_COMPARE,
    REPLAY = 1 << COMMAND_REPLAY,
    AUDIT = 1 << COMMAND_AUDIT,
    PROFILES = 1 << COMMAND_PROFILES,
    ALL = VERIFY | COMPARE | REPLAY | AUDIT | PROFILES,
};

#define HEADING(title) \
    { .kind = OPTION_HEADING, .help = (title) }
#define FIELD(kind, field) OPTION_##kind, offsetof(Options, field)

enum { NO_EXTENSION = 1, LARGEST_COUNT = 1000000 };

// clang-format off
static const Option table[] = {
    HEADING("What to verify"),
    {FIELD(FLAG, verify_root), "--verify-root", NULL, NULL, "only the crate's root module", VERIFY | COMPARE},
    {FIELD(LIST, verify_modules), "--verify-module", NULL, "MODULE", "only this module and those inside it", VERIFY | COMPARE},
    {FIELD(LIST, verify_only_modules), "--verify-only-module", NULL, "MODULE", "only this module", VERIFY | COMPARE},
    {FIELD(TEXT, verify_function), "--verify-function", NULL, "NAME", "only this function; NAME may start or end with *", VERIFY | COMPARE},
    {FIELD(TEXT, verify_library), "--verify-library", NULL, "MODULE", "a module of verusc's own library, in place of a crate", VERIFY | COMPARE | AUDIT},
    {FIELD(FLAG, no_verify), "--no-verify", NULL, NULL, "run every check, but no solver", VERIFY},
    {FIELD(CHOICE, stop_after), "--stop-after", NULL, "parse|types|checks", "stop after that stage", VERIFY},

    HEADING("Proving"),
    {FIELD(LIST, solvers), "--solver", NULL, "NAME|FILE.yaml", "the solver profile (z3, or cvc5 without it)", ALL},
    {FIELD(CHOICE, extension), "-V", NULL, "cvc5", "the same as --solver cvc5", ALL},
    {FIELD(FLAG, cross_check), "--cross-check", NULL, NULL, "every solver must prove; without it, several race", VERIFY | REPLAY},
    {FIELD(AMOUNT, rlimit), "--rlimit", NULL, "N", "the solver's budget for a query (10)", ALL},
    {FIELD(AMOUNT, timeout), "--timeout", NULL, "SECONDS", "the wall clock for a query", ALL},
    {FIELD(LIST, smt_options), "--smt-option", NULL, "KEY=VALUE", "set an option of the solver", ALL},
    {FIELD(COUNT, threads), "--num-threads", "-j", "N", "solvers to run at once (one for each core)", ALL},
    {FIELD(NUMBER, multiple_errors), "--multiple-errors", NULL, "N", "failures to report for a query (5)", ALL},
    {FIELD(TEXT, dump_smt), "--dump-smt", NULL, "DIR", "write each query to a file", VERIFY},
    {FIELD(FLAG, no_cache), "--no-cache", NULL, NULL, "neither read nor write the proof cache", ALL},
    {FIELD(TEXT, cache_dir), "--cache-dir", NULL, "DIR", "where the proof cache is", ALL},
    {FIELD(FLAG, watch), "--watch", NULL, NULL, "verify again whenever a file is saved", VERIFY},
    {FIELD(FLAG, smoke), "--smoke", NULL, NULL, "warn of contradictory preconditions, invariants and axioms", VERIFY},

    HEADING("Explaining"),
    {FIELD(FLAG, expand_errors), "--expand-errors", NULL, NULL, "unfold a failed goal down to the part that fails", VERIFY},
    {FIELD(FLAG, triggers), "--triggers", NULL, NULL, "show every trigger that verusc chooses", ALL},
    {FIELD(CHOICE, triggers_mode), "--triggers-mode", NULL, "silent|selective|all-modules|verbose|verbose-all-modules", "show none, the doubtful ones, or all of them", ALL},
    {FIELD(FLAG, profile), "--profile", NULL, NULL, "rank the quantifiers of a query that runs out of budget", VERIFY},
    {FIELD(FLAG, profile_all), "--profile-all", NULL, NULL, "rank those of every query", VERIFY},
    {FIELD(FLAG, time), "--time", NULL, NULL, "print the time of each stage", VERIFY},
    {FIELD(FLAG, time_expanded), "--time-expanded", NULL, NULL, "and that of each function", VERIFY},
    {FIELD(FLAG, output_json), "--output-json", NULL, NULL, "print the results and times as JSON", VERIFY | AUDIT},
    {FIELD(CHOICE, error_format), "--error-format", NULL, "human|short|json", "the form of diagnostics", ALL},
    {FIELD(CHOICE, color), "--color", NULL, "auto|always|never", "colour in diagnostics", ALL},

    HEADING("The crate"),
    {FIELD(TEXT, dialect), "--dialect", NULL, "DATE|VERSION|paper", "the release of Verus that it is written for", ALL},
    {FIELD(TEXT, crate_name), "--crate-name", NULL, "NAME", "its name (that of its root file)", ALL},
    {FIELD(CHOICE, crate_type), "--crate-type", NULL, "bin|lib|rlib|dylib|cdylib|staticlib", "all are verified alike", ALL},
    {FIELD(CHOICE, edition), "--edition", NULL, "2021|2018|2024", "all are read as Rust 2021", ALL},
    {FIELD(LIST, cfgs), "--cfg", NULL, "NAME[=\"VALUE\"]", "set a configuration option", ALL},
    {FIELD(FLAG, crate.no_vstd), "--no-vstd", NULL, NULL, "the crate does not use vstd", ALL},
    {FIELD(FLAG, crate.no_external_by_default), "--no-external-by-default", NULL, NULL, "verify items outside verus! too", ALL},
    {FIELD(FLAG, crate.no_lifetime), "--no-lifetime", NULL, NULL, "do not report ownership errors (unsound)", ALL},
    {FIELD(FLAG, crate.no_cheating), "--no-cheating", NULL, NULL, "refuse assume, admit and external_body", ALL},
    {FIELD(FLAG, compile), "--compile", NULL, NULL, "if it verifies, erase its ghost code and run rustc", VERIFY},
    {FIELD(TEXT, output), "-o", NULL, "FILE", "where rustc writes", VERIFY},
    {FIELD(CHOICE, emit), "--emit", NULL, "ir|rust", "print the typed or the erased program, and prove nothing", VERIFY},

    HEADING("Comparing"),
    {FIELD(COUNT, seeds), "--seeds", NULL, "N", "repeat each query N times, shuffled and renamed", COMPARE},
    {FIELD(TEXT, csv), "--csv", NULL, "FILE", "write every measurement as CSV", COMPARE},
    {FIELD(TEXT, json), "--json", NULL, "FILE", "or as JSON", COMPARE},
    {FIELD(TEXT, html), "--html", NULL, "FILE", "write a page with plots and a table", COMPARE},

    HEADING("Other"),
    {FIELD(FLAG, help), "--help", "-h", NULL, "print this", ALL},
    {FIELD(FLAG, version), "--version", NULL, NULL, "print the version", ALL},
};

static const struct {
    const char *name, *operand, *help;
} commands[] = {
    [COMMAND_VERIFY] = {"", "CRATE_ROOT.rs", "verify a crate"},
    [COMMAND_COMPARE] = {"compare", "CRATE_ROOT.rs|DIR", "run the same queries under several solvers"},
    [COMMAND_REPLAY] = {"replay", "DIR", "check a dump again"},
    [COMMAND_AUDIT] = {"audit", "CRATE_ROOT.rs", "list what the result takes on trust"},
    [COMMAND_PROFILES] = {"profiles", NULL, "list the profiles and the solvers found"},
};
// clang-format on

// The functions below that return text return NULL, or what is wrong.

static bool is_spelled(const char *spelling, const char *text, size_t length) {
    return spelling && strlen(spelling) == length && strncmp(spelling, text, length) == 0;
}

// Finds the option that an argument starts with, and the value attached to it, as in `--rlimit=5`
// and `-j5`.
static const Option *find_option(const char *argument, const char **attached) {
    size_t length = argument[1] == '-' ? strcspn(argument, "=") : 2;
    *attached = argument[length] ? argument + length + (argument[length] == '=') : NULL;
    for (const Option *option = table; option < table + COUNT_OF(table); option++)
        if (is_spelled(option->name, argument, length) ||
            is_spelled(option->alias, argument, length))
            return option;
    return NULL;
}

// Levenshtein's distance, one row at a time.
static size_t edit_distance(Arena *arena, const char *left, const char *right) {
    size_t width = strlen(right);
    size_t *row = NEW_ARRAY(arena, size_t, width + 1);
    for (size_t column = 0; column <= width; column++)
        row[column] = column;
    for (; *left; left++) {
        size_t diagonal = row[0]++;
        for (size_t column = 1; column <= width; column++) {
            size_t replacing = diagonal + (*left != right[column - 1]);
            size_t skipping = 1 + (row[column] < row[column - 1] ? row[column] : row[column - 1]);
            diagonal = row[column];
            row[column] = replacing < skipping ? replacing : skipping;
        }
    }
    return row[width];
}

static const char *explain_unknown(Arena *arena, const char *argument) {
    const char *name = arena_string(arena, argument, strcspn(argument, "="));
    const char *advice = "";
    size_t nearest = strlen(name) / 4 + 2;
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        if (!option->name)
            continue;
        bool is_start =
            strlen(name) > strlen("--x") && strncmp(name, option->name, strlen(name)) == 0;
        size_t distance = is_start ? 1 : edit_distance(arena, name, option->name);
        if (distance >= nearest)
            continue;
        nearest = distance;
        advice = arena_format(arena, "\ndid you mean `%s`?", option->name);
    }
    return arena_format(arena, "unknown option `%s`%s", name, advice);
}

static const char *read_choice(Arena *arena, const char *words, const char *value, void *field) {
    const char *word = words;
    for (unsigned index = 0;; index++) {
        size_t length = strcspn(word, "|");
        if (is_spelled(value, word, length)) {
            *(unsigned *)field = index;
            return NULL;
        }
        if (!word[length])
            return arena_format(arena, "one of %s", words);
        word += length + 1;
    }
}

static const char *read_count(Arena *arena, const char *value, unsigned least, uint32_t *count) {
    char *end = NULL;
    unsigned long number = strtoul(value, &end, 10);
    if (!isdigit((unsigned char)*value) || *end || number < least || number > LARGEST_COUNT)
        return arena_format(arena, "a whole number from %u to %d", least, LARGEST_COUNT);
    *count = (uint32_t)number;
    return NULL;
}

static const char *read_amount(const char *value, double *amount) {
    char *end = NULL;
    *amount = strtod(value, &end);
    return *end || isnan(*amount) || *amount <= 0 ? "a number above 0, or `infinity`" : NULL;
}

// Here, what is wrong is said as what the value should have been.
static const char *store(Arena *arena, const Option *option, const char *value, void *field) {
    switch (option->kind) {
    case OPTION_FLAG:
        *(bool *)field = true;
        return NULL;
    case OPTION_TEXT:
        *(const char **)field = value;
        return NULL;
    case OPTION_LIST:
        PUSH(arena, *(Arguments *)field, value);
        return NULL;
    case OPTION_COUNT:
    case OPTION_NUMBER:
        return read_count(arena, value, option->kind == OPTION_COUNT, field);
    case OPTION_AMOUNT:
        return read_amount(value, field);
    case OPTION_CHOICE:
        return read_choice(arena, option->value, value, field);
    case OPTION_HEADING:
        break;
    }
    UNREACHABLE();
}

// Reads the option at `**cursor`, and its value, and moves the cursor past them.
static const char *read_option(Arena *arena, char ***cursor, Options *options, OptionList *given) {
    const char *argument = *(*cursor)++;
    const char *value = NULL;
    const Option *option = find_option(argument, &value);
    if (!option || (argument[1] != '-' && !option->value && value))
        return explain_unknown(arena, argument);
    if (!option->value && value)
        return arena_format(arena, "`%s` takes no value", option->name);
    if (option->value && !value && **cursor)
        value = *(*cursor)++;
    if (option->value && (!value || !*value))
        return arena_format(arena, "`%s` needs a value: %s", option->name, option->value);
    PUSH(arena, *given, option);
    const char *expected = store(arena, option, value, (char *)options + option->offset);
    return expected ? arena_format(arena, "`%s` takes %s, not `%s`", option->name, expected, value)
                    : NULL;
}

static const char *read_operands(Arena *arena, Arguments operands, Options *options) {
    uint32_t next = 0;
    for (Command command = COMMAND_COMPARE; command < COUNT_OF(commands); command++) {
        if (operands.count > 0 && strcmp(operands.items[0], commands[command].name) == 0) {
            options->command = command;
            next++;
        }
    }
    const char *operand = options->verify_library ? NULL : commands[options->command].operand;
    if (operand && next == operands.count)
        return arena_format(arena, "no input: give %s", operand);
    if (operand)
        options->input = operands.items[next++];
    if (next == operands.count)
        return NULL;
    const char *advice = "";
    for (Command command = COMMAND_COMPARE; command < COUNT_OF(commands); command++)
        if (options->command == COMMAND_VERIFY &&
            edit_distance(arena, operands.items[0], commands[command].name) <= 2)
            advice = arena_format(arena, "\ndid you mean `verusc %s`?", commands[command].name);
    return arena_format(arena, "unexpected argument `%s`%s", operands.items[next], advice);
}

// An option that would be ignored is refused, lest somebody wait for a file that is never written.
static const char *check_command(Arena *arena, Command command, OptionList given) {
    FOR_EACH (option, given) {
        if (option->commands >> command & 1)
            continue;
        if (command == COMMAND_VERIFY)
            return arena_format(arena, "`%s` goes only with `verusc compare`", option->name);
        return arena_format(arena, "`%s` does not go with `verusc %s`", option->name,
                            commands[command].name);
    }
    return NULL;
}

// As rustc does, names the crate after its root file.
static Name default_crate_name(Arena *arena, const char *path) {
    const char *file = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    char *name = arena_string(arena, file, strcspn(file, "."));
    for (char *dash = strchr(name, '-'); dash; dash = strchr(dash, '-'))
        *dash = '_';
    return name_of(name);
}

static const char *derive_settings(Arena *arena, Options *options) {
    CrateSettings *crate = &options->crate;
    if (options->dialect && !dialect_parse(options->dialect, &crate->dialect))
        return arena_format(arena,
                            "`--dialect` takes a date such as 2025-09-11, a version of Verus such "
                            "as 0.2025.09.11.ddc6611, or `paper`, not `%s`",
                            options->dialect);
    if (options->crate_name)
        crate->crate_name = name_of(options->crate_name);
    else
        crate->crate_name = default_crate_name(arena, options->input ? options->input : "stdlib");
    if (options->verify_library && options->stop_after == STAGE_PARSE)
        return "`--verify-library` needs more than `--stop-after=parse`";
    if (options->emit != EMIT_NOTHING && options->stop_after == STAGE_PARSE)
        return "`--emit` needs more than `--stop-after=parse`";
    if ((options->compile || options->emit == EMIT_RUST) &&
        (options->stop_after < STAGE_CHECKS || options->verify_library))
        return "only a crate that has been through the checks can be erased";
    if (options->compile && options->emit != EMIT_NOTHING)
        return "`--compile` does not go with `--emit`";
    if (options->output && !options->compile)
        return "`-o` needs `--compile`";
    if (options->multiple_errors == 0)
        options->multiple_errors = 1;
    options->no_verify |= options->emit != EMIT_NOTHING;
    PUSH_ALL(arena, crate->cfgs, options->cfgs);
    if (options->extension != NO_EXTENSION)
        PUSH(arena, options->solvers, "cvc5");
    return NULL;
}

const char *options_choice(Arena *arena, const char *name, unsigned choice) {
    const char *attached = NULL;
    const char *word = find_option(name, &attached)->value;
    while (choice-- > 0)
        word = strchr(word, '|') + 1;
    return arena_string(arena, word, strcspn(word, "|"));
}

const char *options_parse(Arena *arena, char **arguments, Options *options) {
    *options = (Options){.stop_after = STAGE_PROOFS,
                         .emit = EMIT_NOTHING,
                         .rlimit = 10,
                         .multiple_errors = 5,
                         .triggers_mode = TRIGGERS_SELECTIVE,
                         .extension = NO_EXTENSION,
                         .crate.dialect = dialect_default()};
    Arguments operands = {0};
    OptionList given = {0};
    const char *problem = NULL;
    for (bool only_operands = false; *arguments && !problem;) {
        if (only_operands || (*arguments)[0] != '-' || (*arguments)[1] == '\0') {
            PUSH(arena, operands, *arguments++);
        } else if (strcmp(*arguments, "--") == 0) {
            only_operands = true;
            arguments++;
        } else {
            problem = read_option(arena, &arguments, options, &given);
        }
    }
    if (problem || options->help || options->version)
        return problem;
    problem = read_operands(arena, operands, options);
    problem = problem ? problem : check_command(arena, options->command, given);
    return problem ? problem : derive_settings(arena, options);
}

// Pads a line of the help that has `printed` characters so far, and ends it with the explanation.
static void print_explanation(int printed, int column, const char *explanation) {
    if (printed + 2 > column)
        printf("\n%*s%s\n", column, "", explanation);
    else
        printf("%*s%s\n", column - printed, "", explanation);
}

void options_print_help(void) {
    puts("verusc verifies programs written in Verus.\n");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        int printed = printf("  verusc %s%s", commands[i].name, *commands[i].name ? " " : "");
        if (commands[i].operand)
            printed += printf("[OPTIONS] %s", commands[i].operand);
        print_explanation(printed, 47, commands[i].help);
    }
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        if (option->kind == OPTION_HEADING) {
            printf("\n%s:\n", option->help);
            continue;
        }
        int printed = option->alias ? printf("  %s, %s", option->alias, option->name)
                                    : printf("  %s", option->name);
        if (option->value)
            printed += printf(" %s", option->value);
        print_explanation(printed, 36, option->help);
    }
    puts("\nThe exit status is 0 if verified, 1 if the program or a proof is wrong, 2 if the usage "
         "or the\n"
         "environment is, and 3 after a defect in verusc.");
}
