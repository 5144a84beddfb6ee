#include "frontend/resolve/declare.h"

#include "frontend/resolve/attributes.h"
#include "frontend/resolve/impls.h"
#include "frontend/syntax/visit.h"

static void declare_item(Program *program, Scope *scope, Def *parent, AstItem *item);

// ---- Visibility --------------------------------------------------------------------------------

static Def *outer_module(const Def *module) {
    return module->parent ? module->parent->module : NULL;
}

// The module that the path of a `pub(in path)` names, which must be `module` or one around it.
static Def *enclosing_module(Program *program, Def *module, const AstPath *path) {
    const Resolver *resolver = program->resolver;
    Def *found = module;
    FOR_EACH (segment, path->segments) {
        Name name = segment.ident.name;
        if (name == resolver->words.crate) {
            found = module->in_library ? program->library : program->root;
        } else if (name == resolver->words.super) {
            found = outer_module(found);
        } else if (name != resolver->words.self_value) {
            Def *child = module;
            while (child && outer_module(child) != found)
                child = outer_module(child);
            found = child && child->name == name ? child : NULL;
        }
        if (!found) {
            diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0742", path->span,
                             "visibilities can only be restricted to ancestor modules");
            return NULL;
        }
    }
    return found;
}

Def *scope_visibility(Program *program, Def *module, AstVisibility visibility) {
    switch (visibility.kind) {
    case AST_VISIBILITY_PRIVATE:
        return module;
    case AST_VISIBILITY_PUBLIC:
        return NULL;
    case AST_VISIBILITY_RESTRICTED:
        return enclosing_module(program, module, visibility.path);
    }
    UNREACHABLE();
}

// A member of a trait impl is public until its trait is known.
static Def *item_visibility(Program *program, const Def *parent, const AstItem *item) {
    bool follows_trait = parent->kind == DEF_TRAIT ||
                         (parent->kind == DEF_IMPL && parent->details->item->impl.trait);
    if (!follows_trait && item->kind != AST_ITEM_IMPL)
        return scope_visibility(program, parent->module, item->visibility);
    if (item->visibility.kind != AST_VISIBILITY_PRIVATE)
        diagnostic_coded(program->diagnostics, KIND_WELLFORMED, "E0449", item->visibility.span,
                         "visibility qualifiers are not permitted here");
    return parent->kind == DEF_TRAIT ? parent->visibility : NULL;
}

// ---- Definitions -------------------------------------------------------------------------------

static Span header_span(const AstItem *item) {
    if (item->kind == AST_ITEM_FUNCTION && item->function->signature_span.start)
        return item->function->signature_span;
    Span last = item->kind == AST_ITEM_IMPL ? item->impl.self_type->span : item->name.span;
    bool lies_inside = last.start >= item->span.start && last.end <= item->span.end;
    return lies_inside ? span_join(item->span, last) : item->span;
}

static Def *new_def(Program *program, DefKind kind, Def *parent, AstItem *item, Scope *around) {
    Def *def = MAKE(program->arena, Def, .kind = kind, .name = item->name.name,
                    .span = header_span(item), .whole_span = item->span, .parent = parent,
                    .details = MAKE(program->arena, DefDetails, .item = item));
    def->module = kind == DEF_MODULE ? def : parent->module;
    def->in_library = parent && parent->in_library;
    def->details->scope = kind == DEF_MODULE
                              ? MAKE(program->arena, Scope, .kind = SCOPE_MODULE, .owner = def)
                              : MAKE(program->arena, Scope, .kind = SCOPE_ITEM, .parent = around,
                                     .owner = def, .item = item);
    return def;
}

static Def *new_item(Program *program, DefKind kind, Def *parent, AstItem *item, Scope *around) {
    Def *def = new_def(program, kind, parent, item, around);
    def->visibility = item_visibility(program, parent, item);
    attributes_apply(program, def);
    PUSH(program->arena, parent->members, def);
    return def;
}

// A variant or an opaque type, which shares its parent's scope.
static Def *new_part(Program *program, DefKind kind, Def *parent, Name name, Span span) {
    return MAKE(program->arena, Def, .kind = kind, .name = name, .span = span, .whole_span = span,
                .parent = parent, .module = parent->module, .visibility = parent->visibility,
                .in_library = parent->in_library, .attributes = parent->attributes,
                .details = MAKE(program->arena, DefDetails, .item = parent->details->item,
                                .scope = parent->details->scope));
}

Def *declare_opaque_type(Program *program, Def *function, const AstType *syntax) {
    Def *opaque = new_part(program, DEF_OPAQUE_TYPE, function, name_of("impl"), syntax->span);
    opaque->details->opaque = syntax;
    return opaque;
}

// Members of traits and impls have an item's scope around them, and are in no table.
static void bind(Program *program, Scope *scope, Namespace space, Def *def) {
    if (!scope->table || !def->name || def->name == program->resolver->words.underscore)
        return;
    Def *earlier = map_get(&scope->table->items[space], def->name);
    if (!earlier) {
        map_put(program->arena, &scope->table->items[space], def->name, def);
        return;
    }
    if (earlier->kind == DEF_VARIANT && def->kind == DEF_VARIANT)
        return; // their structs were reported
    Diagnostic *error =
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0428", def->span,
                         "the name `%s` is defined multiple times", def->name->text);
    diagnostic_label(error, def->span, "`%s` redefined here", def->name->text);
    diagnostic_label(error, earlier->span, "previous definition here");
}

// ---- Functions ---------------------------------------------------------------------------------

Mode scope_mode(AstMode written, Mode unstated) {
    switch (written) {
    case AST_MODE_DEFAULT:
        return unstated;
    case AST_MODE_SPEC:
        return MODE_SPEC;
    case AST_MODE_PROOF:
        return MODE_PROOF;
    case AST_MODE_EXEC:
        return MODE_EXEC;
    }
    UNREACHABLE();
}

static void set_openness(Program *program, Def *def, AstOpenness openness) {
    if (openness.kind == AST_OPENNESS_OPEN)
        def->function.openness = OPENNESS_OPEN;
    if (openness.kind == AST_OPENNESS_CLOSED)
        def->function.openness = OPENNESS_CLOSED;
    def->function.is_uninterpreted = openness.kind == AST_OPENNESS_UNINTERP;

    bool is_open = def->function.openness == OPENNESS_OPEN ||
                   (def->function.openness == OPENNESS_UNSTATED &&
                    (def->function.form == FUNCTION_CONST || def->in_library));
    if (!is_open)
        def->function.body_visibility = def->module;
    else if (openness.path)
        def->function.body_visibility = enclosing_module(program, def->module, openness.path);
    else
        def->function.body_visibility = def->visibility;
}

static void set_prover(Program *program, Def *def, AstIdent prover) {
    if (name_is(prover.name, "nonlinear_arith"))
        def->function.prover = PROVER_KIND_NONLINEAR;
    else if (name_is(prover.name, "bit_vector"))
        def->function.prover = PROVER_KIND_BIT_VECTOR;
    else if (name_is(prover.name, "integer_ring"))
        def->function.prover = PROVER_KIND_INTEGER_RING;
    else if (prover.name)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, prover.span,
                         "a function cannot be proved `by(%s)`", prover.name->text);
}

// The spec function whose body is the `returns` clause of an exec function or a constant.
static Def *declare_returned_value(Program *program, Def *exec) {
    Arena *arena = program->arena;
    const AstFunction *syntax = exec->details->item->function;
    AstExpr *value = syntax->contract.returns;
    AstItem *item = arena_copy(arena, exec->details->item, sizeof(AstItem));
    item->attributes = (AstMetas){0};
    item->name.name = name_format("%s$returns", exec->name->text);
    item->function = MAKE(arena, AstFunction, .mode = AST_MODE_SPEC, .has_self = syntax->has_self,
                          .signature_span = syntax->signature_span, .params = syntax->params,
                          .result = {.type = syntax->result.type},
                          .body = MAKE(arena, AstExpr, .kind = AST_EXPR_BLOCK, .span = value->span,
                                       .block = {.tail = value}));

    Def *def = new_def(program, DEF_FUNCTION, exec->parent, item, exec->details->scope->parent);
    def->visibility = def->function.body_visibility = exec->visibility;
    attributes_apply(program, def);
    def->attributes.inline_spec = true;
    def->function.mode = MODE_SPEC;
    def->function.has_body = def->function.in_verus_macro = true;
    def->function.openness = exec->visibility == exec->module ? OPENNESS_UNSTATED : OPENNESS_OPEN;
    def->details->role = ROLE_RETURNED_VALUE;
    def->details->subject = exec;
    return def;
}

// An `assume_specification` that has nothing but a `returns` clause may describe a constant.
static bool is_usable_in_spec(const Def *def) {
    const AstFunction *syntax = def->details->item->function;
    return def->function.mode == MODE_EXEC && syntax->contract.returns &&
           !def->attributes.external &&
           (def->attributes.allow_in_spec || (syntax->specified && syntax->params.count == 0));
}

static void declare_function(Program *program, Scope *scope, Def *parent, AstItem *item) {
    const AstFunction *syntax = item->function;
    Def *def = new_item(program, DEF_FUNCTION, parent, item, scope);
    def->function.mode = scope_mode(syntax->mode, MODE_EXEC);
    def->function.has_body = syntax->body || syntax->body_tokens.first;
    def->function.is_axiom = syntax->is_axiom;
    def->function.is_broadcast |= syntax->is_broadcast;
    def->function.is_unsafe = syntax->is_unsafe;
    def->function.is_async = syntax->is_async;
    def->function.in_verus_macro = item->in_verus;
    def->function.is_generated = item->derived_from;
    def->function.is_const = syntax->is_const;
    def->attributes.check_recommends = syntax->is_checked;
    set_openness(program, def, syntax->openness);
    set_prover(program, def, syntax->contract.prover);

    if (syntax->specified) {
        def->details->role = ROLE_SPECIFICATION;
        def->name = name_of("assume_specification");
    } else {
        bind(program, scope, NAMESPACE_VALUE, def);
    }
    if (def->in_library && !def->function.has_body && parent->kind != DEF_TRAIT) {
        def->function.is_uninterpreted = def->function.mode == MODE_SPEC;
        def->attributes.external_body = def->function.mode != MODE_SPEC && !syntax->is_axiom;
    }
    if (is_usable_in_spec(def))
        def->details->returned_value = declare_returned_value(program, def);
}

static void declare_constant(Program *program, Scope *scope, Def *parent, AstItem *item) {
    const AstConstant *syntax = item->constant;
    Def *def = new_item(program, DEF_FUNCTION, parent, item, scope);
    bool is_const = item->kind == AST_ITEM_CONST;
    def->function.form = is_const ? FUNCTION_CONST : FUNCTION_STATIC;
    def->function.is_dual = is_const && syntax->mode == AST_MODE_DEFAULT && !item->unverified;
    def->function.mode = scope_mode(syntax->mode, def->function.is_dual ? MODE_SPEC : MODE_EXEC);
    def->function.has_body = syntax->value;
    def->function.in_verus_macro = item->in_verus;
    set_openness(program, def, syntax->openness);
    bind(program, scope, NAMESPACE_VALUE, def);
}

// ---- Datatypes, traits and impls ---------------------------------------------------------------

static Def *declare_variant(Program *program, Def *datatype, AstVariant *syntax) {
    bool is_enum = datatype->datatype.form == DATATYPE_ENUM;
    Def *variant = new_part(program, DEF_VARIANT, datatype, syntax->name.name,
                            is_enum ? syntax->span : datatype->span);
    variant->details->variant = syntax;
    variant->variant.index = datatype->members.count;
    variant->variant.form = syntax->style == AST_FIELDS_NAMED   ? VARIANT_NAMED
                            : syntax->style == AST_FIELDS_TUPLE ? VARIANT_TUPLE
                                                                : VARIANT_UNIT;
    PUSH(program->arena, datatype->members, variant);
    return variant;
}

// A union is an enum whose tag exists only in proofs: it has a variant for each field.
static void declare_union_fields(Program *program, Def *def, const AstVariant *syntax) {
    FOR_EACH (field, syntax->fields) {
        AstVariant *alone = MAKE(program->arena, AstVariant, field->span, .name = field->name,
                                 .style = AST_FIELDS_NAMED);
        PUSH(program->arena, alone->fields, field);
        declare_variant(program, def, alone);
    }
}

static void declare_datatype(Program *program, Scope *scope, Def *parent, AstItem *item) {
    Def *def = new_item(program, DEF_DATATYPE, parent, item, scope);
    def->datatype.form = item->kind == AST_ITEM_STRUCT ? DATATYPE_STRUCT
                         : item->kind == AST_ITEM_ENUM ? DATATYPE_ENUM
                                                       : DATATYPE_UNION;
    def->datatype.mode = scope_mode(item->datatype.mode, MODE_EXEC);
    bind(program, scope, NAMESPACE_TYPE, def);
    if (item->kind == AST_ITEM_UNION) {
        declare_union_fields(program, def, item->datatype.variants.items[0]);
        return;
    }
    FOR_EACH (syntax, item->datatype.variants) {
        Def *variant = declare_variant(program, def, syntax);
        if (item->kind != AST_ITEM_STRUCT || syntax->style == AST_FIELDS_NAMED)
            continue;
        FOR_EACH (field, syntax->fields)
            variant->visibility = scope_narrower(
                variant->visibility, scope_visibility(program, def->module, field->visibility));
        bind(program, scope, NAMESPACE_VALUE, variant);
    }
}

static void declare_extension_name(Program *program, Scope *scope, Def *trait, AstIdent name,
                                   Role role) {
    Def *def = new_def(program, DEF_TRAIT, trait->parent, trait->details->item, scope);
    def->name = name.name;
    def->span = name.span;
    def->visibility = trait->visibility;
    def->details->role = role;
    def->details->subject = trait;
    bind(program, scope, NAMESPACE_TYPE, def);
    PUSH(program->arena, scope->table->traits, def);
}

static void declare_trait(Program *program, Scope *scope, Def *parent, AstItem *item) {
    Def *def = new_item(program, DEF_TRAIT, parent, item, scope);
    def->trait.is_unsafe = item->trait.is_unsafe;
    def->trait.is_auto = item->trait.is_auto;
    bind(program, scope, NAMESPACE_TYPE, def);
    PUSH(program->arena, scope->table->traits, def);
    FOR_EACH (member, item->trait.items)
        declare_item(program, def->details->scope, def, member);

    const AstMeta *extension =
        ast_attribute(item->attributes, "verifier::external_trait_extension");
    AstIdent name;
    AstIdent impl_name;
    if (!extension || !attributes_extension_names(extension, &name, &impl_name))
        return;
    declare_extension_name(program, scope, def, name, ROLE_EXTENSION_NAME);
    declare_extension_name(program, scope, def, impl_name, ROLE_EXTENSION_IMPL);
    FOR_EACH (member, def->members)
        member->details->is_extension =
            member->kind == DEF_FUNCTION && member->function.mode == MODE_SPEC;
}

static void declare_impl(Program *program, Scope *scope, Def *parent, AstItem *item) {
    Def *def = new_item(program, DEF_IMPL, parent, item, scope);
    def->impl.is_unsafe = item->impl.is_unsafe;
    def->impl.is_negative = item->impl.is_negative;
    def->impl.is_derived = item->derived_from;
    FOR_EACH (member, item->impl.items)
        declare_item(program, def->details->scope, def, member);
    impls_add(program, def);
}

// ---- Imports -----------------------------------------------------------------------------------

static void declare_import(Program *program, Scope *scope, AstItem *item, AstImport *syntax) {
    Arena *arena = program->arena;
    NameTable *table = scope->table;
    Import *import =
        MAKE(arena, Import, .syntax = syntax, .item = item, .scope = scope,
             .visibility = scope_visibility(program, scope->owner->module, item->visibility));
    if (syntax->is_glob) {
        PUSH(arena, table->globs, import);
        return;
    }
    PUSH(arena, table->imports, import);
    Imports *namesakes = map_get(&table->imports_by_name, syntax->name.name);
    if (!namesakes) {
        namesakes = NEW(arena, Imports);
        map_put(arena, &table->imports_by_name, syntax->name.name, namesakes);
    }
    PUSH(arena, *namesakes, import);
}

// `extern crate a as b` is `use ::a as b`.
static void declare_extern_crate(Program *program, Scope *scope, AstItem *item) {
    AstIdent crate = item->crate_name;
    AstPath *path = MAKE(program->arena, AstPath, .span = crate.span, .root = AST_ROOT_GLOBAL);
    if (crate.name == program->resolver->words.self_value) {
        crate.name = program->resolver->words.crate;
        path->root = AST_ROOT_RELATIVE;
    }
    PUSH(program->arena, path->segments, (AstSegment){.ident = crate});
    declare_import(program, scope, item,
                   MAKE(program->arena, AstImport, .span = item->span, .path = path,
                        .name = item->name, .only_types = true));
}

// ---- Modules and blocks ------------------------------------------------------------------------

static bool may_be_member(AstItemKind kind) {
    return kind == AST_ITEM_FUNCTION || kind == AST_ITEM_CONST || kind == AST_ITEM_TYPE_ALIAS ||
           kind == AST_ITEM_BROADCAST_GROUP || kind == AST_ITEM_MACRO;
}

static void declare_module(Program *program, Scope *scope, Def *parent, AstItem *item) {
    Def *def = new_item(program, DEF_MODULE, parent, item, scope);
    bind(program, scope, NAMESPACE_TYPE, def);
    if (item->module.is_inline || !def->in_library)
        scope_module_table(program, def);
}

static void declare_item(Program *program, Scope *scope, Def *parent, AstItem *item) {
    if (!scope->table && !may_be_member(item->kind)) {
        diagnostic_error(program->diagnostics, KIND_SYNTAX, item->span,
                         "this kind of item cannot stand in a trait or an impl");
        return;
    }
    switch (item->kind) {
    case AST_ITEM_MODULE:
        declare_module(program, scope, parent, item);
        break;
    case AST_ITEM_USE:
        FOR_EACH (import, item->imports)
            declare_import(program, scope, item, import);
        break;
    case AST_ITEM_EXTERN_CRATE:
        declare_extern_crate(program, scope, item);
        break;
    case AST_ITEM_FOREIGN_BLOCK:
        FOR_EACH (foreign, item->foreign_items) {
            foreign->unverified = true;
            declare_item(program, scope, parent, foreign);
        }
        break;
    case AST_ITEM_FUNCTION:
        declare_function(program, scope, parent, item);
        break;
    case AST_ITEM_CONST:
    case AST_ITEM_STATIC:
        declare_constant(program, scope, parent, item);
        break;
    case AST_ITEM_TYPE_ALIAS:
        bind(program, scope, NAMESPACE_TYPE,
             new_item(program, scope->table ? DEF_TYPE_ALIAS : DEF_ASSOCIATED_TYPE, parent, item,
                      scope));
        break;
    case AST_ITEM_STRUCT:
    case AST_ITEM_ENUM:
    case AST_ITEM_UNION:
        declare_datatype(program, scope, parent, item);
        break;
    case AST_ITEM_TRAIT:
        declare_trait(program, scope, parent, item);
        break;
    case AST_ITEM_IMPL:
        declare_impl(program, scope, parent, item);
        break;
    case AST_ITEM_BROADCAST_GROUP:
        bind(program, scope, NAMESPACE_VALUE,
             new_item(program, DEF_BROADCAST_GROUP, parent, item, scope));
        break;
    case AST_ITEM_BROADCAST_USE:
        PUSH(program->arena, scope->table->broadcast_uses, item);
        break;
    case AST_ITEM_LAYOUT:
        PUSH(program->arena, scope->table->layouts, item);
        break;
    case AST_ITEM_MACRO:
        if (scope->table)
            scope->table->has_unexpanded_macro = true;
        break;
    case AST_ITEM_MACRO_RULES:
        break;
    }
}

NameTable *scope_module_table(Program *program, Def *module) {
    Scope *scope = module->details->scope;
    if (scope->table)
        return scope->table;
    AstItem *item = module->details->item;
    scope->table = NEW(program->arena, NameTable);
    if (module->in_library && !item->module.is_loaded) {
        expand_library_module(program->resolver->expander, item);
        attributes_apply(program, module);
    }
    FOR_EACH (member, item->module.items)
        declare_item(program, scope, module, member);
    return scope->table;
}

Def *declare_root(Program *program, AstItem *item, bool in_library) {
    Def *root = new_def(program, DEF_MODULE, NULL, item, NULL);
    root->name = in_library ? name_of("library") : program->compilation->settings.crate_name;
    root->name = root->name ? root->name : program->resolver->words.crate;
    root->in_library = in_library;
    attributes_apply(program, root);
    return root;
}

Scope *resolve_block(Program *program, Scope *around, AstExpr *block) {
    Scope *scope = NULL;
    FOR_EACH (statement, block->block.statements) {
        if (statement->kind != AST_STMT_ITEM)
            continue;
        if (!scope) {
            scope = map_get(&program->resolver->blocks, block);
            if (scope)
                return scope;
            scope = MAKE(program->arena, Scope, .kind = SCOPE_BLOCK, .parent = around,
                         .owner = around->owner, .table = NEW(program->arena, NameTable));
            map_put(program->arena, &program->resolver->blocks, block, scope);
        }
        declare_item(program, scope, scope->owner, statement->item);
    }
    return scope ? scope : around;
}

AstExpr *details_body(Program *program, Def *function) {
    AstItem *item = function->details->item;
    if (item->unverified || function->attributes.external_body)
        return NULL;
    if (item->kind != AST_ITEM_FUNCTION)
        return item->constant->value;
    if (function->details->role == ROLE_RETURNED_VALUE)
        return item->function->body;
    return expand_function_body(program->resolver->expander, item);
}

// ---- The crate ---------------------------------------------------------------------------------

typedef struct {
    AstVisitor visitor;
    Program *program;
    Scope *scope;
} BlockFinder;

static void find_blocks(AstVisitor *visitor, AstExpr *expr) {
    BlockFinder *finder = (BlockFinder *)visitor;
    Scope *around = finder->scope;
    if (expr->kind == AST_EXPR_BLOCK)
        finder->scope = resolve_block(finder->program, around, expr);
    if (finder->scope != around)
        PUSH(finder->program->arena, finder->program->resolver->crate_scopes, finder->scope);
    ast_walk_expr(visitor, expr);
    finder->scope = around;
}

// The items in a body become members of the function.
static void declare_nested_items(Program *program, Def *function) {
    BlockFinder finder = {
        {.expr = find_blocks, .item = ast_skip_item}, program, function->details->scope};
    AstItem *item = function->details->item;
    AstExpr *body = details_body(program, function);
    if (!item->has_inner_items)
        return;
    ast_walk_contract(&finder.visitor, item->kind == AST_ITEM_FUNCTION ? &item->function->contract
                                                                       : &item->constant->contract);
    ast_visit_expr(&finder.visitor, body);
}

void declare_crate(Program *program, Def *def) {
    Resolver *resolver = program->resolver;
    PUSH(program->arena, resolver->declared, def);
    if (def->kind == DEF_MODULE) {
        scope_module_table(program, def);
        PUSH(program->arena, resolver->crate_scopes, def->details->scope);
    }
    if (def->kind == DEF_FUNCTION)
        declare_nested_items(program, def);
    if (def->details->returned_value)
        PUSH(program->arena, resolver->declared, def->details->returned_value);
    FOR_EACH (member, def->members) {
        bool is_other_file = member->in_library && member->kind == DEF_MODULE &&
                             !member->details->item->module.is_inline;
        if (member->kind != DEF_VARIANT && !is_other_file)
            declare_crate(program, member);
    }
}
