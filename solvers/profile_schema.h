// From a YAML document to a profile: which keys there are, and what each may hold.
#ifndef SOLVERS_PROFILE_SCHEMA_H
#define SOLVERS_PROFILE_SCHEMA_H

#include "solvers/document.h"
#include "solvers/profile.h"

// Returns NULL, or the first mistake with its file, line and key.
const char *profile_read(Arena *arena, const DocumentNode *document, Profile *profile);

#endif
