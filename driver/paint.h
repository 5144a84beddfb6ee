// Text for a terminal: with colour or without, and with nothing in it that the terminal would obey.
#ifndef DRIVER_PAINT_H
#define DRIVER_PAINT_H

#include <stdbool.h>
#include <stdint.h>

#include "support/text.h"

typedef enum {
    STYLE_PLAIN,
    STYLE_BOLD,
    STYLE_FRAME, // line numbers, margins and secondary labels
    STYLE_ERROR,
    STYLE_WARNING,
    STYLE_NOTE,
    STYLE_HELP,
} Style;

typedef struct {
    Text *out;
    bool color;
    Style current;
} Painter;

// A tab becomes four spaces, and any other control character U+FFFD.
void paint(Painter *painter, Style style, const char *text);
void paint_slice(Painter *painter, Style style, const char *text, size_t length);

// Drops the spaces at the end of the line, too.
void paint_line_end(Painter *painter);

// The number of columns that the painted text takes.
uint32_t paint_width(const char *text, size_t length);

#endif
