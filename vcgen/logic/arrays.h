// Arrays, slices and strings. Each has an uninterpreted sort, and is known through the sequence
// that the library gives as its view.
#ifndef VCGEN_LOGIC_ARRAYS_H
#define VCGEN_LOGIC_ARRAYS_H

#include "vcgen/logic/encoder.h"

// In these, `type` is that of the array or slice.
Term *arrays_length(Encoder *encoder, Type type, Term *array);
Term *arrays_index(Encoder *encoder, Type type, Term *array, Term *index);
Term *arrays_literal(Encoder *encoder, Type type, Terms elements);
Term *arrays_repeat(Encoder *encoder, Type type, Term *element);

// That `after` is `before` with one element replaced.
Term *arrays_is_update(Encoder *encoder, Type type, Term *after, Term *before, Term *index,
                       Term *element);

// From a pointer to an array to the same kind of pointer to a slice.
Term *arrays_unsize(Encoder *encoder, Type from, Type to, Term *pointer);

// Of a string literal it is known only that it differs from the others, until it is revealed.
Term *arrays_string(Encoder *encoder, Name text);
Term *arrays_string_contents(Encoder *encoder, Name text);

#endif
