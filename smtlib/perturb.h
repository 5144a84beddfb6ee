// Variants of a printed script that mean the same, to see whether a proof depends on accidents.
#ifndef SMTLIB_PERTURB_H
#define SMTLIB_PERTURB_H

#include <stdint.h>

#include "support/arena.h"

// Shuffles the assertions and renames the symbols, as the seed decides. Comments are dropped.
const char *script_perturb(Arena *arena, const char *text, uint32_t seed);

#endif
