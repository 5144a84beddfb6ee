#include "driver/snippet.h"

#include <stdlib.h>
#include <string.h>

#include "support/utf8.h"

enum {
    LEADING_LINES = 3,   // of a span of many lines; its last two are shown as well
    LONGEST_LINE = 200,  // in bytes; of a longer one, only the part around the first mark is shown
    CONTEXT_BEFORE = 40, // in bytes, before that mark
};

// A label's span in one file. Positions are byte offsets in their lines.
typedef struct {
    uint32_t first_line, last_line;
    uint32_t start, end;
    uint32_t lane; // of a span of many lines: which column of the margin holds its bar
    bool is_primary;
    bool is_open; // its bar is being drawn
    const char *text;
} Mark;

typedef VECTOR(Mark *) Marks;

// The marks in one file.
typedef struct {
    Location anchor;
    Marks marks;
    Marks lanes; // those of many lines
} Excerpt;

typedef VECTOR(Excerpt *) Excerpts;
typedef VECTOR(uint32_t) LineNumbers;

typedef struct {
    Painter *painter;
    Arena *arena;
    Style primary_style;
    uint32_t gutter;
    const Excerpt *excerpt;

    // The line being shown, and the part of it that fits.
    const char *line;
    uint32_t shown_from, shown_to;
} Sheet;

Span snippet_clamp(const SourceMap *sources, Span span) {
    bool is_whole = span.start <= span.end &&
                    source_file_at(sources, span.start) == source_file_at(sources, span.end);
    return is_whole ? span : (Span){span.start, span.start};
}

// Gathering marks

static Excerpt *excerpt_of(Arena *arena, Excerpts *excerpts, Location place) {
    FOR_EACH (excerpt, *excerpts)
        if (excerpt->anchor.file == place.file)
            return excerpt;
    PUSH(arena, *excerpts, MAKE(arena, Excerpt, .anchor = place));
    return LAST(*excerpts);
}

static void add_mark(Arena *arena, SourceMap *sources, Excerpts *excerpts, Label label,
                     bool is_primary) {
    Span span = snippet_clamp(sources, label.span);
    Location first = source_locate(sources, span.start);
    if (!first.file)
        return;
    Location last = source_locate(sources, span.end > span.start ? span.end - 1 : span.end);
    const uint32_t *line_starts = first.file->line_starts.items;
    Mark *mark = MAKE(arena, Mark, .first_line = first.line, .last_line = last.line,
                      .start = span.start - first.file->start - line_starts[first.line - 1],
                      .end = span.end - first.file->start - line_starts[last.line - 1],
                      .is_primary = is_primary, .text = label.text);
    Excerpt *excerpt = excerpt_of(arena, excerpts, first);
    PUSH(arena, excerpt->marks, mark);
}

static int compare_marks(const void *left_item, const void *right_item) {
    const Mark *left = *(Mark *const *)left_item;
    const Mark *right = *(Mark *const *)right_item;
    if (left->first_line != right->first_line)
        return left->first_line < right->first_line ? -1 : 1;
    if (left->start != right->start)
        return left->start < right->start ? -1 : 1;
    if (left->end != right->end)
        return left->end > right->end ? -1 : 1;
    return left->is_primary - right->is_primary;
}

static void assign_lanes(Arena *arena, Excerpt *excerpt) {
    qsort(excerpt->marks.items, excerpt->marks.count, sizeof(Mark *), compare_marks);
    FOR_EACH (mark, excerpt->marks) {
        mark->lane = excerpt->lanes.count;
        if (mark->first_line != mark->last_line)
            PUSH(arena, excerpt->lanes, mark);
    }
}

static int compare_numbers(const void *left, const void *right) {
    return (*(const uint32_t *)left > *(const uint32_t *)right) -
           (*(const uint32_t *)left < *(const uint32_t *)right);
}

// In order, with repeats.
static LineNumbers lines_to_show(Arena *arena, const Excerpt *excerpt) {
    LineNumbers lines = {0};
    FOR_EACH (mark, excerpt->marks) {
        for (uint32_t line = mark->first_line; line <= mark->last_line; line++) {
            if (line > mark->first_line + LEADING_LINES && line + 1 < mark->last_line)
                line = mark->last_line - 1;
            PUSH(arena, lines, line);
        }
    }
    if (lines.count > 1)
        qsort(lines.items, lines.count, sizeof(uint32_t), compare_numbers);
    return lines;
}

// Drawing

static Style style_of(const Sheet *sheet, const Mark *mark) {
    return mark->is_primary ? sheet->primary_style : STYLE_FRAME;
}

static void paint_repeated(Sheet *sheet, Style style, const char *text, uint32_t count) {
    for (uint32_t i = 0; i < count; i++)
        paint(sheet->painter, style, text);
}

static void paint_gutter(Sheet *sheet, const char *number) {
    paint(sheet->painter, STYLE_FRAME,
          arena_format(sheet->arena, "%*s | ", (int)sheet->gutter, number));
}

// The bars of the first `count` lanes.
static void paint_lanes(Sheet *sheet, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const Mark *mark = sheet->excerpt->lanes.items[i];
        paint(sheet->painter, style_of(sheet, mark), mark->is_open ? "| " : "  ");
    }
}

static void start_row(Sheet *sheet, uint32_t lane_count) {
    paint_gutter(sheet, "");
    paint_lanes(sheet, lane_count);
}

// The column of the shown line at which the byte stands.
static uint32_t column_of(const Sheet *sheet, uint32_t position) {
    position = position < sheet->shown_from ? sheet->shown_from : position;
    position = position > sheet->shown_to ? sheet->shown_to : position;
    return (sheet->shown_from > 0 ? strlen("...") : 0) +
           paint_width(sheet->line + sheet->shown_from, position - sheet->shown_from);
}

static uint32_t end_column_of(const Sheet *sheet, const Mark *mark) {
    uint32_t start = mark->first_line == mark->last_line ? column_of(sheet, mark->start) : 0;
    uint32_t end = column_of(sheet, mark->end);
    return end > start ? end : start + 1;
}

static void choose_shown_part(Sheet *sheet, uint32_t number, uint32_t length) {
    sheet->shown_from = 0;
    sheet->shown_to = length;
    if (length <= LONGEST_LINE)
        return;
    FOR_EACH (mark, sheet->excerpt->marks)
        if (mark->first_line == number && (mark->is_primary || sheet->shown_from == 0))
            sheet->shown_from = mark->start > CONTEXT_BEFORE ? mark->start - CONTEXT_BEFORE : 0;
    if (sheet->shown_from + LONGEST_LINE < length)
        sheet->shown_to = sheet->shown_from + LONGEST_LINE;
    while (utf8_is_continuation(sheet->line[sheet->shown_from]))
        sheet->shown_from++;
    while (utf8_is_continuation(sheet->line[sheet->shown_to]))
        sheet->shown_to++;
}

static void paint_source_line(Sheet *sheet, uint32_t number) {
    const SourceFile *file = sheet->excerpt->anchor.file;
    sheet->line = file->text + file->line_starts.items[number - 1];
    uint32_t length = (uint32_t)strcspn(sheet->line, "\n");
    choose_shown_part(sheet, number, length);
    paint_gutter(sheet, arena_format(sheet->arena, "%u", number));
    FOR_EACH (mark, sheet->excerpt->lanes) {
        bool opens = mark->first_line == number && mark->start <= strspn(sheet->line, " \t");
        const char *bar = mark->is_open ? "| " : "  ";
        paint(sheet->painter, style_of(sheet, mark), opens ? "/ " : bar);
        mark->is_open |= opens;
    }
    paint(sheet->painter, STYLE_FRAME, sheet->shown_from > 0 ? "..." : "");
    paint_slice(sheet->painter, STYLE_PLAIN, sheet->line + sheet->shown_from,
                sheet->shown_to - sheet->shown_from);
    paint(sheet->painter, STYLE_FRAME, sheet->shown_to < length ? "..." : "");
    paint_line_end(sheet->painter);
}

// Returns the column after the last underline.
static uint32_t paint_underlines(Sheet *sheet, Marks marks) {
    uint32_t width = 0;
    FOR_EACH (mark, marks)
        width = end_column_of(sheet, mark) > width ? end_column_of(sheet, mark) : width;
    const Mark **owners = NEW_ARRAY(sheet->arena, const Mark *, width);
    FOR_EACH (mark, marks) {
        uint32_t end = end_column_of(sheet, mark);
        for (uint32_t column = column_of(sheet, mark->start); column < end; column++)
            owners[column] = mark;
    }
    for (uint32_t column = 0; column < width; column++) {
        const Mark *owner = owners[column];
        if (owner)
            paint(sheet->painter, style_of(sheet, owner), owner->is_primary ? "^" : "-");
        else
            paint(sheet->painter, STYLE_PLAIN, " ");
    }
    return width;
}

// A row with a bar under each of the marks, or under all but the last, which gets its text.
static void paint_hanging_row(Sheet *sheet, Marks marks, bool with_text) {
    start_row(sheet, sheet->excerpt->lanes.count);
    uint32_t column = 0;
    uint32_t last_column = column_of(sheet, LAST(marks)->start);
    FOR_EACH (mark, marks) {
        uint32_t target = column_of(sheet, mark->start);
        bool is_last = mark == LAST(marks);
        if (target < column || (target == last_column && !is_last))
            continue;
        paint_repeated(sheet, STYLE_PLAIN, " ", target - column);
        paint(sheet->painter, style_of(sheet, mark), with_text && is_last ? mark->text : "|");
        column = target + 1;
    }
    paint_line_end(sheet->painter);
}

static void paint_short_marks(Sheet *sheet, uint32_t number) {
    Marks marks = {0};
    Marks labelled = {0};
    FOR_EACH (mark, sheet->excerpt->marks) {
        if (mark->first_line != number || mark->last_line != number)
            continue;
        PUSH(sheet->arena, marks, mark);
        if (mark->text)
            PUSH(sheet->arena, labelled, mark);
    }
    if (marks.count == 0)
        return;
    start_row(sheet, sheet->excerpt->lanes.count);
    uint32_t width = paint_underlines(sheet, marks);
    if (labelled.count > 0 && end_column_of(sheet, LAST(labelled)) == width) {
        const Mark *rightmost = POP(labelled);
        paint(sheet->painter, STYLE_PLAIN, " ");
        paint(sheet->painter, style_of(sheet, rightmost), rightmost->text);
    }
    paint_line_end(sheet->painter);
    if (labelled.count > 0)
        paint_hanging_row(sheet, labelled, false);
    for (; labelled.count > 0; labelled.count--)
        paint_hanging_row(sheet, labelled, true);
}

// Joins the bar of a long mark to the column where the mark starts or ends, and opens or closes it.
static void paint_corner(Sheet *sheet, Mark *mark, uint32_t column) {
    Style style = style_of(sheet, mark);
    start_row(sheet, mark->lane);
    paint(sheet->painter, style, mark->is_open ? "|" : " ");
    paint_repeated(sheet, style, "_", 2 * (sheet->excerpt->lanes.count - mark->lane) - 1 + column);
    paint(sheet->painter, style, mark->is_primary ? "^ " : "- ");
    if (mark->is_open && mark->text)
        paint(sheet->painter, style, mark->text);
    paint_line_end(sheet->painter);
    mark->is_open = !mark->is_open;
}

static void paint_marked_line(Sheet *sheet, uint32_t number) {
    paint_source_line(sheet, number);
    paint_short_marks(sheet, number);
    FOR_EACH_REVERSED (mark, sheet->excerpt->lanes)
        if (mark->last_line == number)
            paint_corner(sheet, mark, end_column_of(sheet, mark) - 1);
    FOR_EACH (mark, sheet->excerpt->lanes)
        if (mark->first_line == number && !mark->is_open)
            paint_corner(sheet, mark, column_of(sheet, mark->start));
}

static void paint_excerpt(Sheet *sheet, const char *arrow) {
    Location anchor = sheet->excerpt->anchor;
    paint_repeated(sheet, STYLE_PLAIN, " ", sheet->gutter);
    paint(sheet->painter, STYLE_FRAME, arrow);
    paint(sheet->painter, STYLE_PLAIN,
          arena_format(sheet->arena, " %s:%u:%u", anchor.file->path, anchor.line, anchor.column));
    paint_line_end(sheet->painter);
    start_row(sheet, 0);
    paint_line_end(sheet->painter);

    LineNumbers lines = lines_to_show(sheet->arena, sheet->excerpt);
    uint32_t previous = 0;
    FOR_EACH (line, lines) {
        if (previous > 0 && line == previous + 2) {
            paint_source_line(sheet, previous + 1);
        } else if (previous > 0 && line > previous + 2) {
            paint(sheet->painter, STYLE_FRAME, "...");
            paint_repeated(sheet, STYLE_PLAIN, " ", sheet->gutter);
            paint_lanes(sheet, sheet->excerpt->lanes.count);
            paint_line_end(sheet->painter);
        }
        if (line != previous)
            paint_marked_line(sheet, line);
        previous = line;
    }
}

uint32_t snippet_paint(Painter *painter, SourceMap *sources, const Diagnostic *diagnostic,
                       Style primary_style) {
    Sheet sheet = {
        .painter = painter, .arena = painter->out->arena, .primary_style = primary_style};
    Excerpts excerpts = {0};
    add_mark(sheet.arena, sources, &excerpts, diagnostic->primary, true);
    FOR_EACH (label, diagnostic->secondary)
        add_mark(sheet.arena, sources, &excerpts, label, false);

    uint32_t last_line = 0;
    FOR_EACH (excerpt, excerpts)
        FOR_EACH (mark, excerpt->marks)
            last_line = mark->last_line > last_line ? mark->last_line : last_line;
    sheet.gutter = (uint32_t)strlen(arena_format(sheet.arena, "%u", last_line));

    FOR_EACH (excerpt, excerpts) {
        assign_lanes(sheet.arena, excerpt);
        sheet.excerpt = excerpt;
        if (INDEX_OF(excerpt) > 0) {
            start_row(&sheet, 0);
            paint_line_end(painter);
        }
        paint_excerpt(&sheet, INDEX_OF(excerpt) == 0 ? "-->" : ":::");
    }
    return sheet.gutter;
}
