// Whether an atomic update is committed, and with what, is a prophecy: code that could see it could
// do the opposite. Verus asks for no mark on the spec functions that mention it, and an invariant
// may, so such functions are found here and then treated as if they were marked.
#include "frontend/ir/walk.h"
#include "modecheck/modes/modes.h"

typedef struct {
    Walker walker;
    Program *program;
    Map callers; // from a spec function to the Defs that call it, or that it implements
    Def *caller;
    Defs found;
} Search;

static void add_caller(Search *search, Def *callee, Def *caller) {
    Arena *arena = search->program->arena;
    if (!map_get(&search->callers, callee))
        map_put(arena, &search->callers, callee, NEW(arena, Defs));
    PUSH(arena, *(Defs *)map_get(&search->callers, callee), caller);
}

static void note_calls(Walker *walker, Expr *expr) {
    Search *search = (Search *)walker;
    Def *callee = expr->kind == EXPR_CALL ? expr->call.function : NULL;
    if (callee && callee->attributes.prophetic && callee->in_library &&
        callee->module == program_lang(search->program, LANG_ATOMICALLY)->module)
        PUSH(search->program->arena, search->found, search->caller);
    else if (callee)
        add_caller(search, callee, search->caller);
    walk_expr_children(walker, expr);
}

void modes_infer_atomic_prophecies(Program *program) {
    bool is_needed = false;
    FOR_EACH (def, program->defs)
        is_needed |= def->attributes.logically_atomic;
    if (!is_needed)
        return;

    Search search = {{.expr = note_calls}, .program = program};
    Def *invariant = program_lang(program, LANG_INVARIANT_PREDICATE);
    add_caller(&search, invariant, program_lang(program, LANG_ATOMIC_INVARIANT_HOLDS));
    add_caller(&search, invariant, program_lang(program, LANG_LOCAL_INVARIANT_HOLDS));
    FOR_EACH (def, program->defs) {
        bool is_spec = def->kind == DEF_FUNCTION && def->function.mode == MODE_SPEC;
        const Body *body = is_spec ? def_body(program, def) : NULL;
        search.caller = def;
        walk_expr(&search.walker, body ? body->value : NULL);
        if (body && def_declaration(program, def) == invariant)
            add_caller(&search, def, invariant);
    }

    Map marked = {0};
    FOR_EACH (function, search.found) {
        const Defs *callers = map_get(&search.callers, function);
        function->attributes.prophetic = true;
        if (callers && map_add(program->arena, &marked, function))
            PUSH_ALL(program->arena, search.found, *callers);
    }
}
