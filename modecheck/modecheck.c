#include "modecheck/modecheck.h"

#include "modecheck/modes/modes.h"
#include "modecheck/ownership/ownership.h"
#include "modecheck/termination/call_graph.h"
#include "modecheck/termination/termination.h"
#include "modecheck/trust.h"
#include "modecheck/wellformed/externals.h"
#include "modecheck/wellformed/wellformed.h"

static void check_items(Program *program, CallGraph *calls) {
    wellformed_check_contracts(program);
    wellformed_declare_type_invariants(program, calls);
    positivity_check(program);
    modes_infer_atomic_prophecies(program);
    FOR_EACH (def, program->defs) {
        if (def->kind == DEF_DATATYPE)
            modes_check_datatype(program, def);
        if (def->kind == DEF_IMPL) {
            modes_check_impl(program, def);
            ownership_check_impl(program, def);
            if (def->impl.is_derived)
                wellformed_check_derived_impl(program, calls, def);
        }
    }
}

// Returns the functions whose modes are in order, and so filled in. A large crate does not fit the
// processor's cache, so each function gets all that can be done for it at once.
static Defs check_functions(Program *program, CallGraph *calls, Externals *externals,
                            Exprs *reveals) {
    FunctionValues *values = function_values_new(program);
    Defs legal = {0};
    FOR_EACH (def, program->defs) {
        if (def->kind != DEF_FUNCTION || !externals_check_code(externals, def))
            continue;
        if (modes_check_function(program, values, def)) {
            wellformed_check_visibility(program, def);
            wellformed_check_code(program, calls, def, reveals);
            PUSH(program->arena, legal, def);
        }
        graph_expand(&calls->graph, graph_item(&calls->graph, def));
    }
    return externals_are_absent(externals) ? modes_check_prophetic_contracts(program, values, legal)
                                           : legal;
}

CallGraph *modecheck_program(Program *program) {
    CallGraph *calls = call_graph_new(program);

    // The other checks look into whatever the program mentions, so it must all be there.
    Externals *externals = externals_check_items(program);
    if (externals_are_absent(externals))
        check_items(program, calls);
    Exprs reveals = {0};
    Defs functions = check_functions(program, calls, externals, &reveals);
    if (externals_are_absent(externals)) {
        termination_check(program, calls);
        externals_check_impls(program, call_graph_external_impls(calls));
        if (program->compilation->settings.no_cheating)
            trust_forbid_cheating(program, calls);
        wellformed_check_fuel(program, calls, reveals);
        FOR_EACH (function, functions)
            ownership_check_function(program, function);
    }
    return calls;
}
