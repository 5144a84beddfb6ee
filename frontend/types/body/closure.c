// Closures: a `spec_fn` or a `proof_fn` in ghost code, and in exec code a value of a type of its
// own.
#include "frontend/types/body/checker.h"
#include "frontend/types/items/proof_fn.h"

// What the context says of a closure's signature. `result` may be NULL.
typedef struct {
    Types params;
    Type result;
    bool is_spec;
    bool is_repeatable; // it is to be an `Fn` or an `FnMut`
} Expectation;

static Expectation expectation_of(Checker *checker, Type expected) {
    expected = checker_known(checker, expected);
    if (expected && expected->kind == TYPE_SPEC_FN)
        return (Expectation){{expected->args.items, expected->args.count - 1, 0},
                             LAST(expected->args),
                             .is_spec = true};
    if (expected && expected->kind == TYPE_DATATYPE &&
        program_is_lang(checker->program, expected->def, LANG_PROOF_FN))
        return (Expectation){checker_known(checker, expected->args.items[PROOF_FN_PARAMS])->args,
                             .result = expected->args.items[PROOF_FN_RESULT]};
    CallableBound bound;
    if (!expected || !infer_callable_bound(checker->inference, expected, &bound))
        return (Expectation){0};
    Type params = checker_known(checker, bound.params);
    return (Expectation){params->kind == TYPE_TUPLE ? params->args : (Types){0}, bound.result,
                         .is_repeatable = bound.trait != LANG_FN_ONCE};
}

static Type written_or_expected(Checker *checker, const AstType *written, Type expected,
                                Span span) {
    if (!written && expected)
        return expected;
    Type type = checker_type(checker, written, span);
    if (expected)
        infer_unify(checker->inference, type, expected);
    return type;
}

static Locals make_params(Checker *checker, const AstClosure *syntax, Expectation expectation,
                          Mode mode) {
    Locals params = {0};
    bool has_hints = expectation.params.count == syntax->params.count;
    FOR_EACH (param, syntax->params) {
        Type hint = has_hints ? expectation.params.items[INDEX_OF(param)] : NULL;
        Type type = written_or_expected(checker, param->type, hint, param->span);
        Local *local = build_local(checker, NULL, param->span, type);
        local->has_stated_mode = true;
        local->mode = mode == MODE_PROOF && param->mode != AST_MODE_PROOF ? MODE_SPEC : mode;
        PUSH(checker->arena, params, local);
        if (block_stated_mode(param->mode) != MODE_EXEC && mode == MODE_EXEC)
            checker_fail(checker, KIND_MODE, NULL, param->span,
                         "closures only accept exec-mode parameters");
    }
    return params;
}

static Expr *check_spec_closure(Checker *checker, AstExpr *expr, Expectation expectation) {
    const AstClosure *syntax = expr->closure;
    if (syntax->contract->requires.count > 0 || syntax->contract->ensures.count > 0)
        return checker_fail(checker, KIND_MODE, NULL, expr->span,
                            "a spec closure cannot have `requires` or `ensures`");
    if (expr->is_plain && checker->owner->function.mode != MODE_EXEC &&
        !checker->owner->details->item->in_verus && !checker_is_paper(checker) &&
        !expectation.is_spec)
        return checker_fail(
            checker, KIND_MODE, NULL, expr->span,
            "outside `verus!`, a closure in ghost code must be marked with `closure_to_fn_spec`");
    checker_enter(checker, MODE_SPEC);
    checker->context.return_type = NULL;
    Binder binder = {.variables = make_params(checker, syntax, expectation, MODE_SPEC)};
    Types signature = {0};
    FOR_EACH (variable, binder.variables) {
        variable_declare_whole(checker, syntax->params.items[INDEX_OF(variable)]->pattern,
                               variable);
        PUSH(checker->scratch, signature, variable->type);
    }
    Type result = written_or_expected(checker, syntax->result.type, expectation.result, expr->span);
    PUSH(checker->scratch, signature, result);
    binder.body = check_coerced(checker, syntax->body, result);
    return BUILD(checker, EXPR_SPEC_CLOSURE, expr->span,
                 TYPE(checker->types, .kind = TYPE_SPEC_FN, .args = signature), .binder = binder);
}

static void check_closure_body(Checker *checker, const AstClosure *syntax, Closure *closure) {
    Expr *opening = BUILD(checker, EXPR_BLOCK, syntax->body->span, closure->result_type);
    FOR_EACH (param, closure->contract.params)
        variable_open_parameter(checker, syntax->params.items[INDEX_OF(param)]->pattern, param,
                                opening);
    checker->context.return_type = closure->result_type;
    checker->context.declared_result = NULL;
    opening->block.result = check_coerced(checker, syntax->body, closure->result_type);
    closure->body = opening->block.stmts.count ? opening : opening->block.result;
}

static Closure *start_closure(Checker *checker, Span span, Locals params, Type result) {
    Closure *closure =
        MAKE(checker->arena, Closure, .span = span, .owner = checker->owner,
             .index = checker->closure_count++, .kind = CALL_ONCE, .result_type = result,
             .contract = {params, build_local(checker, NULL, span, result)});
    closure->contract.result->has_stated_mode = true;
    FOR_EACH (param, params)
        PUSH(checker->arena, closure->param_types, param->type);
    return closure;
}

static Expr *closure_value(Checker *checker, Closure *closure) {
    Type type = TYPE(checker->types, .kind = TYPE_CLOSURE, .closure = closure,
                     .args = def_generics(checker->program, checker->owner)->identity);
    return BUILD(checker, EXPR_CLOSURE, closure->span, type, .closure = closure);
}

static Closure *check_code_closure(Checker *checker, AstExpr *expr, Expectation expectation,
                                   Mode mode) {
    const AstClosure *syntax = expr->closure;
    Locals params = make_params(checker, syntax, expectation, mode);
    Type result = written_or_expected(checker, syntax->result.type, expectation.result, expr->span);
    Closure *closure = start_closure(checker, expr->span, params, result);
    closure->is_move = syntax->is_move;
    if (expectation.is_repeatable)
        closure->kind = CALL_MUTABLE;
    const AstType *restated = syntax->result.restated_type;
    if (restated)
        checker_unify(checker, restated->span, result,
                      checker_type(checker, restated, restated->span));

    // The body goes first, because it may be what determines the types that the contract needs.
    uint32_t variables = checker->variables.count;
    check_closure_body(checker, syntax, closure);
    variable_forget(checker, variables);
    FOR_EACH (param, params)
        variable_declare_parameter(checker, syntax->params.items[INDEX_OF(param)]->pattern, param);
    check_contract(checker, syntax->contract, syntax->result.pattern, &closure->contract);
    return closure;
}

// ---- Proof closures ----------------------------------------------------------------------------

// `R::req((params))` or `R::ens((params), result)`, of the option `ReqEns<R>`.
static Clause typed_clause(Checker *checker, const Closure *closure, Type owner, Local *result) {
    Span span = closure->span;
    Expr *tuple =
        BUILD(checker, EXPR_CONSTRUCT, span, type_tuple(checker->types, closure->param_types));
    FOR_EACH (param, closure->contract.params) {
        PUSH(checker->arena, tuple->construct.fields, INDEX_OF(param));
        PUSH(checker->arena, tuple->construct.values, build_read_local(checker, param, span));
    }
    Exprs values = LIST(Exprs, tuple, result ? build_read_local(checker, result, span) : NULL);
    values.count -= !result;
    Def *function = checker_lang_member(checker, LANG_PROOF_FN_CLAUSES, result ? "ens" : "req");
    return (Clause){
        .condition = call_on_values(checker, span, function,
                                    LIST(Types, owner, tuple->type, closure->result_type), values)};
}

static void add_typed_contract(Checker *checker, Closure *closure, Type owner) {
    Contract *contract = &closure->contract;
    if (contract->requires.count > 0)
        checker_fail(checker, KIND_WELLFORMED, NULL, contract->requires.items[0].condition->span,
                     "with `ReqEns`, a proof closure cannot have `requires` of its own");
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    PUSH(checker->arena, contract->requires, typed_clause(checker, closure, owner, NULL));
    PUSH(checker->arena, contract->ensures,
         typed_clause(checker, closure, owner, contract->result));
    checker->context = outer;
}

static void require_of_captures(Checker *checker, const Expr *closure, bool is_wanted,
                                LangItem trait) {
    if (is_wanted)
        infer_require(checker->inference, checker_bound(checker, trait, LIST(Types, closure->type)),
                      closure->span);
}

static Expr *check_proof_closure(Checker *checker, AstExpr *expr, Expectation expectation) {
    const AstClosure *syntax = expr->closure;
    Lowering lowering = checker_lowering(checker);
    ProofFnOptions options = proof_fn_options(&lowering, syntax->options);
    checker_enter_ghost(checker, MODE_PROOF);
    expectation.is_repeatable = options.kind != CALL_ONCE;

    Closure *closure = check_code_closure(checker, expr, expectation, MODE_PROOF);
    closure->is_proof = true;
    closure->contract.result->mode = syntax->result.mode == AST_MODE_PROOF ? MODE_PROOF : MODE_SPEC;
    closure->contract.opens_invariants.kind = MASK_LIST;
    if (options.contract)
        add_typed_contract(checker, closure, checker_adopt(checker, options.contract, expr->span));

    Expr *value = closure_value(checker, closure);
    require_of_captures(checker, value, options.is_copy, LANG_COPY);
    require_of_captures(checker, value, options.is_send, LANG_SEND);
    require_of_captures(checker, value, options.is_sync, LANG_SYNC);
    Types types = CLONE(checker->arena, closure->param_types);
    PUSH(checker->scratch, types, closure->result_type);
    value->type = checker_adopt(
        checker, proof_fn_type(checker->program, options, syntax->params, syntax->result, types),
        expr->span);
    return value;
}

// ---- Constructors ------------------------------------------------------------------------------

static Expr *construct_from(Checker *checker, Instance variant, Locals params, Span span) {
    Exprs values = {0};
    FOR_EACH (param, params)
        PUSH(checker->arena, values, build_read_local(checker, param, span));
    return construct_variant(checker, span, variant, values);
}

Expr *closure_of_constructor(Checker *checker, Instance variant, Span span) {
    if (checker->context.mode != MODE_EXEC)
        return checker_unsupported(checker, span,
                                   "a constructor as a function value in ghost code");
    Type result = construct_type(checker, variant, span);
    Fields fields = def_fields(checker->program, variant.def);
    Locals params = {0};
    FOR_EACH (field, fields) {
        PUSH(checker->arena, params,
             build_local(checker, NULL, span, place_field_type(checker, result, field, span)));
        LAST(params)->has_stated_mode = true;
    }
    Closure *closure = start_closure(checker, span, params, result);
    closure->body = construct_from(checker, variant, params, span);
    Expr *promise = build_binary(
        checker, span, OP_EQUAL, build_read_local(checker, closure->contract.result, span),
        construct_from(checker, variant, params, span), checker->types->boolean);
    PUSH(checker->arena, closure->contract.ensures, (Clause){.condition = promise});
    return closure_value(checker, closure);
}

Expr *check_closure(Checker *checker, AstExpr *syntax, Type expected) {
    if (syntax->closure->is_async)
        return checker_unsupported(checker, syntax->span, "`async` closures");
    Expectation expectation = expectation_of(checker, expected);
    Context outer = checker->context;
    EnclosingLoop *loop = checker->loop;
    uint32_t variables = checker->variables.count;
    checker->loop = NULL;
    Expr *closure = NULL;
    if (syntax->closure->is_proof_fn)
        closure = check_proof_closure(checker, syntax, expectation);
    else if (outer.mode == MODE_EXEC && !checker_is_paper(checker))
        closure =
            closure_value(checker, check_code_closure(checker, syntax, expectation, MODE_EXEC));
    else
        closure = check_spec_closure(checker, syntax, expectation);
    variable_forget(checker, variables);
    checker->loop = loop;
    checker->context = outer;
    checker->diverges = false;
    return closure;
}
