#include "driver/dump.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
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

// Writing

// Only the files that an earlier manifest lists are ours to remove.
static void remove_earlier_dump(Arena *arena, const char *folder) {
    json_t *manifest = json_load_file(path_in(arena, folder, MANIFEST), 0, NULL);
    const json_t *queries = json_object_get(manifest, "queries");
    for (size_t i = 0; i < json_array_size(queries); i++) {
        const char *file = json_string_value(json_object_get(json_array_get(queries, i), "file"));
        if (is_query_file_name(file))
            unlink(path_in(arena, folder, file));
    }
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

void dump_finish(Dump *dump) {
    Arena *arena = arena_new();
    json_t *sources = json_array();
    FOR_EACH (file, dump->reporter->renderer.sources->files)
        if (!file->in_library)
            json_array_append_new(sources,
                                  json_pack("{s:o, s:s}", "path", json_of_text(file->path),
                                            "sha256", hash_of(arena, file->text, file->length)));
    json_t *manifest = json_pack("{s:i, s:s, s:o, s:o}", "format", FORMAT_VERSION, "verusc",
                                 PACKAGE_VERSION, "sources", sources, "queries", dump->queries);
    json_object_set_new(manifest, "sha256", json_string(hash_of_manifest(arena, manifest)));
    Text text = {.arena = arena};
    json_append_line(&text, manifest, JSON_INDENT(2));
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

// The commands between the opening and the closing, or NULL.
static const char *read_commands(DumpReader *reader, const char *file, const char *hash) {
    Text text = {.arena = arena_new()};
    const char *problem =
        files_read(path_in(text.arena, reader->folder, file), LARGEST_FILE, &text);
    const char *bytes = text_string(&text);
    const char *commands = NULL;
    size_t frame = strlen(OPENING) + strlen(CLOSING);
    if (problem)
        report_file(reader, file, arena_format(text.arena, "is missing: %s", problem));
    else if (strcmp(hash_of(text.arena, bytes, text.length), hash) != 0)
        report_file(reader, file, "has changed since it was dumped");
    else if (text.length < frame || strncmp(bytes, OPENING, strlen(OPENING)) != 0 ||
             strcmp(bytes + text.length - strlen(CLOSING), CLOSING) != 0)
        report_file(reader, file, "is not a query of verusc");
    else
        commands = arena_string(reader->arena, bytes + strlen(OPENING), text.length - frame);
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
    map_add(reader->arena, &reader->listed, name_of(file));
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
    for (size_t i = 0; i < json_array_size(queries); i++)
        if (!read_query(reader, json_array_get(queries, i)))
            report_file(reader, MANIFEST,
                        arena_format(reader->arena, "is wrong in query %zu", i + 1));
    FileNames files = files_list(reader->arena, reader->folder);
    FOR_EACH (file, files)
        if (is_query_file_name(file) && !map_get(&reader->listed, name_of(file)))
            report_file(reader, file, "was added: the manifest does not list it");
}

DumpedQueries dump_read(const char *folder, Reporter *reporter) {
    DumpReader reader = {.folder = folder, .reporter = reporter, .arena = reporter->arena};
    const char *path = path_in(reader.arena, folder, MANIFEST);
    json_error_t error;
    json_t *manifest = json_load_file(path, JSON_REJECT_DUPLICATES, &error);
    if (!manifest && error.line < 0)
        report_problem(reporter, "`%s` is not a dump: %s", folder, error.text);
    else if (!manifest)
        report_problem(reporter, "%s:%d: not valid JSON: %s", path, error.line, error.text);
    else if (json_integer_value(json_object_get(manifest, "format")) != FORMAT_VERSION)
        report_problem(reporter, "`%s` is not in format %d, which this verusc reads", path,
                       FORMAT_VERSION);
    else
        read_manifest(&reader, manifest);
    json_decref(manifest);
    return reader.queries;
}
