#include "solvers/profile_schema.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "smtlib/reply.h"

// Each `read_*` function takes a node that may be NULL, for a key that is absent.
typedef struct {
    Arena *arena;
    const char *problem;
} Schema;

static void refuse(Schema *schema, const DocumentNode *node, const char *cause) {
    if (schema->problem)
        return;
    const char *subject = *node->key ? arena_format(schema->arena, "`%s`", node->key) : "a profile";
    schema->problem =
        arena_format(schema->arena, "%s:%u: %s %s", node->file, node->line, subject, cause);
}

// A key with nothing after it stands for an empty list or mapping.
static bool has_kind(Schema *schema, const DocumentNode *node, unsigned kind) {
    static const char *const causes[] = {[DOCUMENT_SCALAR] = "must be a single value",
                                         [DOCUMENT_LIST] = "must be a list",
                                         [DOCUMENT_MAPPING] = "must be a mapping"};
    bool is_blank = node && node->kind == DOCUMENT_SCALAR && !*node->text;
    if (node && node->kind != kind && !(is_blank && *node->key))
        refuse(schema, node, causes[kind]);
    return node && node->kind == kind;
}

// `known` has a space before and after each key.
static const DocumentNode *read_mapping(Schema *schema, const DocumentNode *node,
                                        const char *known) {
    if (!has_kind(schema, node, DOCUMENT_MAPPING))
        return NULL;
    FOR_EACH (child, node->children)
        if (strchr(child->key, ' ') ||
            !strstr(known, arena_format(schema->arena, " %s ", child->key)))
            refuse(schema, child,
                   arena_format(schema->arena, "is not a known key\nthe keys here are:%s", known));
    return node;
}

static const char *read_text(Schema *schema, const DocumentNode *node, const char *otherwise) {
    return has_kind(schema, node, DOCUMENT_SCALAR) ? node->text : otherwise;
}

// Text that is not balanced would swallow what verusc sends after it.
static const char *read_commands(Schema *schema, const DocumentNode *node, const char *otherwise) {
    const char *text = read_text(schema, node, otherwise);
    Replies commands = {0};
    if (node && text && !reply_read_all(schema->arena, text, &commands))
        refuse(schema, node, "must be SMT-LIB, with balanced parentheses and quotes");
    return text;
}

static double read_amount(Schema *schema, const DocumentNode *node, double otherwise) {
    if (!has_kind(schema, node, DOCUMENT_SCALAR))
        return otherwise;
    char *end = NULL;
    double amount = strtod(node->text, &end);
    if (*end || !isfinite(amount) || amount <= 0)
        refuse(schema, node, "must be a number above 0");
    return amount;
}

// 0 if it is absent.
static uint32_t read_count(Schema *schema, const DocumentNode *node) {
    double amount = read_amount(schema, node, 0);
    uint32_t count = amount >= 1 && amount <= UINT32_MAX ? (uint32_t)amount : 0;
    if (count != amount)
        refuse(schema, node, "must be a whole number");
    return count;
}

// Returns whether the value is `yes`.
static bool read_either(Schema *schema, const DocumentNode *node, const char *yes, const char *no,
                        bool otherwise) {
    if (!has_kind(schema, node, DOCUMENT_SCALAR))
        return otherwise;
    if (strcmp(node->text, yes) != 0 && strcmp(node->text, no) != 0)
        refuse(schema, node, arena_format(schema->arena, "must be `%s` or `%s`", yes, no));
    return strcmp(node->text, yes) == 0;
}

static bool read_flag(Schema *schema, const DocumentNode *node, bool otherwise) {
    return read_either(schema, node, "true", "false", otherwise);
}

static Words read_words(Schema *schema, const DocumentNode *node) {
    Words words = {0};
    if (has_kind(schema, node, DOCUMENT_LIST))
        FOR_EACH (item, node->children)
            PUSH(schema->arena, words, read_text(schema, item, ""));
    return words;
}

static KeyValues read_environment(Schema *schema, const DocumentNode *node) {
    KeyValues variables = {0};
    if (has_kind(schema, node, DOCUMENT_MAPPING))
        FOR_EACH (entry, node->children)
            PUSH(schema->arena, variables, (KeyValue){entry->key, read_text(schema, entry, "")});
    return variables;
}

static KeyValues read_options(Schema *schema, const DocumentNode *node, KeyValues base) {
    KeyValues options = CLONE(schema->arena, base);
    if (has_kind(schema, node, DOCUMENT_MAPPING))
        FOR_EACH (entry, node->children)
            if (!key_values_put(schema->arena, &options, entry->key, read_text(schema, entry, "")))
                refuse(schema, entry, "must be a name of an option, with one token as its value");
    return options;
}

static Attempt read_attempt(Schema *schema, const DocumentNode *node, Attempt base) {
    return (Attempt){
        .options = read_options(schema, document_get(node, "options"), base.options),
        .check = read_commands(schema, document_get(node, "check"), base.check),
        .budget = read_amount(schema, document_get(node, "budget"), base.budget),
        .keeps_script = read_flag(schema, document_get(node, "keep-script"), base.keeps_script),
    };
}

static Attempt read_retry(Schema *schema, const DocumentNode *node, Attempt base) {
    return read_attempt(schema, read_mapping(schema, node, " options check budget keep-script "),
                        base);
}

static Attempt read_trial(Schema *schema, const DocumentNode *node, Attempt base) {
    node = read_mapping(
        schema, node,
        " options check budget keep-script reset when goals structs from-bytes below-bytes ");
    Attempt trial = read_attempt(schema, node, base);
    trial.is_for_hard_queries =
        read_either(schema, document_get(node, "when"), "hard", "always", false);
    trial.goals_at_once = read_count(schema, document_get(node, "goals"));
    trial.is_warm = !read_flag(schema, document_get(node, "reset"), true);
    trial.weakens_structs =
        read_either(schema, document_get(node, "structs"), "axioms", "datatypes", false);
    trial.from_bytes = read_amount(schema, document_get(node, "from-bytes"), 0);
    trial.below_bytes = read_amount(schema, document_get(node, "below-bytes"), INFINITY);
    if (trial.is_warm && trial.goals_at_once)
        refuse(schema, document_get(node, "goals"),
               "needs a reset, or earlier queries would decide which goals are left");
    return trial;
}

typedef Attempt AttemptReader(Schema *schema, const DocumentNode *node, Attempt base);

static Attempts read_attempts(Schema *schema, const DocumentNode *node, Attempt base,
                              AttemptReader *read) {
    Attempts attempts = {0};
    if (has_kind(schema, node, DOCUMENT_LIST))
        FOR_EACH (item, node->children)
            PUSH(schema->arena, attempts, read(schema, item, base));
    return attempts;
}

static Strategy read_strategy(Schema *schema, const DocumentNode *node) {
    node =
        read_mapping(schema, node,
                     " options check budget keep-script trials split-budget whole-budget retries ");
    Attempt main = read_attempt(schema, node, (Attempt){.check = "(check-sat)", .budget = 1});
    return (Strategy){
        .trials = read_attempts(schema, document_get(node, "trials"), main, read_trial),
        .main = main,
        .split_budget = read_amount(schema, document_get(node, "split-budget"), main.budget),
        .whole_budget = read_amount(schema, document_get(node, "whole-budget"), 0),
        .retries = read_attempts(schema, document_get(node, "retries"), main, read_retry),
    };
}

static const char *read_version(Schema *schema, const DocumentNode *node) {
    const char *version = read_text(schema, node, NULL);
    if (version && (!*version || version[strspn(version, "0123456789.")]))
        refuse(schema, node, "must be a version such as 4.12.5");
    return version;
}

static void read_versions(Schema *schema, const DocumentNode *node, Profile *profile) {
    if (!has_kind(schema, node, DOCUMENT_LIST))
        return;
    FOR_EACH (item, node->children) {
        const DocumentNode *range = read_mapping(schema, item, " from before options ");
        PUSH(schema->arena, profile->versions,
             (VersionRange){
                 .from = read_version(schema, document_get(range, "from")),
                 .before = read_version(schema, document_get(range, "before")),
                 .options = read_options(schema, document_get(range, "options"), (KeyValues){0}),
             });
    }
}

static void read_resources(Schema *schema, const DocumentNode *node, Profile *profile) {
    node = read_mapping(
        schema, node,
        " set clear unit seconds ask-count count-key out-of-budget out-of-budget-errors ");
    profile->set_limit = read_commands(schema, document_get(node, "set"), NULL);
    if (profile->set_limit && !strstr(profile->set_limit, "{}"))
        refuse(schema, document_get(node, "set"), "must hold `{}` where the amount goes");
    profile->clear_limit = read_commands(schema, document_get(node, "clear"), NULL);
    profile->unit = read_amount(schema, document_get(node, "unit"), 1);
    profile->seconds_per_unit = read_amount(schema, document_get(node, "seconds"), 6);
    profile->ask_count = read_commands(schema, document_get(node, "ask-count"), NULL);
    profile->count_key = read_text(schema, document_get(node, "count-key"), "");
    profile->out_of_budget = read_words(schema, document_get(node, "out-of-budget"));
    profile->out_of_budget_errors = read_words(schema, document_get(node, "out-of-budget-errors"));
}

static const char *read_line(Schema *schema, const DocumentNode *node) {
    const char *text = read_text(schema, node, NULL);
    if (text && !(strstr(text, PROFILE_NAME_HOLE) && strstr(text, PROFILE_COUNT_HOLE)))
        refuse(schema, node, "must hold `" PROFILE_NAME_HOLE "` and `" PROFILE_COUNT_HOLE "`");
    return text;
}

static void read_process(Schema *schema, const DocumentNode *root, Profile *profile) {
    const DocumentNode *command = document_get(root, "command");
    profile->command = read_words(schema, command);
    if (profile->command.count == 0)
        refuse(schema, command ? command : root,
               command ? "must name a program" : "needs the key `command`, or `extend`");
    profile->launcher = read_words(schema, document_get(root, "launcher"));
    profile->path_variable = read_text(schema, document_get(root, "path-variable"), NULL);
    profile->install = read_text(schema, document_get(root, "install"), NULL);
    profile->environment = read_environment(schema, document_get(root, "environment"));
    profile->restarts = read_flag(schema, document_get(root, "restart"), false);
}

const char *profile_read(Arena *arena, const DocumentNode *document, Profile *profile) {
    Schema *schema = &(Schema){.arena = arena};
    const DocumentNode *root = read_mapping(
        schema, document,
        " format extend command launcher path-variable install environment restart logic options "
        "versions seed-options resources locate model-options instantiations provers ");
    if (!root)
        return schema->problem;
    read_process(schema, root, profile);
    profile->logic = read_commands(schema, document_get(root, "logic"), NULL);
    profile->options = read_options(schema, document_get(root, "options"), (KeyValues){0});
    read_versions(schema, document_get(root, "versions"), profile);
    profile->seed_options = read_words(schema, document_get(root, "seed-options"));
    read_resources(schema, document_get(root, "resources"), profile);
    profile->models_name_goals =
        read_either(schema, document_get(root, "locate"), "model", "bisection", false);

    profile->model_options =
        read_options(schema, document_get(root, "model-options"), (KeyValues){0});
    const DocumentNode *counting =
        read_mapping(schema, document_get(root, "instantiations"), " options line ");
    profile->instantiation_options =
        read_options(schema, document_get(counting, "options"), (KeyValues){0});
    profile->instantiation_line = read_line(schema, document_get(counting, "line"));

#define X(prover, name) name " "
    const DocumentNode *provers =
        read_mapping(schema, document_get(root, "provers"), " " SCRIPT_PROVERS(X));
#undef X
    for (unsigned prover = 0; prover < SCRIPT_PROVER_COUNT; prover++)
        profile->strategies[prover] =
            read_strategy(schema, document_get(provers, script_prover_name(prover)));
    return schema->problem;
}
