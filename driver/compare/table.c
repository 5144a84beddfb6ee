// A comparison for the terminal.
#include "driver/compare/comparison.h"

#include <inttypes.h>
#include <string.h>

#include "driver/paint.h"

enum { VERDICT_WIDTH = 14, COLUMN_WIDTH = 37, NARROWEST_NAME = 12, WIDEST_NAME = 60 };

typedef struct {
    const Comparison *comparison;
    Painter painter;
    uint32_t name_width;
} Table;

static void put_padded(Table *table, const char *text, uint32_t width) {
    paint(&table->painter, STYLE_PLAIN, text);
    uint32_t used = paint_width(text, strlen(text));
    text_repeat(table->painter.out, ' ', used < width ? width - used + 2 : 2);
}

static void put_cell(Table *table, const char *verdict, Measurement cost) {
    text_format(table->painter.out, "%-*s %8.1f ms %10" PRIu64 "  ", VERDICT_WIDTH, verdict,
                cost.seconds * 1e3, cost.resources);
}

static void put_functions(Table *table) {
    const Comparison *comparison = table->comparison;
    put_padded(table, "function", table->name_width);
    FOR_EACH (solver, comparison->solvers)
        put_padded(table,
                   arena_format(table->painter.out->arena, "%s %s", solver.name, solver.version),
                   COLUMN_WIDTH);
    paint_line_end(&table->painter);
    FOR_EACH (function, comparison->functions) {
        put_padded(table, function->name, table->name_width);
        for (uint32_t solver = 0; solver < comparison->solvers.count; solver++) {
            Measurement total = comparison_total(comparison, function, solver, 0);
            put_cell(table, verdict_name(total.verdict), total);
        }
        paint_line_end(&table->painter);
    }
}

static void put_totals(Table *table) {
    const Comparison *comparison = table->comparison;
    Text *out = table->painter.out;
    put_padded(table, "total", table->name_width);
    for (uint32_t solver = 0; solver < comparison->solvers.count; solver++) {
        Measurement sum = {0};
        uint32_t proved = 0;
        FOR_EACH (function, comparison->functions) {
            Measurement total = comparison_total(comparison, function, solver, 0);
            proved += total.verdict == VERDICT_PROVED;
            sum.seconds += total.seconds;
            sum.resources += total.resources;
        }
        put_cell(table, arena_format(out->arena, "%u proved", proved), sum);
    }
    paint_line_end(&table->painter);

    uint32_t proved = 0;
    double seconds = 0;
    FOR_EACH (function, comparison->functions) {
        Measurement best = comparison_best(comparison, function);
        proved += best.verdict == VERDICT_PROVED;
        seconds += best.seconds;
    }
    put_padded(table, "best of all", table->name_width);
    text_format(out, "%-*s %8.1f ms\n", VERDICT_WIDTH,
                arena_format(out->arena, "%u proved", proved), seconds * 1e3);
}

static bool proves_alone(const Comparison *comparison, const ComparedFunction *function,
                         uint32_t solver) {
    for (uint32_t other = 0; other < comparison->solvers.count; other++)
        if ((comparison_total(comparison, function, other, 0).verdict == VERDICT_PROVED) !=
            (other == solver))
            return false;
    return comparison->solvers.count > 1;
}

static void put_line(Table *table, const char *line) {
    paint(&table->painter, STYLE_PLAIN, line);
    paint_line_end(&table->painter);
}

static void put_findings(Table *table) {
    const Comparison *comparison = table->comparison;
    Arena *arena = table->painter.out->arena;
    uint32_t unstable = 0;
    FOR_EACH (solver, comparison->solvers)
        FOR_EACH (function, comparison->functions)
            if (proves_alone(comparison, function, INDEX_OF(solver)))
                put_line(table,
                         arena_format(arena, "only %s proved %s", solver.name, function->name));
    FOR_EACH (solver, comparison->solvers) {
        FOR_EACH (function, comparison->functions) {
            uint32_t proofs = comparison_proofs(comparison, function, INDEX_OF(solver));
            if (proofs == 0 || proofs == comparison->seed_count)
                continue;
            put_line(table,
                     arena_format(arena, "unstable: %s proved %s in %u of %u runs", solver.name,
                                  function->name, proofs, comparison->seed_count));
            unstable++;
        }
    }
    if (comparison->seed_count > 1 && unstable == 0)
        put_line(table,
                 arena_format(arena, "no proof was unstable in %u runs", comparison->seed_count));
}

void comparison_as_table(const Comparison *comparison, Text *out) {
    Table table = {comparison, {.out = out}, NARROWEST_NAME};
    FOR_EACH (function, comparison->functions) {
        uint32_t width = paint_width(function->name, strlen(function->name));
        if (width > table.name_width && width <= WIDEST_NAME)
            table.name_width = width;
    }
    put_functions(&table);
    text_append_char(out, '\n');
    put_totals(&table);
    put_findings(&table);
}
