#include "driver/paint.h"

#include <string.h>

#include "support/utf8.h"

enum { TAB_WIDTH = 4 };

static const char *const escapes[] = {
    [STYLE_PLAIN] = "\033[0m",        [STYLE_BOLD] = "\033[0;1m",
    [STYLE_FRAME] = "\033[0;1;94m",   [STYLE_ERROR] = "\033[0;1;91m",
    [STYLE_WARNING] = "\033[0;1;33m", [STYLE_NOTE] = "\033[0;1;92m",
    [STYLE_HELP] = "\033[0;1;96m",
};

// The blocks of Unicode whose characters do not take one column.
static const struct {
    uint32_t first, last, width;
} widths[] = {
    {'\t', '\t', TAB_WIDTH}, {0x0300, 0x036F, 0}, {0x1100, 0x115F, 2}, {0x200B, 0x200D, 0},
    {0x2E80, 0xA4CF, 2},     {0xAC00, 0xD7A3, 2}, {0xF900, 0xFAFF, 2}, {0xFE00, 0xFE0F, 0},
    {0xFE30, 0xFE6F, 2},     {0xFF00, 0xFF60, 2}, {0xFFE0, 0xFFE6, 2}, {0x1F300, 0x1FAFF, 2},
    {0x20000, 0x3FFFD, 2},
};

static uint32_t character_width(uint32_t character) {
    for (size_t i = 0; i < COUNT_OF(widths) && widths[i].first <= character; i++)
        if (character <= widths[i].last)
            return widths[i].width;
    return 1;
}

// The controls of C0 and C1, and those that reorder text.
static bool is_control(uint32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x202A && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

static void switch_style(Painter *painter, Style style) {
    if (painter->color && painter->current != style)
        text_append(painter->out, escapes[style]);
    painter->current = style;
}

void paint_slice(Painter *painter, Style style, const char *text, size_t length) {
    switch_style(painter, style);
    for (size_t i = 0; i < length;) {
        uint32_t character = 0;
        size_t size = utf8_decode(text + i, &character);
        if (character == '\t')
            text_repeat(painter->out, ' ', TAB_WIDTH);
        else if (size == 0 || is_control(character))
            text_append(painter->out, UTF8_REPLACEMENT);
        else
            text_append_slice(painter->out, text + i, size);
        i += size ? size : 1;
    }
}

void paint(Painter *painter, Style style, const char *text) {
    paint_slice(painter, style, text, strlen(text));
}

void paint_line_end(Painter *painter) {
    Text *out = painter->out;
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        out->length--;
    switch_style(painter, STYLE_PLAIN);
    text_append_char(out, '\n');
}

uint32_t paint_width(const char *text, size_t length) {
    uint32_t width = 0;
    for (size_t i = 0; i < length;) {
        uint32_t character = 0;
        size_t size = utf8_decode(text + i, &character);
        width += character_width(character);
        i += size ? size : 1;
    }
    return width;
}
