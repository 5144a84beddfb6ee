// Encodes the selected items one after another, keeps the solvers busy meanwhile, and reports on
// each item in source order, however the solvers' answers arrive.
#ifndef DRIVER_PROVE_H
#define DRIVER_PROVE_H

#include "driver/crate.h"
#include "driver/panel.h"

typedef struct {
    Def *item;
    bool is_verified;
    uint32_t query_count, cached_count;
    double seconds; // in solvers
    uint64_t resources;
} ItemResult;

typedef struct {
    VECTOR(ItemResult) items; // those that have a proof
    uint32_t verified_count, failed_count;
    double encoding_seconds;
} ProofResults;

// With no panel, the queries are only dumped.
ProofResults prove_crate(Crate *crate, Panel *panel);

#endif
