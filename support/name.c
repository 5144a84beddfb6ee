#include "support/name.h"

#include <string.h>

#include "support/map.h"

typedef struct {
    const char *text;
    size_t length;
} Slice;

static Arena *names_arena;
static InternTable names;

static bool has_text(const void *value, const void *key) {
    Name name = value;
    const Slice *slice = key;
    return name->length == slice->length && memcmp(name->text, slice->text, slice->length) == 0;
}

Name name_of_slice(const char *text, size_t length) {
    uint64_t hash = hash_bytes(text, length);
    Name known = intern_find(&names, hash, has_text, &(Slice){text, length});
    if (known)
        return known;
    if (!names_arena)
        names_arena = arena_new();
    struct NameEntry *name = arena_allocate(names_arena, sizeof(struct NameEntry) + length + 1);
    name->length = (uint32_t)length;
    memcpy(name->text, text, length);
    intern_add(names_arena, &names, hash, name);
    return name;
}

Name name_of(const char *text) {
    return name_of_slice(text, strlen(text));
}

Name name_format(const char *format, ...) {
    Arena *scratch = arena_new();
    va_list arguments;
    va_start(arguments, format);
    Name name = name_of(arena_vformat(scratch, format, arguments));
    va_end(arguments);
    arena_free(scratch);
    return name;
}

bool name_is(Name name, const char *text) {
    return name && name->text[0] == text[0] && strcmp(name->text, text) == 0;
}
