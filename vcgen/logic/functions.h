// Spec functions: their symbols, and the axioms that define them.
//
// A recursive function `f` has a twin, `f.fueled`, with one more argument that counts how often it
// may still be unfolded. Its value does not depend on that fuel; only the solver's effort does.
#ifndef VCGEN_LOGIC_FUNCTIONS_H
#define VCGEN_LOGIC_FUNCTIONS_H

#include "vcgen/logic/scope.h"

// The value of a call. A method of a trait becomes the impl's where that is known.
Term *functions_call(Scope *scope, Def *function, Types type_args, Terms args);
Term *functions_call_lang(Encoder *encoder, LangItem function, Types type_args, Terms args);

// The entity of a function at these type arguments, with a symbol that follows its signature.
// `explain` says what is known of it if it is new; by default, that it yields its result type.
Entity *functions_instance(Encoder *encoder, Def *function, Types type_args, Explainer *explain);

// The one value of a TYPE_FUNCTION.
Term *functions_value(Encoder *encoder, Type type);

// True at the points of a proof that come after a `reveal` of this function, or after a
// `broadcast use` of this lemma or group.
Term *functions_in_scope(Encoder *encoder, const Def *def);

#endif
