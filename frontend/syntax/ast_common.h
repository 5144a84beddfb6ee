// The pieces that every kind of syntax is made of: names, literals, attributes, paths, types,
// generics and patterns. Include "frontend/syntax/ast.h", which says what holds of the whole tree.
#ifndef FRONTEND_SYNTAX_AST_COMMON_H
#define FRONTEND_SYNTAX_AST_COMMON_H

#include "frontend/syntax/token.h"
#include "support/integer.h"

typedef struct AstExpr AstExpr;
typedef struct AstType AstType;
typedef struct AstPattern AstPattern;
typedef struct AstStmt AstStmt;
typedef struct AstItem AstItem;
typedef struct AstPath AstPath;
typedef struct AstMeta AstMeta;
typedef struct AstBound AstBound;
typedef struct AstGenericParam AstGenericParam;

typedef VECTOR(AstExpr *) AstExprs;
typedef VECTOR(AstType *) AstTypes;
typedef VECTOR(AstPattern *) AstPatterns;
typedef VECTOR(AstStmt *) AstStmts;
typedef VECTOR(AstItem *) AstItems;
typedef VECTOR(AstPath *) AstPaths;
typedef VECTOR(AstMeta *) AstMetas;
typedef VECTOR(AstBound *) AstBounds;
typedef VECTOR(AstGenericParam *) AstGenericParams;

// `name` is NULL where an optional identifier is absent. `self`, `Self`, `super`, `crate` and `_`
// are names like any other, a lifetime or label keeps its quote, and a tuple's fields are "0", "1".
typedef struct {
    Name name;
    Mark mark;
    Span span;
} AstIdent;

typedef VECTOR(AstIdent) AstIdents;

// As written. On a variable, field or result, `ghost` is AST_MODE_SPEC and `tracked` is
// AST_MODE_PROOF.
typedef enum { AST_MODE_DEFAULT, AST_MODE_SPEC, AST_MODE_PROOF, AST_MODE_EXEC } AstMode;

typedef enum {
    AST_LITERAL_BOOL,
    AST_LITERAL_INTEGER,
    AST_LITERAL_FLOAT,
    AST_LITERAL_CHAR,
    AST_LITERAL_BYTE,
    AST_LITERAL_STRING,
    AST_LITERAL_BYTE_STRING,
    AST_LITERAL_C_STRING,
} AstLiteralKind;

typedef struct {
    AstLiteralKind kind;
    bool boolean;
    Integer integer; // of an integer (never negative), a byte, or the code point of a char
    Name text;       // a string's bytes, unescaped; a float's digits, without `_` or suffix
    Name suffix;     // `u8`, `int`, `nat`, `f64`, `real` and so on; may be NULL
} AstLiteral;

// `#[path]`, `#[path(arguments)]` or `#[path = literal]`, and likewise each argument.
//
// Expansion rewrites `#[verifier(a, b(c))]` as `#[verifier::a] #[verifier::b(c)]`, and applies and
// removes `cfg`, `cfg_attr` and `derive`. Doc comments leave no attribute.
struct AstMeta {
    Span span;
    Name path; // segments joined by "::"; NULL for an argument that is not headed by a path
    bool has_arguments;
    AstMetas arguments;
    AstLiteral *value; // after `=`, or the whole of an argument such as the 20 in `rlimit(20)`
    Tokens tokens;     // all of it, as written
    bool inner;        // `#![..]`, which is listed with the attributes of what encloses it
};

typedef enum {
    AST_ARGUMENT_LIFETIME,
    AST_ARGUMENT_TYPE, // also a lone name that will turn out to be a constant
    AST_ARGUMENT_CONST,
    AST_ARGUMENT_BINDING,    // `name = type`
    AST_ARGUMENT_CONSTRAINT, // `name: bounds`
} AstGenericArgumentKind;

typedef struct AstGenericArgument AstGenericArgument;
typedef VECTOR(AstGenericArgument *) AstGenericArguments;

struct AstGenericArgument {
    AstGenericArgumentKind kind;
    Span span;
    AstIdent name;                 // the lifetime, or the associated type
    AstGenericArguments arguments; // of a generic associated type
    AstType *type;
    AstExpr *value;
    AstBounds bounds;
};

// `Fn(A, B) -> C` is stored as `Fn<(A, B), Output = C>`, with `()` where no result is written.
typedef struct {
    AstIdent ident;
    bool has_arguments;
    bool parenthesized;
    AstGenericArguments arguments;
} AstSegment;

typedef enum {
    AST_ROOT_RELATIVE,
    AST_ROOT_GLOBAL,    // `::a::b`
    AST_ROOT_LIBRARY,   // made by expansion: the first segment is `std`, `vstd` or `verus_builtin`
    AST_ROOT_QUALIFIED, // `<self_type as trait>::segments`
} AstPathRoot;

struct AstPath {
    Span span;
    AstPathRoot root;
    AstType *self_type; // of a qualified path
    AstPath *trait;     // of a qualified path; NULL for `<T>::name`
    VECTOR(AstSegment) segments;
    AstMetas attributes; // only in the list of a broadcast group or use
};

typedef struct {
    AstPath *path;
    const Token *group; // the opening delimiter of its input
} AstMacroCall;

typedef enum {
    AST_VISIBILITY_PRIVATE,
    AST_VISIBILITY_PUBLIC,
    AST_VISIBILITY_RESTRICTED, // `pub(crate)`, `pub(super)`, `pub(self)`, `pub(in path)`
} AstVisibilityKind;

typedef struct {
    AstVisibilityKind kind;
    Span span;
    AstPath *path; // of a restricted one
} AstVisibility;

// `'a`, or `for<binder> ?Trait`.
struct AstBound {
    Span span;
    AstIdent lifetime;
    AstPath *trait; // NULL for a lifetime
    AstGenericParams binder;
    bool maybe;
};

typedef enum { AST_GENERIC_LIFETIME, AST_GENERIC_TYPE, AST_GENERIC_CONST } AstGenericParamKind;

struct AstGenericParam {
    AstGenericParamKind kind;
    Span span;
    Tokens tokens; // without attributes or default
    AstMetas attributes;
    AstIdent name;
    AstBounds bounds;
    AstType *const_type;
    AstType *default_type;
    AstExpr *default_value;
};

// `for<binder> type: bounds`, or `lifetime: bounds` where `type` is NULL.
typedef struct {
    Span span;
    Tokens tokens;
    AstGenericParams binder;
    AstType *type;
    AstIdent lifetime;
    AstBounds bounds;
} AstPredicate;

typedef VECTOR(AstPredicate *) AstPredicates;

typedef struct {
    AstGenericParams params;
    AstPredicates predicates;
} AstGenerics;

// A parameter of a function, closure, quantifier or function type. `&mut self` is stored as
// `self: &mut Self`.
typedef struct {
    Span span;
    AstMetas attributes;
    AstMode mode;
    AstPattern *pattern; // NULL in a function type
    AstType *type;       // NULL where a closure or quantifier leaves it out
    Tokens tokens;       // of a function's parameter, as written
} AstParam;

typedef VECTOR(AstParam *) AstParams;

// `-> type`, `-> tracked type` or `-> (tracked pattern: type)`.
typedef struct {
    AstType *type;       // NULL where there is no arrow
    AstPattern *pattern; // may be NULL
    AstMode mode;
    AstType *restated_type; // the `T` of `ensures(|result: T| ..)`, which must be the same type
} AstResult;

typedef enum {
    AST_TYPE_PATH,
    AST_TYPE_TUPLE,
    AST_TYPE_ARRAY,
    AST_TYPE_SLICE,
    AST_TYPE_REFERENCE,
    AST_TYPE_POINTER,
    AST_TYPE_FN_POINTER,
    AST_TYPE_SPEC_FN, // also `FnSpec`
    AST_TYPE_PROOF_FN,
    AST_TYPE_IMPL,
    AST_TYPE_DYN,
    AST_TYPE_NEVER,
    AST_TYPE_INFER,
    AST_TYPE_MACRO,
} AstTypeKind;

struct AstType {
    AstTypeKind kind;
    Span span;
    union {
        AstPath *path;
        AstTypes elements; // of a tuple
        struct {
            AstType *element;
            AstExpr *length; // NULL for a slice
        } array;
        struct {
            AstType *target;
            AstIdent lifetime;
            bool is_mutable;
        } reference; // also a pointer
        struct {
            AstGenericParams binder;
            AstParams params;
            AstResult result;
            AstGenericArguments arguments; // `proof_fn<'a, F>[options](..)`
            AstPaths options;
            bool is_unsafe;
        } function;
        AstBounds bounds; // of `impl` and `dyn`
        AstMacroCall macro;
    };
};

typedef enum {
    AST_PATTERN_WILDCARD,
    AST_PATTERN_REST,
    AST_PATTERN_BINDING, // also a lone name that will turn out to be a constant or a variant
    AST_PATTERN_LITERAL,
    AST_PATTERN_RANGE,
    AST_PATTERN_PATH,
    AST_PATTERN_TUPLE_STRUCT, // `Ghost(x)` and `Tracked(x)` among them
    AST_PATTERN_STRUCT,
    AST_PATTERN_TUPLE,
    AST_PATTERN_SLICE,
    AST_PATTERN_REFERENCE,
    AST_PATTERN_OR,
    AST_PATTERN_MACRO,
} AstPatternKind;

// The shorthand `ref x` is stored as `x: ref x`.
typedef struct {
    AstMetas attributes;
    AstIdent name;
    AstPattern *pattern;
} AstFieldPattern;

typedef VECTOR(AstFieldPattern) AstFieldPatterns;

struct AstPattern {
    AstPatternKind kind;
    Span span;
    union {
        struct {
            AstIdent name;
            bool by_reference, is_mutable;
            AstPattern *subpattern; // after `@`; may be NULL
        } binding;
        AstExpr *literal; // a literal, or the negation of one
        struct {
            AstExpr *low, *high; // literals or paths; either may be NULL
            bool inclusive;
        } range;
        AstPath *path;
        struct {
            AstPath *path;
            AstPatterns elements;
        } tuple_struct;
        struct {
            AstPath *path;
            AstFieldPatterns fields;
            bool has_rest;
        } structure;
        AstPatterns elements; // of a tuple, a slice or alternatives
        struct {
            AstPattern *target;
            bool is_mutable;
            bool is_box; // `box target`
        } reference;
        AstMacroCall macro;
    };
};

#endif
