// A trait's contracts are proved of each impl alone, and assumed of `dyn Trait`, which mixes all
// the impls. Specifications can also make up a value of it with no impl behind it. So the trait may
// speak of Self only through the receiver, and prove nothing of a receiver that may not be real.
#include "frontend/ir/walk.h"
#include "frontend/types/solve/solve.h"
#include "modecheck/termination/termination.h"
#include "modecheck/wellformed/wellformed.h"

// Whether the item demands `Sized` of the type.
static bool needs_size(Program *program, Def *item, Type type) {
    Predicates predicates = def_predicates(program, item);
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_TRAIT && predicate.bound.args.items[0] == type &&
            program_is_lang(program, predicate.bound.trait, LANG_SIZED))
            return true;
    return false;
}

static bool any_mentions(Types types, uint32_t first, Type part) {
    for (uint32_t i = first; i < types.count; i++)
        if (type_mentions(types.items[i]->erased, part))
            return true;
    return false;
}

// ---- Contracts ---------------------------------------------------------------------------------

typedef struct {
    Walker walker;
    Environment *environment;
    Type self;
    const Local *receiver;
    bool uses_self_otherwise;
} ContractChecker;

static bool is_receiver(const ContractChecker *checker, const Expr *expr) {
    if (expr->kind == EXPR_OLD)
        return expr->local == checker->receiver;
    if (expr->kind == EXPR_CALL) {
        Builtin builtin = expr->call.function->function.builtin;
        return (builtin == BUILTIN_FINAL || builtin == BUILTIN_CURRENT ||
                builtin == BUILTIN_FUTURE) &&
               is_receiver(checker, expr->call.args.items[0]);
    }
    if (expr->kind != EXPR_READ && expr->kind != EXPR_BORROW)
        return false;
    const Place *place = expr->kind == EXPR_READ ? expr->place : expr->borrow.place;
    while (place->kind == PLACE_DEREF)
        place = place->base;
    return place->kind == PLACE_TEMPORARY ? is_receiver(checker, place->value)
                                          : place->local == checker->receiver;
}

static bool is_dispatched_on_receiver(const ContractChecker *checker, const Expr *call) {
    Types args = call->call.type_args;
    return call->call.args.count && args.count && args.items[0] == checker->self &&
           !any_mentions(args, 1, checker->self) &&
           is_receiver(checker, call->call.args.items[0]) &&
           solve_callee(checker->environment, call->call.function, args).is_abstract;
}

static void check_use_of_self(Walker *walker, Expr *expr) {
    ContractChecker *checker = (ContractChecker *)walker;
    ExprKind kind = expr->kind;
    if (kind == EXPR_CALL && is_dispatched_on_receiver(checker, expr)) {
        for (uint32_t i = 1; i < expr->call.args.count; i++)
            walk_expr(walker, expr->call.args.items[i]);
        return;
    }
    if (kind == EXPR_CALL || kind == EXPR_FUNCTION)
        checker->uses_self_otherwise |= any_mentions(expr->call.type_args, 0, checker->self);
    if (kind == EXPR_FORALL || kind == EXPR_EXISTS)
        FOR_EACH (variable, expr->binder.variables)
            checker->uses_self_otherwise |= type_mentions(variable->type, checker->self);
    checker->uses_self_otherwise |= type_mentions(expr->type, checker->self);
    walk_expr_children(walker, expr);
}

static bool contract_uses_self_otherwise(Program *program, Def *method, Type self) {
    const Contract *contract = def_contract(program, method);
    ContractChecker checker = {{.expr = check_use_of_self},
                               solve_environment(program, method),
                               self,
                               .receiver = contract->params.items[0]};
    walk_contract(&checker.walker, contract);
    return checker.uses_self_otherwise;
}

// ---- Members -----------------------------------------------------------------------------------

// `Self`, or a reference or a smart pointer to it.
static bool is_real_receiver(Program *program, Type type, Type self) {
    if (type->kind == TYPE_REFERENCE ||
        (type->kind == TYPE_DATATYPE && type->def->attributes.transparent &&
         !program_is_lang(program, type->def, LANG_GHOST)))
        type = type->args.items[0];
    return type == self;
}

static const char *objection_to_type(Program *program, Type type, Type self) {
    if (type_mentions(type->erased, self))
        return "this function has `Self` elsewhere than in its receiver";
    return positivity_holds_projection(program, type)
               ? "this function has an associated type in its signature"
               : NULL;
}

static const char *objection_to_member(Program *program, Def *member, Type self) {
    if (needs_size(program, member, self))
        return NULL;
    if (member->kind != DEF_FUNCTION || member->function.form != FUNCTION_FN)
        return "a trait object has no one value for this";
    const Signature *signature = def_signature(program, member);
    if (!signature->has_self ||
        !is_real_receiver(program, signature->params.items[0].type->erased, self))
        return "this function has no `self`, or none that a trait object can be";
    if (member->function.mode == MODE_PROOF && signature->params.items[0].mode != MODE_PROOF)
        return "this proof function has no `tracked self`";

    const char *objection = objection_to_type(program, signature->result.type, self);
    for (uint32_t i = 1; i < signature->params.count && !objection; i++)
        objection = objection_to_type(program, signature->params.items[i].type, self);
    const Generics *generics = def_generics(program, member);
    if (!objection && generics->params.count > generics->inherited_params)
        objection = "this function has generic parameters";
    if (!objection && contract_uses_self_otherwise(program, member, self))
        objection = "this contract uses `Self` for more than calling methods on `self`";
    return objection;
}

// ---- Traits ------------------------------------------------------------------------------------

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
    Type self = def_generics(program, trait)->identity.items[0];
    FOR_EACH (member, trait->members) {
        const char *objection =
            member->attributes.external ? NULL : objection_to_member(program, member, self);
        if (objection) {
            report(program, span, trait, member->span, objection);
            return;
        }
    }
    Def *blanket = unsized_blanket_impl(program, trait);
    if (blanket) {
        report(program, span, trait, blanket->span, "it has an unsized blanket impl");
        return;
    }
    Predicates predicates = def_predicates(program, trait);
    FOR_EACH (predicate, predicates) {
        if (predicate.kind != PREDICATE_TRAIT)
            continue;
        bool is_supertrait = predicate.bound.args.items[0] == self;
        if (any_mentions(predicate.bound.args, is_supertrait, self) ||
            (is_supertrait && program_is_lang(program, predicate.bound.trait, LANG_SIZED)))
            report(program, span, trait, predicate.span, "a trait object does not meet this bound");
        else if (is_supertrait && predicate.bound.trait != trait)
            wellformed_check_trait_object(program, span, predicate.bound.trait);
    }
}
