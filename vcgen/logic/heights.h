// The order in which measures decrease.
//
// Integers decrease towards zero. Any other value has a height, which is greater than that of its
// parts. Heights stand for ordinals; they are encoded as reals, in which any countable order fits,
// and nothing but that order is ever said of them.
#ifndef VCGEN_LOGIC_HEIGHTS_H
#define VCGEN_LOGIC_HEIGHTS_H

#include "vcgen/logic/encoder.h"

// The values of a `decreases` clause.
typedef struct {
    Types types;
    Terms values;
} Measure;

// Lexicographically. Where one measure starts with all of the other, the longer is the smaller.
Term *heights_is_smaller(Encoder *encoder, Measure smaller, Measure larger);

// Whether the term says that one height is below another, as a trigger may.
bool heights_is_comparison(const Term *term);

#endif
