// The reader of solvers' replies, and all that reads a dump's text.
#include "tests/fuzz/fuzz.h"

#include "smtlib/perturb.h"
#include "smtlib/print.h"
#include "smtlib/reply.h"
#include "smtlib/structs.h"

static void read_values(Arena *arena, Replies replies) {
    FOR_EACH (reply, replies) {
        reply_integer(arena, reply);
        read_values(arena, reply->items);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Arena *arena = arena_new();
    const char *text = arena_string(arena, (const char *)bytes, size);
    Replies replies = {0};
    reply_read_all(arena, text, &replies); // what a dying solver left unfinished is read too
    reply_find(replies, ":reason-unknown");
    read_values(arena, replies);
    FOR_EACH (reply, replies)
        reply_words(arena, reply);
    script_is_printed_form(text);
    script_perturb(arena, text, 1);
    structs_as_axioms(arena, text);
    arena_free(arena);
    return 0;
}
