// The part of `vstd` that exists at run time: stdlib/runtime/ has a file of plain Rust for each of
// its top modules that has any. The runtime has an item if that file has its name.
#include <ctype.h>
#include <string.h>

#include "frontend/erase/eraser.h"
#include "frontend/expand/library_text.h"
#include "frontend/resolve/lookup.h"

typedef struct {
    const char *text; // NULL where there is no such file
    Map words;
    bool is_used;
} RuntimeFile;

static size_t word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return length;
}

static RuntimeFile *runtime_file(Eraser *eraser, Name module) {
    RuntimeFile *file = map_get(&eraser->runtime_files, module);
    if (file)
        return file;
    const EmbeddedFile *embedded =
        library_text_file(arena_format(eraser->arena, "runtime/%s.rs", module->text));
    file = MAKE(eraser->arena, RuntimeFile, .text = embedded ? embedded->text : NULL);
    map_put(eraser->arena, &eraser->runtime_files, module, file);
    for (const char *next = file->text; next && *next;) {
        size_t word = word_length(next);
        if (word)
            map_add(eraser->arena, &file->words, name_of_slice(next, word));
        next += strncmp(next, "//", 2) == 0 ? strcspn(next, "\n") : word ? word : 1;
    }
    return file;
}

// One file names another as `crate::vstd::NAME`.
static void use_file(Eraser *eraser, Name module) {
    static const char prefix[] = "crate::vstd::";
    RuntimeFile *file = runtime_file(eraser, module);
    if (file->is_used || !file->text)
        return;
    file->is_used = true;
    PUSH(eraser->arena, eraser->used_runtime, module);
    for (const char *next = strstr(file->text, prefix); next; next = strstr(next, prefix)) {
        next += strlen(prefix);
        use_file(eraser, name_of_slice(next, word_length(next)));
    }
}

// The module of `vstd` that the item is in. The paper's library counts as one more of them.
static Name top_module(const Def *def) {
    const Def *module = def->module;
    while (module->parent && module->parent->parent && !name_is(module->parent->name, "vstd"))
        module = module->parent->module;
    return module->name;
}

bool runtime_has(Eraser *eraser, Def *def) {
    return map_get(&runtime_file(eraser, top_module(def))->words, def->name);
}

static void add_use(Eraser *eraser, const char *path) {
    Name line = name_of(path);
    if (map_add(eraser->arena, &eraser->uses->seen, line))
        PUSH(eraser->arena, eraser->uses->lines, line);
}

// Whether importing `name` for the whole module would change the meaning of nothing.
static bool is_free_for(Eraser *eraser, Name name, Namespace space, const Def *def) {
    Scope *scopes[] = {eraser->scope, eraser->uses->module->details->scope};
    for (size_t i = 0; i < COUNT_OF(scopes); i++) {
        Resolution meaning =
            lookup_lexical(eraser->program, scopes[i], name, space).binding.meaning;
        if (meaning.kind != RESOLVED_NOTHING && meaning.def != def)
            return false;
    }
    return true;
}

static void put_imported(Eraser *eraser, const char *path, Name name, const Def *def) {
    Namespace space = def && def->kind == DEF_FUNCTION ? NAMESPACE_VALUE : NAMESPACE_TYPE;
    Name claim = name_format("%s as", name->text);
    Name line = name_is(name, strrchr(path, ':') + 1) ? name_of(path)
                                                      : name_format("%s as %s", path, name->text);
    Name holder = map_get(&eraser->uses->seen, claim);
    if ((holder && holder != line) || !is_free_for(eraser, name, space, def)) {
        put(eraser, path);
        return;
    }
    map_put(eraser->arena, &eraser->uses->seen, claim, line);
    add_use(eraser, line->text);
    put_name(eraser, name);
}

static void report_missing(Eraser *eraser, Def *def, Span span) {
    diagnostic_unsupported(eraser->program->diagnostics, span, "compiling a use of `%s`",
                           def_path(eraser->program, def));
}

void runtime_put_item(Eraser *eraser, Def *def, AstIdent preferred) {
    if (!runtime_has(eraser, def))
        report_missing(eraser, def, preferred.span);
    use_file(eraser, top_module(def));
    const char *path = def_path(eraser->program, def);
    const char *prefix = strncmp(path, "vstd::", strlen("vstd::")) == 0 ? "crate" : "crate::vstd";
    put_imported(eraser, arena_format(eraser->arena, "%s::%s", prefix, path), preferred.name, def);
}

void runtime_put_ghost(Eraser *eraser) {
    use_file(eraser, name_of("ghost"));
    const char *lost = eraser->lost_types;
    if (lost)
        put_imported(eraser, "crate::vstd::ghost::GhostOf", name_of("GhostOf"), NULL);
    else
        put_imported(eraser, "crate::vstd::ghost::Ghost", name_of("Ghost"),
                     program_lang(eraser->program, LANG_GHOST));
    if (lost)
        text_format(eraser->out, "<(%s)>", lost);
    eraser->lost_types = NULL;
}

// A file may take a type, and so its functions, from another.
static bool is_in_used_file(Eraser *eraser, Name word) {
    FOR_EACH (module, eraser->used_runtime)
        if (map_get(&runtime_file(eraser, module)->words, word))
            return true;
    return false;
}

void runtime_note_call(Eraser *eraser, Def *function, AstIdent name) {
    if (function && (!function->in_library || function->parent->kind != DEF_IMPL))
        return;
    Def *owner = function ? def_type(eraser->program, function->parent)->def : NULL;
    if (owner && !ghost_is_in_std(eraser, owner)) {
        use_file(eraser, top_module(owner));
        if (!is_in_used_file(eraser, function->name))
            report_missing(eraser, function, name.span);
        return;
    }
    Name extensions = name_of("extensions");
    const char *declaration = arena_format(eraser->arena, "fn %s(", name.name->text);
    if (strstr(runtime_file(eraser, extensions)->text, declaration)) {
        use_file(eraser, extensions);
        add_use(eraser, "crate::vstd::extensions::*");
    }
}

static void put_file(Eraser *eraser, Name module) {
    put_line(eraser);
    text_format(eraser->out, "pub mod %s {", module->text);
    eraser->indent++;
    for (const char *line = runtime_file(eraser, module)->text; *line;) {
        size_t length = strcspn(line, "\n");
        if (length)
            put_line(eraser);
        else
            put(eraser, "\n");
        text_append_slice(eraser->out, line, length);
        line += length + (line[length] == '\n');
    }
    eraser->indent--;
    put_line(eraser);
    put(eraser, "}");
}

void runtime_put_modules(Eraser *eraser) {
    if (eraser->used_runtime.count == 0)
        return;
    put(eraser, "\n\npub mod vstd {");
    eraser->indent++;
    FOR_EACH (module, eraser->used_runtime) {
        put(eraser, INDEX_OF(module) ? "\n" : "");
        put_file(eraser, module);
    }
    eraser->indent--;
    put(eraser, "\n}");
}
