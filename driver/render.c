#include "driver/render.h"

#include <string.h>

#include "driver/json.h"
#include "driver/snippet.h"

static const struct {
    const char *name;
    Style style;
} levels[] = {
    [LEVEL_ERROR] = {"error", STYLE_ERROR},
    [LEVEL_WARNING] = {"warning", STYLE_WARNING},
    [LEVEL_NOTE] = {"note", STYLE_NOTE},
    [LEVEL_HELP] = {"help", STYLE_HELP},
};

static const char *const kind_names[] = {
#define X(kind, name) name,
    DIAGNOSTIC_KINDS(X)
#undef X
};

// Lines after the first are indented by `indent`.
static void paint_paragraph(Painter *painter, Style style, const char *text, size_t indent) {
    for (const char *end = strchr(text, '\n'); end; text = end + 1, end = strchr(text, '\n')) {
        paint(painter, style, arena_string(painter->out->arena, text, (size_t)(end - text)));
        paint_line_end(painter);
        text_repeat(painter->out, ' ', indent);
    }
    paint(painter, style, text);
    paint_line_end(painter);
}

static void paint_headline(Painter *painter, const Diagnostic *diagnostic) {
    const char *title = levels[diagnostic->level].name;
    if (diagnostic->code)
        title = arena_format(painter->out->arena, "%s[%s]", title, diagnostic->code);
    paint(painter, levels[diagnostic->level].style, title);
    paint(painter, STYLE_BOLD, ": ");
    paint_paragraph(painter, STYLE_BOLD, diagnostic->message, strlen(title) + 2);
}

static void render_human(Painter *painter, SourceMap *sources, const Diagnostic *diagnostic) {
    paint_headline(painter, diagnostic);
    uint32_t gutter = snippet_paint(painter, sources, diagnostic, levels[diagnostic->level].style);
    FOR_EACH (remark, diagnostic->remarks) {
        if (INDEX_OF(remark) == 0) {
            text_repeat(painter->out, ' ', gutter + 1);
            paint(painter, STYLE_FRAME, "|");
            paint_line_end(painter);
        }
        const char *title = levels[remark.level].name;
        text_repeat(painter->out, ' ', gutter + 1);
        paint(painter, STYLE_FRAME, "= ");
        paint(painter, STYLE_BOLD, title);
        paint(painter, STYLE_PLAIN, ": ");
        paint_paragraph(painter, STYLE_PLAIN, remark.text, gutter + strlen(title) + 5);
    }
    paint_line_end(painter);
}

static void render_short(Painter *painter, SourceMap *sources, const Diagnostic *diagnostic) {
    Location place = source_locate(sources, diagnostic->primary.span.start);
    if (place.file)
        paint(painter, STYLE_PLAIN,
              arena_format(painter->out->arena, "%s:%u:%u: ", place.file->path, place.line,
                           place.column));
    paint_headline(painter, diagnostic);
}

// The lines that a span touches, each with the columns that it covers.
static json_t *covered_lines(SourceMap *sources, Location start, Location end) {
    json_t *lines = json_array();
    for (uint32_t line = start.line; line <= end.line; line++) {
        const char *text = start.file->text + start.file->line_starts.items[line - 1];
        uint32_t length = (uint32_t)strcspn(text, "\n");
        uint32_t from = line == start.line ? start.column : 1;
        uint32_t line_end = start.file->start + (uint32_t)(text - start.file->text) + length;
        uint32_t to = line == end.line ? end.column : source_locate(sources, line_end).column;
        json_array_append_new(lines, json_pack("{s:s%, s:i, s:i}", "text", text, (size_t)length,
                                               "highlight_start", from, "highlight_end", to));
    }
    return lines;
}

static void add_json_span(json_t *spans, SourceMap *sources, Label label, bool is_primary) {
    Span span = snippet_clamp(sources, label.span);
    Location start = source_locate(sources, span.start);
    Location end = source_locate(sources, span.end);
    if (!start.file)
        return;
    json_array_append_new(
        spans, json_pack("{s:o, s:i, s:i, s:i, s:i, s:i, s:i, s:b, s:o, s:o, s:n, s:n, s:n}",
                         "file_name", json_of_text(start.file->path), "byte_start",
                         span.start - start.file->start, "byte_end", span.end - start.file->start,
                         "line_start", start.line, "line_end", end.line, "column_start",
                         start.column, "column_end", end.column, "is_primary", is_primary, "text",
                         covered_lines(sources, start, end), "label", json_of_text(label.text),
                         "suggested_replacement", "suggestion_applicability", "expansion"));
}

static json_t *json_children(const Diagnostic *diagnostic) {
    json_t *children = json_array();
    FOR_EACH (remark, diagnostic->remarks)
        json_array_append_new(children, json_pack("{s:o, s:n, s:s, s:[], s:[], s:n}", "message",
                                                  json_of_text(remark.text), "code", "level",
                                                  levels[remark.level].name, "spans", "children",
                                                  "rendered"));
    return children;
}

static void render_json(Text *out, SourceMap *sources, const Diagnostic *diagnostic) {
    Text rendered = {.arena = out->arena};
    render_human(&(Painter){.out = &rendered}, sources, diagnostic);
    json_t *spans = json_array();
    add_json_span(spans, sources, diagnostic->primary, true);
    FOR_EACH (label, diagnostic->secondary)
        add_json_span(spans, sources, label, false);
    json_t *code = diagnostic->code
                       ? json_pack("{s:s, s:n}", "code", diagnostic->code, "explanation")
                       : json_null();
    json_append_line(out,
                     json_pack("{s:s, s:o, s:o, s:s, s:s, s:o, s:o, s:o}", "$message_type",
                               "diagnostic", "message", json_of_text(diagnostic->message), "code",
                               code, "level", levels[diagnostic->level].name, "kind",
                               kind_names[diagnostic->kind], "spans", spans, "children",
                               json_children(diagnostic), "rendered",
                               json_of_text(text_string(&rendered))),
                     JSON_COMPACT);
}

void render_diagnostic(const Renderer *renderer, const Diagnostic *diagnostic, Text *out) {
    Painter painter = {.out = out, .color = renderer->color};
    switch (renderer->format) {
    case RENDER_HUMAN:
        render_human(&painter, renderer->sources, diagnostic);
        break;
    case RENDER_SHORT:
        render_short(&painter, renderer->sources, diagnostic);
        break;
    case RENDER_JSON:
        render_json(out, renderer->sources, diagnostic);
        break;
    }
}
