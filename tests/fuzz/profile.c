// Solver profiles, each taken alone and as an extension of z3's. No command is run.
#include "tests/fuzz/fuzz.h"

#include "solvers/profile_schema.h"
#include "support/embedded.h"

extern const EmbeddedFile embedded_profiles[];

static void read_profile(Arena *arena, const DocumentNode *document) {
    Profile profile = {0};
    if (profile_read(arena, document, &profile))
        return;
    profile_command(arena, &profile);
    for (unsigned prover = 0; prover < SCRIPT_PROVER_COUNT; prover++)
        profile_options(arena, &profile, "4.8.12", &profile.strategies[prover].main);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Arena *arena = arena_new();
    const char *problem = NULL;
    DocumentNode *own =
        document_parse(arena, "fuzzed", arena_string(arena, (const char *)bytes, size), &problem);
    if (own) {
        const char *z3 = embedded_find(embedded_profiles, "z3.yaml")->text;
        read_profile(arena, own);
        read_profile(arena, document_merge(arena, document_parse(arena, "z3", z3, &problem), own));
    }
    arena_free(arena);
    return 0;
}
