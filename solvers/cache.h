// The queries that have been proved before, as a set of digests in one file of bounded size.
//
// The file is a hash table, and an entry is a whole digest written with one call. So runs can share
// it without locks, damage can only lose entries, and a full bucket forgets one of its own.
#ifndef SOLVERS_CACHE_H
#define SOLVERS_CACHE_H

#include "solvers/profile.h"
#include "support/digest.h"

typedef struct {
    const char *folder;
    int file; // -1 if it cannot be opened or trusted, and then the cache is empty and stays so
    const char *solver; // see `cache_for_profile`
} ProofCache;

// `folder` may be NULL, for no cache.
ProofCache cache_open(const char *folder);
void cache_close(ProofCache cache);

// The same cache, with `solver` set to a digest of the profile and of the program that it runs.
// Every key must cover that, or a program that passes for a solver could leave proofs for it.
ProofCache cache_for_profile(ProofCache cache, Arena *arena, const Profile *profile);

bool cache_has(ProofCache cache, const Digest *key);
void cache_add(ProofCache cache, const Digest *key);

// The version that the profile's program gave last time, so that a run whose proofs are all cached
// starts no solver. NULL if the program's file has changed since, or is not the solver itself.
const char *cache_recall_version(ProofCache cache, Arena *arena, const Profile *profile);
void cache_remember_version(ProofCache cache, Arena *arena, const Profile *profile,
                            const char *version);

#endif
