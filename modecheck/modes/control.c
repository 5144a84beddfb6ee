// The modes of statements and of control flow.
#include "modecheck/modes/checker.h"

// Code that a ghost value selects is ghost code, whether or not it is marked as such.
void modes_enter_branch(ModeChecker *checker, Value condition) {
    if (condition.mode != MODE_EXEC)
        checker->around.code = mode_join(checker->around.code, MODE_PROOF);
    checker->around.under_prophecy |= condition.is_prophetic;
}

// The mode at which a value is wanted that is only tested, or thrown away.
static Mode mode_to_inspect(const ModeChecker *checker) {
    return checker->around.code == MODE_EXEC ? MODE_EXEC : MODE_SPEC;
}

Value modes_check_condition(ModeChecker *checker, Expr *condition) {
    Value value = modes_check_expr(checker, condition, mode_to_inspect(checker));
    if (modes_in_strict_exec(checker))
        modes_require(checker, condition->span, condition->type, value, MODE_EXEC);
    return value;
}

static void check_tested_mode(ModeChecker *checker, const Pattern *pattern, Mode tested) {
    if (tested != MODE_EXEC && modes_in_strict_exec(checker))
        MODE_ERROR(checker, pattern->span, "cannot test %s-mode data in executable context",
                   modes_name(tested));
}

// ---- Statements --------------------------------------------------------------------------------

// A `let` that the front end made has no mode of its own, but that of what it holds.
static bool takes_mode_of_initializer(const Stmt *let) {
    const Place *initializer = let->initializer;
    if (let->mode != MODE_EXEC || !initializer)
        return false;
    return (let->pattern->kind == PATTERN_BINDING && !let->pattern->local->name) ||
           (initializer->kind == PLACE_LOCAL && !initializer->local->name);
}

static Value check_initializer(ModeChecker *checker, const Stmt *let, Mode mode) {
    if (!let->initializer)
        return (Value){.mode = mode};
    if (takes_mode_of_initializer(let))
        return modes_check_place(checker, let->initializer, checker->around.code);

    Value value = modes_check_place(checker, let->initializer, mode);
    modes_require(checker, let->initializer->span, let->initializer->type, value, mode);
    return (Value){mode, value.is_prophetic && mode == MODE_SPEC};
}

static void check_let(ModeChecker *checker, const Stmt *let) {
    Surroundings outer = checker->around;
    Mode mode =
        let->mode == MODE_EXEC ? mode_to_inspect(checker) : mode_join(outer.code, let->mode);
    if (mode != MODE_EXEC && modes_in_strict_exec(checker))
        checker->around.code = MODE_PROOF;

    Value value = check_initializer(checker, let, mode);
    if (let->is_prophetic && mode != MODE_SPEC)
        MODE_ERROR(checker, let->span, "only ghost variables can be marked prophetic");
    value.is_prophetic |= let->is_prophetic;
    Mode tested = modes_check_pattern(checker, let->pattern, value);
    modes_count_bindings(checker, let->pattern);
    modes_note_unwrapped_parameter(checker, let);

    if (let->otherwise && (checker->around.code != MODE_EXEC || tested != MODE_EXEC))
        MODE_ERROR(checker, let->span, "let-else only works in exec mode");
    else if (let->otherwise)
        modes_check_expr(checker, let->otherwise, MODE_EXEC);
    checker->around = outer;
}

Value modes_check_block(ModeChecker *checker, Expr *block, Mode wanted) {
    FOR_EACH (stmt, block->block.stmts) {
        if (stmt.kind == STMT_LET)
            check_let(checker, &stmt);
        else
            modes_check_expr(checker, stmt.expr, mode_to_inspect(checker));
    }
    if (!block->block.result)
        return (Value){.mode = wanted};
    return modes_check_expr(checker, block->block.result, wanted);
}

// ---- Branches ----------------------------------------------------------------------------------

Value modes_check_if(ModeChecker *checker, Expr *branch, Mode wanted) {
    Value condition = modes_check_condition(checker, branch->branch.condition);
    Surroundings outer = checker->around;
    modes_enter_branch(checker, condition);
    Value value = modes_check_expr(checker, branch->branch.then, wanted);
    if (branch->branch.otherwise)
        value = value_join(value, modes_check_expr(checker, branch->branch.otherwise, wanted));
    checker->around = outer;
    value.is_prophetic |= condition.is_prophetic;
    return value;
}

// Whether ghost code matches on the place only to look at it. It then moves nothing out of it,
// unless it goes on to use a binding as a tracked value.
static bool is_inspection(const ModeChecker *checker, const Expr *match, Mode wanted) {
    if (checker->around.code != MODE_PROOF)
        return false;
    return place_root(match->match.scrutinee)->local->mode == MODE_EXEC ||
           (wanted == MODE_SPEC && !type_is_unit(match->type));
}

Value modes_check_match(ModeChecker *checker, Expr *match, Mode wanted) {
    Surroundings outer = checker->around;
    Value matched = modes_check_place(checker, match->match.scrutinee, outer.code);
    if (match->match.arms.count == 0 && matched.mode == MODE_SPEC)
        MODE_ERROR(checker, match->span, "a match with no arms is not allowed on a spec value");
    bool inspects = is_inspection(checker, match, wanted);

    // Each arm runs only if the tests before it fail, so what they tell of the code stays.
    Value value = {.mode = wanted, .is_prophetic = matched.is_prophetic};
    FOR_EACH (arm, match->match.arms) {
        Mode tested = modes_check_pattern(checker, arm.pattern, matched);
        check_tested_mode(checker, arm.pattern, tested);
        if (!modes_in_strict_exec(checker))
            modes_enter_branch(checker, (Value){tested, matched.is_prophetic});
        if (arm.guard) {
            Value guard = modes_check_condition(checker, arm.guard);
            modes_enter_branch(checker, guard);
            value.is_prophetic |= guard.is_prophetic;
        }
        value = value_join(value, modes_check_expr(checker, arm.body, wanted));
        if (inspects)
            modes_relax_bindings(checker, arm.pattern);
        modes_count_bindings(checker, arm.pattern);
    }
    checker->around = outer;
    return value;
}

// ---- Loops and jumps ---------------------------------------------------------------------------

void modes_check_loop(ModeChecker *checker, Expr *expr) {
    const Loop *loop = expr->loop;
    if (checker->around.code != (loop->is_ghost ? MODE_PROOF : MODE_EXEC) ||
        checker->function->function.is_dual) {
        MODE_ERROR(checker, expr->span, "cannot use a loop in proof or spec mode");
        return;
    }
    FOR_EACH (invariant, loop->invariants)
        modes_check_spec(checker, invariant.clause.condition);
    modes_check_measure(checker, loop->decreases);
    if (loop->condition) {
        Value value = modes_check_expr(checker, loop->condition, MODE_EXEC);
        modes_require(checker, loop->condition->span, loop->condition->type, value, MODE_EXEC);
    }
    modes_check_expr(checker, loop->body, mode_to_inspect(checker));
}

void modes_check_jump(ModeChecker *checker, Expr *jump) {
    const Surroundings *around = &checker->around;
    bool is_return = jump->kind == EXPR_RETURN;
    const char *word = is_return ? "return" : jump->kind == EXPR_BREAK ? "break" : "continue";
    if (around->code != MODE_EXEC && around->body == MODE_EXEC &&
        (is_return || !jump->loop->is_ghost))
        MODE_ERROR(checker, jump->span, "cannot %s from non-exec code", word);
    else if (around->no_return)
        MODE_ERROR(checker, jump->span, "%s is not allowed in %s", word, around->no_return);
    else if (!checker->function->attributes.prophetic)
        modes_forbid_under_prophecy(checker, jump->span, word);
    if (is_return && jump->operand)
        modes_check_result(checker, jump->operand);
}
