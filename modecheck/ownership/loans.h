// Borrows: nothing that conflicts with a loan happens while the loan lasts.
//
// A loan lasts from its node for as long as control stays inside the extent of its region, unless
// the reference that it went through is overwritten first.
#ifndef MODECHECK_OWNERSHIP_LOANS_H
#define MODECHECK_OWNERSHIP_LOANS_H

#include "modecheck/ownership/graph.h"

void loans_check(Graph *graph);

#endif
