#include "frontend/syntax/visit.h"

void ast_visit_item(AstVisitor *visitor, AstItem *item) {
    if (item)
        (visitor->item ? visitor->item : ast_walk_item)(visitor, item);
}

void ast_visit_expr(AstVisitor *visitor, AstExpr *expr) {
    if (expr)
        (visitor->expr ? visitor->expr : ast_walk_expr)(visitor, expr);
}

void ast_visit_type(AstVisitor *visitor, AstType *type) {
    if (type)
        (visitor->type ? visitor->type : ast_walk_type)(visitor, type);
}

void ast_visit_pattern(AstVisitor *visitor, AstPattern *pattern) {
    if (pattern)
        (visitor->pattern ? visitor->pattern : ast_walk_pattern)(visitor, pattern);
}

void ast_visit_path(AstVisitor *visitor, AstPath *path) {
    if (path)
        (visitor->path ? visitor->path : ast_walk_path)(visitor, path);
}

void ast_skip_item(AstVisitor *visitor, AstItem *item) {
    (void)visitor, (void)item;
}

static void visit_items(AstVisitor *visitor, AstItems items) {
    FOR_EACH (item, items)
        ast_visit_item(visitor, item);
}

static void visit_exprs(AstVisitor *visitor, AstExprs exprs) {
    FOR_EACH (expr, exprs)
        ast_visit_expr(visitor, expr);
}

static void visit_patterns(AstVisitor *visitor, AstPatterns patterns) {
    FOR_EACH (pattern, patterns)
        ast_visit_pattern(visitor, pattern);
}

static void visit_paths(AstVisitor *visitor, AstPaths paths) {
    FOR_EACH (path, paths)
        ast_visit_path(visitor, path);
}

static void walk_bounds(AstVisitor *visitor, AstBounds bounds) {
    FOR_EACH (bound, bounds)
        ast_visit_path(visitor, bound->trait);
}

static void walk_arguments(AstVisitor *visitor, AstGenericArguments arguments) {
    FOR_EACH (argument, arguments) {
        walk_arguments(visitor, argument->arguments);
        ast_visit_type(visitor, argument->type);
        ast_visit_expr(visitor, argument->value);
        walk_bounds(visitor, argument->bounds);
    }
}

static void walk_signature(AstVisitor *visitor, AstParams params, const AstResult *result) {
    FOR_EACH (param, params) {
        ast_visit_pattern(visitor, param->pattern);
        ast_visit_type(visitor, param->type);
    }
    if (result) {
        ast_visit_pattern(visitor, result->pattern);
        ast_visit_type(visitor, result->type);
    }
}

static void walk_triggers(AstVisitor *visitor, const AstTriggers *triggers) {
    FOR_EACH (group, triggers->groups)
        visit_exprs(visitor, group);
}

void ast_walk_path(AstVisitor *visitor, AstPath *path) {
    ast_visit_type(visitor, path->self_type);
    ast_visit_path(visitor, path->trait);
    FOR_EACH (segment, path->segments)
        walk_arguments(visitor, segment.arguments);
}

void ast_walk_generics(AstVisitor *visitor, const AstGenerics *generics) {
    FOR_EACH (param, generics->params) {
        walk_bounds(visitor, param->bounds);
        ast_visit_type(visitor, param->const_type);
        ast_visit_type(visitor, param->default_type);
        ast_visit_expr(visitor, param->default_value);
    }
    FOR_EACH (predicate, generics->predicates) {
        ast_visit_type(visitor, predicate->type);
        walk_bounds(visitor, predicate->bounds);
    }
}

void ast_walk_contract(AstVisitor *visitor, const AstContract *contract) {
    visit_exprs(visitor, contract->requires);
    visit_exprs(visitor, contract->recommends);
    ast_visit_expr(visitor, contract->recommends_via);
    visit_exprs(visitor, contract->invariants_except_break);
    visit_exprs(visitor, contract->invariants);
    visit_exprs(visitor, contract->invariant_ensures);
    walk_triggers(visitor, &contract->ensures_triggers);
    visit_exprs(visitor, contract->ensures);
    visit_exprs(visitor, contract->default_ensures);
    ast_visit_expr(visitor, contract->returns);
    visit_exprs(visitor, contract->decreases);
    ast_visit_expr(visitor, contract->decreases_when);
    ast_visit_expr(visitor, contract->decreases_via);
    visit_exprs(visitor, contract->mask);
    ast_visit_expr(visitor, contract->no_unwind_when);
    visit_paths(visitor, contract->extra_dependencies);
}

void ast_walk_type(AstVisitor *visitor, AstType *type) {
    switch (type->kind) {
    case AST_TYPE_PATH:
        ast_visit_path(visitor, type->path);
        break;
    case AST_TYPE_TUPLE:
        FOR_EACH (element, type->elements)
            ast_visit_type(visitor, element);
        break;
    case AST_TYPE_ARRAY:
    case AST_TYPE_SLICE:
        ast_visit_type(visitor, type->array.element);
        ast_visit_expr(visitor, type->array.length);
        break;
    case AST_TYPE_REFERENCE:
    case AST_TYPE_POINTER:
        ast_visit_type(visitor, type->reference.target);
        break;
    case AST_TYPE_FN_POINTER:
    case AST_TYPE_SPEC_FN:
    case AST_TYPE_PROOF_FN:
        walk_arguments(visitor, type->function.arguments);
        visit_paths(visitor, type->function.options);
        walk_signature(visitor, type->function.params, &type->function.result);
        break;
    case AST_TYPE_IMPL:
    case AST_TYPE_DYN:
        walk_bounds(visitor, type->bounds);
        break;
    case AST_TYPE_NEVER:
    case AST_TYPE_INFER:
    case AST_TYPE_MACRO:
        break;
    }
}

void ast_walk_pattern(AstVisitor *visitor, AstPattern *pattern) {
    switch (pattern->kind) {
    case AST_PATTERN_BINDING:
        ast_visit_pattern(visitor, pattern->binding.subpattern);
        break;
    case AST_PATTERN_LITERAL:
        ast_visit_expr(visitor, pattern->literal);
        break;
    case AST_PATTERN_RANGE:
        ast_visit_expr(visitor, pattern->range.low);
        ast_visit_expr(visitor, pattern->range.high);
        break;
    case AST_PATTERN_PATH:
        ast_visit_path(visitor, pattern->path);
        break;
    case AST_PATTERN_TUPLE_STRUCT:
        ast_visit_path(visitor, pattern->tuple_struct.path);
        visit_patterns(visitor, pattern->tuple_struct.elements);
        break;
    case AST_PATTERN_STRUCT:
        ast_visit_path(visitor, pattern->structure.path);
        FOR_EACH (field, pattern->structure.fields)
            ast_visit_pattern(visitor, field.pattern);
        break;
    case AST_PATTERN_TUPLE:
    case AST_PATTERN_SLICE:
    case AST_PATTERN_OR:
        visit_patterns(visitor, pattern->elements);
        break;
    case AST_PATTERN_REFERENCE:
        ast_visit_pattern(visitor, pattern->reference.target);
        break;
    case AST_PATTERN_WILDCARD:
    case AST_PATTERN_REST:
    case AST_PATTERN_MACRO:
        break;
    }
}

void ast_walk_statement(AstVisitor *visitor, AstStmt *statement) {
    switch (statement->kind) {
    case AST_STMT_LET:
        ast_visit_pattern(visitor, statement->let.pattern);
        ast_visit_type(visitor, statement->let.type);
        ast_visit_expr(visitor, statement->let.value);
        ast_visit_expr(visitor, statement->let.otherwise);
        break;
    case AST_STMT_EXPR:
        ast_visit_expr(visitor, statement->expr);
        break;
    case AST_STMT_ITEM:
        ast_visit_item(visitor, statement->item);
        break;
    }
}

static void visit_pair(AstVisitor *visitor, AstExpr *first, AstExpr *second) {
    ast_visit_expr(visitor, first);
    ast_visit_expr(visitor, second);
}

static void walk_loop(AstVisitor *visitor, AstLoop *loop) {
    ast_visit_pattern(visitor, loop->pattern);
    visit_pair(visitor, loop->condition, loop->iterable);
    ast_walk_contract(visitor, loop->contract);
    ast_visit_expr(visitor, loop->body);
}

static void walk_method_call(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_expr(visitor, expr->method_call.receiver);
    walk_arguments(visitor, expr->method_call.method->arguments);
    visit_exprs(visitor, expr->method_call.arguments);
}

static void walk_struct_literal(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_path(visitor, expr->structure.path);
    FOR_EACH (field, expr->structure.fields)
        ast_visit_expr(visitor, field.value);
    ast_visit_expr(visitor, expr->structure.base);
}

static void walk_closure(AstVisitor *visitor, AstExpr *expr) {
    visit_paths(visitor, expr->closure->options);
    walk_signature(visitor, expr->closure->params, &expr->closure->result);
    ast_walk_contract(visitor, expr->closure->contract);
    ast_visit_expr(visitor, expr->closure->body);
}

static void walk_block(AstVisitor *visitor, AstExpr *expr) {
    FOR_EACH (statement, expr->block.statements)
        ast_walk_statement(visitor, statement);
    ast_visit_expr(visitor, expr->block.tail);
}

static void walk_match(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_expr(visitor, expr->match.scrutinee);
    FOR_EACH (arm, expr->match.arms) {
        ast_visit_pattern(visitor, arm->pattern);
        visit_pair(visitor, arm->guard, arm->body);
    }
}

static void walk_quantifier(AstVisitor *visitor, AstExpr *expr) {
    walk_signature(visitor, expr->quantifier.params, NULL);
    walk_triggers(visitor, &expr->quantifier.triggers);
    ast_visit_expr(visitor, expr->quantifier.body);
}

static void walk_assertion(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_expr(visitor, expr->assertion.condition);
    visit_exprs(visitor, expr->assertion.requires);
    ast_visit_expr(visitor, expr->assertion.proof);
}

static void walk_assert_forall(AstVisitor *visitor, AstExpr *expr) {
    walk_signature(visitor, expr->assert_forall.params, NULL);
    walk_triggers(visitor, &expr->assert_forall.triggers);
    visit_pair(visitor, expr->assert_forall.hypothesis, expr->assert_forall.conclusion);
    ast_visit_expr(visitor, expr->assert_forall.proof);
}

static void walk_cast(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_expr(visitor, expr->cast.operand);
    ast_visit_type(visitor, expr->cast.type);
}

static void walk_call(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_expr(visitor, expr->call.callee);
    visit_exprs(visitor, expr->call.arguments);
}

static void walk_if(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_expr(visitor, expr->branch.condition);
    visit_pair(visitor, expr->branch.then, expr->branch.otherwise);
}

static void walk_let(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_pattern(visitor, expr->let.pattern);
    ast_visit_expr(visitor, expr->let.value);
}

static void walk_reveal(AstVisitor *visitor, AstExpr *expr) {
    ast_visit_path(visitor, expr->reveal.path);
    ast_visit_expr(visitor, expr->reveal.fuel);
}

static void walk_proof_construct(AstVisitor *visitor, AstExpr *expr) {
    if (expr->kind == AST_EXPR_QUANTIFIER)
        walk_quantifier(visitor, expr);
    else if (expr->kind == AST_EXPR_ASSERT)
        walk_assertion(visitor, expr);
    else if (expr->kind == AST_EXPR_ASSERT_FORALL)
        walk_assert_forall(visitor, expr);
    else if (expr->kind == AST_EXPR_REVEAL)
        walk_reveal(visitor, expr);
    else
        visit_paths(visitor, expr->broadcasts);
}

void ast_walk_expr(AstVisitor *visitor, AstExpr *expr) {
    switch (expr->kind) {
    case AST_EXPR_LITERAL:
    case AST_EXPR_UNDERSCORE:
    case AST_EXPR_MACRO:
        break;
    case AST_EXPR_PATH:
        ast_visit_path(visitor, expr->path);
        break;
    case AST_EXPR_TRY:
    case AST_EXPR_AWAIT:
    case AST_EXPR_VIEW:
    case AST_EXPR_FINAL:
    case AST_EXPR_ASSUME:
    case AST_EXPR_GHOST:
        ast_visit_expr(visitor, expr->operand);
        break;
    case AST_EXPR_UNARY:
        ast_visit_expr(visitor, expr->unary.operand);
        break;
    case AST_EXPR_BINARY:
    case AST_EXPR_ASSIGN:
    case AST_EXPR_COMPOUND_ASSIGN:
        visit_pair(visitor, expr->binary.left, expr->binary.right);
        break;
    case AST_EXPR_CHAIN:
        visit_exprs(visitor, expr->chain.operands);
        break;
    case AST_EXPR_BORROW:
        ast_visit_expr(visitor, expr->borrow.operand);
        break;
    case AST_EXPR_CAST:
        walk_cast(visitor, expr);
        break;
    case AST_EXPR_RANGE:
        visit_pair(visitor, expr->range.low, expr->range.high);
        break;
    case AST_EXPR_CALL:
        walk_call(visitor, expr);
        break;
    case AST_EXPR_METHOD_CALL:
        walk_method_call(visitor, expr);
        break;
    case AST_EXPR_FIELD:
    case AST_EXPR_VARIANT_FIELD:
    case AST_EXPR_IS:
        ast_visit_expr(visitor, expr->field.base);
        break;
    case AST_EXPR_INDEX:
        visit_pair(visitor, expr->index.base, expr->index.index);
        break;
    case AST_EXPR_TUPLE:
    case AST_EXPR_ARRAY:
        visit_exprs(visitor, expr->elements);
        break;
    case AST_EXPR_REPEAT:
        visit_pair(visitor, expr->repeat.element, expr->repeat.length);
        break;
    case AST_EXPR_STRUCT:
        walk_struct_literal(visitor, expr);
        break;
    case AST_EXPR_CLOSURE:
        walk_closure(visitor, expr);
        break;
    case AST_EXPR_BLOCK:
        walk_block(visitor, expr);
        break;
    case AST_EXPR_IF:
        walk_if(visitor, expr);
        break;
    case AST_EXPR_LET:
    case AST_EXPR_MATCHES:
        walk_let(visitor, expr);
        break;
    case AST_EXPR_MATCH:
        walk_match(visitor, expr);
        break;
    case AST_EXPR_LOOP:
    case AST_EXPR_WHILE:
    case AST_EXPR_FOR:
        walk_loop(visitor, expr->loop);
        break;
    case AST_EXPR_BREAK:
    case AST_EXPR_CONTINUE:
    case AST_EXPR_RETURN:
        ast_visit_expr(visitor, expr->jump.value);
        break;
    case AST_EXPR_QUANTIFIER:
    case AST_EXPR_ASSERT:
    case AST_EXPR_ASSERT_FORALL:
    case AST_EXPR_REVEAL:
    case AST_EXPR_BROADCAST_USE:
        walk_proof_construct(visitor, expr);
        break;
    }
}

static void walk_variants(AstVisitor *visitor, AstVariants variants) {
    FOR_EACH (variant, variants) {
        FOR_EACH (field, variant->fields)
            ast_visit_type(visitor, field->type);
        ast_visit_expr(visitor, variant->discriminant);
    }
}

void ast_walk_item(AstVisitor *visitor, AstItem *item) {
    ast_walk_generics(visitor, &item->generics);
    switch (item->kind) {
    case AST_ITEM_MODULE:
        visit_items(visitor, item->module.items);
        break;
    case AST_ITEM_USE:
        FOR_EACH (import, item->imports)
            ast_visit_path(visitor, import->path);
        break;
    case AST_ITEM_FOREIGN_BLOCK:
        visit_items(visitor, item->foreign_items);
        break;
    case AST_ITEM_FUNCTION:
        ast_visit_path(visitor, item->function->specified);
        walk_signature(visitor, item->function->params, &item->function->result);
        ast_walk_contract(visitor, &item->function->contract);
        ast_visit_expr(visitor, item->function->body);
        break;
    case AST_ITEM_CONST:
    case AST_ITEM_STATIC:
        ast_visit_type(visitor, item->constant->type);
        ast_walk_contract(visitor, &item->constant->contract);
        ast_visit_expr(visitor, item->constant->value);
        break;
    case AST_ITEM_TYPE_ALIAS:
        walk_bounds(visitor, item->alias.bounds);
        ast_visit_type(visitor, item->alias.type);
        break;
    case AST_ITEM_STRUCT:
    case AST_ITEM_ENUM:
    case AST_ITEM_UNION:
        walk_variants(visitor, item->datatype.variants);
        break;
    case AST_ITEM_TRAIT:
        walk_bounds(visitor, item->trait.supertraits);
        visit_items(visitor, item->trait.items);
        break;
    case AST_ITEM_IMPL:
        ast_visit_path(visitor, item->impl.trait);
        ast_visit_type(visitor, item->impl.self_type);
        visit_items(visitor, item->impl.items);
        break;
    case AST_ITEM_BROADCAST_GROUP:
    case AST_ITEM_BROADCAST_USE:
        visit_paths(visitor, item->broadcasts);
        break;
    case AST_ITEM_LAYOUT:
        ast_visit_type(visitor, item->layout.type);
        visit_pair(visitor, item->layout.size, item->layout.alignment);
        break;
    case AST_ITEM_EXTERN_CRATE:
    case AST_ITEM_MACRO_RULES:
    case AST_ITEM_MACRO:
        break;
    }
}
