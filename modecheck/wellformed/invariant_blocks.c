// The blocks of `open_local_invariant!` and `open_atomic_invariant!`, and atomic functions.
//
// The macros expand to a block of this shape, which is the only way to call the two functions:
//
//     { ..; let tracked (guard, mut value) = open(credit, invariant); ..; close(guard, value); }
//
// Nothing may leave it but by its end. Other threads must never see an atomic invariant open, so
// its block may take one atomic step, and otherwise only ghost ones.
#include "frontend/ir/walk.h"
#include "modecheck/wellformed/wellformed.h"

// Code that must seem to take a single step.
typedef struct {
    const char *description;
    const Expr *step; // the atomic call that it makes, or NULL
} AtomicRegion;

typedef struct {
    Walker walker;
    Program *program;
    Def *function;
    bool is_in_block;
    const EnclosingLoop *loops; // those within the innermost block
    AtomicRegion *atomic;       // the outermost, or NULL
    const Expr *open, *close;   // the calls of the innermost block
} BlockChecker;

bool modecheck_opens_invariant(Program *program, const Def *function) {
    return program_is_lang(program, function, LANG_OPEN_LOCAL_INVARIANT) ||
           program_is_lang(program, function, LANG_OPEN_ATOMIC_INVARIANT);
}

// ---- The shape of a block ----------------------------------------------------------------------

static const Expr *opening_call(Program *program, const Stmt *stmt) {
    if (stmt->kind != STMT_LET || !stmt->initializer || stmt->initializer->kind != PLACE_TEMPORARY)
        return NULL;
    const Expr *call = stmt->initializer->value;
    bool opens = call->kind == EXPR_CALL && modecheck_opens_invariant(program, call->call.function);
    return opens ? call : NULL;
}

// Only `try_open_atomic_update!` can name that function, and its block ends by closing the update.
static bool opens_update(Program *program, const Stmt *stmt) {
    const Expr *value = stmt->initializer ? stmt->initializer->value : NULL;
    return value && value->kind == EXPR_CALL &&
           program_is_lang(program, value->call.function, LANG_OPEN_UPDATE);
}

static const Local *guard_of(const Stmt *let) {
    const Pattern *pair = let->pattern;
    if (pair->kind != PATTERN_CONSTRUCTOR || pair->parts.items[0]->kind != PATTERN_BINDING)
        return NULL;
    const Local *guard = pair->parts.items[0]->local;
    return guard->is_mutable ? NULL : guard;
}

// The call that the code always ends with, or NULL.
static const Expr *last_call(const Expr *expr) {
    if (!expr || expr->kind == EXPR_CALL)
        return expr;
    if (expr->kind == EXPR_PROOF_BLOCK)
        return last_call(expr->operand);
    if (expr->kind != EXPR_BLOCK)
        return NULL;
    if (expr->block.result || expr->block.stmts.count == 0)
        return last_call(expr->block.result);
    return last_call(LAST(expr->block.stmts).expr);
}

static const Expr *closing_call(Program *program, const Expr *block, const Local *guard) {
    const Expr *call = last_call(block);
    if (!call || !program_is_lang(program, call->call.function, LANG_CLOSE_INVARIANT))
        return NULL;
    const Expr *given = call->call.args.items[0];
    return given->kind == EXPR_READ && given->place->kind == PLACE_LOCAL &&
                   given->place->local == guard
               ? call
               : NULL;
}

// ---- What a block may hold ---------------------------------------------------------------------

static void check_step(BlockChecker *checker, const Expr *step, bool is_atomic) {
    AtomicRegion *region = checker->atomic;
    if (!is_atomic)
        WELLFORMED_ERROR(checker->program, step->span, "%s cannot contain %s", region->description,
                         step->kind == EXPR_LOOP ? "an 'exec' loop" : "non-atomic operations");
    else if (region->step)
        diagnostic_label(WELLFORMED_ERROR(checker->program, step->span,
                                          "%s cannot contain more than one atomic operation",
                                          region->description),
                         region->step->span, "this is the first");
    else
        region->step = step;
}

static void check_call(BlockChecker *checker, const Expr *call) {
    Program *program = checker->program;
    Def *function = call->call.function;
    if (function->function.mode == MODE_PROOF && call != checker->open && call != checker->close &&
        (modecheck_opens_invariant(program, function) ||
         program_is_lang(program, function, LANG_CLOSE_INVARIANT)))
        WELLFORMED_ERROR(program, call->span,
                         "an invariant can be opened only by `open_local_invariant!` and its like");
    if (!checker->atomic || function->function.mode != MODE_EXEC ||
        function->function.form == FUNCTION_CONST ||
        program_is_lang(program, function, LANG_CREATE_INVARIANT_CREDIT))
        return;
    check_step(checker, call, function->attributes.atomic && function->parent->kind != DEF_TRAIT);
}

static void check_jump(BlockChecker *checker, const Expr *jump) {
    if (jump->kind != EXPR_RETURN)
        for (const EnclosingLoop *inner = checker->loops; inner; inner = inner->outer)
            if (inner->loop == jump->loop)
                return;
    if (checker->is_in_block)
        WELLFORMED_ERROR(checker->program, jump->span, "invariant block might exit early");
}

// What comes before the invariant is opened is no part of its block.
static void check_block(BlockChecker *checker, Expr *block) {
    Program *program = checker->program;
    BlockChecker inside = *checker;
    AtomicRegion region = {.description = "open_atomic_invariant"};
    FOR_EACH (stmt, block->block.stmts) {
        const Expr *open = opening_call(program, &stmt);
        const Expr *close = open ? closing_call(program, block, guard_of(&stmt)) : NULL;
        if (close)
            inside.open = open;
        walk_expr(&inside.walker, stmt.expr);
        walk_place(&inside.walker, stmt.initializer);
        walk_expr(&inside.walker, stmt.otherwise);
        bool is_update = opens_update(program, &stmt);
        if (!close && !is_update)
            continue;
        inside.close = close;
        inside.is_in_block = true;
        inside.loops = NULL;
        if (is_update)
            region.description = "try_open_atomic_update";
        if (!inside.atomic && (is_update || program_is_lang(program, open->call.function,
                                                            LANG_OPEN_ATOMIC_INVARIANT)))
            inside.atomic = &region;
    }
    walk_expr(&inside.walker, block->block.result);
}

static void check_loop(BlockChecker *checker, Expr *loop) {
    if (checker->atomic)
        check_step(checker, loop, false);
    BlockChecker inside = *checker;
    inside.loops = &(EnclosingLoop){loop->loop, checker->loops};
    walk_expr_children(&inside.walker, loop);
}

static void check_expr(Walker *walker, Expr *expr) {
    BlockChecker *checker = (BlockChecker *)walker;
    ExprKind kind = expr->kind;
    if (expr->mode == MODE_SPEC && checker->function->function.mode != MODE_SPEC)
        return;
    if (kind == EXPR_BLOCK) {
        check_block(checker, expr);
    } else if (kind == EXPR_LOOP) {
        check_loop(checker, expr);
    } else if (kind == EXPR_CLOSURE) {
        BlockChecker inside = {checker->walker, checker->program, .function = checker->function};
        walk_expr_children(&inside.walker, expr);
    } else {
        walk_expr_children(walker, expr);
        if (kind == EXPR_CALL)
            check_call(checker, expr);
        else if (kind == EXPR_CALL_VALUE && !expr->apply.proof && checker->atomic)
            check_step(checker, expr, false);
        else if (kind == EXPR_RETURN || kind == EXPR_BREAK || kind == EXPR_CONTINUE)
            check_jump(checker, expr);
    }
}

void wellformed_check_invariant_blocks(Program *program, Def *function) {
    BlockChecker checker = {{.expr = check_expr}, program, .function = function};
    AtomicRegion region = {.description = "atomic function"};
    if (function->attributes.atomic)
        checker.atomic = &region;
    walk_expr(&checker.walker, def_body(program, function)->value);
}
