#include "vcgen/code/atomic_calls.h"

#include "frontend/ir/walk.h"
#include "vcgen/code/effects.h"
#include "vcgen/code/expressions.h"
#include "vcgen/logic/pure.h"

bool atomic_calls_has_block(const Run *run, const Expr *call) {
    const Expr *last = call->call.args.count ? LAST(call->call.args) : NULL;
    const Expr *result = last && last->kind == EXPR_BLOCK ? last->block.result : NULL;
    return result && result->kind == EXPR_CALL &&
           program_is_lang(run->encoder->program, result->call.function, LANG_ATOMICALLY);
}

void atomic_calls_start(Run *run, Call *call) {
    Exprs args = call->expr->call.args;
    call->args = calls_evaluate(run, (Exprs){args.items, args.count - 1, 0});
    run->atomic_call = call->callee.function->attributes.logically_atomic ? call : NULL;
    Term *update = expressions_run(run, LAST(args));
    if (call->args.count < args.count)
        PUSH(run->encoder->scratch, call->args, update);
}

// ---- What the block may use --------------------------------------------------------------------

typedef struct {
    Walker walker;
    Run *run;
    const Call *call;
    bool may_change_thread;
    const Expr *user; // the innermost expression
} Uses;

static bool implements(Run *run, Type type, LangItem trait) {
    TraitRef bound = {program_lang(run->encoder->program, trait), .args = LIST(Types, type)};
    return solve_holds(run->encoder->environment, bound);
}

// Another thread may be the one to open the update, and so to run the block.
static bool may_be_sent(const Uses *uses, const Place *place) {
    Type type = run_type(uses->run, place->type);
    bool is_shared = uses->user->kind == EXPR_BORROW && !uses->user->borrow.is_mutable;
    bool is_matched = uses->user->kind == EXPR_MATCH || uses->user->kind == EXPR_BLOCK;
    return (is_shared || implements(uses->run, type, LANG_SEND)) &&
           ((!is_shared && !is_matched) || implements(uses->run, type, LANG_SYNC));
}

static void check_place(Walker *walker, Place *place) {
    Uses *uses = (Uses *)walker;
    Encoder *encoder = uses->run->encoder;
    Place *root = place_root(place);
    if (root->kind == PLACE_LOCAL && map_get(uses->run->scope.values, root->local)) {
        FOR_EACH (arg, uses->call->expr->call.args)
            if (arg->kind == EXPR_BORROW && arg->borrow.is_two_phase &&
                place_root(arg->borrow.place)->local == root->local &&
                encoder_should_report(encoder, place))
                diagnostic_unsupported(encoder->program->diagnostics, place->span,
                                       "using, in an `atomically` block, a variable that the call "
                                       "borrows mutably");
        if (uses->may_change_thread && uses->user->mode != MODE_SPEC &&
            root->local->mode == MODE_PROOF && !may_be_sent(uses, place) &&
            encoder_should_report(encoder, place))
            diagnostic_error(encoder->program->diagnostics, KIND_WELLFORMED, place->span,
                             "an `atomically` block may run on another thread, so it cannot use "
                             "this `%s`",
                             type_to_string(encoder->scratch, place->type));
    }
    for (; place; place = place->base)
        walk_expr(walker, place->value);
}

static void check_expr(Walker *walker, Expr *expr) {
    Uses inside = *(Uses *)walker;
    inside.user = expr;
    walk_expr_children(&inside.walker, expr);
}

// ---- The block ---------------------------------------------------------------------------------

// The function's first precondition says only that the update's predicate, whose type is opaque,
// stands for the other arguments. For a new update, that is a choice and no obligation.
static void make_for_arguments(Run *run, const Call *call) {
    Condition link = contracts_requires(&run->scope, call->callee, call->args).items[0];
    run_assume(run, pure_expr(link.scope, link.clause.condition));
}

Term *atomic_calls_run_block(Run *run, const Expr *atomically) {
    Encoder *encoder = run->encoder;
    Call *call = run->atomic_call;
    run->atomic_call = NULL;
    const Expr *given = atomically->call.args.items[0];
    Expr *block = atomically->call.args.items[1];
    Term *update = expressions_run(run, given);
    if (!call) {
        if (encoder_should_report(encoder, atomically))
            diagnostic_error(encoder->program->diagnostics, KIND_WELLFORMED, atomically->span,
                             "only a logically atomic function can be called `atomically`");
        return update;
    }
    PUSH(encoder->scratch, call->args, update);
    make_for_arguments(run, call);
    calls_check(run, call);

    Type type = run_type(run, given->type)->args.items[0];
    Uses uses = {{check_expr, .place = check_place},
                 run,
                 call,
                 .may_change_thread = implements(run, type, LANG_SEND)};
    walk_expr(&uses.walker, block);
    effects_enter_mask(run, LANG_UPDATE_OUTER_MASK, type, update, atomically->span);
    expressions_run(run, block);
    effects_leave_mask(run);
    return update;
}
