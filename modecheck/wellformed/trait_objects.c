// Specifications can make up a value of any type, `dyn Trait` included, though no impl stands
// behind it. So the trait may prove nothing of a value that is not known to be real.
#include "modecheck/wellformed/wellformed.h"

static bool is_about_self(const Predicate *predicate) {
    if (predicate->kind != PREDICATE_TRAIT)
        return false;
    Type subject = predicate->bound.args.items[0];
    return subject->kind == TYPE_PARAM && subject->param->index == 0;
}

// Whether the item demands `Sized` of the type.
static bool needs_size(Program *program, Def *item, Type type) {
    Predicates predicates = def_predicates(program, item);
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_TRAIT && predicate.bound.args.items[0] == type &&
            program_is_lang(program, predicate.bound.trait, LANG_SIZED))
            return true;
    return false;
}

static bool proves_of_any_value(Program *program, Def *member) {
    if (member->kind != DEF_FUNCTION || member->function.mode != MODE_PROOF ||
        needs_size(program, member, def_generics(program, member)->identity.items[0]))
        return false;
    const Signature *signature = def_signature(program, member);
    return !signature->has_self || signature->params.items[0].mode != MODE_PROOF;
}

// Such an impl applies to the trait object beside the built-in one, and may disagree with it.
static Def *unsized_blanket_impl(Program *program, Def *trait) {
    Defs impls = program_trait_impls(program, trait, def_generics(program, trait)->identity);
    FOR_EACH (impl, impls) {
        Type self = def_type(program, impl);
        if (self->kind == TYPE_PROJECTION ||
            (self->kind == TYPE_PARAM && !needs_size(program, impl, self)))
            return impl;
    }
    return NULL;
}

static void report(Program *program, Span span, Def *trait, Span cause, const char *reason) {
    diagnostic_label(WELLFORMED_ERROR(program, span, "trait `%s` is not Verus dyn-compatible",
                                      def_path(program, trait)),
                     cause, "%s", reason);
}

void wellformed_check_trait_object(Program *program, Span span, Def *trait) {
    FOR_EACH (member, trait->members)
        if (proves_of_any_value(program, member)) {
            report(program, span, trait, member->span, "this proof function has no `tracked self`");
            return;
        }
    Def *blanket = unsized_blanket_impl(program, trait);
    if (blanket) {
        report(program, span, trait, blanket->span, "it has an unsized blanket impl");
        return;
    }
    Predicates predicates = def_predicates(program, trait);
    FOR_EACH (predicate, predicates)
        if (is_about_self(&predicate) && predicate.bound.trait != trait)
            wellformed_check_trait_object(program, span, predicate.bound.trait);
}
