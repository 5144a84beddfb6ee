#include "frontend/types/body/body.h"

#include "frontend/types/body/checker.h"

static Local *signature_local(Checker *checker, Parameter parameter) {
    Type type = solve_normalize(checker->environment, parameter.type->erased);
    Local *local = build_local(checker, NULL, parameter.span, type);
    local->has_stated_mode = true;
    local->mode = parameter.mode;
    return local;
}

static AstPattern *parameter_pattern(const Def *function, uint32_t index) {
    return function->details->item->function->params.items[index]->pattern;
}

static bool is_plain_or_unwrapped(Checker *checker, const AstPattern *pattern, Type type) {
    if (pattern->kind == AST_PATTERN_TUPLE_STRUCT && pattern->tuple_struct.elements.count == 1 &&
        intrinsic_wrapper(checker, pattern->tuple_struct.path) == type->def && type->def)
        pattern = pattern->tuple_struct.elements.items[0];
    return pattern_is_plain_name(checker, pattern);
}

// The rules about a function's header that only its syntax shows.
static void check_header(Checker *checker, const AstFunction *syntax, Type result) {
    Def *function = checker->owner;
    FOR_EACH (param, syntax->params)
        if (!function->in_library && details_body(checker->program, function) &&
            !is_plain_or_unwrapped(
                checker, param->pattern,
                def_signature(checker->program, function)->params.items[INDEX_OF(param)].type))
            checker_fail(checker, KIND_WELLFORMED, NULL, param->pattern->span,
                         "a parameter must be a plain identifier pattern, or `Ghost(x)` or "
                         "`Tracked(x)` as its type says");
    const AstType *restated = syntax->result.restated_type;
    if (restated &&
        !infer_unify(checker->inference, result, checker_type(checker, restated, restated->span)))
        checker_fail(checker, KIND_TYPE, NULL, restated->span,
                     "return type given in `ensures` clause should match the function's");
    const AstContract *contract = &syntax->contract;
    if (contract->default_ensures.count > 0 && !function->details->subject &&
        function->parent->details->role == ROLE_ORDINARY &&
        (function->parent->kind != DEF_TRAIT || !function->function.has_body) &&
        !function->in_library)
        checker_fail(checker, KIND_WELLFORMED, NULL, contract->default_ensures.items[0]->span,
                     "default_ensures not allowed here, but only with a trait's default body");
    if (!contract->returns)
        return;
    Def *declaration = def_declaration(checker->program, function);
    if (function->function.mode == MODE_SPEC)
        checker_fail(checker, KIND_WELLFORMED, NULL, contract->returns->span,
                     "spec functions cannot have `returns` clause");
    else if (result->flags & HAS_OPAQUE)
        checker_fail(checker, KIND_WELLFORMED, NULL, contract->returns->span,
                     "`returns` clause is not allowed for function that returns opaque type");
    else if (declaration && declaration->details->item->function->contract.returns)
        checker_fail(checker, KIND_WELLFORMED, NULL, contract->returns->span,
                     "a `returns` clause cannot be declared on both a trait method impl and its "
                     "declaration");
}

Contract *body_check_contract(Program *program, Def *function) {
    Checker *checker = checker_new(program, function);
    const Signature *signature = def_signature(program, function);
    Contract *contract =
        MAKE(program->arena, Contract, .result = signature_local(checker, signature->result));
    FOR_EACH (parameter, signature->params) {
        Local *param = signature_local(checker, parameter);
        PUSH(program->arena, contract->params, param);
        variable_declare_parameter(checker, parameter_pattern(function, INDEX_OF(parameter)),
                                   param);
    }
    const AstItem *item = function->details->item;
    if (function->function.form == FUNCTION_FN) {
        check_header(checker, item->function, contract->result->type);
        check_contract(checker, &item->function->contract, item->function->result.pattern,
                       contract);
    } else {
        AstExprs ensures = item->constant->contract.ensures;
        if (ensures.count > 0 && function->function.mode != MODE_EXEC)
            checker_fail(checker, KIND_WELLFORMED, NULL, ensures.items[0]->span,
                         "const cannot have `ensures` unless it is `exec const`");
        check_contract(checker, &item->constant->contract, NULL, contract);
    }
    FOR_EACH (variable, checker->variables)
        if (variable->shadowed && !variable->is_parameter &&
            variable->shadowed->name.mark == variable->name.mark)
            checker_fail(checker, KIND_WELLFORMED, NULL, variable->name.span,
                         "return value name collides with a parameter name");
    checker_finish(checker, contract, NULL);
    checker_free(checker);
    return contract;
}

Body *body_check(Program *program, Def *function) {
    AstExpr *syntax = details_body(program, function);
    if (!syntax)
        return NULL;
    const Contract *contract = def_contract(program, function);
    Checker *checker = checker_new(program, function);
    Type result = opaque_open(checker, contract->result->type);
    checker->context.declared_result = contract->result->type;
    if (function->function.form == FUNCTION_FN)
        checker->context.return_type = result;

    Expr *opening = BUILD(checker, EXPR_BLOCK, syntax->span, contract->result->type);
    FOR_EACH (param, contract->params)
        variable_open_parameter(checker, parameter_pattern(function, INDEX_OF(param)), param,
                                opening);
    Body *body = MAKE(program->arena, Body, .hidden = check_hidden(checker, syntax));
    opening->block.result = opaque_conceal(checker, check_coerced(checker, syntax, result));
    body->value = opening->block.stmts.count ? opening : opening->block.result;
    bool is_well_typed = checker_finish(checker, NULL, body->value) && opaque_close(checker, body);
    checker_free(checker);
    return is_well_typed ? body : NULL;
}
