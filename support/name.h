// Interned strings: two names have the same text exactly when they are the same pointer.
//
// Names are immutable and live as long as the process, so their table is the one piece of state in
// verusc that is not passed around.
#ifndef SUPPORT_NAME_H
#define SUPPORT_NAME_H

#include "support/vector.h"

typedef const struct NameEntry {
    uint32_t length;
    char text[]; // NUL-terminated
} * Name;

typedef VECTOR(Name) Names;

Name name_of(const char *text);
Name name_of_slice(const char *text, size_t length);
Name name_format(const char *format, ...) PRINTF_LIKE(1);

// False for a NULL name.
bool name_is(Name name, const char *text);

#endif
