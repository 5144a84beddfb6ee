// Modes: nothing ghost may influence exec code, and no spec value may pass for a tracked one.
//
// The check fills in `Local.mode` for every variable, temporaries included, and `Expr.mode`:
//
//   MODE_SPEC   The value is wanted only as a spec value, and all of the expression is pure: it
//               moves, borrows and assigns nothing, and calls only spec functions. In the body of a
//               spec function it may still hold an EXPR_RETURN or an EXPR_PROOF_BLOCK.
//   MODE_PROOF  Any other ghost code. Its value may be a spec value, as a lemma's result is.
//   MODE_EXEC   Code that runs. The body of a dual constant has this mode, and is pure as well.
//
// A binding moves or borrows what it matches unless its variable is MODE_SPEC.
#ifndef MODECHECK_MODES_MODES_H
#define MODECHECK_MODES_MODES_H

#include "modecheck/modes/function_values.h"

// Checks the contract and the body of a function of the crate. Returns whether they are legal.
bool modes_check_function(Program *program, FunctionValues *values, Def *function);

// Checks the legal functions again, if the crate turned out to have a function value whose contract
// is prophetic. Returns those that are still legal.
Defs modes_check_prophetic_contracts(Program *program, FunctionValues *values, Defs legal);

void modes_check_datatype(Program *program, Def *datatype);
void modes_check_impl(Program *program, Def *impl);

// How ghost a field is, by itself or by its datatype. NULL stands for a tuple.
Mode modes_of_field(Program *program, Def *variant, uint32_t field);

// The mode of what a value of this type wraps or points to.
Mode modes_of_target(Program *program, Type pointer);

// "exec", "proof" or "spec".
const char *modes_name(Mode mode);

// Marks the spec functions that look at the future of an atomic update as prophetic.
void modes_infer_atomic_prophecies(Program *program);

#endif
