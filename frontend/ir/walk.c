#include "frontend/ir/walk.h"

void walk_expr(Walker *walker, Expr *expr) {
    if (expr)
        (walker->expr ? walker->expr : walk_expr_children)(walker, expr);
}

void walk_place(Walker *walker, Place *place) {
    if (place)
        (walker->place ? walker->place : walk_place_children)(walker, place);
}

void walk_pattern(Walker *walker, Pattern *pattern) {
    if (pattern)
        (walker->pattern ? walker->pattern : walk_pattern_children)(walker, pattern);
}

static void walk_exprs(Walker *walker, Exprs exprs) {
    FOR_EACH (expr, exprs)
        walk_expr(walker, expr);
}

static void walk_clauses(Walker *walker, Clauses clauses) {
    FOR_EACH (clause, clauses)
        walk_expr(walker, clause.condition);
}

static void walk_binder(Walker *walker, const Binder *binder) {
    walk_expr(walker, binder->body);
    FOR_EACH (trigger, binder->triggers)
        walk_exprs(walker, trigger);
}

static void walk_loop(Walker *walker, const Loop *loop) {
    FOR_EACH (invariant, loop->invariants)
        walk_expr(walker, invariant.clause.condition);
    walk_exprs(walker, loop->decreases);
    walk_expr(walker, loop->condition);
    walk_expr(walker, loop->body);
}

static void walk_block(Walker *walker, const Expr *block) {
    FOR_EACH (stmt, block->block.stmts) {
        walk_expr(walker, stmt.expr);
        walk_place(walker, stmt.initializer);
        walk_pattern(walker, stmt.pattern);
        walk_expr(walker, stmt.otherwise);
    }
    walk_expr(walker, block->block.result);
}

static void walk_match(Walker *walker, const Expr *match) {
    walk_place(walker, match->match.scrutinee);
    FOR_EACH (arm, match->match.arms) {
        walk_pattern(walker, arm.pattern);
        walk_expr(walker, arm.guard);
        walk_expr(walker, arm.body);
    }
}

void walk_expr_children(Walker *walker, Expr *expr) {
    switch (expr->kind) {
    case EXPR_BOOL:
    case EXPR_INTEGER:
    case EXPR_STRING:
    case EXPR_PARAM:
    case EXPR_OLD:
    case EXPR_FUNCTION:
    case EXPR_BREAK:
    case EXPR_CONTINUE:
    case EXPR_REVEAL:
    case EXPR_REVEAL_STRING:
    case EXPR_BROADCAST_USE:
        break;
    case EXPR_READ:
        walk_place(walker, expr->place);
        break;
    case EXPR_BORROW:
        walk_place(walker, expr->borrow.place);
        break;
    case EXPR_ASSIGN:
        walk_expr(walker, expr->assign.value);
        walk_place(walker, expr->assign.place);
        break;
    case EXPR_UNARY:
    case EXPR_BINARY:
        walk_expr(walker, expr->operation.left);
        walk_expr(walker, expr->operation.right);
        break;
    case EXPR_CHAIN:
        walk_exprs(walker, expr->chain.operands);
        break;
    case EXPR_CAST:
    case EXPR_UNSIZE:
    case EXPR_NEVER_TO_ANY:
    case EXPR_WRAP:
    case EXPR_REPEAT:
    case EXPR_RETURN:
    case EXPR_PROOF_BLOCK:
        walk_expr(walker, expr->operand);
        break;
    case EXPR_CONSTRUCT:
        walk_exprs(walker, expr->construct.values);
        walk_place(walker, expr->construct.rest);
        break;
    case EXPR_ARRAY:
        walk_exprs(walker, expr->elements);
        break;
    case EXPR_IS_VARIANT:
        walk_expr(walker, expr->test.operand);
        break;
    case EXPR_CALL:
        walk_exprs(walker, expr->call.args);
        break;
    case EXPR_CLOSURE:
        walk_contract(walker, &expr->closure->contract);
        walk_expr(walker, expr->closure->body);
        break;
    case EXPR_CALL_VALUE:
    case EXPR_APPLY:
        walk_expr(walker, expr->apply.callee);
        walk_exprs(walker, expr->apply.args);
        break;
    case EXPR_FORALL:
    case EXPR_EXISTS:
    case EXPR_CHOOSE:
    case EXPR_SPEC_CLOSURE:
        walk_binder(walker, &expr->binder);
        break;
    case EXPR_TRIGGER:
        walk_expr(walker, expr->trigger.operand);
        break;
    case EXPR_BLOCK:
        walk_block(walker, expr);
        break;
    case EXPR_IF:
        walk_expr(walker, expr->branch.condition);
        walk_expr(walker, expr->branch.then);
        walk_expr(walker, expr->branch.otherwise);
        break;
    case EXPR_MATCH:
        walk_match(walker, expr);
        break;
    case EXPR_LOOP:
        walk_loop(walker, expr->loop);
        break;
    case EXPR_ASSERT:
    case EXPR_ASSUME:
        walk_expr(walker, expr->clause.condition);
        break;
    case EXPR_ASSERT_BY:
        walk_clauses(walker, expr->assert_by->premises);
        walk_expr(walker, expr->assert_by->proof);
        walk_binder(walker, &expr->assert_by->claim);
        break;
    }
}

void walk_place_children(Walker *walker, Place *place) {
    walk_place(walker, place->base);
    walk_expr(walker, place->value);
}

void walk_pattern_children(Walker *walker, Pattern *pattern) {
    walk_pattern(walker, pattern->inner);
    FOR_EACH (part, pattern->parts)
        walk_pattern(walker, part);
    walk_expr(walker, pattern->low);
    walk_expr(walker, pattern->high);
}

void walk_contract(Walker *walker, const Contract *contract) {
    walk_clauses(walker, contract->requires);
    walk_clauses(walker, contract->recommends);
    walk_clauses(walker, contract->ensures);
    walk_clauses(walker, contract->default_ensures);
    FOR_EACH (trigger, contract->triggers)
        walk_exprs(walker, trigger);
    walk_exprs(walker, contract->decreases);
    walk_expr(walker, contract->decreases_when);
    walk_exprs(walker, contract->opens_invariants.namespaces);
    walk_expr(walker, contract->no_unwind_when);
}
