// The types of proof closures, which are instances of the library's `FnProof`.
#ifndef FRONTEND_TYPES_ITEMS_PROOF_FN_H
#define FRONTEND_TYPES_ITEMS_PROOF_FN_H

#include "frontend/ir/expr.h"
#include "frontend/types/items/lower.h"

// The type arguments of `FnProof`.
enum {
    PROOF_FN_OPTIONS,
    PROOF_FN_PARAM_MODES,
    PROOF_FN_RESULT_MODE,
    PROOF_FN_PARAMS,
    PROOF_FN_RESULT
};

// What `[Once, Copy, ReqEns<R>]` says.
typedef struct {
    CallKind kind;
    bool is_copy, is_send, is_sync;
    Type contract; // R, or NULL
    Type type;     // the F of `proof_fn<F>`, which stands for all of these; or NULL
} ProofFnOptions;

ProofFnOptions proof_fn_options(Lowering *lowering, AstPaths syntax);

// `params` are those of the source, and `types` has their types and then the result's.
Type proof_fn_type(Program *program, ProofFnOptions options, AstParams params, AstResult result,
                   Types types);

Type proof_fn_lower(Lowering *lowering, const AstType *syntax);

#endif
