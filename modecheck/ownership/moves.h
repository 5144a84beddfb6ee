// Moves and initialisation: a place is used only where, on every path, it holds a value.
#ifndef MODECHECK_OWNERSHIP_MOVES_H
#define MODECHECK_OWNERSHIP_MOVES_H

#include "modecheck/ownership/graph.h"

void moves_check(Graph *graph);

#endif
