// A directed graph that is explored on demand, and its strongly connected components.
#ifndef MODECHECK_TERMINATION_GRAPH_H
#define MODECHECK_TERMINATION_GRAPH_H

#include "frontend/types/solve/solve.h"

typedef struct Node Node;
typedef VECTOR(Node *) Nodes;

typedef struct {
    Nodes members;
    uint32_t rank; // higher than that of every other component that it reaches
    bool is_cyclic;
} Component;

typedef enum {
    NODE_ITEM,      // `def`
    NODE_DEFAULT,   // the trait's default `def`, as `impl` inherits it
    NODE_VALUE,     // one use, at `span`, of the function `def` as a value
    NODE_BROADCAST, // one `broadcast use`, at `span`, of `def`
} NodeKind;

struct Node {
    NodeKind kind;
    Def *def, *impl;
    Span span;
    Nodes successors;
    bool is_expanded;
    Component *component; // NULL until it is asked for

    uint32_t visit, lowest_visit; // for Tarjan's algorithm
    uint32_t next_successor;
    uint32_t search; // the last search that passed it
};

typedef struct Graph Graph;

// Adds the node's successors. It is called once for each node that is reached.
typedef void NodeExpander(Graph *graph, Node *node);

struct Graph {
    Program *program;
    Arena *arena;
    NodeExpander *expand;
    Map items;                      // Def to its NODE_ITEM
    VECTOR(Component *) components; // by rank
    uint32_t visit_count;
    uint32_t search;
    Component *search_target;
};

// The NODE_ITEM of a definition.
Node *graph_item(Graph *graph, Def *def);

void graph_link(Graph *graph, Node *from, Node *to);
// Adds the successors of the node, unless it has them.
void graph_expand(Graph *graph, Node *node);

Component *graph_component(Graph *graph, Node *node);

// A node reaches itself. Consecutive questions about one target share their work.
bool graph_reaches(Graph *graph, Node *from, Node *to);

// The impls that the predicates of `item` rest on at `args`. Those of the library may be left out.
Defs graph_impls_used(Graph *graph, Environment *environment, Def *item, Types args);

// The arguments at which a member of an impl implements its declaration.
Types graph_declaration_args(Graph *graph, Def *member);

// Reports a node of a cyclic component, with a label on each step of a shortest cycle through it.
void graph_report_cycle(Graph *graph, Node *node, const char *message);

#endif
