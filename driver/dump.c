#include "driver/dump.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "driver/json.h"
#include "support/digest.h"
#include "support/files.h"

#define MANIFEST "manifest.json"
#define EXTENSION ".smt2"
#define OPENING "(set-info :smt-lib-version 2.6)\n(set-logic ALL)\n\n"
#define CLOSING "(check-sat)\n"

enum { FORMAT_VERSION = 1, LONGEST_STEM = 160, LARGEST_FILE = 1 << 30 };

struct Dump {
    const char *folder;
    Reporter *reporter;
    Map stem_uses; // by Name, in lower case, as some file systems ignore it
    json_t *queries;
    bool has_lost_file;
};

static const char *hash_of(Arena *arena, const char *bytes, size_t length) {
    return digest_to_string(arena, digest_of(bytes, length));
}

static bool is_query_file_name(const char *name) {
    size_t length = name ? strlen(name) : 0;
    return length > strlen(EXTENSION) && !strchr(name, '/') &&
           strcmp(name + length - strlen(EXTENSION), EXTENSION) == 0;
}

static const char *path_in(Arena *arena, const char *folder, const char *file) {
    return arena_format(arena, "%s/%s", folder, file);
}

// Such as a pipe or a device, whose reading might never end.
static bool is_special_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

// NULL, with the cause in `*problem`, if it is not JSON.
static json_t *load_manifest(Arena *arena, const char *folder, const char **problem) {
    const char *path = path_in(arena, folder, MANIFEST);
    const char *cause = "it is not a plain file";
    const SourceFile *file =
        is_special_file(path) ? NULL : source_read(&(SourceMap){.arena = arena}, path, &cause);
    if (!file) {
        *problem =
            arena_format(arena, "`%s` is not a dump: cannot read `%s`: %s", folder, path, cause);
        return NULL;
    }
    json_error_t error;
    json_t *manifest = json_loadb(file->text, file->length, JSON_REJECT_DUPLICATES, &error);
    if (!manifest)
        *problem = arena_format(arena, "%s:%d: not valid JSON: %s", path, error.line, error.text);
    return manifest;
}

// Writing

// Only the files that an earlier manifest lists are ours to remove.
static void remove_earlier_dump(Arena *arena, const char *folder) {
    const char *problem = NULL;
    json_t *manifest = load_manifest(arena, folder, &problem);
    const json_t *queries = json_object_get(manifest, "queries");
    for (size_t i = 0; i < json_array_size(queries); i++) {
        const char *file = json_string_value(json_object_get(json_array_get(queries, i), "file"));
        if (is_query_file_name(file))
            unlink(path_in(arena, folder, file));
    }
    if (queries)
        unlink(path_in(arena, folder, MANIFEST));
    json_decref(manifest);
}

Dump *dump_start(const char *folder, Reporter *reporter) {
    const char *problem = files_make_folder(folder);
    if (problem) {
        report_problem(reporter, "cannot make the folder `%s`: %s", folder, problem);
        return NULL;
    }
    remove_earlier_dump(reporter->arena, folder);
    return MAKE(reporter->arena, Dump, .folder = folder, .reporter = reporter,
                .queries = json_array());
}

static const char *file_name_for(Dump *dump, const char *name) {
    Arena *arena = dump->reporter->arena;
    char stem[LONGEST_STEM + 1] = "_";
    char folded[LONGEST_STEM + 1] = "_";
    for (size_t length = 0; *name && length < LONGEST_STEM; name++) {
        char character = isalnum((unsigned char)*name) ? *name : '_';
        if (length > 0 && name[0] == ':' && name[1] == ':') {
            character = '.';
            name++;
        }
        stem[length] = character;
        folded[length++] = (char)tolower(character);
    }
    uint32_t *uses = map_get(&dump->stem_uses, name_of(folded));
    if (uses)
        return arena_format(arena, "%s-%u" EXTENSION, stem, ++*uses);
    map_put(arena, &dump->stem_uses, name_of(folded), MAKE(arena, uint32_t, 1));
    return arena_format(arena, "%s" EXTENSION, stem);
}

static void write_file(Dump *dump, Arena *arena, const char *file, const char *text) {
    const char *path = path_in(arena, dump->folder, file);
    const char *problem = files_write(path, text);
    dump->has_lost_file |= problem != NULL;
    if (problem)
        report_problem(dump->reporter, "cannot write `%s`: %s", path, problem);
}

static json_t *json_of_rlimit(double rlimit) {
    if (isinf(rlimit))
        return json_string("infinity");
    return rlimit > 0 ? json_real(rlimit) : json_null();
}

uint32_t dump_add(Dump *dump, const char *function, const Script *script, bool is_required) {
    Arena *arena = arena_new();
    PrintedScript printed = script_print_readable(arena, script, dump->reporter->renderer.sources);
    const char *text = arena_format(arena, OPENING "%s" CLOSING, printed.text);
    const char *file = file_name_for(dump, script->name ? script->name : function);
    write_file(dump, arena, file, text);
    json_array_append_new(
        dump->queries,
        json_pack("{s:s, s:s, s:o, s:s, s:o, s:i, s:b, s:s, s:n, s:n}", "file", file, "sha256",
                  hash_of(arena, text, strlen(text)), "function", json_of_text(function), "prover",
                  script_prover_name(script->prover), "rlimit", json_of_rlimit(script->rlimit),
                  "goals", printed.goal_count, "required", is_required, "verdict",
                  verdict_name(VERDICT_UNCHECKED), "solver", "solver_version"));
    arena_free(arena);
    return (uint32_t)json_array_size(dump->queries) - 1;
}

void dump_record_verdict(Dump *dump, uint32_t number, const Job *job) {
    json_t *query = json_array_get(dump->queries, number);
    json_object_set_new(query, "verdict", json_string(verdict_name(job->verdict)));
    json_object_set_new(query, "solver", json_of_text(job->profile->name));
    json_object_set_new(query, "solver_version", json_of_text(job->solver_version));
}

// The hash of a manifest is that of its canonical form without the hash.
static const char *hash_of_manifest(Arena *arena, json_t *manifest) {
    Text canonical = {.arena = arena};
    json_object_del(manifest, "sha256");
    json_append_line(&canonical, json_incref(manifest), JSON_COMPACT | JSON_SORT_KEYS);
    return hash_of(arena, canonical.bytes, canonical.length);
}

void dump_finish(Dump *dump, bool is_complete) {
    Arena *arena = arena_new();
    json_t *sources = json_array();
    FOR_EACH (file, dump->reporter->renderer.sources->files)
        if (!file->in_library)
            json_array_append_new(sources,
                                  json_pack("{s:o, s:s}", "path", json_of_text(file->path),
                                            "sha256", hash_of(arena, file->text, file->length)));
    json_t *manifest =
        json_pack("{s:i, s:s, s:b, s:o, s:o}", "format", FORMAT_VERSION, "verusc", PACKAGE_VERSION,
                  "complete", is_complete, "sources", sources, "queries", dump->queries);
    json_object_set_new(manifest, "sha256", json_string(hash_of_manifest(arena, manifest)));
    Text text = {.arena = arena};
    json_append_line(&text, manifest, JSON_INDENT(2));
    if (!dump->has_lost_file)
        write_file(dump, arena, MANIFEST, text_string(&text));
    arena_free(arena);
}

// Reading

typedef struct {
    const char *folder;
    Reporter *reporter;
    Arena *arena;
    Map listed; // the Name of each file
    DumpedQueries queries;
} DumpReader;

static void report_file(DumpReader *reader, const char *file, const char *what) {
    report_diagnostic(
        reader->reporter,
        &(Diagnostic){.kind = KIND_VERIFICATION,
                      .message = arena_format(reader->arena, "`%s` %s",
                                              path_in(reader->arena, reader->folder, file), what)});
}

static bool unframe(Arena *arena, Text file, const char **commands) {
    size_t frame = strlen(OPENING) + strlen(CLOSING);
    const char *bytes = text_string(&file);
    if (file.length < frame || strlen(bytes) != file.length ||
        strncmp(bytes, OPENING, strlen(OPENING)) != 0 ||
        strcmp(bytes + file.length - strlen(CLOSING), CLOSING) != 0)
        return false;
    const char *inside = arena_string(arena, bytes + strlen(OPENING), file.length - frame);
    *commands = script_is_printed_form(inside) ? inside : NULL;
    return *commands;
}

// The commands between the opening and the closing, or NULL.
static const char *read_commands(DumpReader *reader, const char *file, const char *hash) {
    Text text = {.arena = arena_new()};
    const char *path = path_in(text.arena, reader->folder, file);
    const char *problem =
        is_special_file(path) ? "it is not a plain file" : files_read(path, LARGEST_FILE, &text);
    const char *bytes = text_string(&text);
    const char *commands = NULL;
    if (problem)
        report_file(reader, file, arena_format(text.arena, "is missing: %s", problem));
    else if (strcmp(hash_of(text.arena, bytes, text.length), hash) != 0)
        report_file(reader, file, "has changed since it was dumped");
    else if (!unframe(reader->arena, text, &commands))
        report_file(reader, file, "is not a query of verusc");
    arena_free(text.arena);
    return commands;
}

static bool read_prover(const char *name, ScriptProver *prover) {
    for (*prover = 0; (unsigned)*prover < SCRIPT_PROVER_COUNT; ++*prover)
        if (strcmp(script_prover_name(*prover), name) == 0)
            return true;
    return false;
}

static bool read_query(DumpReader *reader, json_t *entry) {
    const char *file = NULL;
    const char *hash = NULL;
    const char *function = NULL;
    const char *prover = NULL;
    json_t *rlimit = NULL;
    int goals = 0;
    int is_required = 0;
    DumpedQuery query = {0};
    if (json_unpack(entry, "{s:s, s:s, s:s, s:s, s:o, s:i, s:b}", "file", &file, "sha256", &hash,
                    "function", &function, "prover", &prover, "rlimit", &rlimit, "goals", &goals,
                    "required", &is_required) != 0 ||
        !is_query_file_name(file) || goals < 0 || !read_prover(prover, &query.script.prover))
        return false;
    if (!map_add(reader->arena, &reader->listed, name_of(file)))
        return false;
    query.file = name_of(file)->text;
    query.function = name_of(function)->text;
    query.is_required = is_required;
    query.script.rlimit = json_is_string(rlimit) ? INFINITY : json_number_value(rlimit);
    query.script.goal_count = (uint32_t)goals;
    query.script.text = read_commands(reader, file, hash);
    if (query.script.text)
        PUSH(reader->arena, reader->queries, query);
    return !query.script.text || query.script.goal_count <= strlen(query.script.text);
}

static void read_manifest(DumpReader *reader, json_t *manifest) {
    const char *stated = json_string_value(json_object_get(manifest, "sha256"));
    stated = arena_format(reader->arena, "%s", stated ? stated : "");
    if (strcmp(stated, hash_of_manifest(reader->arena, manifest)) != 0)
        report_file(reader, MANIFEST, "has changed since it was dumped");
    const json_t *queries = json_object_get(manifest, "queries");
    if (!json_is_array(queries))
        report_file(reader, MANIFEST, "has no list of queries");
    for (size_t i = 0; i < json_array_size(queries); i++)
        if (!read_query(reader, json_array_get(queries, i)))
            report_file(reader, MANIFEST,
                        arena_format(reader->arena, "is wrong in query %zu", i + 1));
    FileNames files = files_list(reader->arena, reader->folder);
    FOR_EACH (file, files)
        if (is_query_file_name(file) && !map_get(&reader->listed, name_of(file)))
            report_file(reader, file, "was added: the manifest does not list it");
}

DumpContents dump_read(const char *folder, Reporter *reporter) {
    DumpReader reader = {.folder = folder, .reporter = reporter, .arena = reporter->arena};
    const char *problem = NULL;
    json_t *manifest = load_manifest(reader.arena, folder, &problem);
    const json_t *format = json_object_get(manifest, "format");
    if (!manifest)
        report_problem(reporter, "%s", problem);
    else if (!json_is_integer(format))
        report_problem(reporter,
                       "`%s` is not a dump: its manifest has no whole number as its `format`",
                       folder);
    else if (json_integer_value(format) != FORMAT_VERSION)
        report_problem(reporter,
                       "the dump `%s` is in format %" JSON_INTEGER_FORMAT
                       ", and this verusc reads format %d",
                       folder, json_integer_value(format), FORMAT_VERSION);
    else
        read_manifest(&reader, manifest);
    DumpContents contents = {reader.queries, json_is_true(json_object_get(manifest, "complete"))};
    json_decref(manifest);
    return contents;
}
