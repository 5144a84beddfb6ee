#include "frontend/expand/body.h"

#include <string.h>

#include "frontend/expand/atomic_calls.h"
#include "frontend/expand/builtin_calls.h"
#include "frontend/expand/configure.h"
#include "frontend/expand/items.h"
#include "frontend/expand/macro_call.h"
#include "frontend/expand/method_specs.h"
#include "frontend/expand/paper.h"
#include "frontend/expand/spec_attributes.h"
#include "frontend/limits.h"
#include "frontend/syntax/visit.h"

typedef struct {
    AstVisitor visitor;
    Expander *expander;
    AstItem *item;
    Site site;
    AstTriggers *triggers; // where a `#![trigger]` goes; may be NULL
    bool in_formula;
} Walk;

static AstExpr unit_at(Span span) {
    return (AstExpr){.kind = AST_EXPR_TUPLE, .span = span};
}

static bool configure_param(Expander *expander, AstParam *param) {
    bool present = configure(expander, &param->attributes);
    configure_mode(expander, &param->attributes, &param->mode);
    return present;
}

// ---- Types and patterns ------------------------------------------------------------------------

// Moves the walk to the site of the result. `first` is NULL after an error.
static Tokens expand_to_tokens(Walk *walk, AstMacroCall call, Span span) {
    Expansion expansion = macro_call_expand(walk->expander, &walk->site, call, span);
    if (expansion.expr)
        diagnostic_error(walk->expander->diagnostics, KIND_SYNTAX, span,
                         "this macro makes an expression, which cannot stand here");
    walk->site = expansion.site;
    return expansion.tokens;
}

static void visit_type(AstVisitor *visitor, AstType *type) {
    Walk *walk = (Walk *)visitor;
    Site site = walk->site;
    while (type->kind == AST_TYPE_MACRO) {
        Tokens tokens = expand_to_tokens(walk, type->macro, type->span);
        const AstType *made = tokens.first ? parse_type(walk->expander->syntax, tokens) : NULL;
        *type = made ? *made : (AstType){.kind = AST_TYPE_TUPLE, .span = type->span};
    }
    if (!expander_has_room(walk->expander, type->span, LIMIT_HEAVY_LEVEL))
        *type = (AstType){.kind = AST_TYPE_TUPLE, .span = type->span};
    walk->expander->height += LIMIT_HEAVY_LEVEL;
    ast_walk_type(visitor, type);
    walk->expander->height -= LIMIT_HEAVY_LEVEL;
    walk->site = site;
}

static void visit_pattern(AstVisitor *visitor, AstPattern *pattern) {
    Walk *walk = (Walk *)visitor;
    Site site = walk->site;
    while (pattern->kind == AST_PATTERN_MACRO) {
        Tokens tokens = expand_to_tokens(walk, pattern->macro, pattern->span);
        const AstPattern *made =
            tokens.first ? parse_pattern(walk->expander->syntax, tokens) : NULL;
        *pattern = made ? *made : (AstPattern){.kind = AST_PATTERN_WILDCARD, .span = pattern->span};
    }
    if (pattern->kind == AST_PATTERN_STRUCT)
        RETAIN(field, pattern->structure.fields, configure(walk->expander, &field.attributes));
    if (!expander_has_room(walk->expander, pattern->span, LIMIT_HEAVY_LEVEL))
        *pattern = (AstPattern){.kind = AST_PATTERN_WILDCARD, .span = pattern->span};
    walk->expander->height += LIMIT_HEAVY_LEVEL;
    ast_walk_pattern(visitor, pattern);
    walk->expander->height -= LIMIT_HEAVY_LEVEL;
    walk->site = site;
}

// ---- Blocks ------------------------------------------------------------------------------------

static void add_statement(Walk *walk, AstExpr *block, AstStmt *statement);
static void add_tail(Walk *walk, AstExpr *block, AstExpr *tail);

static AstStmt *statement_of(Walk *walk, AstExpr *expr, bool has_semicolon) {
    return MAKE(walk->expander->arena, AstStmt, .kind = AST_STMT_EXPR, .span = expr->span,
                .expr = expr, .has_semicolon = has_semicolon);
}

// A macro in the place of a statement makes any number of them. `statement` is NULL for a tail.
static void add_macro(Walk *walk, AstExpr *block, const AstExpr *call, const AstStmt *statement) {
    Expander *expander = walk->expander;
    Site site = walk->site;
    Expansion expansion = macro_call_expand(expander, &site, call->macro, call->span);
    AstExpr *made = expansion.tokens.first ? parse_block(expander->syntax, expansion.tokens) : NULL;
    AstExpr *last = made ? made->block.tail : expansion.expr;
    walk->site = expansion.site;
    if (made)
        FOR_EACH (inner, made->block.statements)
            add_statement(walk, block, inner);
    if (last) {
        PUSH_ALL(expander->arena, last->attributes, call->attributes);
        if (statement)
            add_statement(walk, block, statement_of(walk, last, statement->has_semicolon));
        else
            add_tail(walk, block, last);
    }
    site.macros = walk->site.macros;
    walk->site = site;
}

static void add_items(Walk *walk, AstExpr *block, AstItem *item) {
    Arena *arena = walk->expander->arena;
    AstItems items = {0};
    walk->item->has_inner_items = true;
    walk->site.in_trait = walk->site.in_impl = false;
    walk->site.derived_from = NULL; // derived code may quote the user's
    items_collect(walk->expander, &walk->site, item, &items);
    items_complete(walk->expander, &items);
    FOR_EACH (made, items) {
        AstStmt *statement = MAKE(arena, AstStmt, AST_STMT_ITEM, made->span, .item = made);
        if (made->kind == AST_ITEM_BROADCAST_USE)
            statement = statement_of(walk,
                                     MAKE(arena, AstExpr, .kind = AST_EXPR_BROADCAST_USE,
                                          .span = made->span, .broadcasts = made->broadcasts),
                                     true);
        PUSH(arena, block->block.statements, statement);
    }
}

static void add_statement(Walk *walk, AstExpr *block, AstStmt *statement) {
    Expander *expander = walk->expander;
    switch (statement->kind) {
    case AST_STMT_ITEM:
        add_items(walk, block, statement->item);
        return;
    case AST_STMT_LET:
        if (!configure(expander, &statement->let.attributes))
            return;
        configure_mode(expander, &statement->let.attributes, &statement->let.mode);
        break;
    case AST_STMT_EXPR:
        if (!configure(expander, &statement->expr->attributes))
            return;
        if (statement->expr->kind == AST_EXPR_MACRO && !statement->expr->parenthesized) {
            add_macro(walk, block, statement->expr, statement);
            return;
        }
        break;
    }
    ast_walk_statement(&walk->visitor, statement);
    PUSH(expander->arena, block->block.statements, statement);
}

static void add_tail(Walk *walk, AstExpr *block, AstExpr *tail) {
    if (!configure(walk->expander, &tail->attributes))
        return;
    if (tail->kind == AST_EXPR_MACRO && !tail->parenthesized) {
        add_macro(walk, block, tail, NULL);
        return;
    }
    ast_visit_expr(&walk->visitor, tail);
    block->block.tail = tail;
}

static void walk_block(Walk *walk, AstExpr *block) {
    spec_attributes_apply_to_block(walk->expander, block);
    AstStmts statements = block->block.statements;
    AstExpr *tail = block->block.tail;
    block->block.statements = (AstStmts){0};
    block->block.tail = NULL;
    if (configure_take(&block->attributes, "verifier::proof_block"))
        block->block.kind = AST_BLOCK_PROOF;
    FOR_EACH (statement, statements)
        add_statement(walk, block, statement);
    if (tail)
        add_tail(walk, block, tail);

    // What followed a block-like statement may have been removed by `cfg`.
    AstStmts *kept = &block->block.statements;
    if (tail && !block->block.tail && kept->count > 0 && LAST(*kept)->kind == AST_STMT_EXPR &&
        !LAST(*kept)->has_semicolon)
        block->block.tail = POP(*kept)->expr;
}

// ---- `matches` ---------------------------------------------------------------------------------

static AstExpr *boolean(Arena *arena, Span span, bool value) {
    return MAKE(arena, AstExpr, .kind = AST_EXPR_LITERAL, .span = span,
                .literal = {.kind = AST_LITERAL_BOOL, .boolean = value});
}

// `match value { pattern => then, _ => otherwise }`, which takes the place of `whole`.
static void become_match(Arena *arena, AstExpr *whole, const AstExpr *matches, AstExpr *then,
                         bool otherwise) {
    Span span = matches->span;
    AstPattern *anything = MAKE(arena, AstPattern, .kind = AST_PATTERN_WILDCARD, .span = span);
    AstExpr *value = matches->let.value;
    AstArms arms = {0};
    PUSH(arena, arms,
         MAKE(arena, AstArm, .span = span, .pattern = matches->let.pattern, .body = then));
    PUSH(arena, arms,
         MAKE(arena, AstArm, .span = span, .pattern = anything,
              .body = boolean(arena, span, otherwise)));
    whole->kind = AST_EXPR_MATCH;
    whole->match.scrutinee = value;
    whole->match.arms = arms;
}

static bool is_binary(const AstExpr *expr, AstBinaryOperator op) {
    return expr->kind == AST_EXPR_BINARY && expr->binary.op == op;
}

static bool binds_rightwards(const AstExpr *expr) {
    return expr->kind == AST_EXPR_MATCHES && !expr->parenthesized;
}

static AstExpr *join(Arena *arena, AstExpr *left, AstExpr *right) {
    Span span =
        left->span.start < right->span.end ? span_join(left->span, right->span) : left->span;
    return MAKE(arena, AstExpr, .kind = AST_EXPR_BINARY, .span = span,
                .binary = {AST_BINARY_AND, left, right});
}

// In `a && x matches P && b && c` the bindings of P reach b and c, so the conjunction is regrouped
// to the right, with each such `matches` as the left operand of all that follows it.
static void regroup_conjunction(Arena *arena, AstExpr *whole, AstExprs right_to_left) {
    AstExpr *rest = right_to_left.items[0];
    for (uint32_t i = 1; i < right_to_left.count; i++) {
        AstExpr *operand = right_to_left.items[i];
        rest = join(arena, operand, rest);
        if (binds_rightwards(operand))
            become_match(arena, rest, operand, rest->binary.right, false);
    }
    rest->attributes = whole->attributes;
    rest->span = whole->span;
    rest->parenthesized = whole->parenthesized;
    *whole = *rest;
}

// Goes down the left side in a loop, so that a long conjunction is looked through only once.
static void walk_conjunction(Walk *walk, AstExpr *whole) {
    AstExprs operands = {0};
    bool has_bindings = false;
    AstExpr *left = whole;
    do {
        left->is_plain = whole->is_plain;
        PUSH(walk->expander->arena, operands, left->binary.right);
        has_bindings |= left != whole && binds_rightwards(left->binary.right);
        left = left->binary.left;
    } while (is_binary(left, AST_BINARY_AND) && !left->parenthesized);
    PUSH(walk->expander->arena, operands, left);
    if (!expander_has_room(walk->expander, whole->span, operands.count)) {
        *whole = unit_at(whole->span);
        return;
    }
    walk->expander->height += operands.count;
    FOR_EACH_REVERSED (operand, operands) {
        if (INDEX_OF(operand) > 0 && binds_rightwards(operand))
            ast_walk_expr(&walk->visitor, operand);
        else
            ast_visit_expr(&walk->visitor, operand);
    }
    walk->expander->height -= operands.count;
    if (has_bindings || binds_rightwards(left))
        regroup_conjunction(walk->expander->arena, whole, operands);
}

// ---- Expressions -------------------------------------------------------------------------------

static void replace_macro(Walk *walk, AstExpr *expr) {
    Expander *expander = walk->expander;
    Expansion expansion = macro_call_expand(expander, &walk->site, expr->macro, expr->span);
    Tokens tokens = expansion.tokens;
    if (tokens.first < tokens.end && token_is_punctuation(tokens.end - 1, ';'))
        tokens.end--;
    AstExpr *made = expansion.expr;
    if (tokens.first && tokens.first == tokens.end)
        diagnostic_error(expander->diagnostics, KIND_SYNTAX, expr->span,
                         "this macro expands to nothing, and an expression must stand here");
    else if (tokens.first)
        made = parse_expr(expander->syntax, tokens);
    AstExpr call = *expr;
    *expr = made ? *made : unit_at(call.span);
    expr->span = call.span;
    expr->parenthesized = true;
    PUSH_ALL(expander->arena, expr->attributes, call.attributes);
    walk->site = expansion.site;
}

static bool is_quantifier(const AstExpr *expr) {
    return expr->kind == AST_EXPR_QUANTIFIER || expr->kind == AST_EXPR_ASSERT_FORALL;
}

// Returns whether the attribute is one of those that choose triggers.
static bool move_to_triggers(Walk *walk, const AstExpr *expr, const AstMeta *attribute) {
    AstTriggers ignored = {0}, *triggers = walk->triggers ? walk->triggers : &ignored;
    if (name_is(attribute->path, "auto") || name_is(attribute->path, "auto_trigger")) {
        triggers->automatic = true;
    } else if (name_is(attribute->path, "all_triggers")) {
        triggers->all = true;
    } else if (name_is(attribute->path, "trigger") && attribute->inner) {
        AstExprs terms = parse_exprs(walk->expander->syntax,
                                     (Tokens){attribute->tokens.first + 1, attribute->tokens.end});
        FOR_EACH (term, terms)
            ast_visit_expr(&walk->visitor, term);
        if (terms.count > 0)
            PUSH(walk->expander->arena, triggers->groups, terms);
    } else if (attribute->inner && is_quantifier(expr) && !strchr(attribute->path->text, ':')) {
        diagnostic_error(walk->expander->diagnostics, KIND_WELLFORMED, attribute->span,
                         "expected `#![trigger ..]`, `#![auto]` or `#![all_triggers]`");
    } else {
        return false;
    }
    return true;
}

static void configure_children(Expander *expander, AstExpr *expr) {
    if (expr->kind == AST_EXPR_ARRAY || expr->kind == AST_EXPR_TUPLE)
        RETAIN(element, expr->elements, configure(expander, &element->attributes));
    else if (expr->kind == AST_EXPR_CALL)
        RETAIN(argument, expr->call.arguments, configure(expander, &argument->attributes));
    else if (expr->kind == AST_EXPR_METHOD_CALL)
        RETAIN(argument, expr->method_call.arguments, configure(expander, &argument->attributes));
    else if (expr->kind == AST_EXPR_STRUCT)
        RETAIN(field, expr->structure.fields, configure(expander, &field.attributes));
    else if (expr->kind == AST_EXPR_MATCH)
        RETAIN(arm, expr->match.arms, configure(expander, &arm->attributes));
    else if (expr->kind == AST_EXPR_CLOSURE)
        RETAIN(param, expr->closure->params, configure_param(expander, param));
}

static void walk_children(Walk *walk, AstExpr *expr) {
    Arena *arena = walk->expander->arena;
    if (expr->kind == AST_EXPR_MATCHES)
        become_match(arena, expr, expr, boolean(arena, expr->span, true), false);
    else if (is_binary(expr, AST_BINARY_IMPLIES) && binds_rightwards(expr->binary.left))
        become_match(arena, expr, expr->binary.left, expr->binary.right, true);
    configure_children(walk->expander, expr);
    if (expr->kind == AST_EXPR_BLOCK)
        walk_block(walk, expr);
    else if (is_binary(expr, AST_BINARY_AND))
        walk_conjunction(walk, expr);
    else
        ast_walk_expr(&walk->visitor, expr);
}

// A formula is written both beside `State` and beside `Instance`. The operation's own `Self` has
// been replaced by then, but not one that a macro makes.
static void visit_path(AstVisitor *visitor, AstPath *path) {
    Walk *walk = (Walk *)visitor;
    Name first = walk->in_formula ? path->segments.items[0].ident.name : NULL;
    if (name_is(first, "Self") || name_is(first, "super"))
        diagnostic_error(walk->expander->diagnostics, KIND_WELLFORMED, path->span,
                         "a macro in an operation cannot name `%s`", first->text);
    ast_walk_path(visitor, path);
}

static void check_formula(Walk *walk, AstExpr *expr) {
    if (expr->kind == AST_EXPR_BLOCK && configure_take(&expr->attributes, FORMULA_ATTRIBUTE))
        walk->in_formula = true;
    else if (expr->kind == AST_EXPR_CLOSURE)
        walk->in_formula = false;
    else if (expr->kind == AST_EXPR_RETURN && walk->in_formula)
        diagnostic_error(walk->expander->diagnostics, KIND_WELLFORMED, expr->span,
                         "an operation cannot `return`");
}

static void visit_expr(AstVisitor *visitor, AstExpr *expr) {
    Walk *walk = (Walk *)visitor;
    Walk outer = *walk;
    if (map_get(walk->site.in_verus ? &walk->expander->plain_exprs : &walk->expander->verus_exprs,
                expr))
        walk->site.in_verus = !walk->site.in_verus;
    while (expr->kind == AST_EXPR_MACRO)
        replace_macro(walk, expr);
    if (!expander_has_room(walk->expander, expr->span, 1))
        *expr = unit_at(expr->span);
    if (!configure(walk->expander, &expr->attributes))
        diagnostic_error(walk->expander->diagnostics, KIND_SYNTAX, expr->span,
                         "`cfg` cannot remove an expression in this position");
    spec_attributes_apply_to_expr(walk->expander, expr);
    atomic_calls_rewrite(walk->expander, &walk->site, expr);
    builtin_calls_rewrite(walk->expander, &walk->site, expr);
    expr->is_plain = !walk->site.in_verus;
    walk->expander->height++;
    if (expr->kind == AST_EXPR_QUANTIFIER)
        walk->triggers = &expr->quantifier.triggers;
    else if (expr->kind == AST_EXPR_ASSERT_FORALL)
        walk->triggers = &expr->assert_forall.triggers;
    else if (expr->kind == AST_EXPR_CLOSURE)
        walk->triggers = NULL;
    check_formula(walk, expr);
    AstMetas attributes = expr->attributes;
    walk_children(walk, expr);
    RETAIN(attribute, attributes, !move_to_triggers(walk, expr, attribute));
    expr->attributes = attributes;
    walk->expander->height--;
    *walk = outer;
}

// ---- Items -------------------------------------------------------------------------------------

static Walk walk_of(Expander *expander, AstItem *item) {
    return (Walk){.visitor = {.expr = visit_expr,
                              .type = visit_type,
                              .pattern = visit_pattern,
                              .path = visit_path},
                  .expander = expander,
                  .item = item,
                  .site = *item->site};
}

// Of a body that is trusted, only the clauses at its start are read.
static AstExpr *parse_body(Expander *expander, AstItem *item) {
    AstFunction *function = item->function;
    if (!function->body_tokens.first)
        return NULL;
    Tokens tokens = token_contents(function->body_tokens.first);
    bool is_trusted = ast_attribute(item->attributes, "verifier::external_body") != NULL;
    if (is_trusted)
        tokens.end = builtin_calls_header_end(tokens);
    AstExpr *body = parse_block(expander->syntax, tokens);
    if (!body)
        return NULL;
    body->span = tokens_span(function->body_tokens);
    if (!configure(expander, &body->attributes))
        diagnostic_unsupported(expander->diagnostics, body->span,
                               "removing a function by a `cfg` inside its body");
    if (!item->site->in_library && !builtin_calls_take_function_header(expander, function, body)) {
        if (!item->site->in_trait)
            diagnostic_error(expander->diagnostics, KIND_WELLFORMED, body->block.tail->span,
                             "`no_method_body()` can appear only in the declaration of a trait");
        else if (!expander->compilation->settings.dialect.paper_syntax &&
                 !method_specs_is_one(item))
            diagnostic_error(expander->diagnostics, KIND_WELLFORMED, body->block.tail->span,
                             "today `no_method_body()` can appear only in a `VERUS_SPEC__` method: "
                             "end the declaration with `;`");
        return NULL;
    }
    return is_trusted ? NULL : body;
}

void body_complete_function(Expander *expander, AstItem *function) {
    Walk walk = walk_of(expander, function);
    function->function->body = parse_body(expander, function);
    ast_visit_expr(&walk.visitor, function->function->body);
}

static void prepare_function(Expander *expander, AstItem *item) {
    AstFunction *function = item->function;
    const AstMeta *spec = ast_attribute(item->attributes, "verifier::spec");
    function->is_checked |= spec && ast_attribute(spec->arguments, "checked");
    configure_mode(expander, &item->attributes, &function->mode);
    const AstMeta *returns = configure_take(&item->attributes, "verifier::returns");
    if (returns && returns->arguments.count == 1 && returns->arguments.items[0]->path)
        function->result.mode = configure_mode_named(returns->arguments.items[0]->path->text);
    RETAIN(param, function->params, configure_param(expander, param));
    if (function->contract.atomically.first)
        diagnostic_unsupported(expander->diagnostics, function->signature_span,
                               "`atomically` here: only on a free function or an inherent method");
    if (item->site->in_library)
        return;
    function->body = parse_body(expander, item);
    if (function->body) { // its inner attributes are the function's
        PUSH_ALL(expander->arena, item->attributes, function->body->attributes);
        function->body->attributes.count = 0;
    }
}

// The body of a function is walked by itself, so that only `ensures` can give the function
// triggers.
static void walk_function(Walk *walk, AstItem *item) {
    AstFunction *function = item->function;
    AstExpr *body = function->body;
    AstTriggers triggers = {0};
    function->body = NULL;
    walk->triggers = &triggers;
    ast_walk_item(&walk->visitor, item);
    function->contract.ensures_triggers = triggers;
    function->body = body;
    walk->triggers = NULL;
    ast_visit_expr(&walk->visitor, body);
}

// A value that is trusted stays as it was written.
static void walk_constant(Walk *walk, AstItem *item) {
    AstExpr *value = item->constant->value;
    configure_mode(walk->expander, &item->attributes, &item->constant->mode);
    if (ast_attribute(item->attributes, "verifier::external_body"))
        item->constant->value = NULL;
    ast_walk_item(&walk->visitor, item);
    item->constant->value = value;
}

void body_complete_item(Expander *expander, AstItem *item) {
    Walk walk = walk_of(expander, item);
    walk.visitor.item = ast_skip_item;
    RETAIN(param, item->generics.params, configure(expander, &param->attributes));
    if (item->kind == AST_ITEM_FUNCTION) {
        prepare_function(expander, item);
        walk_function(&walk, item);
        if (expander->compilation->settings.dialect.paper_syntax && !item->in_verus)
            paper_rewrite_closure_types(expander, item);
        return;
    }
    if (item->kind == AST_ITEM_CONST || item->kind == AST_ITEM_STATIC) {
        walk_constant(&walk, item);
        return;
    }
    if (item->kind == AST_ITEM_BROADCAST_GROUP || item->kind == AST_ITEM_BROADCAST_USE)
        RETAIN(path, item->broadcasts, configure(expander, &path->attributes));
    ast_walk_item(&walk.visitor, item);
}
