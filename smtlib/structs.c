#include "smtlib/structs.h"

#include <string.h>

#include "smtlib/declarations.h"
#include "smtlib/reply.h"
#include "support/map.h"
#include "support/name.h"
#include "support/text.h"

// Counted through the structs among its fields. Smaller ones cost little, and are often keys.
enum { FIELDS_OF_LARGE_STRUCT = 6 };

#define DECLARATION "(declare-datatypes "

typedef struct {
    const char *name, *sort;
} Selector;

typedef struct {
    const char *sort, *constructor;
    VECTOR(Selector) selectors;
} Struct;

static const Reply *sole_item(const Reply *list) {
    return list && list->items.count == 1 ? list->items.items[0] : NULL;
}

static const char *atom_at(const Reply *list, uint32_t index) {
    return list && index < list->items.count ? list->items.items[index]->atom : NULL;
}

// Reads `(declare-datatypes ((S 0)) (((K (f1 S1) ..))))`, and no other shape.
static bool read_struct(Arena *arena, const char *command, Struct *result) {
    Replies read = {0};
    if (strpbrk(command, "|\";") || !reply_read_all(arena, command, &read) || read.count != 1 ||
        read.items[0]->items.count != 3)
        return false;
    Reply **parts = read.items[0]->items.items;
    const Reply *constructor = sole_item(sole_item(parts[2]));
    *result = (Struct){atom_at(sole_item(parts[1]), 0), .constructor = atom_at(constructor, 0)};
    if (!result->sort || !result->constructor)
        return false;
    for (uint32_t i = 1; i < constructor->items.count; i++) {
        const Reply *field = constructor->items.items[i];
        PUSH(arena, result->selectors, (Selector){atom_at(field, 0), atom_at(field, 1)});
        if (!atom_at(field, 0) || !atom_at(field, 1))
            return false;
    }
    return true;
}

// `field_counts` has that of each earlier struct, by the name of its sort.
static bool is_large(Arena *arena, const Struct *type, Map *field_counts) {
    uint32_t *count = NEW(arena, uint32_t);
    FOR_EACH (selector, type->selectors) {
        const uint32_t *inner = map_get(field_counts, name_of(selector.sort));
        if (*count < FIELDS_OF_LARGE_STRUCT)
            *count += 1 + (inner ? *inner : 0);
    }
    map_put(arena, field_counts, name_of(type->sort), count);
    return *count >= FIELDS_OF_LARGE_STRUCT;
}

static void print_axioms(const Struct *type, Text *out) {
    Text domain = {.arena = out->arena};
    Text variables = domain;
    Text arguments = domain;
    FOR_EACH (selector, type->selectors) {
        text_format(&domain, " %s", selector.sort);
        text_format(&variables, "(?%u %s)", INDEX_OF(selector), selector.sort);
        text_format(&arguments, " ?%u", INDEX_OF(selector));
    }
    const char *value =
        arena_format(out->arena, "(%s%s)", type->constructor, text_string(&arguments));

    text_format(out, "(declare-sort %s 0)\n", type->sort);
    text_format(out, "(declare-fun %s (%s) %s)\n", type->constructor, text_string(&domain) + 1,
                type->sort);
    FOR_EACH (selector, type->selectors)
        text_format(out, "(declare-fun %s (%s) %s)\n", selector.name, type->sort, selector.sort);
    text_format(out, "(assert (forall (%s) (! (and true", text_string(&variables));
    FOR_EACH (selector, type->selectors)
        text_format(out, " (= (%s %s) ?%u)", selector.name, value, INDEX_OF(selector));
    text_format(out, ") :pattern (%s))))", value);
}

// The later lines of a command are indented.
static const char *end_of_command(const char *start) {
    const char *end = strchrnul(start, '\n');
    while (end[0] && end[1] == ' ')
        end = strchrnul(end + 1, '\n');
    return end;
}

// A datatype's name ends in a digest of its definition, which must change with its fields' sorts.
static const char *with_other_seals(Arena *arena, const char *script) {
    Text out = {.arena = arena};
    for (const char *mark; (mark = strchr(script, '!')); script = mark + 1) {
        text_append_slice(&out, script, mark + 1 - script);
        if (strspn(mark + 1, "0123456789abcdef") == SEAL_DIGITS)
            text_append_char(&out, '!');
    }
    text_append(&out, script);
    return text_string(&out);
}

const char *structs_as_axioms(Arena *arena, const char *script) {
    Text out = {.arena = arena};
    Map field_counts = {0};
    const char *copied = script;
    for (const char *start = script; (start = strstr(start, DECLARATION));) {
        const char *end = end_of_command(start);
        Struct type;
        if (read_struct(arena, arena_string(arena, start, end - start), &type) &&
            is_large(arena, &type, &field_counts)) {
            text_append_slice(&out, copied, start - copied);
            print_axioms(&type, &out);
            copied = end;
        }
        start = end;
    }
    if (copied == script)
        return script;
    text_append(&out, copied);
    return with_other_seals(arena, text_string(&out));
}
