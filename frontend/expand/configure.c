#include "frontend/expand/configure.h"

#include <string.h>

static const char *const ALWAYS_SET[] = {
    "verus_keep_ghost",
    "verus_keep_ghost_body",
    "verus_only",
    "debug_assertions",
    "unix",
    "panic=\"unwind\"",
    "target_arch=\"x86_64\"",
    "target_endian=\"little\"",
    "target_env=\"gnu\"",
    "target_vendor=\"unknown\"",
    "target_family=\"unix\"",
    "target_os=\"linux\"",
    "target_pointer_width=\"64\"",
    "target_has_atomic=\"8\"",
    "target_has_atomic=\"16\"",
    "target_has_atomic=\"32\"",
    "target_has_atomic=\"64\"",
    "target_has_atomic=\"ptr\"",
};

static bool is_set(Expander *expander, const AstMeta *option) {
    const CrateSettings *settings = &expander->compilation->settings;
    const char *text = option->path->text;
    if (option->value && option->value->kind == AST_LITERAL_STRING) {
        if (name_is(option->path, "dialect"))
            return dialect_has(&settings->dialect, option->value->text->text);
        text = arena_format(expander->arena, "%s=\"%s\"", text, option->value->text->text);
    }
    for (size_t i = 0; i < COUNT_OF(ALWAYS_SET); i++)
        if (strcmp(text, ALWAYS_SET[i]) == 0)
            return true;
    FOR_EACH (given, settings->cfgs)
        if (strcmp(text, given) == 0)
            return true;
    return false;
}

static bool report_malformed(Expander *expander, const AstMeta *condition) {
    diagnostic_error(expander->diagnostics, KIND_SYNTAX, condition->span,
                     "malformed `cfg` condition");
    return false;
}

static bool holds(Expander *expander, const AstMeta *condition) {
    if (!condition->path)
        return condition->value && condition->value->kind == AST_LITERAL_BOOL
                   ? condition->value->boolean
                   : report_malformed(expander, condition);
    if (!condition->has_arguments)
        return is_set(expander, condition);
    uint32_t true_count = 0;
    FOR_EACH (argument, condition->arguments)
        true_count += holds(expander, argument);
    if (name_is(condition->path, "all"))
        return true_count == condition->arguments.count;
    if (name_is(condition->path, "any"))
        return true_count > 0;
    if (name_is(condition->path, "not") && condition->arguments.count == 1)
        return true_count == 0;
    return report_malformed(expander, condition);
}

bool configure_holds(Expander *expander, const AstMeta *cfg) {
    return cfg->arguments.count == 1 ? holds(expander, cfg->arguments.items[0])
                                     : report_malformed(expander, cfg);
}

static bool is_mode(const Expander *expander, const AstMeta *attribute) {
    return expander->compilation->settings.dialect.paper_syntax &&
           configure_mode_named(attribute->path->text) != AST_MODE_DEFAULT;
}

static bool apply(Expander *expander, AstMeta *attribute, AstMetas *result);

// Applies an argument of an attribute as an attribute in its own right.
static bool apply_argument(Expander *expander, const AstMeta *attribute, AstMeta *argument,
                           const char *prefix, AstMetas *result) {
    if (!argument->path) {
        diagnostic_error(expander->diagnostics, KIND_WELLFORMED, argument->span,
                         "unrecognized attribute");
        return true;
    }
    argument->path = name_format("%s%s", prefix, argument->path->text);
    argument->inner = attribute->inner;
    return apply(expander, argument, result);
}

// On a term, a trigger has nothing but the numbers of its groups.
static void check_trigger(Expander *expander, const AstMeta *trigger) {
    bool is_valid = trigger->has_arguments || trigger->tokens.end[-1].kind == TOKEN_IDENTIFIER;
    is_valid &= trigger->tokens.first[1].kind != TOKEN_IDENTIFIER;
    FOR_EACH (group, trigger->arguments)
        is_valid &= !group->path && group->value && group->value->kind == AST_LITERAL_INTEGER;
    if (!is_valid)
        diagnostic_error(expander->diagnostics, KIND_WELLFORMED, trigger->span,
                         "invalid trigger attribute: to give the terms, write `#![trigger ..]`");
}

static bool apply(Expander *expander, AstMeta *attribute, AstMetas *result) {
    Name path = attribute->path;
    bool present = true;
    if (name_is(path, "cfg")) {
        present = configure_holds(expander, attribute);
    } else if (name_is(path, "test")) {
        present = false;
    } else if (name_is(path, "cfg_attr")) {
        if (attribute->arguments.count == 0)
            report_malformed(expander, attribute);
        else if (holds(expander, attribute->arguments.items[0]))
            FOR_EACH (argument, attribute->arguments)
                if (INDEX_OF(argument) > 0)
                    present &= apply_argument(expander, attribute, argument, "", result);
    } else if (name_is(path, "verifier") && attribute->has_arguments) {
        FOR_EACH (argument, attribute->arguments)
            present &= apply_argument(expander, attribute, argument, "verifier::", result);
    } else {
        if (is_mode(expander, attribute))
            attribute->path = name_format("verifier::%s", path->text);
        else if (name_is(path, "verifier::trigger"))
            attribute->path = name_of("trigger");
        if (name_is(attribute->path, "trigger") && !attribute->inner)
            check_trigger(expander, attribute);
        PUSH(expander->arena, *result, attribute);
    }
    return present;
}

bool configure(Expander *expander, AstMetas *attributes) {
    AstMetas result = {0};
    bool present = true;
    FOR_EACH (attribute, *attributes)
        present = present && apply(expander, attribute, &result);
    *attributes = result;
    return present;
}

AstMeta *configure_take(AstMetas *attributes, const char *path) {
    AstMeta *first = ast_attribute(*attributes, path);
    if (first)
        RETAIN(attribute, *attributes, attribute->path != first->path);
    return first;
}

AstMode configure_mode_named(const char *name) {
    if (strcmp(name, "spec") == 0)
        return AST_MODE_SPEC;
    if (strcmp(name, "proof") == 0)
        return AST_MODE_PROOF;
    return strcmp(name, "exec") == 0 ? AST_MODE_EXEC : AST_MODE_DEFAULT;
}

void configure_mode(Expander *expander, AstMetas *attributes, AstMode *mode) {
    static const char *const PATHS[] = {"verifier::spec", "verifier::proof", "verifier::exec"};
    for (size_t i = 0; attributes->count > 0 && i < COUNT_OF(PATHS); i++) {
        const AstMeta *attribute = configure_take(attributes, PATHS[i]);
        if (!attribute)
            continue;
        AstMode named = configure_mode_named(strrchr(PATHS[i], ':') + 1);
        if (*mode != AST_MODE_DEFAULT && *mode != named)
            diagnostic_error(expander->diagnostics, KIND_MODE, attribute->span,
                             "this attribute conflicts with another mode");
        *mode = named;
    }
}
