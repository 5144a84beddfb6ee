#include "frontend/resolve/attributes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// What an attribute may stand on.
enum {
    ON_FUNCTION = 1 << DEF_FUNCTION,
    ON_DATATYPE = 1 << DEF_DATATYPE,
    ON_TRAIT = 1 << DEF_TRAIT,
    ON_ANYTHING = (1 << (DEF_BROADCAST_GROUP + 1)) - 1,
};

typedef void AttributeReader(Program *program, Def *def, const AstMeta *attribute);

typedef struct {
    const char *path;
    unsigned places;
    AttributeReader *read; // NULL for a flag, and for one that is read where it matters
    size_t flag;           // one more than its offset in Attributes
    bool is_unsupported;
} AttributeRule;

static void report_malformed(Program *program, const AstMeta *attribute, const char *form) {
    diagnostic_error(program->diagnostics, KIND_WELLFORMED, attribute->span,
                     "malformed attribute: expected `#[%s%s]`", attribute->path->text, form);
}

// NULL unless the attribute has exactly one.
static const AstMeta *only_argument(const AstMeta *attribute) {
    return attribute->arguments.count == 1 ? attribute->arguments.items[0] : NULL;
}

static Setting read_setting(Program *program, const AstMeta *attribute) {
    const AstMeta *argument = only_argument(attribute);
    if (argument && argument->value && argument->value->kind == AST_LITERAL_BOOL)
        return argument->value->boolean ? SETTING_ON : SETTING_OFF;
    if (argument && (name_is(argument->path, "true") || name_is(argument->path, "false")))
        return name_is(argument->path, "true") ? SETTING_ON : SETTING_OFF;
    report_malformed(program, attribute, "(true|false)");
    return SETTING_UNSET;
}

static void read_loop_isolation(Program *program, Def *def, const AstMeta *attribute) {
    def->attributes.loop_isolation = read_setting(program, attribute);
}

static void read_postcondition_style(Program *program, Def *def, const AstMeta *attribute) {
    def->attributes.old_postcondition_style = read_setting(program, attribute) == SETTING_ON;
}

static void read_rlimit(Program *program, Def *def, const AstMeta *attribute) {
    const AstMeta *argument = only_argument(attribute);
    const AstLiteral *value = argument ? argument->value : NULL;
    if (argument && name_is(argument->path, "infinity"))
        def->attributes.rlimit = INFINITY;
    else if (value && value->kind == AST_LITERAL_INTEGER)
        def->attributes.rlimit = mpz_get_d(value->integer);
    else if (value && value->kind == AST_LITERAL_FLOAT)
        def->attributes.rlimit = strtod(value->text->text, NULL);
    else
        report_malformed(program, attribute, "(NUMBER|infinity)");
}

static void read_auto_ext_equal(Program *program, Def *def, const AstMeta *attribute) {
    memset(&def->attributes.auto_ext_equal, 0, sizeof def->attributes.auto_ext_equal);
    FOR_EACH (argument, attribute->arguments) {
        if (name_is(argument->path, "assert"))
            def->attributes.auto_ext_equal.assert = true;
        else if (name_is(argument->path, "assert_by"))
            def->attributes.auto_ext_equal.assert_by = true;
        else if (name_is(argument->path, "ensures"))
            def->attributes.auto_ext_equal.ensures = true;
        else if (name_is(argument->path, "invariant"))
            def->attributes.auto_ext_equal.invariant = true;
        else
            report_malformed(program, attribute, "(assert, assert_by, ensures, invariant)");
    }
}

static void read_nonlinear(Program *program, Def *def, const AstMeta *attribute) {
    (void)program, (void)attribute;
    def->function.prover = PROVER_KIND_NONLINEAR;
}

static void read_bit_vector(Program *program, Def *def, const AstMeta *attribute) {
    (void)program, (void)attribute;
    def->function.prover = PROVER_KIND_BIT_VECTOR;
}

static void read_integer_ring(Program *program, Def *def, const AstMeta *attribute) {
    (void)program, (void)attribute;
    def->function.prover = PROVER_KIND_INTEGER_RING;
}

static void read_publish(Program *program, Def *def, const AstMeta *attribute) {
    (void)program, (void)attribute;
    def->function.openness = OPENNESS_OPEN;
}

static void read_broadcast_forall(Program *program, Def *def, const AstMeta *attribute) {
    (void)program, (void)attribute;
    def->function.is_broadcast = true;
    def->attributes.default_broadcast = true;
}

static void read_specification(Program *program, Def *def, const AstMeta *attribute) {
    (void)program, (void)attribute;
    def->details->role = ROLE_SPECIFICATION;
}

static void read_builtin(Program *program, Def *def, const AstMeta *attribute) {
    const AstMeta *argument = only_argument(attribute);
    Name spelled = argument ? argument->path : NULL;
#define X(constant, name)       \
    if (name_is(spelled, name)) \
        def->function.builtin = constant;
    BUILTINS(X)
#undef X
    if (def->function.builtin == BUILTIN_NONE)
        report_malformed(program, attribute, "(BUILTIN)");
}

static void expect_one_path(Program *program, Def *def, const AstMeta *attribute) {
    (void)def;
    if (!only_argument(attribute) || !only_argument(attribute)->path)
        report_malformed(program, attribute, "(NAME)");
}

static void expect_extension_names(Program *program, Def *def, const AstMeta *attribute) {
    AstIdent name;
    AstIdent impl_name;
    if (!attributes_extension_names(attribute, &name, &impl_name))
        report_malformed(program, attribute, "(NAME via NAME)");
    else if (!def->in_library && !ast_attribute(def->details->item->attributes,
                                                "verifier::external_trait_specification"))
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, attribute->span,
                         "`external_trait_extension` needs `external_trait_specification`");
}

#define FLAG(field) .flag = (offsetof(Attributes, field) + 1)
#define RULE(name, where, ...) \
    { .path = name, .places = where, __VA_ARGS__ }
#define KNOWN(name, where) \
    { .path = name, .places = where }

// clang-format off
static const AttributeRule rules[] = {
    RULE("verifier::external_body", ON_ANYTHING, FLAG(external_body)),
    RULE("verifier::inline", ON_FUNCTION, FLAG(inline_spec)),
    RULE("verifier::opaque", ON_FUNCTION, FLAG(opaque)),
    RULE("verifier::opaque_outside_module", ON_FUNCTION, FLAG(opaque_outside_module)),
    RULE("verifier::memoize", ON_FUNCTION, FLAG(memoize)),
    RULE(AST_ATOMIC_FUNCTION_ATTRIBUTE, ON_FUNCTION, FLAG(logically_atomic)),
    KNOWN(AST_GHOST_LOOP_ATTRIBUTE, 0),
    RULE("verifier::prophetic", ON_FUNCTION, FLAG(prophetic)),
    RULE("verifier::ext_equal", ON_ANYTHING, FLAG(ext_equal)),
    RULE("verifier::atomic", ON_FUNCTION, FLAG(atomic)),
    RULE("verifier::allow_in_spec", ON_FUNCTION, FLAG(allow_in_spec)),
    RULE("verifier::type_invariant", ON_FUNCTION, FLAG(type_invariant)),
    RULE("verifier::decreases_by", ON_FUNCTION, FLAG(decreases_by)),
    RULE("via_fn", ON_FUNCTION, FLAG(decreases_by)),
    RULE("verifier::recommends_by", ON_FUNCTION, FLAG(recommends_by)),
    RULE("verifier::spinoff_prover", ON_ANYTHING, FLAG(spinoff_prover)),
    RULE("verifier::assume_termination", ON_ANYTHING, FLAG(assume_termination)),
    RULE("verifier::exec_allows_no_decreases_clause", ON_ANYTHING, FLAG(allows_no_decreases)),
    RULE("verifier::allow_complex_invariants", ON_ANYTHING, FLAG(allow_complex_invariants)),
    RULE("verifier::impls_cannot_extend_spec", ON_FUNCTION, FLAG(impls_cannot_extend_spec)),
    RULE("verifier::sealed", ON_TRAIT, FLAG(sealed)),
    RULE("verifier::unforgeable", ON_DATATYPE, FLAG(unforgeable)),
    RULE("verifier::loop_isolation", ON_ANYTHING, .read = read_loop_isolation),
    RULE("verifier::deprecated_postcondition_mut_ref_style", ON_ANYTHING,
         .read = read_postcondition_style),
    RULE("verifier::rlimit", ON_ANYTHING, .read = read_rlimit),
    RULE("verifier::auto_ext_equal", ON_ANYTHING, .read = read_auto_ext_equal),
    RULE("verifier::nonlinear", ON_FUNCTION, .read = read_nonlinear),
    RULE("verifier::bit_vector", ON_FUNCTION, .read = read_bit_vector),
    RULE("verifier::integer_ring", ON_FUNCTION, .read = read_integer_ring),
    RULE("verifier::publish", ON_FUNCTION, .read = read_publish),
    RULE("verifier::broadcast_forall", ON_FUNCTION, .read = read_broadcast_forall),
    RULE("verifier::when_used_as_spec", ON_FUNCTION, .read = expect_one_path),
    RULE("verifier::external_fn_specification", ON_FUNCTION, .read = read_specification),
    RULE("verifier::external_type_specification", ON_DATATYPE, .read = read_specification),
    RULE("verifier::external_trait_specification", ON_TRAIT, .read = read_specification),
    RULE("verifier::external_trait_extension", ON_TRAIT, .read = expect_extension_names),
    RULE("verifier::external_trait_private_bound", ON_TRAIT, .read = expect_one_path),

    // Read with the generic parameters. The last two are the paper's names.
    KNOWN("verifier::accept_recursive_types", ON_DATATYPE),
    KNOWN("verifier::reject_recursive_types", ON_DATATYPE),
    KNOWN("verifier::reject_recursive_types_in_ground_variants", ON_DATATYPE),
    KNOWN("verifier::maybe_negative", 0),
    KNOWN("verifier::strictly_positive", 0),

    // Read by expansion.
    KNOWN("verifier::external", ON_ANYTHING),
    KNOWN("verifier::verify", ON_ANYTHING),
    KNOWN("verifier::external_derive", ON_ANYTHING),
    KNOWN("verifier::spec", ON_ANYTHING),
    KNOWN("verifier::proof", ON_ANYTHING),
    KNOWN("verifier::exec", ON_ANYTHING),
    KNOWN("verifier::returns", ON_FUNCTION),

    // Read with the statement or expression that has them.
    KNOWN("trigger", 0),
    KNOWN("auto", 0),
    KNOWN("all_triggers", 0),
    KNOWN("verifier::trigger", 0),
    KNOWN("verifier::truncate", 0),
    KNOWN("verifier::proof_block", 0),
    KNOWN("verifier::proof_note", 0),
    KNOWN("verifier::custom_err", 0),

    // These only steer Verus's messages or its pruning of queries.
    KNOWN("verifier::allow", ON_ANYTHING),
    KNOWN("verifier::warn", ON_ANYTHING),
    KNOWN("verifier::deny", ON_ANYTHING),
    KNOWN("verifier::custom_req_err", ON_FUNCTION),
    KNOWN("verifier::prune_unless_this_module_is_used", ON_ANYTHING),
    KNOWN("verifier::broadcast_use_by_default_when_this_crate_is_imported", ON_ANYTHING),

    RULE("verifier::assume", ON_ANYTHING, .is_unsupported = true),
    RULE("verifier::no_auto_trigger", ON_ANYTHING, .is_unsupported = true),
    RULE("verifier::tracked_swap_primitive", ON_ANYTHING, .is_unsupported = true),
    RULE("verifier::tracked_take_option_primitive", ON_ANYTHING, .is_unsupported = true),

    // The library's own.
    RULE("verusc::transparent", ON_DATATYPE, FLAG(transparent)),
    RULE("verusc::covariant", ON_DATATYPE, FLAG(covariant)),
    RULE("verusc::default_broadcast", ON_ANYTHING, FLAG(default_broadcast)),
    RULE("verusc::builtin", ON_FUNCTION, .read = read_builtin),
    KNOWN("verusc::impls_in", ON_ANYTHING),
    KNOWN("verusc::methods_in", ON_ANYTHING),
    KNOWN("verusc::methods", 0),
};

// Rust's own attributes, and its tools', that change nothing of what is verified.
static const char *const inert[] = {
    "allow", "warn", "deny", "forbid", "expect", "inline", "cold", "doc", "must_use", "repr",
    "deprecated", "non_exhaustive", "no_mangle", "export_name", "link_section", "link", "used",
    "track_caller", "target_feature", "automatically_derived", "macro_export", "macro_use",
    "feature", "path", "default", "no_std", "no_main", "no_builtins", "crate_type", "crate_name",
    "recursion_limit", "type_length_limit", "register_tool", "windows_subsystem", "unsafe",
    "global_allocator", "panic_handler", "ignore", "should_panic", "rustc_diagnostic_item",
};
// clang-format on

static const char *const inert_tools[] = {
    "rustfmt::", "clippy::", "diagnostic::", "verusfmt::", "rust_analyzer::", "verus::"};

static bool starts_with(Name name, const char *prefix) {
    return strncmp(name->text, prefix, strlen(prefix)) == 0;
}

static bool is_inert(Name path) {
    for (size_t i = 0; i < COUNT_OF(inert); i++)
        if (name_is(path, inert[i]))
            return true;
    for (size_t i = 0; i < COUNT_OF(inert_tools); i++)
        if (starts_with(path, inert_tools[i]))
            return true;
    return false;
}

// NULL for an attribute that is inert, or that was reported.
static const AttributeRule *find_rule(Program *program, const AstMeta *attribute) {
    Name path = attribute->path;
    if (!path)
        return NULL;
    const AttributeRule *rule = NULL;
    for (size_t i = 0; i < COUNT_OF(rules) && !rule; i++)
        if (name_is(path, rules[i].path))
            rule = &rules[i];

    if (rule && starts_with(path, "verusc::")) {
        const SourceFile *file =
            source_file_at(program->compilation->sources, attribute->span.start);
        rule = file && file->in_library ? rule : NULL;
    }
    if (rule && rule->is_unsupported)
        diagnostic_unsupported(program->diagnostics, attribute->span, "`#[%s]`", path->text);
    else if (rule)
        return rule;
    else if (starts_with(path, "verifier"))
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, attribute->span,
                         "unrecognized verifier attribute `%s`", path->text);
    else if (!is_inert(path))
        diagnostic_error(program->diagnostics, KIND_RESOLVE, attribute->span,
                         "cannot find attribute `%s` in this scope", path->text);
    return NULL;
}

void attributes_check_names(Program *program, AstMetas attributes) {
    FOR_EACH (attribute, attributes)
        find_rule(program, attribute);
}

static Attributes inherited(const Program *program, const Def *parent) {
    if (!parent) {
        const Dialect *dialect = &program->compilation->settings.dialect;
        return (Attributes){
            .allows_no_decreases = !dialect->exec_termination,
            .old_postcondition_style = !dialect->final_references,
            .auto_ext_equal = {dialect->extensional_assert, dialect->extensional_assert,
                               dialect->extensional_contracts, dialect->extensional_contracts},
        };
    }
    const Attributes *outer = &parent->attributes;
    return (Attributes){
        .allows_no_decreases = outer->allows_no_decreases,
        .allow_complex_invariants = outer->allow_complex_invariants,
        .old_postcondition_style = outer->old_postcondition_style,
        .loop_isolation = outer->loop_isolation,
        .auto_ext_equal = outer->auto_ext_equal,
    };
}

// The library is written in today's language, whatever the crate's dialect is.
static const Attributes library_attributes = {.auto_ext_equal = {true, true, true, true}};

static void apply_rule(Program *program, Def *def, const AttributeRule *rule,
                       const AstMeta *attribute) {
    if (!(rule->places & 1U << def->kind))
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, attribute->span,
                         "the `%s` attribute cannot be applied to this item", rule->path);
    else if (rule->read)
        rule->read(program, def, attribute);
    else if (rule->flag)
        *(bool *)((char *)&def->attributes + rule->flag - 1) = true;
}

void attributes_apply(Program *program, Def *def) {
    const AstItem *item = def->details->item;
    bool is_library_root = def->in_library && !def->parent;
    def->attributes = is_library_root ? library_attributes : inherited(program, def->parent);
    if (name_is(item->derived_from, "state_machine"))
        def->attributes.old_postcondition_style = false;
    def->attributes.external = item->unverified && def->kind != DEF_MODULE;
    FOR_EACH (attribute, item->attributes) {
        bool is_ours = attribute->path && (starts_with(attribute->path, "verifier::") ||
                                           starts_with(attribute->path, "verusc::"));
        const AttributeRule *rule =
            is_ours || !item->unverified ? find_rule(program, attribute) : NULL;
        if (rule)
            apply_rule(program, def, rule, attribute);
    }
}

AstPath *attributes_path(Arena *arena, const AstMeta *argument) {
    return ast_path_of(arena, AST_ROOT_RELATIVE, argument->path->text, argument->span);
}

bool attributes_extension_names(const AstMeta *attribute, AstIdent *name, AstIdent *impl_name) {
    for (const Token *via = attribute->tokens.first; via && via + 1 < attribute->tokens.end; via++)
        if (via > attribute->tokens.first && token_is_word(via, "via") &&
            via[-1].kind == TOKEN_IDENTIFIER && via[1].kind == TOKEN_IDENTIFIER) {
            *name = (AstIdent){.name = via[-1].text, .span = via[-1].span};
            *impl_name = (AstIdent){.name = via[1].text, .span = via[1].span};
            return true;
        }
    return false;
}
