// What the unit tests share. Criterion runs each test in a process of its own.
#ifndef TESTS_UNIT_FIXTURE_H
#define TESTS_UNIT_FIXTURE_H

#include <criterion/criterion.h>
#include <string.h>

#include "support/arena.h"

// An arena, and an empty folder that is removed when the test ends.
Arena *test_arena(void);
const char *test_folder(void);

// Writes a file in that folder, and returns its path.
const char *test_file(const char *name, const char *contents);

#define ASSERT_CONTAINS(text, part) \
    cr_assert((text) && strstr(text, part), "expected `%s` in: %s", part, (text) ? (text) : "NULL")

#endif
