// The values of a function's variables at a goal that was not proved, as a model gives them.
//
// A solver's model is read through probes: integer constants, each defined as one small thing about
// a variable, such as the length of a sequence or the variant of a field.
#ifndef VCGEN_COUNTEREXAMPLE_H
#define VCGEN_COUNTEREXAMPLE_H

#include "vcgen/vcgen.h"

typedef struct Shape Shape;

typedef struct {
    const char *name;     // such as `x`, `*out` or `v@`
    const Shape *now;     // at the goal
    const Shape *earlier; // where the query starts, if the variable was changed since; or NULL
} ObservedVariable;

typedef struct Counterexample {
    Program *program;
    Script script; // its models violate the goal
    Terms probes;  // each with a name of its own; the first is 1 in any model that is worth reading
    Terms wishes;  // facts that make a model easier to read, from the most to the least demanding
    VECTOR(ObservedVariable) variables;
} Counterexample;

// Encodes the function once more, up to the goal. NULL if there is nothing to show.
Counterexample *vcgen_counterexample(Encoder *encoder, const Query *failed, uint32_t goal);

// Such as "i = 2 (was 1), v@ = seq![3, 1]", given a value for each probe.
const char *counterexample_describe(Arena *arena, const Counterexample *counterexample,
                                    const Integer *values);

#endif
