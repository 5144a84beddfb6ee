#include "frontend/expand/macro_call.h"

#include <string.h>

#include "frontend/expand/configure.h"
#include "frontend/expand/contrib/exec_spec.h"
#include "frontend/expand/derive.h"
#include "frontend/expand/files.h"
#include "frontend/expand/machine/machine.h"
#include "frontend/expand/macro_names.h"
#include "frontend/expand/quote.h"
#include "frontend/expand/spec_attributes.h"
#include "frontend/expand/struct_invariants.h"
#include "support/text.h"

enum { DEPTH_LIMIT = 512 };

typedef struct {
    Expander *expander;
    Name name;
    const Token *group;
    Tokens input;
    Span span;
    Expansion result;
} Call;

static void expand_verus(Call *call) {
    call->result.tokens = call->input;
    call->result.site.in_verus = true;
}

// `verus_proof_macro_exprs!(inner!(a + b))`. One form marks each expression with `@@`.
static void expand_verus_arguments(Call *call) {
    TokenWriter writer = {.arena = call->expander->arena};
    for (const Token *token = call->input.first; token < call->input.end; token++) {
        if (tokens_after_punctuation((Tokens){token, call->input.end}, "@@") &&
            strstr(call->name->text, "explicit"))
            token++;
        else
            token_write(&writer, *token);
    }
    call->result.tokens = token_writer_finish(&writer);
    call->result.site.in_verus = call->result.site.stays_in_verus = true;
}

static void expand_ghost_expr(Call *call) {
    AstExpr *operand = parse_expr(call->expander->syntax, call->input);
    call->result.site.in_verus = true;
    if (operand)
        call->result.expr = MAKE(call->expander->arena, AstExpr, .kind = AST_EXPR_GHOST,
                                 .span = call->span, .operand = operand);
}

static void answer(Call *call, const char *template, const char *argument) {
    Quote code = quote_new(call->expander, call->span);
    quote(&code, template, argument);
    call->result.tokens = quote_finish(&code);
}

static void expand_cfg(Call *call) {
    Quote code = quote_new(call->expander, call->span);
    quote(&code, "#![cfg(%t)]", call->input);
    const AstItem *holder = parse_items(call->expander->syntax, quote_finish(&code));
    answer(call, "%s",
           configure_holds(call->expander, holder->attributes.items[0]) ? "true" : "false");
}

static void expand_stringify(Call *call) {
    answer(call, "%q", tokens_to_string(call->expander->arena, call->input));
}

static void expand_location(Call *call) {
    Location place = source_locate(call->expander->compilation->sources, call->span.start);
    if (name_is(call->name, "file"))
        answer(call, "%q", place.file->path);
    else
        answer(call, "%s",
               arena_format(call->expander->arena, "%uu32",
                            name_is(call->name, "line") ? place.line : place.column));
}

static bool append_literal(Call *call, Text *text, const AstExpr *expr) {
    while (expr && expr->kind == AST_EXPR_MACRO) {
        Expansion inner =
            macro_call_expand(call->expander, &call->result.site, expr->macro, expr->span);
        call->result.site.macro_depth++;
        expr = inner.tokens.first ? parse_expr(call->expander->syntax, inner.tokens) : inner.expr;
    }
    if (!expr)
        return false;
    const AstLiteral *literal = expr->kind == AST_EXPR_LITERAL ? &expr->literal : NULL;
    if (literal && (literal->kind == AST_LITERAL_STRING || literal->kind == AST_LITERAL_FLOAT)) {
        text_append(text, literal->text->text);
    } else if (literal && literal->kind == AST_LITERAL_INTEGER) {
        text_append(text, integer_to_string(text->arena, literal->integer));
    } else if (literal && literal->kind == AST_LITERAL_BOOL) {
        text_append(text, literal->boolean ? "true" : "false");
    } else {
        diagnostic_error(call->expander->diagnostics, KIND_SYNTAX, expr->span,
                         "expected a string, number or boolean literal");
        return false;
    }
    return true;
}

// NULL after an error.
static const char *concatenate(Call *call) {
    Text text = {.arena = call->expander->arena};
    AstExprs pieces = parse_exprs(call->expander->syntax, call->input);
    FOR_EACH (piece, pieces)
        if (!append_literal(call, &text, piece))
            return NULL;
    return text_string(&text);
}

static void expand_concat(Call *call) {
    const char *text = concatenate(call);
    if (text)
        answer(call, "%q", text);
}

// `broken_rule!` is for the library's macros, whose input may be well formed and yet not allowed.
static void expand_compile_error(Call *call) {
    const char *text = concatenate(call);
    DiagnosticKind kind = name_is(call->name, "broken_rule") ? KIND_WELLFORMED : KIND_SYNTAX;
    if (text)
        diagnostic_error(call->expander->diagnostics, kind, call->span, "%s", text);
}

static void expand_to_verus(Call *call, Tokens tokens) {
    call->result.tokens = tokens;
    call->result.site.in_verus = true;
}

static void expand_machine(Call *call) {
    bool is_tokenized = name_is(call->name, "tokenized_state_machine");
    expand_to_verus(call, machine_expand(call->expander, call->input, call->span, is_tokenized));
}

static void expand_cases(Call *call) {
    expand_to_verus(call,
                    machine_expand_cases(call->expander, call->name, call->input, call->span));
}

static void expand_struct_invariants(Call *call) {
    expand_to_verus(call, struct_invariants_expand(call->expander, call->input, call->span));
}

static void expand_exec_spec(Call *call) {
    bool is_verified = !name_is(call->name, "exec_spec_unverified");
    expand_to_verus(call, exec_spec_expand(call->expander, call->input, call->span, is_verified));
}

static void expand_declarations(Call *call) {
    expand_to_verus(call, spec_attributes_declarations(call->expander, call->input, call->span));
}

// One that is in its place has been applied by the time that macros are expanded.
static void expand_proof_with(Call *call) {
    diagnostic_error(call->expander->diagnostics, KIND_WELLFORMED, call->span,
                     "`proof_with!` must be a statement, with a call after it");
}

static void refuse(Call *call) {
    diagnostic_unsupported(call->expander->diagnostics, call->span, "`%s!`", call->name->text);
}

typedef struct {
    const char *name;
    void (*expand)(Call *call);
} BuiltinMacro;

static const BuiltinMacro BUILTIN_MACROS[] = {
    {"verus", expand_verus},
    {"verus_impl", expand_verus},
    {"verus_trait_impl", expand_verus},
    {"verus_keep_ghost", expand_verus},
    {"verus_exec_expr", expand_verus},
    {"verus_exec_expr_keep_ghost", expand_verus},
    {"verus_proof_expr", expand_ghost_expr},
    {"verus_proof_macro_exprs", expand_verus_arguments},
    {"verus_proof_macro_explicit_exprs", expand_verus_arguments},
    {"verus_exec_macro_exprs", expand_verus_arguments},
    {"state_machine", expand_machine},
    {"tokenized_state_machine", expand_machine},
    {"case_on_init", expand_cases},
    {"case_on_next", expand_cases},
    {"case_on_next_strong", expand_cases},
    {"struct_with_invariants", expand_struct_invariants},
    {"proof_decl", expand_declarations},
    {"proof_with", expand_proof_with},
    {"broken_rule", expand_compile_error},
    {"cfg", expand_cfg},
    {"column", expand_location},
    {"compile_error", expand_compile_error},
    {"concat", expand_concat},
    {"file", expand_location},
    {"line", expand_location},
    {"stringify", expand_stringify},
    {"env", refuse},
    {"exec_spec", expand_exec_spec},
    {"exec_spec_unverified", expand_exec_spec},
    {"exec_spec_verified", expand_exec_spec},
    {"include", refuse},
    {"include_bytes", refuse},
    {"include_str", refuse},
    {"set_build", refuse},
    {"thread_local", refuse},
};

static const BuiltinMacro *builtin_named(Name name) {
    for (size_t i = 0; i < COUNT_OF(BUILTIN_MACROS); i++)
        if (name_is(name, BUILTIN_MACROS[i].name))
            return &BUILTIN_MACROS[i];
    return NULL;
}

static const char *library_path(Expander *expander, Name name) {
    return arena_format(expander->arena, "macros/%s.rs", name->text);
}

static const Macro *library_macro(Expander *expander, Name name) {
    const Macro *macro = map_get(&expander->library_macros, name);
    const AstItem *file =
        macro ? NULL : files_parse_library(expander, library_path(expander, name));
    if (!file)
        return macro;
    FOR_EACH (item, file->module.items)
        if (item->kind == AST_ITEM_MACRO_RULES && configure(expander, &item->attributes))
            map_put(expander->arena, &expander->library_macros, item->name.name,
                    macro_rules_new(expander, item, true));
    return map_get(&expander->library_macros, name);
}

bool macro_call_library_has(Expander *expander, Name name) {
    static const char *const ATTRIBUTES[] = {"is_variant",     "is_variant_no_deprecation_warning",
                                             "verus_spec",     "verus_verify",
                                             "make_spec_type", "self_view"};
    for (size_t i = 0; i < COUNT_OF(ATTRIBUTES); i++)
        if (name_is(name, ATTRIBUTES[i]))
            return true;
    return builtin_named(name) || derive_exists(name) ||
           files_library_has(library_path(expander, name));
}

bool macro_call_is_verus(Expander *expander, const Site *site, AstMacroCall call) {
    const BuiltinMacro *builtin =
        builtin_named(macro_names_lookup(expander, site, call.path).library_name);
    return builtin && builtin->expand == expand_verus;
}

bool macro_call_is_left_to_rustc(Expander *expander, const Site *site, AstMacroCall call) {
    return (site->in_external || (!site->in_verus && !site->in_verified)) &&
           name_is(macro_names_lookup(expander, site, call.path).library_name, "thread_local");
}

bool macro_call_is_settled(Expander *expander, const Site *site, AstMacroCall call) {
    MacroMeaning meaning = macro_names_lookup(expander, site, call.path);
    return site->in_library || meaning.macro || builtin_named(meaning.library_name);
}

static void expand_by_rules(Call *call, const Macro *macro) {
    Site *site = &call->result.site;
    site->in_verus = macro->in_library || site->stays_in_verus;
    call->result.tokens = macro_rules_apply(call->expander, macro, call->group, call->span,
                                            macro->in_library && !site->in_library);
}

Expansion macro_call_expand(Expander *expander, const Site *site, AstMacroCall call, Span span) {
    MacroMeaning meaning = macro_names_lookup(expander, site, call.path);
    Call state = {expander, meaning.library_name, call.group, token_contents(call.group),
                  span,     .result.site = *site};
    const char *written = LAST(call.path->segments).ident.name->text;
    if (++state.result.site.macro_depth > DEPTH_LIMIT && !expander->ran_away) {
        diagnostic_error(expander->diagnostics, KIND_SYNTAX, span,
                         "recursion limit reached while expanding `%s!`", written);
        expander->ran_away = true;
    }
    if (expander->ran_away)
        return state.result;
    const BuiltinMacro *builtin = builtin_named(meaning.library_name);
    if (!meaning.macro && !builtin)
        meaning.macro = library_macro(expander, meaning.library_name);
    if (meaning.macro)
        expand_by_rules(&state, meaning.macro);
    else if (builtin)
        builtin->expand(&state);
    else
        diagnostic_error(expander->diagnostics, KIND_RESOLVE, call.path->span,
                         "cannot find macro `%s` in this scope", written);
    return state.result;
}
