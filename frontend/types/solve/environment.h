// What the solver may assume, and what it remembers. Private to the solver.
#ifndef FRONTEND_TYPES_SOLVE_ENVIRONMENT_H
#define FRONTEND_TYPES_SOLVE_ENVIRONMENT_H

#include "frontend/types/solve/solve.h"

// A trait reference, interned as a type node so that it is folded, compared and hashed as one:
// `def` is the trait, and `args` start with Self.
typedef Type Bound;

Bound bound_of(Program *program, Def *trait, Types args);

// That a bound holds or, if `type` is set, that a projection is that type.
typedef struct {
    Type subject;
    Type type;
} Fact;

typedef VECTOR(Fact) Facts;

struct Environment {
    Program *program;
    Map facts; // from a trait or an associated type to the Facts about it

    // Answers to goals that have no variables.
    Map holding, failing; // sets of bounds
    Map projections;      // from a projection to its type
    Map normal_forms;     // from a projection whose arguments need not be normal
    Map selections;       // from a bound to the impl that applies
    Map impls_used;       // from an instance of an item to the Defs that its predicates rest on
};

// The environment that assumes the facts and all that they imply. Equal lists share one.
Environment *environment_new(Program *program, Facts facts);

// The predicates about traits and projections, erased and with `args` substituted.
Facts environment_instantiate(Program *program, Predicates predicates, Types args);

// An item's predicates at its own parameters. Most only say that a parameter is `Sized`.
typedef struct {
    Facts all;
    Types sized;  // parameters
    Facts others; // the projections first, which determine parameters that only bounds mention
} Requirements;

const Requirements *environment_requirements(Program *program, Def *item);
Fact environment_substitute(Program *program, Fact fact, Types args);

// Adds the fact, and what the supertraits of a bound make of it, up to a limit.
enum { IMPLIED_BOUND_LIMIT = 1000 };
void environment_elaborate(Program *program, Fact fact, Facts *facts);

// What is known of a trait or an associated type, given that its Self is `self`: the assumptions,
// and what `self` promises if it is abstract or `dyn`. Promises need normalising.
Facts environment_assumptions(Environment *environment, Def *def);
Facts environment_promises(Environment *environment, Def *def, Type self);

// The traits that have rules of their own.
typedef enum {
    ROLE_PLAIN,
    ROLE_SIZED,
    ROLE_COPY,
    ROLE_CLONE,
    ROLE_TUPLE,
    ROLE_POINTEE,
    ROLE_INTEGER,
    ROLE_STRUCTURAL,
    ROLE_FN,
    ROLE_FN_MUT,
    ROLE_FN_ONCE,
    ROLE_AUTO,
} TraitRole;

TraitRole environment_trait_role(Program *program, Def *trait);

static inline bool role_is_callable(TraitRole role) {
    return role == ROLE_FN || role == ROLE_FN_MUT || role == ROLE_FN_ONCE;
}

#endif
