// Files that the build puts into the binary. support/embed.sh writes their tables.
#ifndef SUPPORT_EMBEDDED_H
#define SUPPORT_EMBEDDED_H

#include <stddef.h>

// A table of these ends with one whose path is NULL.
typedef struct {
    const char *path;
    size_t path_length;
    const char *text; // NUL-terminated
    size_t length;
} EmbeddedFile;

// NULL if the table has no such file.
const EmbeddedFile *embedded_find(const EmbeddedFile *table, const char *path);

#endif
