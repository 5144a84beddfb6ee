// Spec expressions as terms. They are pure and total, so this makes no obligation and no choice.
#ifndef VCGEN_LOGIC_PURE_H
#define VCGEN_LOGIC_PURE_H

#include "vcgen/logic/scope.h"

// The value of a spec function's body, which may `return` early.
Term *pure_body(Scope *scope, const Body *body);

Term *pure_expr(Scope *scope, const Expr *expr);
Terms pure_exprs(Scope *scope, Exprs exprs);

// Whether it is `&&`, `||` or `==>`.
bool pure_is_short_circuit(const Expr *expr);

// An expression whose value is a function of the values of its operands is called strict. Exec and
// proof code evaluates those operands in its own way, and then combines them as spec code does.
// The value of a constructor's `..rest` comes last, after those of `pure_operands`.
Exprs pure_operands(Arena *arena, const Expr *strict);
Term *pure_combine(Scope *scope, const Expr *strict, Terms operands);

#endif
