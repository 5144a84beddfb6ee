// The errors of borrows. Each shows the borrow, what conflicts with it, and why it still lasts.
#ifndef MODECHECK_OWNERSHIP_CONFLICT_H
#define MODECHECK_OWNERSHIP_CONFLICT_H

#include "modecheck/ownership/graph.h"

void conflict_report_access(Graph *graph, const Loan *loan, NodeId access);

// A panic in the call at `call` would run a destructor that can reach the borrowed place.
void conflict_report_panic(Graph *graph, const Loan *loan, NodeId call);

// The borrowed local goes out of scope at `exit`, which is 0 if the function never gets there.
void conflict_report_escape(Graph *graph, const Loan *loan, NodeId exit);

#endif
