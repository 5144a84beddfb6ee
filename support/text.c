#include "support/text.h"

#include <stdio.h>
#include <string.h>

void text_reserve(Text *text, size_t length) {
    if (text->length + length < text->capacity)
        return;
    text->capacity = 2 * text->length + length + 24;
    char *grown = arena_allocate(text->arena, text->capacity);
    text->bytes = text->length ? memcpy(grown, text->bytes, text->length) : grown;
}

// Lengthens the text by `length` bytes, which the caller fills, and returns their address.
static char *extend(Text *text, size_t length) {
    text_reserve(text, length);
    char *added = text->bytes + text->length;
    text->length += length;
    added[length] = '\0';
    return added;
}

void text_append_slice(Text *text, const char *bytes, size_t length) {
    if (length)
        memcpy(extend(text, length), bytes, length);
}

void text_append(Text *text, const char *string) {
    text_append_slice(text, string, strlen(string));
}

void text_append_char(Text *text, char character) {
    *extend(text, 1) = character;
}

void text_repeat(Text *text, char character, size_t count) {
    memset(extend(text, count), character, count);
}

void text_format(Text *text, const char *format, ...) {
    text_reserve(text, 0);
    size_t room = text->capacity - text->length;
    va_list arguments;
    va_start(arguments, format);
    size_t length = (size_t)vsnprintf(text->bytes + text->length, room, format, arguments);
    va_end(arguments);
    char *added = extend(text, length);
    if (length < room)
        return;
    va_start(arguments, format);
    vsnprintf(added, length + 1, format, arguments);
    va_end(arguments);
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}
