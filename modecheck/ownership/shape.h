// Shapes: types with a region in every position that takes one.
//
// The IR's types are erased, so each value gets a shape with fresh regions. Signatures, fields and
// annotations keep their lifetimes, and relating shapes to them yields the constraints.
#ifndef MODECHECK_OWNERSHIP_SHAPE_H
#define MODECHECK_OWNERSHIP_SHAPE_H

#include "frontend/types/solve/solve.h"
#include "modecheck/ownership/regions.h"

typedef const struct ShapeNode *Shape;
typedef VECTOR(Shape) Shapes;

// A closure has no `args` and one region, which all that it captures outlives. A `dyn` has such a
// region after those of its trait. An opaque type has the arguments of its function.
struct ShapeNode {
    Type type; // erased and normalised
    Shapes args;
    RegionIds regions;
    bool has_regions; // at any depth
};

// Predicates that hold in a function, with what their parameters stand for.
typedef struct {
    Predicates predicates;
    const struct Substitution *substitution;
} Assumed;

// What working with the types of one function takes.
typedef struct {
    Program *program;
    Arena *arena;
    Def *function; // or the impl or the associated type that is being checked
    Environment *environment;
    RegionGraph *regions;
    struct Substitution *own; // the function's generic parameters, as its body sees them
    VECTOR(Assumed) assumed;
    Map plain_shapes; // Type to Shape, where it has no regions
    Map variances;    // Def to its Variances
    Map closures;     // Closure to its ClosureFlow
    uint32_t depth;   // of nested impls and associated types
} Typing;

// What an item's generic parameters stand for.
typedef struct Substitution {
    const Generics *generics;
    Shapes types;
    RegionIds regions;
    bool is_in_body; // where a `dyn` that states no lifetime has an inferred one

    // Where the bounds of an opaque type are shown of the type behind it.
    const Def *opaque;
    Shape hidden;

    // The regions of `for<'a>` met so far. They are placeholders where a bound is being shown.
    Map bound;
    bool is_showing_bound;
    RegionId first_visible;
} Substitution;

typedef enum {
    BIVARIANT = 0,
    COVARIANT = 1,
    CONTRAVARIANT = 2,
    INVARIANT = COVARIANT | CONTRAVARIANT,
} Variance;

Shape shape_fresh(Typing *typing, Type type);
Shape shape_build(Typing *typing, Type type, Shapes args, RegionIds regions);
Shape shape_reference(Typing *typing, Type type, RegionId region, Shape target);

// Fresh regions for the item's lifetimes, and fresh shapes of `args` for its other parameters.
Substitution shape_substitution(Typing *typing, Def *item, Types args);
RegionId shape_substitute_region(Typing *typing, Substitution *substitution, const Region *region);

Type shape_erased_instance(Typing *typing, const Substitution *substitution, Type type);

// The shape of a declared type. Its associated types are normalised.
Shape shape_instantiate(Typing *typing, Substitution *substitution, Type type, Span span);

// The parameters of a datatype, as this shape of it has them.
Substitution shape_arguments(Typing *typing, Shape datatype);

// Requires that `from` is a subtype of `to`, a supertype, or both. A NULL shape, which is that of a
// ghost value, relates to anything.
void shape_relate(Typing *typing, Shape from, Shape to, Variance variance, Span span);

// A fresh shape that may borrow from any of the sources.
Shape shape_from_anywhere(Typing *typing, Type type, Shapes sources, Span span);

// Adds every region of the shape.
void shape_regions(Typing *typing, Shape shape, RegionIds *regions);

// Requires that every region of the shape outlives `region`.
void shape_outlive(Typing *typing, Shape shape, RegionId region, Span span);

#endif
