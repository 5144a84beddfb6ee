// Type invariants: every exec or tracked value of the type meets its invariant whenever other code
// can see it. So it is checked where a value is built, and where a part of one is changed.
//
// A mutable borrow of a part gives that part its final value at once, of which nothing is known
// until the borrow has been used. Its check therefore waits while the reference is only on its way
// into a call or an assignment. Nothing can look at the whole in the meantime.
#ifndef VCGEN_CODE_TYPE_INVARIANTS_H
#define VCGEN_CODE_TYPE_INVARIANTS_H

#include "vcgen/code/places.h"

void type_invariants_check_new(Run *run, const Expr *construct, Term *value);

// Checks each value that the spot is a part of.
void type_invariants_check_around(Run *run, const Spot *spot, Span span);

// Has that check wait, for a spot that was borrowed mutably.
void type_invariants_defer(Run *run, const Spot *spot, Span span);

// How many checks are waiting. Those that come later are made by `type_invariants_settle`.
uint32_t type_invariants_mark(const Run *run);
void type_invariants_settle(Run *run, uint32_t mark);

// Settles the checks since the mark, unless the value of `expr` is the borrow that they wait for.
void type_invariants_settle_after(Run *run, const Expr *expr, uint32_t mark);

// Evaluates a place that is about to be matched, with no check left waiting.
const Spot *type_invariants_evaluate_place(Run *run, const Place *place);

// Makes all the checks that are waiting, on a path that jumps away.
void type_invariants_check_waiting(Run *run);

// A call that was given a part for which a check waits must not unwind, which would skip the check.
void type_invariants_check_call(Run *run, const Expr *call, Term *no_unwind);

// Assumes what a call of `use_type_invariant` gives.
void type_invariants_use(Run *run, const Expr *call, Term *value);

#endif
