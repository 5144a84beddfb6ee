#include "frontend/syntax/token.h"

#include <string.h>

#include "support/text.h"

Span tokens_span(Tokens tokens) {
    if (tokens.first >= tokens.end)
        return tokens.first->span;
    const Token *first = tokens.first, *last = tokens.end - 1;
    if (first->mark != last->mark)
        return first->mark ? first->span : last->span;
    return first->span.start < last->span.end ? span_join(first->span, last->span) : first->span;
}

const Token *tokens_after_punctuation(Tokens tokens, const char *spelling) {
    const Token *token = tokens.first;
    for (; *spelling; spelling++, token++)
        if (token >= tokens.end || !token_is_punctuation(token, *spelling) ||
            (spelling[1] && !token->joint))
            return NULL;
    return token;
}

// Whether the token is glued to the next into something like `==>`, `<=` or `::`.
static bool continues_operator(const Token *token) {
    char next = token[1].character;
    return token->joint && strchr("=<>!~:", token->character) &&
           (token->character == ':' ? next == ':' : next == '=' || next == '>' || next == '~');
}

const Token *tokens_find(Tokens tokens, const char *spelling) {
    bool inside_operator = false;
    for (; tokens.first < tokens.end; tokens.first = token_skip(tokens.first)) {
        const Token *end = tokens_after_punctuation(tokens, spelling);
        if (end && !inside_operator && !continues_operator(end - 1))
            break;
        inside_operator = continues_operator(tokens.first);
    }
    return tokens.first;
}

const Token *tokens_after_tree(Tokens tokens) {
    static const char *const GLUED[] = {
        "<<=", ">>=", "..=", "...", "::", "->", "=>", "==", "!=", "<=", ">=", "&&",
        "||",  "<<",  ">>",  "..",  "+=", "-=", "*=", "/=", "%=", "^=", "&=", "|="};
    for (size_t i = 0; tokens.first->joint && i < COUNT_OF(GLUED); i++) {
        const Token *end = tokens_after_punctuation(tokens, GLUED[i]);
        if (end)
            return end;
    }
    return token_skip(tokens.first);
}

Tokens tokens_unwrap(Tokens tokens) {
    while (tokens.first < tokens.end && token_opens(tokens.first, 0) &&
           token_skip(tokens.first) == tokens.end)
        tokens = token_contents(tokens.first);
    return tokens;
}

static bool space_between(const Token *left, const Token *right) {
    if (left->span.end == right->span.start || left->joint)
        return false;
    return !(left->kind == TOKEN_OPEN && left->character != '{') &&
           !(right->kind == TOKEN_CLOSE && right->character != '}');
}

const char *tokens_to_string(Arena *arena, Tokens tokens) {
    Text text = {.arena = arena};
    const Token *previous = NULL;
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        if (!token->text && !token->character)
            continue;
        if (previous && space_between(previous, token))
            text_append_char(&text, ' ');
        if (token->raw)
            text_append(&text, "r#");
        if (token->text)
            text_append(&text, token->text->text);
        else
            text_append_char(&text, token->character);
        previous = token;
    }
    return text_string(&text);
}

void token_write(TokenWriter *writer, Token token) {
    uint32_t index = writer->tokens.count;
    if (token.kind == TOKEN_OPEN) {
        PUSH(writer->arena, writer->unclosed, index);
    } else if (token.kind == TOKEN_CLOSE) {
        uint32_t open = POP(writer->unclosed);
        token.extent = writer->tokens.items[open].extent = index - open;
    }
    PUSH(writer->arena, writer->tokens, token);
    writer->copied = NULL;
}

void token_write_all(TokenWriter *writer, Tokens tokens) {
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        if (token_is_stray(token, tokens))
            continue;
        if (writer->copied && writer->copied + 1 == token)
            LAST(writer->tokens).joint = writer->copied->joint;
        token_write(writer, *token);
        LAST(writer->tokens).joint = false;
        writer->copied = token;
    }
}

// One more token follows the last, so that the end of any slice can be looked at and pointed to.
Tokens token_writer_finish(TokenWriter *writer) {
    Token sentinel = {.kind = TOKEN_CLOSE};
    if (writer->tokens.count > 0)
        sentinel.span = LAST(writer->tokens).span;
    PUSH(writer->arena, writer->tokens, sentinel);
    return (Tokens){writer->tokens.items, &LAST(writer->tokens)};
}
