#include "frontend/expand/contrib/spec_types.h"

#include <string.h>

#include "frontend/expand/configure.h"

// ---- Twins -------------------------------------------------------------------------------------

void spec_types_visibility(Quote *code, AstVisibility visibility) {
    if (visibility.kind != AST_VISIBILITY_PRIVATE)
        quote(code, "pub");
    if (visibility.kind != AST_VISIBILITY_RESTRICTED)
        return;
    quote(code, "(in");
    FOR_EACH (segment, visibility.path->segments)
        quote(code, INDEX_OF(segment) ? "::%s" : "%s", segment.ident.name->text);
    quote(code, ")");
}

static bool is_excluded(const Twins *twins, const AstField *field) {
    return ast_attribute(twins->excluded, field->name.name->text);
}

static bool is_enum(const Twins *twins) {
    return twins->shape->kind == AST_ITEM_ENUM;
}

void spec_types_declare(Quote *code, const Twins *twins, AstIdent name,
                        void (*write_type)(Quote *code, const AstField *field, void *context),
                        void *context) {
    spec_types_visibility(code, twins->shape->visibility);
    quote(code, is_enum(twins) ? "enum %i {" : "struct", name);
    FOR_EACH (variant, twins->shape->datatype.variants) {
        bool is_named = variant->style == AST_FIELDS_NAMED;
        bool is_tuple = variant->style == AST_FIELDS_TUPLE;
        quote(code, "%i %s", is_enum(twins) ? variant->name : name,
              is_named   ? "{"
              : is_tuple ? "("
                         : "");
        FOR_EACH (field, variant->fields) {
            if (is_excluded(twins, field))
                continue;
            if (twins->has_public_fields && !is_enum(twins))
                quote(code, "pub");
            else
                spec_types_visibility(code, field->visibility);
            if (is_named)
                quote(code, "%i:", field->name);
            write_type(code, field, context);
            quote(code, ",");
        }
        quote(code, is_named ? "}" : is_tuple ? ")" : "");
        quote(code, is_enum(twins) ? "," : is_named ? "" : ";");
    }
    quote(code, is_enum(twins) ? "}" : "");
}

// A pattern that binds each field that is kept, or else a value made of those bindings' views.
static void write_variant(Quote *code, const Twins *twins, const AstVariant *variant,
                          bool is_pattern) {
    quote(code, "%i", is_pattern ? twins->exec : twins->spec);
    if (is_enum(twins))
        quote(code, "::%i", variant->name);
    quote(code, "{");
    uint32_t kept = 0;
    FOR_EACH (field, variant->fields) {
        if (is_excluded(twins, field))
            continue;
        Name variable = name_format("field_%u", INDEX_OF(field));
        Name label = variant->style == AST_FIELDS_NAMED
                         ? field->name.name
                         : name_format("%u", is_pattern ? INDEX_OF(field) : kept++);
        quote(code, is_pattern ? "%n: %n," : "%n: $vstd::view::DeepView::deep_view(%n),", label,
              variable);
    }
    quote(code, is_pattern ? ".. }" : "}");
}

// Opens an impl of one of the two view traits, up to its associated type's value.
static void open_view(Quote *code, const AstItem *datatype, AstIdent name, const char *trait) {
    quote(code, "impl");
    quote_generic_params(code, &datatype->generics, NULL);
    quote(code, "$vstd::view::%s for %i", trait, name);
    quote_generic_arguments(code, &datatype->generics);
    quote_where_clause(code, &datatype->generics);
    quote(code, "{ type V =");
}

void spec_types_deep_view(Quote *code, const Twins *twins) {
    open_view(code, twins->shape, twins->exec, "DeepView");
    quote(code, "%i; %s spec fn deep_view(&self) -> %i { match self {", twins->spec,
          twins->is_closed ? "closed" : "open", twins->spec);
    FOR_EACH (variant, twins->shape->datatype.variants) {
        write_variant(code, twins, variant, true);
        quote(code, "=>");
        write_variant(code, twins, variant, false);
        quote(code, ",");
    }
    quote(code, "} } }");
}

// ---- The attributes ----------------------------------------------------------------------------

static bool is_named(const AstMeta *attribute, const char *name) {
    const char *colon = attribute->path ? strrchr(attribute->path->text, ':') : NULL;
    return colon ? strcmp(colon + 1, name) == 0 : attribute->path && name_is(attribute->path, name);
}

const AstMeta *spec_types_take_request(Expander *expander, AstItem *item) {
    FOR_EACH (attribute, item->attributes) {
        if (!is_named(attribute, "make_spec_type") && !is_named(attribute, "self_view"))
            continue;
        configure_take(&item->attributes, attribute->path->text);
        if (item->kind != AST_ITEM_STRUCT && item->kind != AST_ITEM_ENUM) {
            diagnostic_error(expander->diagnostics, KIND_WELLFORMED, item->span,
                             "`%s` applies only to a struct or an enum", attribute->path->text);
            return NULL;
        }
        PUSH(expander->arena, item->attributes,
             MAKE(expander->arena, AstMeta, .span = attribute->span,
                  .path = name_of("verifier::verify")));
        return attribute;
    }
    return NULL;
}

static bool refuse(Expander *expander, Span span, const char *message) {
    diagnostic_error(expander->diagnostics, KIND_WELLFORMED, span, "%s", message);
    return false;
}

static bool has_field(const AstItem *datatype, Name name) {
    FOR_EACH (variant, datatype->datatype.variants)
        FOR_EACH (field, variant->fields)
            if (field->name.name == name)
                return true;
    return false;
}

static bool read_options(Expander *expander, const AstMeta *request, Twins *twins) {
    FOR_EACH (option, request->arguments) {
        if (is_named(option, "closed") && !option->has_arguments)
            twins->is_closed = true;
        else if (is_named(option, "exclude"))
            PUSH_ALL(expander->arena, twins->excluded, option->arguments);
        else
            return refuse(expander, option->span, "expected `exclude(..)` or `closed`");
    }
    FOR_EACH (field, twins->excluded)
        if (!has_field(twins->shape, field->path))
            return refuse(expander, field->span, "there is no such field to exclude");
    return true;
}

static bool mentions(Tokens tokens, Name name) {
    for (const Token *token = tokens.first; token < tokens.end; token++)
        if (token->kind == TOKEN_IDENTIFIER &&
            (token->text == name || token_is_word(token, "Self")))
            return true;
    return false;
}

static bool can_have_twin(Expander *expander, const Twins *twins) {
    FOR_EACH (param, twins->shape->generics.params)
        if (param->kind != AST_GENERIC_LIFETIME)
            return refuse(expander, param->span,
                          "`make_spec_type` allows only lifetimes as parameters");
    FOR_EACH (variant, twins->shape->datatype.variants)
        FOR_EACH (field, variant->fields)
            if (!is_excluded(twins, field) && mentions(field->type_tokens, twins->exec.name))
                return refuse(expander, field->span,
                              "`make_spec_type` cannot describe a recursive datatype");
    return true;
}

// The spec type has no lifetimes, and no view depends on one.
static void write_viewed_type(Quote *code, const AstField *field, void *context) {
    (void)context;
    Tokens type = field->type_tokens;
    quote(code, "<");
    for (const Token *token = type.first; token < type.end; token++) {
        if (token->kind == TOKEN_LIFETIME)
            quote(code, "'static");
        else if (!token_is_stray(token, type))
            token_write(&code->writer, *token);
    }
    quote(code, "as $vstd::view::DeepView>::V");
}

static void write_spec_type(Expander *expander, Quote *code, const AstItem *datatype,
                            const AstMeta *request) {
    Twins twins = {.shape = datatype, .exec = datatype->name, .has_public_fields = true};
    twins.spec = datatype->name;
    twins.spec.name = name_format("%sSpec", datatype->name.name->text);
    if (!read_options(expander, request, &twins) || !can_have_twin(expander, &twins))
        return;
    quote(code, "#[verifier::ext_equal]");
    spec_types_declare(code, &twins, twins.spec, write_viewed_type, NULL);
    spec_types_deep_view(code, &twins);
    open_view(code, datatype, datatype->name, "View");
    quote(code, "%i; open spec fn view(&self) -> %i { $vstd::view::DeepView::deep_view(self) } }",
          twins.spec, twins.spec);
}

static void write_own_views(Quote *code, const AstItem *datatype) {
    open_view(code, datatype, datatype->name, "View");
    quote(code, "Self; open spec fn view(&self) -> Self { *self } }");
    open_view(code, datatype, datatype->name, "DeepView");
    quote(code, "Self; open spec fn deep_view(&self) -> Self { *self } }");
}

AstItems spec_types_expand(Expander *expander, const AstItem *datatype, const AstMeta *request) {
    Quote code = quote_new(expander, request->span);
    if (is_named(request, "make_spec_type"))
        write_spec_type(expander, &code, datatype, request);
    else if (request->has_arguments)
        refuse(expander, request->span, "`self_view` takes no arguments");
    else
        write_own_views(&code, datatype);
    const AstItem *made = parse_items(expander->syntax, quote_finish(&code));
    return made ? made->module.items : (AstItems){0};
}
