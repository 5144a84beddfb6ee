#include "frontend/ir/def.h"

bool def_is_visible(const Def *visibility, const Def *module) {
    while (module && module != visibility)
        module = module->parent;
    return module == visibility;
}

bool def_is_in_std(const Def *def) {
    while (def->parent && def->parent->parent)
        def = def->parent;
    return def->in_library && name_is(def->name, "std");
}
