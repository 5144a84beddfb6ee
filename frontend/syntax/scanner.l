/* Rust's tokens. Keywords are scanned as identifiers and operators character by character, because
 * what they mean is settled only after macros have been matched. */

%option reentrant prefix="scanner_" extra-type="struct Scan *"
%option 8bit full batch never-interactive nodefault warn
%option noyywrap noinput nounput

%x COMMENT RAW_STRING

%{
#include "frontend/limits.h"
#include "frontend/syntax/scan.h"
#include "frontend/syntax/unicode.h"
#include "support/utf8.h"

typedef struct Scan {
    Diagnostics *diagnostics;
    TokenWriter writer;
    const char *text;
    uint32_t offset;
    size_t room;       // for tokens
    const char *start; // of the comment or raw string that is being scanned
    size_t depth;      // how deep that comment is nested, or how many `#` that string has
    TokenKind raw_kind;
} Scan;

static Span span_of(const Scan *scan, const char *start, size_t length) {
    uint32_t offset = scan->offset + (uint32_t)(start - scan->text);
    return (Span){offset, offset + (uint32_t)length};
}

static void emit(Scan *scan, TokenKind kind, const char *start, size_t length) {
    bool raw = kind == TOKEN_IDENTIFIER && length > 2 && start[1] == '#';
    size_t prefix = raw ? 2 : 0;
    token_write(&scan->writer, (Token){.kind = kind,
                                       .raw = raw,
                                       .span = span_of(scan, start, length),
                                       .text = name_of_slice(start + prefix, length - prefix)});
}

static void emit_character(Scan *scan, TokenKind kind, const char *start) {
    Span span = span_of(scan, start, 1);
    if (kind == TOKEN_PUNCTUATION && scan->writer.tokens.count > 0) {
        Token *previous = &LAST(scan->writer.tokens);
        previous->joint = previous->kind == TOKEN_PUNCTUATION && previous->span.end == span.start;
    }
    token_write(&scan->writer, (Token){.kind = kind, .character = *start, .span = span});
}

static bool fail(Scan *scan, const char *start, size_t length, const char *code,
                 const char *message) {
    diagnostic_coded(scan->diagnostics, KIND_SYNTAX, code, span_of(scan, start, length), "%s",
                     message);
    return false;
}

static bool check_letters(Scan *scan, const char *word, size_t length) {
    for (size_t i = 0, size = 0; i < length; i += size) {
        uint32_t character = 0;
        size = utf8_decode(word + i, &character);
        if (unicode_is_symbol(character)) {
            diagnostic_error(scan->diagnostics, KIND_SYNTAX, span_of(scan, word + i, size),
                             "unknown start of token: \\u{%x}", character);
            return false;
        }
        if (unicode_is_uncomposed(character)) {
            diagnostic_unsupported(scan->diagnostics, span_of(scan, word, length),
                                   "names with \\u{%x}: save the file in Unicode's composed form (NFC)",
                                   character);
            return false;
        }
    }
    return true;
}

static const Token *innermost_unclosed(const Scan *scan) {
    return &scan->writer.tokens.items[LAST(scan->writer.unclosed)];
}

static bool open_group(Scan *scan, const char *start) {
    if (scan->writer.unclosed.count == LIMIT_NESTED_DELIMITERS)
        return fail(scan, start, 1, NULL, "delimiters are nested too deeply");
    emit_character(scan, TOKEN_OPEN, start);
    return true;
}

static bool close_group(Scan *scan, const char *start, char opening) {
    Span span = span_of(scan, start, 1);
    if (scan->writer.unclosed.count == 0) {
        diagnostic_error(scan->diagnostics, KIND_SYNTAX, span, "unexpected closing delimiter: `%c`",
                         *start);
        return false;
    }
    if (innermost_unclosed(scan)->character != opening) {
        Diagnostic *error = diagnostic_error(scan->diagnostics, KIND_SYNTAX, span,
                                             "mismatched closing delimiter: `%c`", *start);
        diagnostic_label(error, innermost_unclosed(scan)->span, "unclosed delimiter");
        return false;
    }
    emit_character(scan, TOKEN_CLOSE, start);
    return true;
}

static bool finish(Scan *scan) {
    if (scan->writer.unclosed.count > 0)
        diagnostic_error(scan->diagnostics, KIND_SYNTAX, innermost_unclosed(scan)->span,
                         "this file contains an unclosed delimiter");
    return scan->writer.unclosed.count == 0;
}

// In `pair.0.1` and `value->0.1` the digits are two fields and not one number.
static bool expects_field(const Scan *scan) {
    if (scan->writer.tokens.count < 2)
        return false;
    const Token *last = &LAST(scan->writer.tokens);
    char glued = last[-1].joint ? last[-1].character : '\0';
    return (token_is_punctuation(last, '.') && glued != '.') ||
           (token_is_punctuation(last, '>') && glued == '-');
}

#define YY_DECL static bool scan_tokens(yyscan_t yyscanner)
#define EMIT(kind) emit(yyextra, kind, yytext, (size_t)yyleng)
#define FAIL(code, message) return fail(yyextra, yytext, (size_t)yyleng, code, message)
#define YY_USER_ACTION                                      \
    if (yyextra->writer.tokens.count > yyextra->room)       \
        FAIL(NULL, "the crate has too many tokens");
#define DIGITS strspn(yytext, "0123456789_")
%}

ASCII_WORD [A-Za-z_][A-Za-z0-9_]*
WORD      [A-Za-z_\x80-\xff][A-Za-z0-9_\x80-\xff]*
DECIMAL   [0-9][0-9_]*
EXPONENT  [eE][+-]?_*{DECIMAL}
CHARACTER [^\\'\n\x80-\xff]|[\xc0-\xff][\x80-\xbf]+|\\[^\n][^'\n]*
STRING    \"([^\\"]|\\(.|\n))*\"

%%

[ \t\n\r\v\f]+          |
"//".*                  ;
^"#!"[ \t]*[^[ \t\n].*   { if (yytext != yyextra->text) {
                              yyless(1);
                              emit_character(yyextra, TOKEN_PUNCTUATION, yytext);
                          } }

"/*"                    { yyextra->start = yytext; yyextra->depth = 1; BEGIN(COMMENT); }
<COMMENT>"/*"           yyextra->depth++;
<COMMENT>"*/"           { if (--yyextra->depth == 0) BEGIN(INITIAL); }
<COMMENT>[^*/]+|[*/]    ;
<COMMENT><<EOF>>        return fail(yyextra, yyextra->start, 2, "E0758", "unterminated block comment");

("r#")?{ASCII_WORD}     EMIT(TOKEN_IDENTIFIER);
("r#")?{WORD}           { if (!check_letters(yyextra, yytext, (size_t)yyleng)) return false;
                          EMIT(TOKEN_IDENTIFIER); }
'({CHARACTER})'         EMIT(TOKEN_CHAR);
b'({CHARACTER})'        EMIT(TOKEN_BYTE);
'{WORD}                 EMIT(TOKEN_LIFETIME);
'{WORD}'                FAIL(NULL, "character literal may only contain one codepoint");
'                       FAIL("E0762", "unterminated character literal");

{STRING}                EMIT(TOKEN_STRING);
b{STRING}               EMIT(TOKEN_BYTE_STRING);
c{STRING}               EMIT(TOKEN_C_STRING);
\"                      FAIL("E0765", "unterminated double quote string");

[bc]?r#*\"              { yyextra->start = yytext;
                          yyextra->depth = (size_t)yyleng - (*yytext == 'r' ? 2 : 3);
                          yyextra->raw_kind = *yytext == 'r'   ? TOKEN_STRING
                                              : *yytext == 'b' ? TOKEN_BYTE_STRING
                                                               : TOKEN_C_STRING;
                          BEGIN(RAW_STRING); }
<RAW_STRING>\"#*        { if ((size_t)yyleng > yyextra->depth) {
                              yyless((int)yyextra->depth + 1);
                              emit(yyextra, yyextra->raw_kind, yyextra->start,
                                   (size_t)(yytext + yyleng - yyextra->start));
                              BEGIN(INITIAL);
                          } }
<RAW_STRING>[^"]+       ;
<RAW_STRING><<EOF>>     return fail(yyextra, yyextra->start, 1, "E0748", "unterminated raw string");

{DECIMAL}{EXPONENT}{WORD}? EMIT(TOKEN_FLOAT);
{DECIMAL}{WORD}?        EMIT(TOKEN_INTEGER);
{DECIMAL}"."[.A-Za-z_\x80-\xff] { yyless((int)DIGITS); EMIT(TOKEN_INTEGER); }
{DECIMAL}"."({DECIMAL}{EXPONENT}?{WORD}?)? {
                          bool is_field = expects_field(yyextra);
                          if (is_field)
                              yyless((int)DIGITS);
                          EMIT(is_field ? TOKEN_INTEGER : TOKEN_FLOAT); }

[([{]                   { if (!open_group(yyextra, yytext)) return false; }
")"                     { if (!close_group(yyextra, yytext, '(')) return false; }
"]"                     { if (!close_group(yyextra, yytext, '[')) return false; }
"}"                     { if (!close_group(yyextra, yytext, '{')) return false; }
[-+*/%^!&|=<>@.,;:#$?~] emit_character(yyextra, TOKEN_PUNCTUATION, yytext);

.                       FAIL(NULL, "unknown start of token");
<<EOF>>                 return finish(yyextra);

%%

Tokens scan_file(Syntax *syntax, const SourceFile *file) {
    Arena *arena = syntax->compilation->arena;
    size_t length = file->length;
    Scan scan = {.diagnostics = syntax->compilation->diagnostics,
                 .writer.arena = arena,
                 .offset = file->start};
    if (syntax->tokens_scanned < LIMIT_SOURCE_TOKENS)
        scan.room = LIMIT_SOURCE_TOKENS - syntax->tokens_scanned;
    size_t likely = length / 3; // few files have more tokens
    scan.writer.tokens.capacity = (uint32_t)(likely < scan.room ? likely : scan.room) + 8;
    scan.writer.tokens.items = NEW_ARRAY(arena, Token, scan.writer.tokens.capacity);

    yyscan_t scanner = NULL;
    if (scanner_lex_init_extra(&scan, &scanner) != 0)
        UNREACHABLE();
    Arena *scratch = arena_new(); // flex writes to its input, which must end in two NULs
    char *buffer = memcpy(arena_allocate(scratch, length + 2), file->text, length);
    scan.text = scanner__scan_buffer(buffer, length + 2, scanner)->yy_ch_buf;
    bool succeeded = scan_tokens(scanner);
    syntax->tokens_scanned += scan.writer.tokens.count;
    if (!succeeded)
        scan.writer.tokens.count = 0;
    scanner_lex_destroy(scanner);
    arena_free(scratch);
    return token_writer_finish(&scan.writer);
}
