// Crates, through parsing, expansion, typing and the checks. No solver is run.
#include "tests/fuzz/fuzz.h"

#include "frontend/frontend.h"
#include "modecheck/modecheck.h"
#include "support/utf8.h"

static void check_crate(Arena *arena, const char *text, size_t size) {
    Compilation compilation = {.arena = arena,
                               .sources = MAKE(arena, SourceMap, .arena = arena),
                               .diagnostics = MAKE(arena, Diagnostics, .arena = arena),
                               .settings.dialect = dialect_default()};
    // No such folder exists, so no module's file is found.
    SourceFile *root = source_add(compilation.sources, "/dev/null/fuzzed.rs", text, size);
    Program *program = frontend_load(&compilation, root);
    if (compilation.diagnostics->error_count == 0)
        modecheck_program(program);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Arena *arena = arena_new();
    const char *text = arena_string(arena, (const char *)bytes, size);
    if (utf8_is_valid(text, size))
        check_crate(arena, text, size);
    arena_free(arena);
    return 0;
}
