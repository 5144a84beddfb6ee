#include "vcgen/code/effects.h"

#include "vcgen/logic/functions.h"
#include "vcgen/logic/pure.h"

// The namespaces of the invariants that some code may open.
typedef struct {
    enum { NAMESPACES_LISTED, NAMESPACES_IN_SET, NAMESPACES_ALL } kind;
    Terms values; // the namespaces, or their set
} Mask;

// The contract that says what the callee may do: an impl's member has its trait's.
static const Contract *governing_contract(Program *program, Def *function) {
    Def *declaration = def_declaration(program, function);
    return def_contract(program, declaration ? declaration : function);
}

static Callee own_callee(Run *run) {
    return (Callee){run->function,
                    .type_args = def_generics(run->encoder->program, run->function)->identity};
}

static void check(Run *run, Term *condition, Span span, const char *message) {
    Obligation obligation = {message, .primary = {span, NULL}};
    if (run->exit->open_invariants.count)
        obligation.secondary =
            (Label){LAST(run->exit->open_invariants).span,
                    LAST(run->exit->open_invariants).mask ? "the mask of this atomic update applies"
                                                          : "this invariant is open"};
    run_check(run, condition, obligation);
}

// ---- Masks -------------------------------------------------------------------------------------

static Mask mask_of(Run *run, Callee callee, Terms args) {
    const Contract *contract = governing_contract(run->encoder->program, callee.function);
    int kind = contract->opens_invariants.kind;
    if (kind == MASK_ANY || (kind == MASK_DEFAULT && callee.function->function.mode == MODE_EXEC))
        return (Mask){.kind = NAMESPACES_ALL};
    Mask mask = {.kind = kind == MASK_SET ? NAMESPACES_IN_SET : NAMESPACES_LISTED};
    if (contract->opens_invariants.namespaces.count)
        mask.values = pure_exprs(contracts_declared_scope(&run->scope, callee, args),
                                 contract->opens_invariants.namespaces);
    return mask;
}

static Mask own_mask(Run *run) {
    if (run->exit->closure) // a proof closure opens none
        return (Mask){.kind = run->exit->closure->opens_invariants.kind == MASK_LIST
                                  ? NAMESPACES_LISTED
                                  : NAMESPACES_ALL};
    return mask_of(run, own_callee(run), run->exit->args);
}

static Term *has_namespace(Run *run, Mask mask, Term *namespace) {
    Encoder *encoder = run->encoder;
    if (mask.kind == NAMESPACES_IN_SET)
        return functions_call_lang(encoder, LANG_ISET_CONTAINS,
                                   LIST(Types, encoder->program->types->integers[INTEGER_INT]),
                                   LIST(Terms, mask.values.items[0], namespace));
    Term *has = term_bool(encoder->terms, mask.kind == NAMESPACES_ALL);
    FOR_EACH (listed, mask.values)
        has = term_or(encoder->terms, has, term_equal(encoder->terms, listed, namespace));
    return has;
}

static Term *may_open(Run *run, Mask own, Term *namespace) {
    TermTable *terms = run->encoder->terms;
    Term *allowed = has_namespace(run, own, namespace);
    FOR_EACH (open, run->exit->open_invariants)
        allowed =
            open.mask
                ? has_namespace(run, (Mask){NAMESPACES_IN_SET, LIST(Terms, open.mask)}, namespace)
                : term_and(terms, allowed,
                           term_not(terms, term_equal(terms, open.namespace, namespace)));
    return allowed;
}

static void check_mask(Run *run, Mask needed, Span span, const char *message) {
    if (needed.kind == NAMESPACES_LISTED && needed.values.count == 0)
        return;
    Mask own = own_mask(run);
    if (own.kind == NAMESPACES_ALL && run->exit->open_invariants.count == 0)
        return;
    TermTable *terms = run->encoder->terms;
    Term *condition = term_true(terms);
    if (needed.kind == NAMESPACES_LISTED) {
        FOR_EACH (namespace, needed.values)
            condition = term_and(terms, condition, may_open(run, own, namespace));
    } else {
        Term *any =
            run_fresh(run, "namespace", run->encoder->program->types->integers[INTEGER_INT]);
        condition = term_implies(terms, has_namespace(run, needed, any), may_open(run, own, any));
    }
    check(run, condition, span, message);
}

void effects_enter_mask(Run *run, LangItem mask, Type type, Term *update, Span span) {
    Term *namespaces = functions_call_lang(run->encoder, mask, type->args, LIST(Terms, update));
    PUSH(run->encoder->scratch, run->exit->open_invariants,
         (OpenInvariant){.mask = namespaces, .span = span});
}

void effects_leave_mask(Run *run) {
    run->exit->open_invariants.count--;
}

// ---- Unwinding ---------------------------------------------------------------------------------

Term *effects_no_unwind(Run *run, Callee callee, Terms args) {
    // An impl of the library may promise more than its trait does.
    const Contract *contract = def_contract(run->encoder->program, callee.function);
    if (contract->no_unwind_when) {
        Scope scope = scope_enter(&run->scope, callee.function, callee.type_args, args);
        return pure_expr(&scope, contract->no_unwind_when);
    }
    if (!contract->no_unwind)
        contract = governing_contract(run->encoder->program, callee.function);
    if (contract->no_unwind_when)
        return pure_expr(contracts_declared_scope(&run->scope, callee, args),
                         contract->no_unwind_when);
    return term_bool(run->encoder->terms, contract->no_unwind ||
                                              callee.function->function.mode != MODE_EXEC ||
                                              callee.function->function.form != FUNCTION_FN);
}

// The paper's language does not speak of unwinding.
static Term *must_not_unwind(Run *run) {
    TermTable *terms = run->encoder->terms;
    if (run->exit->open_invariants.count)
        return term_bool(terms, !run->encoder->program->compilation->settings.dialect.paper_syntax);
    if (run->exit->closure || run->function->function.form != FUNCTION_FN)
        return term_false(terms);
    return effects_no_unwind(run, own_callee(run), run->exit->args);
}

static void check_unwinding(Run *run, Term *is_forbidden, Term *no_unwind, Span span) {
    const char *message = run->exit->open_invariants.count
                              ? "cannot show this call will not unwind, while an invariant is open"
                              : "cannot show this call will not unwind, in function marked "
                                "'no_unwind'";
    check(run, term_implies(run->encoder->terms, is_forbidden, no_unwind), span, message);
}

// ---- Calls -------------------------------------------------------------------------------------

static const char *const disallowed_message = "callee may open invariants disallowed at call-site";

void effects_check_call(Run *run, const Expr *call, Callee callee, Terms args) {
    Program *program = run->encoder->program;
    Def *function = callee.function;
    if (function->function.form != FUNCTION_FN)
        return;
    Mask needed = mask_of(run, callee, args);
    if (modecheck_opens_invariant(program, function)) {
        check_mask(run, needed, call->span,
                   "cannot show invariant namespace is in the mask given by the scope");
        PUSH(run->encoder->scratch, run->exit->open_invariants,
             (OpenInvariant){needed.values.items[0], .span = call->span});
    } else if (program_is_lang(program, function, LANG_OPEN_UPDATE)) {
        check_mask(run, needed, call->span,
                   "cannot show that the outer mask of the atomic update may be opened here");
        effects_enter_mask(run, LANG_UPDATE_INNER_MASK, run_type(run, LAST(call->call.args)->type),
                           LAST(args), call->span);
    } else if (program_is_lang(program, function, LANG_CLOSE_INVARIANT) ||
               program_is_lang(program, function, LANG_CLOSE_UPDATE)) {
        effects_leave_mask(run);
    } else {
        check_mask(run, needed, call->span, disallowed_message);
    }
    if (function->function.mode != MODE_EXEC)
        return;
    Term *is_forbidden = must_not_unwind(run);
    if (is_forbidden->op != TERM_FALSE)
        check_unwinding(run, is_forbidden, effects_no_unwind(run, callee, args), call->span);
}

void effects_check_unknown_call(Run *run, Span span) {
    check_mask(run, (Mask){.kind = NAMESPACES_ALL}, span, disallowed_message);
    check_unwinding(run, must_not_unwind(run), term_false(run->encoder->terms), span);
}
