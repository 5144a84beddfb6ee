// Building the graph: blocks, nodes, variables and scopes. The `lower*` files walk the IR with it.
#ifndef MODECHECK_OWNERSHIP_BUILDER_H
#define MODECHECK_OWNERSHIP_BUILDER_H

#include "modecheck/ownership/path.h"

// The result of an expression. A ghost value has no shape, and one with no regions has no holder.
typedef struct {
    Shape shape;
    Variable *holder;
} Value;

typedef VECTOR(Value) Values;

// A loop that is being lowered.
typedef struct Target {
    struct Target *outer;
    const Loop *loop;
    const Scope *scope; // the one around it
    Block *head;
    Blocks breaks;
} Target;

// A function or a closure that is being lowered.
typedef struct {
    Shape result;
    const Scope *scope; // the one around it; NULL for a function
    NodeIds returns;
} Frame;

typedef struct {
    Graph *graph;
    Typing *typing;
    Arena *arena;
    Map variables;  // Local to Variable
    Block *current; // NULL where the code is unreachable
    uint32_t departures;
    Cycle *cycle;
    Target *target;
    Frame *frame;
    Scope *scope;
    Scope *temporaries, *extended_temporaries;
    bool is_ghost;        // the code is erased
    bool is_hypothetical; // what is assumed here is forgotten afterwards, so it gets no anchors
} Builder;

// ---- Control flow ------------------------------------------------------------------------------

// Ends the current block and returns it, which is NULL in unreachable code.
Block *builder_leave(Builder *builder);

// Likewise, for control that does not go on to what follows in the source.
Block *builder_depart(Builder *builder);

// Starts a block after these, of which any may be NULL. If all are, the code is unreachable.
void builder_enter(Builder *builder, Blocks predecessors);

// Likewise, where all the branches or rounds that began after `fork` have ended.
void builder_join(Builder *builder, Block *fork, Blocks ends);

// Starts the entry of a function or of a closure.
void builder_enter_component(Builder *builder);
void builder_connect(Builder *builder, Block *from, Block *to);

// Starts a block that control may come back to, until the cycle is closed.
Cycle *builder_open_cycle(Builder *builder, Block *before);
void builder_close_cycle(Builder *builder);

// Returns 0 in unreachable code, and adds nothing.
NodeId builder_emit(Builder *builder, Node node);

// Returns the anchor that stands for this point, which may be an earlier one, or 0.
NodeId builder_anchor(Builder *builder, Places *resolved);

// ---- Variables and scopes ----------------------------------------------------------------------

Scope *builder_open_scope(Builder *builder);

// Drops the locals of every scope inside `kept`, as a jump out of them does.
void builder_exit_scopes(Builder *builder, const Scope *kept, Span span);

// Likewise, and the lowering goes on in `kept`.
void builder_close_scopes(Builder *builder, Scope *kept, Span span);

// The shape may be NULL, for a fresh one.
Variable *builder_declare(Builder *builder, Local *local, Scope *scope, Shape shape);

// One that was never declared is bound by ghost code.
Variable *builder_variable(Builder *builder, Local *local);

// ---- Values and accesses -----------------------------------------------------------------------

Value builder_new_value(Builder *builder, Shape shape);
Variables builder_holders(Builder *builder, Values values);

// Emits the node, as one that consumes `inputs` and produces a value of the shape.
Value builder_compute(Builder *builder, Node node, Values inputs, Shape shape);

// Makes `value` flow into `result`, which may be given a value on several branches.
void builder_yield(Builder *builder, Value value, Value result, Span span);

// Emits `node`, which overwrites its path with `value`.
void builder_store(Builder *builder, Node node, Value value);

void builder_read_as_ghost(Builder *builder, Path *path, NodeKind kind, Span span);

// A copy or a move, as the type decides.
Value builder_read(Builder *builder, Path *path, Span span);

// The loan is returned in `*loan`, if that is not NULL.
Value builder_borrow(Builder *builder, Path *path, bool is_mutable, Span span, Loan **loan);

#endif
