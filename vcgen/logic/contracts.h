// What a call must establish and may assume. The method of an impl has its trait's contract as
// well as its own.
#ifndef VCGEN_LOGIC_CONTRACTS_H
#define VCGEN_LOGIC_CONTRACTS_H

#include "vcgen/logic/scope.h"

// A clause, in a scope in which its parameters are the call's arguments.
typedef struct {
    Clause clause;
    Scope *scope;
} Condition;

typedef VECTOR(Condition) Conditions;

Conditions contracts_requires(const Scope *outer, Callee callee, Terms args);
Conditions contracts_recommends(const Scope *outer, Callee callee, Terms args);
Conditions contracts_ensures(const Scope *outer, Callee callee, Terms args, Term *result);

// The scope of the callee's first contract: its trait's, if it implements one.
Scope *contracts_declared_scope(const Scope *outer, Callee callee, Terms args);

Term *contracts_conjoin(Encoder *encoder, Conditions conditions);

// `call_requires` of a function value of `type` and a tuple of arguments, or `call_ensures` of
// those and a result.
Term *contracts_of_value(Encoder *encoder, Type type, Terms operands);

#endif
