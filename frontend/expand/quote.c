#include "frontend/expand/quote.h"

#include <ctype.h>
#include <string.h>

#include "support/text.h"

Quote quote_new(Expander *expander, Span span) {
    return (Quote){{.arena = expander->arena}, span, NEW(expander->arena, struct HygieneMark)};
}

Tokens quote_finish(Quote *code) {
    return token_writer_finish(&code->writer);
}

static void write_own(Quote *code, Token token) {
    token.span = code->span;
    token.mark = code->mark;
    token_write(&code->writer, token);
}

static void write_ident(Quote *code, AstIdent ident) {
    char first = ident.name->text[0];
    TokenKind kind = first == '\''                   ? TOKEN_LIFETIME
                     : isdigit((unsigned char)first) ? TOKEN_INTEGER
                                                     : TOKEN_IDENTIFIER;
    token_write(&code->writer, (Token){.kind = kind,
                                       .raw = kind == TOKEN_IDENTIFIER,
                                       .span = ident.span,
                                       .text = ident.name,
                                       .mark = ident.mark});
}

void quote_literal(Quote *code, TokenKind kind, const char *bytes, size_t length) {
    Text literal = {.arena = code->writer.arena};
    text_append(&literal, kind == TOKEN_BYTE_STRING ? "b\"" : "\"");
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        if (byte < ' ' || byte == '"' || byte == '\\' ||
            (byte >= 0x80 && kind == TOKEN_BYTE_STRING))
            text_format(&literal, "\\x%02x", byte);
        else
            text_append_char(&literal, (char)byte);
    }
    text_append_char(&literal, '"');
    write_own(code, (Token){.kind = kind, .text = name_of(text_string(&literal))});
}

static void write_string(Quote *code, const char *string) {
    quote_literal(code, TOKEN_STRING, string, strlen(string));
}

static bool is_word_character(char character) {
    return isalnum((unsigned char)character) || character == '_' || (character & 0x80);
}

static bool is_placeholder(const char *text) {
    return text[0] == '%' && isalpha((unsigned char)text[1]);
}

// Writes the token with which the text starts, and returns what follows it.
static const char *write_first(Quote *code, const char *text) {
    char first = *text;
    const char *end = text + 1;
    if (is_word_character(first) || first == '\'') {
        while (is_word_character(*end))
            end++;
        TokenKind kind = first == '\''                   ? TOKEN_LIFETIME
                         : isdigit((unsigned char)first) ? TOKEN_INTEGER
                                                         : TOKEN_IDENTIFIER;
        write_own(code, (Token){.kind = kind, .text = name_of_slice(text, (size_t)(end - text))});
    } else if (first == '$') {
        write_own(code, (Token){.kind = TOKEN_LIBRARY_ROOT, .text = name_of("crate")});
        write_own(code, (Token){.kind = TOKEN_PUNCTUATION, .character = ':', .joint = true});
        write_own(code, (Token){.kind = TOKEN_PUNCTUATION, .character = ':'});
    } else if (strchr("([{)]}", first)) {
        TokenKind kind = strchr("([{", first) ? TOKEN_OPEN : TOKEN_CLOSE;
        write_own(code, (Token){.kind = kind, .character = first});
    } else if (first != ' ') {
        bool joint =
            ispunct((unsigned char)*end) && !strchr("([{)]}$_'", *end) && !is_placeholder(end);
        write_own(code, (Token){.kind = TOKEN_PUNCTUATION, .character = first, .joint = joint});
    }
    return end;
}

void quote(Quote *code, const char *template, ...) {
    va_list arguments;
    va_start(arguments, template);
    while (*template) {
        if (!is_placeholder(template)) {
            template = write_first(code, template);
            continue;
        }
        char placeholder = template[1];
        template += 2;
        if (placeholder == 't')
            token_write_all(&code->writer, va_arg(arguments, Tokens));
        else if (placeholder == 'i')
            write_ident(code, va_arg(arguments, AstIdent));
        else if (placeholder == 'n')
            write_ident(code, (AstIdent){va_arg(arguments, Name), NULL, code->span});
        else if (placeholder == 'm')
            write_ident(code, (AstIdent){va_arg(arguments, Name), code->mark, code->span});
        else if (placeholder == 'q')
            write_string(code, va_arg(arguments, const char *));
        else
            for (const char *text = va_arg(arguments, const char *); *text;)
                text = write_first(code, text);
    }
    va_end(arguments);
}

void quote_generic_params(Quote *code, const AstGenerics *generics, const char *bound) {
    quote(code, "<");
    FOR_EACH (param, generics->params) {
        quote(code, "%t", param->tokens);
        char last = param->tokens.end[-1].character;
        if (bound && param->kind == AST_GENERIC_TYPE)
            quote(code,
                  last == ':' || last == '+' ? "%s"
                  : param->bounds.count      ? "+ %s"
                                             : ": %s",
                  bound);
        quote(code, ",");
    }
    quote(code, ">");
}

void quote_generic_arguments(Quote *code, const AstGenerics *generics) {
    if (generics->params.count == 0)
        return;
    quote(code, "::<");
    FOR_EACH (param, generics->params)
        quote(code, "%i,", param->name);
    quote(code, ">");
}

void quote_where_clause(Quote *code, const AstGenerics *generics) {
    quote(code, "where");
    FOR_EACH (predicate, generics->predicates)
        quote(code, "%t,", predicate->tokens);
}
