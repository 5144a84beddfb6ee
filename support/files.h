// Folders and whole files. A function that returns text returns NULL, or the cause of its failure.
#ifndef SUPPORT_FILES_H
#define SUPPORT_FILES_H

#include "support/text.h"
#include "support/vector.h"

typedef VECTOR(const char *) FileNames;

// The bytes as they are. It stops once it has more than `limit` of them.
const char *files_read(const char *path, size_t limit, Text *contents);

// The file appears whole or not at all.
const char *files_write(const char *path, const char *text);

// Makes the folders above it too.
const char *files_make_folder(const char *path);

bool files_is_folder(const char *path);

// Whether it exists and is no regular file: a folder, a device or a pipe.
bool files_is_special(const char *path);

// The entries of a folder other than "." and "..", sorted. Empty if it cannot be read.
FileNames files_list(Arena *arena, const char *folder);

// `name` in the folder that an XDG variable gives, or else in `fallback` under the home folder.
// NULL if there is neither.
const char *files_user_folder(Arena *arena, const char *variable, const char *fallback,
                              const char *name);

#endif
