// Types. They are interned, so two are equal exactly when they are the same pointer.
//
// Signatures, fields and `let` annotations keep their lifetimes for the borrow checker. Everything
// else (the types of expressions, type arguments, the trait solver) uses erased types, which have
// none: see `Type.erased`.
#ifndef FRONTEND_IR_TYPE_H
#define FRONTEND_IR_TYPE_H

#include "support/diagnostic.h"
#include "support/integer.h"
#include "support/map.h"
#include "support/name.h"
#include "support/source.h"

typedef struct Def Def;
typedef const struct TypeNode *Type;
typedef VECTOR(Type) Types;

// X(kind, name, bits, signed). 0 bits is unbounded, and WORD_BITS is that of the target.
enum { WORD_BITS = -1 };
#define INTEGER_KINDS(X)                        \
    X(INTEGER_INT, "int", 0, true)              \
    X(INTEGER_NAT, "nat", 0, false)             \
    X(INTEGER_U8, "u8", 8, false)               \
    X(INTEGER_U16, "u16", 16, false)            \
    X(INTEGER_U32, "u32", 32, false)            \
    X(INTEGER_U64, "u64", 64, false)            \
    X(INTEGER_U128, "u128", 128, false)         \
    X(INTEGER_USIZE, "usize", WORD_BITS, false) \
    X(INTEGER_I8, "i8", 8, true)                \
    X(INTEGER_I16, "i16", 16, true)             \
    X(INTEGER_I32, "i32", 32, true)             \
    X(INTEGER_I64, "i64", 64, true)             \
    X(INTEGER_I128, "i128", 128, true)          \
    X(INTEGER_ISIZE, "isize", WORD_BITS, true)

typedef enum {
#define X(kind, name, bits, is_signed) kind,
    INTEGER_KINDS(X)
#undef X
} IntegerKind;

enum { INTEGER_KIND_COUNT = INTEGER_ISIZE + 1 };

typedef struct {
    const char *name;
    int bits;
    bool is_signed;
} IntegerInfo;

extern const IntegerInfo integer_infos[INTEGER_KIND_COUNT];

// A lifetime of a signature or a datatype, compared by identity. One that the source elides is a
// parameter like any other, with no name. Where a type has a NULL region, it is left to inference.
typedef struct {
    Name name;
    Span span;
    bool is_static;
    bool is_bound;  // by `for<'a>`, or elided inside `Fn(..)` or `fn(..)`
    uint32_t index; // of a parameter: its place in its owner's `Generics.regions`
} Region;

typedef VECTOR(const Region *) Regions;

// A type parameter or a const parameter, compared by identity.
typedef struct GenericParam {
    Name name;
    Span span;
    Def *owner;
    uint32_t index;    // its place in its owner's `Generics.params`, and so in type arguments
    Type type;         // the TYPE_PARAM that stands for it
    Type const_type;   // of a const parameter; NULL for a type parameter
    Type fallback;     // the default argument, or NULL
    bool is_synthetic; // stands for an `impl Trait` in a function's parameters
    enum {
        RECURSION_UNSPECIFIED,
        RECURSION_REJECTED,
        RECURSION_REJECTED_IN_GROUND_VARIANTS,
        RECURSION_ACCEPTED,
    } recursion; // whether a datatype may recurse through this parameter
} GenericParam;

typedef enum {
    TYPE_BOOL,
    TYPE_CHAR,
    TYPE_INTEGER, // `integer`
    TYPE_REAL,
    TYPE_FLOAT, // `float_bits`
    TYPE_STR,
    TYPE_NEVER,
    TYPE_TUPLE,       // args
    TYPE_ARRAY,       // args: the element, the length
    TYPE_SLICE,       // args: the element
    TYPE_REFERENCE,   // args: the target; `is_mutable`; one region
    TYPE_RAW_POINTER, // args: the target; `is_mutable`
    TYPE_DATATYPE,    // `def`, args, regions
    TYPE_SPEC_FN,     // args: the parameters, then the result
    TYPE_FN_POINTER,  // args: the parameters, then the result
    TYPE_FUNCTION,    // the type of the function `def` (or variant's constructor) at args
    TYPE_CLOSURE,     // `closure`; args: the type arguments of the function that holds it
    TYPE_DYN,         // `def`: the trait; args: the trait's, without Self
    TYPE_OPAQUE,      // `def`: an `impl Trait` in a result; args
    TYPE_PARAM,       // `param`
    TYPE_PROJECTION,  // `def`: a trait's associated type; args: the trait's, then its own
    TYPE_CONST,       // `value`, as a const argument; a bool or a char is its number
    TYPE_INFER,       // `variable`; only during inference
    TYPE_ERROR,       // only after an error was reported
} TypeKind;

// What a type holds, at any depth.
typedef enum {
    HAS_PARAM = 1 << 0,
    HAS_INFER = 1 << 1,
    HAS_PROJECTION = 1 << 2,
    HAS_REGION = 1 << 3,
    HAS_ERROR = 1 << 4,
    HAS_OPAQUE = 1 << 5,
} TypeFlag;

struct TypeNode {
    TypeKind kind;
    bool is_mutable;
    Types args;
    Regions regions; // empty in an erased type
    Def *def;
    const GenericParam *param;
    struct Closure *closure;
    Integer value;
    IntegerKind integer;
    uint32_t float_bits;
    uint32_t variable;

    // Filled in by interning.
    unsigned flags;
    uint32_t depth; // 1 for a type with no arguments
    uint32_t size;  // how many parts it has as a tree, or UINT32_MAX
    Type erased;
};

// A program may not write a type beyond these, nor make inference find one.
enum { TYPE_DEPTH_LIMIT = 256, TYPE_SIZE_LIMIT = 10000 };

typedef struct {
    Arena *arena;
    InternTable interned;
    Type boolean, character, real, str, never, unit, error;
    Type integers[INTEGER_KIND_COUNT];
    Types variables; // by number
    const Region *static_region;
} TypeTable;

TypeTable *type_table_new(Arena *arena);

// The shape's vectors are copied, so they may be temporary.
Type type_intern(TypeTable *table, struct TypeNode shape);
#define TYPE(table, ...) type_intern(table, (struct TypeNode){__VA_ARGS__})

Type type_variable(TypeTable *table, uint32_t number);
Type type_tuple(TypeTable *table, Types elements);
Type type_reference(TypeTable *table, Type target, bool is_mutable);
Type type_datatype(TypeTable *table, Def *datatype, Types args);
Type type_with_args(TypeTable *table, Type type, Types args);

// Rebuilds a type from the top down: where `replace` returns NULL, the arguments are folded in
// turn. Parts that have none of the `wanted` flags are left alone.
typedef Type TypeReplacer(void *context, Type type);
Type type_fold(TypeTable *table, Type type, unsigned wanted, TypeReplacer *replace, void *context);

// Puts `args[i]` for the parameter with index i. Regions are kept, and projections are not
// normalised: for that, see `solve_instantiate`.
Type type_substitute(TypeTable *table, Type type, Types args);
Types types_substitute(TypeTable *table, Types types, Types args);

bool types_equal(Types left, Types right);
uint64_t types_hash(uint64_t hash, Types types);
bool type_mentions(Type type, Type part);

static inline bool type_is_unit(Type type) {
    return type->kind == TYPE_TUPLE && type->args.count == 0;
}

static inline bool type_is_integer(Type type, IntegerKind kind) {
    return type->kind == TYPE_INTEGER && type->integer == kind;
}

static inline bool type_is_mutable_reference(Type type) {
    return type->kind == TYPE_REFERENCE && type->is_mutable;
}

// `int` or `nat`.
static inline bool type_is_unbounded_integer(Type type) {
    return type->kind == TYPE_INTEGER && integer_infos[type->integer].bits == 0;
}

static inline bool type_is_too_large(Type type) {
    return type->depth > TYPE_DEPTH_LIMIT || type->size > TYPE_SIZE_LIMIT;
}

void type_report_too_large(Diagnostics *diagnostics, Span span);

// As the user would write it, for diagnostics.
const char *type_to_string(Arena *arena, Type type);

#endif
