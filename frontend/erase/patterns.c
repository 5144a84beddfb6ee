#include "frontend/erase/eraser.h"
#include "frontend/resolve/lookup.h"

bool erase_binds_ghost(Eraser *eraser, const AstPattern *pattern) {
    if (pattern->kind == AST_PATTERN_TUPLE_STRUCT)
        return erase_names_ghost(eraser, pattern->tuple_struct.path);
    if (pattern->kind == AST_PATTERN_TUPLE) {
        FOR_EACH (element, pattern->elements)
            if (!erase_binds_ghost(eraser, element))
                return false;
        return pattern->elements.count > 0;
    }
    const Local *local =
        pattern->kind == AST_PATTERN_BINDING ? typed_local(eraser, pattern->binding.name) : NULL;
    return local && local->mode != MODE_EXEC && !eraser->function->def->function.is_dual;
}

static void erase_list(Eraser *eraser, const char *open, AstPatterns patterns, const char *between,
                       const char *close) {
    put(eraser, open);
    FOR_EACH (pattern, patterns) {
        put(eraser, INDEX_OF(pattern) ? between : "");
        erase_pattern(eraser, pattern);
    }
    put(eraser, close);
}

// Where `|` or `..=` would bind less tightly than what is around it.
static void erase_operand(Eraser *eraser, const AstPattern *pattern) {
    bool is_loose = pattern->kind == AST_PATTERN_OR || pattern->kind == AST_PATTERN_RANGE;
    put(eraser, is_loose ? "(" : "");
    erase_pattern(eraser, pattern);
    put(eraser, is_loose ? ")" : "");
}

static bool names_item(Eraser *eraser, AstIdent name) {
    const Def *def = lookup_lexical(eraser->program, eraser->scope, name.name, NAMESPACE_VALUE)
                         .binding.meaning.def;
    return def && (def->kind == DEF_VARIANT || def->function.form == FUNCTION_CONST);
}

static void erase_binding(Eraser *eraser, const AstPattern *pattern) {
    AstIdent name = pattern->binding.name;
    put(eraser, pattern->binding.by_reference ? "ref " : "");
    put(eraser, pattern->binding.is_mutable ? "mut " : "");
    put_name(eraser,
             name.mark && !names_item(eraser, name) ? variables_bind(eraser, name) : name.name);
    if (pattern->binding.subpattern) {
        put(eraser, " @ ");
        erase_operand(eraser, pattern->binding.subpattern);
    }
}

static void erase_structure(Eraser *eraser, const AstPattern *pattern) {
    erase_value_path(eraser, pattern->structure.path, NAMESPACE_TYPE, NULL);
    put(eraser, " {");
    FOR_EACH (field, pattern->structure.fields) {
        const AstPattern *inner = field.pattern;
        put(eraser, INDEX_OF(field) ? ", " : " ");
        erase_attributes(eraser, field.attributes, ATTRIBUTES_BESIDE);
        bool is_shorthand = inner->kind == AST_PATTERN_BINDING && !inner->binding.name.mark &&
                            inner->binding.name.name == field.name.name &&
                            !inner->binding.subpattern && !erase_binds_ghost(eraser, inner);
        if (!is_shorthand) {
            put_name(eraser, field.name.name);
            put(eraser, ": ");
        }
        erase_pattern(eraser, inner);
    }
    if (pattern->structure.has_rest)
        put(eraser, pattern->structure.fields.count ? ", .." : " ..");
    put(eraser, " }");
}

static void erase_range(Eraser *eraser, const AstPattern *pattern) {
    if (pattern->range.low)
        erase_expr_of_known_type(eraser, pattern->range.low);
    put(eraser, pattern->range.inclusive ? "..=" : "..");
    if (pattern->range.high)
        erase_expr_of_known_type(eraser, pattern->range.high);
}

void erase_pattern(Eraser *eraser, const AstPattern *pattern) {
    if (erase_binds_ghost(eraser, pattern))
        return put(eraser, "_");
    switch (pattern->kind) {
    case AST_PATTERN_WILDCARD:
        return put(eraser, "_");
    case AST_PATTERN_REST:
        return put(eraser, "..");
    case AST_PATTERN_BINDING:
        return erase_binding(eraser, pattern);
    case AST_PATTERN_LITERAL:
        return erase_expr_of_known_type(eraser, pattern->literal);
    case AST_PATTERN_RANGE:
        return erase_range(eraser, pattern);
    case AST_PATTERN_PATH:
        return erase_value_path(eraser, pattern->path, NAMESPACE_VALUE, NULL);
    case AST_PATTERN_TUPLE_STRUCT:
        erase_value_path(eraser, pattern->tuple_struct.path, NAMESPACE_VALUE, NULL);
        return erase_list(eraser, "(", pattern->tuple_struct.elements, ", ", ")");
    case AST_PATTERN_STRUCT:
        return erase_structure(eraser, pattern);
    case AST_PATTERN_TUPLE:
        return erase_list(eraser, "(", pattern->elements, ", ",
                          pattern->elements.count == 1 ? ",)" : ")");
    case AST_PATTERN_SLICE:
        return erase_list(eraser, "[", pattern->elements, ", ", "]");
    case AST_PATTERN_REFERENCE:
        if (pattern->reference.is_box)
            diagnostic_unsupported(eraser->program->diagnostics, pattern->span,
                                   "compiling `box` patterns");
        put(eraser, pattern->reference.is_mutable ? "&mut " : "&");
        return erase_operand(eraser, pattern->reference.target);
    case AST_PATTERN_OR:
        return erase_list(eraser, "", pattern->elements, " | ", "");
    case AST_PATTERN_MACRO:
        return erase_macro_call(eraser, pattern->macro);
    }
}
