// Macros by example: matching a call against the rules of a `macro_rules!`, and writing the result.
#ifndef FRONTEND_EXPAND_MACRO_RULES_H
#define FRONTEND_EXPAND_MACRO_RULES_H

#include "frontend/expand/expander.h"

typedef struct {
    const AstItem *definition;
    bool in_library;
    VECTOR(struct MacroRule *) rules;
} Macro;

// Reports rules that are malformed, and leaves them out.
Macro *macro_rules_new(Expander *expander, const AstItem *definition, bool in_library);

// The tokens that the call stands for. After an error, which is reported, `first` is NULL. With
// `hides_itself`, what the macro's own text contributes takes the call's place in the source.
Tokens macro_rules_apply(Expander *expander, const Macro *macro, const Token *group, Span call,
                         bool hides_itself);

#endif
