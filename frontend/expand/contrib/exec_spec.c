#include "frontend/expand/contrib/exec_spec.h"

#include "frontend/expand/contrib/spec_types.h"
#include "frontend/expand/contrib/translation.h"

static void reject(Translation *translation, Span span, const char *message) {
    diagnostic_error(translation->expander->diagnostics, KIND_WELLFORMED, span, "%s", message);
    translation->has_failed = true;
}

// ---- Datatypes ---------------------------------------------------------------------------------

static void write_field_type(Quote *code, const AstField *field, void *translation) {
    (void)code;
    translate_type(translation, field->type);
}

static bool is_all_public(const AstItem *datatype) {
    if (datatype->kind == AST_ITEM_STRUCT)
        FOR_EACH (field, datatype->datatype.variants.items[0]->fields)
            if (field->visibility.kind != AST_VISIBILITY_PUBLIC)
                return false;
    return datatype->visibility.kind == AST_VISIBILITY_PUBLIC;
}

static void write_variant_tests(Quote *code, const AstItem *datatype, AstIdent exec) {
    quote(code, "impl %i {", exec);
    FOR_EACH (variant, datatype->datatype.variants) {
        spec_types_visibility(code, datatype->visibility);
        quote(code,
              "fn %i(&self) -> bool returns ($vstd::view::DeepView::deep_view(self) is %i)"
              "{ match self { Self::%i { .. } => true, _ => false } }",
              translate_prefixed("exec_is_", variant->name), variant->name, variant->name);
    }
    quote(code, "}");
}

// Hashing nothing is always lawful, and a field that is a hash table has no hash of its own. The
// body is also where the fields are held to be `ExecValue`s, as the datatype claims to be one.
static void write_hash(Translation *translation, const AstItem *datatype, AstIdent exec) {
    Quote *code = &translation->code;
    quote(code, "impl $std::hash::Hash for %i { fn hash<H: $std::hash::Hasher>(&self, h: &mut H) {",
          exec);
    FOR_EACH (variant, datatype->datatype.variants)
        FOR_EACH (field, variant->fields) {
            quote(code, "$vstd::contrib::exec_spec::is_exec_value::<");
            translate_type(translation, field->type);
            quote(code, ">();");
        }
    quote(code, "} }");
}

static void write_datatype(Translation *translation, const AstItem *datatype) {
    Quote *code = &translation->code;
    Twins twins = {datatype, translate_prefixed("Exec", datatype->name), datatype->name,
                   .is_closed = !is_all_public(datatype)};
    quote(code, "#[derive(Clone, PartialEq, Eq, Debug)]");
    spec_types_declare(code, &twins, twins.exec, write_field_type, translation);
    spec_types_deep_view(code, &twins);
    quote(code, "unsafe impl $vstd::contrib::exec_spec::ExecValue for %i {}", twins.exec);
    write_hash(translation, datatype, twins.exec);
    if (datatype->kind == AST_ITEM_ENUM)
        write_variant_tests(code, datatype, twins.exec);
}

// ---- Functions ---------------------------------------------------------------------------------

static AstIdent name_of_parameter(const AstParam *param) {
    return param->pattern->binding.name;
}

static bool is_receiver(const AstFunction *function, const AstParam *param) {
    return function->has_self && param == function->params.items[0];
}

static bool has_plain_parameters(Translation *translation, const AstFunction *function) {
    FOR_EACH (param, function->params) {
        const AstType *type = param->type;
        if (param->pattern->kind != AST_PATTERN_BINDING)
            translate_refuse(translation, param->span, "a parameter that is a pattern");
        else if (is_receiver(function, param) &&
                 (type->kind != AST_TYPE_REFERENCE || type->reference.is_mutable))
            reject(translation, param->span, "the receiver must be `&self`");
    }
    return !translation->has_failed;
}

static void open_with_views(Translation *translation, const AstFunction *function) {
    quote(&translation->code, "({");
    FOR_EACH (param, function->params)
        translate_view_of(translation, "let", name_of_parameter(param));
}

static void write_clauses(Translation *translation, const AstFunction *function, AstExprs clauses) {
    FOR_EACH (clause, clauses) {
        translation->code.span = clause->span;
        open_with_views(translation, function);
        quote(&translation->code, "(");
        translate_quote(translation, clause->span);
        quote(&translation->code, ") }),");
    }
}

static void write_contract(Translation *translation, const AstItem *item) {
    Quote *code = &translation->code;
    const AstFunction *function = item->function;
    const AstContract *contract = &function->contract;
    quote(code, "requires true,");
    write_clauses(translation, function, contract->recommends);
    if (contract->decreases_when)
        write_clauses(translation, function, LIST(AstExprs, contract->decreases_when));

    code->span = function->signature_span;
    quote(code, "ensures $vstd::view::DeepView::deep_view(&result) =~~=");
    open_with_views(translation, function);
    if (translation->self_type.name)
        quote(code, "%i::", translation->self_type);
    quote(code, "%i(", item->name);
    FOR_EACH (param, function->params)
        quote(code, is_receiver(function, param) ? "this," : "%i,", name_of_parameter(param));
    quote(code, ") }),");

    quote(code, contract->decreases.count ? "decreases" : "");
    write_clauses(translation, function, contract->decreases);
}

static void write_body(Translation *translation, const AstFunction *function, const AstExpr *body) {
    Quote *code = &translation->code;
    quote(code, "{ use $vstd::contrib::exec_spec::methods::*;");
    FOR_EACH (param, function->params) {
        AstIdent name = name_of_parameter(param), variable = translate_variable(name);
        if (!is_receiver(function, param) && !translate_is_primitive(param->type))
            quote(code, "let %i = $vstd::contrib::exec_spec::Owning::owned(%i);", variable,
                  variable);
        if (translation->is_verified)
            translate_view_of(translation, "let ghost", name);
    }
    translate_value(translation, body);
    quote(code, "}");
}

static void write_function(Translation *translation, const AstItem *item) {
    Quote *code = &translation->code;
    const AstFunction *function = item->function;
    if (function->mode != AST_MODE_SPEC || !function->body_tokens.first || !function->result.type) {
        reject(translation, function->signature_span, "expected a spec function with a body");
        return;
    }
    const AstExpr *body =
        parse_block(translation->expander->syntax, token_contents(function->body_tokens.first));
    translation->has_failed |= !body;
    if (!has_plain_parameters(translation, function))
        return;

    code->span = function->signature_span;
    quote(code, translation->is_verified ? "" : "#[verifier::external_body]");
    spec_types_visibility(code, item->visibility);
    quote(code, "fn %i(", translate_prefixed("exec_", item->name));
    FOR_EACH (param, function->params) {
        if (is_receiver(function, param)) {
            quote(code, "&self");
        } else {
            quote(code, "%i:", translate_variable(name_of_parameter(param)));
            translate_parameter_type(translation, param->type);
        }
        quote(code, ",");
    }
    quote(code, ") -> (result:");
    translate_type(translation, function->result.type);
    quote(code, ")");
    write_contract(translation, item);
    write_body(translation, function, body);
}

// ---- Items -------------------------------------------------------------------------------------

static void write_item(Translation *translation, const AstItem *item);

static void write_impl(Translation *translation, const AstItem *impl) {
    const AstType *type = impl->impl.self_type;
    const AstIdent *name = type->kind == AST_TYPE_PATH ? ast_path_ident(type->path) : NULL;
    if (impl->impl.trait || !name) {
        reject(translation, impl->span, "expected an inherent impl of a datatype");
        return;
    }
    translation->self_type = *name;
    quote(&translation->code, "impl %i {", translate_prefixed("Exec", *name));
    FOR_EACH (member, impl->impl.items)
        write_item(translation, member);
    quote(&translation->code, "}");
    translation->self_type = (AstIdent){0};
}

static void write_item(Translation *translation, const AstItem *item) {
    translation->code.span = item->span;
    if (item->generics.params.count > 0)
        reject(translation, item->span, "an item with an exec counterpart cannot be generic");
    else if (item->kind == AST_ITEM_STRUCT || item->kind == AST_ITEM_ENUM)
        write_datatype(translation, item);
    else if (item->kind == AST_ITEM_FUNCTION)
        write_function(translation, item);
    else if (item->kind == AST_ITEM_IMPL)
        write_impl(translation, item);
    else
        reject(translation, item->span, "expected a struct, an enum, an impl or a spec function");
}

// Spec code is found again by its place, which takes tokens that were written one after another.
static bool is_in_source_order(Tokens tokens) {
    for (const Token *token = tokens.first; token + 1 < tokens.end; token++)
        if (token[1].span.start < token->span.end)
            return false;
    return true;
}

Tokens exec_spec_expand(Expander *expander, Tokens input, Span call, bool is_verified) {
    Translation translation = {quote_new(expander, call), expander, input,
                               .is_verified = is_verified};
    if (!is_in_source_order(input)) {
        translate_refuse(&translation, call, "what another macro has put together");
        return (Tokens){0};
    }
    const AstItem *items = parse_items(expander->syntax, input);
    if (!items)
        return (Tokens){0};
    quote(&translation.code, "%t", input);
    FOR_EACH (item, items->module.items)
        write_item(&translation, item);
    Tokens tokens = quote_finish(&translation.code);
    return translation.has_failed ? (Tokens){0} : tokens;
}
