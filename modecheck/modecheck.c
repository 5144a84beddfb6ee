#include "modecheck/modecheck.h"

#include "modecheck/modes/modes.h"
#include "modecheck/ownership/ownership.h"
#include "modecheck/termination/call_graph.h"
#include "modecheck/termination/termination.h"
#include "modecheck/wellformed/wellformed.h"

static void check_function(Program *program, CallGraph *calls, Def *function) {
    wellformed_check_visibility(program, function);
    wellformed_check_proofs(program, calls, function);
    uint32_t errors_before = program->diagnostics->error_count;
    modes_check_function(program, function);
    if (program->diagnostics->error_count == errors_before)
        ownership_check_function(program, function);
}

CallGraph *modecheck_program(Program *program) {
    CallGraph *calls = call_graph_new(program);

    // The other checks look into whatever the program mentions, so it must all be there.
    wellformed_check_externals(program);
    if (program->diagnostics->error_count)
        return calls;

    wellformed_check_contracts(program);
    positivity_check(program);
    FOR_EACH (def, program->defs)
        if (def->kind == DEF_FUNCTION)
            check_function(program, calls, def);
    termination_check(program, calls);
    return calls;
}
