// Questions about traits, for types that are fully known. All types here are erased.
#ifndef FRONTEND_TYPES_SOLVE_SOLVE_H
#define FRONTEND_TYPES_SOLVE_SOLVE_H

#include "frontend/ir/program.h"

// What may be assumed inside an item: its predicates and all that they imply. Answers are cached
// in it.
typedef struct Environment Environment;

Environment *solve_environment(Program *program, Def *item);

// Replaces each projection whose type is known. One that stays abstract has normal arguments.
Type solve_normalize(Environment *environment, Type type);

// Puts for each `impl Trait` the type behind it, where its function has a verified body.
Type solve_reveal(Program *program, Type type);

// Erases `type`, substitutes `args` and normalises.
Type solve_instantiate(Environment *environment, Type type, Types args);

bool solve_holds(Environment *environment, TraitRef bound);
bool solve_is_copy(Environment *environment, Type type);

// Whether all of `def_predicates(item)` hold of `args`.
bool solve_satisfies(Environment *environment, Def *item, Types args);

// Whether the impl's Self can be `self`, and if so with which arguments. Bounds are not checked,
// and a parameter that Self does not determine stands for itself.
bool solve_match_impl(Environment *environment, Def *impl, Type self, Types *args);

// The impl that applies to the bound, with its arguments; NULL where none is sure to.
Def *solve_impl(Environment *environment, TraitRef bound, Types *impl_args);

// The function that a call runs.
typedef struct {
    Def *function;
    Types type_args;
    Def *impl; // the impl of the trait that was selected, or NULL
    Types impl_args;
    bool is_abstract; // no impl is known, so `function` is the trait's, and its default is not used
} Callee;

// A member of a trait becomes the impl's, or stays the trait's where the impl takes the default.
// Anything else comes back as it is.
Callee solve_callee(Environment *environment, Def *function, Types type_args);

// Adds every impl that showing the predicates of `item` at `args` rests on.
void solve_impls_used(Environment *environment, Def *item, Types args, Defs *impls);

#endif
