// Weakens a script so that solvers leave its large structs whole.
//
// A solver takes every value of a datatype with one constructor apart into its fields, and those
// into theirs. Where a program's state has hundreds, that is most of its work. All that it gains is
// that two values with equal fields are equal, which few proofs about such structs need.
#ifndef SMTLIB_STRUCTS_H
#define SMTLIB_STRUCTS_H

#include "support/arena.h"

// Declares each large struct as an uninterpreted sort, with the one axiom that its constructor
// stores its fields. If the result is unsatisfiable then so is the script; any other answer says
// nothing of it. Returns `script` itself if it has no such struct.
const char *structs_as_axioms(Arena *arena, const char *script);

#endif
