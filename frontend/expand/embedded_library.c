#include "frontend/expand/embedded_library.h"

#include "support/embedded.h"

extern const EmbeddedFile embedded_stdlib[];

const char *embedded_library_file(const char *path, size_t *length) {
    const EmbeddedFile *file = embedded_find(embedded_stdlib, path);
    if (!file)
        return NULL;
    *length = file->length;
    return file->text;
}
