// Is the typed program legal? The encoding treats every value as a mathematical one and every
// definition as a fact, which is sound only for programs that pass these checks.
#ifndef MODECHECK_MODECHECK_H
#define MODECHECK_MODECHECK_H

#include "frontend/ir/program.h"

// Which functions may call each other, through calls, contracts, closures and trait impls.
typedef struct CallGraph CallGraph;

// Checks well-formedness, modes, ownership, positivity and termination, and fills in the IR's
// fields for modes and ownership. The graph is of use only if no error was reported.
CallGraph *modecheck_program(Program *program);

// The functions that are mutually recursive with this one, itself among them. Empty if it is not
// recursive. It works for the library's functions too.
Defs call_graph_cycle(CallGraph *calls, Def *function);

// Whether proving `user` may rest on facts about `used` without arguing in a circle: only if
// `used` does not itself depend on `user`. It may be a function, a broadcast group, or an
// impl on which the bounds of a broadcast lemma rest.
bool call_graph_may_use(CallGraph *calls, Def *user, Def *used);

// The `via` function that helps to prove that the function terminates, or NULL.
Def *modecheck_termination_helper(Program *program, Def *function);

// The function that is the `#[verifier::type_invariant]` of this type, or NULL.
Def *call_graph_type_invariant(const CallGraph *calls, Type type);

// The type whose invariant `use_type_invariant` gives, for an argument of this type.
Type modecheck_invariant_subject(Program *program, Type type);

// Whether a call of the function starts an invariant block. In a legal program, the block then
// ends with a call of LANG_CLOSE_INVARIANT, and nothing jumps out of it.
bool modecheck_opens_invariant(Program *program, const Def *function);

#endif
