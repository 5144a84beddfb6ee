#include "modecheck/ownership/ownership.h"

#include "modecheck/ownership/bounds.h"
#include "modecheck/ownership/loans.h"
#include "modecheck/ownership/lower.h"
#include "modecheck/ownership/moves.h"
#include "modecheck/ownership/permissions.h"
#include "modecheck/ownership/resolution.h"

static void check_body(Program *program, Arena *arena, Def *function, Body *body) {
    bool checks_lifetimes = !program->compilation->settings.no_lifetime;
    Diagnostics discarded = {.arena = arena};
    Typing *typing = bounds_enter_function(program, arena, function);
    Graph *graph =
        lower_function(typing, body, checks_lifetimes ? program->diagnostics : &discarded);
    permissions_check(graph);
    moves_check(graph);
    if (checks_lifetimes) {
        loans_check(graph);
        regions_check(typing->regions, program->diagnostics);
    }
    resolution_annotate(graph);
}

// Spec code moves and borrows nothing, and only one with a measure has a proof that matters.
static bool owns_nothing(Program *program, Def *function) {
    return function->function.mode == MODE_SPEC && !function->function.is_dual &&
           def_contract(program, function)->decreases.count == 0;
}

void ownership_check_function(Program *program, Def *function) {
    Arena *arena = arena_new();
    if (function->parent->kind == DEF_IMPL && !program->compilation->settings.no_lifetime)
        bounds_check_against_trait(program, arena, function);
    Body *body = def_body(program, function);
    if (body && !owns_nothing(program, function))
        check_body(program, arena, function, body);
    arena_free(arena);
}

void ownership_check_impl(Program *program, Def *impl) {
    if (program->compilation->settings.no_lifetime)
        return;
    Arena *arena = arena_new();
    bounds_check_impl(program, arena, impl);
    arena_free(arena);
}
