// What signatures, bounds and impls say about lifetimes: what a call requires of its caller, and
// what a function's own header lets its body assume.
#ifndef MODECHECK_OWNERSHIP_BOUNDS_H
#define MODECHECK_OWNERSHIP_BOUNDS_H

#include "modecheck/ownership/shape.h"

// A function's own lifetimes are universal here, and what it may assume of them is recorded.
Typing *bounds_enter_function(Program *program, Arena *arena, Def *function);

// Requires that a method of a trait impl accepts and gives all that its declaration does.
void bounds_check_against_trait(Program *program, Arena *arena, Def *method);

// Requires that an impl meets the bounds of its trait and of its associated types.
void bounds_check_impl(Program *program, Arena *arena, Def *impl);

// These relate the arguments to the callee's parameters, and return the shape of its result. A NULL
// argument is a ghost value.
Shape bounds_call(Typing *typing, Def *function, Types type_args, Shapes args, Span span);
Shape bounds_call_value(Typing *typing, Shape callee, Shapes args, Type result, Span span);

// Records how lifetimes pass through a closure whose body has just been lowered, for its calls.
// `signature` has its parameters and then its result; the body's regions start at `first_region`.
void bounds_summarize_closure(Typing *typing, const struct Closure *closure, Shapes signature,
                              RegionId first_region);

// Requires a summarised proof closure to have the lifetimes of `packed`, its `proof_fn` type.
void bounds_pack_proof_closure(Typing *typing, const struct Closure *closure, Shape packed,
                               Span span);

#endif
