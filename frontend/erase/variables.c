#include "frontend/erase/eraser.h"
#include "frontend/resolve/lookup.h"
#include "frontend/syntax/visit.h"

typedef struct {
    Mark mark;
    Name printed;
} MacroVariable;

typedef VECTOR(MacroVariable) MacroVariables;

typedef struct {
    AstVisitor visitor;
    Eraser *eraser;
} NameCollector;

static uint32_t *binding_count(Eraser *eraser, Name name) {
    uint32_t *count = map_get(&eraser->function->plain_names, name);
    if (!count) {
        count = NEW(eraser->arena, uint32_t);
        map_put(eraser->arena, &eraser->function->plain_names, name, count);
    }
    return count;
}

static void collect_pattern(AstVisitor *visitor, AstPattern *pattern) {
    if (pattern->kind == AST_PATTERN_BINDING && !pattern->binding.name.mark)
        ++*binding_count(((NameCollector *)visitor)->eraser, pattern->binding.name.name);
    ast_walk_pattern(visitor, pattern);
}

static void collect_expr(AstVisitor *visitor, AstExpr *expr) {
    const AstIdent *name = expr->kind == AST_EXPR_PATH ? ast_path_ident(expr->path) : NULL;
    if (expr->kind == AST_EXPR_BREAK || expr->kind == AST_EXPR_CONTINUE)
        name = &expr->jump.label;
    if (name && name->name && !name->mark)
        binding_count(((NameCollector *)visitor)->eraser, name->name);
    ast_walk_expr(visitor, expr);
}

void variables_collect(Eraser *eraser, AstItem *function, AstExpr *body) {
    NameCollector collector = {
        {.item = ast_skip_item, .expr = collect_expr, .pattern = collect_pattern}, eraser};
    if (function->kind == AST_ITEM_FUNCTION)
        FOR_EACH (param, function->function->params)
            ast_visit_pattern(&collector.visitor, param->pattern);
    ast_visit_expr(&collector.visitor, body);
}

static Name find_marked(const Eraser *eraser, Name name, Mark mark) {
    const MacroVariables *namesakes = map_get(&eraser->function->macro_names, name);
    for (uint32_t i = 0; namesakes && i < namesakes->count; i++)
        if (namesakes->items[i].mark == mark)
            return namesakes->items[i].printed;
    return NULL;
}

Name variables_bind(Eraser *eraser, AstIdent name) {
    FunctionState *function = eraser->function;
    if (!name.mark || name_is(name.name, "self"))
        return name.name;
    Name printed = find_marked(eraser, name.name, name.mark);
    if (printed)
        return printed;
    MacroVariables *namesakes = map_get(&function->macro_names, name.name);
    if (!namesakes) {
        namesakes = NEW(eraser->arena, MacroVariables);
        map_put(eraser->arena, &function->macro_names, name.name, namesakes);
    }
    bool is_taken = namesakes->count || map_get(&function->plain_names, name.name);
    printed = is_taken ? name_format("%s__%u", name.name->text, namesakes->count + 1) : name.name;
    PUSH(eraser->arena, *namesakes, (MacroVariable){name.mark, printed});
    return printed;
}

// A name that a macro leaves free means what it meant where the macro was defined. In print it
// would mean the latest variable, so that must be the only thing that it can mean.
Name variables_find(Eraser *eraser, AstIdent name) {
    for (Mark mark = name.mark; mark; mark = mark->parent)
        if (find_marked(eraser, name.name, mark))
            return find_marked(eraser, name.name, mark);
    const uint32_t *bindings = map_get(&eraser->function->plain_names, name.name);
    if (!bindings || *bindings == 0)
        return NULL;
    bool is_item = lookup_lexical(eraser->program, eraser->scope, name.name, NAMESPACE_VALUE)
                       .binding.meaning.def;
    bool is_capitalised = name.name->text[0] >= 'A' && name.name->text[0] <= 'Z';
    if (name.mark && *bindings + is_item > 1 && !is_capitalised)
        diagnostic_unsupported(eraser->program->diagnostics, name.span,
                               "compiling a macro whose `%s` is also a variable where it is called",
                               name.name->text);
    return is_capitalised && is_item ? NULL : name.name;
}
