#include "vcgen/code/expansion.h"

#include "frontend/ir/walk.h"
#include "support/text.h"
#include "vcgen/logic/equality.h"
#include "vcgen/logic/integers.h"
#include "vcgen/logic/patterns.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/sorts.h"

enum { MOST_PARTS = 400 };

// A call whose definition is being looked into.
typedef struct Unfolding {
    Def *function;
    Span call;
    const struct Unfolding *outer;
} Unfolding;

// An expression that must be true, or false, and how the search came to it.
typedef struct {
    Scope *scope;
    const Expr *expr;
    bool must_be;
    const Unfolding *unfolding;
} Part;

typedef struct {
    Run *run;
    const Expr *whole;
    uint32_t parts;
} Expansion;

static void split(Expansion *expansion, Part part);

static Part part_of(Part whole, const Expr *expr, bool must_be) {
    return (Part){whole.scope, expr, must_be, whole.unfolding};
}

static Term *term_of(Part part) {
    Term *term = pure_expr(part.scope, part.expr);
    return part.must_be ? term : term_not(part.scope->encoder->terms, term);
}

// ---- Atoms -------------------------------------------------------------------------------------

static void describe_unfoldings(Text *text, const Unfolding *unfolding) {
    if (unfolding->outer)
        describe_unfoldings(text, unfolding->outer);
    text_format(text, "%s`%s`", unfolding->outer ? ", then " : "found by unfolding ",
                unfolding->function->name->text);
}

static void check_atom(Expansion *expansion, Part part, Span span, Term *claim, const char *label) {
    Run *run = expansion->run;
    Obligation obligation = {"this part of the goal could not be proved", .primary = {span, label}};
    if (!label)
        obligation.primary.text = part.must_be ? "this may be false" : "this may be true";
    if (part.unfolding) {
        Text note = {.arena = run->encoder->arena};
        describe_unfoldings(&note, part.unfolding);
        obligation.note = text_string(&note);
        obligation.secondary = (Label){part.unfolding->call, "for this call"};
    }
    run->point = flow_check(run->flow, run->point, equality_try_extensionally(run->encoder, claim),
                            obligation);
    run_assume(run, claim);
}

static void check_whole(Expansion *expansion, Part part, const char *label) {
    if (part.expr != expansion->whole || label)
        check_atom(expansion, part, part.expr->span, term_of(part), label);
}

// ---- Connectives -------------------------------------------------------------------------------

static void split_assuming(Expansion *expansion, Term *premise, Part part) {
    Fork aside = run_fork(expansion->run);
    run_assume(expansion->run, premise);
    split(expansion, part);
    run_rewind(expansion->run, &aside);
}

static void split_both(Expansion *expansion, Part first, Part second) {
    split(expansion, first);
    split_assuming(expansion, term_of(first), second);
}

static void split_chain(Expansion *expansion, Part part) {
    Exprs operands = part.expr->chain.operands;
    Terms values = pure_exprs(part.scope, operands);
    FOR_EACH (op, part.expr->chain.ops) {
        uint32_t i = INDEX_OF(op);
        check_atom(expansion, part, span_join(operands.items[i]->span, operands.items[i + 1]->span),
                   integers_operate(expansion->run->encoder, op, part.expr->type, values.items[i],
                                    values.items[i + 1]),
                   NULL);
    }
}

static bool split_fields(Expansion *expansion, Part part, Type type) {
    Encoder *encoder = expansion->run->encoder;
    Variants variants = sorts_variants(encoder, type);
    if (variants.count != 1 || type_is_mutable_reference(type))
        return false;
    Def *variant = variants.items[0].def;
    if (variant && !def_is_visible(variant->parent->visibility, expansion->run->function->module))
        return false;
    Term *left = pure_expr(part.scope, part.expr->operation.left);
    Term *right = pure_expr(part.scope, part.expr->operation.right);
    for (uint32_t i = 0; i < variants.items[0].selectors.count; i++) {
        const char *name = variant ? def_fields(encoder->program, variant).items[i].name->text
                                   : arena_format(encoder->scratch, "%u", i);
        check_atom(expansion, part, part.expr->span,
                   term_equal(encoder->terms, sorts_field(encoder, type, variant, i, left),
                              sorts_field(encoder, type, variant, i, right)),
                   arena_format(encoder->arena, "the two may differ in field `%s`", name));
    }
    return true;
}

static bool split_equality(Expansion *expansion, Part part) {
    const Expr *expr = part.expr;
    Type type = sorts_representative(scope_type(part.scope, expr->operation.left->type));
    if (type->kind != TYPE_BOOL)
        return split_fields(expansion, part, type);
    Part left = part_of(part, expr->operation.left, true);
    Part right = part_of(part, expr->operation.right, true);
    split_assuming(expansion, term_of(left), right);
    split_assuming(expansion, term_of(right), left);
    return true;
}

static bool split_binary(Expansion *expansion, Part part) {
    Operator op = part.expr->operation.op;
    const Expr *left = part.expr->operation.left;
    const Expr *right = part.expr->operation.right;
    if (op == (part.must_be ? OP_AND : OP_OR))
        split_both(expansion, part_of(part, left, part.must_be),
                   part_of(part, right, part.must_be));
    else if (op == OP_IMPLIES && part.must_be)
        split_assuming(expansion, pure_expr(part.scope, left), part_of(part, right, true));
    else if (op == OP_IMPLIES)
        split_both(expansion, part_of(part, left, true), part_of(part, right, false));
    else
        return op == (part.must_be ? OP_EQUAL : OP_NOT_EQUAL) && split_equality(expansion, part);
    return true;
}

// ---- Control -----------------------------------------------------------------------------------

static Term *read_place(Scope *scope, Place *place) {
    return pure_expr(scope, &(Expr){.kind = EXPR_READ, .type = place->type, .place = place});
}

static void split_branch(Expansion *expansion, Part part) {
    Term *condition = pure_expr(part.scope, part.expr->branch.condition);
    split_assuming(expansion, condition, part_of(part, part.expr->branch.then, part.must_be));
    split_assuming(expansion, term_not(expansion->run->encoder->terms, condition),
                   part_of(part, part.expr->branch.otherwise, part.must_be));
}

static void split_match(Expansion *expansion, Part part) {
    Encoder *encoder = expansion->run->encoder;
    TermTable *terms = encoder->terms;
    Term *scrutinee = read_place(part.scope, part.expr->match.scrutinee);
    Term *none_yet = term_true(terms);
    FOR_EACH (arm, part.expr->match.arms) {
        Patterns alternatives = patterns_alternatives(encoder, arm.pattern);
        FOR_EACH (pattern, alternatives) {
            Term *test = patterns_test(part.scope, pattern, scrutinee);
            patterns_bind(part.scope, pattern, scrutinee);
            if (arm.guard)
                test = term_and(terms, test, pure_expr(part.scope, arm.guard));
            split_assuming(expansion, term_and(terms, none_yet, test),
                           part_of(part, arm.body, part.must_be));
            none_yet = term_and(terms, none_yet, term_not(terms, test));
        }
    }
}

static void split_block(Expansion *expansion, Part part) {
    FOR_EACH (stmt, part.expr->block.stmts)
        if (stmt.kind == STMT_LET && stmt.initializer)
            patterns_bind(part.scope, stmt.pattern, read_place(part.scope, stmt.initializer));
    split(expansion, part_of(part, part.expr->block.result, part.must_be));
}

static void split_quantifier(Expansion *expansion, Part part) {
    FOR_EACH (variable, part.expr->binder.variables)
        scope_bind(part.scope, variable,
                   run_fresh(expansion->run, scope_local_name(variable),
                             scope_type(part.scope, variable->type)));
    split_assuming(expansion, term_true(expansion->run->encoder->terms),
                   part_of(part, part.expr->binder.body, part.must_be));
}

// ---- Calls -------------------------------------------------------------------------------------

static void find_return(Walker *walker, Expr *expr) {
    *(bool *)walker->context |= expr->kind == EXPR_RETURN;
    walk_expr_children(walker, expr);
}

static bool returns_early(const Body *body) {
    bool found = false;
    walk_expr(&(Walker){.expr = find_return, .context = &found}, body->value);
    return found;
}

// Why the solver does not know the function's definition here, or NULL.
static const char *why_unknown(const Run *run, Callee callee, Def *declaration) {
    Def *function = callee.function;
    const Body *own = def_body(run->encoder->program, run->function);
    if (callee.is_abstract || !def_body(run->encoder->program, function))
        return "has no definition";
    if (!def_is_visible(function->function.body_visibility, run->function->module))
        return "is closed, so its definition is not known in this module";
    bool is_revealed = CONTAINS(run->flow->brought_into_scope, function) ||
                       CONTAINS(run->flow->brought_into_scope, declaration);
    if (!is_revealed && (function->attributes.opaque || CONTAINS(own->hidden, function)))
        return "is opaque or hidden, and is not revealed";
    return NULL;
}

static void split_call(Expansion *expansion, Part part) {
    Run *run = expansion->run;
    const Expr *call = part.expr;
    Callee callee = solve_callee(run->encoder->environment, call->call.function,
                                 scope_types(part.scope, call->call.type_args));
    Def *function = callee.function;
    const char *reason = why_unknown(run, callee, call->call.function);
    bool is_recursive_call = false;
    for (const Unfolding *outer = part.unfolding; outer; outer = outer->outer)
        is_recursive_call |= outer->function == function;

    if (reason && !function->in_library) {
        check_whole(expansion, part,
                    arena_format(run->encoder->arena, "`%s` %s", function->name->text, reason));
    } else if (reason || function->in_library || is_recursive_call ||
               returns_early(def_body(run->encoder->program, function))) {
        check_whole(expansion, part, NULL);
    } else {
        Scope inner = scope_enter(part.scope, function, callee.type_args,
                                  pure_exprs(part.scope, call->call.args));
        split(expansion, (Part){&inner, def_body(run->encoder->program, function)->value,
                                part.must_be, &(Unfolding){function, call->span, part.unfolding}});
    }
}

// ---- Any part ----------------------------------------------------------------------------------

// Returns false for an atom.
static bool take_apart(Expansion *expansion, Part part) {
    const Expr *expr = part.expr;
    if (expr->kind == EXPR_BINARY)
        return split_binary(expansion, part);
    if (expr->kind == EXPR_UNARY)
        split(expansion, part_of(part, expr->operation.left, !part.must_be));
    else if (expr->kind == EXPR_TRIGGER)
        split(expansion, part_of(part, expr->trigger.operand, part.must_be));
    else if (expr->kind == EXPR_CHAIN && part.must_be)
        split_chain(expansion, part);
    else if (expr->kind == EXPR_IF)
        split_branch(expansion, part);
    else if (expr->kind == EXPR_MATCH)
        split_match(expansion, part);
    else if (expr->kind == EXPR_BLOCK && expr->block.result)
        split_block(expansion, part);
    else if (expr->kind == (part.must_be ? EXPR_FORALL : EXPR_EXISTS))
        split_quantifier(expansion, part);
    else if (expr->kind == EXPR_CALL)
        split_call(expansion, part);
    else
        return false;
    return true;
}

static void split(Expansion *expansion, Part part) {
    if (++expansion->parts > MOST_PARTS || !take_apart(expansion, part))
        check_whole(expansion, part, NULL);
}

void expansion_check(Run *run, const Obligation *failed, Obligation obligation, Scope *scope,
                     const Expr *condition) {
    if (run_is_same_obligation(failed, &obligation))
        split_assuming(&(Expansion){.run = run, .whole = condition}, term_true(run->encoder->terms),
                       (Part){.scope = scope, .expr = condition, .must_be = true});
}
