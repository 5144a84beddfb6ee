// Bounds of the form `'a: 'b` and `T: 'a`, written or implied by a type.
#ifndef MODECHECK_OWNERSHIP_OUTLIVES_H
#define MODECHECK_OWNERSHIP_OUTLIVES_H

#include "modecheck/ownership/shape.h"

// A caller shows these bounds, and the callee assumes the same ones.
typedef enum { REQUIRE, ASSUME } Stance;

// Every region and every type parameter in the shape outlives `shorter`.
void outlives_add_type(Typing *typing, Stance stance, Shape shape, RegionId shorter, Span span);

// Does nothing for a predicate of another kind.
void outlives_add_predicate(Typing *typing, Stance stance, Substitution *substitution,
                            const Predicate *predicate, Span span);

// The bounds without which the type could not exist: `&'a T` implies `T: 'a`.
void outlives_add_implied(Typing *typing, Stance stance, Shape shape, Span span);

#endif
