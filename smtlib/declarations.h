// The sorts and symbols that one script uses: their printed names, and their declarations.
//
// Names and order depend only on the order of the `declare_*` calls, never on ids or addresses. A
// name is a prefix, the hint in portable characters, and `!N` if an earlier one had that spelling.
#ifndef SMTLIB_DECLARATIONS_H
#define SMTLIB_DECLARATIONS_H

#include "smtlib/term.h"
#include "support/map.h"
#include "support/text.h"

#define GLOBAL_PREFIX "%"
#define VARIABLE_PREFIX "?"

// A datatype's name ends in `!` and so many hexadecimal digits of a digest of its definition.
enum { SEAL_DIGITS = 12 };

typedef struct {
    Text text; // the declarations so far; all else is allocated in its arena
    bool indented;
    Map names;             // of sorts and symbols
    InternTable spellings; // how often each has been taken
    Map datatypes;         // their state in the search for mutually recursive groups
    Sorts unfinished;
} Declarations;

// These declare what the sort or symbol depends on first, and do nothing the second time.
void declare_sort(Declarations *declarations, Sort *sort);
void declare_symbol(Declarations *declarations, Symbol *symbol);

// Gives a symbol a name, and leaves its declaration to the caller.
void declare_elsewhere(Declarations *declarations, Symbol *symbol, const char *name);

// Of a sort or a symbol that has been declared.
const char *declared_name(const Declarations *declarations, const void *declared);

const char *declare_fresh_name(Declarations *declarations, const char *prefix, const char *hint);

#endif
