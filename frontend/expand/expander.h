// What the parts of expansion share.
//
// Expansion has two phases. Collecting (items.c) reads files and expands the macros that make
// items, so that every macro of the crate is known. Completing (body.c) then goes inside each item.
#ifndef FRONTEND_EXPAND_EXPANDER_H
#define FRONTEND_EXPAND_EXPANDER_H

#include "frontend/expand/expand.h"
#include "frontend/syntax/parse.h"

// An attribute that no program can spell. It gives an item and its members a `derived_from`.
#define DERIVED_ATTRIBUTE "derived$"

// Another, on a block that holds what an operation of a state machine means. A `return` would leave
// out the rest of that.
#define FORMULA_ATTRIBUTE "formula$"

typedef struct MacroModule MacroModule;
typedef struct TextualMacros TextualMacros;

typedef struct OpenFile {
    const char *identity;
    const struct OpenFile *including;
} OpenFile;

// Where a piece of syntax stands. Each item keeps its own from one phase to the next.
typedef struct Site {
    const TextualMacros *macros; // those in textual scope
    MacroModule *module;
    const OpenFile *file;
    const char *directory;      // where the files of modules are; empty, or ends in "/"
    const char *path_directory; // what a `#[path]` is relative to
    Name derived_from;
    const struct AtomicCall *atomic_call; // whose block this is in, or NULL
    uint32_t macro_depth;
    bool in_library;
    bool in_trait, in_impl;
    bool in_verus;       // `verus!` rewrites what is written here
    bool stays_in_verus; // and also what the crate's macros make of it
    bool in_verified;    // an enclosing item is verified
    bool in_external;    // an enclosing item is marked `external`
} Site;

struct Expander {
    Compilation *compilation;
    Arena *arena;
    Diagnostics *diagnostics;
    Syntax *syntax;
    MacroModule *crate_macros;
    Map latest_macros;   // by name: the TextualMacros that start with its last definition
    Map library_macros;  // by name
    Map finished_bodies; // of the library's functions
    Map function_names;  // of the crate's free functions, which hide calls that are built in
    Map verus_macros;    // the names of the crate's macros that make verified items
    Map verus_exprs;     // those that are in Verus's syntax although what is around them is not
    Map plain_exprs;     // and the other way round
    VECTOR(struct MacroImport *) imports;
    uint32_t predicates;       // how many logically atomic functions there have been
    uint32_t height;           // of the place in the tree that is being expanded
    uint32_t followed_imports; // inside one another, in search of a macro
    uint32_t files_read;       // for modules
    size_t tokens_made;        // by all macros together
    bool ran_away;             // a limit was passed, and nothing more is expanded or read
};

// Reports that a limit was passed, unless one has been already. Returns false.
bool expander_give_up(Expander *expander, Span span, const char *format, ...) PRINTF_LIKE(3);

// Whether the tree may go down that many more levels. If not, it gives up.
bool expander_has_room(Expander *expander, Span span, uint32_t levels);

// Keeps the elements of a vector for which the condition holds.
#define RETAIN(element, vector, condition)          \
    do {                                            \
        uint32_t kept = 0;                          \
        FOR_EACH (element, vector)                  \
            if (condition)                          \
                (vector).items[kept++] = (element); \
        (vector).count = kept;                      \
    } while (0)

#endif
