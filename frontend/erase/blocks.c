// Statements, blocks, and the expressions that end in a block.
#include "frontend/erase/eraser.h"
#include "frontend/syntax/visit.h"

// ---- `let` -------------------------------------------------------------------------------------

// Outside `verus!`, a ghost variable may be initialised by exec code, which stays.
static bool is_ghost_let(Eraser *eraser, const AstStmt *statement) {
    const AstExpr *value = statement->let.value;
    bool is_stated = statement->let.mode == AST_MODE_SPEC || statement->let.mode == AST_MODE_PROOF;
    if (is_stated &&
        (!eraser->function->is_typed || eraser->function->def->function.in_verus_macro))
        return true;
    if (!is_stated && !erase_binds_ghost(eraser, statement->let.pattern))
        return false;
    while (value && value->kind == AST_EXPR_FIELD)
        value = value->field.base;
    if (!value || value->kind == AST_EXPR_PATH || erase_is_ghost_code(eraser, value))
        return true;
    const AstExpr *callee = value->kind == AST_EXPR_CALL ? value->call.callee : NULL;
    return value == statement->let.value && callee && callee->kind == AST_EXPR_PATH &&
           callee->path->root == AST_ROOT_LIBRARY && value->call.arguments.count == 0;
}

// The type of a variable that starts as `None`, `Vec::new()` or nothing, which ghost code alone may
// have told. NULL for any other.
static Type type_to_spell(Eraser *eraser, const AstStmt *statement) {
    const AstPattern *pattern = statement->let.pattern;
    const AstExpr *value = statement->let.value;
    if (pattern->kind != AST_PATTERN_BINDING || pattern->binding.by_reference || !value)
        return NULL;
    const Local *local = typed_local(eraser, pattern->binding.name);
    bool says_nothing = (value->kind == AST_EXPR_CALL && value->call.arguments.count == 0) ||
                        (value->kind == AST_EXPR_PATH && typed_construction(eraser, value->span)) ||
                        (value->kind == AST_EXPR_ARRAY && value->elements.count == 0);
    return local && local->mode == MODE_EXEC && local->type->args.count && says_nothing
               ? local->type
               : NULL;
}

static void erase_let(Eraser *eraser, const AstStmt *statement) {
    const AstType *written =
        erase_binds_ghost(eraser, statement->let.pattern) ? NULL : statement->let.type;
    Type inferred = written ? NULL : type_to_spell(eraser, statement);
    erase_attributes(eraser, statement->let.attributes, ATTRIBUTES_ABOVE);
    put(eraser, "let ");
    erase_pattern(eraser, statement->let.pattern);
    put(eraser, written || inferred ? ": " : "");
    if (written)
        erase_type(eraser, written);
    if (inferred)
        erase_inferred_type(eraser, inferred);
    put(eraser, statement->let.value ? " = " : "");
    if (statement->let.otherwise) {
        erase_condition(eraser, statement->let.value);
        put(eraser, " else ");
        erase_block(eraser, statement->let.otherwise);
    } else if (statement->let.value) {
        bool is_known = written && written->kind != AST_TYPE_INFER;
        (is_known ? erase_expr_of_known_type : erase_expr)(eraser, statement->let.value);
    }
    put(eraser, ";");
}

// ---- Blocks ------------------------------------------------------------------------------------

static void mark_unverified(AstVisitor *visitor, AstItem *item) {
    item->unverified = true;
    ast_walk_item(visitor, item);
}

// The items of an unverified body were not declared with the rest of the crate.
static Scope *enter_block(Eraser *eraser, AstExpr *block) {
    if (!eraser->function->is_typed)
        FOR_EACH (statement, block->block.statements)
            if (statement->kind == AST_STMT_ITEM)
                ast_visit_item(&(AstVisitor){.item = mark_unverified}, statement->item);
    return resolve_block(eraser->program, eraser->scope, block);
}

static void erase_statements(Eraser *eraser, AstExpr *block) {
    AstItems items = {0};
    FOR_EACH (statement, block->block.statements)
        if (statement->kind == AST_STMT_ITEM && statement->item->kind != AST_ITEM_MACRO_RULES)
            PUSH(eraser->arena, items, statement->item);
    erase_items(eraser, eraser->scope->owner, items);

    FOR_EACH (statement, block->block.statements) {
        if (statement->kind == AST_STMT_ITEM && statement->item->kind == AST_ITEM_MACRO_RULES) {
            erase_items(eraser, eraser->scope->owner, LIST(AstItems, statement->item));
        } else if (statement->kind == AST_STMT_LET && !is_ghost_let(eraser, statement)) {
            put_line(eraser);
            erase_let(eraser, statement);
        } else if (statement->kind == AST_STMT_EXPR &&
                   !erase_is_ghost_code(eraser, statement->expr)) {
            put_line(eraser);
            erase_expr(eraser, statement->expr);
            bool ends_in_brace = eraser->out->bytes[eraser->out->length - 1] == '}';
            put(eraser, statement->has_semicolon || !ends_in_brace ? ";" : "");
        }
    }
}

void erase_block(Eraser *eraser, AstExpr *expr) {
    Scope *around = eraser->scope;
    bool was_in_condition = eraser->in_condition;
    bool is_plain = expr->kind == AST_EXPR_BLOCK && !erase_is_ghost_code(eraser, expr);
    AstExpr *tail = is_plain ? expr->block.tail : expr;
    put(eraser, "{");
    size_t start = eraser->out->length;
    eraser->indent++;
    eraser->in_condition = false;
    if (is_plain) {
        eraser->scope = enter_block(eraser, expr);
        erase_statements(eraser, expr);
    }
    if (tail && !erase_is_ghost_statement(eraser, tail)) {
        put_line(eraser);
        erase_expr(eraser, tail);
    }
    eraser->scope = around;
    eraser->in_condition = was_in_condition;
    eraser->indent--;
    if (eraser->out->length > start)
        put_line(eraser);
    put(eraser, "}");
}

// ---- Control -----------------------------------------------------------------------------------

static void erase_label(Eraser *eraser, AstIdent label) {
    if (label.name)
        text_format(eraser->out, "%s: ", variables_bind(eraser, label)->text);
}

static void erase_if(Eraser *eraser, const AstExpr *expr) {
    for (; expr && expr->kind == AST_EXPR_IF; expr = expr->branch.otherwise) {
        put(eraser, "if ");
        erase_condition(eraser, expr->branch.condition);
        put(eraser, " ");
        erase_block(eraser, expr->branch.then);
        AstExpr *otherwise = expr->branch.otherwise;
        put(eraser, otherwise ? " else " : "");
        if (otherwise && (otherwise->kind != AST_EXPR_IF || erase_is_ghost_code(eraser, otherwise)))
            return erase_block(eraser, otherwise);
    }
}

static void erase_match(Eraser *eraser, const AstExpr *expr) {
    bool was_in_condition = eraser->in_condition;
    put(eraser, "match ");
    erase_condition(eraser, expr->match.scrutinee);
    put(eraser, " {");
    eraser->indent++;
    eraser->in_condition = false;
    FOR_EACH (arm, expr->match.arms) {
        put_line(eraser);
        erase_attributes(eraser, arm->attributes, ATTRIBUTES_ABOVE);
        erase_pattern(eraser, arm->pattern);
        if (arm->guard) {
            put(eraser, " if ");
            erase_expr(eraser, arm->guard);
        }
        put(eraser, " => ");
        erase_expr(eraser, arm->body);
        put(eraser, ",");
    }
    eraser->in_condition = was_in_condition;
    eraser->indent--;
    put_line(eraser);
    put(eraser, "}");
}

static void erase_loop(Eraser *eraser, const AstLoop *loop) {
    erase_label(eraser, loop->label);
    put(eraser, loop->iterable ? "for " : loop->condition ? "while " : "loop");
    if (loop->iterable) {
        erase_pattern(eraser, loop->pattern);
        put(eraser, " in ");
    }
    if (loop->iterable || loop->condition)
        erase_condition(eraser, loop->iterable ? loop->iterable : loop->condition);
    put(eraser, " ");
    erase_block(eraser, loop->body);
}

void erase_control(Eraser *eraser, AstExpr *expr) {
    static const char *const block_words[] = {
        [AST_BLOCK_PLAIN] = "",       [AST_BLOCK_UNSAFE] = "unsafe ",    [AST_BLOCK_PROOF] = "",
        [AST_BLOCK_CONST] = "const ", [AST_BLOCK_ASYNC] = "async move ",
    };
    if (expr->kind == AST_EXPR_BLOCK) {
        erase_label(eraser, expr->block.label);
        put(eraser, block_words[expr->block.kind]);
        erase_block(eraser, expr);
    } else if (expr->kind == AST_EXPR_IF) {
        erase_if(eraser, expr);
    } else if (expr->kind == AST_EXPR_MATCH) {
        erase_match(eraser, expr);
    } else {
        erase_loop(eraser, expr->loop);
    }
}
