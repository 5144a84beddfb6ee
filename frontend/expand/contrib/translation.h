// Turning spec code into exec code, for exec_spec.c.
//
// Every exec value is owned, and is cloned where its variable is used. The exec variable for `x` is
// `x$`, and `x` itself stays as a ghost variable with its deep view, so that any piece of the spec
// code can be quoted in an assertion or an invariant.
#ifndef FRONTEND_EXPAND_CONTRIB_TRANSLATION_H
#define FRONTEND_EXPAND_CONTRIB_TRANSLATION_H

#include "frontend/expand/quote.h"

typedef struct {
    Quote code;
    Expander *expander;
    Tokens input;
    AstIdent self_type; // inside an impl
    bool is_verified;
    bool has_failed;
} Translation;

// translate_names.c

// Reports something that has no exec counterpart.
void translate_refuse(Translation *translation, Span span, const char *what);

// Copies the spec code that stands in that place.
void translate_quote(Translation *translation, Span span);

// The name with something before it, such as `Exec`.
AstIdent translate_prefixed(const char *prefix, AstIdent ident);
AstIdent translate_variable(AstIdent ident);

// Declares the ghost variable that goes with an exec one. `keyword` is "let" or "let ghost".
void translate_view_of(Translation *translation, const char *keyword, AstIdent ident);

bool translate_is_primitive(const AstType *type);
void translate_type(Translation *translation, const AstType *type);

// The type in which a function takes it: a primitive by value, anything else by reference.
void translate_parameter_type(Translation *translation, const AstType *type);

// Whether the path names a constructor or a constant, and not a variable or a function.
bool translate_is_capitalised(const AstPath *path);
void translate_path(Translation *translation, const AstPath *path);

// The pattern; then the ghost variables for what it binds.
void translate_pattern(Translation *translation, const AstPattern *pattern);
void translate_bindings(Translation *translation, AstPattern *pattern);

// translate_code.c

void translate_value(Translation *translation, const AstExpr *expr);

#endif
