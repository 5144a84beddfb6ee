#include "driver/selection.h"

#include <string.h>

#include "support/map.h"
#include "support/text.h"

enum { MOST_SUGGESTIONS = 20 };

typedef struct {
    Map whole_modules; // with the modules inside them
    Map single_modules;
} ModuleChoice;

static bool selects_modules(const Options *options) {
    return options->verify_root || options->verify_modules.count > 0 ||
           options->verify_only_modules.count > 0;
}

bool selection_is_partial(const Options *options) {
    return selects_modules(options) || options->verify_function;
}

static const char *without_crate(const char *path) {
    return strncmp(path, "crate::", strlen("crate::")) == 0 ? path + strlen("crate::") : path;
}

static const char *suggest(Program *program, const char *problem, Defs items, DefKind kind) {
    Text text = {.arena = program->arena};
    text_append(&text, problem);
    uint32_t count = 0;
    FOR_EACH (item, items)
        if (item->kind == kind && item != program->root && ++count <= MOST_SUGGESTIONS)
            text_format(&text, "%s`%s`", count == 1 ? "\nthere are " : ", ",
                        def_path(program, item));
    if (count > MOST_SUGGESTIONS)
        text_format(&text, " and %u more", count - MOST_SUGGESTIONS);
    return text_string(&text);
}

static const char *choose_modules(Program *program, Arguments paths, Map *chosen) {
    FOR_EACH (path, paths) {
        Def *found = NULL;
        FOR_EACH (item, program->defs)
            if (item->kind == DEF_MODULE &&
                strcmp(def_path(program, item), without_crate(path)) == 0)
                found = item;
        if (!found)
            return suggest(program, arena_format(program->arena, "there is no module `%s`", path),
                           program->defs, DEF_MODULE);
        map_add(program->arena, chosen, found);
    }
    return NULL;
}

static bool is_in_chosen_module(const ModuleChoice *choice, const Def *item) {
    for (const Def *outer = item; outer; outer = outer->parent)
        if (map_get(&choice->whole_modules, outer))
            return true;
    return map_get(&choice->single_modules, item->module);
}

// The pattern is matched against the path and each of its tails, so `len` selects `Node::len`.
static bool matches(const char *pattern, const char *path) {
    bool open_start = *pattern == '*';
    pattern += open_start;
    size_t length = strlen(pattern);
    bool open_end = length > 0 && pattern[length - 1] == '*';
    length -= open_end;
    for (const char *tail = path; *tail; tail++) {
        bool may_start = open_start || tail == path || tail[-1] == ':';
        if (may_start && strncmp(tail, pattern, length) == 0 &&
            (open_end || length == 0 || tail[length] == '\0'))
            return true;
    }
    return false;
}

const char *selection_apply(const Options *options, Program *program, Defs *selected) {
    ModuleChoice choice = {0};
    const char *problem = choose_modules(program, options->verify_modules, &choice.whole_modules);
    if (!problem)
        problem = choose_modules(program, options->verify_only_modules, &choice.single_modules);
    if (problem)
        return problem;
    if (options->verify_root)
        map_add(program->arena, &choice.single_modules, program->root);

    Defs in_modules = {0};
    FOR_EACH (item, program->defs)
        if (!selects_modules(options) || is_in_chosen_module(&choice, item))
            PUSH(program->arena, in_modules, item);
    const char *pattern = options->verify_function;
    FOR_EACH (item, in_modules)
        if (!pattern || (item->kind == DEF_FUNCTION &&
                         matches(without_crate(pattern), def_path(program, item))))
            PUSH(program->arena, *selected, item);
    if (pattern && selected->count == 0)
        return suggest(program, arena_format(program->arena, "no function matches `%s`", pattern),
                       in_modules, DEF_FUNCTION);
    return NULL;
}
