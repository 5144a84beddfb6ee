// A comparison for other programs: CSV, JSON, and a page that draws the JSON.
#include "driver/compare/comparison.h"

#include <inttypes.h>
#include <string.h>

#include "driver/json.h"
#include "support/embedded.h"

#define CSV_FORMAT_VERSION "1"

extern const EmbeddedFile embedded_page[];

// A spreadsheet takes a field that starts with one of `=+-@` for a formula, unless `'` comes first.
static void put_field(Text *out, const char *text) {
    text_append(out, *text && strchr("=+-@\t\r", *text) ? "\"'" : "\"");
    for (; *text; text++)
        text_repeat(out, *text, *text == '"' ? 2 : 1);
    text_append(out, "\",");
}

static void put_csv_rows(const Comparison *comparison, const char *function, ComparedQuery query,
                         Text *out) {
    FOR_EACH (solver, comparison->solvers) {
        for (uint32_t seed = 0; seed < comparison->seed_count; seed++) {
            const Measurement *run = comparison_run(comparison, query, INDEX_OF(solver), seed);
            put_field(out, function);
            put_field(out, query.name);
            put_field(out, solver.name);
            put_field(out, solver.version);
            text_format(out, "%u,%s,%.6f,%" PRIu64 "," CSV_FORMAT_VERSION "\r\n", seed,
                        verdict_name(run->verdict), run->seconds, run->resources);
        }
    }
}

void comparison_as_csv(const Comparison *comparison, Text *out) {
    text_append(out, "function,query,solver,version,seed,verdict,seconds,resources,format\r\n");
    FOR_EACH (function, comparison->functions)
        FOR_EACH (query, function->queries)
            put_csv_rows(comparison, function->name, query, out);
}

static json_t *json_of_measurement(Measurement measurement) {
    return json_pack("{s:s, s:f, s:I}", "verdict", verdict_name(measurement.verdict), "seconds",
                     measurement.seconds, "resources", (json_int_t)measurement.resources);
}

static json_t *json_of_query(const Comparison *comparison, ComparedQuery query) {
    json_t *by_solver = json_array();
    for (uint32_t solver = 0; solver < comparison->solvers.count; solver++) {
        json_t *by_seed = json_array();
        for (uint32_t seed = 0; seed < comparison->seed_count; seed++)
            json_array_append_new(
                by_seed, json_of_measurement(*comparison_run(comparison, query, solver, seed)));
        json_array_append_new(by_solver, by_seed);
    }
    return json_pack("{s:o, s:o}", "name", json_of_text(query.name), "runs", by_solver);
}

static json_t *json_of_function(const Comparison *comparison, const ComparedFunction *function) {
    json_t *results = json_array();
    for (uint32_t solver = 0; solver < comparison->solvers.count; solver++) {
        json_t *result = json_of_measurement(comparison_total(comparison, function, solver, 0));
        json_object_set_new(result, "proofs",
                            json_integer(comparison_proofs(comparison, function, solver)));
        json_array_append_new(results, result);
    }
    json_t *queries = json_array();
    FOR_EACH (query, function->queries)
        json_array_append_new(queries, json_of_query(comparison, query));
    Measurement best = comparison_best(comparison, function);
    return json_pack("{s:o, s:o, s:{s:s, s:f}, s:o}", "name", json_of_text(function->name),
                     "results", results, "best", "verdict", verdict_name(best.verdict), "seconds",
                     best.seconds, "queries", queries);
}

void comparison_as_json(const Comparison *comparison, Text *out) {
    json_t *solvers = json_array();
    FOR_EACH (solver, comparison->solvers)
        json_array_append_new(solvers, json_pack("{s:o, s:o}", "name", json_of_text(solver.name),
                                                 "version", json_of_text(solver.version)));
    json_t *functions = json_array();
    FOR_EACH (function, comparison->functions)
        json_array_append_new(functions, json_of_function(comparison, function));
    json_append_line(out,
                     json_pack("{s:i, s:o, s:i, s:o, s:o}", "format", JSON_FORMAT_VERSION,
                               "subject", json_of_text(comparison->subject), "runs",
                               comparison->seed_count, "solvers", solvers, "functions", functions),
                     JSON_COMPACT | JSON_REAL_PRECISION(6));
}

// `<` can stand only inside a JSON string, where its escape keeps a name from ending the script.
static void put_json_in_script(const Comparison *comparison, Text *out) {
    Text json = {.arena = out->arena};
    comparison_as_json(comparison, &json);
    for (const char *next = text_string(&json); *next; next++) {
        if (*next == '<')
            text_append(out, "\\u003c");
        else
            text_append_char(out, *next);
    }
}

// The page holds `{{NAME}}` where another embedded file goes, and `{{data}}` for the comparison.
void comparison_as_html(const Comparison *comparison, Text *out) {
    const char *page = embedded_find(embedded_page, "page.html")->text;
    for (const char *hole = strstr(page, "{{"); hole; hole = strstr(page, "{{")) {
        text_append_slice(out, page, (size_t)(hole - page));
        page = strstr(hole, "}}") + 2;
        const EmbeddedFile *file = embedded_find(
            embedded_page, arena_string(out->arena, hole + 2, (size_t)(page - hole) - 4));
        if (file)
            text_append(out, file->text);
        else
            put_json_in_script(comparison, out);
    }
    text_append(out, page);
}
