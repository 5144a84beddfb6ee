// What a trait bound asks of lifetimes.
//
// The trait solver knows none. So the impl or the assumption that it chose is found again here, and
// its lifetimes are equated with those of the bound.
#ifndef MODECHECK_OWNERSHIP_TRAITS_H
#define MODECHECK_OWNERSHIP_TRAITS_H

#include "modecheck/ownership/shape.h"

// The arguments of a trait, or of one of its members.
Substitution traits_instantiate(Typing *typing, Substitution *substitution, TraitRef bound,
                                Span span);

void traits_require_predicate(Typing *typing, const Substitution *substitution,
                              const Predicate *predicate, Span span);
void traits_require_predicates(Typing *typing, Def *item, const Substitution *substitution,
                               Span span);

// A type may be `Copy` for some lifetimes only.
void traits_require_copy(Typing *typing, Shape shape, Span span);

// Requires what it takes for a value of the shape to stand behind a `dyn` or an opaque type.
void traits_require_to_hide(Typing *typing, Shape hidden, Shape cover, Span span);

// The shape that an associated type stands for, or `projection` itself where it stays abstract.
Shape traits_normalize(Typing *typing, Shape projection, Span span);

// Calls a value that is only assumed to be a function. Returns NULL if it is not.
Shape traits_call(Typing *typing, Shape callee, Shapes args, Span span);

#endif
