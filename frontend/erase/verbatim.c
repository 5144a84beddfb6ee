// What is printed as it was written: attributes, the input of macros, and literals.
#include <string.h>

#include "frontend/erase/eraser.h"
#include "frontend/resolve/lookup.h"

// ---- Attributes --------------------------------------------------------------------------------

// Verus's own, and those about how the crate was put together or which compiler it needs.
static bool is_dropped(Name path) {
    static const char *const prefixes[] = {"verifier", "verus", "rustfmt::", "rustc_"};
    static const char *const names[] = {"trigger",       "auto",
                                        "all_triggers",  "via_fn",
                                        "path",          "feature",
                                        "register_tool", "no_std",
                                        "spec",          "proof",
                                        "exec",          "deny",
                                        "forbid",        AST_ATOMIC_FUNCTION_ATTRIBUTE};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (strncmp(path->text, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (name_is(path, names[i]))
            return true;
    return false;
}

void erase_attributes(Eraser *eraser, AstMetas attributes, AttributeLayout layout) {
    FOR_EACH (attribute, attributes) {
        if (!attribute->path || is_dropped(attribute->path))
            continue;
        if (layout == ATTRIBUTES_INNER)
            put_line(eraser);
        text_format(eraser->out, "#%s[%s]", layout == ATTRIBUTES_INNER ? "!" : "",
                    tokens_to_string(eraser->arena, attribute->tokens));
        if (layout == ATTRIBUTES_ABOVE)
            put_line(eraser);
        put(eraser, layout == ATTRIBUTES_BESIDE ? " " : "");
    }
}

// ---- Macros ------------------------------------------------------------------------------------

static void need_macro(Eraser *eraser, Name name) {
    if (map_add(eraser->arena, &eraser->needed_macros, name))
        eraser->needs_more |= map_get(&eraser->skipped_macros, name) != NULL;
}

// Imports what a word in the input of a macro may name of the runtime.
static void note_word(Eraser *eraser, const Token *word) {
    AstIdent name = {.name = word->text, .span = word->span};
    if (token_is_punctuation(word + 1, '!'))
        need_macro(eraser, name.name);
    if (token_is_punctuation(word - 1, '.')) {
        if (token_opens(word + 1, '('))
            runtime_note_call(eraser, NULL, name);
        return;
    }
    Text *out = eraser->out;
    eraser->out = &(Text){.arena = eraser->arena};
    for (Namespace space = 0; space < NAMESPACE_COUNT; space++) {
        Def *def =
            lookup_lexical(eraser->program, eraser->scope, name.name, space).binding.meaning.def;
        if (def && def->in_library && def->kind != DEF_MODULE && def->kind != DEF_VARIANT &&
            !ghost_is_in_std(eraser, def) && runtime_has(eraser, def) &&
            !ghost_is_item(eraser, def))
            runtime_put_item(eraser, def, name);
    }
    eraser->out = out;
}

// A group that no macro put together keeps its layout and its comments.
void erase_token_group(Eraser *eraser, const Token *group) {
    const Token *close = group + group->extent;
    bool is_as_written = true;
    for (const Token *token = group + 1; token <= close; token++) {
        is_as_written &= !token->mark && token[-1].span.end <= token->span.start;
        if (token->kind == TOKEN_IDENTIFIER)
            note_word(eraser, token);
    }
    put(eraser, is_as_written && !group->mark
                    ? source_snippet(eraser->program->compilation->sources,
                                     span_join(group->span, close->span))
                    : tokens_to_string(eraser->arena, (Tokens){group, close + 1}));
}

void erase_macro_call(Eraser *eraser, AstMacroCall call) {
    FOR_EACH (segment, call.path->segments) {
        put(eraser, INDEX_OF(segment) || call.path->root == AST_ROOT_GLOBAL ? "::" : "");
        put_name(eraser, segment.ident.name);
    }
    need_macro(eraser, LAST(call.path->segments).ident.name);
    put(eraser, call.group->character == '{' ? "! " : "!");
    erase_token_group(eraser, call.group);
}

// ---- Literals ----------------------------------------------------------------------------------

static void put_escaped(Eraser *eraser, unsigned long code, char quote, bool is_byte) {
    if (code == '\n')
        put(eraser, "\\n");
    else if (code == '\\' || code == (unsigned char)quote)
        text_format(eraser->out, "\\%c", (char)code);
    else if (code >= ' ' && code < 0x7F)
        text_append_char(eraser->out, (char)code);
    else
        text_format(eraser->out, is_byte ? "\\x%02lx" : "\\u{%lx}", code);
}

static void put_string(Eraser *eraser, const char *prefix, Name text) {
    bool is_bytes = prefix[0] != '\0';
    text_format(eraser->out, "%s\"", prefix);
    for (uint32_t i = 0; i < text->length; i++) {
        unsigned char byte = (unsigned char)text->text[i];
        if (byte >= 0x80 && !is_bytes)
            text_append_char(eraser->out, (char)byte);
        else
            put_escaped(eraser, byte, '"', is_bytes);
    }
    put(eraser, "\"");
}

// A number keeps its base.
static void put_integer(Eraser *eraser, const AstExpr *expr) {
    const char *written = source_snippet(eraser->program->compilation->sources, expr->span);
    int base = strncmp(written, "0x", 2) == 0 ? 16 : strncmp(written, "0b", 2) == 0 ? 2 : 10;
    Integer value = expr->literal.integer;
    char *digits = NEW_ARRAY(eraser->arena, char, mpz_sizeinbase(value, base) + 2);
    put(eraser, base == 16 ? "0x" : base == 2 ? "0b" : "");
    put(eraser, mpz_get_str(digits, base, value));
}

void erase_literal(Eraser *eraser, const AstExpr *expr) {
    const AstLiteral *literal = &expr->literal;
    switch (literal->kind) {
    case AST_LITERAL_BOOL:
        return put(eraser, literal->boolean ? "true" : "false");
    case AST_LITERAL_INTEGER:
        put_integer(eraser, expr);
        break;
    case AST_LITERAL_FLOAT:
        put(eraser, literal->text->text);
        break;
    case AST_LITERAL_CHAR:
    case AST_LITERAL_BYTE:
        put(eraser, literal->kind == AST_LITERAL_BYTE ? "b'" : "'");
        put_escaped(eraser, mpz_get_ui(literal->integer), '\'', literal->kind == AST_LITERAL_BYTE);
        return put(eraser, "'");
    case AST_LITERAL_STRING:
        return put_string(eraser, "", literal->text);
    case AST_LITERAL_BYTE_STRING:
        return put_string(eraser, "b", literal->text);
    case AST_LITERAL_C_STRING:
        return put_string(eraser, "c", literal->text);
    }
    put(eraser, literal->suffix ? literal->suffix->text : "");
}
