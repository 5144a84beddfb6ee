#include "solvers/cache.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "solvers/process.h"
#include "support/files.h"

#define FORMAT_VERSION "1"

// 16 MiB when full; the file is sparse until then.
enum { BUCKET_COUNT = 1 << 12, BUCKET_SIZE = 128 };
enum { LONGEST_RECORD = 1 << 13 };

typedef struct {
    Digest entries[BUCKET_SIZE];
} Bucket;

// Whoever can write to the file can forge a proof.
static bool is_private(int file) {
    struct stat status;
    return fstat(file, &status) == 0 && S_ISREG(status.st_mode) &&
           (status.st_uid == geteuid() || status.st_uid == 0) &&
           !(status.st_mode & (S_IWGRP | S_IWOTH));
}

ProofCache cache_open(const char *folder) {
    if (!folder || files_make_folder(folder))
        return (ProofCache){.file = -1};
    Arena *arena = arena_new();
    const char *path = arena_format(arena, "%s/proofs-" FORMAT_VERSION, folder);
    int flags = O_CLOEXEC | O_NONBLOCK | O_NOFOLLOW;
    int file = open(path, O_RDWR | O_CREAT | flags, 0644);
    if (file < 0)
        file = open(path, O_RDONLY | flags);
    arena_free(arena);
    if (file >= 0 && !is_private(file)) {
        close(file);
        file = -1;
    }
    return (ProofCache){.folder = folder, .file = file};
}

void cache_close(ProofCache cache) {
    if (cache.file >= 0)
        close(cache.file);
}

static const char *digest_text(Text text) {
    return digest_to_string(text.arena, digest_of(text.bytes, text.length));
}

// NULL if it is not there.
static const char *find_program(Arena *arena, const Profile *profile, struct stat *status) {
    const char *path = process_find_program(arena, profile_command(arena, profile).items[0]);
    return path && stat(path, status) == 0 ? path : NULL;
}

ProofCache cache_for_profile(ProofCache cache, Arena *arena, const Profile *profile) {
    if (cache.file < 0)
        return cache;
    Text solver = {.arena = arena};
    text_format(&solver, "verusc " PACKAGE_VERSION "\n%s", profile->text);
    Words command = profile_command(arena, profile);
    FOR_EACH (word, command)
        text_format(&solver, "%s\n", word);
    struct stat status;
    const char *path = find_program(arena, profile, &status);
    if (path)
        text_format(&solver, "%s %jd %jd.%09ld\n", path, (intmax_t)status.st_size,
                    (intmax_t)status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
    cache.solver = digest_text(solver);
    return cache;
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
    struct stat status;
    const char *path = find_program(arena, profile, &status);
    if (!path || is_script(path))
        return NULL;
    Text state = {.arena = arena};
    text_format(&state, "%s %ju %jd", cache.solver, (uintmax_t)status.st_ino,
                (intmax_t)status.st_ctime);
    return digest_text(state);
}

// NULL if something else than a file is in its place, such as a pipe, which would block.
static const char *record_path(ProofCache cache, Arena *arena, const Profile *profile) {
    const char *path =
        arena_format(arena, "%s/version-" FORMAT_VERSION "-%s", cache.folder, profile->name);
    struct stat status;
    return lstat(path, &status) != 0 || S_ISREG(status.st_mode) ? path : NULL;
}

const char *cache_recall_version(ProofCache cache, Arena *arena, const Profile *profile) {
    const char *state = program_state(cache, arena, profile);
    Text record = {.arena = arena};
    const char *path = state ? record_path(cache, arena, profile) : NULL;
    if (!path || files_read(path, LONGEST_RECORD, &record) ||
        strncmp(text_string(&record), state, strlen(state)) != 0)
        return NULL;
    return text_string(&record) + strlen(state);
}

void cache_remember_version(ProofCache cache, Arena *arena, const Profile *profile,
                            const char *version) {
    const char *state = program_state(cache, arena, profile);
    const char *path = state ? record_path(cache, arena, profile) : NULL;
    if (path)
        files_write(path, arena_format(arena, "%s%s", state, version));
}
