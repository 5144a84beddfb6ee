#include "solvers/cache.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "solvers/process.h"
#include "support/files.h"

// 16 MiB when full; the file is sparse until then.
enum { BUCKET_COUNT = 1 << 12, BUCKET_SIZE = 128 };
enum { LONGEST_RECORD = 1 << 13 };

typedef struct {
    Digest entries[BUCKET_SIZE];
} Bucket;

ProofCache cache_open(const char *folder) {
    if (!folder || files_make_folder(folder))
        return (ProofCache){.file = -1};
    Arena *arena = arena_new();
    const char *path = arena_format(arena, "%s/proofs-1", folder);
    int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0)
        file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    arena_free(arena);
    return (ProofCache){folder, file};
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

// Versions. Each profile has one small file, with the state of its program and then the version.

static bool is_script(const char *path) {
    char start[2] = {0};
    int file = open(path, O_RDONLY | O_CLOEXEC);
    bool has_start = file >= 0 && read(file, start, sizeof start) == sizeof start;
    if (file >= 0)
        close(file);
    return !has_start || memcmp(start, "#!", sizeof start) == 0;
}

static const char *program_state(ProofCache cache, Arena *arena, const Profile *profile) {
    if (cache.file < 0 || profile->launcher.count > 0)
        return NULL;
    const char *path = process_find_program(arena, profile_command(arena, profile).items[0]);
    struct stat status;
    if (!path || stat(path, &status) != 0 || is_script(path))
        return NULL;
    Text state = {.arena = arena};
    text_format(&state, "%s %ju %jd %jd\n%s", path, (uintmax_t)status.st_ino,
                (intmax_t)status.st_size, (intmax_t)status.st_ctime, profile->text);
    return digest_to_string(arena, digest_of(state.bytes, state.length));
}

static const char *record_path(ProofCache cache, Arena *arena, const Profile *profile) {
    return arena_format(arena, "%s/version-of-%s", cache.folder, profile->name);
}

const char *cache_recall_version(ProofCache cache, Arena *arena, const Profile *profile) {
    const char *state = program_state(cache, arena, profile);
    Text record = {.arena = arena};
    if (!state || files_read(record_path(cache, arena, profile), LONGEST_RECORD, &record) ||
        strncmp(text_string(&record), state, strlen(state)) != 0)
        return NULL;
    return text_string(&record) + strlen(state);
}

void cache_remember_version(ProofCache cache, Arena *arena, const Profile *profile,
                            const char *version) {
    const char *state = program_state(cache, arena, profile);
    if (state)
        files_write(record_path(cache, arena, profile),
                    arena_format(arena, "%s%s", state, version));
}
