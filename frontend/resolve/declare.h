// From the items of the syntax tree to definitions, and to the tables of their modules and blocks.
#ifndef FRONTEND_RESOLVE_DECLARE_H
#define FRONTEND_RESOLVE_DECLARE_H

#include "frontend/resolve/scope.h"

// The root module of the crate or of the library. Its items are declared by `scope_module_table`.
Def *declare_root(Program *program, AstItem *item, bool in_library);

// Adds the item, its members, and the items in their bodies to the resolver's `declared`.
void declare_crate(Program *program, Def *def);

// The type that an `impl Trait` in the function's result stands for.
Def *declare_opaque_type(Program *program, Def *function, const AstType *syntax);

#endif
