// What the front end keeps for each definition: its syntax, and what has been worked out from it.
#ifndef FRONTEND_RESOLVE_DETAILS_H
#define FRONTEND_RESOLVE_DETAILS_H

#include "frontend/ir/program.h"
#include "frontend/syntax/ast.h"

typedef struct Scope Scope;

// How far a memoised query has come. Meeting one that is running means a cycle.
typedef enum { QUERY_UNASKED, QUERY_RUNNING, QUERY_ANSWERED } QueryState;

typedef struct DefDetails {
    AstItem *item;       // a variant has its datatype's, and an opaque type its function's
    AstVariant *variant; // of a variant
    AstType *opaque;     // of an opaque type: the `impl Trait`

    // Where the names in its signature, contract and body are looked up: its generic parameters,
    // then whatever is around it. A module's holds its items.
    Scope *scope;

    // The rest is the memory of the `def_*` functions. Ask them instead of reading it.
    struct {
        QueryState generics, predicates, bounds, signature, fields, type, trait, contract, body;
    } states;
    Generics generics;
    Predicates predicates, bounds;
    Signature signature;
    Fields fields;
    Type type;
    TraitRef trait;
    const struct Contract *contract;
    struct Body *body;
} DefDetails;

// The syntax of a function's body or a constant's value; NULL if it has none that is verified.
AstExpr *details_body(Program *program, Def *function);

#endif
