// The setting in which an expression becomes a term: what its variables and type parameters are.
#ifndef VCGEN_LOGIC_SCOPE_H
#define VCGEN_LOGIC_SCOPE_H

#include "vcgen/logic/encoder.h"

typedef struct {
    Encoder *encoder;
    Def *owner;      // the function whose text is being encoded
    Types type_args; // for its parameters

    bool is_derived; // the text was made from the owner's, and is not as the user wrote it

    Map *values;       // Local to Term
    Map *entry_values; // what `old` sees

    struct OpenBinder *binder; // the innermost quantifier or closure that is being encoded
    uint32_t level;            // how many variables are bound around this point

    struct SpecReturns *returns; // of the spec function whose body this is, or NULL

    // Inside the definition of a recursive function, calls within its cycle get this fuel.
    Defs cycle;
    Term *fuel;
} Scope;

// With no variables yet.
Scope scope_new(Encoder *encoder, Def *owner, Types type_args);

// For the text of another function at the current point, with its parameters bound to `args`.
Scope scope_enter(const Scope *outer, Def *owner, Types type_args, Terms args);

// A type of the owner's text, at the scope's type arguments.
Type scope_type(const Scope *scope, Type type);
Types scope_types(const Scope *scope, Types types);

void scope_bind(Scope *scope, const Local *local, Term *value);

// Whether the text is the crate's and is encoded as written, so that its faults are reported here.
bool scope_is_original(const Scope *scope);

const char *scope_local_name(const Local *local);

#endif
