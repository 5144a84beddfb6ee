// The sorts of types, and the values of tuples, datatypes and mutable references.
//
// Integers of every type are `Int`, so a sort can hold values that its type cannot. Those that it
// can are called well formed. Every value of an uninterpreted sort is.
//
// All types here are erased and normalised.
#ifndef VCGEN_LOGIC_SORTS_H
#define VCGEN_LOGIC_SORTS_H

#include "vcgen/logic/encoder.h"

enum { REFERENCE_CURRENT, REFERENCE_IDENTITY, REFERENCE_FIELDS }; // see references.h

// Strips `&`, `Box` and the like, which share the sort of what they hold.
Type sorts_representative(Type type);

Sort *sorts_of(Encoder *encoder, Type type);
Sorts sorts_of_all(Encoder *encoder, Types types);

// The representative type of a declared sort; NULL for `Int` and the other built-in ones.
Type sorts_type(const Sort *sort);

typedef struct {
    Symbol *constructor, *tester;
    Symbols selectors;
    Types field_types;
    Def *def; // NULL for a tuple or a mutable reference
} Variant;

typedef VECTOR(Variant) Variants;

// Empty for a type that cannot be taken apart.
Variants sorts_variants(Encoder *encoder, Type type);

// In these, `variant` is NULL for a tuple or a mutable reference.
Term *sorts_construct(Encoder *encoder, Type type, const Def *variant, Terms fields);
Term *sorts_test(Encoder *encoder, Type type, const Def *variant, Term *value);
Term *sorts_field(Encoder *encoder, Type type, const Def *variant, uint32_t field, Term *value);
Type sorts_field_type(Encoder *encoder, Type type, const Def *variant, uint32_t field);
Term *sorts_with_field(Encoder *encoder, Type type, const Def *variant, uint32_t field, Term *value,
                       Term *replacement);

Term *sorts_unit(Encoder *encoder);

// What a reference or a transparent datatype points to now.
Term *sorts_dereference(Encoder *encoder, Type type, Term *pointer);

Term *sorts_well_formed(Encoder *encoder, Type type, Term *value);
Term *sorts_all_well_formed(Encoder *encoder, Types types, Terms values);

// States that the entity's symbol yields values of `type`, whatever its arguments.
void sorts_state_yields(Encoder *encoder, Entity *entity, Type type);

#endif
