// `impl Trait` in a result. The body sees an inference variable for each, and what it returns is
// then concealed by an EXPR_UNSIZE.
#include "frontend/types/body/checker.h"

static Type reveal_own(void *context, Type type) {
    const Checker *checker = context;
    FOR_EACH (concealed, checker->concealed)
        if (type->kind == TYPE_OPAQUE && type->def == concealed.opaque)
            return concealed.type;
    return NULL;
}

static Type revealed(Checker *checker, Type type) {
    return type_fold(checker->types, type->erased, HAS_OPAQUE, reveal_own, checker);
}

static void require_bounds(Checker *checker, Def *opaque) {
    Inference *inference = checker->inference;
    Predicates bounds = def_bounds(checker->program, opaque);
    FOR_EACH (bound, bounds) {
        if (bound.kind == PREDICATE_TRAIT) {
            Types args = revealed(checker, type_tuple(checker->types, bound.bound.args))->args;
            PUSH(checker->scratch, checker->concealed_bounds,
                 (TraitRef){bound.bound.trait, .args = args});
            infer_require(inference, LAST(checker->concealed_bounds), opaque->span);
        } else if (bound.kind == PREDICATE_PROJECTION) {
            infer_require_projection(inference, revealed(checker, bound.projection),
                                     revealed(checker, bound.type), opaque->span);
        }
    }
}

Type opaque_open(Checker *checker, Type result) {
    FOR_EACH (known, checker->owner->details->impl_traits)
        if (known.type->kind == TYPE_OPAQUE)
            PUSH(checker->scratch, checker->concealed,
                 (Concealed){known.type->def, .type = checker_fresh(checker, known.syntax->span)});
    // An impl could replace the body, and with it the type.
    if (checker->concealed.count > 0 && checker->owner->parent->kind == DEF_TRAIT)
        checker_unsupported(checker, checker->owner->span,
                            "`impl Trait` in the result of a trait's method");
    FOR_EACH (concealed, checker->concealed)
        require_bounds(checker, concealed.opaque);
    return revealed(checker, result);
}

Expr *opaque_conceal(Checker *checker, Expr *value) {
    Type declared = checker->context.declared_result;
    if (!declared || checker->concealed.count == 0)
        return value;
    return BUILD(checker, EXPR_UNSIZE, value->span, declared, .operand = value);
}

// Looks through the opaque types of the bodies that are typed already. Of a cycle, one body comes
// last.
static bool holds_own_opaque(Checker *checker, Type type, Map *seen) {
    if (!(type->flags & HAS_OPAQUE) || !map_add(checker->scratch, seen, type))
        return false;
    FOR_EACH (argument, type->args)
        if (holds_own_opaque(checker, argument, seen))
            return true;
    if (type->kind != TYPE_OPAQUE)
        return false;
    const Body *body = type->def->parent->details->body;
    for (uint32_t i = 0; body && i < body->concealed.count; i++)
        if (holds_own_opaque(checker, body->concealed.items[i].type, seen))
            return true;
    return type->def->parent == checker->owner;
}

bool opaque_close(Checker *checker, Body *body) {
    FOR_EACH (concealed, checker->concealed) {
        concealed.type = infer_final(checker->inference, concealed.type);
        concealed.revealed = solve_reveal(checker->program, concealed.type);
        PUSH(checker->arena, body->concealed, concealed);
        if (type_is_too_large(concealed.revealed))
            type_report_too_large(checker->program->diagnostics, concealed.opaque->span);
        if (holds_own_opaque(checker, concealed.type, &(Map){0}))
            checker_fail(checker, KIND_TYPE, "E0720", concealed.opaque->span,
                         "cannot resolve opaque type: it holds itself");
    }
    return !checker_has_failed(checker);
}
