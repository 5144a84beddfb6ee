// Whether `call_requires` and `call_ensures` depend on the future.
//
// They do if the function that they speak of has a prophetic contract, such as one with a `final`.
// Generic code cannot tell which function it is given. But every function value is made somewhere
// in the crate, so it is taken to be any of those that fit its arguments.
#ifndef MODECHECK_MODES_FUNCTION_VALUES_H
#define MODECHECK_MODES_FUNCTION_VALUES_H

#include "frontend/ir/expr.h"
#include "frontend/types/solve/solve.h"

// The parts of a function that a specification can ask about.
typedef enum { PART_REQUIRES, PART_ENSURES, PART_BODY, PART_COUNT } FunctionPart;

typedef struct FunctionValues FunctionValues;

FunctionValues *function_values_new(Program *program);

// Notes an EXPR_FUNCTION of a function.
void function_values_add_function(FunctionValues *values, Environment *environment, Expr *function);

// Notes a part of a closure's contract that is prophetic.
void function_values_add_closure(FunctionValues *values, const Closure *closure, FunctionPart part);

// Whether a prophetic contract has turned up since this was last asked, so that code which was
// checked before must be checked again.
bool function_values_have_news(FunctionValues *values);

// Where the function is whose prophetic contract this call of a spec function may read, or NULL.
const Span *function_values_read_by(FunctionValues *values, Environment *environment, Expr *call);

// Whether a call of this spec function is prophetic, whatever the contracts are.
bool function_values_is_prophetic(Environment *environment, Def *function, Types type_args);

#endif
