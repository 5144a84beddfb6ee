#include "modecheck/termination/graph.h"

enum { MOST_STEPS_SHOWN = 8 };

Node *graph_item(Graph *graph, Def *def) {
    Node *node = map_get(&graph->items, def);
    if (!node) {
        node = MAKE(graph->arena, Node, .kind = NODE_ITEM, .def = def, .span = def->span);
        map_put(graph->arena, &graph->items, def, node);
    }
    return node;
}

void graph_link(Graph *graph, Node *from, Node *to) {
    if (from->successors.count == 0 || LAST(from->successors) != to)
        PUSH(graph->arena, from->successors, to);
}

void graph_expand(Graph *graph, Node *node) {
    if (!node->is_expanded)
        graph->expand(graph, node);
    node->is_expanded = true;
}

// Tarjan's algorithm, with stacks of its own because a chain of calls can be of any length.
typedef struct {
    Nodes path;       // the nodes whose successors are being followed
    Nodes unassigned; // the visited nodes that have no component yet
} Traversal;

static void visit(Graph *graph, Traversal *traversal, Node *node) {
    node->visit = node->lowest_visit = ++graph->visit_count;
    graph_expand(graph, node);
    PUSH(graph->arena, traversal->path, node);
    PUSH(graph->arena, traversal->unassigned, node);
}

static void close_component(Graph *graph, Traversal *traversal, Node *root) {
    Component *component = MAKE(graph->arena, Component, .rank = graph->components.count);
    PUSH(graph->arena, graph->components, component);
    uint32_t start = traversal->unassigned.count - 1;
    while (traversal->unassigned.items[start] != root)
        start--;
    Nodes members = {traversal->unassigned.items + start, traversal->unassigned.count - start, 0};
    component->members = CLONE(graph->arena, members);
    component->is_cyclic = members.count > 1 || CONTAINS(root->successors, root);
    FOR_EACH (member, members)
        member->component = component;
    traversal->unassigned.count = start;
}

static void lower(Node *node, uint32_t visit_number) {
    if (visit_number < node->lowest_visit)
        node->lowest_visit = visit_number;
}

Component *graph_component(Graph *graph, Node *node) {
    if (node->component)
        return node->component;
    Traversal traversal = {0};
    visit(graph, &traversal, node);
    while (traversal.path.count) {
        Node *top = LAST(traversal.path);
        if (top->next_successor < top->successors.count) {
            Node *next = top->successors.items[top->next_successor++];
            if (!next->visit)
                visit(graph, &traversal, next);
            else if (!next->component)
                lower(top, next->visit);
            continue;
        }
        traversal.path.count--;
        if (top->lowest_visit == top->visit)
            close_component(graph, &traversal, top);
        else
            lower(LAST(traversal.path), top->lowest_visit);
    }
    return node->component;
}

// While searches for one target fail, what they passed stays marked as not leading to it.
bool graph_reaches(Graph *graph, Node *from, Node *to) {
    const Component *source = graph_component(graph, from);
    Component *target = graph_component(graph, to);
    if (source->rank <= target->rank)
        return source == target;
    if (graph->search_target != target) {
        graph->search_target = target;
        graph->search++;
    }
    if (from->search == graph->search)
        return false;
    from->search = graph->search;
    Nodes pending = {0};
    PUSH(graph->arena, pending, from);
    while (pending.count) {
        const Node *node = POP(pending);
        FOR_EACH (next, node->successors) {
            if (next->component == target) {
                graph->search_target = NULL;
                return true;
            }
            if (next->component->rank > target->rank && next->search != graph->search) {
                next->search = graph->search;
                PUSH(graph->arena, pending, next);
            }
        }
    }
    return false;
}

// Whether the type names an item of the crate, once `args` are put for its parameters.
static bool mentions_crate(Type type, Types args) {
    if (type->kind == TYPE_PARAM && type->param->index < args.count)
        return mentions_crate(args.items[type->param->index], (Types){0});
    FOR_EACH (arg, type->args)
        if (mentions_crate(arg, args))
            return true;
    return type->closure || (type->def && !type->def->in_library);
}

// The orphan rule keeps the crate's impls away from bounds that name none of its items.
static bool may_need_crate(Program *program, const Predicate *predicate, Types args) {
    if (predicate->kind == PREDICATE_PROJECTION)
        return mentions_crate(predicate->projection, args) || mentions_crate(predicate->type, args);
    if (predicate->kind != PREDICATE_TRAIT ||
        program_is_lang(program, predicate->bound.trait, LANG_SIZED))
        return false;
    FOR_EACH (arg, predicate->bound.args)
        if (mentions_crate(arg, args))
            return true;
    return !predicate->bound.trait->in_library;
}

Defs graph_impls_used(Graph *graph, Environment *environment, Def *item, Types args) {
    Predicates predicates = def_predicates(graph->program, item);
    Defs impls = {0};
    for (uint32_t i = 0; i < predicates.count; i++)
        if (may_need_crate(graph->program, &predicates.items[i], args)) {
            solve_impls_used(environment, item, args, &impls);
            break;
        }
    return impls;
}

Types graph_declaration_args(Graph *graph, Def *member) {
    Types args = def_impl_trait(graph->program, member->parent).args;
    args = CLONE(graph->arena, args);
    const Generics *generics = def_generics(graph->program, member);
    for (uint32_t i = generics->inherited_params; i < generics->params.count; i++)
        PUSH(graph->arena, args, generics->identity.items[i]);
    return args;
}

// A shortest way from a node of a cyclic component back to it, from its last step to its first.
static Nodes cycle_backwards(Graph *graph, Node *start) {
    Map predecessors = {0};
    Nodes queue = {0};
    PUSH(graph->arena, queue, start);
    FOR_EACH (node, queue)
        FOR_EACH (next, node->successors)
            if (next->component == start->component && !map_get(&predecessors, next)) {
                map_put(graph->arena, &predecessors, next, node);
                PUSH(graph->arena, queue, next);
            }
    Nodes steps = {0};
    for (Node *step = map_get(&predecessors, start); step != start;
         step = map_get(&predecessors, step))
        PUSH(graph->arena, steps, step);
    return steps;
}

static const char *describe(Graph *graph, const Node *node) {
    const char *path = def_path(graph->program, node->def);
    switch (node->kind) {
    case NODE_ITEM:
        return node->def->kind == DEF_IMPL ? "this impl" : arena_format(graph->arena, "`%s`", path);
    case NODE_DEFAULT:
        return arena_format(graph->arena, "the default of `%s`, which this impl inherits", path);
    case NODE_VALUE:
        return arena_format(graph->arena, "the contract of `%s`, used here as a value", path);
    case NODE_BROADCAST:
        return arena_format(graph->arena, "the broadcast use of `%s`", path);
    }
    UNREACHABLE();
}

void graph_report_cycle(Graph *graph, Node *node, const char *message) {
    Diagnostic *error =
        diagnostic_error(graph->program->diagnostics, KIND_TERMINATION, node->span, "%s", message);
    diagnostic_label(error, node->span, "%s depends on itself", describe(graph, node));
    Nodes steps = cycle_backwards(graph, node);
    uint32_t number = 0;
    FOR_EACH_REVERSED (step, steps)
        if (++number <= MOST_STEPS_SHOWN)
            diagnostic_label(error, step->span, "step %u: through %s", number,
                             describe(graph, step));
}
