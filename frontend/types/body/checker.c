#include "frontend/types/body/checker.h"

Checker *checker_new(Program *program, Def *owner) {
    Environment *environment = solve_environment(program, owner);
    Mode mode = owner->function.is_dual ? MODE_EXEC : owner->function.mode;
    Inference *inference = infer_new(environment);
    Arena *scratch = infer_arena(inference);
    return MAKE(scratch, Checker, .program = program, .arena = program->arena, .scratch = scratch,
                .types = program->types, .owner = owner, .environment = environment,
                .inference = inference,
                .context = {.scope = owner->details->scope,
                            .mode = mode,
                            .is_ghost_syntax = mode != MODE_EXEC,
                            .in_unsafe = owner->function.is_unsafe},
                .errors_before = program->diagnostics->error_count);
}

void checker_free(Checker *checker) {
    infer_free(checker->inference);
}

Context checker_enter(Checker *checker, Mode mode) {
    Context outer = checker->context;
    if (mode > outer.mode)
        checker->context.mode = mode;
    return outer;
}

Context checker_enter_ghost(Checker *checker, Mode mode) {
    Context outer = checker_enter(checker, mode);
    checker->context.is_ghost_syntax = true;
    return outer;
}

bool checker_has_old_references(const Checker *checker) {
    return checker->owner->attributes.old_postcondition_style ||
           (!checker->owner->in_library &&
            !checker->program->compilation->settings.dialect.final_references);
}

bool checker_is_paper(const Checker *checker) {
    return checker->program->compilation->settings.dialect.paper_syntax &&
           !checker->owner->in_library;
}

// ---- Errors ------------------------------------------------------------------------------------

Expr *checker_fail(Checker *checker, DiagnosticKind kind, const char *code, Span span,
                   const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(checker->scratch, format, arguments);
    va_end(arguments);
    diagnostic_coded(checker->program->diagnostics, kind, code, span, "%s", message);
    return build_error(checker, span);
}

Expr *checker_unsupported(Checker *checker, Span span, const char *feature) {
    diagnostic_unsupported(checker->program->diagnostics, span, "%s", feature);
    return build_error(checker, span);
}

void checker_mismatch(Checker *checker, Span span, Type expected, Type found) {
    if (checker_is_erroneous(checker, expected) || checker_is_erroneous(checker, found))
        return;
    Diagnostic *error = diagnostic_coded(checker->program->diagnostics, KIND_TYPE, "E0308", span,
                                         "mismatched types");
    diagnostic_label(error, span, "expected `%s`, found `%s`", checker_show(checker, expected),
                     checker_show(checker, found));
    expected = infer_shallow(checker->inference, expected);
    found = infer_shallow(checker->inference, found);
    if (expected->kind == TYPE_INTEGER && found->kind == TYPE_INTEGER)
        diagnostic_help(error, "convert it with `as %s`", checker_show(checker, expected));
}

const char *checker_show(Checker *checker, Type type) {
    return infer_type_to_string(checker->inference, type);
}

bool checker_has_failed(const Checker *checker) {
    return checker->met_error ||
           checker->program->diagnostics->error_count > checker->errors_before;
}

bool checker_is_erroneous(Checker *checker, Type type) {
    return infer_resolve(checker->inference, type)->flags & HAS_ERROR;
}

// ---- Types -------------------------------------------------------------------------------------

Type checker_fresh(Checker *checker, Span span) {
    return infer_variable(checker->inference, VARIABLE_GENERAL, span);
}

bool checker_is_unknown(Checker *checker, Type type) {
    return infer_is_variable(checker->inference, type, VARIABLE_GENERAL);
}

bool checker_unify(Checker *checker, Span span, Type expected, Type found) {
    if (infer_unify(checker->inference, expected, found))
        return true;
    checker_mismatch(checker, span, expected, found);
    return false;
}

Type checker_known(Checker *checker, Type type) {
    if (!type)
        return NULL;
    type = infer_shallow(checker->inference, type);
    if (type->kind != TYPE_INFER)
        return type;
    infer_progress(checker->inference);
    return infer_shallow(checker->inference, type);
}

Type checker_demand_known(Checker *checker, Type type, Span span) {
    if (checker_known(checker, type)->kind == TYPE_INFER)
        checker_retry(checker, false);
    if (checker_is_unknown(checker, checker_known(checker, type)))
        checker_retry(checker, true);
    type = checker_known(checker, type);
    if (!checker_is_unknown(checker, type))
        return type;
    if (!checker_has_failed(checker)) {
        Diagnostic *error = diagnostic_coded(checker->program->diagnostics, KIND_TYPE, "E0282",
                                             span, "type annotations needed");
        diagnostic_label(error, span, "the type must be known at this point");
    }
    infer_unify(checker->inference, type, checker->types->error);
    return checker->types->error;
}

static Type infer_omitted(void *context, Span span, const GenericParam *param) {
    Checker *checker = context;
    VariableKind kind = param && param->const_type ? VARIABLE_CONST : VARIABLE_GENERAL;
    return infer_variable(checker->inference, kind, span);
}

Lowering checker_lowering(Checker *checker) {
    return (Lowering){.program = checker->program,
                      .scope = checker->context.scope,
                      .infer = infer_omitted,
                      .context = checker};
}

Type checker_adopt(Checker *checker, Type written, Span span) {
    infer_require_well_formed(checker->inference, written, span);
    return infer_normalize(checker->inference, written, span);
}

Type checker_type(Checker *checker, const AstType *type, Span span) {
    if (!type)
        return checker_fresh(checker, span);
    Lowering lowering = checker_lowering(checker);
    return checker_adopt(checker, lower_type(&lowering, type), type->span);
}

Def *checker_lang_member(Checker *checker, LangItem container, const char *name) {
    Def *def = program_lang(checker->program, container);
    Def *member = resolve_member(checker->program, def, name_of(name), NAMESPACE_VALUE);
    return member ? member : resolve_member(checker->program, def, name_of(name), NAMESPACE_TYPE);
}

TraitRef checker_bound(Checker *checker, LangItem trait, Types args) {
    return (TraitRef){.trait = program_lang(checker->program, trait),
                      .args = CLONE(checker->scratch, args)};
}

// ---- Deferred work -----------------------------------------------------------------------------

Expr *checker_defer(Checker *checker, Expr *expr, Completion *complete) {
    if (!complete(checker, expr, false))
        PUSH(checker->scratch, checker->deferred, (Deferred){complete, expr, checker->context});
    return expr;
}

// Returns whether anything was completed.
static bool retry_once(Checker *checker, bool insists) {
    Context outer = checker->context;
    uint32_t kept = 0;
    FOR_EACH (deferred, checker->deferred) {
        checker->context = deferred.context;
        if (!deferred.complete(checker, deferred.expr, insists))
            checker->deferred.items[kept++] = deferred;
    }
    checker->context = outer;
    bool advanced = kept < checker->deferred.count;
    checker->deferred.count = kept;
    return advanced;
}

void checker_retry(Checker *checker, bool insists) {
    if (checker->is_retrying)
        return;
    checker->is_retrying = true;
    bool advanced = true;
    while (advanced)
        advanced = retry_once(checker, false) || (insists && retry_once(checker, true));
    checker->is_retrying = false;
}
