#include <ctype.h>
#include <string.h>

#include "frontend/expand/contrib/translation.h"
#include "frontend/syntax/visit.h"

void translate_refuse(Translation *translation, Span span, const char *what) {
    diagnostic_unsupported(translation->expander->diagnostics, span, "compiling %s to exec code",
                           what);
    translation->has_failed = true;
}

// ---- Variables ---------------------------------------------------------------------------------

AstIdent translate_prefixed(const char *prefix, AstIdent ident) {
    ident.name = name_format("%s%s", prefix, ident.name->text);
    return ident;
}

AstIdent translate_variable(AstIdent ident) {
    ident.name = name_format("%s$", ident.name->text);
    return ident;
}

void translate_view_of(Translation *translation, const char *keyword, AstIdent ident) {
    Quote *code = &translation->code;
    if (name_is(ident.name, "self"))
        quote(code, "%s this = &$vstd::view::DeepView::deep_view(self);", keyword);
    else
        quote(code, "%s %i = $vstd::view::DeepView::deep_view(&%i);", keyword, ident,
              translate_variable(ident));
}

// The first token that starts at or after the offset. Tokens that were written in one place are in
// the order of their spans.
static const Token *token_from(Tokens tokens, uint32_t offset) {
    while (tokens.first < tokens.end) {
        const Token *middle = tokens.first + (tokens.end - tokens.first) / 2;
        if (middle->span.start < offset)
            tokens.first = middle + 1;
        else
            tokens.end = middle;
    }
    return tokens.first;
}

void translate_quote(Translation *translation, Span span) {
    Quote *code = &translation->code;
    Tokens tokens = {token_from(translation->input, span.start),
                     token_from(translation->input, span.end)};
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        if (token_is_word(token, "self"))
            quote(code, "this");
        else if (token_is_word(token, "Self") && translation->self_type.name)
            quote(code, "%i", translation->self_type);
        else if (!token_is_stray(token, tokens))
            token_write(&code->writer, *token);
    }
}

// ---- Types -------------------------------------------------------------------------------------

typedef struct {
    const char *spec, *exec;
} Counterpart;

static const Counterpart COUNTERPARTS[] = {
    {"Seq", "$std::vec::Vec"},
    {"SpecString", "$std::string::String"},
    {"Set", "$std::collections::HashSet"},
    {"Map", "$std::collections::HashMap"},
    {"Multiset", "$vstd::contrib::exec_spec::ExecMultiset"},
    {"Option", "$std::option::Option"},
    {"Some", "$std::option::Option::Some"},
    {"None", "$std::option::Option::None"},
    {"Self", "Self"},
};

static bool is_capital(Name name) {
    return isupper((unsigned char)name->text[0]);
}

static bool is_constant(Name name) {
    for (const char *letter = name->text; *letter; letter++)
        if (islower((unsigned char)*letter))
            return false;
    return strlen(name->text) > 2;
}

static void write_type_name(Translation *translation, AstIdent ident) {
    for (size_t i = 0; i < COUNT_OF(COUNTERPARTS); i++)
        if (name_is(ident.name, COUNTERPARTS[i].spec)) {
            quote(&translation->code, COUNTERPARTS[i].exec);
            return;
        }
    bool is_datatype = is_capital(ident.name) && !is_constant(ident.name);
    quote(&translation->code, "%i", is_datatype ? translate_prefixed("Exec", ident) : ident);
}

static bool is_named(const AstType *type, const char *name) {
    return type->kind == AST_TYPE_PATH && name_is(LAST(type->path->segments).ident.name, name);
}

bool translate_is_primitive(const AstType *type) {
    return type->kind == AST_TYPE_PATH && !translate_is_capitalised(type->path);
}

static void write_type_arguments(Translation *translation, const AstSegment *segment) {
    FOR_EACH (argument, segment->arguments) {
        quote(&translation->code, INDEX_OF(argument) ? "," : "");
        if (argument->kind == AST_ARGUMENT_TYPE)
            translate_type(translation, argument->type);
        else
            translate_refuse(translation, argument->span, "this generic argument");
    }
}

void translate_type(Translation *translation, const AstType *type) {
    Quote *code = &translation->code;
    if (type->kind == AST_TYPE_TUPLE) {
        quote(code, "(");
        FOR_EACH (element, type->elements) {
            translate_type(translation, element);
            quote(code, ",");
        }
        quote(code, ")");
    } else if (type->kind != AST_TYPE_PATH || type->path->segments.count != 1 ||
               is_named(type, "int") || is_named(type, "nat")) {
        translate_refuse(translation, type->span, "this type");
    } else {
        const AstSegment *segment = &type->path->segments.items[0];
        write_type_name(translation, segment->ident);
        quote(code, segment->has_arguments ? "<" : "");
        write_type_arguments(translation, segment);
        quote(code, segment->has_arguments ? ">" : "");
    }
}

void translate_parameter_type(Translation *translation, const AstType *type) {
    Quote *code = &translation->code;
    if (is_named(type, "SpecString")) {
        quote(code, "&str");
    } else if (is_named(type, "Seq")) {
        quote(code, "&[");
        write_type_arguments(translation, &LAST(type->path->segments));
        quote(code, "]");
    } else {
        quote(code, translate_is_primitive(type) ? "" : "&");
        translate_type(translation, type);
    }
}

// ---- Paths and patterns ------------------------------------------------------------------------

bool translate_is_capitalised(const AstPath *path) {
    return is_capital(LAST(path->segments).ident.name);
}

void translate_path(Translation *translation, const AstPath *path) {
    if (path->root != AST_ROOT_RELATIVE || path->segments.count > 2) {
        translate_refuse(translation, path->span, "a long path");
        return;
    }
    AstIdent last = LAST(path->segments).ident;
    bool is_function = !translate_is_capitalised(path);
    if (path->segments.count == 2 || !is_function)
        write_type_name(translation, path->segments.items[0].ident);
    if (path->segments.count == 2 || is_function)
        quote(&translation->code, path->segments.count == 2 ? "::%i" : "%i",
              is_function ? translate_prefixed("exec_", last) : last);
}

static void write_patterns(Translation *translation, AstPatterns patterns, const char *after) {
    FOR_EACH (pattern, patterns) {
        translate_pattern(translation, pattern);
        quote(&translation->code, after);
    }
}

static bool binds(const AstPattern *pattern) {
    return pattern->kind == AST_PATTERN_BINDING && !is_capital(pattern->binding.name.name);
}

void translate_pattern(Translation *translation, const AstPattern *pattern) {
    Quote *code = &translation->code;
    switch (pattern->kind) {
    case AST_PATTERN_WILDCARD:
    case AST_PATTERN_REST:
    case AST_PATTERN_LITERAL:
    case AST_PATTERN_RANGE:
        translate_quote(translation, pattern->span);
        return;
    case AST_PATTERN_BINDING:
        if (pattern->binding.subpattern || pattern->binding.by_reference)
            break;
        if (binds(pattern))
            quote(code, "%i", translate_variable(pattern->binding.name));
        else
            write_type_name(translation, pattern->binding.name);
        return;
    case AST_PATTERN_PATH:
        translate_path(translation, pattern->path);
        return;
    case AST_PATTERN_TUPLE_STRUCT:
        translate_path(translation, pattern->tuple_struct.path);
        quote(code, "(");
        write_patterns(translation, pattern->tuple_struct.elements, ",");
        quote(code, ")");
        return;
    case AST_PATTERN_STRUCT:
        translate_path(translation, pattern->structure.path);
        quote(code, "{");
        FOR_EACH (field, pattern->structure.fields) {
            quote(code, "%i:", field.name);
            translate_pattern(translation, field.pattern);
            quote(code, ",");
        }
        quote(code, ".. }");
        return;
    case AST_PATTERN_TUPLE:
        quote(code, "(");
        write_patterns(translation, pattern->elements, ",");
        quote(code, ")");
        return;
    case AST_PATTERN_OR:
        FOR_EACH (alternative, pattern->elements) {
            quote(code, INDEX_OF(alternative) ? "|" : "(");
            translate_pattern(translation, alternative);
        }
        quote(code, ")");
        return;
    case AST_PATTERN_SLICE:
    case AST_PATTERN_REFERENCE:
    case AST_PATTERN_MACRO:
        break;
    }
    translate_refuse(translation, pattern->span, "this pattern");
}

typedef struct {
    AstVisitor visitor;
    Translation *translation;
} Bindings;

static void visit_binding(AstVisitor *visitor, AstPattern *pattern) {
    if (binds(pattern))
        translate_view_of(((Bindings *)visitor)->translation, "let ghost", pattern->binding.name);
    ast_walk_pattern(visitor, pattern);
}

void translate_bindings(Translation *translation, AstPattern *pattern) {
    Bindings bindings = {{.pattern = visit_binding}, translation};
    if (translation->is_verified)
        ast_visit_pattern(&bindings.visitor, pattern);
}
