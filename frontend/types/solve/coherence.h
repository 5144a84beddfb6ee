// The rules about items that take the trait solver to check.
#ifndef FRONTEND_TYPES_SOLVE_COHERENCE_H
#define FRONTEND_TYPES_SOLVE_COHERENCE_H

#include "frontend/ir/program.h"

// Checks an impl of the crate, whose members are already matched with its trait's.
//
// Of a trait impl: that its header constrains its parameters (E0207), the orphan rule (E0117,
// E0210), overlap (E0119), the rules of `Copy`, `Drop`, `Sized` and `Structural`, that the trait's
// predicates and the bounds of its associated types hold (E0277), and that no member asks for more
// than its declaration does (E0276).
//
// Of an inherent impl: E0207, and that no impl that overlaps it has a member of the same name
// (E0592).
void coherence_check_impl(Program *program, Def *impl);

// An unverified `impl Copy` would let verified code copy what a verified datatype holds (E0204).
void coherence_check_external_copy(Program *program, Def *datatype);

// Checks that the types in an item's signature, fields, header and predicates satisfy the bounds of
// the datatypes and traits that they name (E0277).
void coherence_check_well_formed(Program *program, Def *item);

#endif
