// Where a place lies: in the running program's memory, or in what is erased. Ghost code may write
// only to the latter.
//
// A tracked `&mut` may point into exec memory, so its mode says nothing of its target's. The
// exceptions are parameters whose callers must show that they do not: those of the few library
// functions that overwrite a value of any type, and every tracked one in the older dialects.
#include "modecheck/modes/checker.h"

// Whether no value of the type exists at run time.
static bool is_erased_type(Program *program, Type type) {
    while (type->kind == TYPE_REFERENCE ||
           (type->kind == TYPE_DATATYPE && type->def->attributes.transparent &&
            modes_of_target(program, type) == MODE_EXEC))
        type = type->args.items[0];
    if (type->kind == TYPE_INTEGER)
        return integer_infos[type->integer].bits == 0;
    return type->kind == TYPE_DATATYPE && type->def->datatype.mode != MODE_EXEC &&
           modes_of_target(program, type) == MODE_EXEC;
}

static bool holds_only_ghost_data(Program *program, Type type) {
    return modes_of_target(program, type) != MODE_EXEC || is_erased_type(program, type);
}

bool modes_points_to_ghost(ModeChecker *checker, const Place *reference) {
    if (reference->kind == PLACE_DEREF && modes_of_step(checker->program, reference) == MODE_PROOF)
        reference = reference->base;
    return reference->kind == PLACE_LOCAL &&
           modes_variable(checker, reference->local)->points_to_ghost;
}

bool modes_is_ghost_location(ModeChecker *checker, const Place *place) {
    Program *program = checker->program;
    if (holds_only_ghost_data(program, place->type))
        return true;
    for (; place->base; place = place->base) {
        if (is_erased_type(program, place->type) || modes_of_step(program, place) != MODE_EXEC)
            return true;
        if (place->kind == PLACE_DEREF && type_is_mutable_reference(place->base->type))
            return modes_points_to_ghost(checker, place->base);
    }
    return place->local->mode != MODE_EXEC || is_erased_type(program, place->type);
}

// ---- Parameters --------------------------------------------------------------------------------

// The `T` of a parameter that is a `tracked &mut T` or a `Tracked<&mut T>`, or else NULL.
static Type tracked_target(Program *program, Type type, Mode mode) {
    if (mode != MODE_SPEC && modes_of_target(program, type) == MODE_PROOF)
        type = type->args.items[0];
    else if (mode != MODE_PROOF)
        return NULL;
    return type_is_mutable_reference(type) ? type->args.items[0] : NULL;
}

static Type declared_target(Program *program, Def *function, uint32_t index) {
    Parameter param = def_signature(program, function)->params.items[index];
    return tracked_target(program, param.type, param.mode);
}

static bool has_older_rule(const Program *program) {
    return !program->compilation->settings.dialect.final_references;
}

// A caller may know only the trait's declaration, so that is what counts.
void modes_note_ghost_parameters(ModeChecker *checker) {
    Program *program = checker->program;
    if (!has_older_rule(program))
        return;
    Def *declaration = def_declaration(program, checker->function);
    Locals params = def_contract(program, checker->function)->params;
    FOR_EACH (param, params)
        modes_variable(checker, param)->points_to_ghost =
            !param->is_mutable &&
            declared_target(program, declaration ? declaration : checker->function,
                            INDEX_OF(param));
}

void modes_note_unwrapped_parameter(ModeChecker *checker, const Stmt *let) {
    const Pattern *pattern = let->pattern;
    if (pattern->kind == PATTERN_UNWRAP && pattern->inner->kind == PATTERN_BINDING &&
        pattern->inner->binding == BIND_VALUE && !pattern->inner->local->is_mutable &&
        let->initializer)
        modes_variable(checker, pattern->inner->local)->points_to_ghost =
            modes_points_to_ghost(checker, let->initializer);
}

// ---- Arguments ---------------------------------------------------------------------------------

static bool is_option(Program *program, Type type) {
    return type->kind == TYPE_DATATYPE && program_is_lang(program, type->def, LANG_OPTION);
}

// Whether the callee may overwrite what its parameter points to, which has the type `target`.
static bool may_overwrite(ModeChecker *checker, const Expr *call, uint32_t index, Type target) {
    Program *program = checker->program;
    Def *function = call->call.function;
    if (!declared_target(program, function, index) || holds_only_ghost_data(program, target))
        return false;
    if (has_older_rule(program))
        return true;
    if (!function->in_library || function->function.mode != MODE_PROOF)
        return false;

    // Exec code cannot have an `Option` of an erased type that is `Some`, for ghost code to take.
    Type declared = declared_target(program, modes_callee(checker, call), index);
    return is_option(program, declared) ? !is_erased_type(program, target->args.items[0])
                                        : declared->kind == TYPE_PARAM;
}

static bool borrows_ghost_location(ModeChecker *checker, const Expr *arg) {
    if (arg->kind == EXPR_WRAP)
        arg = arg->operand;
    if (arg->kind == EXPR_BORROW)
        return modes_is_ghost_location(checker, arg->borrow.place);
    return arg->kind == EXPR_READ && modes_points_to_ghost(checker, arg->place);
}

void modes_check_ghost_arguments(ModeChecker *checker, const Expr *call) {
    Program *program = checker->program;
    const Signature *signature = def_signature(program, call->call.function);
    FOR_EACH (param, signature->params) {
        const Expr *arg = call->kind == EXPR_CALL ? call->call.args.items[INDEX_OF(param)] : NULL;
        Type target = tracked_target(program, arg ? arg->type : param.type, param.mode);
        if (target && may_overwrite(checker, call, INDEX_OF(param), target) &&
            !(arg && borrows_ghost_location(checker, arg)))
            MODE_ERROR(checker, (arg ? arg : call)->span,
                       "cannot mutate exec-mode place in ghost code");
    }
}
