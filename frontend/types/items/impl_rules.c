// Where an impl may stand, and whether its members are those of its trait. Their lifetimes are
// compared by the ownership check.
#include "frontend/types/items/items.h"
#include "frontend/types/solve/coherence.h"
#include "frontend/types/solve/solve.h"
#include "support/text.h"

// ---- One member --------------------------------------------------------------------------------

static bool report_mismatch(Program *program, const char *code, const Def *member,
                            const Def *declaration, const char *what) {
    Diagnostic *error =
        diagnostic_coded(program->diagnostics, KIND_TYPE, code, member->span,
                         "`%s` has %s than its declaration in the trait", member->name->text, what);
    if (!declaration->in_library)
        diagnostic_label(error, declaration->span, "declared here");
    return false;
}

// The arguments of the declaration as the member sees them. False if they do not correspond.
static bool declaration_arguments(Program *program, Def *member, Def *declaration, Types *args) {
    const Generics *own = def_generics(program, member);
    const Generics *declared = def_generics(program, declaration);
    uint32_t count = own->params.count - own->inherited_params;
    if (count != declared->params.count - declared->inherited_params)
        return report_mismatch(program, "E0049", member, declaration,
                               "another number of generic parameters");
    Types inherited = def_impl_trait(program, member->parent).args;
    *args = (Types){0};
    FOR_EACH (arg, inherited)
        PUSH(program->arena, *args, arg->erased);
    for (uint32_t i = 0; i < count; i++) {
        const GenericParam *param = own->params.items[own->inherited_params + i];
        const GenericParam *other = declared->params.items[declared->inherited_params + i];
        if (param->const_type != other->const_type ||
            (param->is_synthetic != other->is_synthetic && !declaration->in_library))
            return report_mismatch(program, "E0053", member, declaration,
                                   "other kinds of generic parameters");
        PUSH(program->arena, *args, param->type);
    }
    return true;
}

static bool check_type(Program *program, Def *member, Parameter own, Type declared, Types args) {
    Environment *environment = solve_environment(program, member);
    Type expected = solve_instantiate(environment, declared, args);
    Type found = solve_normalize(environment, own.type->erased);
    if (expected == found || (expected->flags | found->flags) & HAS_ERROR)
        return true;
    Diagnostic *error =
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0053", own.span,
                         "`%s` has an incompatible type for trait", member->name->text);
    diagnostic_label(error, own.span, "expected `%s`, found `%s`",
                     type_to_string(program->arena, expected),
                     type_to_string(program->arena, found));
    return false;
}

static bool has_same_shape(Program *program, Def *member, Def *declaration) {
    const Signature *own = def_signature(program, member);
    const Signature *declared = def_signature(program, declaration);
    if (member->function.form != declaration->function.form)
        return report_mismatch(program, "E0323", member, declaration, "another kind");
    if (own->has_self != declared->has_self)
        return report_mismatch(program, own->has_self ? "E0185" : "E0186", member, declaration,
                               "another receiver");
    if (own->params.count != declared->params.count)
        return report_mismatch(program, "E0050", member, declaration,
                               "another number of parameters");
    if (member->function.is_unsafe && !declaration->function.is_unsafe)
        return report_mismatch(program, "E0053", member, declaration, "less safety");
    return true;
}

static void check_function(Program *program, Def *member, Def *declaration, Types args) {
    const Signature *own = def_signature(program, member);
    const Signature *declared = def_signature(program, declaration);
    FOR_EACH (known, declaration->details->impl_traits)
        if (known.type->kind == TYPE_OPAQUE) {
            diagnostic_unsupported(program->diagnostics, member->span,
                                   "`impl Trait` in the result of a trait's function");
            return;
        }
    if (!has_same_shape(program, member, declaration))
        return;
    FOR_EACH (param, own->params)
        if (!check_type(program, member, param, declared->params.items[INDEX_OF(param)].type, args))
            return;
    check_type(program, member, own->result, declared->result.type, args);
}

static void check_member(Program *program, Def *member, Def *trait) {
    Def *declaration = def_declaration(program, member);
    Types args;
    if (!declaration && trait->in_library)
        diagnostic_unsupported(program->diagnostics, member->span, "`%s::%s`", trait->name->text,
                               member->name->text);
    else if (!declaration)
        diagnostic_coded(program->diagnostics, KIND_RESOLVE,
                         member->kind == DEF_ASSOCIATED_TYPE ? "E0437" : "E0407", member->span,
                         "%s `%s` is not a member of trait `%s`", resolve_describe(member),
                         member->name->text, trait->name->text);
    else if (member->attributes.external && !member->parent->impl.is_derived)
        diagnostic_error(
            program->diagnostics, KIND_WELLFORMED, member->span,
            "an item of a trait impl cannot be marked `external`: mark the whole impl");
    else if (declaration_arguments(program, member, declaration, &args) &&
             member->kind == DEF_FUNCTION)
        check_function(program, member, declaration, args);
}

// ---- The impl ----------------------------------------------------------------------------------

static bool is_required(const Def *declaration) {
    if (declaration->kind == DEF_ASSOCIATED_TYPE)
        return true;
    return declaration->kind == DEF_FUNCTION && !declaration->function.has_body &&
           !declaration->details->is_extension &&
           !(declaration->in_library && declaration->attributes.external_body);
}

static void check_complete(Program *program, Def *impl, const Def *trait) {
    Text missing = {.arena = program->arena};
    FOR_EACH (declaration, trait->members)
        if (is_required(declaration) && !def_implementation(program, impl, declaration))
            text_format(&missing, "%s`%s`", missing.length ? ", " : "", declaration->name->text);
    if (missing.length)
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0046", impl->span,
                         "not all trait items implemented, missing: %s", text_string(&missing));
}

static void check_safety(Program *program, const Def *impl, const Def *trait) {
    const char *name = trait->name->text;
    if (impl->impl.is_derived || impl->in_library)
        return;
    if (program_is_lang(program, trait, LANG_SEND) || program_is_lang(program, trait, LANG_SYNC))
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, impl->span,
                         "an impl of `%s` cannot be verified: mark it `external`", name);
    else if (trait->attributes.sealed && trait->in_library)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, impl->span,
                         "cannot implement the sealed trait `%s`", name);
    else if (impl->impl.is_unsafe && !trait->trait.is_unsafe)
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0199", impl->span,
                         "implementing the trait `%s` is not unsafe", name);
    else if (!impl->impl.is_unsafe && trait->trait.is_unsafe)
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0200", impl->span,
                         "the trait `%s` requires an `unsafe impl` declaration", name);
}

static void check_inherent(Program *program, Def *impl) {
    Type self = def_type(program, impl);
    bool is_nominal = self->kind == TYPE_DATATYPE || self->kind == TYPE_DYN;
    if (impl->impl.is_unsafe)
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0197", impl->span,
                         "inherent impls cannot be unsafe");
    if (!impl->in_library && self->kind != TYPE_ERROR && (!is_nominal || self->def->in_library))
        diagnostic_coded(program->diagnostics, KIND_TYPE, is_nominal ? "E0116" : "E0390",
                         impl->span,
                         "cannot define inherent `impl` for `%s`, which this crate does not define",
                         type_to_string(program->arena, self));
    FOR_EACH (member, impl->members)
        if (member->kind == DEF_ASSOCIATED_TYPE)
            diagnostic_coded(program->diagnostics, KIND_TYPE, "E0658", member->span,
                             "an inherent impl cannot have associated types");
}

void items_check_impl(Program *program, Def *impl) {
    uint32_t errors = program->diagnostics->error_count;
    Def *trait = def_impl_trait(program, impl).trait;
    if (!impl->details->item->impl.trait) {
        check_inherent(program, impl);
    } else if (!trait) {
        return;
    } else if (impl->impl.is_negative) {
        if (!trait->trait.is_auto || impl->members.count > 0)
            diagnostic_unsupported(program->diagnostics, impl->span,
                                   "negative impls of anything but `Send`, `Sync` and `Unpin`");
    } else {
        check_safety(program, impl, trait);
        if (errors != program->diagnostics->error_count)
            return;
        check_complete(program, impl, trait);
        FOR_EACH (member, impl->members)
            check_member(program, member, trait);
    }
    if (errors == program->diagnostics->error_count)
        coherence_check_impl(program, impl);
}
