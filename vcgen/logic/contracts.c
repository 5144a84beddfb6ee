#include "vcgen/logic/contracts.h"

#include "vcgen/logic/pure.h"
#include "vcgen/logic/sorts.h"

typedef VECTOR(Scope *) Scopes;

static void add_scope(const Scope *outer, Scopes *scopes, Def *owner, Types type_args, Terms args) {
    Scope scope = scope_enter(outer, owner, type_args, args);
    Arena *scratch = outer->encoder->scratch;
    PUSH(scratch, *scopes, arena_copy(scratch, &scope, sizeof scope));
}

// A scope for each contract of the callee, its trait's first.
static Scopes scopes_of(const Scope *outer, Callee callee, Terms args) {
    Encoder *encoder = outer->encoder;
    Scopes scopes = {0};
    Def *declaration = def_declaration(encoder->program, callee.function);
    if (declaration) {
        Scope own = scope_new(encoder, callee.function, callee.type_args);
        Types type_args =
            scope_types(&own, def_impl_trait(encoder->program, callee.function->parent).args);
        uint32_t inherited = def_generics(encoder->program, callee.function)->inherited_params;
        for (uint32_t i = inherited; i < callee.type_args.count; i++)
            PUSH(encoder->scratch, type_args, callee.type_args.items[i]);
        add_scope(outer, &scopes, declaration, type_args, args);
    }
    add_scope(outer, &scopes, callee.function, callee.type_args, args);
    return scopes;
}

Scope *contracts_declared_scope(const Scope *outer, Callee callee, Terms args) {
    return scopes_of(outer, callee, args).items[0];
}

static const Contract *contract_of(const Scope *scope) {
    return def_contract(scope->encoder->program, scope->owner);
}

static void add_conditions(Conditions *conditions, Scope *scope, Clauses clauses) {
    FOR_EACH (clause, clauses)
        PUSH(scope->encoder->scratch, *conditions, (Condition){clause, scope});
}

Conditions contracts_requires(const Scope *outer, Callee callee, Terms args) {
    Conditions conditions = {0};
    Scopes scopes = scopes_of(outer, callee, args);
    FOR_EACH (scope, scopes)
        add_conditions(&conditions, scope, contract_of(scope)->requires);
    return conditions;
}

Conditions contracts_recommends(const Scope *outer, Callee callee, Terms args) {
    Conditions conditions = {0};
    Scopes scopes = scopes_of(outer, callee, args);
    FOR_EACH (scope, scopes)
        add_conditions(&conditions, scope, contract_of(scope)->recommends);
    return conditions;
}

Conditions contracts_ensures(const Scope *outer, Callee callee, Terms args, Term *result) {
    Conditions conditions = {0};
    Scopes scopes = scopes_of(outer, callee, args);
    FOR_EACH (scope, scopes) {
        const Contract *contract = contract_of(scope);
        if (contract->result)
            scope_bind(scope, contract->result, result);
        add_conditions(&conditions, scope, contract->ensures);
        if (scope->owner == callee.function && !callee.is_abstract)
            add_conditions(&conditions, scope, contract->default_ensures);
    }
    return conditions;
}

Term *contracts_conjoin(Encoder *encoder, Conditions conditions) {
    Terms conjuncts = {0};
    FOR_EACH (condition, conditions)
        PUSH(encoder->scratch, conjuncts, pure_expr(condition.scope, condition.clause.condition));
    return term_and_all(encoder->terms, conjuncts);
}

// ---- Function values ---------------------------------------------------------------------------

// A function may accept more than its contract demands, and promise more than its contract says,
// so each of these is an implication and no definition.
static void explain_named_function(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Terms operands = encoder_arguments(encoder, entity->symbol);
    Term *call = term_apply(terms, entity->symbol, operands);
    Type function = sorts_type(operands.items[0]->sort);
    Term *tuple = operands.items[1];
    Type tuple_type = sorts_type(tuple->sort);
    Terms args = {0};
    for (uint32_t i = 0; i < tuple_type->args.count; i++)
        PUSH(encoder->scratch, args, sorts_field(encoder, tuple_type, NULL, i, tuple));

    bool is_requires = operands.count == 2;
    Term *contract = term_true(terms);
    Term *guard = sorts_well_formed(encoder, tuple_type, tuple);
    if (function->def->kind == DEF_FUNCTION) {
        Scope scope = scope_new(encoder, function->def, function->args);
        scope.level = operands.count;
        Callee callee = solve_callee(encoder->environment, function->def, function->args);
        contract = contracts_conjoin(
            encoder, is_requires ? contracts_requires(&scope, callee, args)
                                 : contracts_ensures(&scope, callee, args, LAST(operands)));
    } else if (!is_requires) {
        Term *built =
            sorts_construct(encoder, sorts_type(LAST(operands)->sort), function->def, args);
        contract = term_equal(terms, LAST(operands), built);
    }
    Term *fact = is_requires ? term_implies(terms, term_and(terms, guard, contract), call)
                             : term_implies(terms, call, contract);
    entity_state_for_all(encoder, entity, operands, LIST(Terms, call), fact,
                         "the contract of a function that is used as a value");
}

Term *contracts_of_value(Encoder *encoder, Type type, Terms operands) {
    operands = CLONE(encoder->scratch, operands);
    type = sorts_representative(type);
    while (type_is_mutable_reference(type)) {
        operands.items[0] = sorts_dereference(encoder, type, operands.items[0]);
        type = sorts_representative(type->args.items[0]);
    }
    LangItem item = operands.count == 2 ? LANG_CALL_REQUIRES : LANG_CALL_ENSURES;
    Def *predicate = program_lang(encoder->program, item);
    Type instance = TYPE(encoder->program->types, .kind = TYPE_FUNCTION, .def = predicate,
                         .args = LIST(Types, type, sorts_type(operands.items[1]->sort)));
    Entity *entity = ENTITY(encoder, ROLE_VALUE_CONTRACT, instance);
    if (!entity->symbol) {
        Sorts domain = {0};
        FOR_EACH (operand, operands)
            PUSH(encoder->scratch, domain, operand->sort);
        entity->topic = instance;
        entity_declare(encoder, entity,
                       encoder_name(encoder, predicate->name->text, LIST(Types, type)), domain,
                       sort_bool(encoder->terms),
                       type->kind == TYPE_FUNCTION ? explain_named_function : NULL);
    }
    return term_apply(encoder->terms, entity->symbol, operands);
}
