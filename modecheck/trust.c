#include "modecheck/trust.h"

#include <stdlib.h>

#include "frontend/ir/walk.h"
#include "frontend/types/solve/solve.h"
#include "modecheck/termination/call_graph.h"

typedef struct {
    Walker walker;
    Program *program;
    Graph *graph;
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
    FOR_EACH (component, search->graph->components)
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
    PUSH(scratch, reached, graph_item(search->graph, item));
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
    Assumption assumption = {kind, span, .item = item};
    if (search->found.count && LAST(search->found).item == item)
        assumption.dependents = LAST(search->found).dependents;
    else if (item)
        assumption.dependents = dependents_of(search, item);
    PUSH(search->program->arena, search->found, assumption);
}

static void find_assumptions(Walker *walker, Expr *expr) {
    Search *search = (Search *)walker;
    if (expr->kind == EXPR_ASSUME) {
        // The `false` of an `admit()` is written nowhere, so it has the span of the whole call.
        bool is_admit = expr->clause.condition->span.start == expr->span.start;
        add(search, is_admit ? TRUST_ADMIT : TRUST_ASSUME, expr->span, search->function);
    }
    walk_expr_children(walker, expr);
}

// A spec function without a known body is merely uninterpreted, which assumes nothing.
static void search_function(Search *search, Def *function) {
    const Body *body = def_body(search->program, function);
    if (function->attributes.assume_termination)
        add(search, TRUST_TERMINATION, function->span, function);
    if (body) {
        search->function = function;
        walk_expr(&search->walker, body->value);
    } else if (function->function.mode == MODE_SPEC || function->function.is_generated) {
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

// Generic code that is given an external impl assumes its trait's contract of it.
static void search_external_impls(Search *search) {
    FOR_EACH (component, search->graph->components)
        FOR_EACH (node, component->members)
            if (node->def->kind == DEF_IMPL && node->def->attributes.external)
                add(search, TRUST_EXTERNAL_IMPL, node->span, node->def);
}

static int compare_assumptions(const void *left, const void *right) {
    const Assumption *first = left, *second = right;
    int order = compare_spans(first->span, second->span);
    return order ? order : (int)first->kind - (int)second->kind;
}

Assumptions trust_assumptions(Program *program, CallGraph *calls) {
    Search search = {{.expr = find_assumptions}, program, .graph = &calls->graph};
    reverse_edges(&search);
    FOR_EACH (def, program->defs) {
        if (def->kind == DEF_FUNCTION)
            search_function(&search, def);
        else if (def->kind == DEF_DATATYPE && def->attributes.external_body)
            search_hidden_datatype(&search, def);
    }
    search_external_impls(&search);
    FOR_EACH (layout, program->layouts)
        add(&search, TRUST_LAYOUT, layout.span, NULL);
    if (search.found.count)
        qsort(search.found.items, search.found.count, sizeof(Assumption), compare_assumptions);
    return search.found;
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
