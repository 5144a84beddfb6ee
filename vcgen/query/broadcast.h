// Which instances of which broadcast lemmas a query gets.
//
// In scope are those that the function's module or its own body says `broadcast use` of, and the
// default ones of each library module that the query reaches.
#ifndef VCGEN_QUERY_BROADCAST_H
#define VCGEN_QUERY_BROADCAST_H

#include "vcgen/query/flow.h"

typedef struct Broadcasts Broadcasts;

typedef struct {
    Entity *lemma;
    Term *guard; // where in the proof it is in scope
} LemmaUse;

typedef VECTOR(LemmaUse) LemmaUses;

Broadcasts *broadcasts_new(const Flow *flow, Def *function);

// To be called once for each symbol that the query reaches.
void broadcasts_reach(Broadcasts *broadcasts, const Symbol *symbol);

// The instances that the symbols reached so far call for, and that were not returned before.
LemmaUses broadcasts_instantiate(Broadcasts *broadcasts);

#endif
