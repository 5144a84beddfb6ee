// Items, their qualifiers and their signatures.
#include "frontend/syntax/make.h"

static void set_mode(Parser *parser, ItemHead *head, const Token *word, AstMode mode) {
    if (head->mode != AST_MODE_DEFAULT)
        parser_error(parser, word->span, "an item can have only one mode");
    head->mode = mode;
}

static void set_openness(Parser *parser, ItemHead *head, Tokens at, AstOpennessKind kind) {
    if (head->openness.kind != AST_OPENNESS_DEFAULT)
        parser_error(parser, at.first->span,
                     "an item can be only one of `open`, `closed` and `uninterp`");
    head->openness = (AstOpenness){kind, tokens_span(at), NULL};
}

// `open(crate)` and `spec(checked)`.
static void make_qualifier_argument(Parser *parser, ItemHead *head, const Token *word) {
    const Token *group = word + 1;
    if (token_is_word(word, "open"))
        head->openness.path = make_restriction(parser, group);
    else if (token_is_word(word, "spec") && group->extent == 2 &&
             token_is_word(group + 1, "checked"))
        head->is_checked = true;
    else
        parser_error(parser, group->span, "`%s` does not take this argument", word->text->text);
}

void make_qualifier(Parser *parser, ItemHead *head, Tokens at) {
    const Token *word = at.first;
    if (!head->first_qualifier)
        head->first_qualifier = word;
    if (token_is_word(word, "spec") || token_is_word(word, "ghost"))
        set_mode(parser, head, word, AST_MODE_SPEC);
    else if (token_is_word(word, "proof") || token_is_word(word, "axiom") ||
             token_is_word(word, "tracked"))
        set_mode(parser, head, word, AST_MODE_PROOF);
    else if (token_is_word(word, "exec"))
        set_mode(parser, head, word, AST_MODE_EXEC);
    else if (token_is_word(word, "open"))
        set_openness(parser, head, at, AST_OPENNESS_OPEN);
    else if (token_is_word(word, "closed"))
        set_openness(parser, head, at, AST_OPENNESS_CLOSED);
    else if (token_is_word(word, "uninterp"))
        set_openness(parser, head, at, AST_OPENNESS_UNINTERP);
    else if (token_is_word(word, "default"))
        make_unsupported(parser, at, "specialization");
    head->has_variable_mode |= token_is_word(word, "ghost") || token_is_word(word, "tracked");
    head->is_auto |= token_is_word(word, "auto");
    head->is_axiom |= token_is_word(word, "axiom");
    head->is_broadcast |= token_is_word(word, "broadcast");
    head->is_const |= token_is_word(word, "const");
    head->is_async |= token_is_word(word, "async");
    head->is_unsafe |= token_is_word(word, "unsafe");
    if (at.end > word + 1)
        make_qualifier_argument(parser, head, word);
}

static void qualify_function(AstFunction *function, const ItemHead *qualifiers) {
    function->mode = qualifiers->mode;
    function->openness = qualifiers->openness;
    function->is_checked = qualifiers->is_checked;
    function->is_axiom = qualifiers->is_axiom;
    function->is_broadcast = qualifiers->is_broadcast;
    function->is_const = qualifiers->is_const;
    function->is_async = qualifiers->is_async;
    function->is_unsafe = qualifiers->is_unsafe;
    function->is_extern = qualifiers->is_extern;
}

// Returns whether such an item can have these qualifiers.
static bool qualify(AstItem *item, const ItemHead *head) {
    bool has_mode = head->mode != AST_MODE_DEFAULT;
    bool has_openness = head->openness.kind != AST_OPENNESS_DEFAULT;
    bool only_for_functions =
        head->is_axiom || head->is_async ||
        (head->is_const && item->kind != AST_ITEM_TRAIT && item->kind != AST_ITEM_IMPL) ||
        (head->is_broadcast && item->kind != AST_ITEM_BROADCAST_GROUP);
    switch (item->kind) {
    case AST_ITEM_FUNCTION:
        qualify_function(item->function, head);
        return !head->has_variable_mode;
    case AST_ITEM_CONST:
    case AST_ITEM_STATIC:
        item->constant->mode = head->mode;
        item->constant->openness = head->openness;
        return !only_for_functions && !head->has_variable_mode;
    case AST_ITEM_STRUCT:
    case AST_ITEM_ENUM:
    case AST_ITEM_UNION:
        item->datatype.mode = head->mode;
        return !only_for_functions && !has_openness && has_mode == head->has_variable_mode;
    case AST_ITEM_TRAIT:
        item->trait.is_unsafe = head->is_unsafe;
        item->trait.is_auto = head->is_auto;
        break;
    case AST_ITEM_IMPL:
        item->impl.is_unsafe = head->is_unsafe;
        break;
    case AST_ITEM_MODULE:
    case AST_ITEM_USE:
    case AST_ITEM_EXTERN_CRATE:
    case AST_ITEM_FOREIGN_BLOCK:
    case AST_ITEM_TYPE_ALIAS:
    case AST_ITEM_BROADCAST_GROUP:
    case AST_ITEM_BROADCAST_USE:
    case AST_ITEM_LAYOUT:
    case AST_ITEM_MACRO_RULES:
    case AST_ITEM_MACRO:
        break;
    }
    return !only_for_functions && !has_openness && !has_mode;
}

AstItem *make_declaration(Parser *parser, Tokens at, const ItemHead *head, AstItem *item) {
    while (at.first->kind == TOKEN_CLOSE) // the end of a fragment that came before
        at.first++;
    item->span = tokens_span(at);
    item->visibility = head->visibility;
    if (item->kind == AST_ITEM_FUNCTION &&
        item->span.start < item->function->signature_span.start &&
        item->function->signature_span.end <= item->span.end)
        item->function->signature_span.start = item->span.start;
    if (!qualify(item, head))
        parser_error(parser, head->first_qualifier->span,
                     "this kind of item cannot have these qualifiers");
    return item;
}

static bool is_self(const AstPattern *pattern) {
    return pattern->kind == AST_PATTERN_BINDING && name_is(pattern->binding.name.name, "self");
}

AstItem *make_function(Parser *parser, Tokens signature, AstParams params, const AstResult *result,
                       AstPredicates predicates, const AstContract *contract) {
    FOR_EACH (param, params)
        if (INDEX_OF(param) > 0 && is_self(param->pattern))
            parser_error(parser, param->span, "`self` must be the first parameter");
    AstFunction *function =
        MAKE(parser->arena, AstFunction, .signature_span = tokens_span(signature), .params = params,
             .has_self = params.count > 0 && is_self(params.items[0]->pattern), .result = *result,
             .contract = *contract);
    return MAKE(parser->arena, AstItem, .kind = AST_ITEM_FUNCTION,
                .generics.predicates = predicates, .function = function);
}

AstParam *make_self_param(Parser *parser, Tokens at, AstMetas attributes, AstMode mode,
                          AstPattern *pattern, AstIdent lifetime) {
    Span span = tokens_span(at);
    AstType *type = MAKE(parser->arena, AstType, AST_TYPE_PATH, span,
                         .path = ast_path_of(parser->arena, AST_ROOT_RELATIVE, "Self", span));
    if (pattern->kind == AST_PATTERN_REFERENCE) {
        type = MAKE(parser->arena, AstType, AST_TYPE_REFERENCE, span,
                    .reference = {type, lifetime, pattern->reference.is_mutable});
        pattern = pattern->reference.target;
    }
    if (!is_self(pattern))
        parser_error(parser, span, "expected `:` and a type after this parameter");
    return MAKE(parser->arena, AstParam, span, attributes, mode, pattern, .type = type);
}

void make_returns(Parser *parser, AstContract *contract, Tokens keyword, AstExprs values) {
    if (values.count != 1 || contract->returns)
        parser_error(parser, keyword.first->span, "`returns` takes exactly one expression");
    else
        contract->returns = values.items[0];
}

static bool is_named(const AstExpr *expr, const char *name) {
    const AstIdent *ident = expr->kind == AST_EXPR_PATH ? ast_path_ident(expr->path) : NULL;
    return ident && name_is(ident->name, name);
}

void make_atomic_clause(Parser *parser, AstContract *contract, Tokens groups) {
    if (contract->atomically.first)
        parser_error(parser, groups.first->span, "a function has only one `atomically` clause");
    contract->atomically = groups;
}

void make_mask(Parser *parser, AstContract *contract, Tokens at, AstExpr *mask) {
    contract->mask_span = tokens_span(at);
    if (contract->mask_kind != AST_MASK_DEFAULT)
        parser_error(parser, contract->mask_span, "a function has only one `opens_invariants`");
    if (is_named(mask, "any")) {
        contract->mask_kind = AST_MASK_ANY;
    } else if (is_named(mask, "none")) {
        contract->mask_kind = AST_MASK_NONE;
    } else if (mask->kind == AST_EXPR_ARRAY) {
        contract->mask_kind = AST_MASK_LIST;
        contract->mask = mask->elements;
    } else {
        contract->mask_kind = AST_MASK_SET;
        PUSH(parser->arena, contract->mask, mask);
    }
}

AstGenericParam *make_generic_param(Parser *parser, Tokens at, AstGenericParamKind kind,
                                    Tokens name, AstBounds bounds) {
    return MAKE(parser->arena, AstGenericParam, .kind = kind, .span = tokens_span(at), .tokens = at,
                .name = make_ident(name.first), .bounds = bounds);
}

AstItem *make_struct(Parser *parser, AstIdent name, AstGenerics generics, AstVariant *fields) {
    AstItem *item =
        MAKE(parser->arena, AstItem, .kind = AST_ITEM_STRUCT, .name = name, .generics = generics);
    fields->name = name;
    fields->span = name.span;
    PUSH(parser->arena, item->datatype.variants, fields);
    return item;
}

AstField *make_field(AstField *field, AstIdent name, AstType *type, Tokens written) {
    field->name = name;
    field->type = type;
    field->type_tokens = written;
    field->span = name.span.start < type->span.end ? span_join(name.span, type->span) : name.span;
    return field;
}

AstField *make_tuple_field(AstField *field, uint32_t index, AstType *type, Tokens written) {
    return make_field(field, (AstIdent){name_format("%u", index), NULL, type->span}, type, written);
}

AstItem *make_impl(Parser *parser, AstGenerics generics, AstType *trait, AstType *self_type,
                   const AstItem *members) {
    return MAKE(parser->arena, AstItem, .kind = AST_ITEM_IMPL, .attributes = members->attributes,
                .generics = generics,
                .impl = {.trait = trait ? make_trait_path(parser, trait) : NULL,
                         .self_type = self_type,
                         .items = members->module.items});
}

AstItem *make_layout(Parser *parser, AstType *type, AstExprs facts) {
    AstItem *item = MAKE(parser->arena, AstItem, .kind = AST_ITEM_LAYOUT, .layout.type = type);
    FOR_EACH (fact, facts) {
        bool is_equation = fact->kind == AST_EXPR_BINARY && fact->binary.op == AST_BINARY_EQUAL;
        if (is_equation && is_named(fact->binary.left, "size"))
            item->layout.size = fact->binary.right;
        else if (is_equation && is_named(fact->binary.left, "align"))
            item->layout.alignment = fact->binary.right;
        else
            parser_error(parser, fact->span, "expected `size == ..` or `align == ..`");
    }
    return item;
}

void make_unsupported(Parser *parser, Tokens at, const char *feature) {
    if (!parser->probing && !parser->syntax->only_parsing)
        diagnostic_unsupported(parser->syntax->compilation->diagnostics, tokens_span(at), "%s",
                               feature);
}

AstBound *make_captures(Parser *parser, Tokens at) {
    Span span = tokens_span(at);
    make_unsupported(parser, at, "`use<..>` bounds");
    return MAKE(parser->arena, AstBound, .span = span, .lifetime = {name_of("'_"), NULL, span});
}

AstParam *make_variadic(Parser *parser, Tokens at) {
    Span span = tokens_span(at);
    make_unsupported(parser, at, "pointers to variadic functions");
    return MAKE(parser->arena, AstParam, .span = span,
                .type = MAKE(parser->arena, AstType, .kind = AST_TYPE_INFER, .span = span));
}
