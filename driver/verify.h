// The passes that verify a crate, in order.
#ifndef DRIVER_VERIFY_H
#define DRIVER_VERIFY_H

#include "driver/report.h"

void verify_crate(const Options *options, Reporter *reporter);

#endif
