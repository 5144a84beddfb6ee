// A string that grows in an arena. Start one with `Text text = {.arena = arena}`.
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include "support/arena.h"

typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

// Makes room for that many more bytes.
void text_reserve(Text *text, size_t length);

void text_append(Text *text, const char *string);
void text_append_slice(Text *text, const char *bytes, size_t length);
void text_append_char(Text *text, char character);
void text_repeat(Text *text, char character, size_t count);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2);

// The contents so far, NUL-terminated.
const char *text_string(const Text *text);

#endif
