// Reading the attributes of items. Every attribute that verusc knows is in one table.
#ifndef FRONTEND_RESOLVE_ATTRIBUTES_H
#define FRONTEND_RESOLVE_ATTRIBUTES_H

#include "frontend/resolve/details.h"

// Sets what an item's attributes, and those that it inherits from its parent, say of it. Unless the
// item is unverified, reports those that are unknown or out of place.
void attributes_apply(Program *program, Def *def);

// Reports the unknown ones among the attributes of something that is not an item.
void attributes_check_names(Program *program, AstMetas attributes);

// The path that an attribute's argument spells, with the argument's span.
AstPath *attributes_path(Arena *arena, const AstMeta *argument);

// The two names of `external_trait_extension(name via impl_name)`. False if it has another form.
bool attributes_extension_names(const AstMeta *attribute, AstIdent *name, AstIdent *impl_name);

#endif
