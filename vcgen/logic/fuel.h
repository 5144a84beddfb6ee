// Fuel: how often a solver may unfold a recursive function.
#ifndef VCGEN_LOGIC_FUEL_H
#define VCGEN_LOGIC_FUEL_H

#include "vcgen/logic/encoder.h"

Term *fuel_none(Encoder *encoder);
Term *fuel_more(Encoder *encoder, Term *fuel);

// What a call of the function starts with. Unless a proof asks for more, that is just enough to
// come round to the function again by the shortest way.
Term *fuel_of(Encoder *encoder, Def *function);

// That a call of the function starts with at least this much.
Term *fuel_is_at_least(Encoder *encoder, Def *function, uint32_t amount);

#endif
