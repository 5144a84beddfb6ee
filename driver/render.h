// Diagnostics as text, in the formats of rustc.
#ifndef DRIVER_RENDER_H
#define DRIVER_RENDER_H

#include "support/diagnostic.h"
#include "support/text.h"

typedef enum { RENDER_HUMAN, RENDER_SHORT, RENDER_JSON } RenderFormat;

typedef struct {
    SourceMap *sources;
    RenderFormat format;
    bool color;
} Renderer;

// Appends the diagnostic and its line end. Scratch memory comes from the text's arena.
void render_diagnostic(const Renderer *renderer, const Diagnostic *diagnostic, Text *out);

#endif
