#include "frontend/expand/items.h"

#include "frontend/expand/atomic_functions.h"
#include "frontend/expand/body.h"
#include "frontend/expand/configure.h"
#include "frontend/expand/contrib/auto_spec.h"
#include "frontend/expand/contrib/spec_types.h"
#include "frontend/expand/derive.h"
#include "frontend/expand/files.h"
#include "frontend/expand/macro_call.h"
#include "frontend/expand/macro_names.h"
#include "frontend/expand/method_specs.h"
#include "frontend/expand/paper.h"
#include "frontend/expand/spec_attributes.h"
#include "frontend/expand/unverified.h"
#include "frontend/limits.h"

static const Site *keep(Expander *expander, const Site *site) {
    return arena_copy(expander->arena, site, sizeof *site);
}

static AstItems *members_of(AstItem *item) {
    if (item->kind == AST_ITEM_MODULE)
        return &item->module.items;
    if (item->kind == AST_ITEM_FOREIGN_BLOCK)
        return &item->foreign_items;
    if (item->kind == AST_ITEM_TRAIT)
        return &item->trait.items;
    return item->kind == AST_ITEM_IMPL ? &item->impl.items : NULL;
}

static bool is_datatype(const AstItem *item) {
    return item->kind == AST_ITEM_STRUCT || item->kind == AST_ITEM_ENUM ||
           item->kind == AST_ITEM_UNION;
}

static void collect_all(Expander *expander, Site *site, AstItems *items) {
    AstItems collected = {0};
    expander->height += LIMIT_HEAVY_LEVEL;
    FOR_EACH (item, *items)
        if (expander_has_room(expander, item->span, 0))
            items_collect(expander, site, item, &collected);
    expander->height -= LIMIT_HEAVY_LEVEL;
    *items = collected;
}

// ---- Which items are verified ------------------------------------------------------------------

static bool asks_for_verification(const AstItem *item) {
    static const char *const REQUESTS[] = {"verifier::verify",
                                           "verifier::spec",
                                           "verifier::proof",
                                           "verifier::exec",
                                           "verifier::external_body",
                                           "verifier::external_fn_specification",
                                           "verifier::external_type_specification",
                                           "verifier::external_trait_specification"};
    for (size_t i = 0; i < COUNT_OF(REQUESTS); i++)
        if (ast_attribute(item->attributes, REQUESTS[i]))
            return true;
    return false;
}

// Decides whether the item is verified, and returns the site of what is inside it.
static Site settle(const Site *site, AstItem *item) {
    Site inside = *site;
    inside.in_external |= ast_attribute(item->attributes, "verifier::external") != NULL;
    inside.in_verified =
        !inside.in_external && (site->in_verified || site->in_verus || asks_for_verification(item));
    if (configure_take(&item->attributes, DERIVED_ATTRIBUTE))
        item->derived_from = name_of("state_machine");
    inside.derived_from = item->derived_from =
        item->derived_from ? item->derived_from : site->derived_from;
    item->in_verus = site->in_verus;
    item->unverified = !inside.in_verified;
    return inside;
}

// Verus's syntax outside `verus!` is no plain Rust, so it must not pass for unverified code.
static void check_plain_rust(Expander *expander, const AstItem *item) {
    const AstFunction *function = item->kind == AST_ITEM_FUNCTION ? item->function : NULL;
    bool is_verus =
        item->kind == AST_ITEM_BROADCAST_GROUP || item->kind == AST_ITEM_BROADCAST_USE ||
        item->kind == AST_ITEM_LAYOUT ||
        (function &&
         (function->mode != AST_MODE_DEFAULT || function->specified ||
          function->contract.atomically.first || function->contract.requires.count > 0 ||
          function->contract.ensures.count > 0 || function->contract.returns));
    if (is_verus)
        diagnostic_error(expander->diagnostics, KIND_SYNTAX,
                         function ? function->signature_span : item->span,
                         "this syntax is allowed only inside `verus!`");
}

// An inherent impl outside `verus!` may have members that are verified, and so may a trait whose
// members ask for that by attributes.
static void adopt_verified_members(Expander *expander, AstItem *item) {
    FOR_EACH (member, *members_of(item)) {
        if (member->unverified || member->kind == AST_ITEM_MACRO || !item->unverified)
            continue;
        if (item->kind == AST_ITEM_IMPL ? !item->impl.trait : !member->in_verus)
            item->unverified = false;
        else
            diagnostic_error(expander->diagnostics, KIND_WELLFORMED, member->span,
                             "to verify an item of a trait or of its impl, verify the whole of it");
    }
}

// ---- Collecting --------------------------------------------------------------------------------

static bool is_to_expand(Expander *expander, const Site *site, const AstItem *item) {
    return item->kind == AST_ITEM_MACRO &&
           !macro_call_is_left_to_rustc(expander, site, item->macro);
}

static void collect_macro(Expander *expander, Site *site, AstItem *item, AstItems *collected) {
    if (ast_attribute(item->attributes, "verus_verify") ||
        ast_attribute(item->attributes, "verus_spec"))
        diagnostic_unsupported(expander->diagnostics, item->span,
                               "asking for verification by an attribute of a macro's call");
    Expansion expansion = macro_call_expand(expander, site, item->macro, item->span);
    if (expansion.expr)
        diagnostic_error(expander->diagnostics, KIND_SYNTAX, item->span,
                         "this macro makes an expression, and an item must stand here");
    AstItem *made = expansion.tokens.first ? parse_items(expander->syntax, expansion.tokens) : NULL;
    if (!made || !configure(expander, &made->attributes))
        return;
    FOR_EACH (member, made->module.items)
        items_collect(expander, &expansion.site, member, collected);
    site->macros = expansion.site.macros;
}

bool items_collect_module(Expander *expander, Site *site, AstItem *module) {
    Site inside = *site;
    module->module.is_loaded = true;
    files_enter_module(expander, &inside, module);
    if (!configure(expander, &module->attributes))
        return false;
    inside = settle(&inside, module);
    inside.in_verus &= module->module.is_inline || site->in_library;
    inside.module = macro_names_new_module(expander, site->module, module->name.name);
    collect_all(expander, &inside, &module->module.items);
    if (ast_attribute(module->attributes, "macro_use"))
        site->macros = inside.macros;
    return true;
}

void items_collect_root(Expander *expander, Site site, AstItem *root) {
    root->module.is_loaded = true;
    if (!configure(expander, &root->attributes))
        root->module.items.count = 0;
    site = settle(&site, root);
    collect_all(expander, &site, &root->module.items);
}

static bool configure_field(Expander *expander, AstField *field) {
    bool present = configure(expander, &field->attributes);
    configure_mode(expander, &field->attributes, &field->mode);
    return present;
}

static void configure_variants(Expander *expander, AstVariants *variants) {
    RETAIN(variant, *variants, configure(expander, &variant->attributes));
    FOR_EACH (variant, *variants) {
        RETAIN(field, variant->fields, configure_field(expander, field));
        if (variant->style == AST_FIELDS_TUPLE)
            FOR_EACH (field, variant->fields)
                field->name.name = name_format("%u", INDEX_OF(field));
    }
}

static void collect_derived(Expander *expander, Site site, AstItem *datatype,
                            const AstMeta *view_request, AstItems *collected) {
    configure_variants(expander, &datatype->datatype.variants);
    configure_mode(expander, &datatype->attributes, &datatype->datatype.mode);
    AstItems impls = derive_impls(expander, datatype);
    if (view_request) {
        AstItems views = spec_types_expand(expander, datatype, view_request);
        PUSH_ALL(expander->arena, impls, views);
    }
    site.in_verus = true;
    site.in_external = datatype->unverified;
    FOR_EACH (impl, impls)
        items_collect(expander, &site, impl, collected);
}

void items_collect(Expander *expander, Site *site, AstItem *item, AstItems *collected) {
    if (!configure(expander, &item->attributes))
        return;
    paper_import_library(expander, item);
    if (is_to_expand(expander, site, item) && macro_call_is_settled(expander, site, item->macro)) {
        collect_macro(expander, site, item, collected);
        return;
    }
    if (!site->in_verus && !item->derived_from)
        check_plain_rust(expander, item);
    auto_spec_apply(expander, site, item);
    AstItems further = spec_attributes_apply_to_item(expander, site, item);
    FOR_EACH (twin, further)
        items_collect(expander, site, twin, collected);
    const AstMeta *view_request = spec_types_take_request(expander, item);
    Site inside = settle(site, item);
    item->site = keep(expander, item->kind == AST_ITEM_MACRO ? site : &inside);
    if (item->kind == AST_ITEM_MODULE) {
        bool waits = site->in_library && !item->module.is_inline;
        if (!waits && !items_collect_module(expander, site, item))
            return;
    } else if (members_of(item)) {
        inside.in_impl = item->kind == AST_ITEM_IMPL;
        inside.in_trait = item->kind == AST_ITEM_TRAIT;
        collect_all(expander, &inside, members_of(item));
        adopt_verified_members(expander, item);
    } else if (item->kind == AST_ITEM_FUNCTION) {
        if (!site->in_library && !site->in_trait && !site->in_impl && item->name.name)
            map_add(expander->arena, &expander->function_names, item->name.name);
    } else if (item->kind == AST_ITEM_MACRO_RULES) {
        macro_names_define(expander, site, item);
        if (!site->in_library)
            unverified_note_macro(expander, item);
    } else if (item->kind == AST_ITEM_USE) {
        FOR_EACH (import, item->imports)
            macro_names_import(expander, site, import);
    }
    PUSH(expander->arena, *collected, item);
    AstItems predicates = atomic_functions_expand(expander, item);
    FOR_EACH (predicate, predicates) {
        Site beside = *site;
        beside.in_verus = true;
        items_collect(expander, &beside, predicate, collected);
    }
    if (is_datatype(item))
        collect_derived(expander, *site, item, view_request, collected);
}

// ---- Completing --------------------------------------------------------------------------------

// By now every macro that these calls could mean is known.
static void collect_remaining_macros(Expander *expander, AstItems *items) {
    for (bool again = true; again;) {
        AstItems collected = {0};
        again = false;
        FOR_EACH (item, *items) {
            if (is_to_expand(expander, item->site, item)) {
                Site site = *item->site;
                collect_macro(expander, &site, item, &collected);
                again = true;
            } else {
                PUSH(expander->arena, collected, item);
            }
        }
        *items = collected;
    }
}

void items_complete(Expander *expander, AstItems *items) {
    expander->height += LIMIT_HEAVY_LEVEL;
    collect_remaining_macros(expander, items);
    FOR_EACH (item, *items) {
        if (!item->site->in_library &&
            (item->unverified || ast_attribute(item->attributes, "verifier::external_body")))
            unverified_check(expander, item);
        if (!item->unverified)
            body_complete_item(expander, item);
        if (members_of(item))
            items_complete(expander, members_of(item));
        if (members_of(item) && !item->unverified)
            method_specs_merge(expander, item, members_of(item));
    }
    expander->height -= LIMIT_HEAVY_LEVEL;
}
