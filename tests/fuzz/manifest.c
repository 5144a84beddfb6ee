// The manifest of a dump, beside the query files in the folder `dump`.
#include "tests/fuzz/fuzz.h"

#include "driver/dump.h"
#include "support/files.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Arena *arena = arena_new();
    if (files_write("dump/manifest.json", arena_string(arena, (const char *)bytes, size)))
        UNREACHABLE();
    dump_read("dump", reporter_new(arena, &(Options){.error_format = RENDER_JSON}));
    arena_free(arena);
    return 0;
}
