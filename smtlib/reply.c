#include "smtlib/reply.h"

#include <ctype.h>
#include <string.h>

#include "support/text.h"

#define SPACES " \t\r\n"

enum { DEEPEST_NESTING = 10000 };

// Reads a string or a quoted symbol. Inside a string, SMT-LIB doubles a quote and z3 escapes it.
static const char *read_quoted(Arena *arena, const char **cursor) {
    char quote = **cursor;
    Text contents = {.arena = arena};
    for (const char *next = *cursor + 1; *next; next++) {
        if (quote == '"' && (*next == '"' || *next == '\\') && next[1] == '"') {
            next++;
        } else if (*next == quote) {
            *cursor = next + 1;
            return text_string(&contents);
        }
        text_append_char(&contents, *next);
    }
    return NULL;
}

// Reads up to a closing parenthesis or the end of the text.
static bool read_items(Arena *arena, const char **cursor, uint32_t depth, Replies *items) {
    for (*cursor += strspn(*cursor, SPACES); **cursor && **cursor != ')';
         *cursor += strspn(*cursor, SPACES)) {
        if (**cursor == ';') {
            *cursor += strcspn(*cursor, "\n");
            continue;
        }
        Reply *reply = NEW(arena, Reply);
        PUSH(arena, *items, reply);
        if (**cursor == '(') {
            ++*cursor;
            if (depth == DEEPEST_NESTING || !read_items(arena, cursor, depth + 1, &reply->items) ||
                **cursor != ')')
                return false;
            ++*cursor;
        } else if (**cursor == '"' || **cursor == '|') {
            reply->is_quoted = true;
            reply->atom = read_quoted(arena, cursor);
            if (!reply->atom)
                return false;
        } else {
            size_t length = strcspn(*cursor, SPACES "();\"|");
            reply->atom = arena_string(arena, *cursor, length);
            *cursor += length;
        }
    }
    return true;
}

bool reply_read_all(Arena *arena, const char *text, Replies *replies) {
    return read_items(arena, &text, 0, replies) && *text == '\0';
}

bool reply_is(const Reply *reply, const char *atom) {
    return reply->atom && strcmp(reply->atom, atom) == 0;
}

bool reply_is_headed(const Reply *reply, const char *atom) {
    return reply->items.count > 0 && reply_is(reply->items.items[0], atom);
}

const Reply *reply_find(Replies replies, const char *key) {
    FOR_EACH (reply, replies) {
        if (reply_is(reply, key) && INDEX_OF(reply) + 1 < replies.count)
            return replies.items[INDEX_OF(reply) + 1];
        const Reply *found = reply_find(reply->items, key);
        if (found)
            return found;
    }
    return NULL;
}

Integer reply_integer(Arena *arena, const Reply *reply) {
    const char *atom = reply->atom;
    if (atom && (strncmp(atom, "#x", 2) == 0 || strncmp(atom, "#b", 2) == 0))
        return integer_parse(arena, atom + 2, atom[1] == 'x' ? 16 : 2);
    if (atom)
        return isdigit((unsigned char)*atom) ? integer_parse(arena, atom, 10) : NULL;
    if (reply_is_headed(reply, "-") && reply->items.count == 2) {
        Integer magnitude = reply_integer(arena, reply->items.items[1]);
        return magnitude ? integer_unary(arena, mpz_neg, magnitude) : NULL;
    }
    if (reply_is_headed(reply, "_") && reply->items.count == 3) {
        const char *value = reply->items.items[1]->atom;
        return value && strncmp(value, "bv", 2) == 0 ? integer_parse(arena, value + 2, 10) : NULL;
    }
    return NULL;
}

static void append_words(Text *words, const Reply *reply) {
    if (reply->atom)
        text_format(words, "%s%s", words->length ? " " : "", reply->atom);
    FOR_EACH (item, reply->items)
        append_words(words, item);
}

const char *reply_words(Arena *arena, const Reply *reply) {
    Text words = {.arena = arena};
    append_words(&words, reply);
    return text_string(&words);
}
