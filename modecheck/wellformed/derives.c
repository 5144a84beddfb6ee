// Derived code is not verified. A derived `clone` or `default` makes a value, and so must not be a
// way to one that verified code could not make.
#include "frontend/types/solve/solve.h"
#include "modecheck/modes/modes.h"
#include "modecheck/wellformed/wellformed.h"

// The member that builds a Self, or NULL.
static Def *constructing_member(Program *program, Def *impl) {
    Type self = def_type(program, impl)->erased;
    FOR_EACH (member, impl->members)
        if (member->kind == DEF_FUNCTION && member->function.mode == MODE_EXEC &&
            !def_body(program, member) &&
            type_mentions(def_signature(program, member)->result.type->erased, self))
            return member;
    return NULL;
}

// Any value of the library's other types may be made up, whichever impls it declares for them.
static bool may_hold_token(Program *program, Type type) {
    if (modes_of_target(program, type) != MODE_EXEC)
        return modes_of_target(program, type) == MODE_PROOF;
    FOR_EACH (arg, type->args)
        if (may_hold_token(program, arg))
            return true;
    return type->kind == TYPE_PARAM || type_is_mutable_reference(type) ||
           type->kind == TYPE_NEVER ||
           (type->def && (!type->def->in_library || type->kind != TYPE_DATATYPE ||
                          type->def->datatype.mode == MODE_PROOF));
}

static void check_field(Program *program, Def *impl, Def *variant, Field field) {
    Environment *environment = solve_environment(program, impl);
    Def *trait = def_impl_trait(program, impl).trait;
    Type type = solve_instantiate(environment, field.type, def_type(program, impl)->erased->args);
    if (modes_of_field(program, variant, field.index) != MODE_SPEC &&
        may_hold_token(program, type) &&
        !solve_holds(environment, (TraitRef){trait, .args = LIST(Types, type)}))
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0277", field.span,
                         "the trait bound `%s: %s` is not satisfied, as its derive needs",
                         type_to_string(program->arena, type), trait->name->text);
}

void wellformed_check_derived_impl(Program *program, CallGraph *calls, Def *impl) {
    Def *member = constructing_member(program, impl);
    Type self = def_type(program, impl)->erased;
    if (!member || self->kind != TYPE_DATATYPE)
        return;

    // A `clone` that is a plain copy says so in its contract.
    Def *trait = def_impl_trait(program, impl).trait;
    if (call_graph_type_invariant(calls, self) && !def_contract(program, member)->ensures.count)
        diagnostic_unsupported(program->diagnostics, impl->span,
                               "deriving `%s` for a type with an invariant", trait->name->text);

    // The default of an enum is a variant with no fields.
    if (self->def->datatype.form == DATATYPE_ENUM && !program_is_lang(program, trait, LANG_CLONE))
        return;
    FOR_EACH (variant, self->def->members) {
        Fields fields = def_fields(program, variant);
        FOR_EACH (field, fields)
            check_field(program, impl, variant, field);
    }
}
