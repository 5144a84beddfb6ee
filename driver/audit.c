// `verusc audit CRATE_ROOT.rs`
#include "driver/commands.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "driver/crate.h"
#include "driver/json.h"
#include "modecheck/trust.h"
#include "vcgen/vcgen.h"

// What the crate takes from one file of the library.
typedef struct {
    const SourceFile *file;
    Defs contracts;
    VECTOR(Span) axioms;
} LibraryUse;

typedef struct {
    Crate *crate;
    Arena *arena;
    Assumptions assumptions;
    VECTOR(LibraryUse *) library;
    Map use_of_file;
} Audit;

static Location locate(const Audit *audit, Span span) {
    return source_locate(audit->crate->compilation.sources, span.start);
}

// ---- The library -------------------------------------------------------------------------------

// NULL where the span is not in the library.
static LibraryUse *use_at(Audit *audit, Span span) {
    const SourceFile *file = locate(audit, span).file;
    if (!file || !file->in_library)
        return NULL;
    LibraryUse *use = map_get(&audit->use_of_file, file);
    if (!use) {
        use = MAKE(audit->arena, LibraryUse, .file = file);
        map_put(audit->arena, &audit->use_of_file, file, use);
        PUSH(audit->arena, audit->library, use);
    }
    return use;
}

static void add_axiom(Audit *audit, Span span) {
    LibraryUse *use = use_at(audit, span);
    if (!use)
        return;
    FOR_EACH (known, use->axioms)
        if (known.start == span.start)
            return;
    PUSH(audit->arena, use->axioms, span);
}

// Which axioms a proof is given shows only in its queries.
static void find_library_axioms(Audit *audit) {
    Crate *crate = audit->crate;
    VcgenOptions options = {.show_triggers = SHOW_TRIGGERS_NONE, .rlimit = crate->options->rlimit};
    Encoder *encoder = vcgen_new(crate->program, crate->call_graph, options);
    FOR_EACH (item, crate->program->defs) {
        Queries queries = vcgen_item(encoder, item);
        FOR_EACH (query, queries)
            FOR_EACH (fact, query->script.facts)
                if (fact.trusted)
                    add_axiom(audit, fact.span);
    }
    report_collected(crate->reporter, crate->compilation.diagnostics);
}

static int compare_uses(const void *left, const void *right) {
    return strcmp((*(LibraryUse *const *)left)->file->path,
                  (*(LibraryUse *const *)right)->file->path);
}

static void find_library_uses(Audit *audit) {
    Defs contracts = trust_library_contracts(audit->crate->program);
    FOR_EACH (function, contracts) {
        LibraryUse *use = use_at(audit, function->span);
        if (use)
            PUSH(audit->arena, use->contracts, function);
    }
    find_library_axioms(audit);
    if (audit->library.count)
        qsort((void *)audit->library.items, audit->library.count, sizeof(LibraryUse *),
              compare_uses);
}

// ---- Printing ----------------------------------------------------------------------------------

// The item that an assumption is about, as its user would name it.
static const char *subject_of(const Audit *audit, Assumption assumption) {
    Program *program = audit->crate->program;
    if (!assumption.item)
        return NULL;
    Def *specified = def_specified(assumption.item);
    return def_path(program, specified ? specified : assumption.item);
}

static void write_assumption(const Audit *audit, Text *out, Assumption assumption) {
    Location place = locate(audit, assumption.span);
    const char *subject = subject_of(audit, assumption);
    text_format(out, "%s:%u:%u: %s", place.file->path, place.line, place.column,
                trust_kind_name(assumption.kind));
    if (subject)
        text_format(out, assumption.kind <= TRUST_ADMIT ? " in `%s`" : ": `%s`", subject);
    text_append_char(out, '\n');
    FOR_EACH (dependent, assumption.dependents)
        text_format(out, "    %s %s\n", INDEX_OF(dependent) ? "       " : "used by",
                    def_path(audit->crate->program, dependent));
}

static const char *plural(uint32_t count) {
    return count == 1 ? "" : "s";
}

static void write_text(const Audit *audit, Text *out) {
    FOR_EACH (assumption, audit->assumptions)
        write_assumption(audit, out, assumption);
    if (audit->library.count)
        text_format(out, "%sfrom the library:\n", audit->assumptions.count ? "\n" : "");
    uint32_t total = 0;
    FOR_EACH (use, audit->library) {
        text_format(out, "    %s: %u contract%s, %u broadcast axiom%s\n", use->file->path,
                    use->contracts.count, plural(use->contracts.count), use->axioms.count,
                    plural(use->axioms.count));
        total += use->contracts.count + use->axioms.count;
    }
    text_format(out, "%saudit results:: %u assumption%s in the crate, %u from the library\n",
                out->length ? "\n" : "", audit->assumptions.count, plural(audit->assumptions.count),
                total);
}

static json_t *json_of_paths(const Audit *audit, Defs defs) {
    json_t *paths = json_array();
    FOR_EACH (def, defs)
        json_array_append_new(paths, json_of_text(def_path(audit->crate->program, def)));
    return paths;
}

static json_t *json_of_assumption(const Audit *audit, Assumption assumption) {
    Location place = locate(audit, assumption.span);
    return json_pack("{s:s, s:o, s:I, s:I, s:o, s:o}", "kind", trust_kind_name(assumption.kind),
                     "file", json_of_text(place.file->path), "line", (json_int_t)place.line,
                     "column", (json_int_t)place.column, "item",
                     json_of_text(subject_of(audit, assumption)), "dependents",
                     json_of_paths(audit, assumption.dependents));
}

static json_t *json_of_library_use(const Audit *audit, const LibraryUse *use) {
    json_t *lines = json_array();
    FOR_EACH (axiom, use->axioms)
        json_array_append_new(lines, json_integer(locate(audit, axiom).line));
    return json_pack("{s:o, s:o, s:o}", "file", json_of_text(use->file->path), "contracts",
                     json_of_paths(audit, use->contracts), "axiom_lines", lines);
}

static void write_json(const Audit *audit, Text *out) {
    json_t *assumptions = json_array();
    FOR_EACH (assumption, audit->assumptions)
        json_array_append_new(assumptions, json_of_assumption(audit, assumption));
    json_t *library = json_array();
    FOR_EACH (use, audit->library)
        json_array_append_new(library, json_of_library_use(audit, use));
    json_append_line(out,
                     json_pack("{s:i, s:o, s:o}", "format", JSON_FORMAT_VERSION, "assumptions",
                               assumptions, "library", library),
                     JSON_INDENT(2));
}

void command_audit(const Options *options, Reporter *reporter) {
    Crate *crate = crate_load(options, reporter);
    Audit audit = {crate, .arena = reporter->arena};
    if (crate_is_ready(crate)) {
        audit.assumptions = trust_assumptions(crate->program, crate->call_graph);
        find_library_uses(&audit);
    }
    report_totals(reporter);
    if (!crate_is_ready(crate))
        return;
    Text out = {.arena = reporter->arena};
    (options->output_json ? write_json : write_text)(&audit, &out);
    fputs(text_string(&out), stdout);
}
