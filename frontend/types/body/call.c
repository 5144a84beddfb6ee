// Calls of functions, constructors and function values.
#include "frontend/types/body/checker.h"
#include "frontend/types/items/proof_fn.h"

// A signature at the type arguments of one call.
typedef struct {
    Types params;
    Type result;
    const Signature *declared; // NULL for an exec closure or a `spec_fn`
    bool is_proof_closure;
    bool is_proof; // a proof function or closure
} CallType;

Arguments call_arguments(Checker *checker, AstExprs syntax) {
    Arguments arguments = {0};
    FOR_EACH (argument, syntax)
        PUSH(checker->scratch, arguments, (Argument){.syntax = argument});
    return arguments;
}

// Looks for errors in the arguments of a call that has one already.
static Expr *abandon(Checker *checker, Span span, Arguments arguments) {
    FOR_EACH (argument, arguments)
        if (argument.syntax)
            check_coerced(checker, argument.syntax, checker->types->error);
    return build_error(checker, span);
}

static Span argument_span(Argument argument) {
    return argument.syntax ? argument.syntax->span : argument.value->span;
}

// What the parameters would be if the result were as expected.
static Types expected_params(Checker *checker, CallType type, Type expected) {
    if (!expected || !(type.result->flags & HAS_INFER))
        return type.params;
    Snapshot snapshot = infer_snapshot(checker->inference);
    Types params = infer_unify(checker->inference, type.result, expected)
                       ? infer_resolve_all(checker->inference, type.params)
                       : type.params;
    infer_rollback(checker->inference, snapshot);
    return params;
}

// A hint must not make an unsized type of a parameter that the argument would make sized.
static bool is_safe_hint(Checker *checker, Type param, Type hint) {
    hint = infer_shallow(checker->inference, hint);
    if (hint->kind != TYPE_REFERENCE || checker_is_unknown(checker, param))
        return true;
    TypeKind target = infer_shallow(checker->inference, hint->args.items[0])->kind;
    return target != TYPE_SLICE && target != TYPE_STR && target != TYPE_DYN;
}

static Expr *check_argument(Checker *checker, Argument argument, Type param, Type hint) {
    Expr *value = argument.syntax ? check_expr(checker, argument.syntax, hint) : argument.value;
    Expr *coerced = value;
    if (hint != param && is_safe_hint(checker, param, hint))
        coerced = coerce_towards(checker, coerced, hint);
    coerced = coerce(checker, coerced, param);
    if (coerced != value && coerced->kind == EXPR_BORROW && value->kind != EXPR_BORROW)
        coerced->borrow.is_two_phase = coerced->borrow.is_mutable;
    return coerced;
}

// Closures come last, so that the other arguments can tell them the types of their parameters.
static Exprs check_arguments(Checker *checker, CallType type, Arguments arguments, Type expected) {
    Types hints = expected_params(checker, type, expected);
    Exprs values = {NEW_ARRAY(checker->arena, Expr *, arguments.count), arguments.count,
                    arguments.count};
    for (int closures = 0; closures <= 1; closures++) {
        FOR_EACH (argument, arguments) {
            uint32_t i = INDEX_OF(argument);
            if ((argument.syntax && argument.syntax->kind == AST_EXPR_CLOSURE) != closures)
                continue;
            if (closures)
                infer_progress(checker->inference);
            Context outer = checker_enter(
                checker, type.declared ? type.declared->params.items[i].mode : MODE_EXEC);
            if (type.is_proof) // even under `let ghost`, what is tracked is borrowed or moved
                checker->context.mode =
                    type.declared->params.items[i].mode == MODE_SPEC ? MODE_SPEC : MODE_PROOF;
            values.items[i] =
                check_argument(checker, argument, type.params.items[i], hints.items[i]);
            checker->context = outer;
        }
    }
    return values;
}

static bool check_arity(Checker *checker, Span span, CallType type, Arguments arguments) {
    uint32_t wanted = type.params.count;
    uint32_t given = arguments.count;
    if (wanted == given)
        return true;
    if (type.declared && type.declared->has_self && given > 0 && arguments.items[0].value) {
        wanted--;
        given--;
    }
    Span blamed = given > wanted ? argument_span(LAST(arguments)) : span;
    checker_fail(checker, KIND_TYPE, type.declared ? "E0061" : "E0057", blamed,
                 "this function takes %u argument%s but %u %s supplied", wanted,
                 wanted == 1 ? "" : "s", given, given == 1 ? "was" : "were");
    return false;
}

static CallType instantiate(Checker *checker, Instance callee, Span span) {
    if (callee.def->kind == DEF_FUNCTION && callee.def->function.is_unsafe &&
        !checker->context.in_unsafe && checker->context.mode == MODE_EXEC &&
        !checker->owner->in_library)
        checker_fail(checker, KIND_TYPE, "E0133", span,
                     "a call of the unsafe function `%s` needs an `unsafe` block",
                     callee.def->name->text);
    const Signature *signature = def_signature(checker->program, callee.def);
    CallType type = {.declared = signature,
                     .is_proof = callee.def->kind == DEF_FUNCTION &&
                                 callee.def->function.mode == MODE_PROOF};
    FOR_EACH (param, signature->params)
        PUSH(checker->scratch, type.params,
             infer_instantiate(checker->inference, param.type, callee.args, span));
    Type result = signature->future ? signature->future : signature->result.type;
    type.result = infer_instantiate(checker->inference, result, callee.args, span);
    return type;
}

void call_check_use(Checker *checker, Instance function, Span span) {
    infer_require_predicates(checker->inference, function.def, function.args, span);
    if (program_is_lang(checker->program, function.def->parent, LANG_DROP))
        checker_fail(checker, KIND_TYPE, "E0040", span, "explicit use of destructor method");
}

Expr *call_instance(Checker *checker, Span span, Instance callee, Arguments arguments,
                    Type expected) {
    if (!callee.def)
        return abandon(checker, span, arguments);
    CallType type = instantiate(checker, callee, span);
    if (!check_arity(checker, span, type, arguments))
        return abandon(checker, span, arguments);
    if (callee.def->kind == DEF_VARIANT)
        return construct_variant(checker, span, callee,
                                 check_arguments(checker, type, arguments, expected));

    call_check_use(checker, callee, span);
    Expr *call = BUILD(
        checker, EXPR_CALL, span, type.result,
        .call = {callee.def, callee.args, check_arguments(checker, type, arguments, expected)});
    call->mode = checker->context.mode; // for finish.c, which picks spec versions
    return intrinsic_simplify(checker, call);
}

Expr *call_on_values(Checker *checker, Span span, Def *function, Types known, Exprs values) {
    Arguments arguments = {0};
    FOR_EACH (value, values)
        PUSH(checker->scratch, arguments, (Argument){.value = value});
    Instance callee = {function, infer_fresh_args(checker->inference, function, known, span)};
    return call_instance(checker, span, callee, arguments, NULL);
}

// ---- Function values ---------------------------------------------------------------------------

static bool bound_call_type(Checker *checker, Type callee, Span span, CallType *type,
                            CallKind *kind) {
    CallableBound bound;
    if (!infer_callable_bound(checker->inference, callee, &bound))
        return false;
    Type params = checker_known(checker, bound.params);
    if (params->kind != TYPE_TUPLE)
        return false;
    Type output = TYPE(checker->types, .kind = TYPE_PROJECTION, .args = LIST(Types, callee, params),
                       .def = checker_lang_member(checker, LANG_FN_ONCE, "Output"));
    *type = (CallType){.params = params->args,
                       .result = infer_normalize(checker->inference, output, span)};
    *kind = bound.trait == LANG_FN ? CALL_SHARED
                                   : (bound.trait == LANG_FN_MUT ? CALL_MUTABLE : CALL_ONCE);
    return true;
}

static Parameter proof_parameter(Checker *checker, Type marker) {
    return (Parameter){.mode =
                           type_is_unit(checker_known(checker, marker)) ? MODE_SPEC : MODE_PROOF};
}

static bool has_option(Checker *checker, Type closure, LangItem option) {
    return infer_must_hold(
        checker->inference,
        checker_bound(checker, option, LIST(Types, closure->args.items[PROOF_FN_OPTIONS])));
}

static bool proof_call_type(Checker *checker, Type closure, CallType *type, CallKind *kind) {
    Type params = checker_known(checker, closure->args.items[PROOF_FN_PARAMS]);
    Type modes = checker_known(checker, closure->args.items[PROOF_FN_PARAM_MODES]);
    Type result_mode = closure->args.items[PROOF_FN_RESULT_MODE];
    Type markers = infer_resolve(checker->inference,
                                 type_tuple(checker->types, LIST(Types, modes, result_mode)));
    if (params->kind != TYPE_TUPLE || modes->kind != TYPE_TUPLE ||
        modes->args.count != params->args.count ||
        markers->flags & (HAS_PARAM | HAS_INFER | HAS_PROJECTION | HAS_OPAQUE) ||
        !has_option(checker, closure, LANG_PROOF_FN_ONCE))
        return false;
    Signature *signature =
        MAKE(checker->arena, Signature, .result = proof_parameter(checker, result_mode));
    FOR_EACH (marker, modes->args)
        PUSH(checker->arena, signature->params, proof_parameter(checker, marker));
    *type = (CallType){params->args, closure->args.items[PROOF_FN_RESULT], signature, true, true};
    if (!has_option(checker, closure, LANG_PROOF_FN_SHARED))
        *kind = has_option(checker, closure, LANG_PROOF_FN_MUT) ? CALL_MUTABLE : CALL_ONCE;
    return true;
}

// A closure is called as an `Fn` until finish.c knows its kind.
static bool value_call_type(Checker *checker, Type callee, Span span, CallType *type,
                            CallKind *kind) {
    *kind = CALL_SHARED;
    if (callee->kind == TYPE_SPEC_FN) {
        *type = (CallType){.params = callee->args, .result = LAST(callee->args)};
        type->params.count--;
    } else if (callee->kind == TYPE_CLOSURE) {
        *type = (CallType){.params = callee->closure->param_types,
                           .result = callee->closure->result_type};
    } else if (callee->kind == TYPE_DATATYPE &&
               program_is_lang(checker->program, callee->def, LANG_PROOF_FN)) {
        return proof_call_type(checker, callee, type, kind);
    } else if (callee->kind == TYPE_FUNCTION) {
        *type = instantiate(checker, (Instance){callee->def, callee->args}, span);
    } else {
        return callee->kind != TYPE_REFERENCE && bound_call_type(checker, callee, span, type, kind);
    }
    return true;
}

// The paper's language has only spec closures, and names their types by an `Fn` bound.
static Place *as_spec_fn(Checker *checker, Place *callee, CallType type) {
    Types signature = CLONE(checker->arena, type.params);
    PUSH(checker->scratch, signature, type.result);
    Type function = TYPE(checker->types, .kind = TYPE_SPEC_FN, .args = signature);
    return build_place(checker, call_on_values(checker, callee->span,
                                               program_lang(checker->program, LANG_AS_SPEC_FN),
                                               LIST(Types, callee->type, function),
                                               LIST(Exprs, build_read(checker, callee))));
}

static Expr *call_place(Checker *checker, Span span, Place *callee, CallType type, CallKind kind,
                        Arguments arguments, Type expected) {
    if (!check_arity(checker, span, type, arguments))
        return abandon(checker, span, arguments);
    if (checker_is_paper(checker) && checker_known(checker, callee->type)->kind == TYPE_PARAM)
        callee = as_spec_fn(checker, callee, type);
    bool is_spec = checker_known(checker, callee->type)->kind == TYPE_SPEC_FN;
    Expr *function = is_spec || kind == CALL_ONCE
                         ? build_read(checker, callee)
                         : place_borrow(checker, callee, kind == CALL_MUTABLE);
    Context outer = checker_enter(checker, is_spec ? MODE_SPEC : MODE_EXEC);
    Exprs values = check_arguments(checker, type, arguments, expected);
    checker->context = outer;
    return BUILD(checker, is_spec ? EXPR_APPLY : EXPR_CALL_VALUE, span, type.result,
                 .apply = {function, values, kind, type.is_proof_closure ? type.declared : NULL});
}

static Expr *call_value(Checker *checker, Span span, Expr *callee, Arguments arguments,
                        Type expected) {
    Place *place = build_place(checker, callee);
    for (uint32_t derefs = 0; place && derefs < AUTODEREF_LIMIT; derefs++) {
        Type type = checker_demand_known(checker, place->type, callee->span);
        if (type->kind == TYPE_ERROR)
            return abandon(checker, span, arguments);
        if (type->kind == TYPE_FN_POINTER || type->kind == TYPE_DYN)
            return checker_unsupported(checker, span, "calls through pointers");
        CallType call_type;
        CallKind kind;
        if (value_call_type(checker, type, span, &call_type, &kind))
            return call_place(checker, span, place, call_type, kind, arguments, expected);
        place = place_deref(checker, place);
    }
    checker_fail(checker, KIND_TYPE, "E0618", callee->span, "expected function, found `%s`",
                 checker_show(checker, callee->type));
    return abandon(checker, span, arguments);
}

static bool is_callable_item(const Def *def) {
    return def->kind == DEF_VARIANT
               ? def->variant.form == VARIANT_TUPLE
               : def->kind == DEF_FUNCTION && def->function.form == FUNCTION_FN;
}

Expr *check_call(Checker *checker, AstExpr *syntax, Type expected) {
    AstExpr *callee = syntax->call.callee;
    Arguments arguments = call_arguments(checker, syntax->call.arguments);
    const AstIdent *name = callee->kind == AST_EXPR_PATH ? ast_path_ident(callee->path) : NULL;
    if (callee->kind != AST_EXPR_PATH || (name && variable_find(checker, *name)))
        return call_value(checker, syntax->span, check_expr(checker, callee, NULL), arguments,
                          expected);
    Def *wrapper = intrinsic_wrapper(checker, callee->path);
    if (wrapper)
        return check_wrap(checker, syntax, wrapper, expected);

    Instance instance = path_value(checker, callee->path, NULL);
    if (!instance.def || !is_callable_item(instance.def))
        return call_value(checker, syntax->span, path_read(checker, instance, callee->span),
                          arguments, expected);
    Expr *intrinsic = check_intrinsic(checker, syntax, instance, expected);
    return intrinsic ? intrinsic
                     : call_instance(checker, syntax->span, instance, arguments, expected);
}
