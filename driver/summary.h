// What standard output says at the end of a run: the counts, and the times if they were asked for.
#ifndef DRIVER_SUMMARY_H
#define DRIVER_SUMMARY_H

#include "driver/prove.h"

void summary_print(const Crate *crate, const ProofResults *results, double total_seconds);

void summary_print_counts(uint32_t verified, uint32_t errors, const char *remark);

#endif
