// Places in a run: reading, writing and borrowing them, and binding patterns to them.
//
// `&mut p` makes up the value that `p` will have when the borrow ends, and gives it to `p` at once.
// That is safe because nobody can look at `p` before then. Where the ownership check says that the
// borrow ends, what the reference then points to is assumed to be that value.
#ifndef VCGEN_CODE_PLACES_H
#define VCGEN_CODE_PLACES_H

#include "vcgen/code/run.h"

// A place whose temporary and whose indices have been evaluated.
typedef struct Spot {
    enum { SPOT_VARIABLE, SPOT_FIELD, SPOT_ELEMENT } kind;
    Type type;
    const Local *local;
    const struct Spot *base;
    const Def *variant; // NULL for a tuple, and for a mutable reference's target
    uint32_t field;
    Term *index;
} Spot;

const Spot *places_evaluate(Run *run, const Place *place);
const Spot *places_variable(Run *run, const Local *local);
const Spot *places_field(Run *run, const Spot *base, const Def *variant, uint32_t field);

// What a reference or a transparent datatype points to.
const Spot *places_target(Run *run, const Spot *pointer);

Term *places_load(Run *run, const Spot *spot);
void places_store(Run *run, const Spot *spot, Term *value);
Term *places_borrow_mutably(Run *run, const Spot *spot);

// Assumes that the borrows of the mutable references in these places have ended.
void places_resolve(Run *run, Places places);

// Binds the variables of a pattern that matches. Where a guard follows, which may yet fail, a
// `ref mut` binding only looks: see `places_take_borrows`.
void places_bind(Run *run, const Pattern *pattern, const Spot *spot, bool is_guarded);
void places_take_borrows(Run *run, const Pattern *pattern, const Spot *spot);

// Whether the pattern has a `ref mut` binding.
bool places_pattern_borrows(const Pattern *pattern);

#endif
