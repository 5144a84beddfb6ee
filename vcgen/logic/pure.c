#include "vcgen/logic/pure.h"

#include "vcgen/logic/arrays.h"
#include "vcgen/logic/closures.h"
#include "vcgen/logic/functions.h"
#include "vcgen/logic/integers.h"
#include "vcgen/logic/objects.h"
#include "vcgen/logic/patterns.h"
#include "vcgen/logic/quantifiers.h"
#include "vcgen/logic/sorts.h"

static Term *unsupported(Scope *scope, const Expr *expr, const char *feature) {
    Encoder *encoder = scope->encoder;
    return encoder_unsupported(encoder, expr, expr->span, feature,
                               sorts_of(encoder, scope_type(scope, expr->type)));
}

// A value of which nothing is known but its type: one for which code diverges, or a variable that
// is not initialised yet.
static Term *arbitrary(Scope *scope, Type type) {
    return closures_arbitrary(scope->encoder, scope_type(scope, type));
}

// ---- Strict expressions ------------------------------------------------------------------------

bool pure_is_short_circuit(const Expr *expr) {
    if (expr->kind != EXPR_BINARY)
        return false;
    Operator op = expr->operation.op;
    return op == OP_AND || op == OP_OR || op == OP_IMPLIES;
}

Exprs pure_operands(Arena *arena, const Expr *strict) {
    Exprs operands = {0};
    if (strict->kind == EXPR_UNARY || strict->kind == EXPR_BINARY) {
        PUSH(arena, operands, strict->operation.left);
        if (strict->kind == EXPR_BINARY)
            PUSH(arena, operands, strict->operation.right);
    } else if (strict->kind == EXPR_APPLY) {
        PUSH(arena, operands, strict->apply.callee);
        PUSH_ALL(arena, operands, strict->apply.args);
    } else if (strict->kind == EXPR_CHAIN) {
        operands = strict->chain.operands;
    } else if (strict->kind == EXPR_CONSTRUCT) {
        operands = strict->construct.values;
    } else if (strict->kind == EXPR_ARRAY) {
        operands = strict->elements;
    } else if (strict->kind == EXPR_CALL) {
        operands = strict->call.args;
    } else {
        PUSH(arena, operands,
             strict->kind == EXPR_IS_VARIANT ? strict->test.operand : strict->operand);
    }
    return operands;
}

static Term *operate(Scope *scope, const Expr *expr, Operator op, Term *left, Term *right) {
    if (right && left->sort != right->sort)
        return unsupported(scope, expr, "comparing values of these two types");
    Encoder *encoder = scope->encoder;
    Type type = scope_type(scope, expr->type);
    if ((op != OP_DIVIDE && op != OP_REMAINDER) || !expr->operation.is_checked ||
        type->kind != TYPE_INTEGER)
        return integers_operate(encoder, op, type, left, right);
    // The body of a constant is exec code, even where a specification reads it.
    return integers_cast(encoder, encoder->program->types->integers[INTEGER_INT], type,
                         integers_operate_exactly(encoder, op, type, left, right));
}

static Term *combine_chain(Scope *scope, const Expr *expr, Terms operands) {
    Terms links = {0};
    FOR_EACH (op, expr->chain.ops) {
        Term **pair = &operands.items[INDEX_OF(op)];
        PUSH(scope->encoder->scratch, links, operate(scope, expr, op, pair[0], pair[1]));
    }
    return term_and_all(scope->encoder->terms, links);
}

static Term *combine_construct(Scope *scope, const Expr *expr, Type type, Terms operands) {
    Encoder *encoder = scope->encoder;
    Def *variant = expr->construct.variant;
    uint32_t count = variant ? def_fields(encoder->program, variant).count : operands.count;
    Terms fields = {NEW_ARRAY(encoder->scratch, Term *, count), count, count};
    FOR_EACH (field, expr->construct.fields)
        fields.items[field] = operands.items[INDEX_OF(field)];
    for (uint32_t i = 0; i < count; i++)
        if (!fields.items[i])
            fields.items[i] = expr->construct.rest
                                  ? sorts_field(encoder, type, variant, i, LAST(operands))
                                  : operands.items[i];
    return sorts_construct(encoder, type, variant, fields);
}

Term *pure_combine(Scope *scope, const Expr *strict, Terms operands) {
    Encoder *encoder = scope->encoder;
    if (strict->kind == EXPR_CALL)
        return functions_call(scope, strict->call.function,
                              scope_types(scope, strict->call.type_args), operands);
    if (strict->kind == EXPR_APPLY)
        return closures_apply(encoder, scope_type(scope, strict->apply.callee->type), operands);
    if (strict->kind == EXPR_UNARY || strict->kind == EXPR_BINARY)
        return operate(scope, strict, strict->operation.op, operands.items[0],
                       strict->kind == EXPR_BINARY ? operands.items[1] : NULL);
    if (strict->kind == EXPR_CHAIN)
        return combine_chain(scope, strict, operands);
    if (strict->kind == EXPR_IS_VARIANT)
        return sorts_test(encoder, scope_type(scope, strict->test.operand->type),
                          strict->test.variant, operands.items[0]);

    Type type = scope_type(scope, strict->type);
    if (strict->kind == EXPR_CONSTRUCT)
        return combine_construct(scope, strict, type, operands);
    if (strict->kind == EXPR_ARRAY)
        return arrays_literal(encoder, type, operands);
    if (strict->kind == EXPR_REPEAT)
        return arrays_repeat(encoder, type, operands.items[0]);

    Type from = scope_type(scope, strict->operand->type);
    if (strict->kind == EXPR_CAST)
        return integers_cast(encoder, from, type, operands.items[0]);
    if (strict->kind != EXPR_UNSIZE || from == type)
        return operands.items[0];
    if (type->args.items[0]->kind == TYPE_DYN)
        return objects_pack(encoder, from->args.items[0], type->args.items[0], operands.items[0]);
    return arrays_unsize(encoder, from, type, operands.items[0]);
}

// ---- Places ------------------------------------------------------------------------------------

static Term *read_local(Scope *scope, const Local *local, bool is_old) {
    Term *value = map_get(is_old ? scope->entry_values : scope->values, local);
    if (!value)
        return arbitrary(scope, local->type);
    return binder_read(scope->encoder, scope->binder, local, is_old, value);
}

static Term *pure_place(Scope *scope, const Place *place) {
    Encoder *encoder = scope->encoder;
    if (place->kind == PLACE_LOCAL)
        return read_local(scope, place->local, false);
    if (place->kind == PLACE_TEMPORARY)
        return pure_expr(scope, place->value);

    Term *base = pure_place(scope, place->base);
    Type type = scope_type(scope, place->base->type);
    if (place->kind == PLACE_FIELD)
        return binder_note_source(scope, place->span,
                                  sorts_field(encoder, type, place->variant, place->field, base));
    if (place->kind == PLACE_INDEX)
        return arrays_index(encoder, type, base, pure_expr(scope, place->value));
    return sorts_dereference(encoder, type, base);
}

static Term *pure_borrow(Scope *scope, const Expr *expr) {
    const Place *place = expr->borrow.place;
    if (!expr->borrow.is_mutable)
        return pure_place(scope, place);
    if (place->kind == PLACE_DEREF && type_is_mutable_reference(place->base->type))
        return pure_place(scope, place->base);
    return unsupported(scope, expr, "a mutable borrow in a specification");
}

// ---- Control -----------------------------------------------------------------------------------

typedef struct SpecReturns {
    Term *path; // what must hold for the expression being encoded to be reached
    const OpenBinder *binder;
    Terms conditions, values;
} SpecReturns;

// An expression that is reached only if `condition` holds.
static Term *pure_if_reached(Scope *scope, Term *condition, const Expr *expr) {
    if (!scope->returns)
        return pure_expr(scope, expr);
    Term *path = scope->returns->path;
    scope->returns->path = term_and(scope->encoder->terms, path, condition);
    Term *value = pure_expr(scope, expr);
    scope->returns->path = path;
    return value;
}

static Term *pure_return(Scope *scope, const Expr *expr) {
    SpecReturns *returns = scope->returns;
    if (!returns || returns->binder != scope->binder)
        return unsupported(scope, expr, "a `return` in this specification");
    Term *value = expr->operand ? pure_expr(scope, expr->operand) : sorts_unit(scope->encoder);
    PUSH(scope->encoder->scratch, returns->conditions, returns->path);
    PUSH(scope->encoder->scratch, returns->values, value);
    return arbitrary(scope, expr->type);
}

// The value of the first condition that holds, or else `last`.
static Term *first_of(Scope *scope, Terms conditions, Terms values, Term *last) {
    FOR_EACH_REVERSED (condition, conditions)
        last = term_ite(scope->encoder->terms, condition, values.items[INDEX_OF(condition)], last);
    return last;
}

Term *pure_body(Scope *scope, const Body *body) {
    SpecReturns returns = {term_true(scope->encoder->terms), .binder = scope->binder};
    scope->returns = &returns;
    Term *value = pure_expr(scope, body->value);
    scope->returns = NULL;
    return first_of(scope, returns.conditions, returns.values, value);
}

static Term *pure_block(Scope *scope, const Expr *block) {
    bool binds = false;
    FOR_EACH (stmt, block->block.stmts) {
        if (stmt.kind == STMT_EXPR) {
            pure_expr(scope, stmt.expr); // has no effect, but may hold a trigger
        } else if (stmt.otherwise) {
            return unsupported(scope, block, "`let .. else` in a specification");
        } else if (stmt.initializer) {
            patterns_bind(scope, stmt.pattern, pure_place(scope, stmt.initializer));
            binds = true;
        }
    }
    if (!block->block.result)
        return type_is_unit(block->type) ? sorts_unit(scope->encoder)
                                         : arbitrary(scope, block->type);
    Term *result = pure_expr(scope, block->block.result);
    if (binds)
        binder_note_let(scope, result);
    return result;
}

static Term *pure_match(Scope *scope, const Expr *match) {
    Encoder *encoder = scope->encoder;
    TermTable *terms = encoder->terms;
    Term *scrutinee = pure_place(scope, match->match.scrutinee);
    Term *none_yet = term_true(terms);
    Terms conditions = {0};
    Terms values = {0};
    FOR_EACH (arm, match->match.arms) {
        Patterns cases =
            arm.guard ? patterns_alternatives(encoder, arm.pattern) : LIST(Patterns, arm.pattern);
        FOR_EACH (pattern, cases) {
            Term *test = patterns_test(scope, pattern, scrutinee);
            bool binds = patterns_bind(scope, pattern, scrutinee);
            if (arm.guard)
                test = term_and(terms, test,
                                pure_if_reached(scope, term_and(terms, none_yet, test), arm.guard));
            Term *value = pure_if_reached(scope, term_and(terms, none_yet, test), arm.body);
            if (binds)
                binder_note_let(scope, value);
            PUSH(encoder->scratch, conditions, test);
            PUSH(encoder->scratch, values, value);
            none_yet = term_and(terms, none_yet, term_not(terms, test));
        }
    }
    if (values.count == 0)
        return arbitrary(scope, match->type);
    conditions.count--; // the arms are exhaustive, so the last needs no test
    return first_of(scope, conditions, values, LAST(values));
}

static Term *pure_if(Scope *scope, const Expr *expr) {
    TermTable *terms = scope->encoder->terms;
    Term *condition = pure_expr(scope, expr->branch.condition);
    Term *then = pure_if_reached(scope, condition, expr->branch.then);
    Term *otherwise = pure_if_reached(scope, term_not(terms, condition), expr->branch.otherwise);
    return term_ite(terms, condition, then, otherwise);
}

static Term *pure_short_circuit(Scope *scope, const Expr *expr) {
    Operator op = expr->operation.op;
    Term *left = pure_expr(scope, expr->operation.left);
    Term *goes_on = op == OP_OR ? term_not(scope->encoder->terms, left) : left;
    return operate(scope, expr, op, left, pure_if_reached(scope, goes_on, expr->operation.right));
}

// ---- Expressions -------------------------------------------------------------------------------

static Term *pure_strict(Scope *scope, const Expr *expr) {
    if (pure_is_short_circuit(expr))
        return pure_short_circuit(scope, expr);
    Terms operands = pure_exprs(scope, pure_operands(scope->encoder->scratch, expr));
    if (expr->kind == EXPR_CONSTRUCT && expr->construct.rest)
        PUSH(scope->encoder->scratch, operands, pure_place(scope, expr->construct.rest));
    return binder_note_source(scope, expr->span, pure_combine(scope, expr, operands));
}

Term *pure_expr(Scope *scope, const Expr *expr) {
    Encoder *encoder = scope->encoder;
    switch (expr->kind) {
    case EXPR_BOOL:
        return term_bool(encoder->terms, expr->boolean);
    case EXPR_INTEGER:
        return term_numeral(encoder->terms, sorts_of(encoder, scope_type(scope, expr->type)),
                            expr->integer);
    case EXPR_STRING:
        return arrays_string(encoder, expr->string);
    case EXPR_PARAM:
        return integers_const_argument(encoder, scope_type(scope, expr->param->type), expr->type);
    case EXPR_FUNCTION:
        return functions_value(encoder, scope_type(scope, expr->type));
    case EXPR_READ:
        return pure_place(scope, expr->place);
    case EXPR_BORROW:
        return pure_borrow(scope, expr);
    case EXPR_OLD:
        return read_local(scope, expr->local, true);
    case EXPR_UNARY:
    case EXPR_BINARY:
    case EXPR_CHAIN:
    case EXPR_CAST:
    case EXPR_UNSIZE:
    case EXPR_WRAP:
    case EXPR_CONSTRUCT:
    case EXPR_ARRAY:
    case EXPR_REPEAT:
    case EXPR_IS_VARIANT:
    case EXPR_CALL:
    case EXPR_APPLY:
        return pure_strict(scope, expr);
    case EXPR_NEVER_TO_ANY:
        pure_expr(scope, expr->operand);
        return arbitrary(scope, expr->type);
    case EXPR_FORALL:
        return quantifiers_encode(scope, TERM_FORALL, &expr->binder, NULL, expr->span);
    case EXPR_EXISTS:
        return quantifiers_encode(scope, TERM_EXISTS, &expr->binder, NULL, expr->span);
    case EXPR_CHOOSE:
        return closures_choose(scope, expr);
    case EXPR_SPEC_CLOSURE:
        return closures_encode(scope, expr);
    case EXPR_TRIGGER:
        return binder_note_trigger(scope, expr, pure_expr(scope, expr->trigger.operand));
    case EXPR_BLOCK:
        return pure_block(scope, expr);
    case EXPR_IF:
        return pure_if(scope, expr);
    case EXPR_MATCH:
        return pure_match(scope, expr);
    case EXPR_RETURN:
        return pure_return(scope, expr);
    case EXPR_PROOF_BLOCK:
        // In a spec function it only helps to prove termination. Anywhere else, skipping it would
        // skip its obligations.
        if (scope->owner->function.mode == MODE_SPEC)
            return sorts_unit(encoder);
        return unsupported(scope, expr, "a proof block in this specification");
    case EXPR_ASSIGN:
    case EXPR_CLOSURE:
    case EXPR_CALL_VALUE:
    case EXPR_LOOP:
    case EXPR_BREAK:
    case EXPR_CONTINUE:
    case EXPR_ASSERT:
    case EXPR_ASSUME:
    case EXPR_ASSERT_BY:
    case EXPR_REVEAL:
    case EXPR_REVEAL_STRING:
    case EXPR_BROADCAST_USE:
        return unsupported(scope, expr, "an effect in a specification");
    }
    UNREACHABLE();
}

Terms pure_exprs(Scope *scope, Exprs exprs) {
    Terms values = {0};
    FOR_EACH (expr, exprs)
        PUSH(scope->encoder->scratch, values, pure_expr(scope, expr));
    return values;
}
