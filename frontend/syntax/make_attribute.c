// The trees of attributes. An attribute may hold any tokens, so nothing here is an error: what has
// no familiar shape keeps only its tokens.
#include <string.h>

#include "frontend/syntax/make.h"
#include "support/text.h"

static AstMeta *make_meta(Parser *parser, Tokens tokens);

static AstMetas make_meta_list(Parser *parser, Tokens tokens) {
    AstMetas list = {0};
    while (tokens.first < tokens.end) {
        const Token *comma = tokens_find(tokens, ",");
        PUSH(parser->arena, list, make_meta(parser, (Tokens){tokens.first, comma}));
        tokens.first = comma + 1;
    }
    return list;
}

static AstLiteral *make_value(Parser *parser, Tokens tokens) {
    tokens = tokens_unwrap(tokens);
    const Token *token = tokens.first;
    if (token + 1 != tokens.end ||
        !(token_is_literal(token) || token_is_word(token, "true") || token_is_word(token, "false")))
        return NULL;
    AstLiteral value = make_literal(parser, token);
    return arena_copy(parser->arena, &value, sizeof value);
}

// Moves `tokens->first` past the path. NULL if there is none.
static Name take_path(Parser *parser, Tokens *tokens) {
    Text path = {.arena = parser->arena};
    const Token *token = tokens->first;
    for (bool wants_name = true; token < tokens->end; token++) {
        if (wants_name && token->kind == TOKEN_IDENTIFIER) {
            text_append(&path, path.length ? "::" : "");
            text_append(&path, token->text->text);
            wants_name = false;
        } else if (tokens_after_punctuation((Tokens){token, tokens->end}, "::")) {
            wants_name = true;
            token++;
        } else if (token->fragment != FRAGMENT_PATH && token->kind != TOKEN_LIBRARY_ROOT) {
            break;
        }
    }
    tokens->first = token;
    return path.length ? name_of(text_string(&path)) : NULL;
}

static AstMeta *make_meta(Parser *parser, Tokens tokens) {
    tokens = tokens_unwrap(tokens);
    AstMeta *meta = MAKE(parser->arena, AstMeta, .span = tokens_span(tokens), .tokens = tokens,
                         .value = make_value(parser, tokens));
    if (meta->value)
        return meta;
    meta->path = take_path(parser, &tokens);
    const Token *next = tokens.first;
    if (next < tokens.end && token_is_punctuation(next, '=')) {
        meta->value = make_value(parser, (Tokens){next + 1, tokens.end});
    } else if (next < tokens.end && token_opens(next, '(') && token_skip(next) == tokens.end) {
        meta->has_arguments = true;
        meta->arguments = make_meta_list(parser, token_contents(next));
    }
    return meta;
}

AstMeta *make_attribute(Parser *parser, Tokens at) {
    bool inner = token_is_punctuation(at.first + 1, '!');
    AstMeta *meta = make_meta(parser, token_contents(at.first + 1 + inner));
    meta->span = tokens_span(at);
    meta->inner = inner;
    if (!meta->path) {
        parser_error(parser, meta->span, "an attribute must start with a path");
        meta->path = name_of("");
    }
    return meta;
}

void make_prepend_attribute(Parser *parser, AstMetas *attributes, AstMeta *attribute) {
    PUSH(parser->arena, *attributes, attribute);
    memmove(attributes->items + 1, attributes->items, (attributes->count - 1) * sizeof(AstMeta *));
    attributes->items[0] = attribute;
}
