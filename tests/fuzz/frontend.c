// Crates, through parsing, expansion, typing, the checks and erasure. No solver is run.
//
// Changed bytes seldom get past the parser, so most inputs are made by moving runs of token trees.
#include "tests/fuzz/fuzz.h"

#include <stdlib.h>

#include "frontend/erase/erase.h"
#include "frontend/frontend.h"
#include "frontend/syntax/scan.h"
#include "modecheck/modecheck.h"
#include "support/text.h"
#include "support/utf8.h"

static Compilation *compilation_new(Arena *arena) {
    return MAKE(arena, Compilation, .arena = arena,
                .sources = MAKE(arena, SourceMap, .arena = arena),
                .diagnostics = MAKE(arena, Diagnostics, .arena = arena),
                .settings.dialect = dialect_default());
}

// NULL unless it is UTF-8. No such folder exists, so no module's file is found.
static SourceFile *file_of(Compilation *compilation, const uint8_t *bytes, size_t size) {
    const char *text = arena_string(compilation->arena, (const char *)bytes, size);
    return utf8_is_valid(text, size)
               ? source_add(compilation->sources, "/dev/null/fuzzed.rs", text, size)
               : NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Compilation *compilation = compilation_new(arena_new());
    SourceFile *root = file_of(compilation, bytes, size);
    Program *program = root ? frontend_load(compilation, root) : NULL;
    if (program && compilation->diagnostics->error_count == 0)
        modecheck_program(program);
    if (program && compilation->diagnostics->error_count == 0)
        erase_program(program);
    arena_free(compilation->arena);
    return 0;
}

// ---- Making inputs -----------------------------------------------------------------------------

typedef struct {
    const SourceFile *file;
    Tokens tokens; // empty if it cannot be scanned
} Input;

static Input input_of(Compilation *compilation, const uint8_t *bytes, size_t size) {
    const SourceFile *file = file_of(compilation, bytes, size);
    return (Input){file, file ? scan_file(syntax_new(compilation), file) : (Tokens){0}};
}

static const Token *any_token(Input input, unsigned *seed) {
    return input.tokens.first + rand_r(seed) % (input.tokens.end - input.tokens.first);
}

// A tree, or all the trees up to the end of a statement, an item or an element of a list.
static Span run_from(const Token *first, bool is_long) {
    const Token *last = token_skip(first) - 1;
    while (is_long && last[1].kind != TOKEN_CLOSE && last->character != '}' &&
           last[1].character != ';' && last[1].character != ',')
        last = token_skip(last + 1) - 1;
    return span_join(first->span, last->span);
}

// Tokens that follow the same delimiter, operator or keyword often start the same kind of syntax.
static bool stand_alike(const Token *token, const Token *other, bool is_long) {
    if (other->kind == TOKEN_CLOSE || token[-1].character != other[-1].character)
        return false;
    return is_long ? token[-1].text == other[-1].text
                   : token->kind == other->kind && token->kind != TOKEN_CLOSE;
}

// Replaces a run of `input` by one of `donor`. Returns 0 if it finds none that fits.
static size_t splice(Arena *arena, Input input, Input donor, uint8_t *result, size_t room,
                     unsigned *seed) {
    enum { TRIES = 100 };
    if (input.tokens.end - input.tokens.first < 2 || donor.tokens.end - donor.tokens.first < 2)
        return 0;
    input.tokens.first++;
    donor.tokens.first++;
    bool is_long = rand_r(seed) % 2;
    const Token *old = any_token(input, seed);
    for (int i = 0; i < TRIES && old->kind != TOKEN_CLOSE; i++) {
        const Token *new = any_token(donor, seed);
        if (!stand_alike(old, new, is_long))
            continue;
        Span removed = run_from(old, is_long), added = run_from(new, is_long);
        Text text = {.arena = arena};
        text_append_slice(&text, input.file->text, removed.start - input.file->start);
        text_append_slice(&text, donor.file->text + (added.start - donor.file->start),
                          added.end - added.start);
        text_append(&text, input.file->text + (removed.end - input.file->start));
        if (text.length > room)
            continue;
        memcpy(result, text.bytes, text.length);
        return text.length;
    }
    return 0;
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t size, const uint8_t *other_bytes,
                                 size_t other_size, uint8_t *result, size_t room, unsigned seed) {
    Compilation *compilation = compilation_new(arena_new());
    size_t made = splice(compilation->arena, input_of(compilation, bytes, size),
                         input_of(compilation, other_bytes, other_size), result, room, &seed);
    arena_free(compilation->arena);
    return made;
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed) {
    size_t made =
        seed % 3 == 0 ? 0 : LLVMFuzzerCustomCrossOver(bytes, size, bytes, size, bytes, room, seed);
    return made ? made : LLVMFuzzerMutate(bytes, size, room);
}
