// Mutable references.
//
// A `&mut T` is what it points to now, and a number that identifies its borrow. What it will point
// to when the borrow ends, its future, is a function of that number. Were the future a field, a
// value could not become part of its own future, and comparing two references would foretell
// theirs.
#ifndef VCGEN_LOGIC_REFERENCES_H
#define VCGEN_LOGIC_REFERENCES_H

#include "vcgen/logic/encoder.h"

// In these, `type` is that of the reference.
Term *references_make(Encoder *encoder, Type type, Term *current, Term *identity);
Term *references_future(Encoder *encoder, Type type, Term *reference);

// A reference whose future is unlike that of any other.
Term *references_borrow(Encoder *encoder, Type type, Term *current);

// `has_resolved`: that no mutable reference that the value owns will be written through again, so
// that each points to its future already.
Term *references_have_resolved(Encoder *encoder, Type type, Term *value);

#endif
