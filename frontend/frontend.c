#include "frontend/frontend.h"

#include "frontend/types/items/items.h"

static Program *program_new(Compilation *compilation) {
    return MAKE(compilation->arena, Program, .compilation = compilation,
                .arena = compilation->arena, .diagnostics = compilation->diagnostics,
                .types = type_table_new(compilation->arena));
}

// Of a specification and its subject, later passes see the one that has something to check: the
// function with the contract, and the datatype or trait with the members. NULL for neither.
static Def *item_to_check(Def *def) {
    const DefDetails *details = def->details;
    if (def->attributes.external || details->role == ROLE_EXTENSION_IMPL)
        return NULL;
    if (def->kind == DEF_FUNCTION)
        return details->specification ? NULL : def;
    if (details->role != ROLE_SPECIFICATION)
        return def;
    bool is_elsewhere =
        def->kind == DEF_DATATYPE && details->subject && details->subject->in_library;
    return is_elsewhere ? details->subject : NULL;
}

static void type_crate(Program *program) {
    items_read_layouts(program);
    items_link_types_and_traits(program);
    if (items_have_cycles(program))
        return;
    items_link_functions(program);
    FOR_EACH (def, program->resolver->declared)
        if (item_to_check(def))
            PUSH(program->arena, program->defs, item_to_check(def));

    FOR_EACH (def, program->defs)
        items_check(program, def);
    FOR_EACH (def, program->defs)
        if (def->kind == DEF_FUNCTION) {
            def_contract(program, def);
            def_body(program, def);
        }
}

Program *frontend_load(Compilation *compilation, SourceFile *root) {
    Program *program = program_new(compilation);
    Expander *expander = expander_new(compilation);
    AstItem *crate = expand_crate(expander, root);
    if (program->diagnostics->error_count)
        return program;
    resolve_crate(program, expander, crate);
    type_crate(program);
    return program;
}

Program *frontend_load_library(Compilation *compilation, const char *module) {
    Program *program = program_new(compilation);
    if (resolve_library_as_crate(program, expander_new(compilation), module))
        type_crate(program);
    else
        diagnostic_error(program->diagnostics, KIND_RESOLVE, (Span){0},
                         "the library has no module `%s`", module);
    return program;
}
