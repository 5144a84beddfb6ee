// From the syntax of types to types.
//
// What comes back keeps its regions, and its projections are not normalised. Every failure is
// reported and yields TYPE_ERROR.
#ifndef FRONTEND_TYPES_ITEMS_LOWER_H
#define FRONTEND_TYPES_ITEMS_LOWER_H

#include "frontend/resolve/resolve.h"

typedef struct {
    Program *program;
    Scope *scope;

    // Set in a body or a contract: makes the inference variable for a `_` or an omitted argument,
    // where `param` is NULL for a `_` that is no generic argument. Elided lifetimes are then NULL.
    Type (*infer)(void *context, Span span, const GenericParam *param);
    void *context;

    struct Elision *elision; // what an elided lifetime means in a signature; NULL in a body
} Lowering;

Type lower_type(Lowering *lowering, const AstType *type);

// The type that the first `count` segments of a path name, where `head` is its resolution and
// `head.used <= count`. For `T::Item::f` or `Vec::<u8>::new`, pass all but the last. As in an
// expression, arguments that are left out altogether are inferred.
Type lower_path_type(Lowering *lowering, const AstPath *path, Resolution head, uint32_t count);

// All the type arguments of `def`: first `inherited`, which are those of its trait or impl (or the
// Self of a trait itself), and then its own from `segment`. Those are inferred where `segment` is
// NULL or has none, and so are the arguments for an `impl Trait`.
Types lower_arguments(Lowering *lowering, Def *def, Types inherited, const AstSegment *segment);

// All the type arguments of a path that resolved whole to a function, a constant or a variant:
// `f::<T>`, `Trait::<A>::f`, `<T as Trait>::f`, `Option::<T>::Some`, `Some::<T>`.
Types lower_path_arguments(Lowering *lowering, const AstPath *path, Def *def);

// A const argument or an array's length: a TYPE_CONST of type `expected`, or a const parameter.
Type lower_constant(Lowering *lowering, const AstExpr *expr, Type expected);

// The function, constant or broadcast group that a path names, whatever its type arguments are: for
// `reveal`, `via` and `broadcast use`. Reports a failure, and then returns NULL.
Def *lower_item_path(Program *program, Scope *scope, const AstPath *path);

#endif
