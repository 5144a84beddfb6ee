// The files of stdlib/, which the build embeds in the binary.
#ifndef FRONTEND_EXPAND_EMBEDDED_LIBRARY_H
#define FRONTEND_EXPAND_EMBEDDED_LIBRARY_H

#include <stddef.h>

// The NUL-terminated text of a file, by its path relative to stdlib/. NULL if there is none.
const char *embedded_library_file(const char *path, size_t *length);

#endif
