#include "modecheck/termination/termination.h"

#include "frontend/ir/walk.h"
#include "frontend/types/solve/solve.h"
#include "modecheck/termination/call_graph.h"

static bool may_diverge(const Def *function) {
    return function->function.mode == MODE_EXEC && function->function.form == FUNCTION_FN &&
           (function->attributes.allows_no_decreases || function->attributes.assume_termination);
}

static void suggest_not_terminating(const Program *program, Diagnostic *error) {
    diagnostic_help(error, "if it need not terminate, mark the function with "
                           "`#[verifier::exec_allows_no_decreases_clause]`");
    if (!program->compilation->settings.dialect.chosen)
        diagnostic_help(error,
                        "for a program from before exec code had to terminate, pass "
                        "`--dialect %s`",
                        dialect_last_date_without("exec_termination"));
}

// What is wrong with any cycle through the node, or NULL if a measure can justify one.
static const char *objection_to_cycle(const Node *node) {
    switch (node->kind) {
    case NODE_VALUE:
        return "cyclic dependency in the requires/ensures of function";
    case NODE_BROADCAST:
        return "cannot recursively use a broadcast proof fn";
    case NODE_DEFAULT:
        return NULL;
    case NODE_ITEM:
        if (node->def->kind != DEF_FUNCTION)
            return "found a cyclic self-reference in a definition, which may result in "
                   "nontermination";
        return node->def->attributes.decreases_by || node->def->attributes.recommends_by
                   ? "found cyclic dependency in decreases_by function"
                   : NULL;
    }
    UNREACHABLE();
}

static void check_recursive_function(Program *program, const Node *node) {
    Def *function = node->def;
    if (function->attributes.atomic)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, function->span,
                         "'atomic' cannot be used on a recursive function");
    if (may_diverge(function))
        return;
    if (def_contract(program, function)->decreases.count == 0) {
        Diagnostic *error = diagnostic_error(program->diagnostics, KIND_TERMINATION, node->span,
                                             "recursive function must have a decreases clause");
        if (node->kind == NODE_DEFAULT)
            diagnostic_label(error, function->span, "this default is recursive in the impl");
        else if (function->function.mode == MODE_EXEC && function->function.form == FUNCTION_FN)
            suggest_not_terminating(program, error);
    } else if (function->parent->kind == DEF_TRAIT) {
        diagnostic_unsupported(program->diagnostics, node->span,
                               "recursion through a member that a trait declares");
    }
}

typedef struct {
    Walker walker;
    Graph *graph;
    const Node *node;
} DomainChecker;

static void refuse_recursive_calls(Walker *walker, Expr *expr) {
    const DomainChecker *checker = (DomainChecker *)walker;
    Program *program = checker->graph->program;
    if (expr->kind == EXPR_CALL) {
        Callee callee = solve_callee(solve_environment(program, checker->node->def),
                                     expr->call.function, expr->call.type_args);
        if (graph_item(checker->graph, callee.function)->component == checker->node->component)
            diagnostic_error(program->diagnostics, KIND_TERMINATION, expr->span,
                             "a `when` clause cannot depend on the recursion that it justifies");
    }
    walk_expr_children(walker, expr);
}

// A measure may: it is shown to decrease whatever the functions of the cycle are. But a definition
// that decided where it holds could deny itself.
static void check_domain(Graph *graph, const Node *node) {
    DomainChecker checker = {{.expr = refuse_recursive_calls}, graph, node};
    walk_expr(&checker.walker, def_contract(graph->program, node->def)->decreases_when);
}

static void check_cycle(Program *program, Graph *graph, const Component *component) {
    FOR_EACH (node, component->members) {
        const char *objection = objection_to_cycle(node);
        if (objection) {
            graph_report_cycle(graph, node, objection);
            return;
        }
    }
    FOR_EACH (node, component->members) {
        check_recursive_function(program, node);
        check_domain(graph, node);
    }
}

void termination_check_loop(Program *program, const Def *function, const Expr *loop) {
    if (loop->loop->decreases.count == 0 && !loop->loop->allows_no_decreases &&
        !may_diverge(function))
        suggest_not_terminating(program,
                                diagnostic_error(program->diagnostics, KIND_TERMINATION, loop->span,
                                                 "loop must have a decreases clause"));
}

void termination_check(Program *program, CallGraph *calls) {
    Graph *graph = &calls->graph;

    // Impls come first in the order of the components, so that the most proofs may use them.
    FOR_EACH (def, program->defs)
        if (def->kind == DEF_IMPL)
            graph_component(graph, graph_item(graph, def));
    FOR_EACH (def, program->defs)
        if (def->kind == DEF_FUNCTION || def->kind == DEF_TRAIT || def->kind == DEF_BROADCAST_GROUP)
            graph_component(graph, graph_item(graph, def));
    FOR_EACH (component, graph->components)
        if (component->is_cyclic)
            check_cycle(program, graph, component);
}
