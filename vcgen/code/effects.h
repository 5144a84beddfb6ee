// What a call may do besides meeting its contract: open invariants, and unwind.
//
// An invariant that is open may be false, so it must not be opened again, and nothing may unwind
// past the place where it is closed. Opening one is a call whose `opens_invariants` names it.
#ifndef VCGEN_CODE_EFFECTS_H
#define VCGEN_CODE_EFFECTS_H

#include "vcgen/code/run.h"

// Checks a call of a proof or exec function, and notes an invariant that it opens or closes.
void effects_check_call(Run *run, const Expr *call, Callee callee, Terms args);

// Checks a call of a function value, which may do anything.
void effects_check_unknown_call(Run *run, Span span);

// In between, code may open just the invariants in that mask of an `AtomicUpdate` of `type`.
void effects_enter_mask(Run *run, LangItem mask, Type type, Term *update, Span span);
void effects_leave_mask(Run *run);

// The condition under which a call does not unwind.
Term *effects_no_unwind(Run *run, Callee callee, Terms args);

#endif
