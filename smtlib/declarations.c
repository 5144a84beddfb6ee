#include "smtlib/declarations.h"

#include <ctype.h>
#include <string.h>

#include "support/digest.h"

enum { LONGEST_SPELLING = 100 };

typedef struct {
    const char *text;
    uint32_t uses;
} Spelling;

// Tarjan's algorithm, over the sorts of datatypes' fields.
typedef struct {
    uint32_t order, lowest_reached;
    bool finished;
} DatatypeVisit;

static char portable_character(char character) {
    if (isalnum((unsigned char)character) || strchr("_.@", character))
        return character;
    if (character == ':' || character == ',')
        return '.';
    return strchr("<>()[]", character) ? '$' : '_';
}

static bool spelling_matches(const void *value, const void *key) {
    return strcmp(((const Spelling *)value)->text, key) == 0;
}

const char *declare_fresh_name(Declarations *declarations, const char *prefix, const char *hint) {
    Arena *arena = declarations->text.arena;
    char text[LONGEST_SPELLING + 1] = {0};
    size_t length = (size_t)(stpcpy(text, prefix) - text);
    for (; *hint && length < LONGEST_SPELLING; hint++) {
        bool is_filler = (hint[0] == ':' && hint[1] == ':') || (*hint == ' ' && hint[1]);
        if (!is_filler)
            text[length++] = portable_character(*hint);
    }
    uint64_t hash = hash_bytes(text, length);
    Spelling *spelling = intern_find(&declarations->spellings, hash, spelling_matches, text);
    if (spelling)
        return arena_format(arena, "%s!%u", text, ++spelling->uses);
    spelling = MAKE(arena, Spelling, .text = arena_string(arena, text, length), .uses = 1);
    intern_add(arena, &declarations->spellings, hash, spelling);
    return spelling->text;
}

const char *declared_name(const Declarations *declarations, const void *declared) {
    return map_get(&declarations->names, declared);
}

static const char *set_name(Declarations *declarations, const void *declared, const char *name) {
    map_put(declarations->text.arena, &declarations->names, declared, name);
    return name;
}

static const char *set_global_name(Declarations *declarations, const void *declared,
                                   const char *hint) {
    return set_name(declarations, declared, declare_fresh_name(declarations, GLOBAL_PREFIX, hint));
}

void declare_elsewhere(Declarations *declarations, Symbol *symbol, const char *name) {
    set_name(declarations, symbol, name);
}

static void name_constructor(Declarations *declarations, const Symbol *constructor) {
    const char *name = set_global_name(declarations, constructor, constructor->name);
    set_name(declarations, constructor->tester,
             arena_format(declarations->text.arena, "(_ is %s)", name));
    FOR_EACH (selector, constructor->selectors)
        set_global_name(declarations, selector, selector->name);
}

static void print_constructor(const Declarations *declarations, const Symbol *constructor,
                              bool indented, Text *text) {
    text_format(text, "(%s", declared_name(declarations, constructor));
    FOR_EACH (selector, constructor->selectors)
        text_format(text, "%s(%s %s)", indented ? "\n      " : " ",
                    declared_name(declarations, selector),
                    declared_name(declarations, selector->range));
    text_append_char(text, ')');
}

static void print_datatypes(const Declarations *declarations, Sorts group, bool indented,
                            Text *text) {
    text_append(text, "(declare-datatypes (");
    FOR_EACH (sort, group)
        text_format(text, "%s(%s 0)", INDEX_OF(sort) ? " " : "", declared_name(declarations, sort));
    text_append(text, ") (");
    FOR_EACH (sort, group) {
        text_append(text, indented ? "\n  (" : "(");
        FOR_EACH (constructor, sort->constructors) {
            if (INDEX_OF(constructor) > 0)
                text_append(text, indented ? "\n   " : " ");
            print_constructor(declarations, constructor, indented, text);
        }
        text_append_char(text, ')');
    }
    text_append(text, "))\n");
}

// z3 remembers a datatype by its name even after `pop`, and may then solve a later query with the
// earlier definition. So the name ends in a digest of the definition.
static void seal_names(Declarations *declarations, Sorts group) {
    Text definition = {.arena = declarations->text.arena};
    print_datatypes(declarations, group, false, &definition);
    const char *seal =
        digest_to_string(definition.arena, digest_of(definition.bytes, definition.length));
    FOR_EACH (sort, group)
        set_name(declarations, sort,
                 arena_format(definition.arena, "%s!%.*s", declared_name(declarations, sort),
                              SEAL_DIGITS, seal));
}

// Prints the group whose first datatype is at `start` in the stack of unfinished ones.
static void finish_group(Declarations *declarations, uint32_t start) {
    Sorts group = {declarations->unfinished.items + start, declarations->unfinished.count - start,
                   0};
    FOR_EACH (sort, group) {
        ((DatatypeVisit *)map_get(&declarations->datatypes, sort))->finished = true;
        FOR_EACH (constructor, sort->constructors)
            name_constructor(declarations, constructor);
    }
    seal_names(declarations, group);
    print_datatypes(declarations, group, declarations->indented, &declarations->text);
    declarations->unfinished.count = start;
}

static void declare_datatype(Declarations *declarations, Sort *sort) {
    Arena *arena = declarations->text.arena;
    uint32_t order = declarations->datatypes.count;
    uint32_t start = declarations->unfinished.count;
    DatatypeVisit *visit = MAKE(arena, DatatypeVisit, .order = order, .lowest_reached = order);
    map_put(arena, &declarations->datatypes, sort, visit);
    PUSH(arena, declarations->unfinished, sort);
    set_global_name(declarations, sort, sort->name);
    FOR_EACH (constructor, sort->constructors) {
        FOR_EACH (field, constructor->domain) {
            declare_sort(declarations, field);
            const DatatypeVisit *reached = map_get(&declarations->datatypes, field);
            if (reached && !reached->finished && reached->lowest_reached < visit->lowest_reached)
                visit->lowest_reached = reached->lowest_reached;
        }
    }
    if (visit->lowest_reached == visit->order)
        finish_group(declarations, start);
}

void declare_sort(Declarations *declarations, Sort *sort) {
    Text *text = &declarations->text;
    if (declared_name(declarations, sort))
        return;
    switch (sort->kind) {
    case SORT_BOOL:
    case SORT_INT:
    case SORT_REAL:
        set_name(declarations, sort, sort->name);
        break;
    case SORT_BIT_VECTOR:
        set_name(declarations, sort, arena_format(text->arena, "(_ BitVec %u)", sort->width));
        break;
    case SORT_UNINTERPRETED:
    case SORT_DATATYPE:
        if (sort->constructors.count > 0)
            declare_datatype(declarations, sort);
        else
            text_format(text, "(declare-sort %s 0)\n",
                        set_global_name(declarations, sort, sort->name));
        break;
    }
}

static void print_function(Declarations *declarations, const Symbol *function) {
    Text *text = &declarations->text;
    text_format(text, "(declare-fun %s (", set_global_name(declarations, function, function->name));
    FOR_EACH (sort, function->domain) {
        text_append(text, INDEX_OF(sort) ? " " : "");
        text_append(text, declared_name(declarations, sort));
    }
    text_format(text, ") %s)\n", declared_name(declarations, function->range));
}

void declare_symbol(Declarations *declarations, Symbol *symbol) {
    if (declared_name(declarations, symbol))
        return;
    FOR_EACH (sort, symbol->domain)
        declare_sort(declarations, sort);
    declare_sort(declarations, symbol->range);
    switch (symbol->kind) {
    case SYMBOL_FUNCTION:
        print_function(declarations, symbol);
        break;
    case SYMBOL_VARIABLE:
        set_name(declarations, symbol,
                 declare_fresh_name(declarations, VARIABLE_PREFIX, symbol->name));
        break;
    case SYMBOL_CONSTRUCTOR:
    case SYMBOL_SELECTOR:
    case SYMBOL_TESTER:
        break; // declared with their datatype
    }
}
