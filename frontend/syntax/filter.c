#include "frontend/syntax/filter.h"

#include <string.h>

// What must surround a word for it to be a keyword.
typedef enum {
    RESERVED,  // nothing, and it is never a name
    ANYWHERE,  // nothing
    QUALIFIES, // an item's keyword or another qualifier follows, perhaps after parentheses
    BEFORE_BAR,
    BEFORE_BRACE,
    BEFORE_GROUP, // `(`, `[`, `<` or `|` follows
    BEFORE_NAME,
    BEFORE_BINDING, // a pattern or a type follows
    BEFORE_MUTABILITY,
    BEFORE_USE,
    BEFORE_BANG,
    STARTS_ASSERTION,
    STARTS_PROOF,
} Surroundings;

// The readings of one word stand together, in the order in which they are tried.
typedef struct {
    const char *word;
    Symbol symbol;
    Surroundings surroundings;
} Keyword;

static const Keyword KEYWORDS[] = {
    {"_", SYMBOL_UNDERSCORE, RESERVED},
    {"abstract", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"as", SYMBOL_AS, RESERVED},
    {"assert", SYMBOL_ASSERT, STARTS_ASSERTION},
    {"assume_specification", SYMBOL_ASSUME_SPECIFICATION, BEFORE_GROUP},
    {"async", SYMBOL_QUALIFIER, QUALIFIES},
    {"async", SYMBOL_ASYNC, RESERVED},
    {"atomically", SYMBOL_ATOMICALLY, ANYWHERE},
    {"auto", SYMBOL_QUALIFIER, QUALIFIES},
    {"await", SYMBOL_AWAIT, RESERVED},
    {"axiom", SYMBOL_QUALIFIER, QUALIFIES},
    {"become", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"box", SYMBOL_BOX, RESERVED},
    {"break", SYMBOL_BREAK, RESERVED},
    {"broadcast", SYMBOL_BROADCAST_USE, BEFORE_USE},
    {"broadcast", SYMBOL_QUALIFIER, QUALIFIES},
    {"by", SYMBOL_BY, ANYWHERE},
    {"choose", SYMBOL_CHOOSE, BEFORE_BAR},
    {"closed", SYMBOL_QUALIFIER, QUALIFIES},
    {"const", SYMBOL_CONST_BLOCK, BEFORE_BRACE},
    {"const", SYMBOL_QUALIFIER, QUALIFIES},
    {"const", SYMBOL_CONST, RESERVED},
    {"continue", SYMBOL_CONTINUE, RESERVED},
    {"decreases", SYMBOL_DECREASES, ANYWHERE},
    {"default", SYMBOL_QUALIFIER, QUALIFIES},
    {"default_ensures", SYMBOL_DEFAULT_ENSURES, ANYWHERE},
    {"do", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"dyn", SYMBOL_DYN, RESERVED},
    {"else", SYMBOL_ELSE, RESERVED},
    {"ensures", SYMBOL_ENSURES, ANYWHERE},
    {"enum", SYMBOL_ENUM, RESERVED},
    {"exec", SYMBOL_QUALIFIER, QUALIFIES},
    {"exists", SYMBOL_EXISTS, BEFORE_BAR},
    {"extern", SYMBOL_EXTERN, RESERVED},
    {"false", SYMBOL_LITERAL, RESERVED},
    {"final", SYMBOL_FINAL, RESERVED},
    {"fn", SYMBOL_FN, RESERVED},
    {"FnSpec", SYMBOL_SPEC_FN, BEFORE_GROUP},
    {"for", SYMBOL_FOR, RESERVED},
    {"forall", SYMBOL_FORALL, BEFORE_BAR},
    {"ghost", SYMBOL_QUALIFIER, QUALIFIES},
    {"ghost", SYMBOL_GHOST, BEFORE_BINDING},
    {"global", SYMBOL_GLOBAL, BEFORE_NAME},
    {"group", SYMBOL_GROUP, BEFORE_NAME},
    {"has", SYMBOL_HAS, ANYWHERE},
    {"hasnt", SYMBOL_NOT_HAS, ANYWHERE},
    {"if", SYMBOL_IF, RESERVED},
    {"impl", SYMBOL_IMPL, RESERVED},
    {"implies", SYMBOL_IMPLIES, ANYWHERE},
    {"in", SYMBOL_IN, RESERVED},
    {"invariant", SYMBOL_INVARIANT, ANYWHERE},
    {"invariant_ensures", SYMBOL_INVARIANT_ENSURES, ANYWHERE},
    {"invariant_except_break", SYMBOL_INVARIANT_EXCEPT_BREAK, ANYWHERE},
    {"is", SYMBOL_IS, ANYWHERE},
    {"isnt", SYMBOL_NOT_IS, ANYWHERE},
    {"let", SYMBOL_LET, ANYWHERE},
    {"let", SYMBOL_LET_CONDITION, RESERVED},
    {"loop", SYMBOL_LOOP, RESERVED},
    {"macro", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"macro_rules", SYMBOL_MACRO_RULES, BEFORE_BANG},
    {"match", SYMBOL_MATCH, RESERVED},
    {"matches", SYMBOL_MATCHES, ANYWHERE},
    {"mod", SYMBOL_MOD, RESERVED},
    {"move", SYMBOL_MOVE, RESERVED},
    {"mut", SYMBOL_MUT, RESERVED},
    {"no_unwind", SYMBOL_NO_UNWIND, ANYWHERE},
    {"open", SYMBOL_QUALIFIER, QUALIFIES},
    {"opens_invariants", SYMBOL_OPENS_INVARIANTS, ANYWHERE},
    {"override", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"priv", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"proof", SYMBOL_PROOF_BLOCK, STARTS_PROOF},
    {"proof", SYMBOL_QUALIFIER, QUALIFIES},
    {"proof_fn", SYMBOL_PROOF_FN, BEFORE_GROUP},
    {"pub", SYMBOL_PUB, RESERVED},
    {"raw", SYMBOL_RAW, BEFORE_MUTABILITY},
    {"recommends", SYMBOL_RECOMMENDS, ANYWHERE},
    {"ref", SYMBOL_REF, RESERVED},
    {"requires", SYMBOL_REQUIRES, ANYWHERE},
    {"return", SYMBOL_RETURN, RESERVED},
    {"returns", SYMBOL_RETURNS, ANYWHERE},
    {"safe", SYMBOL_QUALIFIER, QUALIFIES},
    {"spec", SYMBOL_QUALIFIER, QUALIFIES},
    {"spec_fn", SYMBOL_SPEC_FN, BEFORE_GROUP},
    {"static", SYMBOL_STATIC, RESERVED},
    {"struct", SYMBOL_STRUCT, RESERVED},
    {"tracked", SYMBOL_QUALIFIER, QUALIFIES},
    {"tracked", SYMBOL_TRACKED, BEFORE_BINDING},
    {"trait", SYMBOL_TRAIT, RESERVED},
    {"true", SYMBOL_LITERAL, RESERVED},
    {"try", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"type", SYMBOL_TYPE, RESERVED},
    {"typeof", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"uninterp", SYMBOL_QUALIFIER, QUALIFIES},
    {"union", SYMBOL_UNION, BEFORE_NAME},
    {"unsafe", SYMBOL_QUALIFIER, QUALIFIES},
    {"unsafe", SYMBOL_UNSAFE, RESERVED},
    {"unsized", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"use", SYMBOL_USE, RESERVED},
    {"via", SYMBOL_VIA, ANYWHERE},
    {"virtual", SYMBOL_GRAMMAR_UNDEF, RESERVED},
    {"when", SYMBOL_WHEN, ANYWHERE},
    {"where", SYMBOL_WHERE, RESERVED},
    {"while", SYMBOL_WHILE, RESERVED},
    {"yield", SYMBOL_GRAMMAR_UNDEF, RESERVED},
};

static const Symbol ITEM_KEYWORDS[] = {
    SYMBOL_ENUM,   SYMBOL_EXTERN, SYMBOL_FN,    SYMBOL_GROUP, SYMBOL_IMPL,  SYMBOL_MOD,
    SYMBOL_STATIC, SYMBOL_STRUCT, SYMBOL_TRAIT, SYMBOL_TYPE,  SYMBOL_UNION, SYMBOL_USE,
};

// Operators of several characters, longest first.
static const struct {
    const char *spelling;
    Symbol symbol;
} OPERATORS[] = {
    {"<==>", SYMBOL_EQUIVALENCE},
    {"=~~=", SYMBOL_DEEP_EXTENSIONAL},
    {"!~~=", SYMBOL_NOT_DEEP_EXTENSIONAL},
    {"==>", SYMBOL_IMPLICATION},
    {"&&&", SYMBOL_BIG_AND},
    {"|||", SYMBOL_BIG_OR},
    {"=~=", SYMBOL_EXTENSIONAL},
    {"!~=", SYMBOL_NOT_EXTENSIONAL},
    {"===", SYMBOL_IDENTICAL},
    {"!==", SYMBOL_NOT_IDENTICAL},
    {"<==", SYMBOL_EXPLICATION},
    {"..=", SYMBOL_RANGE_INCLUSIVE},
    {"...", SYMBOL_ELLIPSIS},
    {"<<=", SYMBOL_COMPOUND_ASSIGN},
    {">>=", SYMBOL_COMPOUND_ASSIGN},
    {"::", SYMBOL_PATH_SEPARATOR},
    {"->", SYMBOL_ARROW},
    {"==", SYMBOL_EQUAL},
    {"=>", SYMBOL_FAT_ARROW},
    {"<=", SYMBOL_LESS_EQUAL},
    {">=", SYMBOL_GREATER_EQUAL},
    {"!=", SYMBOL_NOT_EQUAL},
    {"&&", SYMBOL_AND},
    {"||", SYMBOL_OR},
    {"..", SYMBOL_RANGE},
    {"<<", SYMBOL_SHIFT_LEFT},
    {">>", SYMBOL_SHIFT_RIGHT},
    {"+=", SYMBOL_COMPOUND_ASSIGN},
    {"-=", SYMBOL_COMPOUND_ASSIGN},
    {"*=", SYMBOL_COMPOUND_ASSIGN},
    {"/=", SYMBOL_COMPOUND_ASSIGN},
    {"%=", SYMBOL_COMPOUND_ASSIGN},
    {"^=", SYMBOL_COMPOUND_ASSIGN},
    {"&=", SYMBOL_COMPOUND_ASSIGN},
    {"|=", SYMBOL_COMPOUND_ASSIGN},
};

static const Symbol CHARACTERS[128] = {
    ['('] = SYMBOL_OPEN_PAREN,
    [')'] = SYMBOL_CLOSE_PAREN,
    ['['] = SYMBOL_OPEN_BRACKET,
    [']'] = SYMBOL_CLOSE_BRACKET,
    ['{'] = SYMBOL_OPEN_BRACE,
    ['}'] = SYMBOL_CLOSE_BRACE,
    [','] = SYMBOL_COMMA,
    [';'] = SYMBOL_SEMICOLON,
    [':'] = SYMBOL_COLON,
    ['.'] = SYMBOL_DOT,
    ['@'] = SYMBOL_AT,
    ['?'] = SYMBOL_QUESTION,
    ['!'] = SYMBOL_BANG,
    ['='] = SYMBOL_ASSIGN,
    ['+'] = SYMBOL_PLUS,
    ['-'] = SYMBOL_MINUS,
    ['*'] = SYMBOL_STAR,
    ['/'] = SYMBOL_SLASH,
    ['%'] = SYMBOL_PERCENT,
    ['&'] = SYMBOL_AMPERSAND,
    ['|'] = SYMBOL_BAR,
    ['^'] = SYMBOL_CARET,
    ['<'] = SYMBOL_LESS,
    ['>'] = SYMBOL_GREATER,
    ['#'] = SYMBOL_GRAMMAR_UNDEF,
    ['$'] = SYMBOL_GRAMMAR_UNDEF,
    ['~'] = SYMBOL_GRAMMAR_UNDEF,
};

void filter_add_keywords(Syntax *syntax) {
    for (size_t i = COUNT_OF(KEYWORDS); i-- > 0;)
        map_put(syntax->compilation->arena, &syntax->keywords, name_of(KEYWORDS[i].word),
                &KEYWORDS[i]);
}

static const Keyword *first_reading(const Syntax *syntax, const Token *token) {
    if (token->kind != TOKEN_IDENTIFIER || token->raw)
        return NULL;
    return map_get(&syntax->keywords, token->text);
}

static const Keyword *next_reading(const Keyword *reading) {
    const Keyword *next = reading + 1;
    return next < KEYWORDS + COUNT_OF(KEYWORDS) && !strcmp(next->word, reading->word) ? next : NULL;
}

bool filter_is_reserved(const Syntax *syntax, const Token *token) {
    for (const Keyword *word = first_reading(syntax, token); word; word = next_reading(word))
        if (word->surroundings == RESERVED)
            return true;
    return false;
}

bool filter_starts_item(const Syntax *syntax, const Token *token) {
    for (const Keyword *word = first_reading(syntax, token); word; word = next_reading(word)) {
        if (word->surroundings == QUALIFIES)
            return true;
        for (size_t i = 0; i < COUNT_OF(ITEM_KEYWORDS); i++)
            if (word->symbol == ITEM_KEYWORDS[i])
                return true;
    }
    return false;
}

static bool accepts(const Parser *parser, Symbol symbol) {
    return grammar_accepts(parser->automaton, symbol);
}

static Terminal terminal(const Parser *parser, Symbol symbol, const Token *end) {
    return (Terminal){symbol, {parser->rest.first, end}};
}

static bool is_one_of(const Token *token, const char *characters) {
    return token->character && strchr(characters, token->character);
}

static bool follows(const Parser *parser, const Symbol *symbols, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (parser->previous == (int)symbols[i])
            return true;
    return false;
}

static bool starts_statement(const Parser *parser) {
    static const Symbol BEFORE[] = {
        SYMBOL_START_STATEMENTS, SYMBOL_START_EXPR, SYMBOL_OPEN_BRACE,        SYMBOL_VALUE_BRACE,
        SYMBOL_CLOSE_BRACE,      SYMBOL_SEMICOLON,  SYMBOL_END_OF_BLOCK_LIKE, SYMBOL_FAT_ARROW,
        SYMBOL_ATTRIBUTE,        SYMBOL_TREE,       SYMBOL_INNER_ATTRIBUTE,   SYMBOL_FUNCTION_BODY,
        SYMBOL_ASSIGN,           SYMBOL_OPEN_PAREN, SYMBOL_START_STATEMENT,
    };
    return follows(parser, BEFORE, COUNT_OF(BEFORE));
}

// Where the keyword ends if its surroundings fit, and else NULL.
static const Token *keyword_end(const Parser *parser, Surroundings surroundings) {
    const Token *next = parser->rest.first + 1;
    bool fits = false;
    switch (surroundings) {
    case RESERVED:
    case ANYWHERE:
        return next;
    case QUALIFIES:
        next = token_opens(next, '(') ? token_skip(next) : next;
        // In `const open: bool` the word after the would-be qualifier is a name.
        fits = filter_starts_item(parser->syntax, next) &&
               (filter_is_reserved(parser->syntax, next) || !is_one_of(next + 1, ":;,"));
        break;
    case BEFORE_BAR:
        fits = is_one_of(next, "|") && !(next->joint && is_one_of(next + 1, "|="));
        break;
    case BEFORE_BRACE:
        fits = token_opens(next, '{');
        break;
    case BEFORE_GROUP:
        fits = is_one_of(next, "([<|");
        break;
    case BEFORE_NAME:
        fits = next->kind == TOKEN_IDENTIFIER && !filter_is_reserved(parser->syntax, next);
        break;
    case BEFORE_BINDING:
        fits = next->kind != TOKEN_CLOSE && !is_one_of(next, ":;,=|@{>");
        break;
    case BEFORE_MUTABILITY:
        fits = token_is_word(next, "const") || token_is_word(next, "mut");
        break;
    case BEFORE_USE:
        return token_is_word(next, "use") ? next + 1 : NULL;
    case BEFORE_BANG:
        return token_is_punctuation(next, '!') ? next + 1 : NULL;
    case STARTS_ASSERTION:
        fits = token_opens(next, '(') || token_is_word(next, "forall");
        break;
    case STARTS_PROOF:
        fits = (token_opens(next, '{') || token_opens(next, 0)) && starts_statement(parser);
        break;
    }
    return fits ? next : NULL;
}

static Terminal read_word(const Parser *parser) {
    const Token *token = parser->rest.first;
    for (const Keyword *word = first_reading(parser->syntax, token); word;
         word = next_reading(word)) {
        const Token *end = keyword_end(parser, word->surroundings);
        if (end && end <= parser->rest.end &&
            (word->surroundings == RESERVED || accepts(parser, word->symbol)))
            return terminal(parser, word->symbol, end);
    }
    return terminal(parser, SYMBOL_IDENTIFIER, token + 1);
}

static Terminal read_attribute(const Parser *parser) {
    const Token *group = parser->rest.first + 1;
    bool inner = token_is_punctuation(group, '!');
    group += inner;
    if (group >= parser->rest.end || !token_opens(group, '['))
        return terminal(parser, SYMBOL_GRAMMAR_UNDEF, parser->rest.first + 1);
    return terminal(parser, inner ? SYMBOL_INNER_ATTRIBUTE : SYMBOL_ATTRIBUTE, token_skip(group));
}

static Terminal read_punctuation(const Parser *parser) {
    const Token *token = parser->rest.first, *next = token + 1;
    if (token->character == '#')
        return read_attribute(parser);
    if (token->character == ';' && token_is_word(next, "ensures") &&
        accepts(parser, SYMBOL_ENSURES))
        return terminal(parser, SYMBOL_COMMA, next); // Verus lets it end a `requires`
    if (token->character == '<' && !(token->joint && next->character == '=') &&
        accepts(parser, SYMBOL_ANGLE))
        return terminal(parser, SYMBOL_ANGLE, next);
    for (size_t i = 0; token->joint && i < COUNT_OF(OPERATORS); i++) {
        if (OPERATORS[i].spelling[0] != token->character)
            continue;
        const Token *end = tokens_after_punctuation(parser->rest, OPERATORS[i].spelling);
        if (end && (!is_one_of(token, "&|>") || accepts(parser, OPERATORS[i].symbol)))
            return terminal(parser, OPERATORS[i].symbol, end);
    }
    if (token->character == '!' && token_is_word(next, "is") && accepts(parser, SYMBOL_NOT_IS))
        return terminal(parser, SYMBOL_NOT_IS, next + 1);
    if (token->character == '!' && token_is_word(next, "has") && accepts(parser, SYMBOL_NOT_HAS))
        return terminal(parser, SYMBOL_NOT_HAS, next + 1);
    return terminal(parser, CHARACTERS[(int)token->character], next);
}

bool filter_is_restriction(const Token *open) {
    const Token *word = open + 1;
    return token_is_word(word, "in") ||
           (open->extent == 2 && (token_is_word(word, "crate") || token_is_word(word, "self") ||
                                  token_is_word(word, "super")));
}

// `-> (name: T)` against `-> (A, B)`.
static bool names_result(const Token *open) {
    Tokens inside = token_contents(open);
    for (; inside.first < inside.end; inside.first = token_skip(inside.first)) {
        if (tokens_after_punctuation(inside, "::"))
            inside.first++;
        else if (is_one_of(inside.first, ":<"))
            return inside.first->character == ':';
    }
    return false;
}

// A brace where a clause could start is the body, unless what follows shows that it is not.
static bool starts_clause(const Parser *parser) {
    static const Symbol CLAUSES[] = {SYMBOL_REQUIRES, SYMBOL_ENSURES,   SYMBOL_RECOMMENDS,
                                     SYMBOL_RETURNS,  SYMBOL_INVARIANT, SYMBOL_DECREASES};
    const Token *after = token_skip(parser->rest.first);
    if (after >= parser->rest.end || !is_one_of(after, ",{;"))
        return false;
    return follows(parser, CLAUSES, COUNT_OF(CLAUSES)) ||
           (parser->previous == SYMBOL_COMMA && after->character != ';' &&
            accepts(parser, SYMBOL_FUNCTION_BODY) && accepts(parser, SYMBOL_VALUE_BRACE));
}

static Terminal read_group(const Parser *parser) {
    const Token *open = parser->rest.first;
    Symbol previous = (Symbol)parser->previous;
    bool may_be_tree = previous == SYMBOL_BANG || previous == SYMBOL_IDENTIFIER ||
                       previous == SYMBOL_ATOMICALLY || previous == SYMBOL_TREE;
    if (may_be_tree && accepts(parser, SYMBOL_TREE))
        return terminal(parser, SYMBOL_TREE, token_skip(open));
    if (open->character == '(') {
        if (previous == SYMBOL_PUB && filter_is_restriction(open))
            return terminal(parser, SYMBOL_RESTRICTION, token_skip(open));
        if ((previous == SYMBOL_ARROW || previous == SYMBOL_TRACKED) && names_result(open) &&
            accepts(parser, SYMBOL_NAMED_RESULT))
            return terminal(parser, SYMBOL_NAMED_RESULT, open + 1);
    } else if (open->character == '{') {
        if (accepts(parser, SYMBOL_PATTERN_BRACE))
            return terminal(parser, SYMBOL_PATTERN_BRACE, open + 1);
        if (starts_clause(parser))
            return terminal(parser, SYMBOL_VALUE_BRACE, open + 1);
        if (accepts(parser, SYMBOL_FUNCTION_BODY))
            return terminal(parser, SYMBOL_FUNCTION_BODY, token_skip(open));
        if (!accepts(parser, SYMBOL_OPEN_BRACE))
            return terminal(parser, SYMBOL_VALUE_BRACE, open + 1);
    }
    return terminal(parser, CHARACTERS[(int)open->character], open + 1);
}

// An expression, type or pattern that a macro put in stays whole. Other fragments need not.
static Symbol fragment_symbol(const Parser *parser, const Token *open) {
    FragmentKind kind = open->fragment;
    Symbol symbol = SYMBOL_GRAMMAR_UNDEF;
    if (kind == FRAGMENT_EXPR || (kind == FRAGMENT_LITERAL && open->extent > 2))
        symbol = SYMBOL_EXPR_FRAGMENT;
    else if (kind == FRAGMENT_TY && !is_one_of(token_skip(open), "<"))
        symbol = SYMBOL_TYPE_FRAGMENT;
    else if (kind == FRAGMENT_PAT || kind == FRAGMENT_PAT_PARAM)
        symbol = SYMBOL_PATTERN_FRAGMENT;
    return accepts(parser, symbol) ? symbol : SYMBOL_GRAMMAR_UNDEF;
}

static bool ends_block_like(const Parser *parser) {
    const Token *next = parser->rest.first;
    if (parser->previous != SYMBOL_CLOSE_BRACE &&
        !(parser->previous == SYMBOL_TREE && next[-1].character == '}'))
        return false;
    while (next < parser->rest.end && next->kind == TOKEN_CLOSE && !next->character)
        next++;
    if (next == parser->rest.end || next->kind == TOKEN_CLOSE || token_is_word(next, "else"))
        return false;
    Tokens rest = {next, parser->rest.end};
    bool continues = is_one_of(next, ".?;,@=") || tokens_after_punctuation(rest, "<==");
    return (!continues || tokens_after_punctuation(rest, "..")) &&
           accepts(parser, SYMBOL_END_OF_BLOCK_LIKE);
}

// A statement that a macro put in is complete without a semicolon after it.
static bool ends_statement_fragment(const Parser *parser) {
    const Token *close = parser->rest.first;
    return close->fragment == FRAGMENT_STMT && close + 1 < parser->rest.end &&
           close[1].kind != TOKEN_CLOSE && !token_is_punctuation(close + 1, ';') &&
           accepts(parser, SYMBOL_SEMICOLON);
}

Terminal filter_next(Parser *parser) {
    if (ends_block_like(parser))
        return terminal(parser, SYMBOL_END_OF_BLOCK_LIKE, parser->rest.first);
    for (; parser->rest.first < parser->rest.end; parser->rest.first++) {
        const Token *token = parser->rest.first;
        switch ((TokenKind)token->kind) {
        case TOKEN_IDENTIFIER:
            return read_word(parser);
        case TOKEN_PUNCTUATION:
            return read_punctuation(parser);
        case TOKEN_OPEN:
            if (token->character)
                return read_group(parser);
            if (fragment_symbol(parser, token) != SYMBOL_GRAMMAR_UNDEF)
                return terminal(parser, fragment_symbol(parser, token), token_skip(token));
            break;
        case TOKEN_CLOSE:
            if (token->character)
                return terminal(parser, CHARACTERS[(int)token->character], token + 1);
            if (ends_statement_fragment(parser))
                return terminal(parser, SYMBOL_SEMICOLON, token + 1);
            break;
        case TOKEN_LIFETIME:
            return terminal(parser, SYMBOL_LIFETIME, token + 1);
        case TOKEN_LIBRARY_ROOT:
            return terminal(parser, SYMBOL_LIBRARY_ROOT, token + 1);
        case TOKEN_INTEGER:
        case TOKEN_FLOAT:
        case TOKEN_CHAR:
        case TOKEN_BYTE:
        case TOKEN_STRING:
        case TOKEN_BYTE_STRING:
        case TOKEN_C_STRING:
            return terminal(parser, SYMBOL_LITERAL, token + 1);
        }
    }
    return terminal(parser, SYMBOL_YYEOF, parser->rest.end);
}
