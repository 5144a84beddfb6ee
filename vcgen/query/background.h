// The background of a query: the facts about everything that it reaches, and no others.
#ifndef VCGEN_QUERY_BACKGROUND_H
#define VCGEN_QUERY_BACKGROUND_H

#include "vcgen/query/flow.h"

// Puts before the script's own facts the definitions, axioms and broadcast lemmas that they reach
// and that the query's function may use, in an order that depends on nothing else.
void background_add(const Flow *flow, Query *query);

#endif
