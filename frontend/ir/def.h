// Definitions: the items of the crate and of the library.
//
// A Def exists as soon as its module is loaded. What takes name resolution or typing to know is
// behind the `def_*` functions, which work it out on first use and remember it, so that only the
// part of the library that a program reaches is ever looked at. None of them returns NULL unless
// it says so: after an error they return something harmless, with TYPE_ERROR for what is unknown.
#ifndef FRONTEND_IR_DEF_H
#define FRONTEND_IR_DEF_H

#include "frontend/ir/attribute.h"
#include "frontend/ir/lang.h"
#include "frontend/ir/type.h"

typedef struct Program Program;
typedef VECTOR(Def *) Defs;

// From the least ghost to the most: a value of one mode can be used at any later one.
// A variable or field of MODE_PROOF is what the source calls `tracked`.
typedef enum { MODE_EXEC, MODE_PROOF, MODE_SPEC } Mode;

typedef enum {
    PROVER_KIND_DEFAULT,
    PROVER_KIND_NONLINEAR,
    PROVER_KIND_BIT_VECTOR,
    PROVER_KIND_COMPUTE,
    PROVER_KIND_COMPUTE_ONLY,
    PROVER_KIND_INTEGER_RING,
} ProverKind;

// `args[0]: trait<args[1..]>`.
typedef struct {
    Def *trait;
    Types args;
    Regions regions;
} TraitRef;

typedef struct {
    enum {
        PREDICATE_TRAIT,           // `bound`
        PREDICATE_PROJECTION,      // `projection` is `type`
        PREDICATE_TYPE_OUTLIVES,   // `type: shorter`
        PREDICATE_REGION_OUTLIVES, // `longer: shorter`
    } kind;
    Span span;
    TraitRef bound;
    Type projection, type;
    const Region *longer, *shorter;
} Predicate;

typedef VECTOR(Predicate) Predicates;

// The parameters of an item. Those of its trait or impl come first, and a trait's first is Self.
typedef struct {
    VECTOR(GenericParam *) params;
    Regions regions; // a function's elided lifetimes included
    uint32_t inherited_params, inherited_regions;
    Types identity; // each parameter as its own argument
} Generics;

typedef struct {
    Name name; // NULL where the parameter is a pattern
    Span span;
    Type type; // with regions
    Mode mode;
} Parameter;

typedef struct {
    VECTOR(Parameter) params;
    Parameter result;
    bool has_self;
    Type future; // what a call of an async function yields in place of the result; else NULL
} Signature;

typedef struct {
    Name name; // "0", "1", .. in a tuple-like variant
    Span span;
    uint32_t index;
    Type type; // with regions
    Mode mode;
    Def *visibility;
} Field;

typedef enum {
    DEF_MODULE,
    DEF_DATATYPE,
    DEF_VARIANT,  // a struct has one, and a union one for each field
    DEF_FUNCTION, // constants and statics are functions with no parameters
    DEF_TRAIT,
    DEF_IMPL,
    DEF_ASSOCIATED_TYPE,
    DEF_TYPE_ALIAS,
    DEF_OPAQUE_TYPE,
    DEF_BROADCAST_GROUP,
} DefKind;

struct Def {
    DefKind kind;
    Name name;       // NULL for an impl
    Span span;       // its header
    Span whole_span; // all of it
    Def *parent;     // NULL for the root of the crate or of the library
    Def *module;     // the nearest module around it; a module's is itself
    Def *visibility; // the module within which it can be named; NULL where it is `pub`
    Defs members; // in source order: a module's items, a datatype's variants, a trait's or impl's
    bool in_library;
    Attributes attributes;

    union {
        struct {
            enum { DATATYPE_STRUCT, DATATYPE_ENUM, DATATYPE_UNION } form;
            Mode mode; // `ghost struct`, `tracked struct`
        } datatype;
        struct {
            enum { VARIANT_NAMED, VARIANT_TUPLE, VARIANT_UNIT } form;
            uint32_t index;
        } variant;
        struct {
            enum { FUNCTION_FN, FUNCTION_CONST, FUNCTION_STATIC } form;
            Mode mode;
            bool is_dual;  // a `const` with no mode: a spec function that exec code can read too
            bool has_body; // in the source, whether or not it is verified
            bool in_verus_macro; // its ghost code needs proof blocks
            bool is_generated;   // by a derive or a state machine, and not written by the user
            bool is_axiom, is_uninterpreted, is_broadcast, is_unsafe, is_const, is_async;
            enum { OPENNESS_UNSTATED, OPENNESS_OPEN, OPENNESS_CLOSED } openness;
            Def *body_visibility; // of a spec function: like `visibility`, for its definition
            ProverKind prover;
            Builtin builtin;
        } function;
        struct {
            bool is_unsafe, is_auto;
        } trait;
        struct {
            bool is_unsafe, is_negative, is_derived;
        } impl;
    };

    struct DefDetails *details; // the front end's own: the syntax, and what was worked out from it
};

typedef VECTOR(Field) Fields;

// Of any item. A variant has its datatype's.
const Generics *def_generics(Program *program, Def *def);

// All that an item's user must show and its body may assume: its bounds, its parent's, the implied
// `Sized` ones, and `Self: Trait` inside a trait. A trait's supertraits are among its predicates.
Predicates def_predicates(Program *program, Def *def);

// What an associated type of a trait or an opaque type promises of itself.
Predicates def_bounds(Program *program, Def *def);

// Of a function; or of a variant, as the function that constructs it.
const Signature *def_signature(Program *program, Def *def);

// Empty for a variant of an `external_body` datatype.
Fields def_fields(Program *program, Def *variant);
Integer def_discriminant(Program *program, Def *variant);

// What a datatype has a size only if it has: a parameter of it, a projection, `str` for any slice,
// or some `dyn`. NULL where the datatype always has a size.
Type def_tail(Program *program, Def *datatype);

// All the fields that a datatype is written with, whether or not they are verified; only their
// spans and types are sure to be set. A type is NULL where it names something unknown.
Fields def_written_fields(Program *program, Def *datatype);

// An impl's Self, a datatype at its own parameters, or what an alias or an impl's associated type
// stands for. With regions.
Type def_type(Program *program, Def *def);

// The trait that an impl implements; `.trait` is NULL for an inherent impl.
TraitRef def_impl_trait(Program *program, Def *impl);

// The trait's member that a member of a trait impl implements, or NULL.
Def *def_declaration(Program *program, Def *member);

// The member of a trait impl that implements `declaration`, or NULL where it takes the default.
Def *def_implementation(Program *program, Def *impl, Def *declaration);

// The spec function that stands for an exec one in ghost code (`when_used_as_spec`), or NULL.
Def *def_spec_version(Program *program, Def *function);

// The `assume_specification` or the like that describes an item, and the item that one describes.
// Each is NULL where there is none.
Def *def_specification(const Def *item);
Def *def_specified(const Def *specification);

// The lemmas and groups that a broadcast group lists, or that a module says `broadcast use` of.
Defs def_broadcasts(Program *program, Def *def);

// The requires, ensures and so on of a function. Where an `assume_specification` describes the
// function they are that one's, in terms of the function's own generic parameters.
const struct Contract *def_contract(Program *program, Def *function);

// NULL where the function has none, or it is external or `external_body`, or it is ill-typed.
struct Body *def_body(Program *program, Def *function);

// Whether something of that `visibility` can be named in `module`.
bool def_is_visible(const Def *visibility, const Def *module);

// Whether it is in the part of the library that stands for Rust's `std`.
bool def_is_in_std(const Def *def);

// Its path from its crate's root, such as `list::Node::len`. No two items have the same.
const char *def_path(Program *program, Def *def);

#endif
