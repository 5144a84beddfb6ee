// Blocks and their statements.
#include "frontend/types/body/checker.h"

// ---- Temporaries that live to the end of the block, as in `let r = &f();`
// ------------------------

static void extend_operand(Checker *checker, Expr *expr);

static void extend_place(Checker *checker, Place *place) {
    Place *root = place_root(place);
    if (root->kind != PLACE_TEMPORARY)
        return;
    root->is_extended = true;
    extend_operand(checker, place_is_overloaded(checker, root) && root->value->kind == EXPR_CALL
                                ? root->value->call.args.items[0]
                                : root->value);
}

static void extend_operand(Checker *checker, Expr *expr) {
    if (!expr)
        return;
    if (expr->kind == EXPR_BORROW) {
        extend_place(checker, expr->borrow.place);
    } else if (expr->kind == EXPR_UNSIZE || expr->kind == EXPR_WRAP) {
        extend_operand(checker, expr->operand);
    } else if (expr->kind == EXPR_BLOCK) {
        extend_operand(checker, expr->block.result);
    } else if (expr->kind == EXPR_IF) {
        extend_operand(checker, expr->branch.then);
        extend_operand(checker, expr->branch.otherwise);
    } else if (expr->kind == EXPR_MATCH) {
        FOR_EACH (arm, expr->match.arms)
            extend_operand(checker, arm.body);
    } else if (expr->kind == EXPR_CONSTRUCT || expr->kind == EXPR_ARRAY) {
        Exprs parts = expr->kind == EXPR_ARRAY ? expr->elements : expr->construct.values;
        FOR_EACH (part, parts)
            extend_operand(checker, part);
    }
}

static void extend_temporaries(Checker *checker, const Stmt *let) {
    if (pattern_binds_by(let->pattern, BIND_SHARED) || pattern_binds_by(let->pattern, BIND_MUTABLE))
        extend_place(checker, let->initializer);
    else if (let->initializer->kind == PLACE_TEMPORARY)
        extend_operand(checker, let->initializer->value);
}

// ---- Statements --------------------------------------------------------------------------------

Mode block_stated_mode(AstMode written) {
    return written == AST_MODE_SPEC ? MODE_SPEC
                                    : (written == AST_MODE_PROOF ? MODE_PROOF : MODE_EXEC);
}

static void check_otherwise(Checker *checker, Stmt *let, AstExpr *syntax) {
    bool diverges = checker->diverges;
    let->otherwise = check_coerced(checker, syntax, checker->types->never);
    checker->diverges = diverges;
}

static Stmt check_let(Checker *checker, AstStmt *syntax) {
    Stmt let = {.kind = STMT_LET,
                .span = syntax->span,
                .has_stated_mode = syntax->let.mode != AST_MODE_DEFAULT,
                .mode = block_stated_mode(syntax->let.mode),
                .is_prophetic =
                    ast_attribute(syntax->let.attributes, "verifier::prophetic") != NULL};
    Context outer =
        let.mode == MODE_EXEC ? checker->context : checker_enter_ghost(checker, let.mode);
    Type type = NULL;
    if (syntax->let.type) {
        Lowering lowering = checker_lowering(checker);
        let.annotation = lower_type(&lowering, syntax->let.type);
        type = checker_adopt(checker, let.annotation, syntax->let.type->span);
    }
    AstExpr *value = syntax->let.value;
    if (value && type)
        let.initializer = build_place(checker, check_coerced(checker, value, type));
    else if (value)
        let.initializer = check_scrutinee(checker, value);
    if (value && syntax->let.pattern->kind == AST_PATTERN_BINDING &&
        let.initializer->type == checker->types->never)
        let.initializer = build_place(
            checker, coerce(checker, build_read(checker, let.initializer), checker->types->never));
    if (syntax->let.otherwise)
        check_otherwise(checker, &let, syntax->let.otherwise);

    if (!type)
        type = value ? let.initializer->type : checker_fresh(checker, syntax->let.pattern->span);
    let.pattern = check_pattern(checker, syntax->let.pattern, type, let.mode);
    if (value && pattern_binds_by(let.pattern, BIND_MUTABLE))
        place_make_mutable(checker, let.initializer);
    if (value)
        extend_temporaries(checker, &let);
    checker->context = outer;
    return let;
}

static void check_statement(Checker *checker, AstStmt *syntax, Expr *block) {
    switch (syntax->kind) {
    case AST_STMT_LET:
        PUSH(checker->arena, block->block.stmts, check_let(checker, syntax));
        break;
    case AST_STMT_EXPR:
        build_statement(checker, block,
                        syntax->has_semicolon
                            ? check_expr(checker, syntax->expr, NULL)
                            : check_coerced(checker, syntax->expr, checker->types->unit));
        break;
    case AST_STMT_ITEM:
        if (syntax->item->kind == AST_ITEM_MACRO_RULES)
            variable_note_macro(checker, syntax->item);
        break;
    }
}

static Expr *check_contents(Checker *checker, AstExpr *syntax, Type expected) {
    uint32_t variables = checker->variables.count;
    Expr *block = BUILD(checker, EXPR_BLOCK, syntax->span, checker->types->unit);
    FOR_EACH (statement, syntax->block.statements)
        check_statement(checker, statement, block);
    if (syntax->block.tail) {
        Expr *tail = check_expr(checker, syntax->block.tail, expected);
        block->block.result = coerce_towards(checker, tail, expected);
        block->type = block->block.result->type;
    } else if (checker->diverges) {
        block->type = checker->types->never;
    }
    variable_forget(checker, variables);
    return block;
}

Expr *check_block(Checker *checker, AstExpr *syntax, Type expected) {
    if (syntax->block.kind == AST_BLOCK_ASYNC || syntax->block.kind == AST_BLOCK_CONST)
        return checker_unsupported(checker, syntax->span, "`async` and `const` blocks");
    if (syntax->block.label.name)
        return checker_unsupported(checker, syntax->span, "labelled blocks");
    bool is_proof = syntax->block.kind == AST_BLOCK_PROOF ||
                    ast_attribute(syntax->attributes, "verifier::proof_block");
    Context outer = is_proof ? checker_enter_ghost(checker, MODE_PROOF) : checker->context;
    checker->context.in_unsafe |= syntax->block.kind == AST_BLOCK_UNSAFE;
    checker->context.scope = resolve_block(checker->program, outer.scope, syntax);
    Expr *block = check_contents(checker, syntax, expected);
    checker->context = outer;
    const AstMeta *internal = ast_attribute(syntax->attributes, "verus::internal");
    if (block->kind == EXPR_BLOCK && internal)
        block->block.sets_up_loop = ast_attribute(internal->arguments, "loop_isolation_boundary");
    return is_proof ? BUILD(checker, EXPR_PROOF_BLOCK, syntax->span, block->type, .operand = block)
                    : block;
}
