// The modes of patterns: a variable is as ghost as the part that it is bound to.
#include "modecheck/modes/checker.h"

static void bind(ModeChecker *checker, const Pattern *whole, const Pattern *binding, Value part) {
    Local *local = binding->local;
    Variable *variable = modes_variable(checker, local);
    if (variable->bound_by == whole && local->mode != part.mode)
        MODE_ERROR(checker, binding->span, "variable `%s` has different modes across alternatives",
                   local->name->text);
    variable->bound_by = whole;
    variable->is_prophetic =
        part.is_prophetic || (checker->around.under_prophecy && part.mode == MODE_SPEC);
    local->mode = part.mode;

    if (binding->binding != BIND_MUTABLE)
        return;
    variable->is_used_tracked = true;
    if (part.mode == MODE_SPEC)
        MODE_ERROR(checker, binding->span,
                   "a 'mut ref' binding in a pattern is not allowed in spec mode");
    else
        modes_check_may_borrow(checker, binding->span, part);
}

static Mode check_bound(ModeChecker *checker, Expr *bound, Value part) {
    if (!bound)
        return part.mode;
    Mode wanted = checker->around.code == MODE_EXEC ? MODE_EXEC : MODE_SPEC;
    Value value = modes_check_expr(checker, bound, wanted);
    if (value.is_prophetic)
        MODE_ERROR(checker, bound->span, "prophetic value not allowed for a pattern");
    return mode_join(part.mode, value.mode);
}

static Value ghostlier(Value value, Mode mode) {
    return value_join(value, (Value){.mode = mode});
}

static Mode check_part(ModeChecker *checker, const Pattern *whole, Pattern *pattern, Value part) {
    Program *program = checker->program;
    Mode tested = MODE_EXEC;
    switch (pattern->kind) {
    case PATTERN_WILDCARD:
        break;
    case PATTERN_BINDING:
        bind(checker, whole, pattern, part);
        return pattern->inner ? check_part(checker, whole, pattern->inner, part) : MODE_EXEC;
    case PATTERN_CONSTRUCTOR:
        if (pattern->variant && pattern->variant->parent->members.count > 1)
            tested = mode_join(part.mode, pattern->variant->parent->datatype.mode);
        FOR_EACH (inner, pattern->parts) {
            Value field =
                ghostlier(part, modes_of_field(program, pattern->variant, INDEX_OF(inner)));
            tested = mode_join(tested, check_part(checker, whole, inner, field));
        }
        break;
    case PATTERN_DEREF:
    case PATTERN_UNWRAP:
        return check_part(checker, whole, pattern->inner,
                          ghostlier(part, modes_of_target(program, pattern->type)));
    case PATTERN_CONSTANT:
    case PATTERN_RANGE:
        tested = check_bound(checker, pattern->low, part);
        return mode_join(tested, check_bound(checker, pattern->high, part));
    case PATTERN_OR:
        FOR_EACH (alternative, pattern->parts)
            tested = mode_join(tested, check_part(checker, whole, alternative, part));
        break;
    }
    return tested;
}

Mode modes_check_pattern(ModeChecker *checker, Pattern *pattern, Value matched) {
    return check_part(checker, pattern, pattern, matched);
}

void modes_relax_bindings(ModeChecker *checker, const Pattern *pattern) {
    Locals bindings = {0};
    pattern_bindings(checker->arena, pattern, &bindings);
    FOR_EACH (local, bindings)
        if (!modes_variable(checker, local)->is_used_tracked)
            local->mode = MODE_SPEC;
}

void modes_count_bindings(ModeChecker *checker, const Pattern *pattern) {
    Locals bindings = {0};
    pattern_bindings(checker->arena, pattern, &bindings);
    FOR_EACH (local, bindings)
        checker->impure_count += local->mode != MODE_SPEC;
}
