// `--smoke`: warns of proofs that hold only because they start from a contradiction.
#ifndef DRIVER_SMOKE_H
#define DRIVER_SMOKE_H

#include "driver/prove.h"

// Tests the selected functions, except those whose proofs failed.
void smoke_test_crate(Crate *crate, Panel *panel, const ProofResults *results);

#endif
