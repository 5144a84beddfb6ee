// What a function's mode, modifiers and attributes demand of each other.
#include "frontend/types/solve/solve.h"
#include "modecheck/modes/modes.h"
#include "modecheck/wellformed/wellformed.h"

static bool is_private(const Def *def) {
    return def->visibility == def->module;
}

static bool lacks_body(const Def *function) {
    return !function->function.has_body && function->parent->kind != DEF_TRAIT &&
           !function->attributes.external_body;
}

static const char *objection_to_body(const Def *function) {
    bool has_body = function->function.has_body;
    if (function->function.is_axiom)
        return has_body ? "an `axiom` should not have a body" : NULL;
    if (function->function.is_uninterpreted && has_body)
        return "function is marked `uninterp` but it has a body";
    if (!lacks_body(function) || function->function.mode == MODE_SPEC)
        return NULL;
    if (function->function.mode == MODE_PROOF)
        return "a `proof` function must have a body";
    return function->function.in_verus_macro ? NULL : "only a trait's method can lack a body";
}

static bool mentions_opaque_type(Type type) {
    FOR_EACH (arg, type->args)
        if (mentions_opaque_type(arg))
            return true;
    return type->kind == TYPE_OPAQUE;
}

// An uninterpreted function assumes nothing, but this one would assume that an impl exists.
static const char *objection_to_result(Program *program, Def *function) {
    return function->function.mode == MODE_SPEC && !def_body(program, function) &&
                   mentions_opaque_type(def_signature(program, function)->result.type)
               ? "a spec function that returns `impl Trait` needs a body, to show that the trait "
                 "has an impl"
               : NULL;
}

static const char *objection_to_openness(Program *program, Def *function) {
    bool is_stated = function->function.openness != OPENNESS_UNSTATED;
    bool has_body = function->function.has_body;
    if (function->function.mode != MODE_SPEC)
        return is_stated || function->function.is_uninterpreted
                   ? "only `spec` functions can be marked `open`, `closed`, or `uninterp`"
                   : NULL;
    if (function->parent->kind == DEF_TRAIT)
        return is_stated && !has_body ? "trait function declarations cannot be open or closed, as "
                                        "they don't have a body"
                                      : NULL;

    Def *declaration = def_declaration(program, function);
    if (declaration && declaration->function.is_uninterpreted)
        return "trait method implementation cannot be marked as `uninterp`, as its declaration is";
    if (!declaration && function->function.openness == OPENNESS_OPEN &&
        !wellformed_covers(function->visibility, function->function.body_visibility))
        return "the function body is declared 'open' to a wider scope than the function itself";
    if (is_stated || !has_body || !function->function.in_verus_macro ||
        function->function.form != FUNCTION_FN || function->attributes.external_body)
        return NULL;
    if (declaration)
        return is_private(declaration->parent)
                   ? NULL
                   : "open/closed is required for implementations of non-private traits";
    return is_private(function) ? NULL
                                : "non-private spec function must be marked open or closed to "
                                  "indicate whether the function body is public (pub open) or "
                                  "private (pub closed)";
}

static const char *objection_to_attributes(const Def *function) {
    const Attributes *attributes = &function->attributes;
    Mode mode = function->function.mode;
    if (attributes->inline_spec && mode != MODE_SPEC)
        return "'inline' is only allowed for 'spec' functions";
    if (attributes->inline_spec && !function->function.has_body)
        return "'inline' functions must have a body";
    if (attributes->inline_spec &&
        !wellformed_covers(function->function.body_visibility, function->visibility))
        return "'inline' is only allowed for private or 'open spec' functions";
    if (attributes->opaque && !function->function.has_body)
        return "opaque has no effect on a function without a body";
    if (attributes->atomic && mode != MODE_EXEC)
        return "'atomic' only makes sense on an 'exec' function";
    if (attributes->allow_in_spec && mode != MODE_EXEC)
        return "'allow_in_spec' only makes sense on an 'exec' function";
    if (function->function.is_broadcast && mode != MODE_PROOF)
        return "broadcast function must be declared as proof";
    if (mode != MODE_EXEC && name_is(function->name, "main") && !function->parent->parent)
        return "`main` function should be #[verifier::exec]";
    return NULL;
}

// ---- Impls -------------------------------------------------------------------------------------

static void check_same_mode(Program *program, Span span, const char *what, Mode mode,
                            Mode declared) {
    if (mode != declared)
        diagnostic_error(program->diagnostics, KIND_MODE, span,
                         "%s must have mode %s, as in the trait", what, modes_name(declared));
}

// The members of an external trait are all exec code, whose callers verusc does not see.
static void check_modes_agree(Program *program, Def *member, Def *declaration) {
    Mode mode = declaration ? declaration->function.mode : MODE_EXEC;
    if (member->function.form != FUNCTION_FN) {
        // A constant with no mode serves as either kind. Any other must be of its trait's kind.
        if (declaration && !member->function.is_dual &&
            (member->function.mode != mode || declaration->function.is_dual))
            diagnostic_error(program->diagnostics, KIND_MODE, member->span,
                             "constant must have the mode that it has in the trait");
        return;
    }
    if (member->function.mode != mode) {
        check_same_mode(program, member->span, "function", member->function.mode, mode);
        return;
    }
    const Signature *own = def_signature(program, member);
    const Signature *declared = declaration ? def_signature(program, declaration) : NULL;
    FOR_EACH (param, own->params)
        check_same_mode(program, param.span, "parameter", param.mode,
                        declared ? declared->params.items[INDEX_OF(param)].mode : MODE_EXEC);
    check_same_mode(program, member->span, "function return value", own->result.mode,
                    declared ? declared->result.mode : MODE_EXEC);
}

// A derived method is not verified, so it cannot be held to a specification that the user writes.
static void check_derived_impl_member(Program *program, Def *member) {
    if (member->parent->impl.is_derived && !member->function.is_generated)
        diagnostic_unsupported(program->diagnostics, member->span,
                               "a written specification for a derived impl");
}

// ---- Functions that stand for each other
// ---------------------------------------------------------

bool wellformed_same_generics(Program *program, Def *function, Def *other) {
    const Generics *own = def_generics(program, function);
    const Generics *others = def_generics(program, other);
    if (own->params.count != others->params.count)
        return false;
    FOR_EACH (param, own->params)
        if (!param->is_synthetic && param->name != others->params.items[INDEX_OF(param)]->name)
            return false;
    return solve_satisfies(solve_environment(program, function), other, own->identity);
}

// Of types from the signatures of two functions with the same generics.
static bool is_same_type(Program *program, Def *function, Type own, Type others) {
    Environment *environment = solve_environment(program, function);
    Types identity = def_generics(program, function)->identity;
    return solve_instantiate(environment, own, identity) ==
           solve_instantiate(environment, others, identity);
}

bool wellformed_same_parameter_types(Program *program, Def *function, Def *other) {
    const Signature *own = def_signature(program, function);
    const Signature *others = def_signature(program, other);
    if (own->params.count != others->params.count)
        return false;
    FOR_EACH (param, own->params)
        if (!is_same_type(program, function, param.type,
                          others->params.items[INDEX_OF(param)].type))
            return false;
    return true;
}

static const char *objection_to_spec_version(Program *program, Def *function) {
    // The spec version of an `allow_in_spec` function is made from the function itself.
    Def *spec = function->attributes.allow_in_spec ? NULL : def_spec_version(program, function);
    if (!spec || (spec->parent->kind == DEF_TRAIT && function->parent->kind == DEF_IMPL))
        return NULL;
    if (function->function.mode != MODE_EXEC || spec->function.mode != MODE_SPEC)
        return "when_used_as_spec must point from an exec function to a spec function";
    if (!wellformed_covers(spec->visibility, function->visibility))
        return "when_used_as_spec refers to function which is more private";
    if (!wellformed_same_generics(program, function, spec))
        return "when_used_as_spec function should have the same type bounds";
    if (!wellformed_same_parameter_types(program, function, spec))
        return "when_used_as_spec function should have the same parameters";
    if (!is_same_type(program, function, def_signature(program, function)->result.type,
                      def_signature(program, spec)->result.type))
        return "when_used_as_spec function should have the same return types";
    return NULL;
}

void wellformed_check_signature(Program *program, Def *function) {
    const char *objections[] = {
        objection_to_openness(program, function),     objection_to_body(function),
        objection_to_result(program, function),       objection_to_attributes(function),
        objection_to_spec_version(program, function),
    };
    for (size_t i = 0; i < COUNT_OF(objections); i++)
        if (objections[i]) {
            WELLFORMED_ERROR(program, function->span, "%s", objections[i]);
            return;
        }
    if (lacks_body(function) && function->function.mode == MODE_EXEC && !function->in_library)
        diagnostic_report(program->diagnostics, LEVEL_WARNING, KIND_WELLFORMED, function->span,
                          "this function has no body, so its contract is taken on trust");
    if (function->parent->kind == DEF_IMPL && def_impl_trait(program, function->parent).trait) {
        check_modes_agree(program, function, def_declaration(program, function));
        check_derived_impl_member(program, function);
    }
}
