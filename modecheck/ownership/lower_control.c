// Blocks, branches and loops.
#include "modecheck/ownership/dropping.h"
#include "modecheck/ownership/lower.h"

Value lower_scoped(Builder *builder, Expr *expr) {
    Scope *outer = builder->scope;
    Scope *temporaries = builder->temporaries;
    builder->temporaries = builder_open_scope(builder);
    Value value = lower_expr(builder, expr);
    builder_close_scopes(builder, outer, expr->span);
    builder->temporaries = temporaries;
    return value;
}

static bool is_drop_noticeable(Builder *builder, Type type) {
    RegionIds used = {0};
    dropping_used_regions(builder->typing, shape_fresh(builder->typing, type), &used);
    return used.count > 0 || dropping_may_resolve(builder->typing, type);
}

// Rewrites `e;` as `let _ = e;`, in which a temporary holds the value and can be dropped.
static void name_discarded_value(Builder *builder, Stmt *stmt) {
    Arena *arena = builder->typing->program->arena;
    Expr *expr = stmt->expr;
    Local *local = MAKE(arena, Local, .span = expr->span, .type = expr->type, .mode = expr->mode,
                        .is_mutable = true, .has_stated_mode = true);
    *stmt = (Stmt){
        .kind = STMT_LET,
        .span = stmt->span,
        .pattern =
            MAKE(arena, Pattern, .kind = PATTERN_WILDCARD, .span = expr->span, .type = expr->type),
        .initializer = MAKE(arena, Place, .kind = PLACE_TEMPORARY, .span = expr->span,
                            .type = expr->type, .local = local, .value = expr),
    };
}

// The temporaries of a block's result outlast its locals.
Value lower_block(Builder *builder, Expr *expr) {
    Scope *outer = builder->scope;
    for (uint32_t i = 0; i < expr->block.stmts.count; i++) {
        Stmt *stmt = &expr->block.stmts.items[i];
        if (stmt->kind == STMT_EXPR && lower_makes_owned_value(builder, stmt->expr) &&
            is_drop_noticeable(builder, stmt->expr->type) && stmt->expr->kind != EXPR_NEVER_TO_ANY)
            name_discarded_value(builder, stmt);
        if (stmt->kind == STMT_LET)
            lower_let(builder, stmt, expr->mode);
        else
            lower_scoped(builder, stmt->expr);
    }
    Value value = expr->block.result ? lower_expr(builder, expr->block.result)
                                     : (Value){.shape = shape_fresh(builder->typing, expr->type)};
    builder_close_scopes(builder, outer, expr->span);
    return value;
}

Block *lower_test(Builder *builder, Expr *condition) {
    lower_scoped(builder, condition);
    Block *fork = builder_leave(builder);
    builder_enter(builder, LIST(Blocks, fork));
    FailedTest *test = MAKE(builder->arena, FailedTest, .condition = condition);
    PUSH(builder->arena, builder->graph->failed_tests, test);
    builder_anchor(builder, &test->resolved);
    Block *failed = builder_leave(builder);
    builder_enter(builder, LIST(Blocks, fork));
    return failed;
}

static Block *lower_branch(Builder *builder, Block *fork, Expr *branch, Value result) {
    builder_enter(builder, LIST(Blocks, fork));
    builder_yield(builder, lower_scoped(builder, branch), result, branch->span);
    return builder_leave(builder);
}

Value lower_if(Builder *builder, Expr *expr) {
    lower_scoped(builder, expr->branch.condition);
    Value result = builder_new_value(builder, shape_fresh(builder->typing, expr->type));
    Block *fork = builder_leave(builder);
    Block *then = lower_branch(builder, fork, expr->branch.then, result);
    Block *otherwise = lower_branch(builder, fork, expr->branch.otherwise, result);
    builder_join(builder, fork, LIST(Blocks, then, otherwise));
    return result;
}

void lower_lazy_operation(Builder *builder, Expr *expr) {
    lower_scoped(builder, expr->operation.left);
    Block *fork = builder_leave(builder);
    Block *evaluated = lower_branch(builder, fork, expr->operation.right, (Value){0});
    builder_join(builder, fork, LIST(Blocks, fork, evaluated));
}

// ---- Loops -------------------------------------------------------------------------------------

static void lower_rounds(Builder *builder, Loop *loop, Target *target) {
    bool has_postcondition = false;
    FOR_EACH (invariant, loop->invariants) {
        has_postcondition |= !invariant.at_head;
        if (invariant.at_head)
            lower_ghost(builder, invariant.clause.condition);
    }
    FOR_EACH (measure, loop->decreases)
        lower_ghost(builder, measure);
    Expr *first = loop->condition ? loop->condition : loop->body;
    builder->cycle->head_anchor = builder_anchor(builder, &first->resolved_before);
    if (loop->condition && has_postcondition) {
        PUSH(builder->arena, target->breaks, lower_test(builder, loop->condition));
    } else if (loop->condition) {
        lower_scoped(builder, loop->condition);
        Block *fork = builder_leave(builder);
        PUSH(builder->arena, target->breaks, fork);
        builder_enter(builder, LIST(Blocks, fork));
    }
    lower_scoped(builder, loop->body);
    builder_connect(builder, builder_leave(builder), target->head);
}

void lower_loop(Builder *builder, Expr *expr) {
    Block *before = builder_leave(builder);
    Cycle *cycle = builder_open_cycle(builder, before);
    Target target = {builder->target, expr->loop, builder->scope, builder->current, {0}};
    builder->target = &target;
    lower_rounds(builder, expr->loop, &target);
    builder->target = target.outer;
    builder_close_cycle(builder);

    builder_join(builder, before, target.breaks);
    FOR_EACH (invariant, expr->loop->invariants) {
        if (invariant.at_exit)
            lower_ghost(builder, invariant.clause.condition);
    }
    cycle->exit_anchor = builder_anchor(builder, &expr->resolved_after);
}

void lower_jump(Builder *builder, Expr *expr) {
    Target *target = builder->target;
    while (target->loop != expr->loop)
        target = target->outer;
    builder_exit_scopes(builder, target->scope, expr->span);
    if (expr->kind == EXPR_BREAK)
        PUSH(builder->arena, target->breaks, builder_depart(builder));
    else
        builder_connect(builder, builder_depart(builder), target->head);
}
