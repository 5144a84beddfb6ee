// `has_resolved`: that no mutable reference in a value will be written through again, so that what
// each points to now is what it will point to when its borrow ends.
#ifndef VCGEN_LOGIC_RESOLUTION_H
#define VCGEN_LOGIC_RESOLUTION_H

#include "vcgen/logic/encoder.h"

Term *resolution_holds(Encoder *encoder, Type type, Term *value);

#endif
