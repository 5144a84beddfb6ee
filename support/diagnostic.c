#include "support/diagnostic.h"

#include <stdio.h>
#include <stdlib.h>

// Sets `text` from the enclosing function's `format` and the arguments after it.
#define FORMAT_ARGUMENTS(text, arena, format)             \
    do {                                                  \
        va_list arguments;                                \
        va_start(arguments, format);                      \
        (text) = arena_vformat(arena, format, arguments); \
        va_end(arguments);                                \
    } while (0)

static Diagnostic *add(Diagnostics *diagnostics, DiagnosticLevel level, DiagnosticKind kind,
                       Span span) {
    Diagnostic *diagnostic = MAKE(diagnostics->arena, Diagnostic, .arena = diagnostics->arena,
                                  .level = level, .kind = kind, .primary = {.span = span});
    PUSH(diagnostics->arena, diagnostics->reported, diagnostic);
    diagnostics->error_count += level == LEVEL_ERROR;
    return diagnostic;
}

Diagnostic *diagnostic_error(Diagnostics *diagnostics, DiagnosticKind kind, Span span,
                             const char *format, ...) {
    Diagnostic *error = add(diagnostics, LEVEL_ERROR, kind, span);
    FORMAT_ARGUMENTS(error->message, error->arena, format);
    return error;
}

Diagnostic *diagnostic_coded(Diagnostics *diagnostics, DiagnosticKind kind, const char *code,
                             Span span, const char *format, ...) {
    Diagnostic *error = add(diagnostics, LEVEL_ERROR, kind, span);
    error->code = code;
    FORMAT_ARGUMENTS(error->message, error->arena, format);
    return error;
}

Diagnostic *diagnostic_report(Diagnostics *diagnostics, DiagnosticLevel level, DiagnosticKind kind,
                              Span span, const char *format, ...) {
    Diagnostic *diagnostic = add(diagnostics, level, kind, span);
    FORMAT_ARGUMENTS(diagnostic->message, diagnostic->arena, format);
    return diagnostic;
}

Diagnostic *diagnostic_unsupported(Diagnostics *diagnostics, Span span, const char *feature_format,
                                   ...) {
    const char *feature = NULL;
    FORMAT_ARGUMENTS(feature, diagnostics->arena, feature_format);
    return diagnostic_error(diagnostics, KIND_UNSUPPORTED, span, "verusc does not support %s",
                            feature);
}

void diagnostic_label(Diagnostic *diagnostic, Span span, const char *format, ...) {
    Label label = {.span = span};
    FORMAT_ARGUMENTS(label.text, diagnostic->arena, format);
    Label *primary = &diagnostic->primary;
    if (!primary->text && span.start == primary->span.start && span.end == primary->span.end)
        *primary = label;
    else
        PUSH(diagnostic->arena, diagnostic->secondary, label);
}

void diagnostic_note(Diagnostic *diagnostic, const char *format, ...) {
    Remark note = {.level = LEVEL_NOTE};
    FORMAT_ARGUMENTS(note.text, diagnostic->arena, format);
    PUSH(diagnostic->arena, diagnostic->remarks, note);
}

void diagnostic_help(Diagnostic *diagnostic, const char *format, ...) {
    Remark help = {.level = LEVEL_HELP};
    FORMAT_ARGUMENTS(help.text, diagnostic->arena, format);
    PUSH(diagnostic->arena, diagnostic->remarks, help);
}

void diagnostic_defect(const char *file, int line) {
    fprintf(stderr, "error: a defect in verusc: %s:%d was not meant to be reached\n", file, line);
    exit(3);
}
