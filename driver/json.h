// Between verusc's strings and jansson's values.
#ifndef DRIVER_JSON_H
#define DRIVER_JSON_H

#include <jansson.h>

#include "support/text.h"

// `null` for NULL. Bytes that are not UTF-8, which a path may hold, become U+FFFD.
json_t *json_of_text(const char *text);

// Appends the value and a line end, and releases the value. `flags` are those of `json_dumps`.
void json_append_line(Text *out, json_t *value, size_t flags);

// Of the objects that verusc prints or writes, under the key `format`. A new key does not change
// it.
enum { JSON_FORMAT_VERSION = 1 };

#endif
