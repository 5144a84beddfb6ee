#include "vcgen/logic/equality.h"

#include "vcgen/logic/closures.h"
#include "vcgen/logic/functions.h"
#include "vcgen/logic/sorts.h"

// Whether anything may be known about showing two values of the sort equal.
static bool is_extensional(const Sort *sort) {
    Type type = sorts_type(sort);
    if (!type)
        return false;
    if (type->kind == TYPE_DATATYPE)
        return type->def->attributes.ext_equal;
    return type->kind == TYPE_TUPLE ? type->args.count > 0 : sort->kind == SORT_UNINTERPRETED;
}

// Whether a value of one sort can hold one of the other, where `=~=` would unfold without end.
static bool holds(Encoder *encoder, Type outer, Type inner, Map *visited) {
    outer = sorts_representative(outer);
    if (outer == inner)
        return true;
    if (!map_add(encoder->scratch, visited, outer))
        return false;
    Variants variants = sorts_variants(encoder, outer);
    FOR_EACH (variant, variants)
        FOR_EACH (field, variant.field_types)
            if (variant.constructor->kind == SYMBOL_CONSTRUCTOR &&
                holds(encoder, field, inner, visited))
                return true;
    return false;
}

static Term *variants_agree(Encoder *encoder, bool is_deep, Type type, Term *left, Term *right) {
    TermTable *terms = encoder->terms;
    Terms cases = {0};
    Variants variants = sorts_variants(encoder, type);
    FOR_EACH (variant, variants) {
        Terms parts = {0};
        PUSH(encoder->scratch, parts, sorts_test(encoder, type, variant.def, left));
        PUSH(encoder->scratch, parts, sorts_test(encoder, type, variant.def, right));
        FOR_EACH (selector, variant.selectors) {
            Term *first = term_apply1(terms, selector, left);
            Term *second = term_apply1(terms, selector, right);
            Type field = variant.field_types.items[INDEX_OF(selector)];
            bool unfolds = is_extensional(first->sort) && !holds(encoder, field, type, &(Map){0});
            PUSH(encoder->scratch, parts,
                 unfolds ? equality_extensional(encoder, is_deep, first, second)
                         : term_equal(terms, first, second));
        }
        PUSH(encoder->scratch, cases, term_and_all(terms, parts));
    }
    return term_or_all(terms, cases);
}

static Term *results_agree(Encoder *encoder, bool is_deep, Type type, Term *left, Term *right) {
    TermTable *terms = encoder->terms;
    Types params = {type->args.items, type->args.count - 1, 0};
    Terms variables = {0};
    Terms operands = {0};
    PUSH(encoder->scratch, operands, left);
    FOR_EACH (param, params) {
        PUSH(encoder->scratch, variables,
             encoder_variable(encoder, "y", sorts_of(encoder, param), INDEX_OF(param)));
        PUSH(encoder->scratch, operands, LAST(variables));
    }
    Term *first = closures_apply(encoder, type, operands);
    operands.items[0] = right;
    Term *second = closures_apply(encoder, type, operands);
    Term *agree = is_extensional(first->sort)
                      ? equality_extensional(encoder, is_deep, first, second)
                      : term_equal(terms, first, second);
    TermBinder binder = {variables, LIST(TermPatterns, LIST(Terms, first), LIST(Terms, second)),
                         .qid = "same_results"};
    return term_quantifier(
        terms, TERM_FORALL, binder,
        term_implies(terms, sorts_all_well_formed(encoder, params, variables), agree));
}

static void explain_extensional(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    bool is_deep = entity->key.type->def->function.builtin == BUILTIN_EXT_EQUAL_DEEP;
    Type type = entity->key.type->args.items[0];
    Terms pair = encoder_arguments(encoder, entity->symbol);
    Term *left = pair.items[0];
    Term *right = pair.items[1];
    Term *call = term_apply(terms, entity->symbol, pair);
    entity_state_for_all(encoder, entity, pair, LIST(Terms, call),
                         term_equal(terms, call, term_equal(terms, left, right)), "`=~=` is `==`");

    Term *agree = term_false(terms);
    if (type->kind == TYPE_SPEC_FN)
        agree = results_agree(encoder, is_deep, type, left, right);
    else if (left->sort->kind == SORT_DATATYPE && is_extensional(left->sort))
        agree = variants_agree(encoder, is_deep, type, left, right);
    entity_state_for_all(encoder, entity, pair, LIST(Terms, call), term_implies(terms, agree, call),
                         "values whose parts agree are equal");
}

Term *equality_extensional(Encoder *encoder, bool is_deep, Term *left, Term *right) {
    Type type = sorts_type(left->sort);
    if (!type)
        return term_equal(encoder->terms, left, right);
    Def *function = program_lang(encoder->program, is_deep ? LANG_EXT_EQUAL_DEEP : LANG_EXT_EQUAL);
    Entity *entity = functions_instance(encoder, function, LIST(Types, type), explain_extensional);
    return term_apply(encoder->terms, entity->symbol, LIST(Terms, left, right));
}

static Term *rewrite_claim(Encoder *encoder, Term *claim, Map *rewritten) {
    if (claim->op == TERM_EQUAL && is_extensional(claim->args.items[0]->sort))
        return equality_extensional(encoder, false, claim->args.items[0], claim->args.items[1]);
    bool has_premise = claim->op == TERM_IMPLIES || claim->op == TERM_ITE;
    if (!has_premise && claim->op != TERM_AND && claim->op != TERM_OR && !term_is_quantifier(claim))
        return claim;
    Term *result = map_get(rewritten, claim);
    if (!result) {
        Terms args = CLONE(encoder->scratch, claim->args);
        for (uint32_t i = has_premise; i < args.count; i++)
            args.items[i] = rewrite_claim(encoder, args.items[i], rewritten);
        result = term_rebuild(encoder->terms, claim, args);
        map_put(encoder->scratch, rewritten, claim, result);
    }
    return result;
}

Term *equality_try_extensionally(Encoder *encoder, Term *claim) {
    return rewrite_claim(encoder, claim, &(Map){0});
}
