#include "frontend/expand/library_text.h"

#include <ctype.h>
#include <string.h>

#include "support/map.h"

extern const EmbeddedFile embedded_stdlib[];

const EmbeddedFile *library_text_file(const char *path) {
    return embedded_find(embedded_stdlib, path);
}

const EmbeddedFile *library_text_macro(Name name) {
    return library_text_file(name_format("macros/%s.rs", name->text)->text);
}

static bool is_word_character(char character) {
    return isalnum((unsigned char)character) || character == '_';
}

static bool has_words(const char *text, const char *words) {
    size_t length = strlen(words);
    for (const char *found = strstr(text, words); found; found = strstr(found + 1, words)) {
        char before = found > text ? found[-1] : ' ';
        if (!is_word_character(before) && before != '.' && before != ':' &&
            !is_word_character(found[length]))
            return true;
    }
    return false;
}

static bool may_declare(Arena *arena, Map *seen_macros, const char *text, const char *words) {
    if (has_words(text, words))
        return true;
    for (const char *bang = strchr(text, '!'); bang; bang = strchr(bang + 1, '!')) {
        const char *start = bang;
        while (start > text && is_word_character(start[-1]))
            start--;
        Name name = start < bang ? name_of_slice(start, (size_t)(bang - start)) : NULL;
        const EmbeddedFile *macro =
            name && map_add(arena, seen_macros, name) ? library_text_macro(name) : NULL;
        if (macro && may_declare(arena, seen_macros, macro->text, words))
            return true;
    }
    return false;
}

bool library_text_may_declare(const EmbeddedFile *file, const char *words) {
    Arena *arena = arena_new();
    bool may = may_declare(arena, &(Map){0}, file->text, words);
    arena_free(arena);
    return may;
}
