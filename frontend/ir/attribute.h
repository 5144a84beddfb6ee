// The attributes that mean something to verusc. An unknown `verifier::` attribute is an error.
#ifndef FRONTEND_IR_ATTRIBUTE_H
#define FRONTEND_IR_ATTRIBUTE_H

#include <stdbool.h>

// A setting that an item inherits from the items around it unless it has its own.
typedef enum { SETTING_UNSET, SETTING_OFF, SETTING_ON } Setting;

// An item's attributes, with the inherited ones already applied.
typedef struct {
    bool external;      // by attribute, or as plain Rust outside `verus!`
    bool external_body; // of a function or a datatype
    bool opaque;
    bool opaque_outside_module;
    bool inline_spec;
    bool memoize;
    bool prophetic;
    bool logically_atomic; // it had an `atomically` clause
    bool ext_equal;
    bool atomic;
    bool allow_in_spec;
    bool type_invariant;
    bool decreases_by;     // the function is the `via` of another's `decreases`
    bool recommends_by;    // or of its `recommends`
    bool check_recommends; // `spec(checked)`
    bool spinoff_prover;
    bool assume_termination;
    bool allows_no_decreases; // `exec_allows_no_decreases_clause`, or an old dialect
    bool allow_complex_invariants;
    bool old_postcondition_style; // `*x` in a postcondition is `*final(x)`
    bool impls_cannot_extend_spec;
    bool sealed;      // a trait of the library that no crate may implement
    bool unforgeable; // the paper's: a datatype whose values only its module makes
    Setting loop_isolation;
    double rlimit; // 0 where unset; may be infinite

    // Where an `==` is tried extensionally, by dialect or by `auto_ext_equal`.
    struct {
        bool assert, assert_by, ensures, invariant;
    } auto_ext_equal;

    // The library's own, which are spelled `#[verusc::NAME]`.
    bool transparent;       // a datatype that is encoded as its first type argument, like `Box`
    bool covariant;         // an `external_body` datatype that is covariant in its arguments
    bool default_broadcast; // a lemma or group that needs no `broadcast use`
} Attributes;

#endif
