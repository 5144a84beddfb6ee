// Reading UTF-8.
#ifndef SUPPORT_UTF8_H
#define SUPPORT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_REPLACEMENT "\xEF\xBF\xBD"

// Decodes the first character of NUL-terminated text. Returns its size in bytes, or 0 if the text
// does not start with a valid character.
size_t utf8_decode(const char *text, uint32_t *character);

// The text must have a NUL after its `length` bytes.
bool utf8_is_valid(const char *text, size_t length);

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

#endif
