#include "support/files.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *files_read(const char *path, size_t limit, Text *contents) {
    FILE *stream = fopen(path, "rbe");
    if (!stream)
        return strerror(errno);
    struct stat status;
    if (fstat(fileno(stream), &status) == 0 && (size_t)status.st_size <= limit)
        text_reserve(contents, (size_t)status.st_size);
    char buffer[1 << 14];
    while (!feof(stream) && !ferror(stream) && contents->length <= limit)
        text_append_slice(contents, buffer, fread(buffer, 1, sizeof buffer, stream));
    const char *problem = ferror(stream) ? strerror(errno) : NULL;
    fclose(stream);
    return contents->length > limit ? "it is too large" : problem;
}

static const char *write_directly(const char *path, const char *mode, const char *text) {
    FILE *stream = fopen(path, mode);
    if (!stream)
        return strerror(errno);
    bool written = fputs(text, stream) != EOF;
    return fclose(stream) == 0 && written ? NULL : strerror(errno);
}

static const char *write_through_draft(const char *path, const char *text) {
    Arena *arena = arena_new();
    const char *draft = arena_format(arena, "%s.%ld~", path, (long)getpid());
    const char *problem = write_directly(draft, "wxe", text);
    if (!problem && rename(draft, path) != 0)
        problem = strerror(errno);
    if (problem)
        unlink(draft);
    arena_free(arena);
    return problem;
}

bool files_is_special(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

const char *files_write(const char *path, const char *text) {
    if (files_is_special(path))
        return write_directly(path, "we", text); // a device or a pipe must stay what it is
    sigset_t all;
    sigset_t previous;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &previous); // so that none leaves the draft behind
    const char *problem = write_through_draft(path, text);
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    return problem;
}

bool files_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *files_make_folder(const char *path) {
    Arena *arena = arena_new();
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(arena_string(arena, path, (size_t)(slash - path)), 0777);
    arena_free(arena);
    int error = mkdir(path, 0777) == 0 ? 0 : errno;
    return files_is_folder(path) ? NULL : strerror(error == EEXIST ? ENOTDIR : error);
}

static int compare_names(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

FileNames files_list(Arena *arena, const char *folder) {
    FileNames names = {0};
    DIR *stream = opendir(folder);
    if (!stream)
        return names;
    for (const struct dirent *entry = readdir(stream); entry; entry = readdir(stream))
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            PUSH(arena, names, arena_string(arena, entry->d_name, strlen(entry->d_name)));
    closedir(stream);
    if (names.count > 1)
        qsort(names.items, names.count, sizeof(const char *), compare_names);
    return names;
}

const char *files_user_folder(Arena *arena, const char *variable, const char *fallback,
                              const char *name) {
    const char *base = getenv(variable);
    if (base && *base == '/')
        return arena_format(arena, "%s/%s", base, name);
    const char *home = getenv("HOME");
    return home && *home == '/' ? arena_format(arena, "%s/%s/%s", home, fallback, name) : NULL;
}
