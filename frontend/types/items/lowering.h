// What the files that lower types, paths and bounds share. Others use lower.h.
#ifndef FRONTEND_TYPES_ITEMS_LOWERING_H
#define FRONTEND_TYPES_ITEMS_LOWERING_H

#include "frontend/resolve/scope.h"
#include "frontend/types/items/lower.h"

// What a lifetime that is left out means, by the rules of the Reference's "Lifetime elision".
typedef struct Elision {
    enum {
        ELISION_FORBIDDEN,
        ELISION_PARAMETER, // a new parameter, added to `generics`
        ELISION_BOUND,     // a new bound lifetime
        ELISION_FIXED,     // `region`
    } kind;
    Generics *generics;
    const Region *region;
    Regions seen; // the distinct lifetimes met so far, elided or not
} Elision;

// ---- lower.c -----------------------------------------------------------------------------------

// A lifetime as written, where `name` may be absent or `'_`.
const Region *lowering_region(Lowering *lowering, AstIdent name, Span span);

// The elision for a result, after parameters that were lowered under `params`.
Elision lowering_result_elision(const Elision *params);

// Puts `args` for the type parameters of `generics`, and `regions` for its lifetimes.
Type lowering_substitute(Program *program, Type type, const Generics *generics, Types args,
                         Regions regions);

// ---- paths.c -----------------------------------------------------------------------------------

typedef struct {
    Types types;
    Regions regions;
} Arguments;

enum {
    ARGUMENTS_INFERRED = 1 << 0, // where none is written, all are inferred
    ARGUMENTS_BINDINGS = 1 << 1, // `Name = Type` may stand among them, and is skipped
};

// `inherited`, then the item's own arguments from `segment`, which may be NULL.
Arguments lowering_arguments(Lowering *lowering, Def *def, Arguments inherited,
                             const AstSegment *segment, Span span, unsigned options);

// A path that stands where a type must.
Type lowering_path(Lowering *lowering, const AstPath *path);

// The associated type `member` of `bound`'s trait, with its own arguments from `segment`.
Type lowering_projection(Lowering *lowering, TraitRef bound, Def *member,
                         const AstSegment *segment);

// ---- bounds.c ----------------------------------------------------------------------------------

// `self: path`, without what the path says of associated types. `.trait` is NULL after an error.
TraitRef lowering_trait_ref(Lowering *lowering, Type self, const AstPath *path, unsigned options);

// The trait at its own parameters.
TraitRef lowering_identity(Program *program, Def *trait);

// An associated type, and the bound whose trait declares it.
typedef struct {
    TraitRef bound;
    Def *member; // NULL where there is none
} Associated;

// Searches the bound's trait, then its supertraits.
Associated lowering_find_associated(Program *program, TraitRef bound, Name name);

// What `param::name` means by the bounds in scope. Reports only an ambiguity or a cycle.
Associated lowering_shorthand(Program *program, Scope *scope, const GenericParam *param,
                              AstIdent name);

// Whether a parameter is one of a datatype, whose header leaves it `Sized`.
bool lowering_is_sized(Program *program, const GenericParam *param);

// The traits that the source names as direct supertraits.
Defs lowering_supertraits(Program *program, Def *trait);

#endif
