// Scopes, and the state that the parts of name resolution share.
//
// Only the resolver and the typing of items look inside a scope. Others use resolve.h.
#ifndef FRONTEND_RESOLVE_SCOPE_H
#define FRONTEND_RESOLVE_SCOPE_H

#include "frontend/resolve/resolve.h"

#define NAMESPACE_COUNT 2

// What a name means in a module, and how far it can be seen from there.
typedef struct {
    Resolution meaning;
    Def *visibility;
    Def *rival;         // another item that a glob offers under the same name
    bool may_be_absent; // it was not found, but an absent module or a macro may provide it
} Binding;

// One try at resolving a part of an import. A failure may only be due to a cycle of imports, so it
// is tried again once some other import has been resolved.
typedef struct {
    QueryState state;
    uint32_t failed_at; // the resolver's `progress` then
    Binding binding;
} Attempt;

typedef struct {
    AstImport *syntax;
    AstItem *item;
    Scope *scope;
    Def *visibility;
    Attempt attempts[NAMESPACE_COUNT]; // a glob's module is under NAMESPACE_TYPE
    Map lacks;                         // the Names of members that it is known not to bring
} Import;

typedef VECTOR(Import *) Imports;

// The names that a module or a block declares.
typedef struct {
    Map items[NAMESPACE_COUNT]; // Name to Def
    Map imports_by_name;        // Name to Imports
    Imports imports, globs;
    Defs traits;
    AstItems broadcast_uses, layouts;
    bool has_unexpanded_macro; // which may declare anything

    Map lookups[NAMESPACE_COUNT]; // Name to Binding: what imports and globs were found to give
    Map trait_members;            // Name to Defs
} NameTable;

typedef struct {
    Name name;
    GenericParam *param;
} NamedParam;

typedef struct {
    Name name;
    Region *region;
} NamedRegion;

struct Scope {
    enum { SCOPE_MODULE, SCOPE_BLOCK, SCOPE_ITEM, SCOPE_BINDER } kind;
    Scope *parent; // NULL for a module
    Def *owner;

    NameTable *table; // of a module, once it is loaded, or of a block

    // Of an item, once `scope_declare_parameters` has run; a binder has only regions. The scope of
    // a specification may have the parameters of its subject, under its own names.
    AstItem *item;
    bool is_declared;
    VECTOR(NamedParam) params;
    VECTOR(NamedRegion) regions;

    // Of an impl, a trait or an enum: the first `indexed_members` of its members, by name.
    Map members[NAMESPACE_COUNT];
    uint32_t indexed_members;
};

typedef struct Resolver {
    Expander *expander;
    Defs declared;                // everything in the crate, external or not, in source order
    VECTOR(Scope *) crate_scopes; // its modules, and its blocks that have items
    Map blocks;                   // AstExpr to Scope
    Map primitives;               // Name to Type
    Map crates;                   // Name to Def
    Defs preludes;                // the modules whose names are always in scope

    uint32_t progress;                       // counts the imports that were resolved
    uint32_t running_imports;                // how many are being resolved just now
    VECTOR(const AstBound *) running_bounds; // being lowered in search of a `T::Name`

    Defs crate_impls;
    uint32_t indexed_impls; // how many of them are in the next two maps
    Map trait_impls;        // the trait's Name to IndexedImpls
    Map inherent_impls;     // the Name of Self's outermost constructor to IndexedImpls
    Map legible_impls;      // Def to a bool
    Map loaded_lists;       // the entries of `impls_in` and `methods_in`, and the types, seen to

    Def *lang_items[LANG_ITEM_COUNT];
    Name lang_names[LANG_ITEM_COUNT];
    Map paths; // the Names that `def_path` has given out

    struct {
        Name self_type, self_value, super, crate, underscore, prelude;
    } words;
} Resolver;

// The names of a module, which is loaded if it is the library's.
NameTable *scope_module_table(Program *program, Def *module);

// Makes the type, const and lifetime parameters that an item's scope declares, unless it has them.
void scope_declare_parameters(Program *program, Scope *scope);

// How many type and const parameters the item has, with those of its trait or impl.
uint32_t scope_parameter_count(Program *program, Def *def);

// The scope inside a `for<..>`: `around` itself, if that declares nothing.
Scope *scope_binder(Program *program, Scope *around, AstGenericParams binder);

// The trait or impl whose parameters come before the item's own, or NULL.
Def *scope_generic_parent(const Def *def);

// The trait that either name of an extension is about.
Def *scope_extended_trait(Def *def);

// The trait that a ROLE_EXTENSION_NAME stands for. Any other item comes back as it is.
Def *scope_canonical(Def *def);

// The mode that the source states, or else `unstated`.
Mode scope_mode(AstMode written, Mode unstated);

// The module within which something that `module` declares with that visibility can be named.
Def *scope_visibility(Program *program, Def *module, AstVisibility visibility);

// The narrower of two visibilities that both reach some one module.
Def *scope_narrower(Def *visibility, Def *other);

#endif
