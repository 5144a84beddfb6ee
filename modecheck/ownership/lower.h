// Lowering the typed IR to the graph.
#ifndef MODECHECK_OWNERSHIP_LOWER_H
#define MODECHECK_OWNERSHIP_LOWER_H

#include "modecheck/ownership/builder.h"

Graph *lower_function(Typing *typing, Body *body, Diagnostics *diagnostics);

// ---- Between the parts of the lowering ---------------------------------------------------------

Value lower_expr(Builder *builder, Expr *expr);

// For an expression whose temporaries die with it, such as a condition or a branch.
Value lower_scoped(Builder *builder, Expr *expr);

// Evaluates a condition, and goes on where it holds. Returns the block in which it does not.
Block *lower_test(Builder *builder, Expr *condition);

// Whether the expression makes a value that nothing else owns. Ghost code that merely computes one
// does not own it.
bool lower_makes_owned_value(Builder *builder, const Expr *expr);

// Evaluates its temporary and its indices.
Path *lower_place(Builder *builder, Place *place);

// Records what a specification reads.
void lower_ghost(Builder *builder, Expr *expr);

// Declares the parameters, which have the shapes given, and lowers the body to its returns.
void lower_frame(Builder *builder, Frame *frame, Locals params, Shapes shapes, Expr *body);
void lower_return(Builder *builder, Value value, Span span);

Value lower_block(Builder *builder, Expr *expr);
Value lower_if(Builder *builder, Expr *expr);
void lower_lazy_operation(Builder *builder, Expr *expr);
void lower_loop(Builder *builder, Expr *expr);
void lower_jump(Builder *builder, Expr *expr);

void lower_let(Builder *builder, Stmt *stmt, Mode code);
Value lower_match(Builder *builder, Expr *expr);
Value lower_closure(Builder *builder, Expr *expr);

// The first node from `first` on that changes `path` or what holds it, or NULL. Where the code does
// not go on from here, nothing that it changed matters.
const Node *lower_find_mutation(Builder *builder, NodeId first, const Path *path);

#endif
