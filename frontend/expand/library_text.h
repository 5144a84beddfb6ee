// The files of stdlib/, which the build embeds in the binary. Paths are relative to that folder.
#ifndef FRONTEND_EXPAND_LIBRARY_TEXT_H
#define FRONTEND_EXPAND_LIBRARY_TEXT_H

#include "support/embedded.h"
#include "support/name.h"

// These return NULL if there is no such file.
const EmbeddedFile *library_text_file(const char *path);
const EmbeddedFile *library_text_macro(Name name);

// False only if neither the file nor a macro that it calls has these words outside a path or a
// method call. Looking costs far less than parsing a file that cannot have what is wanted.
bool library_text_may_declare(const EmbeddedFile *file, const char *words);

#endif
