#include "frontend/expand/macro_call.h"

#include <string.h>

#include "frontend/expand/configure.h"
#include "frontend/expand/contrib/exec_spec.h"
#include "frontend/expand/derive.h"
#include "frontend/expand/files.h"
#include "frontend/expand/machine/machine.h"
#include "frontend/expand/macro_names.h"
#include "frontend/expand/spec_attributes.h"
#include "frontend/expand/std_macros.h"
#include "frontend/expand/struct_invariants.h"
#include "frontend/limits.h"

static void expand_verus(BuiltinCall *call) {
    call->result.tokens = call->input;
    call->result.site.in_verus = true;
}

// `verus_proof_macro_exprs!(inner!(a + b))`. One form marks each expression with `@@`.
static void expand_verus_arguments(BuiltinCall *call) {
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

static void expand_ghost_expr(BuiltinCall *call) {
    AstExpr *operand = parse_expr(call->expander->syntax, call->input);
    call->result.site.in_verus = true;
    if (operand)
        call->result.expr = MAKE(call->expander->arena, AstExpr, .kind = AST_EXPR_GHOST,
                                 .span = call->span, .operand = operand);
}

static void expand_to_verus(BuiltinCall *call, Tokens tokens) {
    call->result.tokens = tokens;
    call->result.site.in_verus = true;
}

static void expand_machine(BuiltinCall *call) {
    bool is_tokenized = name_is(call->name, "tokenized_state_machine");
    expand_to_verus(call, machine_expand(call->expander, call->input, call->span, is_tokenized));
}

static void expand_cases(BuiltinCall *call) {
    expand_to_verus(call,
                    machine_expand_cases(call->expander, call->name, call->input, call->span));
}

static void expand_struct_invariants(BuiltinCall *call) {
    expand_to_verus(call, struct_invariants_expand(call->expander, call->input, call->span));
}

static void expand_exec_spec(BuiltinCall *call) {
    bool is_verified = !name_is(call->name, "exec_spec_unverified");
    expand_to_verus(call, exec_spec_expand(call->expander, call->input, call->span, is_verified));
}

static void expand_declarations(BuiltinCall *call) {
    expand_to_verus(call, spec_attributes_declarations(call->expander, call->input, call->span));
}

// One that is in its place has been applied by the time that macros are expanded.
static void expand_proof_with(BuiltinCall *call) {
    diagnostic_error(call->expander->diagnostics, KIND_WELLFORMED, call->span,
                     "`proof_with!` must be a statement, with a call after it");
}

static void refuse(BuiltinCall *call) {
    diagnostic_unsupported(call->expander->diagnostics, call->span, "`%s!`", call->name->text);
}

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
    {"exec_spec", expand_exec_spec},
    {"exec_spec_unverified", expand_exec_spec},
    {"exec_spec_verified", expand_exec_spec},
    {"thread_local", refuse},
};

static const BuiltinMacro *builtin_named(Name name) {
    for (size_t i = 0; i < COUNT_OF(BUILTIN_MACROS); i++)
        if (name_is(name, BUILTIN_MACROS[i].name))
            return &BUILTIN_MACROS[i];
    return std_macros_named(name);
}

static const Macro *library_macro(Expander *expander, Name name) {
    const Macro *macro = map_get(&expander->library_macros, name);
    const EmbeddedFile *text = macro ? NULL : library_text_macro(name);
    const AstItem *file = text ? files_parse_library(expander, text) : NULL;
    if (!file)
        return macro;
    FOR_EACH (item, file->module.items)
        if (item->kind == AST_ITEM_MACRO_RULES && configure(expander, &item->attributes))
            map_put(expander->arena, &expander->library_macros, item->name.name,
                    macro_rules_new(expander, item, true));
    return map_get(&expander->library_macros, name);
}

bool macro_call_library_has(Name name) {
    static const char *const ATTRIBUTES[] = {"is_variant",     "is_variant_no_deprecation_warning",
                                             "verus_spec",     "verus_verify",
                                             "make_spec_type", "self_view",
                                             "auto_spec"};
    for (size_t i = 0; i < COUNT_OF(ATTRIBUTES); i++)
        if (name_is(name, ATTRIBUTES[i]))
            return true;
    return builtin_named(name) || derive_exists(name) || library_text_macro(name);
}

// A macro of the library means the library's other macros, whatever the crate defines.
static MacroMeaning meaning_of(Expander *expander, const Site *site, const AstPath *path) {
    AstIdent name = LAST(path->segments).ident;
    const AstItem *writer = name.mark ? name.mark->definition : NULL;
    const Macro *library = writer ? map_get(&expander->library_macros, writer->name.name) : NULL;
    if (library && library->definition == writer && !site->in_library &&
        macro_call_library_has(name.name))
        return (MacroMeaning){.library_name = name.name};
    return macro_names_lookup(expander, site, path);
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

static void expand_by_rules(BuiltinCall *call, const Macro *macro) {
    Site *site = &call->result.site;
    site->in_verus = macro->in_library || site->stays_in_verus;
    call->result.tokens = macro_rules_apply(call->expander, macro, call->group, call->span,
                                            macro->in_library && !site->in_library);
}

// Counts the result among the tokens that macros have written, and drops it if they are too many.
static void count_result(BuiltinCall *call) {
    enum { COST_OF_A_CALL = 32, BYTES_PER_TOKEN = 8 };
    Expander *expander = call->expander;
    Tokens result = call->result.tokens;
    if (result.first == call->input.first)
        return;
    expander->tokens_made += COST_OF_A_CALL;
    for (const Token *token = result.first; token < result.end; token++)
        expander->tokens_made +=
            1 + (token_is_literal(token) ? token->text->length / BYTES_PER_TOKEN : 0);
    if (expander->tokens_made > LIMIT_MACRO_TOKENS) {
        expander_give_up(expander, call->span, "this macro expands to too much code");
        call->result.tokens = (Tokens){0};
    }
}

Expansion macro_call_expand(Expander *expander, const Site *site, AstMacroCall call, Span span) {
    MacroMeaning meaning = meaning_of(expander, site, call.path);
    BuiltinCall state = {expander, meaning.library_name, call.group, token_contents(call.group),
                         span,     .result.site = *site};
    const char *written = LAST(call.path->segments).ident.name->text;
    if (++state.result.site.macro_depth > LIMIT_MACRO_DEPTH)
        expander_give_up(expander, span, "recursion limit reached while expanding `%s!`", written);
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
    count_result(&state);
    return state.result;
}
