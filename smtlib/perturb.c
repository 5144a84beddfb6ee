#include "smtlib/perturb.h"

#include <string.h>

#include "smtlib/declarations.h"

#define DELIMITERS " \n();"

// Copies one command and moves the cursor past it. A symbol keeps its old name after a new start,
// so distinct ones stay distinct.
static const char *rename_in_command(Arena *arena, const char **cursor, uint32_t seed) {
    Text command = {.arena = arena};
    int depth = 0;
    do {
        const char *token = *cursor;
        size_t length = strcspn(token, *token == ';' ? "\n" : DELIMITERS);
        *cursor += length ? length : 1;
        depth += (*token == '(') - (*token == ')');
        if (*token == *GLOBAL_PREFIX || *token == *VARIABLE_PREFIX)
            text_format(&command, "%c%04x.%u", *token,
                        (unsigned)(hash_combine(hash_bytes(token, length), seed) & 0xFFFF), seed);
        if (*token != ';')
            text_append_slice(&command, token, (size_t)(*cursor - token));
    } while (depth > 0 && **cursor);
    return text_string(&command);
}

const char *script_perturb(Arena *arena, const char *text, uint32_t seed) {
    Arena *scratch = arena_new();
    Text out = {.arena = scratch};
    VECTOR(const char *) assertions = {0};
    while (*text) {
        const char *command = rename_in_command(scratch, &text, seed);
        if (strncmp(command, "(assert", strlen("(assert")) == 0)
            PUSH(scratch, assertions, command);
        else if (*command == '(')
            text_format(&out, "%s\n", command);
    }
    while (assertions.count > 0) {
        uint64_t chosen = hash_combine(hash_combine(0, seed), assertions.count) % assertions.count;
        text_format(&out, "%s\n", assertions.items[chosen]);
        assertions.items[chosen] = LAST(assertions);
        assertions.count--;
    }
    const char *result = arena_string(arena, out.bytes, out.length);
    arena_free(scratch);
    return result;
}
