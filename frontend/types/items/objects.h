// What a `dyn Trait` implements.
#ifndef FRONTEND_TYPES_ITEMS_OBJECTS_H
#define FRONTEND_TYPES_ITEMS_OBJECTS_H

#include "frontend/ir/program.h"

typedef VECTOR(TraitRef) TraitRefs;

// The trait of the `dyn` type `object` and then all its supertraits, as bounds on `self`.
TraitRefs objects_traits(Program *program, Type object, Type self);

#endif
