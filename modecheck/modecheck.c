#include "modecheck/modecheck.h"

#include "modecheck/modes/modes.h"
#include "modecheck/ownership/ownership.h"
#include "modecheck/termination/call_graph.h"
#include "modecheck/termination/termination.h"
#include "modecheck/wellformed/wellformed.h"

// Returns the functions whose modes are in order, and so filled in.
static Defs check_modes(Program *program) {
    Defs legal = {0};
    modes_infer_atomic_prophecies(program);
    FOR_EACH (def, program->defs) {
        if (def->kind == DEF_DATATYPE)
            modes_check_datatype(program, def);
        if (def->kind == DEF_IMPL)
            modes_check_impl(program, def);
        if (def->kind != DEF_FUNCTION)
            continue;
        uint32_t errors_before = program->diagnostics->error_count;
        modes_check_function(program, def);
        if (program->diagnostics->error_count == errors_before)
            PUSH(program->arena, legal, def);
    }
    return legal;
}

CallGraph *modecheck_program(Program *program) {
    CallGraph *calls = call_graph_new(program);

    // The other checks look into whatever the program mentions, so it must all be there.
    wellformed_check_externals(program);
    if (program->diagnostics->error_count)
        return calls;

    wellformed_check_contracts(program);
    wellformed_declare_type_invariants(program, calls);
    positivity_check(program);
    Defs functions = check_modes(program);
    termination_check(program, calls);
    FOR_EACH (function, functions) {
        wellformed_check_visibility(program, function);
        wellformed_check_proofs(program, calls, function);
        wellformed_check_type_invariant_uses(program, calls, function);
        wellformed_check_invariant_blocks(program, calls, function);
        ownership_check_function(program, function);
    }
    return calls;
}
