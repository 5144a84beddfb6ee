#include "frontend/erase/eraser.h"
#include "frontend/resolve/lookup.h"

static void put_plain_path(Eraser *eraser, const AstPath *path) {
    FOR_EACH (segment, path->segments) {
        put(eraser, INDEX_OF(segment) || path->root == AST_ROOT_GLOBAL ? "::" : "");
        put_name(eraser, segment.ident.name);
    }
}

static void erase_visibility(Eraser *eraser, AstVisibility visibility) {
    if (visibility.kind != AST_VISIBILITY_RESTRICTED)
        return put(eraser, visibility.kind == AST_VISIBILITY_PUBLIC ? "pub " : "");
    put(eraser, visibility.path->segments.count > 1 ? "pub(in " : "pub(");
    put_plain_path(eraser, visibility.path);
    put(eraser, ") ");
}

// An item that takes several lines stands apart from the one before it.
static void start_item(Eraser *eraser, const AstItem *item) {
    char last = eraser->out->length ? eraser->out->bytes[eraser->out->length - 1] : '\0';
    bool is_short = item->kind == AST_ITEM_USE || item->kind == AST_ITEM_CONST ||
                    item->kind == AST_ITEM_TYPE_ALIAS;
    if (last != '{' && (last != ';' || !is_short))
        put(eraser, "\n");
    put_line(eraser);
    erase_attributes(eraser, item->attributes, ATTRIBUTES_ABOVE);
}

static void put_header(Eraser *eraser, const AstItem *item, const char *keyword) {
    erase_visibility(eraser, item->visibility);
    put(eraser, keyword);
    put_name(eraser, item->name.name);
    erase_generic_params(eraser, item->generics.params, NULL);
}

static void erase_members(Eraser *eraser, Def *owner, AstItems members) {
    put(eraser, " {");
    size_t start = eraser->out->length;
    eraser->indent++;
    erase_items(eraser, owner, members);
    eraser->indent--;
    if (eraser->out->length > start)
        put_line(eraser);
    put(eraser, "}");
}

static bool is_ghost_mode(AstMode mode) {
    return mode == AST_MODE_SPEC || mode == AST_MODE_PROOF;
}

static void erase_moded_type(Eraser *eraser, AstMode mode, const AstType *type) {
    if (is_ghost_mode(mode))
        runtime_put_ghost(eraser);
    else
        erase_type(eraser, type);
}

// ---- Imports -----------------------------------------------------------------------------------

static bool starts_outside_std(const Eraser *eraser, const AstPath *path) {
    const Def *crate =
        map_get(&eraser->program->resolver->crates, path->segments.items[0].ident.name);
    return crate ? crate->in_library && !ghost_is_in_std(eraser, crate)
                 : path->root == AST_ROOT_LIBRARY;
}

// What is used of the runtime gets an import of its own, so all imports of `vstd` go.
static bool is_import_kept(Eraser *eraser, const AstImport *import) {
    if (import->path->segments.count == 0 || starts_outside_std(eraser, import->path))
        return false;
    bool names_something = false;
    for (Namespace space = 0; space < NAMESPACE_COUNT; space++) {
        Resolution meaning =
            lookup_path(eraser->program, eraser->scope, import->path, space).binding.meaning;
        Def *def = meaning.def;
        names_something |= meaning.kind != RESOLVED_NOTHING;
        if (def && (!def->in_library || ghost_is_in_std(eraser, def)) &&
            !ghost_is_item(eraser, def))
            return true;
    }
    Name name = LAST(import->path->segments).ident.name;
    if (!import->is_macro)
        return !names_something;
    map_add(eraser->arena, &eraser->skipped_macros, name);
    return map_get(&eraser->needed_macros, name);
}

static void erase_imports(Eraser *eraser, const AstItem *item) {
    FOR_EACH (import, item->imports) {
        if (!is_import_kept(eraser, import))
            continue;
        start_item(eraser, item);
        erase_visibility(eraser, item->visibility);
        put(eraser, "use ");
        put_plain_path(eraser, import->path);
        if (!import->is_glob && import->name.name != LAST(import->path->segments).ident.name) {
            put(eraser, " as ");
            put_name(eraser, import->name.name);
        }
        put(eraser, import->is_glob ? "::*;" : ";");
    }
}

static void erase_extern_crate(Eraser *eraser, const AstItem *item) {
    AstPath path = {.segments = {&(AstSegment){.ident = item->crate_name}, 1, 0}};
    if (starts_outside_std(eraser, &path))
        return;
    start_item(eraser, item);
    text_format(eraser->out, "extern crate %s", item->crate_name.name->text);
    if (item->name.name != item->crate_name.name)
        text_format(eraser->out, " as %s", item->name.name->text);
    put(eraser, ";");
}

// ---- Functions and constants -------------------------------------------------------------------

static AstExpr *body_of(Eraser *eraser, Def *def) {
    AstItem *item = def->details->item;
    if (item->kind != AST_ITEM_FUNCTION)
        return item->constant->value;
    const Token *group = item->function->body_tokens.first;
    AstExpr *body = details_body(eraser->program, def);
    if (body || !group)
        return body;
    if (!map_get(&eraser->bodies, item))
        map_put(eraser->arena, &eraser->bodies, item,
                parse_block(eraser->syntax, token_contents(group)));
    return map_get(&eraser->bodies, item);
}

static bool erase_plain_receiver(Eraser *eraser, const AstParam *param) {
    const AstType *type = param->type;
    const AstType *target = type->kind == AST_TYPE_REFERENCE ? type->reference.target : type;
    const AstIdent *name = target->kind == AST_TYPE_PATH ? ast_path_ident(target->path) : NULL;
    if (!name || !name_is(name->name, "Self") ||
        (target != type && param->pattern->binding.is_mutable))
        return false;
    if (target != type) {
        Name lifetime = type->reference.lifetime.name;
        text_format(eraser->out, "&%s%s%s", lifetime ? lifetime->text : "", lifetime ? " " : "",
                    type->reference.is_mutable ? "mut " : "");
    }
    erase_pattern(eraser, param->pattern);
    return true;
}

static void erase_param(Eraser *eraser, const AstParam *param, bool is_receiver) {
    if (is_receiver && erase_plain_receiver(eraser, param))
        return;
    if (is_ghost_mode(param->mode))
        put(eraser, "_");
    else
        erase_pattern(eraser, param->pattern);
    put(eraser, ": ");
    erase_moded_type(eraser, param->mode, param->type);
}

static void erase_function(Eraser *eraser, const AstItem *item, AstExpr *body) {
    const AstFunction *function = item->function;
    put_header(eraser, item,
               arena_format(eraser->arena, "%s%s%s%sfn ", function->is_const ? "const " : "",
                            function->is_async ? "async " : "",
                            function->is_unsafe ? "unsafe " : "",
                            function->is_extern ? "extern \"C\" " : ""));
    put(eraser, "(");
    FOR_EACH (param, function->params) {
        put_separator(eraser, INDEX_OF(param));
        erase_param(eraser, param, function->has_self && INDEX_OF(param) == 0);
    }
    put(eraser, function->result.type ? ") -> " : ")");
    if (function->result.type)
        erase_moded_type(eraser, function->result.mode, function->result.type);
    erase_where_clause(eraser, item->generics.predicates);
    if (body) {
        put(eraser, " ");
        erase_block(eraser, body);
    } else {
        bool is_declaration = eraser->scope->owner->parent->kind == DEF_TRAIT || item->unverified;
        put(eraser, is_declaration ? ";" : " { unimplemented!() }");
    }
}

static void erase_constant(Eraser *eraser, const AstItem *item) {
    const AstConstant *constant = item->constant;
    put_header(eraser, item,
               item->kind == AST_ITEM_CONST ? "const "
               : constant->is_mutable       ? "static mut "
                                            : "static ");
    put(eraser, ": ");
    erase_type(eraser, constant->type);
    if (constant->value) {
        put(eraser, " = ");
        erase_expr_of_known_type(eraser, constant->value);
    }
    put(eraser, ";");
}

static void erase_value_item(Eraser *eraser, Def *def) {
    AstItem *item = def->details->item;
    AstExpr *body = body_of(eraser, def);
    FunctionState *outer = eraser->function;
    eraser->function = &(FunctionState){.def = def};
    typed_index(eraser);
    variables_collect(eraser, item, body);
    if (item->kind == AST_ITEM_FUNCTION)
        erase_function(eraser, item, body);
    else
        erase_constant(eraser, item);
    eraser->function = outer;
}

// ---- Datatypes and aliases ---------------------------------------------------------------------

typedef void PartPrinter(Eraser *eraser, const AstItem *item);

// The names of the generic parameters that are left in a part of the item.
static Map mentioned_in(Eraser *eraser, const AstItem *item, PartPrinter *print) {
    Map mentioned = {0};
    Text *out = eraser->out;
    eraser->out = &(Text){.arena = eraser->arena};
    eraser->mentioned = &mentioned;
    print(eraser, item);
    eraser->mentioned = NULL;
    eraser->out = out;
    return mentioned;
}

// Rust wants every parameter used, so the first ghost type mentions those that only ghost types
// had.
static void erase_using_parameters(Eraser *eraser, const AstItem *item, PartPrinter *print) {
    Map mentioned = mentioned_in(eraser, item, print);
    Text lost = {.arena = eraser->arena};
    FOR_EACH (param, item->generics.params)
        if (param->kind != AST_GENERIC_CONST && !map_get(&mentioned, param->name.name))
            text_format(&lost, param->kind == AST_GENERIC_LIFETIME ? "%s&%s ()," : "%s*const %s,",
                        lost.length ? " " : "", param->name.name->text);
    eraser->lost_types = lost.length ? text_string(&lost) : NULL;
    print(eraser, item);
    eraser->lost_types = NULL;
}

static void erase_fields(Eraser *eraser, const AstVariant *variant, bool on_own_lines) {
    bool is_named = variant->style == AST_FIELDS_NAMED;
    if (variant->style == AST_FIELDS_UNIT)
        return;
    on_own_lines &= is_named && variant->fields.count;
    put(eraser, is_named ? " {" : "(");
    eraser->indent++;
    FOR_EACH (field, variant->fields) {
        put(eraser, INDEX_OF(field) ? "," : "");
        if (on_own_lines)
            put_line(eraser);
        else
            put(eraser, is_named || INDEX_OF(field) ? " " : "");
        erase_visibility(eraser, field->visibility);
        if (is_named) {
            put_name(eraser, field->name.name);
            put(eraser, ": ");
        }
        erase_moded_type(eraser, field->mode, field->type);
    }
    eraser->indent--;
    if (on_own_lines) {
        put(eraser, ",");
        put_line(eraser);
    }
    put(eraser, !is_named ? ")" : on_own_lines || !variant->fields.count ? "}" : " }");
}

static void erase_variants(Eraser *eraser, const AstItem *item) {
    if (item->kind != AST_ITEM_ENUM)
        return erase_fields(eraser, item->datatype.variants.items[0], true);
    put(eraser, " {");
    eraser->indent++;
    FOR_EACH (variant, item->datatype.variants) {
        put_line(eraser);
        erase_attributes(eraser, variant->attributes, ATTRIBUTES_ABOVE);
        put_name(eraser, variant->name.name);
        erase_fields(eraser, variant, false);
        if (variant->discriminant) {
            put(eraser, " = ");
            erase_expr_of_known_type(eraser, variant->discriminant);
        }
        put(eraser, ",");
    }
    eraser->indent--;
    put_line(eraser);
    put(eraser, "}");
}

static bool is_rusts_derive(Name name) {
    static const char *const derives[] = {"Clone", "Copy", "Debug",     "Default",   "Eq",
                                          "Hash",  "Ord",  "PartialEq", "PartialOrd"};
    for (size_t i = 0; i < COUNT_OF(derives); i++)
        if (name_is(name, derives[i]))
            return true;
    return false;
}

// Expansion put the impls that it derived right after their datatype. Verus's own derives go.
static void erase_derives(Eraser *eraser, AstItems following) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < following.count && following.items[i]->derived_from; i++) {
        Name name = following.items[i]->derived_from;
        if (!is_rusts_derive(name))
            continue;
        put(eraser, count++ ? ", " : "#[derive(");
        put_name(eraser, name);
    }
    if (count) {
        put(eraser, ")]");
        put_line(eraser);
    }
}

static void erase_datatype(Eraser *eraser, const AstItem *item, AstItems following) {
    bool ends_in_brace = item->kind != AST_ITEM_STRUCT ||
                         item->datatype.variants.items[0]->style == AST_FIELDS_NAMED;
    erase_derives(eraser, following);
    put_header(eraser, item,
               item->kind == AST_ITEM_STRUCT ? "struct "
               : item->kind == AST_ITEM_ENUM ? "enum "
                                             : "union ");
    if (ends_in_brace)
        erase_where_clause(eraser, item->generics.predicates);
    erase_using_parameters(eraser, item, erase_variants);
    if (!ends_in_brace) {
        erase_where_clause(eraser, item->generics.predicates);
        put(eraser, ";");
    }
}

static void erase_aliased(Eraser *eraser, const AstItem *item) {
    put(eraser, " = ");
    erase_type(eraser, item->alias.type);
}

static void erase_alias(Eraser *eraser, const Def *def) {
    const AstItem *item = def->details->item;
    put_header(eraser, item, "type ");
    erase_bounds(eraser, ": ", item->alias.bounds);
    if (def->kind == DEF_TYPE_ALIAS && item->alias.type)
        erase_using_parameters(eraser, item, erase_aliased);
    else if (item->alias.type)
        erase_aliased(eraser, item);
    erase_where_clause(eraser, item->generics.predicates);
    put(eraser, ";");
}

// ---- Traits and impls --------------------------------------------------------------------------

static void erase_impl_header(Eraser *eraser, const AstItem *item) {
    if (item->impl.trait) {
        put(eraser, item->impl.is_negative ? "!" : "");
        erase_type_path(eraser, item->impl.trait);
        put(eraser, " for ");
    }
    erase_type(eraser, item->impl.self_type);
    erase_where_clause(eraser, item->generics.predicates);
}

static void erase_impl_header_and_bounds(Eraser *eraser, const AstItem *item) {
    erase_generic_params(eraser, item->generics.params, NULL);
    erase_impl_header(eraser, item);
}

// All ghost types are one now, so a trait of the crate keeps only its first impl for any of them.
static bool is_ghost_impl(Eraser *eraser, Def *impl) {
    const AstItem *item = impl->details->item;
    if (item->derived_from || (item->impl.trait && ghost_is_bound(eraser, item->impl.trait)))
        return true;
    if (!item->impl.trait) {
        FOR_EACH (member, impl->members)
            if (!ghost_is_item(eraser, member))
                return false;
        return !item->unverified;
    }
    if (!ghost_is_syntax(eraser, eraser->scope, item->impl.self_type))
        return false;
    const Def *trait =
        resolve_quietly(eraser->program, eraser->scope, item->impl.trait, NAMESPACE_TYPE).def;
    if (!trait || trait->in_library)
        return true;
    if (map_add(eraser->arena, &eraser->ghost_impls, trait))
        return false;
    FOR_EACH (member, impl->members)
        if (member->kind == DEF_FUNCTION && !ghost_is_item(eraser, member))
            diagnostic_unsupported(eraser->program->diagnostics, member->span,
                                   "compiling exec code of one trait for two ghost types");
    return true;
}

static void erase_impl(Eraser *eraser, Def *impl) {
    const AstItem *item = impl->details->item;
    Map kept = mentioned_in(eraser, item, erase_impl_header_and_bounds);
    put(eraser, item->impl.is_unsafe ? "unsafe impl" : "impl");
    erase_generic_params(eraser, item->generics.params, &kept);
    put(eraser, " ");
    erase_impl_header(eraser, item);
    erase_members(eraser, impl, item->impl.items);
}

static void erase_trait(Eraser *eraser, Def *trait) {
    const AstItem *item = trait->details->item;
    put_header(eraser, item, item->trait.is_unsafe ? "unsafe trait " : "trait ");
    erase_bounds(eraser, ": ", item->trait.supertraits);
    erase_where_clause(eraser, item->generics.predicates);
    erase_members(eraser, trait, item->trait.items);
}

// ---- Modules -----------------------------------------------------------------------------------

// What the items need of the runtime is known only once they are printed, and goes before them.
void erase_module_contents(Eraser *eraser, Def *module) {
    const AstItem *item = module->details->item;
    Eraser outer = *eraser;
    Text items = {.arena = eraser->arena};
    RuntimeUses uses = {.module = module};
    eraser->out = &items;
    eraser->uses = &uses;
    eraser->scope = module->details->scope;
    erase_items(eraser, module, item->module.items);
    eraser->out = outer.out;
    eraser->uses = outer.uses;
    eraser->scope = outer.scope;

    if (!module->parent)
        erase_attributes(eraser, item->attributes, ATTRIBUTES_INNER);
    put(eraser, uses.lines.count && !module->parent ? "\n" : "");
    FOR_EACH (line, uses.lines) {
        put_line(eraser);
        text_format(eraser->out, "use %s;", line->text);
    }
    bool follows_brace = module->parent && uses.lines.count == 0;
    put(eraser, text_string(&items) + (follows_brace && items.length));
}

static void erase_module(Eraser *eraser, Def *module) {
    put_header(eraser, module->details->item, "mod ");
    put(eraser, " {");
    size_t start = eraser->out->length;
    eraser->indent++;
    erase_module_contents(eraser, module);
    eraser->indent--;
    if (eraser->out->length > start)
        put_line(eraser);
    put(eraser, "}");
}

static void erase_definition(Eraser *eraser, Def *def, AstItems following) {
    const AstItem *item = def->details->item;
    if (ghost_is_item(eraser, def) || (def->kind == DEF_IMPL && is_ghost_impl(eraser, def)))
        return;
    start_item(eraser, item);
    switch (def->kind) {
    case DEF_MODULE:
        return erase_module(eraser, def);
    case DEF_DATATYPE:
        return erase_datatype(eraser, item, following);
    case DEF_FUNCTION:
        return erase_value_item(eraser, def);
    case DEF_TRAIT:
        return erase_trait(eraser, def);
    case DEF_IMPL:
        return erase_impl(eraser, def);
    case DEF_ASSOCIATED_TYPE:
    case DEF_TYPE_ALIAS:
        return erase_alias(eraser, def);
    case DEF_VARIANT:
    case DEF_OPAQUE_TYPE:
    case DEF_BROADCAST_GROUP:
        UNREACHABLE();
    }
}

// Verified code has its macros expanded, so a definition stays only for the sake of the rest.
static void erase_macro_rules(Eraser *eraser, const AstItem *item) {
    map_add(eraser->arena, &eraser->skipped_macros, item->name.name);
    if (!map_get(&eraser->needed_macros, item->name.name))
        return;
    start_item(eraser, item);
    text_format(eraser->out, "macro_rules! %s ", item->name.name->text);
    erase_token_group(eraser, item->macro.group);
    put(eraser, item->macro.group->character == '{' ? "" : ";");
}

// The proofs took the layout on trust, and rustc can check it.
static void erase_layout_fact(Eraser *eraser, const AstItem *item, const char *function,
                              AstExpr *value) {
    if (!value || ghost_is_syntax(eraser, eraser->scope, item->layout.type))
        return;
    start_item(eraser, item);
    text_format(eraser->out, "const _: () = ::core::assert!(::core::mem::%s::<", function);
    erase_type(eraser, item->layout.type);
    put(eraser, ">() == ");
    erase_literal(eraser, value);
    put(eraser, ", \"this type does not have the layout that was assumed\");");
}

static void erase_other_item(Eraser *eraser, Def *owner, const AstItem *item) {
    if (item->kind == AST_ITEM_USE) {
        erase_imports(eraser, item);
    } else if (item->kind == AST_ITEM_EXTERN_CRATE) {
        erase_extern_crate(eraser, item);
    } else if (item->kind == AST_ITEM_MACRO_RULES) {
        erase_macro_rules(eraser, item);
    } else if (item->kind == AST_ITEM_MACRO) {
        start_item(eraser, item);
        erase_macro_call(eraser, item->macro);
        put(eraser, item->macro.group->character == '{' ? "" : ";");
    } else if (item->kind == AST_ITEM_LAYOUT) {
        erase_layout_fact(eraser, item, "size_of", item->layout.size);
        erase_layout_fact(eraser, item, "align_of", item->layout.alignment);
    } else if (item->kind == AST_ITEM_FOREIGN_BLOCK) {
        start_item(eraser, item);
        put(eraser, "extern \"C\"");
        erase_members(eraser, owner, item->foreign_items);
    }
}

void erase_items(Eraser *eraser, Def *owner, AstItems items) {
    Scope *around = eraser->scope;
    Map defs = {0};
    for (uint32_t i = 0; items.count && i < owner->members.count; i++)
        map_put(eraser->arena, &defs, owner->members.items[i]->details->item,
                owner->members.items[i]);
    FOR_EACH (item, items) {
        Def *def = map_get(&defs, item);
        uint32_t next = INDEX_OF(item) + 1;
        eraser->scope = def && def->kind != DEF_MODULE ? def->details->scope : around;
        if (def)
            erase_definition(eraser, def, (AstItems){items.items + next, items.count - next, 0});
        else
            erase_other_item(eraser, owner, item);
        eraser->scope = around;
    }
}
