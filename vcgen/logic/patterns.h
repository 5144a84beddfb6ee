// Patterns: whether a value matches, and what their variables then are.
#ifndef VCGEN_LOGIC_PATTERNS_H
#define VCGEN_LOGIC_PATTERNS_H

#include "vcgen/logic/scope.h"

Term *patterns_test(Scope *scope, const Pattern *pattern, Term *value);

// Binds the pattern's variables to the parts of a value that matches, and says whether it has any.
// A `ref mut` binding gets a reference that borrows from nothing, as a guard sees it.
bool patterns_bind(Scope *scope, const Pattern *pattern, Term *value);

// Patterns that together match what this one does, in the order in which Rust tries them, and
// that hold no or-pattern.
Patterns patterns_alternatives(Encoder *encoder, Pattern *pattern);

#endif
