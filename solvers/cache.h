// The queries that have been proved before, as a set of digests in one file of bounded size.
//
// The file is a hash table, and an entry is a whole digest written with one call. So runs can share
// it without locks, damage can only lose entries, and a full bucket forgets one of its own.
#ifndef SOLVERS_CACHE_H
#define SOLVERS_CACHE_H

#include "support/digest.h"

typedef struct {
    int file; // -1 if it could not be opened, and then the cache is empty and stays so
} ProofCache;

// `folder` may be NULL, for no cache.
ProofCache cache_open(const char *folder);
void cache_close(ProofCache cache);

bool cache_has(ProofCache cache, const Digest *key);
void cache_add(ProofCache cache, const Digest *key);

#endif
