// A datatype stands for a set of finite values. There is no such set if the type occurs in the
// domain of one of its own functions, and the set is empty if the type has no base case. Generic
// datatypes are checked once: each parameter says what may be put for it.
#include "frontend/types/solve/solve.h"
#include "modecheck/termination/graph.h"
#include "modecheck/termination/termination.h"

static int recursion_of(Program *program, Def *datatype, uint32_t index) {
    return def_generics(program, datatype)->params.items[index]->recursion;
}

static bool has_associated_types(Program *program, Def *trait) {
    FOR_EACH (member, trait->members)
        if (member->kind == DEF_ASSOCIATED_TYPE)
            return true;
    Predicates predicates = def_predicates(program, trait);
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_TRAIT && predicate.bound.trait != trait &&
            predicate.bound.args.items[0]->kind == TYPE_PARAM &&
            predicate.bound.args.items[0]->param->index == 0 &&
            has_associated_types(program, predicate.bound.trait))
            return true;
    return false;
}

// ---- The graph of datatypes, and of the impls that give them associated types -------------------

static void link_impls(Graph *graph, Node *node, Def *item, Types args) {
    Environment *environment = solve_environment(graph->program, node->def);
    Types normal_args = {0};
    FOR_EACH (arg, args)
        PUSH(graph->arena, normal_args, solve_normalize(environment, arg->erased));
    Defs impls = graph_impls_used(graph, environment, item, normal_args);
    FOR_EACH (impl, impls)
        if (!impl->in_library &&
            has_associated_types(graph->program, def_impl_trait(graph->program, impl).trait))
            graph_link(graph, node, graph_item(graph, impl));
}

static void link_type(Graph *graph, Node *node, Type type) {
    if (type->kind == TYPE_DATATYPE && !type->def->attributes.external) {
        if (!type->def->in_library)
            graph_link(graph, node, graph_item(graph, type->def));
        link_impls(graph, node, type->def, type->args);
    } else if (type->kind == TYPE_DYN && !type->def->in_library) {
        graph_link(graph, node, graph_item(graph, type->def));
    } else if (type->kind == TYPE_PROJECTION && node->def->kind == DEF_DATATYPE) {
        link_impls(graph, node, type->def, type->args);
    }
    FOR_EACH (arg, type->args)
        link_type(graph, node, arg);
}

// Through an associated type, a datatype can reach those that the type's bounds give in turn.
static void link_associated_type(Graph *graph, Node *node, Def *member) {
    Program *program = graph->program;
    link_type(graph, node, def_type(program, member));
    Def *declaration = def_declaration(program, member);
    if (!declaration)
        return;
    Types args = graph_declaration_args(graph, member);
    Predicates bounds = def_bounds(program, declaration);
    FOR_EACH (predicate, bounds)
        if (predicate.kind == PREDICATE_TRAIT)
            link_impls(graph, node, predicate.bound.trait,
                       types_substitute(program->types, predicate.bound.args, args));
}

static void link_datatypes(Graph *graph, Node *node, Type type) {
    if ((type->kind == TYPE_DATATYPE || type->kind == TYPE_DYN) && !type->def->in_library &&
        !type->def->attributes.external)
        graph_link(graph, node, graph_item(graph, type->def));
    FOR_EACH (arg, type->args)
        link_datatypes(graph, node, arg);
}

// A trait object is like a record of functions, with those of its supertraits.
static void link_signatures(Graph *graph, Node *node) {
    FOR_EACH (member, node->def->members) {
        if (member->kind != DEF_FUNCTION)
            continue;
        const Signature *signature = def_signature(graph->program, member);
        FOR_EACH (param, signature->params)
            link_datatypes(graph, node, param.type);
        link_datatypes(graph, node, signature->result.type);
    }
    Predicates predicates = def_predicates(graph->program, node->def);
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_TRAIT && !predicate.bound.trait->in_library) {
            graph_link(graph, node, graph_item(graph, predicate.bound.trait));
            FOR_EACH (arg, predicate.bound.args)
                link_datatypes(graph, node, arg);
        }
}

static void expand(Graph *graph, Node *node) {
    Def *def = node->def;
    if (def->kind == DEF_TRAIT) {
        link_signatures(graph, node);
        return;
    }
    if (def->kind == DEF_DATATYPE) {
        FOR_EACH (variant, def->members) {
            Fields fields = def_fields(graph->program, variant);
            FOR_EACH (field, fields)
                link_type(graph, node, field.type);
        }
        return;
    }
    Types header = def_impl_trait(graph->program, def).args;
    FOR_EACH (arg, header)
        link_type(graph, node, arg);
    FOR_EACH (member, def->members)
        if (member->kind == DEF_ASSOCIATED_TYPE)
            link_associated_type(graph, node, member);
}

// ---- Strict positivity -------------------------------------------------------------------------

static bool is_negative_argument(Program *program, Type type, uint32_t index) {
    if (type->kind == TYPE_DATATYPE)
        return !type->def->attributes.external &&
               recursion_of(program, type->def, index) == RECURSION_REJECTED;
    if (type->kind == TYPE_SPEC_FN)
        return index + 1 < type->args.count;
    return type->kind == TYPE_FN_POINTER || type->kind == TYPE_DYN;
}

static bool is_projected_argument(Graph *graph, Type type, uint32_t index, Map *asked);

static bool projects(Graph *graph, Type type, Type param, Map *asked) {
    FOR_EACH (arg, type->args)
        if (type_mentions(arg, param) &&
            (is_projected_argument(graph, type, INDEX_OF(arg), asked) ||
             projects(graph, arg, param, asked)))
            return true;
    return false;
}

// Whether the type holds an associated type that depends on that argument, and so may put the
// argument anywhere. `asked` has the parameters that need not be looked at again.
static bool is_projected_argument(Graph *graph, Type type, uint32_t index, Map *asked) {
    if (type->kind != TYPE_DATATYPE || type->def->attributes.external)
        return type->kind == TYPE_PROJECTION;
    Type param = def_generics(graph->program, type->def)->identity.items[index];
    if (!map_add(graph->arena, asked, param))
        return false;
    FOR_EACH (variant, type->def->members) {
        Fields fields = def_fields(graph->program, variant);
        FOR_EACH (field, fields)
            if (projects(graph, field.type, param, asked))
                return true;
    }
    return false;
}

bool positivity_holds_projection(Program *program, Type type) {
    Graph scratch = {.program = program, .arena = program->arena};
    FOR_EACH (arg, type->args)
        if (is_projected_argument(&scratch, type, INDEX_OF(arg), &(Map){0}) ||
            positivity_holds_projection(program, arg))
            return true;
    return false;
}

// A datatype of the node's component that the type mentions, or NULL.
static Def *recursive_part(Graph *graph, const Node *node, Type type) {
    if (type->kind == TYPE_DATATYPE && graph_item(graph, type->def)->component == node->component)
        return type->def;
    Def *part = NULL;
    FOR_EACH (arg, type->args)
        part = part ? part : recursive_part(graph, node, arg);
    return part;
}

static void check_position(Graph *graph, Node *node, Span span, Type type, bool is_negative) {
    Program *program = graph->program;
    if (type->kind == TYPE_PARAM && is_negative && !type->param->const_type &&
        type->param->recursion != RECURSION_REJECTED)
        diagnostic_error(
            program->diagnostics, KIND_POSITIVITY, span,
            "type parameter %s of %s must be declared "
            "#[verifier::reject_recursive_types] to be used in a non-positive position",
            type->param->name->text, def_path(program, node->def));
    FOR_EACH (arg, type->args) {
        bool is_arg_negative = is_negative || is_negative_argument(program, type, INDEX_OF(arg));
        Def *recursive = recursive_part(graph, node, arg);
        if (recursive &&
            (is_arg_negative || is_projected_argument(graph, type, INDEX_OF(arg), &(Map){0})))
            diagnostic_error(program->diagnostics, KIND_POSITIVITY, span,
                             "type %s recursively uses type %s in a non-positive position",
                             def_path(program, node->def), def_path(program, recursive));
        else
            check_position(graph, node, span, arg, is_arg_negative);
    }
}

static void check_positions(Graph *graph, Node *node) {
    FOR_EACH (variant, node->def->members) {
        Fields fields = def_fields(graph->program, variant);
        FOR_EACH (field, fields)
            check_position(graph, node, field.span, field.type, false);
    }
}

static void check_parameters_are_declared(Program *program, Def *datatype) {
    const Generics *generics = def_generics(program, datatype);
    FOR_EACH (param, generics->params)
        if (!param->const_type && param->recursion == RECURSION_UNSPECIFIED)
            diagnostic_error(program->diagnostics, KIND_POSITIVITY, param->span,
                             "in external_body datatype, each type parameter must be one of: "
                             "#[verifier::reject_recursive_types], "
                             "#[verifier::reject_recursive_types_in_ground_variants], "
                             "#[verifier::accept_recursive_types]");
}

// ---- Base cases --------------------------------------------------------------------------------

// The datatypes of one component, and those among them that are known to have a value.
typedef struct {
    Graph *graph;
    const Component *component;
    Map grounded;
} Grounding;

// A parameter that accepts recursive types may be given one that has no value yet.
static bool has_value(Grounding *grounding, Type type) {
    Program *program = grounding->graph->program;
    if (type->kind == TYPE_PARAM)
        return type->param->recursion != RECURSION_ACCEPTED;
    // No measure descends into these, so they may as well hold infinite values.
    if (type->kind == TYPE_RAW_POINTER || type->kind == TYPE_SLICE || type->kind == TYPE_ARRAY)
        return true;
    bool is_datatype = type->kind == TYPE_DATATYPE && !type->def->attributes.external;
    if (is_datatype && graph_item(grounding->graph, type->def)->component == grounding->component &&
        !map_get(&grounding->grounded, type->def))
        return false;
    FOR_EACH (arg, type->args) {
        bool is_needed = !is_datatype || type->def->attributes.transparent ||
                         recursion_of(program, type->def, INDEX_OF(arg)) != RECURSION_ACCEPTED;
        if (is_needed && !has_value(grounding, arg))
            return false;
    }
    return true;
}

static bool has_base_case(Grounding *grounding, Def *datatype) {
    FOR_EACH (variant, datatype->members) {
        Fields fields = def_fields(grounding->graph->program, variant);
        bool is_base_case = true;
        FOR_EACH (field, fields)
            is_base_case = is_base_case && has_value(grounding, field.type);
        if (is_base_case)
            return true;
    }
    return datatype->attributes.external_body;
}

static void check_base_cases(Graph *graph, const Component *component) {
    Grounding grounding = {.graph = graph, .component = component};
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        FOR_EACH_REVERSED (node, component->members)
            if (!map_get(&grounding.grounded, node->def) && has_base_case(&grounding, node->def))
                has_grown = map_add(graph->arena, &grounding.grounded, node->def);
    }
    FOR_EACH (node, component->members)
        if (!map_get(&grounding.grounded, node->def))
            diagnostic_error(graph->program->diagnostics, KIND_POSITIVITY, node->span,
                             "datatype must have at least one non-recursive variant");
}

static void check_component(Graph *graph, const Component *component) {
    FOR_EACH (node, component->members)
        if (node->def->kind != DEF_DATATYPE) {
            if (component->members.count > 1 ||
                (component->is_cyclic && node->def->kind == DEF_IMPL))
                graph_report_cycle(graph, node,
                                   "found a cyclic self-reference in a definition, "
                                   "which may result in nontermination");
            return;
        }
    uint32_t errors_before = graph->program->diagnostics->error_count;
    FOR_EACH (node, component->members)
        check_positions(graph, node);
    if (graph->program->diagnostics->error_count == errors_before)
        check_base_cases(graph, component);
}

void positivity_check(Program *program) {
    Graph graph = {.program = program, .arena = arena_new(), .expand = expand};
    FOR_EACH (def, program->defs) {
        if (def->kind == DEF_DATATYPE && def->attributes.external_body)
            check_parameters_are_declared(program, def);
        if (def->kind == DEF_DATATYPE)
            graph_component(&graph, graph_item(&graph, def));
        else if (def->kind == DEF_ASSOCIATED_TYPE && def->parent->kind == DEF_IMPL &&
                 def_declaration(program, def))
            graph_component(&graph, graph_item(&graph, def->parent));
    }
    FOR_EACH (component, graph.components)
        check_component(&graph, component);
    arena_free(graph.arena);
}
