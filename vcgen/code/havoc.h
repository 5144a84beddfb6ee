// Forgetting what a loop may change.
#ifndef VCGEN_CODE_HAVOC_H
#define VCGEN_CODE_HAVOC_H

#include "vcgen/code/run.h"

// Gives an arbitrary value to each place from outside that the loop assigns or borrows mutably.
// The other fields of a struct keep theirs, and so does the future of a reference that is only
// written through. A write through a reference to some other variable needs nothing: that variable
// got its final value when it was borrowed.
void havoc_loop(Run *run, const Loop *loop);

#endif
