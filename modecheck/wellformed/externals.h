// Verified code uses no function or type that is external, and only sound trait objects. An
// external item has no contract and no definition that verusc has seen.
#ifndef MODECHECK_WELLFORMED_EXTERNALS_H
#define MODECHECK_WELLFORMED_EXTERNALS_H

#include "frontend/ir/program.h"

typedef struct Externals Externals;

// Checks the crate's datatypes, impls and signatures.
Externals *externals_check_items(Program *program);

// Checks a contract and a body. Returns `externals_are_absent`.
bool externals_check_code(Externals *externals, Def *function);

// Checks the trait objects in the associated types of external impls.
void externals_check_impls(Program *program, Defs impls);

// Whether nothing has been found so far.
bool externals_are_absent(const Externals *externals);

#endif
