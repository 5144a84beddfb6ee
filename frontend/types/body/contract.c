// The clauses of a function or a closure.
#include "frontend/types/body/checker.h"

static const char *annotation_text(Checker *checker, AstMetas attributes, const char *path) {
    const char *text = NULL;
    FOR_EACH (attribute, attributes) {
        if (!name_is(attribute->path, path))
            continue;
        const AstLiteral *value =
            attribute->arguments.count == 1 ? attribute->arguments.items[0]->value : NULL;
        if (!value || value->kind != AST_LITERAL_STRING)
            checker_fail(checker, KIND_WELLFORMED, NULL, attribute->span, "`%s` takes one string",
                         path);
        else if (text)
            checker_fail(checker, KIND_WELLFORMED, NULL, attribute->span,
                         "at most one `%s` attribute is allowed", path);
        else
            text = value->text->text;
    }
    return text;
}

void contract_annotate(Checker *checker, Clause *clause, AstMetas attributes) {
    const char *note = annotation_text(checker, attributes, "verifier::proof_note");
    const char *custom_error = annotation_text(checker, attributes, "verifier::custom_err");
    if (note)
        clause->note = note;
    if (custom_error)
        clause->custom_error = custom_error;
}

Clause check_clause(Checker *checker, AstExpr *syntax) {
    Context outer = checker->context;
    checker->context.return_type = NULL;
    Clause clause = {.condition = check_spec(checker, syntax, checker->types->boolean)};
    checker->context = outer;
    contract_annotate(checker, &clause, syntax->attributes);
    return clause;
}

Clauses check_clauses(Checker *checker, AstExprs syntax) {
    Clauses clauses = {0};
    FOR_EACH (condition, syntax)
        PUSH(checker->arena, clauses, check_clause(checker, condition));
    return clauses;
}

static Exprs check_terms(Checker *checker, AstExprs syntax) {
    Exprs terms = {0};
    FOR_EACH (term, syntax)
        PUSH(checker->arena, terms, check_spec(checker, term, NULL));
    return terms;
}

static Expr *check_optional_condition(Checker *checker, AstExpr *syntax) {
    return syntax ? check_clause(checker, syntax).condition : NULL;
}

static Def *check_via(Checker *checker, const AstExpr *syntax) {
    if (!syntax)
        return NULL;
    Def *function = syntax->kind == AST_EXPR_PATH
                        ? lower_item_path(checker->program, checker->context.scope, syntax->path)
                        : NULL;
    if (syntax->kind != AST_EXPR_PATH || (function && function->kind != DEF_FUNCTION)) {
        checker_fail(checker, KIND_WELLFORMED, NULL, syntax->span, "`via` must name a function");
        return NULL;
    }
    return function;
}

static Expr *checked_namespace(Checker *checker, Expr *value) {
    value = ghost_load(checker, value);
    checker_unify(checker, value->span,
                  infer_variable(checker->inference, VARIABLE_INTEGER, value->span), value->type);
    return value;
}

static Type namespace_set(Checker *checker) {
    Def *contains = program_lang(checker->program, LANG_ISET_CONTAINS);
    return type_datatype(checker->types, def_type(checker->program, contains->parent)->def,
                         LIST(Types, checker->types->integers[INTEGER_INT]));
}

static void check_mask(Checker *checker, const AstContract *syntax, Contract *contract) {
    static const unsigned kinds[] = {[AST_MASK_DEFAULT] = MASK_DEFAULT,
                                     [AST_MASK_ANY] = MASK_ANY,
                                     [AST_MASK_NONE] = MASK_LIST,
                                     [AST_MASK_LIST] = MASK_LIST,
                                     [AST_MASK_SET] = MASK_SET};
    contract->opens_invariants.kind = kinds[syntax->mask_kind];
    FOR_EACH (written, syntax->mask) {
        Expr *value = check_spec(checker, written, NULL);
        if (syntax->mask_kind == AST_MASK_LIST)
            value = checked_namespace(checker, value);
        else
            checker_unify(checker, value->span, namespace_set(checker), value->type);
        PUSH(checker->arena, contract->opens_invariants.namespaces, value);
    }
}

// `returns e` is `ensures result == e`.
static Expr *check_returns(Checker *checker, AstExpr *syntax, Local *result) {
    return build_binary(checker, syntax->span, OP_EQUAL,
                        build_read_local(checker, result, syntax->span),
                        check_spec(checker, syntax, result->type), checker->types->boolean);
}

void check_contract(Checker *checker, const AstContract *syntax, AstPattern *result,
                    Contract *contract) {
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    checker->context.return_type = NULL;
    checker->context.params = contract->params;
    checker->context.result = contract->result;
    checker->context.in_precondition = true;
    contract->requires = check_clauses(checker, syntax->requires);
    checker->context.in_precondition = false;
    contract->recommends = check_clauses(checker, syntax->recommends);
    contract->recommends_via = check_via(checker, syntax->recommends_via);
    contract->decreases = check_terms(checker, syntax->decreases);
    contract->decreases_when = check_optional_condition(checker, syntax->decreases_when);
    contract->decreases_via = check_via(checker, syntax->decreases_via);
    check_mask(checker, syntax, contract);
    FOR_EACH (path, syntax->extra_dependencies) {
        Def *callee = lower_item_path(checker->program, checker->context.scope, path);
        if (callee)
            PUSH(checker->arena, contract->extra_dependencies, callee);
    }
    contract->no_unwind = syntax->no_unwind;
    contract->no_unwind_when = check_optional_condition(checker, syntax->no_unwind_when);

    checker->context.in_postcondition = true;
    Clause returns = {.condition = syntax->returns
                                       ? check_returns(checker, syntax->returns, contract->result)
                                       : NULL};
    if (result)
        variable_declare_whole(checker, result, contract->result);
    contract->ensures = check_clauses(checker, syntax->ensures);
    contract->default_ensures = check_clauses(checker, syntax->default_ensures);
    Binder lemma = {0};
    check_triggers(checker, &syntax->ensures_triggers, &lemma);
    contract->triggers = lemma.triggers;
    contract->trigger_selection = lemma.selection;
    if (returns.condition)
        PUSH(checker->arena, contract->ensures, returns);
    checker->context = outer;
}
