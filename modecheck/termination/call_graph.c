#include "modecheck/termination/call_graph.h"

#include "frontend/ir/walk.h"
#include "frontend/types/solve/solve.h"

static bool is_followed(const CallGraph *calls, const Def *def) {
    return !def->in_library || (calls->checks_library &&
                                (def->kind == DEF_FUNCTION || def->kind == DEF_BROADCAST_GROUP));
}

static void link_item(CallGraph *calls, Node *from, Def *def) {
    if (def && is_followed(calls, def))
        graph_link(&calls->graph, from, graph_item(&calls->graph, def));
}

static void link_items(CallGraph *calls, Node *from, Defs defs) {
    FOR_EACH (def, defs)
        link_item(calls, from, def);
}

// Links to a node that stands for one use, and returns it.
static Node *link_use(CallGraph *calls, Node *from, NodeKind kind, Def *def, Span span) {
    Node *use = MAKE(calls->graph.arena, Node, .kind = kind, .def = def, .span = span);
    graph_link(&calls->graph, from, use);
    return use;
}

static void link_broadcasts(CallGraph *calls, Node *from, Defs broadcasts, Span span) {
    FOR_EACH (broadcast, broadcasts)
        if (is_followed(calls, broadcast))
            link_item(calls, link_use(calls, from, NODE_BROADCAST, broadcast, span), broadcast);
}

static Node *default_node(CallGraph *calls, Def *impl, Def *declaration) {
    Arena *arena = calls->graph.arena;
    Map *nodes = map_get(&calls->defaults, impl);
    if (!nodes) {
        nodes = NEW(arena, Map);
        map_put(arena, &calls->defaults, impl, nodes);
    }
    Node *node = map_get(nodes, declaration);
    if (!node) {
        node = MAKE(arena, Node, .kind = NODE_DEFAULT, .def = declaration, .impl = impl,
                    .span = impl->span);
        map_put(arena, nodes, declaration, node);
    }
    return node;
}

// Links to what the impl has for its trait's member: its own function, or the default.
static void link_member(CallGraph *calls, Node *from, Def *impl, Def *declaration) {
    Def *member = def_implementation(calls->graph.program, impl, declaration);
    if (member)
        link_item(calls, from, member);
    else
        graph_link(&calls->graph, from, default_node(calls, impl, declaration));
}

// Links to the impls that the predicates of `item` rest on.
static void link_impls(CallGraph *calls, Node *from, Environment *environment, Def *item,
                       Types args) {
    Defs impls = graph_impls_used(&calls->graph, environment, item, args);

    // An impl is the whole of itself, so it loses nothing by resting on itself. But another that
    // stands in between has assumed all that the first one's trait demands, such as its own trait.
    bool passes_another = false;
    FOR_EACH (impl, impls)
        passes_another |= impl != from->def && !impl->in_library;
    FOR_EACH (impl, impls)
        if (impl != from->def || (passes_another && from == graph_item(&calls->graph, impl)))
            link_item(calls, from, impl);
}

// Whether it is the `Self: Trait` that holds throughout that trait.
static bool is_own_bound(Program *program, Predicate predicate, Def *trait) {
    return predicate.bound.trait == trait &&
           types_equal(predicate.bound.args, def_generics(program, trait)->identity);
}

// `owner` is the item that the predicates stand in, or NULL.
static void link_traits(CallGraph *calls, Node *from, Predicates predicates, Def *owner) {
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_TRAIT &&
            !is_own_bound(calls->graph.program, predicate, owner))
            link_item(calls, from, predicate.bound.trait);
}

// Links to the impls that the predicates rest on at `args`, but for the own bound of `owner`.
static void link_bounds(CallGraph *calls, Node *from, Environment *environment,
                        Predicates predicates, Types args, Def *owner) {
    FOR_EACH (predicate, predicates) {
        if (predicate.kind != PREDICATE_TRAIT ||
            is_own_bound(calls->graph.program, predicate, owner))
            continue;
        Types bound_args = {0};
        FOR_EACH (arg, predicate.bound.args)
            PUSH(calls->graph.arena, bound_args, solve_instantiate(environment, arg, args));
        link_impls(calls, from, environment, predicate.bound.trait, bound_args);
    }
}

// A trait object is as good as a bound: its holder can call any impl of the trait.
static void link_trait_objects(CallGraph *calls, Node *from, Type type) {
    if (type->kind == TYPE_DYN)
        link_item(calls, from, type->def);
    FOR_EACH (arg, type->args)
        link_trait_objects(calls, from, arg);
}

// ---- The edges of code -------------------------------------------------------------------------

typedef struct {
    Walker walker;
    CallGraph *calls;
    Node *node;
    Environment *environment;
    Types declaration_args; // while it walks the contract that a member inherits
} EdgeFinder;

// What shows a contract or a body true or well defined. `recommends` is no part of that.
static void walk_meaning(Walker *walker, const Contract *contract) {
    Contract meaning = *contract;
    meaning.recommends = (Clauses){0};
    walk_contract(walker, &meaning);
}

static void link_function_values(EdgeFinder *finder, Node *from, Type type, Span span);

// A spec default of the library, with no parameters of its own, is read as if it stood in the impl.
// It then depends on what it calls, and not on all that its trait demands.
static bool is_read_in_place(Program *program, Def *declaration) {
    const Generics *generics = def_generics(program, declaration);
    return declaration->in_library && declaration->function.mode == MODE_SPEC &&
           generics->params.count == generics->inherited_params;
}

static void link_call(EdgeFinder *finder, Node *from, Def *function, Types args, Span span) {
    CallGraph *calls = finder->calls;
    Callee callee = solve_callee(finder->environment, function, args);
    link_item(calls, from, def_specification(function));
    link_item(calls, from, def_specification(callee.function));
    if (callee.impl && callee.impl->attributes.external)
        link_item(calls, from, callee.impl);
    if (callee.impl && callee.function->parent != callee.impl) {
        if (!callee.impl->in_library)
            link_member(calls, from, callee.impl, callee.function);
        link_impls(calls, from, finder->environment, callee.impl, callee.impl_args);
        if (callee.impl->in_library || !is_read_in_place(calls->graph.program, function))
            link_bounds(calls, from, finder->environment,
                        def_predicates(calls->graph.program, function), args, function->parent);
    } else {
        link_item(calls, from, callee.function);
        link_impls(calls, from, finder->environment, callee.function, callee.type_args);
    }
    FOR_EACH (arg, args)
        link_function_values(finder, from, arg, span);
}

// Code that is given the type of a function can call it, and can speak of its contract.
static void link_function_values(EdgeFinder *finder, Node *from, Type type, Span span) {
    if (type->kind == TYPE_FUNCTION && type->def->kind == DEF_FUNCTION) {
        Node *value = link_use(finder->calls, from, NODE_VALUE, type->def, span);
        link_call(finder, value, type->def, type->args, span);
        return;
    }
    FOR_EACH (arg, type->args)
        link_function_values(finder, from, arg, span);
}

// Making a trait object or an `impl Trait` gives an impl away, as passing it to generic code does.
static void link_coercion(EdgeFinder *finder, const Expr *unsize) {
    link_items(finder->calls, finder->node, unsize->concealed_impls);
    link_function_values(finder, finder->node, unsize->operand->type, unsize->span);
    Type object = unsize->type->args.count == 1 ? unsize->type->args.items[0] : NULL;
    if (!object || object->kind != TYPE_DYN || unsize->operand->type->args.count != 1)
        return;
    Types args = {0};
    PUSH(finder->calls->graph.arena, args, unsize->operand->type->args.items[0]);
    PUSH_ALL(finder->calls->graph.arena, args, object->args);
    link_impls(finder->calls, finder->node, finder->environment, object->def, args);
}

// Building a value proves its type's invariant, and `use_type_invariant` assumes it.
static void link_type_invariant(EdgeFinder *finder, const Expr *expr) {
    Program *program = finder->calls->graph.program;
    Type type = expr->type;
    if (expr->kind == EXPR_CALL &&
        program_is_lang(program, expr->call.function, LANG_USE_TYPE_INVARIANT))
        type = modecheck_invariant_subject(program, expr->call.args.items[0]->type);
    else if (expr->kind != EXPR_CONSTRUCT)
        return;
    Def *invariant = call_graph_type_invariant(finder->calls, type);
    if (invariant)
        link_call(finder, finder->node, invariant, type->args, expr->span);
}

static void find_edges(Walker *walker, Expr *expr) {
    EdgeFinder *finder = (EdgeFinder *)walker;
    if (expr->mode != MODE_SPEC)
        link_type_invariant(finder, expr);
    if (expr->kind == EXPR_CALL)
        link_call(finder, finder->node, expr->call.function, expr->call.type_args, expr->span);
    else if (expr->kind == EXPR_CALL_VALUE)
        link_function_values(finder, finder->node, expr->apply.callee->type, expr->span);
    else if (expr->kind == EXPR_UNSIZE)
        link_coercion(finder, expr);
    else if (expr->kind == EXPR_BROADCAST_USE)
        link_broadcasts(finder->calls, finder->node, expr->broadcasts, expr->span);
    walk_expr_children(walker, expr);
}

static void find_inherited_edges(Walker *walker, Expr *expr) {
    EdgeFinder *finder = (EdgeFinder *)walker;
    if (expr->kind == EXPR_CALL) {
        Types args = {0};
        FOR_EACH (arg, expr->call.type_args)
            PUSH(finder->calls->graph.arena, args,
                 solve_instantiate(finder->environment, arg, finder->declaration_args));
        link_call(finder, finder->node, expr->call.function, args, expr->span);
    }
    walk_expr_children(walker, expr);
}

// ---- Calls that a trait makes on Self ----------------------------------------------------------

// The members of its own trait that a trait's member calls on the same impl.
typedef struct {
    Walker walker;
    Program *program;
    Def *trait;
    Types trait_params;
    Defs found;
    bool passes_self_on; // to generic code, which may call any member
} SelfCalls;

static bool is_given_trait(Program *program, Def *function, const Def *trait) {
    Predicates predicates = def_predicates(program, function);
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_TRAIT && predicate.bound.trait == trait)
            return true;
    return false;
}

static void find_self_calls(Walker *walker, Expr *expr) {
    SelfCalls *self_calls = (SelfCalls *)walker;
    if (expr->kind == EXPR_CALL) {
        Def *callee = expr->call.function;
        Types args = {expr->call.type_args.items, self_calls->trait_params.count, 0};
        if (callee->parent == self_calls->trait && types_equal(args, self_calls->trait_params))
            PUSH(self_calls->program->arena, self_calls->found, callee);
        else
            self_calls->passes_self_on |=
                is_given_trait(self_calls->program, callee, self_calls->trait);
    }
    walk_expr_children(walker, expr);
}

static const SelfCalls *self_calls_of(CallGraph *calls, Def *declaration) {
    SelfCalls *self_calls = map_get(&calls->self_calls, declaration);
    if (self_calls)
        return self_calls;
    Program *program = calls->graph.program;
    self_calls = MAKE(calls->graph.arena, SelfCalls, .walker.expr = find_self_calls,
                      .program = program, .trait = declaration->parent,
                      .trait_params = def_generics(program, declaration->parent)->identity);
    walk_meaning(&self_calls->walker, def_contract(program, declaration));
    const Body *body = def_body(program, declaration);
    if (body)
        walk_expr(&self_calls->walker, body->value);
    map_put(calls->graph.arena, &calls->self_calls, declaration, self_calls);
    return self_calls;
}

// ---- The edges of each kind of node ------------------------------------------------------------

// A member has its declaration's contract too. Where that gives Self to generic spec code, which
// only the library's traits can do, the code can reach only the impl's spec functions.
static void link_declaration(CallGraph *calls, Node *node, Def *declaration) {
    Graph *graph = &calls->graph;
    Def *impl = node->def->parent;
    Node inherited = {.def = impl};
    EdgeFinder finder = {{.expr = find_inherited_edges},
                         calls,
                         &inherited,
                         solve_environment(graph->program, node->def),
                         graph_declaration_args(graph, node->def)};
    walk_meaning(&finder.walker, def_contract(graph->program, declaration));
    link_item(calls, node, declaration);
    FOR_EACH (used, inherited.successors)
        graph_link(graph, node, used);
    if (self_calls_of(calls, declaration)->passes_self_on && node->def->function.mode != MODE_SPEC)
        FOR_EACH (member, impl->members)
            if (member->kind == DEF_FUNCTION && member->function.mode == MODE_SPEC)
                link_item(calls, node, member);
}

static void expand_function(CallGraph *calls, Node *node) {
    Program *program = calls->graph.program;
    Def *function = node->def;
    const Contract *contract = def_contract(program, function);
    EdgeFinder finder = {
        {.expr = find_edges}, calls, node, .environment = solve_environment(program, function)};
    // Exec code with a fixed contract defines nothing that its bounds could lead back to.
    if (!function->attributes.impls_cannot_extend_spec)
        link_traits(calls, node, def_predicates(program, function), function->parent);
    const Signature *signature = def_signature(program, function);
    FOR_EACH (param, signature->params)
        link_trait_objects(calls, node, param.type);
    link_trait_objects(calls, node, signature->result.type);
    walk_meaning(&finder.walker, contract);
    link_item(calls, node, modecheck_termination_helper(program, function));
    link_items(calls, node, contract->extra_dependencies);
    Def *declaration = def_declaration(program, function);
    if (declaration)
        link_declaration(calls, node, declaration);

    const Body *body = def_body(program, function);
    if (!body)
        return;
    walk_expr(&finder.walker, body->value);
    if (function->function.mode != MODE_SPEC || contract->decreases.count)
        link_broadcasts(calls, node, def_broadcasts(program, function->module), function->span);
}

// What the trait demands of an impl, its defaults may use: supertraits, and the bounds of
// associated types.
static void link_demands(CallGraph *calls, Node *from, Def *impl) {
    Program *program = calls->graph.program;
    TraitRef header = def_impl_trait(program, impl);
    link_bounds(calls, from, solve_environment(program, impl),
                def_predicates(program, header.trait), header.args, header.trait);
    FOR_EACH (member, impl->members) {
        Def *declaration = def_declaration(program, member);
        if (member->kind == DEF_ASSOCIATED_TYPE && declaration)
            link_bounds(calls, from, solve_environment(program, member),
                        def_bounds(program, declaration),
                        graph_declaration_args(&calls->graph, member), NULL);
    }
}

static void expand_impl(CallGraph *calls, Node *node) {
    Def *impl = node->def;
    Def *trait = def_impl_trait(calls->graph.program, impl).trait;
    if (!trait)
        return;
    link_item(calls, node, trait);
    link_demands(calls, node, impl);
    FOR_EACH (member, impl->members)
        if (member->kind == DEF_FUNCTION)
            link_item(calls, node, member);
}

static void expand_trait(CallGraph *calls, Node *node) {
    Program *program = calls->graph.program;
    Def *trait = node->def;
    link_traits(calls, node, def_predicates(program, trait), trait);
    FOR_EACH (member, trait->members) {
        if (member->kind == DEF_FUNCTION)
            link_item(calls, node, member);
        else if (member->kind == DEF_ASSOCIATED_TYPE)
            link_traits(calls, node, def_bounds(program, member), NULL);
    }
}

static void expand_default_in_place(CallGraph *calls, Node *node) {
    Program *program = calls->graph.program;
    EdgeFinder finder = {{.expr = find_inherited_edges},
                         calls,
                         node,
                         solve_environment(program, node->impl),
                         def_impl_trait(program, node->impl).args};
    const Body *body = def_body(program, node->def);
    if (body)
        walk_expr(&finder.walker, body->value);
}

static void expand_default(CallGraph *calls, Node *node) {
    link_item(calls, node, node->def);
    if (is_read_in_place(calls->graph.program, node->def)) {
        expand_default_in_place(calls, node);
        return;
    }
    const SelfCalls *self_calls = self_calls_of(calls, node->def);
    link_demands(calls, node, node->impl);
    FOR_EACH (member, self_calls->found)
        link_member(calls, node, node->impl, member);

    // In the crate, that would make the trait itself cyclic.
    if (node->def->in_library && node->def->function.mode != MODE_EXEC &&
        self_calls->passes_self_on)
        link_item(calls, node, node->impl);
}

static bool has_decreases(Program *program, Def *function) {
    return function->kind == DEF_FUNCTION && function->function.has_body &&
           def_contract(program, function)->decreases.count > 0;
}

static void find_library_edges(Walker *walker, Expr *expr) {
    EdgeFinder *finder = (EdgeFinder *)walker;
    Graph *graph = &finder->calls->graph;
    if (expr->kind == EXPR_CALL) {
        Def *callee =
            solve_callee(finder->environment, expr->call.function, expr->call.type_args).function;
        if (callee->module == finder->node->def->module && has_decreases(graph->program, callee))
            graph_link(graph, finder->node, graph_item(graph, callee));
    }
    walk_expr_children(walker, expr);
}

static void expand_library_function(CallGraph *calls, Node *node) {
    Program *program = calls->graph.program;
    const Body *body = has_decreases(program, node->def) ? def_body(program, node->def) : NULL;
    if (!body)
        return;
    EdgeFinder finder = {{.expr = find_library_edges},
                         calls,
                         node,
                         .environment = solve_environment(program, node->def)};
    walk_expr(&finder.walker, body->value);
}

static void expand(Graph *graph, Node *node) {
    CallGraph *calls = (CallGraph *)graph;
    Def *def = node->def;
    if (node->kind == NODE_DEFAULT)
        expand_default(calls, node);
    else if (node->kind != NODE_ITEM || def->attributes.external)
        return;
    else if (!is_followed(calls, def))
        expand_library_function(calls, node);
    else if (def->kind == DEF_FUNCTION)
        expand_function(calls, node);
    else if (def->kind == DEF_IMPL)
        expand_impl(calls, node);
    else if (def->kind == DEF_TRAIT)
        expand_trait(calls, node);
    else if (def->kind == DEF_BROADCAST_GROUP)
        link_items(calls, node, def_broadcasts(graph->program, def));
}

// ---- Questions ---------------------------------------------------------------------------------

CallGraph *call_graph_new(Program *program) {
    return MAKE(program->arena, CallGraph,
                .graph = {.program = program, .arena = program->arena, .expand = expand},
                .checks_library = program->defs.count && program->defs.items[0]->in_library);
}

Defs call_graph_external_impls(CallGraph *calls) {
    Graph *graph = &calls->graph;
    FOR_EACH (def, graph->program->defs) {
        Defs impls = def->kind == DEF_TRAIT ? program_trait_impls(graph->program, def, (Types){0})
                                            : (Defs){0};
        FOR_EACH (impl, impls)
            if (impl->attributes.external)
                graph_component(graph, graph_item(graph, impl));
    }
    Defs externals = {0};
    FOR_EACH (component, graph->components)
        FOR_EACH (node, component->members)
            if (node->def->kind == DEF_IMPL && node->def->attributes.external)
                PUSH(graph->arena, externals, node->def);
    return externals;
}

Defs call_graph_cycle(CallGraph *calls, Def *function) {
    Graph *graph = &calls->graph;
    const Component *component = graph_component(graph, graph_item(graph, function));
    if (!component->is_cyclic)
        return (Defs){0};
    Defs *cycle = map_get(&calls->cycles, component);
    if (!cycle) {
        cycle = NEW(graph->arena, Defs);
        FOR_EACH (member, component->members)
            PUSH(graph->arena, *cycle, member->def);
        map_put(graph->arena, &calls->cycles, component, cycle);
    }
    return *cycle;
}

// A function that names only one `via` has it for both purposes.
Def *modecheck_termination_helper(Program *program, Def *function) {
    const Contract *contract = def_contract(program, function);
    return contract->decreases_via || !contract->decreases.count ? contract->decreases_via
                                                                 : contract->recommends_via;
}

Def *call_graph_type_invariant(const CallGraph *calls, Type type) {
    return type->kind == TYPE_DATATYPE ? map_get(&calls->type_invariants, type->def) : NULL;
}

static bool has_proof(Program *program, const Node *node) {
    Def *def = node->def;
    return node->kind == NODE_ITEM && def->kind == DEF_FUNCTION && !def->attributes.external &&
           def_body(program, def) &&
           (def->function.mode != MODE_SPEC || def_contract(program, def)->decreases.count);
}

// Whether a proof is among the things that the component depends on, itself included.
static bool rests_on_proof(CallGraph *calls, const Component *wanted) {
    while (calls->rests_on_proof.count <= wanted->rank) {
        const Component *component = calls->graph.components.items[calls->rests_on_proof.count];
        bool rests = false;
        FOR_EACH (node, component->members) {
            rests |= has_proof(calls->graph.program, node);
            FOR_EACH (next, node->successors)
                rests |= next->component != component &&
                         calls->rests_on_proof.items[next->component->rank];
        }
        PUSH(calls->graph.arena, calls->rests_on_proof, rests);
    }
    return calls->rests_on_proof.items[wanted->rank];
}

// A broadcast lemma can bring in an impl to which its user has no edge. Two proofs could each be
// given the other in that way, so proofs are used only in the one order of the components.
bool call_graph_may_use(CallGraph *calls, Def *user, Def *used) {
    if (used->in_library && !user->in_library)
        return true;
    Graph *graph = &calls->graph;
    if (used->in_library)
        return !graph_reaches(graph, graph_item(graph, used), graph_item(graph, user));
    const Component *needed = graph_component(graph, graph_item(graph, used));
    const Component *own = graph_component(graph, graph_item(graph, user));
    return needed != own && (needed->rank < own->rank || !rests_on_proof(calls, needed));
}
