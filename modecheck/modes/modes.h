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

#include "frontend/ir/program.h"

// Checks the contract and the body of a function of the crate.
void modes_check_function(Program *program, Def *function);

void modes_check_datatype(Program *program, Def *datatype);
void modes_check_impl(Program *program, Def *impl);

// "exec", "proof" or "spec".
const char *modes_name(Mode mode);

// Marks the spec functions that look at the future of an atomic update as prophetic.
void modes_infer_atomic_prophecies(Program *program);

#endif
