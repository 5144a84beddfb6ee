#include "frontend/expand/std_macros.h"

#include <ctype.h>
#include <stdlib.h>

#include "frontend/expand/configure.h"
#include "frontend/expand/files.h"
#include "frontend/expand/macro_names.h"
#include "frontend/expand/quote.h"
#include "frontend/syntax/scan.h"
#include "support/utf8.h"

static void answer(BuiltinCall *call, const char *template, const char *argument) {
    Quote code = quote_new(call->expander, call->span);
    quote(&code, template, argument);
    call->result.tokens = quote_finish(&code);
}

static void answer_with_text(BuiltinCall *call, TokenKind kind, const Text *text) {
    Quote code = quote_new(call->expander, call->span);
    quote_literal(&code, kind, text_string(text), text->length);
    call->result.tokens = quote_finish(&code);
}

static void fail(BuiltinCall *call, Span span, const char *message) {
    diagnostic_error(call->expander->diagnostics, KIND_SYNTAX, span, "%s", message);
}

// ---- The program's own text --------------------------------------------------------------------

static void expand_cfg(BuiltinCall *call) {
    Quote code = quote_new(call->expander, call->span);
    quote(&code, "#![cfg(%t)]", call->input);
    const AstItem *holder = parse_items(call->expander->syntax, quote_finish(&code));
    answer(call, "%s",
           configure_holds(call->expander, holder->attributes.items[0]) ? "true" : "false");
}

static void expand_stringify(BuiltinCall *call) {
    answer(call, "%q", tokens_to_string(call->expander->arena, call->input));
}

static void expand_location(BuiltinCall *call) {
    Location place = source_locate(call->expander->compilation->sources, call->span.start);
    if (name_is(call->name, "file"))
        answer(call, "%q", place.file->path);
    else
        answer(call, "%s",
               arena_format(call->expander->arena, "%uu32",
                            name_is(call->name, "line") ? place.line : place.column));
}

static void expand_module_path(BuiltinCall *call) {
    answer(call, "%q", macro_names_module_path(call->expander, call->result.site.module));
}

// ---- Literals as arguments ---------------------------------------------------------------------

// Unlike other macros, these expand the calls in their input first. NULL after an error.
static const AstLiteral *literal_of(BuiltinCall *call, const AstExpr *expr) {
    Site site = call->result.site;
    while (expr && expr->kind == AST_EXPR_MACRO) {
        Expansion inner = macro_call_expand(call->expander, &site, expr->macro, expr->span);
        site = inner.site;
        expr = inner.tokens.first ? parse_expr(call->expander->syntax, inner.tokens) : inner.expr;
    }
    if (expr && expr->kind != AST_EXPR_LITERAL)
        fail(call, expr->span, "expected a literal");
    return expr && expr->kind == AST_EXPR_LITERAL ? &expr->literal : NULL;
}

// The first argument, which must be a string. NULL after an error.
static Name string_argument(BuiltinCall *call, AstExprs arguments) {
    const AstLiteral *literal = arguments.count ? literal_of(call, arguments.items[0]) : NULL;
    if (literal && literal->kind == AST_LITERAL_STRING)
        return literal->text;
    if (literal || call->input.first == call->input.end)
        fail(call, call->span, "the first argument of this macro must be a string literal");
    return NULL;
}

static bool append_literal(BuiltinCall *call, Text *text, const AstExpr *expr) {
    const AstLiteral *literal = literal_of(call, expr);
    if (!literal)
        return false;
    if (literal->kind == AST_LITERAL_STRING || literal->kind == AST_LITERAL_FLOAT) {
        text_append_slice(text, literal->text->text, literal->text->length);
    } else if (literal->kind == AST_LITERAL_INTEGER) {
        text_append(text, integer_to_string(text->arena, literal->integer));
    } else if (literal->kind == AST_LITERAL_BOOL) {
        text_append(text, literal->boolean ? "true" : "false");
    } else {
        fail(call, expr->span, "expected a string, number or boolean literal");
        return false;
    }
    return true;
}

static bool concatenate(BuiltinCall *call, Text *text) {
    AstExprs pieces = parse_exprs(call->expander->syntax, call->input);
    FOR_EACH (piece, pieces)
        if (!append_literal(call, text, piece))
            return false;
    return true;
}

static void expand_concat(BuiltinCall *call) {
    Text text = {.arena = call->expander->arena};
    if (concatenate(call, &text))
        answer_with_text(call, TOKEN_STRING, &text);
}

// `broken_rule!` is for the library's macros, whose input may be well formed and yet not allowed.
static void expand_compile_error(BuiltinCall *call) {
    Text text = {.arena = call->expander->arena};
    DiagnosticKind kind = name_is(call->name, "broken_rule") ? KIND_WELLFORMED : KIND_SYNTAX;
    if (concatenate(call, &text))
        diagnostic_error(call->expander->diagnostics, kind, call->span, "%s", text_string(&text));
}

// ---- The environment and other files -----------------------------------------------------------

static void expand_env(BuiltinCall *call) {
    Name variable = string_argument(call, parse_exprs(call->expander->syntax, call->input));
    if (!variable)
        return;
    const char *value = getenv(variable->text);
    const char *problem = !value                                 ? "is not defined"
                          : !utf8_is_valid(value, strlen(value)) ? "is not valid UTF-8"
                                                                 : NULL;
    bool is_optional = name_is(call->name, "option_env");
    if (!value && is_optional)
        answer(call, "$std::option::Option::<&'static $std::primitive::str>::None", NULL);
    else if (problem)
        diagnostic_error(call->expander->diagnostics, KIND_SYNTAX, call->span,
                         "environment variable `%s` %s at compile time", variable->text, problem);
    else
        answer(call, is_optional ? "$std::option::Option::Some(%q)" : "%q", value);
}

// NULL after an error.
static const char *included_path(BuiltinCall *call) {
    Name name = string_argument(call, parse_exprs(call->expander->syntax, call->input));
    return name ? files_path_beside(call->expander, call->span, name->text) : NULL;
}

// As with a macro of the crate, `verus!` does not rewrite what comes out of it.
static void expand_include(BuiltinCall *call) {
    const char *path = included_path(call);
    const SourceFile *file = path ? files_read_source(call->expander, path, call->span) : NULL;
    call->result.site.in_verus = call->result.site.stays_in_verus;
    if (file)
        call->result.tokens = scan_file(call->expander->syntax, file);
}

static void expand_include_text(BuiltinCall *call) {
    const char *path = included_path(call);
    Text contents = {.arena = call->expander->arena};
    if (!path || !files_read_bytes(call->expander, path, call->span, &contents))
        return;
    bool is_string = name_is(call->name, "include_str");
    if (is_string && !utf8_is_valid(text_string(&contents), contents.length))
        diagnostic_error(call->expander->diagnostics, KIND_SYNTAX, call->span,
                         "`%s` is not valid UTF-8", path);
    else
        answer_with_text(call, is_string ? TOKEN_STRING : TOKEN_BYTE_STRING, &contents);
}

// ---- Formatting --------------------------------------------------------------------------------

typedef struct {
    Quote code;
    AstIdent place; // the mark and span of the template
    Map named;      // the names of the arguments so far
} Formatting;

static size_t name_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_' || (text[length] & 0x80))
        length++;
    return length;
}

// A name in a template that is no argument's is that of a variable.
static void capture(Formatting *formatting, const char *text, size_t length) {
    if (length == 0 || isdigit((unsigned char)*text))
        return;
    AstIdent variable = formatting->place;
    variable.name = name_of_slice(text, length);
    if (map_add(formatting->code.writer.arena, &formatting->named, variable.name))
        quote(&formatting->code, "$std::fmt::argument(&%i);", variable);
}

// In `{value:width$.precision$}`, all three may be names.
static void capture_all(Formatting *formatting, const char *text) {
    for (text = strchr(text, '{'); text; text = strchr(text, '{')) {
        if (*++text == '{') {
            text++;
            continue;
        }
        capture(formatting, text, name_length(text));
        while (*text && *text != '}') {
            text += strspn(text, "0123456789");
            size_t length = name_length(text);
            if (text[length] == '$')
                capture(formatting, text, length);
            text += length ? length : *text && *text != '}';
        }
    }
}

// Takes the next argument off `rest`, or returns false.
static bool take_argument(Formatting *formatting, Syntax *syntax, Tokens *rest) {
    const Token *first = rest->first;
    if (first->kind == TOKEN_IDENTIFIER && token_is_punctuation(first + 1, '=') &&
        tokens_after_tree((Tokens){first + 1, rest->end}) == first + 2) {
        map_add(formatting->code.writer.arena, &formatting->named, first->text);
        first += 2;
    }
    rest->first = parse_fragment_end(syntax, FRAGMENT_EXPR, (Tokens){first, rest->end});
    if (rest->first)
        quote(&formatting->code, "$std::fmt::argument(&(%t));", (Tokens){first, rest->first});
    return rest->first != NULL;
}

static void expand_format_args(BuiltinCall *call) {
    Syntax *syntax = call->expander->syntax;
    Tokens written = {call->input.first, tokens_find(call->input, ",")};
    Name template = string_argument(call, parse_exprs(syntax, written));
    if (!template)
        return;
    const Token *literal = tokens_unwrap(written).first;
    Formatting formatting = {.code = quote_new(call->expander, call->span),
                             .place = {.mark = literal->mark, .span = literal->span}};
    quote(&formatting.code, "$std::fmt::Arguments::from_str({");
    for (Tokens rest = {written.end, call->input.end}; rest.first < rest.end;) {
        if (!token_is_punctuation(rest.first++, ',') ||
            (rest.first < rest.end && !take_argument(&formatting, syntax, &rest))) {
            fail(call, call->span, "expected expressions separated by commas");
            return;
        }
    }
    capture_all(&formatting, template->text);
    quote(&formatting.code, "%q })", template->text);
    call->result.tokens = quote_finish(&formatting.code);
}

const BuiltinMacro *std_macros_named(Name name) {
    static const BuiltinMacro MACROS[] = {
        {"broken_rule", expand_compile_error},
        {"cfg", expand_cfg},
        {"column", expand_location},
        {"compile_error", expand_compile_error},
        {"concat", expand_concat},
        {"env", expand_env},
        {"file", expand_location},
        {"format_args", expand_format_args},
        {"include", expand_include},
        {"include_bytes", expand_include_text},
        {"include_str", expand_include_text},
        {"line", expand_location},
        {"module_path", expand_module_path},
        {"option_env", expand_env},
        {"stringify", expand_stringify},
    };
    for (size_t i = 0; i < COUNT_OF(MACROS); i++)
        if (name_is(name, MACROS[i].name))
            return &MACROS[i];
    return NULL;
}
