// The modes of places: what may be read, borrowed and written, and by which code.
#include "modecheck/modes/checker.h"

Mode modes_of_field(Program *program, Def *variant, uint32_t field) {
    if (!variant)
        return MODE_EXEC;
    return mode_join(variant->parent->datatype.mode,
                     def_fields(program, variant).items[field].mode);
}

Mode modes_of_target(Program *program, Type pointer) {
    if (pointer->kind != TYPE_DATATYPE)
        return MODE_EXEC;
    if (program_is_lang(program, pointer->def, LANG_GHOST))
        return MODE_SPEC;
    return program_is_lang(program, pointer->def, LANG_TRACKED) ? MODE_PROOF : MODE_EXEC;
}

Mode modes_of_step(Program *program, const Place *place) {
    if (place->kind == PLACE_DEREF)
        return modes_of_target(program, place->base->type);
    if (place->kind != PLACE_FIELD)
        return MODE_EXEC;
    // Only a specification can name a field without knowing that the variant is the right one.
    if (place->variant && place->variant->parent->datatype.form == DATATYPE_ENUM &&
        place->variant->parent->members.count > 1)
        return MODE_SPEC;
    return modes_of_field(program, place->variant, place->field);
}

static Value check_local(ModeChecker *checker, const Local *local, Mode wanted) {
    Variable *variable = modes_variable(checker, local);
    Mode mode = checker->around.no_effects ? MODE_SPEC : local->mode;
    variable->is_used_tracked |= wanted != MODE_SPEC && mode != MODE_SPEC;
    return (Value){mode, variable->is_prophetic};
}

// What the place holds, with its own mode. `wanted` tells how its temporary is to be evaluated.
static Value check_contents(ModeChecker *checker, Place *place, Mode wanted) {
    switch (place->kind) {
    case PLACE_LOCAL:
        return check_local(checker, place->local, wanted);
    case PLACE_TEMPORARY: {
        Value value = modes_check_expr(checker, place->value, wanted);
        place->local->mode = value.mode;
        return value;
    }
    case PLACE_FIELD:
    case PLACE_DEREF: {
        // Outside specifications, the field of a union must be shown to be the active one.
        if (place->variant && place->variant->parent->datatype.form == DATATYPE_UNION &&
            checker->around.code != MODE_SPEC)
            checker->impure_count++;
        Value step = {.mode = modes_of_step(checker->program, place)};
        return value_join(step, check_contents(checker, place->base, wanted));
    }
    case PLACE_INDEX: {
        Value base = check_contents(checker, place->base, wanted);
        Value index = modes_check_condition(checker, place->value);
        // Ghost code may pick a tracked element by a spec index.
        if (index.mode == MODE_SPEC)
            index.mode = MODE_PROOF;
        return value_join(base, index);
    }
    }
    UNREACHABLE();
}

static bool check_access(ModeChecker *checker, const Place *place, Value contents) {
    if (contents.mode == MODE_EXEC || !modes_in_strict_exec(checker))
        return true;
    Diagnostic *error =
        MODE_ERROR(checker, place->span, "cannot access %s-mode place in executable context",
                   modes_name(contents.mode));
    diagnostic_help(error, "ghost code belongs in `proof { .. }`, `let ghost` or `Ghost(..)`");
    return false;
}

// Reports a place that is reached through a spec copy of a `&mut`, which borrows nothing.
static bool check_references_are_real(ModeChecker *checker, const Place *place) {
    bool is_behind_reference = false;
    for (const Place *part = place; part; part = part->base) {
        Mode mode = part->base ? modes_of_step(checker->program, part) : part->local->mode;
        if (is_behind_reference && mode == MODE_SPEC) {
            MODE_ERROR(checker, place->span, "cannot mutate through a spec-mode mutable reference");
            return false;
        }
        is_behind_reference |=
            part->kind == PLACE_DEREF && type_is_mutable_reference(part->base->type);
    }
    return true;
}

// Reports a change to a reference that ghost code may write through because of where it points.
static bool check_stays_aimed(ModeChecker *checker, const Place *place) {
    if (!modes_points_to_ghost(checker, place))
        return true;
    MODE_ERROR(checker, place->span, "cannot make a tracked `&mut` parameter point elsewhere");
    return false;
}

// ---- Reads and borrows -------------------------------------------------------------------------

Value modes_check_place(ModeChecker *checker, Place *place, Mode wanted) {
    wanted = mode_join(wanted, checker->around.code);
    Value contents = check_contents(checker, place, wanted);
    if (!check_access(checker, place, contents))
        return (Value){.mode = wanted};
    contents.mode = mode_join(contents.mode, wanted);
    return contents;
}

void modes_check_may_borrow(ModeChecker *checker, Span span, Value contents) {
    if (checker->around.code == MODE_SPEC)
        MODE_ERROR(checker, span, "mutable borrow is not allowed in spec context");
    else if (checker->around.no_effects)
        MODE_ERROR(checker, span, "mutable borrow is not allowed in %s",
                   checker->around.no_effects);
    else if (contents.mode == MODE_SPEC)
        MODE_ERROR(checker, span, "cannot take mutable borrow of ghost-mode place");
    else if (contents.is_prophetic)
        MODE_ERROR(checker, span, "prophetic value not allowed for mutable borrow");
    else
        modes_forbid_under_prophecy(checker, span, "mutable borrow");
}

Value modes_check_borrow(ModeChecker *checker, Expr *borrow, Mode wanted) {
    Place *place = borrow->borrow.place;
    if (!borrow->borrow.is_mutable)
        return modes_check_place(checker, place, wanted);

    Mode code = checker->around.code;
    Value contents = check_contents(checker, place, code);
    if (!check_access(checker, place, contents) ||
        (code != MODE_SPEC &&
         (!check_references_are_real(checker, place) || !check_stays_aimed(checker, place))))
        return (Value){.mode = wanted};
    modes_check_may_borrow(checker, borrow->span, contents);
    return (Value){.mode = contents.mode};
}

// ---- Assignments -------------------------------------------------------------------------------

static bool check_may_assign(ModeChecker *checker, const Expr *assignment, Value contents) {
    const Place *place = assignment->assign.place;
    if (!check_access(checker, place, contents) || !check_references_are_real(checker, place) ||
        !check_stays_aimed(checker, place))
        return false;
    for (const Place *part = place; part->base; part = part->base)
        if (part->variant && part->variant->parent->attributes.unforgeable &&
            place_root(assignment->assign.place)->local->mode != MODE_SPEC) {
            MODE_ERROR(checker, place->span, "cannot change a field of an unforgeable datatype");
            return false;
        }
    bool is_ghost_write = mode_join(checker->around.code, contents.mode) != MODE_EXEC;
    if (is_ghost_write && !modes_is_ghost_location(checker, place)) {
        MODE_ERROR(checker, place->span, "cannot mutate exec-mode place in proof-code");
        return false;
    }
    return true;
}

// A tracked variable that a prophetic value is matched into may point to what is not prophetic.
static bool is_prophetic_location(ModeChecker *checker, Place *place) {
    const Local *local = place_root(place)->local;
    return local->mode == MODE_SPEC && modes_variable(checker, local)->is_prophetic;
}

void modes_check_assignment(ModeChecker *checker, Expr *assignment) {
    const Surroundings *around = &checker->around;
    if (around->code == MODE_SPEC || checker->function->function.is_dual) {
        MODE_ERROR(checker, assignment->span, "assignment is not allowed inside pure context");
        return;
    }
    if (around->no_effects) {
        MODE_ERROR(checker, assignment->span, "assignment is not allowed in %s",
                   around->no_effects);
        return;
    }
    Place *place = assignment->assign.place;
    Value contents = check_contents(checker, place, around->code);
    if (!check_may_assign(checker, assignment, contents))
        return;

    Mode mode = mode_join(around->code, contents.mode);
    Expr *source = assignment->assign.value;
    Value value = modes_check_expr(checker, source, mode);
    if (mode != MODE_EXEC)
        assignment->assign.is_checked = false;
    if (!is_prophetic_location(checker, place)) {
        const char *what = "assignment to non-prophetic location";
        if (value.is_prophetic || contents.is_prophetic)
            MODE_ERROR(checker, source->span, "prophetic value not allowed for %s", what);
        modes_forbid_under_prophecy(checker, assignment->span, what);
    }
    modes_require(checker, source->span, source->type, (Value){.mode = value.mode}, mode);
}
