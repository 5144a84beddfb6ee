// `future.await`, which is a call of a function of the library.
#include "frontend/types/body/checker.h"

// The library says that equal futures have equal outputs, which holds only of those that calls of
// async functions make.
static bool crate_implements_future(Checker *checker) {
    Program *program = checker->program;
    Defs impls = program_trait_impls(program, program_lang(program, LANG_FUTURE), (Types){0});
    FOR_EACH (impl, impls)
        if (!impl->in_library)
            return true;
    return false;
}

Expr *check_await(Checker *checker, AstExpr *syntax) {
    Expr *future = check_expr(checker, syntax->operand, NULL);
    if (checker->owner->kind != DEF_FUNCTION || !checker->owner->function.is_async ||
        !checker->context.declared_result)
        return checker_fail(checker, KIND_TYPE, "E0728", syntax->span,
                            "`await` is only allowed inside `async` functions and blocks");
    if (crate_implements_future(checker))
        return checker_unsupported(checker, syntax->span,
                                   "`await` in a crate that implements `Future` itself");
    return call_on_values(checker, syntax->span, program_lang(checker->program, LANG_AWAIT),
                          (Types){0}, LIST(Exprs, future));
}
