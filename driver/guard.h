// Runs a command on a stack that is large enough for deeply nested programs, and turns a crash into
// the report of a defect.
#ifndef DRIVER_GUARD_H
#define DRIVER_GUARD_H

void guard_run(void command(void *context), void *context);

#endif
