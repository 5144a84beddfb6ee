#include "frontend/ir/expr.h"
#include "modecheck/wellformed/wellformed.h"

static Span first_span(Clauses clauses) {
    return clauses.items[0].condition->span;
}

static bool states_unwinding(const Contract *contract) {
    return contract->no_unwind || contract->no_unwind_when;
}

static void check_clauses_suit_mode(Program *program, Def *function, const Contract *contract) {
    Mode mode = function->function.mode;
    Span span = function->span;
    if (function->function.is_dual && contract->ensures.count)
        WELLFORMED_ERROR(program, span, "const cannot have `ensures` unless it is `exec const`");
    else if (mode == MODE_SPEC && (contract->requires.count || contract->ensures.count))
        WELLFORMED_ERROR(program, span, "spec functions cannot have requires/ensures");
    if (mode == MODE_SPEC && contract->opens_invariants.kind != MASK_DEFAULT)
        WELLFORMED_ERROR(program, span, "spec functions cannot have an `opens_invariants` clause");
    if (mode != MODE_EXEC && states_unwinding(contract))
        WELLFORMED_ERROR(program, span, "only exec functions can have a `no_unwind` clause");
    if (mode != MODE_SPEC && contract->recommends.count)
        WELLFORMED_ERROR(program, span, "only spec functions can have a `recommends` clause");
    if (mode != MODE_SPEC && (contract->decreases_via || contract->recommends_via))
        WELLFORMED_ERROR(program, span, "only spec functions can use decreases_by/recommends_by");
    else if (mode != MODE_SPEC && contract->decreases_when)
        WELLFORMED_ERROR(program, span, "only spec functions can use decreases_when");
    else if (!contract->decreases.count && (contract->decreases_when || contract->decreases_via))
        WELLFORMED_ERROR(program, span, "`when` and `via` need a decreases clause");
    if (function->attributes.inline_spec && contract->decreases.count)
        WELLFORMED_ERROR(program, span, "'inline' functions cannot be recursive");
}

// ---- Traits and their impls --------------------------------------------------------------------

// The compiler calls `drop` wherever it sees fit, so it may ask nothing of its caller.
static void check_drop(Program *program, Def *drop, const Contract *contract) {
    if (contract->requires.count)
        WELLFORMED_ERROR(program, first_span(contract->requires),
                         "requires are not allowed on the implementation for Drop");
    else if (contract->opens_invariants.kind != MASK_LIST ||
             contract->opens_invariants.namespaces.count)
        WELLFORMED_ERROR(program, drop->span,
                         "the implementation for Drop must be marked opens_invariants none");
    else if (program->compilation->settings.dialect.exec_termination &&
             (!contract->no_unwind || contract->no_unwind_when))
        WELLFORMED_ERROR(program, drop->span,
                         "the implementation for Drop must be marked no_unwind");
}

// A caller may know only the trait's contract, so an impl can add promises but no demands.
static void check_implementation(Program *program, Def *member, Def *declaration) {
    const Contract *contract = def_contract(program, member);
    if (program_is_lang(program, declaration->parent, LANG_DROP)) {
        check_drop(program, member, contract);
        return;
    }
    // Verified code reaches the members of an external trait's impl only by their own contracts.
    if (declaration->attributes.external)
        return;
    if (contract->requires.count) {
        Diagnostic *error = WELLFORMED_ERROR(program, first_span(contract->requires),
                                             "trait method implementation cannot declare requires");
        diagnostic_note(error, "it inherits the preconditions of the trait's declaration");
    }
    if (contract->opens_invariants.kind != MASK_DEFAULT)
        WELLFORMED_ERROR(program, member->span,
                         "trait method implementation cannot declare an opens_invariants clause");
    if (states_unwinding(contract) && !member->in_library)
        WELLFORMED_ERROR(program, member->span,
                         "trait method implementation cannot declare an unwind specification");
    if (contract->ensures.count && declaration->attributes.impls_cannot_extend_spec)
        WELLFORMED_ERROR(program, first_span(contract->ensures),
                         "trait method implementation cannot declare ensures clauses because the "
                         "trait declaration is marked impls_cannot_extend_spec");
}

static void check_trait_clauses(Program *program, Def *function, const Contract *contract) {
    bool in_trait = function->parent->kind == DEF_TRAIT;
    bool is_closed = function->attributes.impls_cannot_extend_spec;
    if (is_closed && !(in_trait && function->function.mode == MODE_EXEC))
        WELLFORMED_ERROR(program, function->span,
                         "only exec trait functions can be marked impls_cannot_extend_spec");
    if (!contract->default_ensures.count)
        return;
    Span span = first_span(contract->default_ensures);
    if (!in_trait || !(function->function.has_body || function->attributes.external_body))
        WELLFORMED_ERROR(program, span,
                         "default_ensures not allowed here: it describes a trait's default body");
    else if (is_closed)
        WELLFORMED_ERROR(program, span,
                         "impls_cannot_extend_spec functions cannot use default_ensures");
}

// ---- `via` functions ---------------------------------------------------------------------------

static bool is_via_function(const Def *function) {
    return function->attributes.decreases_by || function->attributes.recommends_by;
}

static bool have_same_parameters(Program *program, Def *function, Def *via) {
    if (!wellformed_same_parameter_types(program, function, via))
        return false;
    const Signature *own = def_signature(program, function);
    const Signature *others = def_signature(program, via);
    FOR_EACH (param, others->params)
        if (param.name != own->params.items[INDEX_OF(param)].name || param.mode != MODE_SPEC)
            return false;
    return true;
}

// The body of a `via` function is checked as if it stood in the function that names it.
static const char *objection_to_via(Program *program, Def *function, Def *via) {
    if (!is_via_function(via))
        return "proof function must be marked #[verifier::decreases_by] or "
               "#[verifier::recommends_by] to be used as decreases_by/recommends_by";
    if (via->module != function->module)
        return "a decreases_by function must be in the same module as the function definition";
    if (!wellformed_same_generics(program, function, via))
        return "decreases_by/recommends_by function should have the same type bounds";
    if (!have_same_parameters(program, function, via))
        return "decreases_by/recommends_by function should have the same parameters";
    return NULL;
}

static void check_via_use(Program *program, Def *function, Def *via, Map *used) {
    if (!via)
        return;
    const char *objection = objection_to_via(program, function, via);
    if (!map_add(program->arena, used, via) && !objection)
        objection = "a decreases_by/recommends_by function can serve only one function";
    if (objection)
        diagnostic_label(WELLFORMED_ERROR(program, via->span, "%s", objection), function->span,
                         "it is used by this function");
}

static void check_via_function(Program *program, Def *via, bool is_used) {
    const Contract *contract = def_contract(program, via);
    const char *objection = NULL;
    if (via->function.mode != MODE_PROOF)
        objection = "must have mode proof";
    else if (contract->decreases.count)
        objection = "cannot have its own decreases clause";
    else if (contract->requires.count)
        objection = "cannot have requires clauses";
    else if (contract->ensures.count)
        objection = "cannot have ensures clauses";
    else if (!type_is_unit(def_signature(program, via)->result.type))
        objection = "cannot have a return value";
    else if (!is_used)
        objection = "is not allowed unless it is used in some decreases_by/recommends_by";
    if (objection)
        WELLFORMED_ERROR(program, via->span, "decreases_by/recommends_by function %s", objection);
}

// ---- The rest ----------------------------------------------------------------------------------

// A broadcast lemma becomes an axiom, which can neither take nor give anything tracked.
static void check_broadcast(Program *program, Def *lemma) {
    const Signature *signature = def_signature(program, lemma);
    if (!type_is_unit(signature->result.type))
        WELLFORMED_ERROR(program, lemma->span, "broadcast function cannot have return type");
    FOR_EACH (param, signature->params)
        if (param.mode != MODE_SPEC)
            WELLFORMED_ERROR(program, param.span, "broadcast function must have spec parameters");
}

void wellformed_check_broadcast_use(Program *program, Span span, Defs broadcasts) {
    FOR_EACH (used, broadcasts)
        if (used->kind == DEF_FUNCTION && !used->function.is_broadcast)
            WELLFORMED_ERROR(program, span, "%s is not a broadcast proof fn", used->name->text);
}

static void check_contract(Program *program, Def *function, Map *used_vias) {
    const Contract *contract = def_contract(program, function);
    wellformed_check_signature(program, function);
    check_clauses_suit_mode(program, function, contract);
    check_trait_clauses(program, function, contract);
    Def *declaration = def_declaration(program, function);
    if (declaration)
        check_implementation(program, function, declaration);
    check_via_use(program, function, contract->decreases_via, used_vias);
    check_via_use(program, function, contract->recommends_via, used_vias);
    if (function->function.is_broadcast)
        check_broadcast(program, function);
}

void wellformed_check_contracts(Program *program) {
    Map used_vias = {0};
    wellformed_check_broadcast_use(program, program->root->span,
                                   def_broadcasts(program, program->root));
    FOR_EACH (def, program->defs) {
        if (def->kind == DEF_FUNCTION)
            check_contract(program, def, &used_vias);
        else if (def->kind == DEF_BROADCAST_GROUP || (def->kind == DEF_MODULE && def->parent))
            wellformed_check_broadcast_use(program, def->span, def_broadcasts(program, def));
    }
    FOR_EACH (def, program->defs)
        if (def->kind == DEF_FUNCTION && is_via_function(def))
            check_via_function(program, def, map_get(&used_vias, def) != NULL);
}
