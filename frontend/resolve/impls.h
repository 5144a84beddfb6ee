// The index of impls, by the names of their trait and of their Self's outermost constructor.
//
// An impl of the library is filed under the names that its header spells, so nothing in that header
// is resolved, and no module is loaded for it, until a question matches both names.
#ifndef FRONTEND_RESOLVE_IMPLS_H
#define FRONTEND_RESOLVE_IMPLS_H

#include "frontend/resolve/scope.h"

void impls_add(Program *program, Def *impl);

// Whether the header of an impl can be lowered. That of an unverified one may name what the library
// lacks, and such an impl is left out of every answer.
bool impls_is_legible(Program *program, Def *impl);
bool impls_is_legible_type(Program *program, Scope *scope, const AstType *type);

#endif
