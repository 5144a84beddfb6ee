#include "support/utf8.h"

size_t utf8_decode(const char *text, uint32_t *character) {
    static const uint32_t smallest_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
    uint32_t value = (unsigned char)text[0];
    if (value < 0x80) {
        *character = value;
        return 1;
    }
    if (value < 0xC0 || value >= 0xF8)
        return 0;
    size_t size = 2 + (value >= 0xE0) + (value >= 0xF0);
    value &= 0x7FU >> size;
    for (size_t i = 1; i < size; i++) {
        if (!utf8_is_continuation(text[i]))
            return 0;
        value = value << 6 | ((unsigned char)text[i] & 0x3F);
    }
    bool surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (value < smallest_of_size[size] || value > 0x10FFFF || surrogate)
        return 0;
    *character = value;
    return size;
}

bool utf8_is_valid(const char *text, size_t length) {
    uint32_t character = 0;
    for (size_t i = 0, size = 0; i < length; i += size) {
        size = utf8_decode(text + i, &character);
        if (size == 0)
            return false;
    }
    return true;
}
