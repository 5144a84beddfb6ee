// Setting up the probes of a counterexample.
#ifndef VCGEN_CODE_OBSERVATION_H
#define VCGEN_CODE_OBSERVATION_H

#include "vcgen/code/run.h"
#include "vcgen/counterexample.h"

// How to read a value off a model.
struct Shape {
    enum {
        SHAPE_UNKNOWN,
        SHAPE_INTEGER,  // `probe`
        SHAPE_BITS,     // `probe`
        SHAPE_BOOL,     // `probe`
        SHAPE_CHAR,     // `probe`
        SHAPE_FIELDS,   // parts: the fields of `variant`, or of a tuple
        SHAPE_VARIANTS, // `probe` says which of the parts
        SHAPE_SEQUENCE, // `probe` is the length; parts: the first elements
    } kind;
    uint32_t probe;
    Def *variant;
    VECTOR(const Shape *) parts;
};

// If `obligation` is the one that `run->observed` names, and is met for the first time, probes the
// variables and checks `condition`.
void observation_check(Run *run, Term *condition, Obligation obligation);

// A bit-vector query has no variables but its own constants.
void observation_of_bits(Encoder *encoder, const Query *failed, uint32_t goal,
                         Counterexample *counterexample);

#endif
