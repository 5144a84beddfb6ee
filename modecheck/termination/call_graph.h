// What the meaning or the proof of each function rests on.
//
// A call of a trait's member is an edge to the member of the impl, where that is known. Generic
// code is looked at only once, and cannot tell which impls it will be given; so whoever gives it
// one depends on the whole impl. A cycle of functions alone can be broken by `decreases`. One that
// passes through anything else cannot, since some of its calls are not there to be checked.
//
// The library cannot name the crate's items, so the crate's nodes have no edges into it. A library
// function has edges only to those of its module with which it could be mutually recursive.
// Where the library itself is being checked, all the calls between its functions are followed.
#ifndef MODECHECK_TERMINATION_CALL_GRAPH_H
#define MODECHECK_TERMINATION_CALL_GRAPH_H

#include "modecheck/modecheck.h"
#include "modecheck/termination/graph.h"

struct CallGraph {
    Graph graph;
    bool checks_library;
    VECTOR(bool) rests_on_proof; // by the rank of a component
    Map defaults;                // impl to a Map from its trait's member to a NODE_DEFAULT
    Map self_calls;              // a trait's member to its SelfCalls
    Map cycles;                  // Component to its Defs
    Map type_invariants;         // a datatype to its function
};

CallGraph *call_graph_new(Program *program);

// The external impls that a proof may rest on, once the graph is whole: those that the crate passes
// on, and all those of its own traits, which a broadcast lemma may bring in.
Defs call_graph_external_impls(CallGraph *calls);

#endif
