// `state_machine!` and `tokenized_state_machine!`, which expand to ordinary Verus items: a module
// with the state, its relations, the proofs that they keep the invariants, and the tokens.
#ifndef FRONTEND_EXPAND_MACHINE_MACHINE_H
#define FRONTEND_EXPAND_MACHINE_MACHINE_H

#include "frontend/expand/expander.h"

// The module's tokens. After an error, which is reported, `first` is NULL.
Tokens machine_expand(Expander *expander, Tokens input, Span call, bool is_tokenized);

// `case_on_next!`, `case_on_next_strong!` or `case_on_init!`, which is called `name`.
Tokens machine_expand_cases(Expander *expander, Name name, Tokens input, Span call);

#endif
