// The front end: from the text of a crate to a typed program.
#ifndef FRONTEND_FRONTEND_H
#define FRONTEND_FRONTEND_H

#include "frontend/ir/program.h"

// Parses, expands, resolves and types the crate. Unless errors were reported, the signature, the
// contract and the body of every item in `Program.defs` are then known and well typed.
Program *frontend_load(Compilation *compilation, SourceFile *root);

#endif
