// From a crate's root file to its whole AST: files of modules read, `verus!` flattened, `cfg`
// applied, and macros and derives expanded.
#ifndef FRONTEND_EXPAND_EXPAND_H
#define FRONTEND_EXPAND_EXPAND_H

#include "frontend/compilation.h"
#include "frontend/syntax/ast.h"

typedef struct Expander Expander;

Expander *expander_new(Compilation *compilation);

// The crate as a module item. Never NULL; after an error it lacks what could not be read. A crate
// in the paper's syntax switches the compilation's dialect, unless one was chosen.
AstItem *expand_crate(Expander *expander, SourceFile *root);

// Reads the crate's files and `verus!` blocks, and expands nothing else.
AstItem *expand_parse_only(Expander *expander, SourceFile *root);

// The library's root module, stdlib/lib.rs. The `mod name;` items of the library are not loaded.
AstItem *expand_library_root(Expander *expander);

// Fills in the items of a library module, unless it is loaded already.
void expand_library_module(Expander *expander, AstItem *module);

// False only if the library's module is not loaded and its text shows that it declares nothing
// with these words, such as "trait" or the name of a method.
bool expand_library_may_declare(const AstItem *module, const char *words);

// The body of a function, or NULL if it has none or is unverified or `external_body`. A body in the
// library is parsed and expanded by the first call, so read `function->body` only through this.
AstExpr *expand_function_body(Expander *expander, AstItem *function);

#endif
