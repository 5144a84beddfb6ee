// Which places may be changed, and which may be moved out of. Neither depends on control flow.
#ifndef MODECHECK_OWNERSHIP_PERMISSIONS_H
#define MODECHECK_OWNERSHIP_PERMISSIONS_H

#include "modecheck/ownership/graph.h"

void permissions_check(Graph *graph);

#endif
