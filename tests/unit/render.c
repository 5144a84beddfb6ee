#include "tests/unit/fixture.h"

#include <jansson.h>

#include "driver/render.h"

static SourceMap sources;
static Diagnostics diagnostics;

static void start(void) {
    sources.arena = diagnostics.arena = test_arena();
}

TestSuite(render, .init = start);

static SourceFile *file(const char *path, const char *text) {
    return source_add(&sources, path, text, strlen(text));
}

// From the first `first` to the end of the next `last`.
static Span span(const SourceFile *source, const char *first, const char *last) {
    const char *from = strstr(source->text, first);
    const char *to = strstr(from, last) + strlen(last);
    return (Span){source->start + (from - source->text), source->start + (to - source->text)};
}

static const char *rendered(const Diagnostic *diagnostic, RenderFormat format, bool color) {
    Text text = {.arena = test_arena()};
    render_diagnostic(&(Renderer){&sources, format, color}, diagnostic, &text);
    return text_string(&text);
}

static void assert_human(const Diagnostic *diagnostic, const char *expected) {
    const char *text = rendered(diagnostic, RENDER_HUMAN, false);
    cr_assert_str_eq(text, expected, "got:\n%s", text);
}

Test(render, hangs_labels_and_skips_lines) {
    SourceFile *source = file("a.rs", "let v = new();\n\n\n\n\n\n\n\n\ntwo(v1, v2);\n");
    Span second = span(source, "v2", "v2");
    Diagnostic *error = diagnostic_coded(&diagnostics, KIND_OWNERSHIP, "E0382", second, "moved");
    diagnostic_label(error, second, "used here");
    diagnostic_label(error, span(source, "v1", "v1"), "moved here");
    diagnostic_label(error, span(source, "v ", "v"), "declared here");
    diagnostic_help(error, "clone it");
    assert_human(error, "error[E0382]: moved\n"
                        "  --> a.rs:10:9\n"
                        "   |\n"
                        " 1 | let v = new();\n"
                        "   |     - declared here\n"
                        "...\n"
                        "10 | two(v1, v2);\n"
                        "   |     --  ^^ used here\n"
                        "   |     |\n"
                        "   |     moved here\n"
                        "   |\n"
                        "   = help: clone it\n\n");
    cr_assert_str_eq(rendered(error, RENDER_SHORT, false), "a.rs:10:9: error[E0382]: moved\n");
}

Test(render, draws_spans_of_many_lines_and_other_files) {
    SourceFile *source = file("a.rs", "x = call(\n    1,\n);\n");
    SourceFile *library = file("b.rs", "  requires\n    a > 1\n");
    Span call = span(source, "call", ")");
    Diagnostic *error = diagnostic_error(&diagnostics, KIND_VERIFICATION, call, "failed");
    diagnostic_label(error, call, "this call");
    diagnostic_label(error, span(library, "requires", "1"), "this clause");
    assert_human(error, "error: failed\n"
                        " --> a.rs:1:5\n"
                        "  |\n"
                        "1 |   x = call(\n"
                        "  |  _____^\n"
                        "2 | |     1,\n"
                        "3 | | );\n"
                        "  | |_^ this call\n"
                        "  |\n"
                        " ::: b.rs:1:3\n"
                        "  |\n"
                        "1 | /   requires\n"
                        "2 | |     a > 1\n"
                        "  | |_________- this clause\n\n");
}

Test(render, lines_up_under_tabs_and_wide_characters) {
    SourceFile *source = file("a.rs", "\t\"\xE4\xB8\xAD\" + x");
    assert_human(diagnostic_error(&diagnostics, KIND_TYPE, span(source, "x", "x"), "no"),
                 "error: no\n"
                 " --> a.rs:1:8\n"
                 "  |\n"
                 "1 |     \"\xE4\xB8\xAD\" + x\n"
                 "  |            ^\n\n");
}

Test(render, gives_the_terminal_no_escapes_but_its_own) {
    SourceFile *source = file("a\033.rs", "x // \033[2J");
    Diagnostic *error = diagnostic_error(&diagnostics, KIND_TYPE, span(source, "x", "x"), "\033c");
    cr_assert_null(strchr(rendered(error, RENDER_HUMAN, false), '\033'));
    ASSERT_CONTAINS(rendered(error, RENDER_HUMAN, true), "\033[0;1;91merror");
}

Test(render, shows_a_part_of_a_very_long_line) {
    SourceFile *source = file("a.rs", arena_format(test_arena(), "%50000s%50000s", "here", ";"));
    Diagnostic *error = diagnostic_error(&diagnostics, KIND_TYPE, span(source, "h", "re"), "no");
    const char *text = rendered(error, RENDER_HUMAN, false);
    cr_assert_lt(strlen(text), 400);
    const char *line = strstr(text, "1 | ");
    const char *underline = strchr(line, '\n') + 1;
    cr_assert_eq(strstr(line, "here") - line, strstr(underline, "^^^^") - underline);
}

Test(render, writes_one_line_of_json_whatever_the_text) {
    SourceFile *source = file("\xFF\".rs", "a\nbc\n");
    Diagnostic *error =
        diagnostic_error(&diagnostics, KIND_MODE, span(source, "b", "c"), "\"one\"\ntwo");
    const char *text = rendered(error, RENDER_JSON, false);
    cr_assert_eq(strchr(text, '\n'), text + strlen(text) - 1);
    json_t *json = json_loads(text, 0, NULL);
    const char *message = NULL;
    const char *kind = NULL;
    int line = 0;
    int column = 0;
    cr_assert_eq(json_unpack(json, "{s:s, s:s, s:[{s:i, s:i}]}", "message", &message, "kind", &kind,
                             "spans", "line_start", &line, "column_end", &column),
                 0);
    cr_assert_str_eq(message, "\"one\"\ntwo");
    cr_assert(strcmp(kind, "mode") == 0 && line == 2 && column == 3);
    json_decref(json);
}
