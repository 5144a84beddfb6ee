// The control-flow graph of one function: what happens to which place, in what order.
//
// Nodes are numbered in the order of the source, so only a loop's edges lead backwards. The body of
// a closure is a separate component. Unreachable code has no nodes.
#ifndef MODECHECK_OWNERSHIP_GRAPH_H
#define MODECHECK_OWNERSHIP_GRAPH_H

#include "frontend/ir/expr.h"
#include "modecheck/ownership/shape.h"

typedef uint32_t NodeId;
typedef VECTOR(NodeId) NodeIds;

typedef struct Scope Scope;
typedef struct Path Path;
typedef VECTOR(Path *) Paths;

// A local, or the value of an expression between where it is computed and where it is consumed.
typedef struct {
    Local *local; // NULL for a value
    Shape shape;
    Path *path; // the whole of a local
    NodeId declared_at;
    const Scope *scope;
    NodeIds events; // the nodes that name it, in order
    NodeIds writes; // those of them that do more than read it
    bool is_mutable;
    bool is_parameter;
    bool is_deferred; // declared with no value
    bool is_moved;    // wholly or in part, somewhere
    bool is_promoted; // a temporary that holds a constant, and so lives for ever
    bool is_static;   // a temporary that stands for a static, which owns its value
    RegionIds drop_regions;
} Variable;

typedef VECTOR(Variable *) Variables;

struct Scope {
    Scope *outer;
    uint32_t depth;
    NodeId last;            // where it ends in the source; 0 for the scopes around a body
    Variables destructible; // those whose drop uses a region
    bool has_locals;
};

typedef enum {
    STEP_ROOT,
    STEP_FIELD,
    STEP_INDEX,   // any element
    STEP_BOXED,   // the contents of a `Box`
    STEP_WRAPPED, // the contents of a `Tracked` or a `Ghost`, which cannot be moved out alone
    STEP_COUNTED, // the contents of an `Rc` or an `Arc`
    STEP_SHARED,  // the target of a `&`
    STEP_MUTABLE, // the target of a `&mut`
} Step;

// A place, with its indices left out. Paths are interned, and form a tree for each local.
struct Path {
    Variable *variable;
    Path *parent;
    Paths children;
    uint32_t depth;
    Step step;
    Def *variant;
    uint32_t field;
    Type type;
    bool is_ghost;   // it, or something that holds it, has spec mode
    unsigned steps;  // 1 << step, for each step from the root
    Shape own_shape; // see `path_shape`
};

// A borrow of `path`, made at `node`. It lasts while its region does.
typedef struct {
    Path *path;
    RegionId region;
    NodeId node;
    NodeId activation; // where a two-phase borrow becomes exclusive; else `node`
    bool is_mutable;
    enum {
        LENDER_LOCAL,
        LENDER_CAPTURED_REFERENCE, // in a closure, a place that it captures by reference
        LENDER_CLOSURE,            // one that it owns, and keeps from call to call
    } lender;
} Loan;

typedef enum {
    // These have no path.
    NODE_PASS,
    NODE_ANCHOR, // a point where the IR can list resolved places
    NODE_CALL,
    NODE_RETURN,
    NODE_EXIT, // the locals from `scope_depth` inwards go out of scope

    NODE_DECLARE,    // with no value
    NODE_PREVIEW,    // a binding gets its value, for the guard to read
    NODE_INITIALIZE, // a binding, a parameter or a temporary gets its value
    NODE_ASSIGN,
    NODE_COPY,
    NODE_MOVE,
    NODE_INSPECT, // a pattern reads a discriminant or compares a constant
    NODE_BORROW,  // `loan`
    NODE_ACTIVATE,
    NODE_DROP,
    NODE_GHOST_READ,
    NODE_MENTION, // ghost code names the place, for what it will hold when its borrows end
} NodeKind;

// The nodes of a loop, and the anchors at its head and after it.
typedef struct Cycle {
    struct Cycle *outer;
    NodeId first, last;
    NodeId head_anchor, exit_anchor; // 0 where there is none
    bool has_return;
} Cycle;

typedef struct Block Block;
typedef VECTOR(Block *) Blocks;

// The nodes from `first` to `last`, which run in a line. The first is a NODE_PASS.
struct Block {
    NodeId first, last;
    Blocks predecessors, successors;
    Cycle *cycle;     // the innermost around it
    NodeId component; // the entry of the function or closure that it is in
    uint32_t stamp;

    // Blocks that follow each other, with only branches between them that all come back. A walk
    // that has no business in those can jump over them.
    Blocks *spine;
    uint32_t departures; // how many jumps the function has made by the end of this block
};

typedef struct {
    NodeKind kind;
    Span span;
    Block *block;
    Path *path;
    Variables consumes; // values
    Variable *produces; // a value, or NULL
    bool is_erroneous;
    union {
        Loan *loan;           // NODE_BORROW, NODE_ACTIVATE
        uint32_t scope_depth; // NODE_EXIT
        Places *resolved;     // NODE_ANCHOR
        Expr *expr;           // NODE_ASSIGN, NODE_CALL
        bool is_only_read;    // NODE_MOVE: into a closure that just reads it
        struct {
            Def *function;
            uint32_t argument;
        } passed_to; // NODE_GHOST_READ; `function` is NULL unless the place is an argument
    };
} Node;

// Ghost code asks whether `path` has resolved, soon after `anchor`.
typedef struct {
    Path *path;
    NodeId anchor;
} ResolutionQuery;

// A place that is moved into a closure whose body, at `component`, moves it on.
typedef struct {
    const Path *path;
    NodeId component;
} Handover;

// What resolves only where a guard or a loop's condition is false. The IR has no expression there.
typedef struct {
    Expr *condition;
    Places resolved;
} FailedTest;

typedef struct {
    Arena *arena;
    Typing *typing;
    VECTOR(Node) nodes;
    Variables variables;
    VECTOR(Loan *) loans;
    VECTOR(Cycle *) cycles;
    VECTOR(ResolutionQuery) queries;
    VECTOR(FailedTest *) failed_tests;
    VECTOR(Handover) handovers;
    bool has_destructors;
    Diagnostics *diagnostics; // for errors of moves and borrows, which `--no-lifetime` discards
    uint32_t stamp;
} Graph;

static inline Node *graph_node(const Graph *graph, NodeId id) {
    return &graph->nodes.items[id];
}

// Whether the node gives its path a whole new value, or takes its value away by declaring it.
static inline bool node_overwrites(const Node *node) {
    return node->kind == NODE_DECLARE || node->kind == NODE_PREVIEW ||
           node->kind == NODE_INITIALIZE || node->kind == NODE_ASSIGN;
}

// Whether the node may change what its path holds, other than by giving it a first value.
static inline bool node_mutates(const Node *node) {
    return node->kind == NODE_ASSIGN || node->kind == NODE_ACTIVATE ||
           (node->kind == NODE_BORROW && node->loan->is_mutable);
}

static inline bool node_is_ghost(const Node *node) {
    return node->kind == NODE_GHOST_READ || node->kind == NODE_MENTION;
}

static inline bool node_only_reads(const Node *node) {
    return node->kind == NODE_COPY || node->kind == NODE_INSPECT || node_is_ghost(node) ||
           (node->kind == NODE_BORROW && !node->loan->is_mutable);
}

#endif
