// `--emit rust` and `--compile`: the crate without its ghost code, for a reader or for rustc.
#ifndef DRIVER_COMPILE_H
#define DRIVER_COMPILE_H

#include "driver/crate.h"

// NULL where something cannot be erased, which is reported.
const char *compile_erase(Crate *crate);

// The rustc that `RUSTC` names, or else the one on the path. Reports it and returns NULL if there
// is none.
const char *compile_find_rustc(Reporter *reporter);

// rustc's own messages go to standard error.
void compile_crate(Crate *crate, const char *rustc);

#endif
