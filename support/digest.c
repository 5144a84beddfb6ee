#include "support/digest.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>

Digest digest_of(const char *bytes, size_t length) {
    struct sha256_ctx context;
    sha256_init(&context);
    sha256_update(&context, length, (const uint8_t *)bytes);
    Digest digest;
    sha256_digest(&context, sizeof digest.bytes, digest.bytes);
    return digest;
}

const char *digest_to_string(Arena *arena, Digest digest) {
    char *text = arena_allocate(arena, BASE16_ENCODE_LENGTH(sizeof digest.bytes) + 1);
    base16_encode_update(text, sizeof digest.bytes, digest.bytes);
    return text;
}
