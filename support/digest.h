// SHA-256.
#ifndef SUPPORT_DIGEST_H
#define SUPPORT_DIGEST_H

#include <stdbool.h>
#include <stdint.h>

#include "support/arena.h"

typedef struct {
    uint8_t bytes[32];
} Digest;

Digest digest_of(const char *bytes, size_t length);

// In hexadecimal, as `sha256sum` prints it.
const char *digest_to_string(Arena *arena, Digest digest);

#endif
