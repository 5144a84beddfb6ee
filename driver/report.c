#include "driver/report.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "driver/paint.h"
#include "support/clock.h"
#include "support/name.h"

// In seconds.
#define PROGRESS_DELAY 0.5
#define PROGRESS_INTERVAL 0.1

static bool is_capable_terminal(void) {
    const char *terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && terminal && strcmp(terminal, "dumb") != 0;
}

static bool wants_color(ColorChoice choice) {
    if (choice != COLOR_AUTO)
        return choice == COLOR_ALWAYS;
    const char *no_color = getenv("NO_COLOR");
    return is_capable_terminal() && !(no_color && *no_color);
}

Reporter *reporter_new(Arena *arena, const Options *options) {
    return MAKE(arena, Reporter, .arena = arena,
                .renderer = {.sources = MAKE(arena, SourceMap, .arena = arena),
                             .format = options->error_format,
                             .color = wants_color(options->color)},
                .is_terminal = is_capable_terminal() && options->error_format != RENDER_JSON,
                .next_progress = clock_now() + PROGRESS_DELAY);
}

void report_progress(Reporter *reporter, uint32_t done, uint32_t total, const char *current) {
    if (!reporter->is_terminal || clock_now() < reporter->next_progress)
        return;
    Text line = {.arena = arena_new()};
    paint(&(Painter){.out = &line}, STYLE_PLAIN, current);
    // Wrapping is off meanwhile, so that a long name stays on the line that will be erased.
    fprintf(stderr, "\r\033[K\033[?7l[%u/%u] %s\033[?7h", done, total, text_string(&line));
    arena_free(line.arena);
    reporter->shows_progress = true;
    reporter->next_progress = clock_now() + PROGRESS_INTERVAL;
}

void report_progress_end(Reporter *reporter) {
    if (reporter->shows_progress)
        fputs("\r\033[K", stderr);
    reporter->shows_progress = false;
}

// Returns false if the same was printed before.
static bool print_once(Reporter *reporter, const Diagnostic *diagnostic) {
    Text text = {.arena = arena_new()};
    render_diagnostic(&reporter->renderer, diagnostic, &text);
    bool is_new = map_add(reporter->arena, &reporter->printed, name_of(text_string(&text)));
    if (is_new) {
        report_progress_end(reporter);
        fputs(text_string(&text), stderr);
    }
    arena_free(text.arena);
    return is_new;
}

static void worsen_status(Reporter *reporter, ExitStatus status) {
    reporter->status = status > reporter->status ? status : reporter->status;
}

void report_diagnostic(Reporter *reporter, const Diagnostic *diagnostic) {
    if (!print_once(reporter, diagnostic))
        return;
    reporter->warning_count += diagnostic->level == LEVEL_WARNING;
    if (diagnostic->level == LEVEL_ERROR) {
        reporter->error_count++;
        worsen_status(reporter, diagnostic->kind == KIND_INTERNAL ? STATUS_DEFECT : STATUS_FAILED);
    }
}

void report_collected(Reporter *reporter, Diagnostics *diagnostics) {
    FOR_EACH (diagnostic, diagnostics->reported)
        report_diagnostic(reporter, diagnostic);
    diagnostics->reported.count = 0;
}

void report_problem(Reporter *reporter, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *lines = arena_vformat(reporter->arena, format, arguments);
    va_end(arguments);
    Diagnostic problem = {
        .arena = reporter->arena, .kind = KIND_UNSUPPORTED, .message = strsep(&lines, "\n")};
    while (lines)
        diagnostic_help(&problem, "%s", strsep(&lines, "\n"));
    print_once(reporter, &problem);
    worsen_status(reporter, STATUS_USAGE);
}

static const char *plural(uint32_t count) {
    return count == 1 ? "" : "s";
}

void report_totals(Reporter *reporter) {
    if (reporter->error_count == 0 || reporter->renderer.format == RENDER_JSON)
        return;
    Text message = {.arena = reporter->arena};
    text_format(&message, "aborting due to %u previous error%s", reporter->error_count,
                plural(reporter->error_count));
    if (reporter->warning_count > 0)
        text_format(&message, "; %u warning%s emitted", reporter->warning_count,
                    plural(reporter->warning_count));
    print_once(reporter, &(Diagnostic){.message = text_string(&message)});
}
