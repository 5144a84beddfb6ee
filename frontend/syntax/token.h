// Tokens, and the trees that their delimiters make of them.
//
// A file's tokens lie in one array. An opening delimiter knows how far away its partner is, so a
// token tree is a slice of that array and is skipped in one step.
#ifndef FRONTEND_SYNTAX_TOKEN_H
#define FRONTEND_SYNTAX_TOKEN_H

#include "support/name.h"
#include "support/source.h"

// The hygiene of an identifier that was written in the body of a `macro_rules!`. Each expansion
// makes its own marks; the user's own text has NULL.
//
// A local variable or label matches a use only if name and mark are both the same. A lookup that
// walks outwards past the statement that holds `definition` goes on with `parent` as its mark.
// Marks mean nothing to any other kind of name.
typedef const struct HygieneMark {
    const struct HygieneMark *parent;
    const struct AstItem *definition;
} * Mark;

// Whether verusc itself wrote the word, as part of a derive or a state machine. As the name of a
// method it then never means a member of the crate's own traits.
static inline bool mark_is_builtin(Mark mark) {
    return mark && !mark->definition;
}

typedef enum {
    TOKEN_IDENTIFIER, // keywords too
    TOKEN_LIFETIME,
    TOKEN_INTEGER,
    TOKEN_FLOAT,
    TOKEN_CHAR,
    TOKEN_BYTE,
    TOKEN_STRING,
    TOKEN_BYTE_STRING,
    TOKEN_C_STRING,
    TOKEN_PUNCTUATION, // a single character
    TOKEN_OPEN,        // `(`, `[`, `{`, or the invisible start of a macro fragment
    TOKEN_CLOSE,
    TOKEN_LIBRARY_ROOT, // `$crate` in a macro of the library
} TokenKind;

// What a `$name:kind` of a macro matches.
typedef enum {
    FRAGMENT_NONE,
    FRAGMENT_BLOCK,
    FRAGMENT_EXPR,
    FRAGMENT_IDENT,
    FRAGMENT_ITEM,
    FRAGMENT_LIFETIME,
    FRAGMENT_LITERAL,
    FRAGMENT_META,
    FRAGMENT_PAT,
    FRAGMENT_PAT_PARAM,
    FRAGMENT_PATH,
    FRAGMENT_STMT,
    FRAGMENT_TT,
    FRAGMENT_TY,
    FRAGMENT_VIS,
} FragmentKind;

typedef struct {
    uint8_t kind;     // a TokenKind
    char character;   // of punctuation or a delimiter; 0 for an invisible delimiter
    uint8_t fragment; // the FragmentKind between invisible delimiters
    bool joint : 1;   // punctuation that more punctuation follows with no space between
    bool raw : 1;     // `r#name`
    uint32_t extent;  // of a delimiter: how many tokens away its partner is
    Span span;
    Name text; // of an identifier, a lifetime with its quote, or a literal as it was written
    Mark mark;
} Token;

// Whole token trees, from `first` up to `end`.
typedef struct {
    const Token *first, *end;
} Tokens;

// The token after the tree that starts at `token`.
static inline const Token *token_skip(const Token *token) {
    return token + (token->kind == TOKEN_OPEN ? token->extent : 0) + 1;
}

// What stands between a pair of delimiters.
static inline Tokens token_contents(const Token *open) {
    return (Tokens){open + 1, open + open->extent};
}

// Whether the token is a delimiter whose partner is not among the tokens. The range of a node may
// start or end inside a fragment, and so have an invisible one.
static inline bool token_is_stray(const Token *token, Tokens tokens) {
    return token->kind == TOKEN_OPEN
               ? token_skip(token) > tokens.end
               : token->kind == TOKEN_CLOSE && token - token->extent < tokens.first;
}

static inline bool token_is_punctuation(const Token *token, char character) {
    return token->kind == TOKEN_PUNCTUATION && token->character == character;
}

static inline bool token_opens(const Token *token, char delimiter) {
    return token->kind == TOKEN_OPEN && token->character == delimiter;
}

static inline bool token_is_word(const Token *token, const char *word) {
    return token->kind == TOKEN_IDENTIFIER && !token->raw && name_is(token->text, word);
}

static inline bool token_is_literal(const Token *token) {
    return token->kind >= TOKEN_INTEGER && token->kind <= TOKEN_C_STRING;
}

// The place of some tokens. Where a macro put them together from different places, it is that of
// one which the macro itself wrote.
Span tokens_span(Tokens tokens);

// The token after `spelling` if the tokens start with that punctuation, written without spaces.
const Token *tokens_after_punctuation(Tokens tokens, const char *spelling);

// The first tree that starts with that punctuation and is no part of a longer operator, or the end.
const Token *tokens_find(Tokens tokens, const char *spelling);

// The token after the first tree, where an operator of Rust's such as `<<=` counts as one tree.
const Token *tokens_after_tree(Tokens tokens);

// The tokens without any invisible delimiters around all of them.
Tokens tokens_unwrap(Tokens tokens);

// The tokens as source text.
const char *tokens_to_string(Arena *arena, Tokens tokens);

// Makes an array of token trees. Start one with `TokenWriter writer = {.arena = arena}`.
typedef struct {
    Arena *arena;
    VECTOR(Token) tokens;
    VECTOR(uint32_t) unclosed; // the indexes of opening delimiters, innermost last
    const Token *copied;       // the original of the last token, if it was copied
} TokenWriter;

// Delimiters must be written in matching pairs. Their extents are worked out here.
void token_write(TokenWriter *writer, Token token);

// Drops stray delimiters. An operator that is copied
// piece by piece stays one operator.
void token_write_all(TokenWriter *writer, Tokens tokens);

Tokens token_writer_finish(TokenWriter *writer);

#endif
