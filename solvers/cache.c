#include "solvers/cache.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "support/files.h"

// 16 MiB when full; the file is sparse until then.
enum { BUCKET_COUNT = 1 << 12, BUCKET_SIZE = 128 };

typedef struct {
    Digest entries[BUCKET_SIZE];
} Bucket;

ProofCache cache_open(const char *folder) {
    if (!folder || files_make_folder(folder))
        return (ProofCache){-1};
    Arena *arena = arena_new();
    const char *path = arena_format(arena, "%s/proofs-1", folder);
    int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0)
        file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    arena_free(arena);
    return (ProofCache){file};
}

void cache_close(ProofCache cache) {
    if (cache.file >= 0)
        close(cache.file);
}

static off_t bucket_offset(const Digest *key) {
    return (off_t)sizeof(Bucket) * ((key->bytes[0] << 8 | key->bytes[1]) % BUCKET_COUNT);
}

// The place of `entry` in the key's bucket, or -1.
static int find(ProofCache cache, const Digest *key, const Digest *entry) {
    Bucket bucket = {0};
    if (cache.file < 0 || pread(cache.file, &bucket, sizeof bucket, bucket_offset(key)) < 0)
        return -1;
    for (int probe = 0; probe < BUCKET_SIZE; probe++) {
        int place = (key->bytes[2] + probe) % BUCKET_SIZE;
        if (memcmp(&bucket.entries[place], entry, sizeof *entry) == 0)
            return place;
    }
    return -1;
}

bool cache_has(ProofCache cache, const Digest *key) {
    return find(cache, key, key) >= 0;
}

void cache_add(ProofCache cache, const Digest *key) {
    int place = find(cache, key, &(Digest){0});
    if (place < 0)
        place = key->bytes[2] % BUCKET_SIZE;
    if (cache.file >= 0)
        (void)!pwrite(cache.file, key, sizeof *key,
                      bucket_offset(key) + place * (off_t)sizeof *key);
}
