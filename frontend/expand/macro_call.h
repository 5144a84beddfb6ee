// What one macro call stands for, whether the macro is the crate's, the library's or built in.
#ifndef FRONTEND_EXPAND_MACRO_CALL_H
#define FRONTEND_EXPAND_MACRO_CALL_H

#include "frontend/expand/expander.h"

// Tokens to parse in the call's place, or else a finished expression, or neither after an error.
typedef struct {
    Tokens tokens;
    AstExpr *expr;
    Site site; // where the result stands
} Expansion;

Expansion macro_call_expand(Expander *expander, const Site *site, AstMacroCall call, Span span);

// A call of a macro that verusc itself expands, by filling in `result`.
typedef struct {
    Expander *expander;
    Name name;
    const Token *group;
    Tokens input;
    Span span;
    Expansion result;
} BuiltinCall;

typedef struct {
    const char *name;
    void (*expand)(BuiltinCall *call);
} BuiltinMacro;

// Whether the call can be expanded already while the crate is collected. If not, it may be that of
// a macro which is defined further on.
bool macro_call_is_settled(Expander *expander, const Site *site, AstMacroCall call);

// Whether it is a macro of `std` in unverified code, which stays in the tree as it is.
bool macro_call_is_left_to_rustc(Expander *expander, const Site *site, AstMacroCall call);

// Whether it is `verus!` or another name for that.
bool macro_call_is_verus(Expander *expander, const Site *site, AstMacroCall call);

// Whether the library or verusc itself has a macro, derive or attribute of that name.
bool macro_call_library_has(Name name);

#endif
