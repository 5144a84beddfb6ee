// What a closure captures and how, and so which of `Fn`, `FnMut` and `FnOnce` it implements.
//
// As in Rust 2021, a closure captures the fields that it uses and not whole variables.
// Specifications capture nothing.
#include "frontend/ir/walk.h"
#include "frontend/types/body/checker.h"

typedef struct {
    Walker walker;
    Checker *checker;
    Closure *closure;
    Map inner;         // the variables that the closure declares
    Mode mode;         // of the code
    bool may_be_ghost; // in a `let` of proof code, whose mode is not known yet
} Analysis;

static bool is_same_step(const Place *left, const Place *right) {
    return left->kind == right->kind && left->local == right->local &&
           left->field == right->field && (!left->base || is_same_step(left->base, right->base));
}

static bool contains(const Place *outer, const Place *inner) {
    for (; inner; inner = inner->base)
        if (is_same_step(outer, inner))
            return true;
    return false;
}

static void add_capture(Analysis *analysis, Capture capture) {
    Closure *closure = analysis->closure;
    uint32_t kept = 0;
    FOR_EACH (earlier, closure->captures) {
        if (contains(earlier.place, capture.place))
            capture.place = earlier.place;
        if (!contains(capture.place, earlier.place))
            closure->captures.items[kept++] = earlier;
        else if (earlier.kind > capture.kind)
            capture.kind = earlier.kind;
    }
    closure->captures.count = kept;
    PUSH(analysis->checker->arena, closure->captures, capture);
}

// The longest prefix of a place that can be captured by itself.
static Place *capturable(Place *place, bool by_value) {
    if (!place->base)
        return place;
    Place *prefix = capturable(place->base, by_value);
    bool stops =
        place->kind == PLACE_INDEX ||
        (place->kind == PLACE_DEREF && (by_value || place->base->type->kind != TYPE_REFERENCE));
    return prefix != place->base || stops ? prefix : place;
}

static void use(Analysis *analysis, Place *place, unsigned kind) {
    const Place *root = place_root(place);
    if (analysis->mode == MODE_SPEC || root->kind != PLACE_LOCAL ||
        map_get(&analysis->inner, root->local))
        return;
    Closure *closure = analysis->closure;
    if (kind == CAPTURE_MUTABLE && (closure->is_proof || root->local->mode == MODE_SPEC))
        checker_fail(analysis->checker, KIND_OWNERSHIP, NULL, place->span,
                     "a closure cannot change `%s`, which it captures",
                     root->local->name ? root->local->name->text : "a value");
    if (root->local->mode == MODE_SPEC)
        return;
    if (kind == CAPTURE_VALUE && analysis->may_be_ghost)
        kind = CAPTURE_SHARED;
    if (kind == CAPTURE_VALUE && solve_is_copy(analysis->checker->environment, place->type))
        kind = CAPTURE_SHARED;
    CallKind needed =
        kind == CAPTURE_VALUE ? CALL_ONCE : (kind == CAPTURE_MUTABLE ? CALL_MUTABLE : CALL_SHARED);
    if (needed > closure->kind)
        closure->kind = needed;
    if (closure->is_move)
        kind = CAPTURE_VALUE;
    add_capture(analysis, (Capture){capturable(place, kind == CAPTURE_VALUE), kind});
}

static void use_by_pattern(Analysis *analysis, Place *place, const Pattern *pattern) {
    Checker *checker = analysis->checker;
    static const unsigned kinds[] = {[BIND_VALUE] = CAPTURE_VALUE,
                                     [BIND_SHARED] = CAPTURE_SHARED,
                                     [BIND_MUTABLE] = CAPTURE_MUTABLE};
    bool is_test = pattern->kind == PATTERN_CONSTANT || pattern->kind == PATTERN_RANGE ||
                   (pattern->variant && pattern->variant->parent->members.count > 1);
    if (is_test)
        use(analysis, place, CAPTURE_SHARED);
    if (pattern->kind == PATTERN_BINDING)
        use(analysis, place, kinds[pattern->binding]);
    else if (pattern->inner)
        place = build_deref(checker, place, pattern->inner->type);
    if (pattern->inner)
        use_by_pattern(analysis, place, pattern->inner);
    FOR_EACH (part, pattern->parts)
        use_by_pattern(analysis,
                       pattern->kind == PATTERN_OR ? place
                                                   : build_field(checker, place, pattern->variant,
                                                                 INDEX_OF(part), part->type),
                       part);
}

static void visit_pattern(Walker *walker, Pattern *pattern) {
    Analysis *analysis = (Analysis *)walker;
    if (pattern->local)
        map_add(analysis->checker->scratch, &analysis->inner, pattern->local);
    walk_pattern_children(walker, pattern);
}

static void visit_in_mode(Analysis *analysis, Expr *expr, Mode mode) {
    Mode outer = analysis->mode;
    analysis->mode = mode;
    walk_expr(&analysis->walker, expr);
    analysis->mode = outer;
}

static Mode at_least(const Analysis *analysis, Mode mode) {
    return mode > analysis->mode ? mode : analysis->mode;
}

// A proof function takes its tracked arguments even where its result is only ghost.
static void visit_arguments(Analysis *analysis, Exprs arguments, const Signature *signature,
                            bool is_proof) {
    FOR_EACH (argument, arguments) {
        Mode mode = signature->params.items[INDEX_OF(argument)].mode;
        visit_in_mode(analysis, argument, is_proof ? mode : at_least(analysis, mode));
    }
}

static void visit_block(Analysis *analysis, const Expr *block) {
    Walker *walker = &analysis->walker;
    Mode outer = analysis->mode;
    FOR_EACH (stmt, block->block.stmts) {
        walk_expr(walker, stmt.expr);
        walk_pattern(walker, stmt.pattern);
        walk_expr(walker, stmt.otherwise);
        if (!stmt.initializer)
            continue;
        analysis->mode = at_least(analysis, stmt.mode);
        walk_place(walker, stmt.initializer);
        analysis->may_be_ghost = outer == MODE_PROOF && !stmt.has_stated_mode;
        use_by_pattern(analysis, stmt.initializer, stmt.pattern);
        analysis->may_be_ghost = false;
        analysis->mode = outer;
    }
    walk_expr(walker, block->block.result);
}

static void note_uses(Analysis *analysis, const Expr *expr) {
    if (expr->kind == EXPR_READ) {
        use(analysis, expr->place, CAPTURE_VALUE);
    } else if (expr->kind == EXPR_BORROW) {
        use(analysis, expr->borrow.place,
            expr->borrow.is_mutable ? CAPTURE_MUTABLE : CAPTURE_SHARED);
    } else if (expr->kind == EXPR_ASSIGN) {
        use(analysis, expr->assign.place, CAPTURE_MUTABLE);
    } else if (expr->kind == EXPR_CONSTRUCT && expr->construct.rest) {
        use(analysis, expr->construct.rest, CAPTURE_VALUE);
    } else if (expr->kind == EXPR_MATCH) {
        FOR_EACH (arm, expr->match.arms)
            use_by_pattern(analysis, expr->match.scrutinee, arm.pattern);
    }
}

static void visit_expr(Walker *walker, Expr *expr) {
    Analysis *analysis = (Analysis *)walker;
    Checker *checker = analysis->checker;
    ExprKind kind = expr->kind;
    if (kind == EXPR_ASSERT || kind == EXPR_ASSUME || kind == EXPR_ASSERT_BY ||
        kind == EXPR_SPEC_CLOSURE)
        return;
    if (kind == EXPR_BLOCK) {
        visit_block(analysis, expr);
    } else if (kind == EXPR_PROOF_BLOCK) {
        visit_in_mode(analysis, expr->operand, at_least(analysis, MODE_PROOF));
    } else if (kind == EXPR_WRAP) {
        visit_in_mode(analysis, expr->operand,
                      at_least(analysis, intrinsic_wrapper_mode(checker, expr->type->def)));
    } else if (kind == EXPR_CALL) {
        visit_arguments(analysis, expr->call.args,
                        def_signature(checker->program, expr->call.function),
                        expr->call.function->function.mode == MODE_PROOF);
    } else if (kind == EXPR_CALL_VALUE && expr->apply.proof) {
        visit_in_mode(analysis, expr->apply.callee, MODE_PROOF);
        visit_arguments(analysis, expr->apply.args, expr->apply.proof, true);
    } else if (kind == EXPR_LOOP) {
        walk_expr(walker, expr->loop->condition);
        walk_expr(walker, expr->loop->body);
    } else if (kind == EXPR_CLOSURE) {
        FOR_EACH (capture, expr->closure->captures)
            use(analysis, capture.place, capture.kind);
    } else {
        note_uses(analysis, expr);
        walk_expr_children(walker, expr);
    }
}

void capture_analyse(Checker *checker, Closure *closure) {
    Analysis analysis = {.walker = {.expr = visit_expr, .pattern = visit_pattern},
                         .checker = checker,
                         .closure = closure,
                         .mode = closure->is_proof ? MODE_PROOF : MODE_EXEC};
    CallKind most = closure->kind;
    closure->kind = CALL_SHARED;
    FOR_EACH (param, closure->contract.params)
        map_add(checker->scratch, &analysis.inner, param);
    walk_expr(&analysis.walker, closure->body);
    if (closure->kind > most) // the ownership check says what the body may not do
        closure->kind = CALL_SHARED;
}
