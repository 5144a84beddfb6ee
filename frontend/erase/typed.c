// The typed IR of a function, found by the spans that it shares with the syntax.
#include "frontend/erase/eraser.h"
#include "frontend/ir/walk.h"

typedef struct {
    Span span;
    Exprs exprs;
    Locals locals;
} Nodes;

static uint64_t hash_span(Span span) {
    return hash_combine(span.start, (uint64_t)span.end << 32);
}

static bool is_at(const void *value, const void *key) {
    Span own = ((const Nodes *)value)->span;
    const Span *span = key;
    return own.start == span->start && own.end == span->end;
}

static Nodes nodes_at(const Eraser *eraser, Span span) {
    const Nodes *nodes = intern_find(&eraser->function->nodes, hash_span(span), is_at, &span);
    return nodes ? *nodes : (Nodes){0};
}

static Nodes *entry(Eraser *eraser, Span span) {
    Nodes *nodes = intern_find(&eraser->function->nodes, hash_span(span), is_at, &span);
    if (!nodes) {
        nodes = MAKE(eraser->arena, Nodes, .span = span);
        intern_add(eraser->arena, &eraser->function->nodes, hash_span(span), nodes);
    }
    return nodes;
}

static void index_expr(Walker *walker, Expr *expr) {
    Eraser *eraser = walker->context;
    Nodes *nodes = entry(eraser, expr->span);
    PUSH(eraser->arena, nodes->exprs, expr);
    walk_expr_children(walker, expr);
}

static void index_pattern(Walker *walker, Pattern *pattern) {
    Eraser *eraser = walker->context;
    if (pattern->kind == PATTERN_BINDING) {
        Nodes *nodes = entry(eraser, pattern->local->span);
        PUSH(eraser->arena, nodes->locals, pattern->local);
    }
    walk_pattern_children(walker, pattern);
}

void typed_index(Eraser *eraser) {
    FunctionState *function = eraser->function;
    const Body *body =
        function->def->attributes.external ? NULL : def_body(eraser->program, function->def);
    function->is_typed = body != NULL;
    if (body)
        walk_expr(&(Walker){.expr = index_expr, .pattern = index_pattern, .context = eraser},
                  body->value);
}

static bool is_ghost(const Expr *expr) {
    const Def *callee = expr->kind == EXPR_CALL ? expr->call.function : NULL;
    return expr->mode != MODE_EXEC ||
           (callee && callee->function.mode != MODE_EXEC && !callee->function.is_dual);
}

// A `const` without a mode is typed as ghost code, but runs.
bool typed_is_ghost(const Eraser *eraser, Span span) {
    if (!eraser->function->is_typed || eraser->function->def->function.is_dual)
        return false;
    Exprs exprs = nodes_at(eraser, span).exprs;
    FOR_EACH (expr, exprs)
        if (!is_ghost(expr))
            return false;
    return exprs.count > 0;
}

// The outermost node at a place comes first.
bool typed_is_unit(const Eraser *eraser, Span span) {
    Exprs exprs = nodes_at(eraser, span).exprs;
    return exprs.count && type_is_unit(exprs.items[0]->type);
}

Type typed_literal(const Eraser *eraser, Span span, AstLiteralKind kind) {
    Exprs exprs = nodes_at(eraser, span).exprs;
    Type type = NULL;
    FOR_EACH (expr, exprs) {
        bool is_number =
            kind == AST_LITERAL_FLOAT ? expr->type->kind == TYPE_FLOAT : expr->kind == EXPR_INTEGER;
        if (!is_number || (expr->mode != MODE_EXEC && !eraser->function->def->function.is_dual))
            continue;
        if (type && type != expr->type) {
            diagnostic_unsupported(
                eraser->program->diagnostics, span,
                "compiling a number that a macro gives two types in one function");
            return NULL;
        }
        type = expr->type;
    }
    return type;
}

const Expr *typed_call(const Eraser *eraser, Span span, Name function) {
    Exprs exprs = nodes_at(eraser, span).exprs;
    const Expr *found = NULL;
    FOR_EACH (expr, exprs) {
        if (expr->kind != EXPR_CALL || expr->call.function->name != function)
            continue;
        if (found && (found->call.function != expr->call.function ||
                      !types_equal(found->call.type_args, expr->call.type_args)))
            return NULL;
        found = expr;
    }
    return found;
}

const Expr *typed_construction(const Eraser *eraser, Span span) {
    Exprs exprs = nodes_at(eraser, span).exprs;
    const Expr *found = NULL;
    FOR_EACH (expr, exprs) {
        if (expr->kind != EXPR_CONSTRUCT || !expr->construct.variant)
            continue;
        if (found && found->type != expr->type)
            return NULL;
        found = expr;
    }
    return found;
}

const Local *typed_local(const Eraser *eraser, AstIdent name) {
    Locals locals = nodes_at(eraser, name.span).locals;
    const Local *found = NULL;
    FOR_EACH (local, locals) {
        if (local->name != name.name)
            continue;
        if (found && (found->type != local->type || found->mode != local->mode))
            return NULL;
        found = local;
    }
    return found;
}
