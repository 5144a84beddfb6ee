// Which items `--verify-root`, `--verify-module` and their like select.
#ifndef DRIVER_SELECTION_H
#define DRIVER_SELECTION_H

#include "driver/options.h"
#include "frontend/ir/program.h"

bool selection_is_partial(const Options *options);

// Appends the selected items in source order. Returns NULL, or which option selects nothing.
const char *selection_apply(const Options *options, Program *program, Defs *selected);

#endif
