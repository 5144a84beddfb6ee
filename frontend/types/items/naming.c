// The paths by which items are known in reports and in queries.
#include "frontend/resolve/scope.h"
#include "support/text.h"

static void append_type(Program *program, Text *text, Type type);

static void append_arguments(Program *program, Text *text, Types args, uint32_t from) {
    for (uint32_t i = from; i < args.count; i++) {
        text_append(text, i == from ? "<" : ", ");
        append_type(program, text, args.items[i]);
    }
    text_append(text, args.count > from ? ">" : "");
}

static void append_type(Program *program, Text *text, Type type) {
    if (type->kind != TYPE_DATATYPE) {
        text_append(text, type_to_string(program->arena, type));
        return;
    }
    text_append(text, def_path(program, type->def));
    bool is_generic = true;
    FOR_EACH (arg, type->args)
        is_generic &= arg->kind == TYPE_PARAM;
    if (!is_generic)
        append_arguments(program, text, type->args, 0);
}

// `Type` for an inherent impl, and `<Type as Trait>` for any other.
static void append_impl(Program *program, Text *text, Def *impl) {
    TraitRef bound = def_impl_trait(program, impl);
    text_append(text, bound.trait ? "<" : "");
    append_type(program, text, def_type(program, impl));
    if (!bound.trait)
        return;
    text_format(text, " as %s", def_path(program, bound.trait));
    append_arguments(program, text, bound.args, 1);
    text_append(text, ">");
}

static const char *natural_path(Program *program, Def *def) {
    Text text = {.arena = program->arena};
    if (def->kind == DEF_IMPL) {
        text_append(&text, "impl ");
        append_impl(program, &text, def);
        return text_string(&text);
    }
    if (def->parent && def->parent->kind == DEF_IMPL)
        append_impl(program, &text, def->parent);
    else if (def->parent && def->parent->parent)
        text_append(&text, def_path(program, def->parent));
    text_format(&text, "%s%s", text.length ? "::" : "", def->name->text);
    return text_string(&text);
}

// Items in different blocks, for one, may have the same natural path. The later get a number.
const char *def_path(Program *program, Def *def) {
    if (def->details->path)
        return def->details->path;
    const char *path = natural_path(program, def);
    Name key = name_of(path);
    uint32_t *uses = map_get(&program->resolver->paths, key);
    if (!uses) {
        uses = NEW(program->arena, uint32_t);
        map_put(program->arena, &program->resolver->paths, key, uses);
    }
    def->details->path = ++*uses == 1 ? path : arena_format(program->arena, "%s#%u", path, *uses);
    return def->details->path;
}
