// Erasure: a checked crate as one file of plain Rust.
//
// Specifications, proofs and ghost variables go. Every type whose values are all ghost, such as
// `Ghost<T>`, `Tracked<T>`, `int` or `Seq<T>`, becomes the one unit struct `Ghost`, so that nothing
// of the library's mathematics is needed. What the crate uses of `vstd` at run time is appended,
// from stdlib/runtime/.
#ifndef FRONTEND_ERASE_ERASE_H
#define FRONTEND_ERASE_ERASE_H

#include "frontend/ir/program.h"

// The program must have passed every check. Reports what cannot be erased, and then returns NULL.
const char *erase_program(Program *program);

#endif
