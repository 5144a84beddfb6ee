#include "support/embedded.h"

#include <string.h>

const EmbeddedFile *embedded_find(const EmbeddedFile *table, const char *path) {
    size_t length = strlen(path);
    for (; table->path; table++)
        if (table->path_length == length && memcmp(table->path, path, length) == 0)
            return table;
    return NULL;
}
