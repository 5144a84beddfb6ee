// The values of literals.
#include <ctype.h>
#include <string.h>

#include "frontend/limits.h"
#include "frontend/syntax/make.h"
#include "support/text.h"
#include "support/utf8.h"

enum { LAST_CODE_POINT = 0x10FFFF, FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };

static bool is_among(const char *word, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (strcmp(word, words[i]) == 0)
            return true;
    return false;
}

// Copies the characters of the class, without underscores, and returns what follows them.
static const char *take_digits(Text *digits, const char *text, int in_class(int)) {
    for (; in_class((unsigned char)*text) || *text == '_'; text++)
        if (*text != '_')
            text_append_char(digits, *text);
    return text;
}

static const char *take_fraction_and_exponent(Text *digits, const char *text) {
    if (*text == '.') {
        text_append_char(digits, '.');
        text = take_digits(digits, text + 1, isdigit);
    }
    if (*text == 'e' || *text == 'E') {
        text_append_char(digits, *text++);
        if (*text == '+' || *text == '-')
            text_append_char(digits, *text++);
        text = take_digits(digits, text, isdigit);
    }
    return text;
}

static int base_of(const char *text) {
    if (text[0] != '0')
        return 10;
    return text[1] == 'x' ? 16 : text[1] == 'o' ? 8 : text[1] == 'b' ? 2 : 10;
}

static AstLiteral make_number(Parser *parser, const Token *token) {
    static const char *const INTEGER_SUFFIXES[] = {"u8",    "u16",  "u32",   "u64", "u128",
                                                   "usize", "nat",  "i8",    "i16", "i32",
                                                   "i64",   "i128", "isize", "int"};
    static const char *const FLOAT_SUFFIXES[] = {"f32", "f64", "real"};
    const char *text = token->text->text;
    if (token->text->length > LIMIT_NUMBER_LENGTH) {
        parser_error(parser, token->span, "this number has more than %d digits",
                     LIMIT_NUMBER_LENGTH);
        text = "0";
    }
    int base = base_of(text);
    Text digits = {.arena = parser->arena};
    text = take_digits(&digits, base == 10 ? text : text + 2, base == 16 ? isxdigit : isdigit);
    if (token->kind == TOKEN_FLOAT)
        text = take_fraction_and_exponent(&digits, text);

    AstLiteral literal = {.kind = AST_LITERAL_INTEGER, .suffix = *text ? name_of(text) : NULL};
    bool has_float_suffix = base == 10 && is_among(text, FLOAT_SUFFIXES, COUNT_OF(FLOAT_SUFFIXES));
    bool is_float = token->kind == TOKEN_FLOAT || has_float_suffix;
    if (*text && !has_float_suffix &&
        (is_float || !is_among(text, INTEGER_SUFFIXES, COUNT_OF(INTEGER_SUFFIXES)))) {
        parser_error(parser, token->span, "invalid suffix `%s` for number literal", text);
        literal.suffix = NULL;
    }
    if (is_float) {
        literal.kind = AST_LITERAL_FLOAT;
        literal.text = name_of(text_string(&digits));
        return literal;
    }
    literal.integer = integer_parse(parser->arena, text_string(&digits), base);
    if (!literal.integer) {
        parser_error(parser, token->span, "invalid digits for a base %d literal", base);
        literal.integer = integer_of(parser->arena, 0);
    }
    return literal;
}

static void append_utf8(Text *text, long code_point) {
    static const unsigned char LEADS[] = {0x00, 0xC0, 0xE0, 0xF0};
    int trailing = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    text_append_char(text, (char)(LEADS[trailing] | code_point >> (6 * trailing)));
    while (trailing-- > 0)
        text_append_char(text, (char)(0x80 | ((code_point >> (6 * trailing)) & 0x3F)));
}

static long hex_value(char digit) {
    return isdigit((unsigned char)digit) ? digit - '0' : tolower((unsigned char)digit) - 'a' + 10;
}

// Each of these gets what follows `\u` or `\`, and returns what follows the escape or else NULL.
static const char *unescape_code_point(Text *value, const char *text) {
    long code_point = 0;
    int digits = 0;
    if (*text++ != '{')
        return NULL;
    for (; digits <= 6 && (isxdigit((unsigned char)*text) || *text == '_'); text++) {
        if (*text != '_') {
            code_point = code_point * 16 + hex_value(*text);
            digits++;
        }
    }
    if (*text != '}' || digits < 1 || digits > 6 || code_point > LAST_CODE_POINT ||
        (code_point >= FIRST_SURROGATE && code_point <= LAST_SURROGATE))
        return NULL;
    append_utf8(value, code_point);
    return text + 1;
}

static const char *unescape_one(Text *value, const char *text, TokenKind kind) {
    static const char ESCAPES[] = "nrt0\\'\"", MEANINGS[] = "\n\r\t\0\\'\"";
    bool is_bytes = kind == TOKEN_BYTE || kind == TOKEN_BYTE_STRING;
    const char *simple = *text ? strchr(ESCAPES, *text) : NULL;
    if (simple) {
        text_append_char(value, MEANINGS[simple - ESCAPES]);
        return text + 1;
    }
    if (*text == '\n')
        return text + strspn(text, " \t\n\r");
    if (*text == 'u' && !is_bytes)
        return unescape_code_point(value, text + 1);
    if (*text != 'x' || !isxdigit((unsigned char)text[1]) || !isxdigit((unsigned char)text[2]))
        return NULL;
    long byte = hex_value(text[1]) * 16 + hex_value(text[2]);
    text_append_char(value, (char)byte);
    return byte < 0x80 || is_bytes || kind == TOKEN_C_STRING ? text + 3 : NULL;
}

// What stands between the quotes, with its escapes replaced.
static Name unquote(Parser *parser, const Token *token) {
    const char *text = token->text->text, *end = text + token->text->length - 1;
    size_t prefix = strcspn(text, "'\"");
    bool is_raw = memchr(text, 'r', prefix) != NULL;
    bool is_bytes = token->kind == TOKEN_BYTE || token->kind == TOKEN_BYTE_STRING;
    while (*end == '#')
        end--;
    Text value = {.arena = parser->arena};
    text_reserve(&value, token->text->length);
    for (text += prefix + 1; text && text < end;) {
        if (is_bytes && (unsigned char)*text >= 0x80) {
            parser_error(parser, token->span, "non-ASCII character in byte literal");
            break;
        }
        if (*text == '\\' && !is_raw)
            text = unescape_one(&value, text + 1, token->kind);
        else
            text_append_char(&value, *text++);
    }
    if (!text)
        parser_error(parser, token->span, "invalid escape in literal");
    return name_of_slice(text_string(&value), value.length);
}

static AstLiteral make_character(Parser *parser, const Token *token, AstLiteralKind kind) {
    Name text = unquote(parser, token);
    size_t length = 1;
    uint32_t value = (unsigned char)text->text[0];
    if (kind == AST_LITERAL_CHAR && text->length > 1)
        length = utf8_decode(text->text, &value);
    if (text->length > length)
        parser_error(parser, token->span, "character literal may only contain one codepoint");
    return (AstLiteral){.kind = kind, .integer = integer_of(parser->arena, value)};
}

AstLiteral make_literal(Parser *parser, const Token *token) {
    switch ((TokenKind)token->kind) {
    case TOKEN_IDENTIFIER:
        return (AstLiteral){.kind = AST_LITERAL_BOOL, .boolean = token_is_word(token, "true")};
    case TOKEN_INTEGER:
    case TOKEN_FLOAT:
        return make_number(parser, token);
    case TOKEN_CHAR:
        return make_character(parser, token, AST_LITERAL_CHAR);
    case TOKEN_BYTE:
        return make_character(parser, token, AST_LITERAL_BYTE);
    case TOKEN_STRING:
        return (AstLiteral){.kind = AST_LITERAL_STRING, .text = unquote(parser, token)};
    case TOKEN_BYTE_STRING:
        return (AstLiteral){.kind = AST_LITERAL_BYTE_STRING, .text = unquote(parser, token)};
    case TOKEN_C_STRING:
        return (AstLiteral){.kind = AST_LITERAL_C_STRING, .text = unquote(parser, token)};
    case TOKEN_LIFETIME:
    case TOKEN_PUNCTUATION:
    case TOKEN_OPEN:
    case TOKEN_CLOSE:
    case TOKEN_LIBRARY_ROOT:
        break;
    }
    UNREACHABLE();
}

AstIdent make_tuple_index(Parser *parser, const Token *token) {
    if (strspn(token->text->text, "0123456789") != token->text->length)
        parser_error(parser, token->span, "`%s` cannot be the name of a field", token->text->text);
    return make_ident(token);
}
