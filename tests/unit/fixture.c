#include "tests/unit/fixture.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/files.h"

static Arena *arena;
static char *folder;

Arena *test_arena(void) {
    if (!arena)
        arena = arena_new();
    return arena;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

static void remove_folder(void) {
    nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

const char *test_folder(void) {
    if (!folder) {
        folder = mkdtemp(arena_format(test_arena(), "%s/verusc-test-XXXXXX", P_tmpdir));
        cr_assert(folder);
        atexit(remove_folder);
    }
    return folder;
}

const char *test_file(const char *name, const char *contents) {
    const char *path = arena_format(test_arena(), "%s/%s", test_folder(), name);
    cr_assert_null(files_write(path, contents));
    return path;
}
