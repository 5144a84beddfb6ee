#include "driver/json.h"

#include "support/diagnostic.h"
#include "support/utf8.h"

json_t *json_of_text(const char *text) {
    json_t *value = text ? json_string(text) : json_null();
    if (value)
        return value;
    Text repaired = {.arena = arena_new()};
    while (*text) {
        uint32_t character = 0;
        size_t size = utf8_decode(text, &character);
        text_append_slice(&repaired, size ? text : UTF8_REPLACEMENT, size ? size : 3);
        text += size ? size : 1;
    }
    value = json_string(text_string(&repaired));
    arena_free(repaired.arena);
    return value;
}

static int append_chunk(const char *bytes, size_t size, void *out) {
    text_append_slice(out, bytes, size);
    return 0;
}

void json_append_line(Text *out, json_t *value, size_t flags) {
    if (json_dump_callback(value, append_chunk, out, flags) != 0)
        UNREACHABLE();
    text_append_char(out, '\n');
    json_decref(value);
}
