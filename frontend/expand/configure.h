// Attributes that expansion itself applies: `cfg`, `cfg_attr`, and the spellings of `verifier`.
#ifndef FRONTEND_EXPAND_CONFIGURE_H
#define FRONTEND_EXPAND_CONFIGURE_H

#include "frontend/expand/expander.h"

// Brings the attributes into the form that ast_common.h describes. Returns whether what they stand
// on is part of the program.
bool configure(Expander *expander, AstMetas *attributes);

// Whether the condition that is the attribute's one argument holds.
bool configure_holds(Expander *expander, const AstMeta *cfg);

// Removes every attribute with that path, and returns the first or NULL.
AstMeta *configure_take(AstMetas *attributes, const char *path);

// Removes `#[verifier::spec]` and its like, and sets the mode that it gives.
void configure_mode(Expander *expander, AstMetas *attributes, AstMode *mode);

// The mode that `spec`, `proof` or `exec` names, and else the default.
AstMode configure_mode_named(const char *name);

#endif
