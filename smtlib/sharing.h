// Chooses the subterms that get a name with `let`, so that printed text stays linear in the size of
// the graph of terms. Small subterms are repeated instead, which reads better.
//
// Closed subterms are shared over a whole script. Those with free variables are shared only in the
// body of the nearest quantifier, where each variable has one meaning.
#ifndef SMTLIB_SHARING_H
#define SMTLIB_SHARING_H

#include "smtlib/term.h"
#include "support/map.h"

typedef struct {
    Term *term;
    uint32_t root; // the first that reaches it
    uint32_t uses;
    uint32_t size;    // as printed, with each named subterm counting as 1
    uint32_t level;   // the longest chain of named subterms below it
    bool is_named;    // by a `let`
    const char *name; // for the printer to set, while that `let` is in scope
} Subterm;

typedef VECTOR(Subterm *) Subterms;

typedef struct {
    Map by_term;
    Subterms in_order; // each after its own subterms

    // For each root, whether it has a named subterm in common with another.
    bool *is_entangled;
} Sharing;

// Covers every subterm of the roots, patterns and bound variables included, and names closed ones.
Sharing sharing_of_closed(Arena *arena, Terms roots);

// Covers and names the open subterms of a quantifier's body, outside further quantifiers.
Sharing sharing_of_open(Arena *arena, Term *body);

// A stable sort by level. The names of one level can be bound by one `let`.
Subterms sharing_sort_by_level(Arena *arena, Subterms named);

#endif
