#include "modecheck/trust.h"

#include <stdlib.h>

#include "frontend/ir/walk.h"
#include "frontend/types/solve/solve.h"
#include "modecheck/termination/call_graph.h"
#include "modecheck/wellformed/wellformed.h"

typedef struct {
    Walker walker;
    Program *program;
    CallGraph *calls;
    Map users; // Node to the Nodes that have an edge to it
    Def *function;
    Assumptions found;
} Search;

const char *trust_kind_name(TrustKind kind) {
    static const char *const names[] = {
#define X(kind, name) name,
        TRUST_KINDS(X)
#undef X
    };
    return names[kind];
}

// ---- Who depends on an item --------------------------------------------------------------------

static void reverse_edges(Search *search) {
    Arena *arena = search->program->arena;
    FOR_EACH (component, search->calls->graph.components)
        FOR_EACH (node, component->members)
            FOR_EACH (used, node->successors) {
                Nodes *users = map_get(&search->users, used);
                if (!users) {
                    users = NEW(arena, Nodes);
                    map_put(arena, &search->users, used, users);
                }
                PUSH(arena, *users, node);
            }
}

static int compare_spans(Span left, Span right) {
    return (left.start > right.start) - (left.start < right.start);
}

static int compare_defs(const void *left, const void *right) {
    return compare_spans((*(Def *const *)left)->span, (*(Def *const *)right)->span);
}

static Defs dependents_of(Search *search, Def *item) {
    Arena *scratch = arena_new();
    Defs dependents = {0};
    Nodes reached = {0};
    Map seen = {0};
    PUSH(scratch, reached, graph_item(&search->calls->graph, item));
    map_add(scratch, &seen, reached.items[0]);
    FOR_EACH (node, reached) {
        if (node->kind == NODE_ITEM && node->def->kind == DEF_FUNCTION && node->def != item &&
            !node->def->function.is_generated && def_body(search->program, node->def))
            PUSH(search->program->arena, dependents, node->def);
        const Nodes *users = map_get(&search->users, node);
        if (users)
            FOR_EACH (user, *users)
                if (map_add(scratch, &seen, user))
                    PUSH(scratch, reached, user);
    }
    arena_free(scratch);
    if (dependents.count)
        qsort((void *)dependents.items, dependents.count, sizeof(Def *), compare_defs);
    return dependents;
}

// ---- The crate's assumptions -------------------------------------------------------------------

static void add(Search *search, TrustKind kind, Span span, Def *item) {
    PUSH(search->program->arena, search->found, (Assumption){kind, span, .item = item});
}

static void find_assumptions(Walker *walker, Expr *expr) {
    Search *search = (Search *)walker;
    if (expr->kind == EXPR_ASSUME) {
        // The `false` of an `admit()` is written nowhere, so it has the span of the whole call.
        bool is_admit = expr->clause.condition->span.start == expr->span.start;
        add(search, is_admit ? TRUST_ADMIT : TRUST_ASSUME, expr->span, search->function);
        LAST(search->found).clause = &expr->clause;
    }
    walk_expr_children(walker, expr);
}

// A spec function without a known body is merely uninterpreted, which assumes nothing. A constant
// that exec code can read assumes that its type has a value.
static void search_function(Search *search, Def *function) {
    const Body *body = def_body(search->program, function);
    if (function->attributes.assume_termination)
        add(search, TRUST_TERMINATION, function->span, function);
    if (body) {
        search->function = function;
        walk_expr(&search->walker, body->value);
    } else if ((function->function.mode == MODE_SPEC && !function->function.is_dual) ||
               function->function.is_generated) {
        return;
    } else if (def_specified(function)) {
        add(search, TRUST_SPECIFICATION, function->span, function);
    } else if (function->function.is_axiom) {
        add(search, TRUST_AXIOM, function->span, function);
    } else if (function->attributes.external_body) {
        add(search, TRUST_EXTERNAL_BODY, function->span, function);
    } else if (function->parent->kind != DEF_TRAIT) {
        add(search, TRUST_NO_BODY, function->span, function);
    }
}

static void search_hidden_datatype(Search *search, Def *datatype) {
    const Generics *generics = def_generics(search->program, datatype);
    FOR_EACH (param, generics->params)
        if (!param->const_type && param->recursion != RECURSION_REJECTED) {
            add(search, TRUST_RECURSIVE_TYPES, datatype->span, datatype);
            return;
        }
}

// Whether to implement the trait is to claim more than that its members exist.
static bool makes_promises(Program *program, Def *trait) {
    FOR_EACH (member, trait->members) {
        if (member->kind == DEF_ASSOCIATED_TYPE && !trait->in_library)
            return true;
        if (member->kind != DEF_FUNCTION || member->attributes.external)
            continue;
        const Contract *contract = def_contract(program, member);
        if (contract->ensures.count || contract->no_unwind || contract->no_unwind_when ||
            member->function.mode == MODE_PROOF || member->function.form != FUNCTION_FN)
            return true;
    }
    return trait->trait.is_unsafe || program_is_lang(program, trait, LANG_COPY);
}

// Verified code drops values without naming the impl, and assumes that it opens no invariant and
// does not unwind.
static void search_destructors(Search *search, Defs listed) {
    Program *program = search->program;
    Defs impls = program_trait_impls(program, program_lang(program, LANG_DROP), (Types){0});
    FOR_EACH (impl, impls) {
        const Def *datatype = impl->in_library ? NULL : def_type(program, impl)->def;
        if (impl->attributes.external && datatype && !datatype->attributes.external &&
            !datatype->attributes.external_body && !CONTAINS(listed, impl))
            add(search, TRUST_EXTERNAL_IMPL, impl->span, impl);
    }
}

// What the library's unsafe traits promise, such as `Send`, stands in no contract.
static void search_unsafe_impl(Search *search, Def *impl) {
    const Def *trait = def_impl_trait(search->program, impl).trait;
    if (trait && trait->in_library && !impl->impl.is_derived)
        add(search, TRUST_UNSAFE_IMPL, impl->span, impl);
}

static int compare_assumptions(const void *left, const void *right) {
    const Assumption *first = left, *second = right;
    int order = compare_spans(first->span, second->span);
    return order ? order : (int)first->kind - (int)second->kind;
}

static void search_crate(Search *search) {
    Program *program = search->program;
    FOR_EACH (def, program->defs) {
        if (def->kind == DEF_FUNCTION)
            search_function(search, def);
        else if (def->kind == DEF_DATATYPE && def->attributes.external_body)
            search_hidden_datatype(search, def);
        else if (def->kind == DEF_IMPL && def->impl.is_unsafe)
            search_unsafe_impl(search, def);
    }
    Defs impls = call_graph_external_impls(search->calls);
    FOR_EACH (impl, impls)
        if (makes_promises(program, def_impl_trait(program, impl).trait))
            add(search, TRUST_EXTERNAL_IMPL, impl->span, impl);
    search_destructors(search, impls);
    FOR_EACH (layout, program->layouts)
        add(search, TRUST_LAYOUT, layout.span, NULL);
    if (search->found.count)
        qsort(search->found.items, search->found.count, sizeof(Assumption), compare_assumptions);
}

Assumptions trust_assumptions(Program *program, CallGraph *calls) {
    Search search = {{.expr = find_assumptions}, program, .calls = calls};
    search_crate(&search);
    reverse_edges(&search);
    for (uint32_t i = 0; i < search.found.count; i++) {
        Assumption *assumption = &search.found.items[i];
        if (i > 0 && assumption[-1].item == assumption->item)
            assumption->dependents = assumption[-1].dependents;
        else if (assumption->item)
            assumption->dependents = dependents_of(&search, assumption->item);
    }
    return search.found;
}

// As the error of `--no-cheating` names it, or NULL where it is allowed. rustc checks a layout, and
// a hidden type has no properties without a trusted function.
static const char *cheat_name(TrustKind kind) {
    switch (kind) {
    case TRUST_ASSUME:
    case TRUST_ADMIT:
        return "assume/admit";
    case TRUST_AXIOM:
    case TRUST_EXTERNAL_BODY:
    case TRUST_NO_BODY:
    case TRUST_SPECIFICATION:
        return "external_body/assume_specification";
    case TRUST_EXTERNAL_IMPL:
    case TRUST_UNSAFE_IMPL:
        return trust_kind_name(kind);
    case TRUST_TERMINATION:
        return "#[verifier::assume_termination]";
    case TRUST_RECURSIVE_TYPES:
    case TRUST_LAYOUT:
        return NULL;
    }
    UNREACHABLE();
}

void trust_forbid_cheating(Program *program, CallGraph *calls) {
    Search search = {{.expr = find_assumptions}, program, .calls = calls};
    search_crate(&search);
    FOR_EACH (assumption, search.found) {
        const char *name = cheat_name(assumption.kind);
        if (!name)
            continue;
        Clause clause = assumption.clause ? *assumption.clause : (Clause){0};
        Diagnostic *error = WELLFORMED_ERROR(
            program, assumption.span, "%s",
            clause.custom_error
                ? clause.custom_error
                : arena_format(program->arena, "%s not allowed with --no-cheating", name));
        if (clause.note)
            diagnostic_note(error, "%s", clause.note);
    }
}

// ---- The library's -----------------------------------------------------------------------------

typedef struct {
    Walker walker;
    Program *program;
    Environment *environment;
    Map seen;
    Defs found;
} LibrarySearch;

static void find_library_calls(Walker *walker, Expr *expr) {
    LibrarySearch *search = (LibrarySearch *)walker;
    Program *program = search->program;
    if (expr->kind == EXPR_CALL && expr->mode != MODE_SPEC) {
        Callee callee =
            solve_callee(search->environment, expr->call.function, expr->call.type_args);
        Def *function = callee.function;
        bool is_trusted = !function->function.has_body || function->attributes.external_body;
        if (function->in_library && is_trusted && function->function.mode != MODE_SPEC &&
            !callee.is_abstract && !def_specification(function) &&
            map_add(program->arena, &search->seen, function))
            PUSH(program->arena, search->found, function);
    }
    walk_expr_children(walker, expr);
}

Defs trust_library_contracts(Program *program) {
    LibrarySearch search = {{.expr = find_library_calls}, .program = program};
    FOR_EACH (def, program->defs) {
        const Body *body = def->kind == DEF_FUNCTION ? def_body(program, def) : NULL;
        if (!body)
            continue;
        search.environment = solve_environment(program, def);
        walk_expr(&search.walker, body->value);
    }
    return search.found;
}
