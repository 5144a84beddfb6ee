#include "frontend/ir/def.h"

bool def_is_visible(const Def *visibility, const Def *module) {
    while (module && module != visibility)
        module = module->parent;
    return module == visibility;
}
