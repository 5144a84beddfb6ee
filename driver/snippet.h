// The part of a diagnostic that quotes the source and underlines its labelled spans.
#ifndef DRIVER_SNIPPET_H
#define DRIVER_SNIPPET_H

#include "driver/paint.h"
#include "support/diagnostic.h"

// Returns the width of the line numbers, to which the remarks below are aligned.
uint32_t snippet_paint(Painter *painter, SourceMap *sources, const Diagnostic *diagnostic,
                       Style primary_style);

// The span, or only its start if it does not end later in the same file. One that was joined across
// a macro's text and its arguments may not.
Span snippet_clamp(const SourceMap *sources, Span span);

#endif
