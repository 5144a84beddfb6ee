#include "frontend/syntax/parse.h"

#include "frontend/syntax/filter.h"
#include "support/text.h"

enum { STATUS_ACCEPTED = 0, STATUS_TOO_DEEP = 2, MOST_EXPECTED_SHOWN = 6, MOST_RECOVERIES = 50 };

Syntax *syntax_new(Compilation *compilation) {
    Syntax *syntax = MAKE(compilation->arena, Syntax, .compilation = compilation);
    filter_add_keywords(syntax);
    return syntax;
}

static void report(Parser *parser, DiagnosticKind kind, Span span, const char *message) {
    if (!parser->probing)
        diagnostic_error(parser->syntax->compilation->diagnostics, kind, span, "%s", message);
}

void parser_error(Parser *parser, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    report(parser, KIND_SYNTAX, span, arena_vformat(parser->arena, format, arguments));
    va_end(arguments);
}

void parser_broken_rule(Parser *parser, Span span, const char *message) {
    report(parser, KIND_WELLFORMED, span, message);
}

static int push(Parser *parser, Terminal terminal) {
    const GRAMMAR_STYPE no_value = {0};
    parser->previous = (int)terminal.symbol;
    parser->rest.first = terminal.tokens.end;
    return grammar_push_parse(parser->automaton, (int)terminal.symbol, &no_value, &terminal.tokens,
                              parser);
}

// A probe builds its tree in an arena of its own, which `end_probe` frees.
static Parser begin(Syntax *syntax, Symbol start, Tokens tokens, bool probing) {
    Parser parser = {.syntax = syntax,
                     .arena = probing ? arena_new() : syntax->compilation->arena,
                     .automaton = grammar_pstate_new(),
                     .rest = tokens,
                     .probing = probing};
    if (!parser.automaton)
        UNREACHABLE();
    push(&parser, (Terminal){start, {tokens.first, tokens.first}});
    return parser;
}

static void end_probe(const Parser *parser) {
    grammar_pstate_delete(parser->automaton);
    arena_free(parser->arena);
}

// Reads until the next terminal would be an error or the end, and returns that terminal. False if
// the parser's stack ran out instead.
static bool read_longest_prefix(Parser *parser, Terminal *next) {
    for (;;) {
        const Token *before = parser->rest.first;
        *next = filter_next(parser);
        parser->syntax->tokens_matched++;
        if (next->symbol == SYMBOL_YYEOF || !grammar_accepts(parser->automaton, next->symbol)) {
            while (before < parser->rest.first && before->kind == TOKEN_CLOSE)
                before++;
            parser->rest.first = before;
            return true;
        }
        if (push(parser, *next) != YYPUSH_MORE)
            return false;
    }
}

// A whole class of terminals is named by one word. It is expected where its telltale terminal is.
static const char *expected_construct(const Parser *parser) {
    static const struct {
        Symbol telltale;
        const char *name;
    } CONSTRUCTS[] = {
        {SYMBOL_LET, "a statement"},
        {SYMBOL_MATCH, "an expression"},
        {SYMBOL_STRUCT, "an item"},
        {SYMBOL_TYPE_FRAGMENT, "a type"},
        {SYMBOL_PATTERN_FRAGMENT, "a pattern"},
        {SYMBOL_IDENTIFIER, "an identifier"},
    };
    for (size_t i = 0; i < COUNT_OF(CONSTRUCTS); i++)
        if (grammar_accepts(parser->automaton, CONSTRUCTS[i].telltale))
            return CONSTRUCTS[i].name;
    return NULL;
}

// Of all that could continue the text, only what would end or separate something is worth naming.
static const char *expected_terminals(const Parser *parser) {
    static const Symbol TELLING[] = {
        SYMBOL_COMMA,       SYMBOL_SEMICOLON,
        SYMBOL_COLON,       SYMBOL_FAT_ARROW,
        SYMBOL_CLOSE_PAREN, SYMBOL_CLOSE_BRACKET,
        SYMBOL_CLOSE_BRACE, SYMBOL_OPEN_BRACE,
        SYMBOL_IN,          SYMBOL_BY,
        SYMBOL_ASSIGN,      SYMBOL_GREATER,
        SYMBOL_BAR,         SYMBOL_OPEN_PAREN,
        SYMBOL_BANG,        SYMBOL_PATH_SEPARATOR,
    };
    bool after_operand = grammar_accepts(parser->automaton, SYMBOL_PERCENT);
    VECTOR(const char *) names = {0};
    for (size_t i = 0; i < COUNT_OF(TELLING) && names.count < MOST_EXPECTED_SHOWN; i++) {
        if (after_operand && TELLING[i] == SYMBOL_ASSIGN)
            break;
        if (grammar_accepts(parser->automaton, TELLING[i]) ||
            (TELLING[i] == SYMBOL_OPEN_BRACE &&
             grammar_accepts(parser->automaton, SYMBOL_FUNCTION_BODY)))
            PUSH(parser->arena, names,
                 arena_format(parser->arena, "`%s`", grammar_spelling(TELLING[i])));
    }
    if (after_operand)
        PUSH(parser->arena, names, "an operator");
    Text text = {.arena = parser->arena};
    FOR_EACH (name, names) {
        if (INDEX_OF(name) > 0)
            text_append(&text, INDEX_OF(name) + 1 == names.count ? " or " : ", ");
        text_append(&text, name);
    }
    return names.count ? text_string(&text) : NULL;
}

static const char *describe_found(const Parser *parser, Terminal found) {
    const Token *first = found.tokens.first;
    if (found.symbol == SYMBOL_YYEOF && !first->character)
        return "the end of the input";
    bool is_operator = first->kind == TOKEN_PUNCTUATION && first->character != '#';
    Tokens shown = {first, is_operator && found.tokens.end > first ? found.tokens.end : first + 1};
    return arena_format(parser->arena, "%s`%s`",
                        filter_is_reserved(parser->syntax, first) ? "keyword " : "",
                        tokens_to_string(parser->arena, shown));
}

// Reads the tokens again with care, so that the parser stops in the state before the mistake.
static void report_syntax_error(Syntax *syntax, Symbol start, Tokens tokens) {
    Parser parser = begin(syntax, start, tokens, true);
    Terminal found;
    if (!read_longest_prefix(&parser, &found))
        UNREACHABLE();
    const char *expected = expected_construct(&parser);
    if (!expected)
        expected = expected_terminals(&parser);
    const char *what = describe_found(&parser, found);
    Span span = found.symbol == SYMBOL_YYEOF ? tokens.end->span : tokens_span(found.tokens);
    Diagnostics *diagnostics = syntax->compilation->diagnostics;
    if (expected)
        diagnostic_error(diagnostics, KIND_SYNTAX, span, "expected %s, found %s", expected, what);
    else
        diagnostic_error(diagnostics, KIND_SYNTAX, span, "did not expect %s here", what);
    end_probe(&parser);
}

// After an error, which is reported, the result is zero and `rest` starts behind the mistake.
static Parser run(Syntax *syntax, Symbol start, Tokens tokens, bool *succeeded) {
    Parser parser = begin(syntax, start, tokens, false);
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE)
        status = push(&parser, filter_next(&parser));
    grammar_pstate_delete(parser.automaton);
    *succeeded = status == STATUS_ACCEPTED;
    if (*succeeded)
        return parser;
    if (status == STATUS_TOO_DEEP) {
        parser_error(&parser, parser.rest.first[-1].span, "this is nested too deeply");
        parser.rest.first = tokens.end;
    } else {
        report_syntax_error(syntax, start, tokens);
    }
    return (Parser){.rest = parser.rest};
}

static Parser run_once(Syntax *syntax, Symbol start, Tokens tokens) {
    bool succeeded = false;
    return run(syntax, start, tokens, &succeeded);
}

// The start of the first item or statement that lies wholly behind the mistake.
static const Token *resume_after(const Syntax *syntax, Tokens tokens, const Token *mistake) {
    for (const Token *tree = tokens.first; tree < tokens.end; tree = token_skip(tree)) {
        const Token *next = token_skip(tree);
        bool item_follows = filter_starts_item(syntax, next) || token_is_word(next, "pub") ||
                            token_is_punctuation(next, '#');
        if (next >= mistake &&
            (token_is_punctuation(tree, ';') || (token_opens(tree, '{') && item_follows)))
            return next;
    }
    return tokens.end;
}

// After an error, goes on at the next item or statement for the sake of further errors.
static Parser run_with_recovery(Syntax *syntax, Symbol start, Tokens tokens) {
    bool succeeded = false;
    Parser first = run(syntax, start, tokens, &succeeded);
    Parser last = first;
    for (int i = 0; !succeeded && i < MOST_RECOVERIES; i++) {
        tokens.first = resume_after(syntax, tokens, last.rest.first);
        last = run(syntax, start, tokens, &succeeded);
    }
    return first;
}

AstItem *parse_items(Syntax *syntax, Tokens tokens) {
    return run_with_recovery(syntax, SYMBOL_START_ITEMS, tokens).item;
}

AstExpr *parse_block(Syntax *syntax, Tokens tokens) {
    return run_with_recovery(syntax, SYMBOL_START_STATEMENTS, tokens).expr;
}

AstExpr *parse_expr(Syntax *syntax, Tokens tokens) {
    return run_once(syntax, SYMBOL_START_EXPR, tokens).expr;
}

AstType *parse_type(Syntax *syntax, Tokens tokens) {
    return run_once(syntax, SYMBOL_START_TYPE, tokens).type;
}

AstPattern *parse_pattern(Syntax *syntax, Tokens tokens) {
    return run_once(syntax, SYMBOL_START_PATTERN, tokens).pattern;
}

AstPath *parse_path(Syntax *syntax, Tokens tokens) {
    return run_once(syntax, SYMBOL_START_PATH, tokens).path;
}

AstExprs parse_exprs(Syntax *syntax, Tokens tokens) {
    return run_once(syntax, SYMBOL_START_EXPRS, tokens).exprs;
}

AstParams parse_params(Syntax *syntax, Tokens tokens) {
    return run_once(syntax, SYMBOL_START_PARAMS, tokens).params;
}

AstContract *parse_contract(Syntax *syntax, Tokens tokens) {
    return run_once(syntax, SYMBOL_START_CONTRACT, tokens).contract;
}

static const Token *prefix_end(Syntax *syntax, Symbol start, Tokens tokens) {
    Parser parser = begin(syntax, start, tokens, true);
    Terminal next;
    bool complete =
        read_longest_prefix(&parser, &next) && grammar_accepts(parser.automaton, SYMBOL_YYEOF);
    end_probe(&parser);
    const Token *tree = tokens.first;
    while (tree < parser.rest.first)
        tree = token_skip(tree);
    return complete && tree == parser.rest.first ? tree : NULL;
}

static const Token *visibility_end(Tokens tokens) {
    const Token *token = tokens.first;
    if (token == tokens.end || !token_is_word(token, "pub"))
        return token;
    bool restricted =
        token + 1 < tokens.end && token_opens(token + 1, '(') && filter_is_restriction(token + 1);
    return restricted ? token_skip(token + 1) : token + 1;
}

static const Token *literal_end(Tokens tokens) {
    Tokens tree = {tokens.first, token_skip(tokens.first)};
    if (token_is_punctuation(tree.first, '-') && tree.end < tokens.end)
        return token_is_literal(tree.end) ? tree.end + 1 : NULL;
    Tokens inside = tokens_unwrap(tree);
    inside.first += token_is_punctuation(inside.first, '-');
    bool is_literal = token_is_literal(inside.first) || token_is_word(inside.first, "true") ||
                      token_is_word(inside.first, "false");
    return is_literal && inside.first + 1 == inside.end ? tree.end : NULL;
}

static const Token *meta_end(Syntax *syntax, Tokens tokens) {
    const Token *token = tokens.first;
    while (token < tokens.end && (token->kind == TOKEN_IDENTIFIER || token->character == ':' ||
                                  token->fragment == FRAGMENT_PATH))
        token = token_skip(token);
    if (token == tokens.first)
        return NULL;
    if (token < tokens.end && token_is_punctuation(token, '='))
        return prefix_end(syntax, SYMBOL_START_EXPR, (Tokens){token + 1, tokens.end});
    return token < tokens.end && token->kind == TOKEN_OPEN ? token_skip(token) : token;
}

const Token *parse_fragment_end(Syntax *syntax, FragmentKind kind, Tokens tokens) {
    const Token *first = tokens.first;
    if (first == tokens.end)
        return kind == FRAGMENT_VIS ? first : NULL;
    bool is_whole = kind == FRAGMENT_BLOCK || kind == FRAGMENT_ITEM || kind == FRAGMENT_META ||
                    kind == FRAGMENT_STMT || kind == FRAGMENT_VIS;
    if (is_whole && token_opens(first, 0) && first->fragment == kind)
        return token_skip(first);
    switch (kind) {
    case FRAGMENT_NONE:
    case FRAGMENT_TT:
        return tokens_after_tree(tokens);
    case FRAGMENT_BLOCK:
        return token_opens(first, '{') ? token_skip(first) : NULL;
    case FRAGMENT_IDENT:
        return first->kind == TOKEN_IDENTIFIER && !token_is_word(first, "_") ? first + 1 : NULL;
    case FRAGMENT_LIFETIME:
        return first->kind == TOKEN_LIFETIME ? first + 1 : NULL;
    case FRAGMENT_LITERAL:
        return literal_end(tokens);
    case FRAGMENT_META:
        return meta_end(syntax, tokens);
    case FRAGMENT_VIS:
        return visibility_end(tokens);
    case FRAGMENT_EXPR:
        if (token_is_word(first, "_") || token_is_word(first, "let"))
            return NULL;
        return prefix_end(syntax, SYMBOL_START_EXPR, tokens);
    case FRAGMENT_ITEM:
        return prefix_end(syntax, SYMBOL_START_ITEM, tokens);
    case FRAGMENT_PAT:
        return prefix_end(syntax, SYMBOL_START_PATTERN, tokens);
    case FRAGMENT_PAT_PARAM:
        return prefix_end(syntax, SYMBOL_START_PATTERN_PARAM, tokens);
    case FRAGMENT_PATH:
        return prefix_end(syntax, SYMBOL_START_PATH, tokens);
    case FRAGMENT_STMT:
        return prefix_end(syntax, SYMBOL_START_STATEMENT, tokens);
    case FRAGMENT_TY:
        return prefix_end(syntax, SYMBOL_START_TYPE, tokens);
    }
    UNREACHABLE();
}
