#include "frontend/expand/derive.h"

#include <string.h>

#include "frontend/expand/configure.h"
#include "frontend/expand/quote.h"

typedef struct {
    const char *name;
    const char *trait;
    const char *method; // its signature; may be NULL
} Derive;

static const Derive DERIVES[] = {
    {"Clone", "$std::clone::Clone", "fn clone(&self) -> Self"},
    {"Copy", "$std::marker::Copy", NULL},
    {"Debug", "$std::fmt::Debug",
     "fn fmt(&self, formatter: &mut $std::fmt::Formatter<'_>) -> $std::fmt::Result"},
    {"Default", "$std::default::Default", "fn default() -> Self"},
    {"Eq", "$std::cmp::Eq", NULL},
    {"Hash", "$std::hash::Hash", "fn hash<__H: $std::hash::Hasher>(&self, state: &mut __H)"},
    {"Ord", "$std::cmp::Ord", "fn cmp(&self, other: &Self) -> $std::cmp::Ordering"},
    {"PartialEq", "$std::cmp::PartialEq", "fn eq(&self, other: &Self) -> bool"},
    {"PartialOrd", "$std::cmp::PartialOrd",
     "fn partial_cmp(&self, other: &Self) -> $std::option::Option<$std::cmp::Ordering>"},
    {"Structural", "$verus_builtin::Structural", NULL},
    {"StructuralEq", "$verus_builtin::Structural", NULL},
};

typedef struct {
    Expander *expander;
    AstItem *datatype;
    AstMetas requested;
    bool copy_is_known; // to the derive of `Clone`, which in rustc sees no later attribute
    AstItems impls;
} Deriving;

static const char *last_segment(Name path) {
    const char *colon = path ? strrchr(path->text, ':') : NULL;
    return colon ? colon + 1 : path ? path->text : "";
}

static const Derive *derive_named(Name path) {
    for (size_t i = 0; i < COUNT_OF(DERIVES); i++)
        if (strcmp(last_segment(path), DERIVES[i].name) == 0)
            return &DERIVES[i];
    return NULL;
}

bool derive_exists(Name name) {
    return derive_named(name) != NULL;
}

static bool is_requested(const Deriving *deriving, const char *name) {
    FOR_EACH (request, deriving->requested)
        if (strcmp(last_segment(request->path), name) == 0)
            return true;
    return false;
}

// Writes an impl up to its opening brace. Without a trait it is inherent.
static void open_impl(Quote *code, const AstItem *datatype, const char *trait, const char *bound) {
    quote(code, "impl");
    quote_generic_params(code, &datatype->generics, bound);
    if (trait)
        quote(code, "%s for", trait);
    quote(code, "%i", datatype->name);
    quote_generic_arguments(code, &datatype->generics);
    quote_where_clause(code, &datatype->generics);
    quote(code, "{");
}

static AstItems add_impls(Deriving *deriving, Quote *code, const char *name) {
    deriving->expander->tokens_made += code->writer.tokens.count;
    AstItem *parsed = parse_items(deriving->expander->syntax, quote_finish(code));
    AstItems impls = parsed ? parsed->module.items : (AstItems){0};
    FOR_EACH (impl, impls) {
        impl->derived_from = name_of(name);
        PUSH(deriving->expander->arena, deriving->impls, impl);
    }
    return impls;
}

static bool clone_is_copy(const Deriving *deriving) {
    FOR_EACH (param, deriving->datatype->generics.params)
        if (param->kind == AST_GENERIC_TYPE)
            return false;
    return deriving->copy_is_known;
}

// Spec functions that can be typed only if the type of every field is `Structural` too.
static void write_structural_fields(Quote *code, const AstItem *datatype, const char *trait) {
    open_impl(code, datatype, NULL, trait);
    quote(code, "spec fn __is_structural<__F: %s>() -> bool { true }", trait);
    quote(code, "spec fn __has_structural_fields() -> bool { true");
    FOR_EACH (variant, datatype->datatype.variants)
        FOR_EACH (field, variant->fields) {
            code->span = field->span;
            quote(code, "&& Self::__is_structural::<%t>()", field->type_tokens);
        }
    quote(code, "} }");
}

static void write_exact_equality(Quote *code, const AstItem *datatype) {
    open_impl(code, datatype, "$std::cmp::PartialEqSpecImpl",
              "$verus_builtin::Structural + $std::cmp::PartialEq");
    quote(code, "open spec fn obeys_eq_spec() -> bool { true }"
                "open spec fn eq_spec(&self, other: &Self) -> bool { *self == *other } }");
}

static bool is_external(const Deriving *deriving, const Derive *derive) {
    const AstMeta *external =
        ast_attribute(deriving->datatype->attributes, "verifier::external_derive");
    return external &&
           (!external->has_arguments || ast_attribute(external->arguments, derive->name));
}

static void derive_trait(Deriving *deriving, const Derive *derive, Span span) {
    const AstItem *datatype = deriving->datatype;
    bool is_structural = strncmp(derive->name, "Structural", strlen("Structural")) == 0;
    Quote code = quote_new(deriving->expander, span);
    if (is_external(deriving, derive))
        quote(&code, "#[verifier::external]");
    if (is_structural)
        quote(&code, "unsafe");
    open_impl(&code, datatype, derive->trait, derive->trait);
    if (derive->method) {
        bool is_exact = strcmp(derive->name, "Clone") == 0 && clone_is_copy(deriving);
        quote(&code, "#[verifier::external_body] %s %s {}", derive->method,
              is_exact ? "returns *self" : "");
    }
    quote(&code, "}");
    if (strcmp(derive->name, "StructuralEq") == 0 && !datatype->unverified)
        write_exact_equality(&code, datatype);
    if (is_structural && !datatype->unverified &&
        !ast_attribute(datatype->attributes, "verifier::external_body"))
        write_structural_fields(&code, datatype, derive->trait);
    add_impls(deriving, &code, derive->name);
}

static void write_variant_functions(Quote *code, const AstVariant *variant) {
    const char *name = variant->name.name->text;
    code->span = variant->name.span;
    quote(code, "#[verifier::inline] spec fn %n(&self) -> bool { *self is %i }",
          name_format("is_%s", name), variant->name);
    FOR_EACH (field, variant->fields)
        quote(code, "#[verifier::inline] spec fn %n(self) -> %t { self->%n }",
              name_format("get_%s_%s", name, field->name.name->text), field->type_tokens,
              name_format("%s_%s", name, field->name.name->text));
}

static void derive_variant_functions(Deriving *deriving, Span span) {
    const AstItem *datatype = deriving->datatype;
    if (datatype->kind != AST_ITEM_ENUM) {
        diagnostic_error(deriving->expander->diagnostics, KIND_WELLFORMED, span,
                         "`is_variant` is only allowed on enums");
        return;
    }
    Quote code = quote_new(deriving->expander, span);
    open_impl(&code, datatype, NULL, NULL);
    FOR_EACH (variant, datatype->datatype.variants)
        write_variant_functions(&code, variant);
    quote(&code, "}");
    AstItems impls = add_impls(deriving, &code, "is_variant");
    FOR_EACH (impl, impls)
        FOR_EACH (function, impl->impl.items) {
            function->visibility = datatype->visibility;
            if (datatype->visibility.kind != AST_VISIBILITY_PRIVATE)
                function->function->openness = (AstOpenness){AST_OPENNESS_OPEN, span, NULL};
        }
}

AstItems derive_impls(Expander *expander, AstItem *datatype) {
    static const char *const IS_VARIANT[] = {"is_variant", "verifier::is_variant",
                                             "is_variant_no_deprecation_warning"};
    Deriving deriving = {.expander = expander, .datatype = datatype};
    FOR_EACH (attribute, datatype->attributes) {
        bool had_clone = is_requested(&deriving, "Clone");
        if (name_is(attribute->path, "derive"))
            PUSH_ALL(expander->arena, deriving.requested, attribute->arguments);
        if (!had_clone)
            deriving.copy_is_known = is_requested(&deriving, "Copy");
    }
    configure_take(&datatype->attributes, "derive");
    Map derived = {0};
    FOR_EACH (request, deriving.requested) {
        const Derive *derive = derive_named(request->path);
        if (derive && !map_add(expander->arena, &derived, derive))
            diagnostic_coded(expander->diagnostics, KIND_TYPE, "E0119", request->span,
                             "conflicting implementations: `%s` is derived twice", derive->name);
        else if (derive)
            derive_trait(&deriving, derive, request->span);
        else if (!datatype->unverified)
            diagnostic_error(expander->diagnostics, KIND_RESOLVE, request->span,
                             "cannot find derive macro `%s` in this scope",
                             tokens_to_string(expander->arena, request->tokens));
    }
    for (size_t i = 0; i < COUNT_OF(IS_VARIANT); i++) {
        const AstMeta *attribute = configure_take(&datatype->attributes, IS_VARIANT[i]);
        if (attribute)
            derive_variant_functions(&deriving, attribute->span);
    }
    return deriving.impls;
}
