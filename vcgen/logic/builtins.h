// The spec functions whose meaning the encoder supplies: see BUILTINS.
#ifndef VCGEN_LOGIC_BUILTINS_H
#define VCGEN_LOGIC_BUILTINS_H

#include "vcgen/logic/scope.h"

Term *builtins_call(Scope *scope, Def *function, Types type_args, Terms args);

#endif
