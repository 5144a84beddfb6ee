// Trait objects. `dyn Trait` is an uninterpreted sort, with a function into it from each type that
// is coerced to it. A spec method gives for such an object what it gives for the value inside.
#ifndef VCGEN_LOGIC_OBJECTS_H
#define VCGEN_LOGIC_OBJECTS_H

#include "vcgen/logic/encoder.h"

// `value`, of `type`, as a value of the `dyn` type `object`.
Term *objects_pack(Encoder *encoder, Type type, Type object, Term *value);

#endif
