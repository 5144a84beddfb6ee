// The abstract syntax of Rust and Verus. This file has the items; ast_expr.h has expressions and
// ast_common.h the rest.
//
// The parser folds spellings that mean the same thing:
//
//     &&& a &&& b    a && b              a !== b    !(a === b)       a !is V    !(a is V)
//     a <== b        b ==> a             a !~= b    !(a =~= b)       a has b    a.spec_has(b)
//
// Parentheses leave no node. After expansion no macro call is left, except in items that are
// `unverified`.
#ifndef FRONTEND_SYNTAX_AST_H
#define FRONTEND_SYNTAX_AST_H

#include "frontend/syntax/ast_expr.h"

typedef enum {
    AST_OPENNESS_DEFAULT,
    AST_OPENNESS_OPEN,
    AST_OPENNESS_CLOSED,
    AST_OPENNESS_UNINTERP,
} AstOpennessKind;

typedef struct {
    AstOpennessKind kind;
    Span span;
    AstPath *path; // of `open(crate)` or `open(in path)`; may be NULL
} AstOpenness;

typedef struct {
    AstMode mode;
    AstOpenness openness;
    bool is_checked; // `spec(checked)`
    bool is_axiom;   // its mode is AST_MODE_PROOF
    bool is_broadcast;
    bool is_const, is_async, is_unsafe, is_extern;
    bool has_self; // params[0] is it
    Span signature_span;
    AstParams params;
    AstResult result;
    AstContract contract;
    AstExpr *body;      // a block; NULL if there is none, or if it is kept as text
    Tokens body_tokens; // with the braces; empty if there is no body
    AstPath *specified; // `assume_specification[specified]`, whose item has no name
} AstFunction;

// A `const` or a `static`. The form `exec const C: T ensures .. { value }` has a block as its
// value.
typedef struct {
    AstMode mode;
    AstOpenness openness;
    bool is_mutable;
    AstType *type;
    AstContract contract;
    AstExpr *value; // may be NULL
} AstConstant;

typedef enum { AST_FIELDS_UNIT, AST_FIELDS_TUPLE, AST_FIELDS_NAMED } AstFieldStyle;

typedef struct {
    Span span;
    AstMetas attributes;
    AstVisibility visibility;
    AstMode mode;
    AstIdent name;
    AstType *type;
    Tokens type_tokens;
} AstField;

typedef VECTOR(AstField *) AstFields;

typedef struct {
    Span span;
    AstMetas attributes;
    AstIdent name;
    AstFieldStyle style;
    AstFields fields;
    AstExpr *discriminant; // may be NULL
} AstVariant;

typedef VECTOR(AstVariant *) AstVariants;

// One leaf of a `use` tree, with its whole path. `use a::{self}` is stored as `use a`.
typedef struct {
    Span span;
    AstPath *path; // of a glob: the module, which may have no segments
    AstIdent name; // what it binds: the last segment, or what follows `as`; absent for a glob
    bool is_glob;
    bool only_types; // it was written with `self`
    bool is_macro;   // expansion found a macro by this path, so it need name nothing else
} AstImport;

typedef VECTOR(AstImport *) AstImports;

typedef enum {
    AST_ITEM_MODULE,
    AST_ITEM_USE,
    AST_ITEM_EXTERN_CRATE,
    AST_ITEM_FOREIGN_BLOCK, // `extern "C" { .. }`
    AST_ITEM_FUNCTION,      // also `assume_specification`
    AST_ITEM_CONST,
    AST_ITEM_STATIC,
    AST_ITEM_TYPE_ALIAS, // also an associated type
    AST_ITEM_STRUCT,
    AST_ITEM_ENUM,
    AST_ITEM_UNION,
    AST_ITEM_TRAIT,
    AST_ITEM_IMPL,
    AST_ITEM_BROADCAST_GROUP,
    AST_ITEM_BROADCAST_USE,
    AST_ITEM_LAYOUT,      // `global size_of` and `global layout`
    AST_ITEM_MACRO_RULES, // stays in the tree for the sake of hygiene; declares nothing
    AST_ITEM_MACRO,
} AstItemKind;

struct AstItem {
    AstItemKind kind;
    Span span;
    AstMetas attributes;
    AstVisibility visibility;
    AstIdent name;
    AstGenerics generics;
    bool in_verus; // it stood inside `verus!`, or in the library

    // Set by expansion on an item that is only declared: it is `external`, or inside something that
    // is, or is plain Rust outside `verus!`. Macro calls may be left anywhere in it, and a function
    // has no `body`. An `external_body` function is not unverified, but has no `body` either.
    bool unverified;

    bool has_inner_items; // set by expansion if a block in it declares something

    Name derived_from;       // what made it or what it is in: "Clone", "state_machine"; may be NULL
    const struct Site *site; // expansion's own
    union {
        struct {
            AstItems items;
            bool is_inline;
            bool is_loaded; // false only in the library: see expand_library_module
        } module;
        AstImports imports;
        AstIdent crate_name; // `extern crate crate_name as name`; the same as `name` without `as`
        AstItems foreign_items;
        AstFunction *function;
        AstConstant *constant;
        struct {
            AstBounds bounds;
            AstType *type; // may be NULL in a trait
        } alias;
        struct {
            AstMode mode;         // `tracked struct`, `ghost struct`
            AstVariants variants; // a struct or union has one, named like itself
        } datatype;
        struct {
            bool is_unsafe, is_auto;
            AstBounds supertraits;
            AstItems items;
        } trait;
        struct {
            bool is_unsafe, is_negative;
            AstPath *trait; // NULL for an inherent impl
            AstType *self_type;
            Tokens self_tokens; // of an inherent impl
            AstItems items;
        } impl;
        AstPaths broadcasts; // of a group or a `broadcast use`
        struct {
            AstType *type;
            AstExpr *size, *alignment; // either may be NULL
        } layout;
        AstMacroCall macro; // of MACRO_RULES too, whose group holds the rules
    };
};

// The first attribute with that path, or NULL.
AstMeta *ast_attribute(AstMetas attributes, const char *path);

// The identifier that a path consists of, or NULL if there is more to it.
const AstIdent *ast_path_ident(const AstPath *path);

// A new path from its text, as in "vstd::seq::Seq".
AstPath *ast_path_of(Arena *arena, AstPathRoot root, const char *text, Span span);

const char *ast_binary_spelling(AstBinaryOperator op);

#endif
