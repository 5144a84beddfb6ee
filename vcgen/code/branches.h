// Code that chooses between paths: `if`, `&&` and its like, `match`, and `let` with a pattern.
#ifndef VCGEN_CODE_BRANCHES_H
#define VCGEN_CODE_BRANCHES_H

#include "vcgen/code/places.h"

Term *branches_if(Run *run, const Expr *expr);
Term *branches_short_circuit(Run *run, const Expr *expr);
Term *branches_match(Run *run, const Expr *expr);
void branches_let(Run *run, const Stmt *let, const Spot *initializer);

#endif
