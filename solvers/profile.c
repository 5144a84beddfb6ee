#include "solvers/profile.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "solvers/profile_schema.h"
#include "support/embedded.h"
#include "support/files.h"
#include "support/text.h"

#define EXTENSION ".yaml"

#define FORMAT_VERSION "1"

enum { MOST_FILES = 16 };

extern const EmbeddedFile embedded_profiles[];

typedef struct {
    Arena *arena;
    SourceMap files;
    const char *problem;
} Loader;

static bool ends_with(const char *text, const char *end) {
    return strlen(text) > strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

static const char *user_folder(Arena *arena) {
    return files_user_folder(arena, "XDG_CONFIG_HOME", ".config", "verusc/solvers");
}

static bool is_path(const char *name) {
    return strchr(name, '/') || ends_with(name, EXTENSION) || ends_with(name, ".yml");
}

static SourceFile *read_file(Loader *loader, const char *path) {
    const char *cause = NULL;
    SourceFile *file = source_read(&loader->files, path, &cause);
    if (!file)
        loader->problem =
            arena_format(loader->arena, "cannot read the profile `%s`: %s", path, cause);
    return file;
}

// A user's profile hides the built-in one of its name, except from its own `extend`.
static SourceFile *find_by_name(Loader *loader, const char *name, const SourceFile *extender) {
    const char *file_name = arena_format(loader->arena, "%s" EXTENSION, name);
    const char *folder = user_folder(loader->arena);
    const char *path = folder ? arena_format(loader->arena, "%s/%s", folder, file_name) : NULL;
    if (path && access(path, F_OK) == 0 && !(extender && strcmp(extender->path, path) == 0))
        return read_file(loader, path);
    const EmbeddedFile *built_in = embedded_find(embedded_profiles, file_name);
    if (built_in)
        return source_add(&loader->files, arena_format(loader->arena, "built-in %s", file_name),
                          built_in->text, built_in->length);
    loader->problem = arena_format(
        loader->arena, "there is no solver profile named `%s`\n`verusc profiles` lists them", name);
    return NULL;
}

// A relative path in `extend` starts at the folder of the file that holds it.
static SourceFile *find_file(Loader *loader, const char *name, const SourceFile *extender) {
    if (!is_path(name))
        return find_by_name(loader, name, extender);
    const char *slash = extender && *name != '/' ? strrchr(extender->path, '/') : NULL;
    if (slash)
        name = arena_format(loader->arena, "%.*s/%s", (int)(slash - extender->path), extender->path,
                            name);
    return read_file(loader, name);
}

// Each file is judged by itself, and before its keys, which a later format may have added.
static bool has_known_format(Loader *loader, const DocumentNode *document) {
    const DocumentNode *format = document_get(document, "format");
    if (!format || strcmp(format->text, FORMAT_VERSION) == 0)
        return true;
    loader->problem = arena_format(
        loader->arena,
        "%s:%u: the profile is in format `%s`, and this verusc reads format " FORMAT_VERSION,
        format->file, format->line, format->text);
    return false;
}

static DocumentNode *load_document(Loader *loader, const SourceFile *file) {
    DocumentNode *own = document_parse(loader->arena, file->path, file->text, &loader->problem);
    if (!has_known_format(loader, own))
        return NULL;
    const DocumentNode *extend = document_get(own, "extend");
    if (!extend)
        return own;
    const SourceFile *base_file = NULL;
    if (extend->kind != DOCUMENT_SCALAR)
        loader->problem = "it must name one profile";
    else if (loader->files.files.count >= MOST_FILES)
        loader->problem = "the profiles extend each other in a circle";
    else
        base_file = find_file(loader, extend->text, file);
    if (!base_file) {
        loader->problem = arena_format(loader->arena, "%s:%u: `extend`: %s", extend->file,
                                       extend->line, loader->problem);
        return NULL;
    }
    DocumentNode *base = load_document(loader, base_file);
    return base ? document_merge(loader->arena, base, own) : NULL;
}

static const char *stem_of(Arena *arena, const char *path) {
    const char *file = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *dot = strrchr(file, '.');
    return arena_string(arena, file, dot && dot != file ? (size_t)(dot - file) : strlen(file));
}

Profile *profile_load(Arena *arena, const char *name, const char **problem) {
    Loader loader = {.arena = arena, .files = {.arena = arena}};
    const SourceFile *own = find_file(&loader, name, NULL);
    const DocumentNode *document = own ? load_document(&loader, own) : NULL;
    Profile *profile = MAKE(arena, Profile, .name = is_path(name) ? stem_of(arena, name) : name);
    *problem = document ? profile_read(arena, document, profile) : loader.problem;
    Text text = {.arena = arena};
    FOR_EACH (file, loader.files.files) {
        PUSH(arena, profile->files, file->path);
        text_format(&text, "---\n%s\n", file->text);
    }
    profile->text = text_string(&text);
    return *problem ? NULL : profile;
}

static void add_name(Arena *arena, Words *names, const char *file_name) {
    const char *name = stem_of(arena, file_name);
    FOR_EACH (known, *names)
        if (strcmp(known, name) == 0)
            return;
    PUSH(arena, *names, name);
}

Words profile_names(Arena *arena) {
    Words names = {0};
    for (const EmbeddedFile *file = embedded_profiles; file->path; file++)
        add_name(arena, &names, file->path);
    const char *folder = user_folder(arena);
    FileNames entries = folder ? files_list(arena, folder) : (FileNames){0};
    FOR_EACH (entry, entries)
        if (ends_with(entry, EXTENSION))
            add_name(arena, &names, entry);
    return names;
}

Words profile_command(Arena *arena, const Profile *profile) {
    Words command = CLONE(arena, profile->launcher);
    PUSH_ALL(arena, command, profile->command);
    const char *program = profile->path_variable ? getenv(profile->path_variable) : NULL;
    if (program && *program)
        command.items[profile->launcher.count] = program;
    return command;
}

// Compares the numbers between the dots, and ignores what follows them, as in "1.2.1.dev".
static int compare_versions(const char *left, const char *right) {
    for (;;) {
        char *left_end = NULL;
        char *right_end = NULL;
        unsigned long left_number = strtoul(left, &left_end, 10);
        unsigned long right_number = strtoul(right, &right_end, 10);
        if (left_number != right_number)
            return left_number < right_number ? -1 : 1;
        if (*left_end != '.' && *right_end != '.')
            return 0;
        left = *left_end == '.' ? left_end + 1 : "";
        right = *right_end == '.' ? right_end + 1 : "";
    }
}

static void put_all(Arena *arena, KeyValues *pairs, KeyValues over) {
    FOR_EACH (pair, over)
        key_values_put(arena, pairs, pair.key, pair.value);
}

KeyValues profile_options(Arena *arena, const Profile *profile, const char *version,
                          const Attempt *attempt) {
    KeyValues options = CLONE(arena, profile->options);
    FOR_EACH (range, profile->versions)
        if (version && (!range.from || compare_versions(version, range.from) >= 0) &&
            (!range.before || compare_versions(version, range.before) < 0))
            put_all(arena, &options, range.options);
    put_all(arena, &options, attempt->options);
    put_all(arena, &options, profile->overrides);
    return options;
}

static bool is_simple_token(const char *text) {
    return *text && text[strcspn(text, " \t\r\n()\"|;\\")] == '\0';
}

static bool is_string_literal(const char *text) {
    return *text == '"' && strcmp(text + 1 + strcspn(text + 1, "\"\\"), "\"") == 0;
}

bool key_values_put(Arena *arena, KeyValues *pairs, const char *key, const char *value) {
    key += *key == ':';
    if (!is_simple_token(key) || !(is_simple_token(value) || is_string_literal(value)))
        return false;
    FOR_EACH (pair, *pairs) {
        if (strcmp(pair.key, key) == 0) {
            pairs->items[INDEX_OF(pair)].value = value;
            return true;
        }
    }
    PUSH(arena, *pairs, (KeyValue){key, value});
    return true;
}

const char *key_values_get(KeyValues pairs, const char *key) {
    FOR_EACH (pair, pairs)
        if (strcmp(pair.key, key) == 0)
            return pair.value;
    return NULL;
}
