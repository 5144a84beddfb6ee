#include "smtlib/script.h"

const char *script_prover_name(ScriptProver prover) {
    static const char *const names[] = {
#define X(prover, name) name,
        SCRIPT_PROVERS(X)
#undef X
    };
    return names[prover];
}
