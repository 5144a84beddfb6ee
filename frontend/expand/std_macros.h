// The macros of Rust's own that no `macro_rules!` could be: `concat!`, `format_args!`, `include!`
// and their like.
#ifndef FRONTEND_EXPAND_STD_MACROS_H
#define FRONTEND_EXPAND_STD_MACROS_H

#include "frontend/expand/macro_call.h"

// NULL if there is none of that name.
const BuiltinMacro *std_macros_named(Name name);

#endif
