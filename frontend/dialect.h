// The ways in which releases of Verus differ. Only dialect.c knows the dates.
#ifndef FRONTEND_DIALECT_H
#define FRONTEND_DIALECT_H

#include <stdbool.h>

typedef struct {
    bool chosen;       // by `--dialect`; if not, an unambiguous older spelling only gets a warning
    bool paper_syntax; // the attribute syntax of the paper

    bool extensional_assert;    // an asserted `==` is tried extensionally
    bool extensional_contracts; // so is one in `ensures` or in an invariant
    bool exec_termination;      // exec loops and recursion need `decreases`
    bool subrange_pairs;        // the library relates the elements of two subranges
    bool memory_contents;       // the view of a cell's permission has `mem_contents`, not `value`
    bool final_references;      // a postcondition says `*final(x)` where it once said `*x`
    bool iterator_sequences;    // `for` has `it.index()` and `it.seq()`, not `it.pos` and `it@`
    bool finite_sets;           // `Set` and `Map` are finite
} Dialect;

// Today's language.
Dialect dialect_default(void);

// Reads a date, a Verus version or `paper`. Returns false if the text is none of them.
bool dialect_parse(const char *text, Dialect *dialect);

// Whether `name` is a switch that is on. The library tests these as `#[cfg(dialect = "NAME")]`.
bool dialect_has(const Dialect *dialect, const char *name);

// The last date on which the named switch was off, for the help of an error.
const char *dialect_last_date_without(const char *name);

#endif
