#include "driver/summary.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include "driver/json.h"
#include "driver/selection.h"

// The items of one module, from the slowest to the fastest.
typedef struct {
    Def *module;
    ItemResult total;
    VECTOR(ItemResult) items;
} ModuleResult;

typedef VECTOR(ModuleResult *) ModuleResults;

static long milliseconds(double seconds) {
    return (long)(seconds * 1e3 + 0.5);
}

// What the run has cost so far. The solvers count once they have ended.
typedef struct {
    long peak_kilobytes;                // of verusc's own process
    double own_seconds, solver_seconds; // of CPU time
} Costs;

static double cpu_seconds(const struct rusage *usage) {
    return (double)(usage->ru_utime.tv_sec + usage->ru_stime.tv_sec) +
           (double)(usage->ru_utime.tv_usec + usage->ru_stime.tv_usec) * 1e-6;
}

static Costs measure_costs(void) {
    struct rusage own = {0};
    struct rusage solvers = {0};
    getrusage(RUSAGE_SELF, &own);
    getrusage(RUSAGE_CHILDREN, &solvers);
    return (Costs){own.ru_maxrss, cpu_seconds(&own), cpu_seconds(&solvers)};
}

static void add_result(ItemResult *total, ItemResult item) {
    total->query_count += item.query_count;
    total->cached_count += item.cached_count;
    total->seconds += item.seconds;
    total->resources += item.resources;
}

static ItemResult total_of(const ProofResults *results) {
    ItemResult total = {0};
    FOR_EACH (item, results->items)
        add_result(&total, item);
    return total;
}

static int compare_times(const void *left, const void *right) {
    return (((const ItemResult *)left)->seconds < ((const ItemResult *)right)->seconds) -
           (((const ItemResult *)left)->seconds > ((const ItemResult *)right)->seconds);
}

static ModuleResults group_by_module(Arena *arena, const ProofResults *results) {
    ModuleResults modules = {0};
    Map by_module = {0};
    FOR_EACH (result, results->items) {
        ModuleResult *module = map_get(&by_module, result.item->module);
        if (!module) {
            module = MAKE(arena, ModuleResult, .module = result.item->module);
            map_put(arena, &by_module, module->module, module);
            PUSH(arena, modules, module);
        }
        add_result(&module->total, result);
        PUSH(arena, module->items, result);
    }
    FOR_EACH (module, modules)
        qsort(module->items.items, module->items.count, sizeof(ItemResult), compare_times);
    return modules;
}

static const char *module_name(const Crate *crate, Def *module) {
    return module == crate->program->root ? "" : def_path(crate->program, module);
}

// As text

static void print_expanded_times(const Crate *crate, const ProofResults *results) {
    ModuleResults modules = group_by_module(crate->reporter->arena, results);
    FOR_EACH (module, modules) {
        const char *name = module_name(crate, module->module);
        printf("        %s%s: %ld ms\n", *name ? "module " : "root module", name,
               milliseconds(module->total.seconds));
        FOR_EACH (result, module->items)
            if (result.query_count > 0)
                printf("        %10ld ms %12" PRIu64 " resources  %s%s\n",
                       milliseconds(result.seconds), result.resources,
                       def_path(crate->program, result.item),
                       result.cached_count == result.query_count ? " (cached)" : "");
    }
}

static void print_times(const Crate *crate, const ProofResults *results, double total_seconds) {
    ItemResult total = total_of(results);
    Costs costs = measure_costs();
    printf("%-20s %8ld kB\n", "peak-memory:", costs.peak_kilobytes);
    printf("%-20s %8ld ms in verusc, %ld ms in solvers\n",
           "cpu-time:", milliseconds(costs.own_seconds), milliseconds(costs.solver_seconds));
    printf("%-20s %8ld ms\n", "total-time:", milliseconds(total_seconds));
    FOR_EACH (pass, crate->times)
        printf("    %-16s %8ld ms\n", arena_format(crate->reporter->arena, "%s:", pass.name),
               milliseconds(pass.seconds));
    printf("    %-16s %8ld ms\n", "encoding:", milliseconds(results->encoding_seconds));
    printf("    %-16s %8ld ms over all solvers; %u queries, %u of them cached\n",
           "smt-run:", milliseconds(total.seconds), total.query_count, total.cached_count);
    if (crate->options->time_expanded)
        print_expanded_times(crate, results);
}

// As JSON, with Verus's keys

static json_t *json_of_function(const Crate *crate, ItemResult result) {
    static const char *const modes[] = {
        [MODE_EXEC] = "exec", [MODE_PROOF] = "proof", [MODE_SPEC] = "spec"};
    Mode mode = result.item->kind == DEF_FUNCTION ? result.item->function.mode : MODE_PROOF;
    Name path = name_format("%s::%s", crate->compilation.settings.crate_name->text,
                            def_path(crate->program, result.item));
    return json_pack(
        "{s:o, s:s, s:I, s:I, s:I, s:b, s:i, s:i}", "function", json_of_text(path->text),
        "mode:", modes[mode], "time", (json_int_t)milliseconds(result.seconds), "time-micros",
        (json_int_t)(result.seconds * 1e6), "rlimit", (json_int_t)result.resources, "success",
        result.is_verified, "queries", result.query_count, "cached", result.cached_count);
}

static json_t *json_of_modules(const Crate *crate, const ProofResults *results) {
    json_t *list = json_array();
    ModuleResults modules = group_by_module(crate->reporter->arena, results);
    FOR_EACH (module, modules) {
        json_t *functions = json_array();
        FOR_EACH (result, module->items)
            json_array_append_new(functions, json_of_function(crate, result));
        json_array_append_new(
            list, json_pack("{s:o, s:I, s:I, s:o}", "module",
                            json_of_text(module_name(crate, module->module)), "time",
                            (json_int_t)milliseconds(module->total.seconds), "rlimit",
                            (json_int_t)module->total.resources, "function-breakdown", functions));
    }
    return list;
}

static json_t *json_of_times(const Crate *crate, const ProofResults *results,
                             double total_seconds) {
    json_t *passes = json_object();
    FOR_EACH (pass, crate->times)
        json_object_set_new(passes, pass.name, json_real(pass.seconds * 1e3));
    json_object_set_new(passes, "encoding", json_real(results->encoding_seconds * 1e3));
    ItemResult total = total_of(results);
    Costs costs = measure_costs();
    json_int_t solving = milliseconds(total.seconds);
    return json_pack("{s:I, s:I, s:f, s:f, s:o, s:{s:I, s:I, s:I, s:o}}", "total",
                     (json_int_t)milliseconds(total_seconds), "peak-memory-kb",
                     (json_int_t)costs.peak_kilobytes, "own-cpu", costs.own_seconds * 1e3,
                     "solver-cpu", costs.solver_seconds * 1e3, "passes", passes, "smt", "total",
                     solving, "smt-run", solving, "rlimit-run", (json_int_t)total.resources,
                     "smt-run-module-times", json_of_modules(crate, results));
}

static bool proves_nothing(const Options *options) {
    return options->no_verify || options->stop_after != STAGE_PROOFS;
}

static void print_json(const Crate *crate, const ProofResults *results, uint32_t errors,
                       double total_seconds) {
    const Options *options = crate->options;
    bool has_failed = crate->reporter->status != STATUS_VERIFIED;
    bool is_whole = !selection_is_partial(options) && !proves_nothing(options);
    json_t *report =
        json_pack("{s:i, s:{s:b, s:b, s:b, s:i, s:i, s:b}, s:{s:s}}", "format", JSON_FORMAT_VERSION,
                  "verification-results", "encountered-error", has_failed, "encountered-vir-error",
                  has_failed && results->failed_count == 0, "success", !has_failed && is_whole,
                  "verified", results->verified_count, "errors", errors,
                  "is-verifying-entire-crate", is_whole, "verusc", "version", PACKAGE_VERSION);
    if (options->time || options->time_expanded)
        json_object_set_new(report, "times-ms", json_of_times(crate, results, total_seconds));
    Text text = {.arena = crate->reporter->arena};
    json_append_line(&text, report, JSON_INDENT(2) | JSON_REAL_PRECISION(6));
    fputs(text_string(&text), stdout);
}

void summary_print_counts(uint32_t verified, uint32_t errors, const char *remark) {
    printf("verification results:: %u verified, %u errors%s\n", verified, errors, remark);
}

static const char *remark_on(const Options *options) {
    if (proves_nothing(options))
        return " (no proof was checked)";
    return selection_is_partial(options) ? " (partial verification with `--verify-*`)" : "";
}

void summary_print(const Crate *crate, const ProofResults *results, double total_seconds) {
    const Options *options = crate->options;
    uint32_t errors = results->failed_count ? results->failed_count : crate->reporter->error_count;
    if (options->output_json) {
        print_json(crate, results, errors, total_seconds);
        return;
    }
    if (options->time || options->time_expanded)
        print_times(crate, results, total_seconds);
    summary_print_counts(results->verified_count, errors, remark_on(options));
}
