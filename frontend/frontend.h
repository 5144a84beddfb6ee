// The front end: from the text of a crate to a typed program.
#ifndef FRONTEND_FRONTEND_H
#define FRONTEND_FRONTEND_H

#include "frontend/ir/program.h"

// Parses, expands, resolves and types the crate. Unless errors were reported, the signature, the
// contract and the body of every item in `Program.defs` are then known and well typed.
Program *frontend_load(Compilation *compilation, SourceFile *root);

// The same for a module of the library, such as "vstd::seq_lib", whose items become the crate's.
Program *frontend_load_library(Compilation *compilation, const char *module);

#endif
