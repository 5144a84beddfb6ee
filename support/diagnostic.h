// Errors, warnings and notes about a program, collected for the driver to print.
//
//     Diagnostic *error = diagnostic_error(diagnostics, KIND_OWNERSHIP, use, "use of moved value");
//     error->code = "E0382";
//     diagnostic_label(error, use, "value used here after move");
//     diagnostic_label(error, move, "value moved here");
#ifndef SUPPORT_DIAGNOSTIC_H
#define SUPPORT_DIAGNOSTIC_H

#include "support/source.h"

// Which part of verusc objects. The names are the `kind` field of JSON diagnostics.
#define DIAGNOSTIC_KINDS(X)              \
    X(KIND_SYNTAX, "syntax")             \
    X(KIND_RESOLVE, "resolve")           \
    X(KIND_TYPE, "type")                 \
    X(KIND_MODE, "mode")                 \
    X(KIND_OWNERSHIP, "ownership")       \
    X(KIND_TERMINATION, "termination")   \
    X(KIND_POSITIVITY, "positivity")     \
    X(KIND_WELLFORMED, "wellformed")     \
    X(KIND_VERIFICATION, "verification") \
    X(KIND_UNSUPPORTED, "unsupported")   \
    X(KIND_INTERNAL, "internal")

typedef enum {
#define X(kind, name) kind,
    DIAGNOSTIC_KINDS(X)
#undef X
} DiagnosticKind;

typedef enum { LEVEL_ERROR, LEVEL_WARNING, LEVEL_NOTE, LEVEL_HELP } DiagnosticLevel;

typedef struct {
    Span span;
    const char *text; // may be NULL
} Label;

typedef struct {
    DiagnosticLevel level;
    const char *text;
} Remark;

typedef struct {
    Arena *arena;
    DiagnosticLevel level;
    DiagnosticKind kind;
    const char *code; // rustc's, such as "E0308"; may be NULL
    const char *message;
    Label primary;
    VECTOR(Label) secondary;
    VECTOR(Remark) remarks;
} Diagnostic;

typedef struct {
    Arena *arena;
    VECTOR(Diagnostic *) reported; // in the order of reporting
    uint32_t error_count;
} Diagnostics;

// Each of these reports a diagnostic, and returns it so that the caller can add to it.
Diagnostic *diagnostic_error(Diagnostics *diagnostics, DiagnosticKind kind, Span span,
                             const char *format, ...) PRINTF_LIKE(4);
Diagnostic *diagnostic_coded(Diagnostics *diagnostics, DiagnosticKind kind, const char *code,
                             Span span, const char *format, ...) PRINTF_LIKE(5);
Diagnostic *diagnostic_report(Diagnostics *diagnostics, DiagnosticLevel level, DiagnosticKind kind,
                              Span span, const char *format, ...) PRINTF_LIKE(5);

// An `unsupported` error that reads "verusc does not support FEATURE".
Diagnostic *diagnostic_unsupported(Diagnostics *diagnostics, Span span, const char *feature_format,
                                   ...) PRINTF_LIKE(3);

// Labels the primary span if `span` is that one and has no label yet, and else adds a secondary.
void diagnostic_label(Diagnostic *diagnostic, Span span, const char *format, ...) PRINTF_LIKE(3);
void diagnostic_note(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);
void diagnostic_help(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);

// Ends the process with status 3, for a state that verusc's own invariants rule out.
#define UNREACHABLE() diagnostic_defect(__FILE__, __LINE__)
_Noreturn void diagnostic_defect(const char *file, int line);

#endif
