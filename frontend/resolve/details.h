// What the front end keeps for each definition: its syntax, and what has been worked out from it.
#ifndef FRONTEND_RESOLVE_DETAILS_H
#define FRONTEND_RESOLVE_DETAILS_H

#include "frontend/ir/program.h"
#include "frontend/syntax/ast.h"

typedef struct Scope Scope;

// How far a memoised query has come. Meeting one that is running means a cycle.
typedef enum { QUERY_UNASKED, QUERY_RUNNING, QUERY_ANSWERED } QueryState;

// What an item is for, where it is not simply itself.
typedef enum {
    ROLE_ORDINARY,
    ROLE_SPECIFICATION,  // describes an external function, type or trait
    ROLE_EXTENSION_NAME, // the `X` of `external_trait_extension(X via Y)`: the trait's other name
    ROLE_EXTENSION_IMPL, // the `Y`, or an impl of it, whose members go to the trait's impl
    ROLE_RETURNED_VALUE, // the spec function that `allow_in_spec` makes of a `returns` clause
} Role;

// An `impl Trait` of a signature, and the parameter or opaque type that it stands for.
typedef struct {
    const AstType *syntax;
    Type type;
} ImplTrait;

typedef struct DefDetails {
    AstItem *item;         // a variant has its datatype's, and an opaque type its function's
    AstVariant *variant;   // of a variant
    const AstType *opaque; // of an opaque type: the `impl Trait`

    // Where the names in its signature, contract and body are looked up: its generic parameters,
    // then whatever is around it. A module's holds its items.
    Scope *scope;

    Role role;
    Def *subject;        // of anything but ROLE_ORDINARY: the item that it is about, once known
    Def *specification;  // of an external item: the one that describes it
    Def *returned_value; // of an exec function: see ROLE_RETURNED_VALUE
    bool is_extension;   // a spec function of a trait that impls may leave out

    // The rest is the memory of the `def_*` functions. Ask them instead of reading it.
    struct {
        QueryState generics, predicates, bounds, signature, fields, type, trait, discriminant;
        QueryState spec_version, broadcasts, contract, body, value;
    } states;
    Generics generics;
    Predicates predicates, bounds;
    Signature signature;
    Fields fields;
    Type type;
    TraitRef trait;
    const Region *result_region; // what an elided lifetime means in a function's result
    VECTOR(ImplTrait) impl_traits;
    Integer value; // of a variant or a constant
    Def *spec_version;
    Defs broadcasts;
    const char *path;
    const struct Contract *contract;
    struct Body *body;
} DefDetails;

// The syntax of a function's body or a constant's value; NULL if it has none that is verified.
AstExpr *details_body(Program *program, Def *function);

#endif
