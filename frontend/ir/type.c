#include "frontend/ir/type.h"

#include <string.h>

#include "frontend/ir/def.h"
#include "support/text.h"

const IntegerInfo integer_infos[INTEGER_KIND_COUNT] = {
#define X(kind, name, bits, is_signed) [kind] = {name, bits, is_signed},
    INTEGER_KINDS(X)
#undef X
};

// ---- Interning ---------------------------------------------------------------------------------

bool types_equal(Types left, Types right) {
    return left.count == right.count &&
           (left.count == 0 || memcmp(left.items, right.items, left.count * sizeof(Type)) == 0);
}

uint64_t types_hash(uint64_t hash, Types types) {
    FOR_EACH (type, types)
        hash = hash_pointer(hash, type);
    return hash;
}

static uint64_t hash_shape(Type shape) {
    uint64_t hash = hash_combine(shape->kind, shape->integer << 16 | shape->float_bits << 1);
    hash = hash_combine(hash, (uint64_t)shape->variable << 1 | shape->is_mutable);
    hash = hash_pointer(hash_pointer(hash_pointer(hash, shape->def), shape->param), shape->closure);
    FOR_EACH (region, shape->regions)
        hash = hash_pointer(hash, region);
    return types_hash(shape->value ? hash_combine(hash, integer_hash(shape->value)) : hash,
                      shape->args);
}

static bool has_shape(const void *value, const void *key) {
    Type type = value;
    Type shape = key;
    if (type->kind != shape->kind || type->regions.count != shape->regions.count)
        return false;
    FOR_EACH (region, type->regions)
        if (region != shape->regions.items[INDEX_OF(region)])
            return false;
    return type->def == shape->def && type->param == shape->param &&
           type->closure == shape->closure && type->integer == shape->integer &&
           type->float_bits == shape->float_bits && type->variable == shape->variable &&
           type->is_mutable == shape->is_mutable && types_equal(type->args, shape->args) &&
           (type->kind != TYPE_CONST || mpz_cmp(type->value, shape->value) == 0);
}

static unsigned own_flags(Type type) {
    return (type->kind == TYPE_PARAM ? HAS_PARAM : 0) | (type->kind == TYPE_INFER ? HAS_INFER : 0) |
           (type->kind == TYPE_PROJECTION ? HAS_PROJECTION : 0) |
           (type->kind == TYPE_OPAQUE ? HAS_OPAQUE : 0) |
           (type->kind == TYPE_ERROR ? HAS_ERROR : 0) | (type->regions.count ? HAS_REGION : 0);
}

static Type erase(TypeTable *table, struct TypeNode shape) {
    shape.regions = (Regions){0};
    shape.args = CLONE(table->arena, shape.args);
    FOR_EACH (arg, shape.args)
        shape.args.items[INDEX_OF(arg)] = arg->erased;
    return type_intern(table, shape);
}

Type type_intern(TypeTable *table, struct TypeNode shape) {
    uint64_t hash = hash_shape(&shape);
    Type known = intern_find(&table->interned, hash, has_shape, &shape);
    if (known)
        return known;

    struct TypeNode *type = arena_copy(table->arena, &shape, sizeof shape);
    type->args = CLONE(table->arena, shape.args);
    type->regions = CLONE(table->arena, shape.regions);
    type->value = shape.value ? integer_keep(table->arena, shape.value) : NULL;
    type->flags = own_flags(type);
    type->depth = type->size = 1;
    FOR_EACH (arg, type->args) {
        type->size = arg->size < UINT32_MAX - type->size ? type->size + arg->size : UINT32_MAX;
        type->flags |= arg->flags;
        if (arg->depth >= type->depth)
            type->depth = arg->depth + 1;
    }
    intern_add(table->arena, &table->interned, hash, type);
    type->erased = type->flags & HAS_REGION ? erase(table, shape) : type;
    return type;
}

TypeTable *type_table_new(Arena *arena) {
    TypeTable *table = MAKE(arena, TypeTable, .arena = arena);
    table->boolean = TYPE(table, .kind = TYPE_BOOL);
    table->character = TYPE(table, .kind = TYPE_CHAR);
    table->real = TYPE(table, .kind = TYPE_REAL);
    table->str = TYPE(table, .kind = TYPE_STR);
    table->never = TYPE(table, .kind = TYPE_NEVER);
    table->unit = TYPE(table, .kind = TYPE_TUPLE);
    table->error = TYPE(table, .kind = TYPE_ERROR);
    for (int kind = 0; kind < INTEGER_KIND_COUNT; kind++)
        table->integers[kind] = TYPE(table, .kind = TYPE_INTEGER, .integer = kind);
    table->static_region = MAKE(arena, Region, .name = name_of("'static"), .is_static = true);
    return table;
}

Type type_variable(TypeTable *table, uint32_t number) {
    while (table->variables.count <= number)
        PUSH(table->arena, table->variables,
             TYPE(table, .kind = TYPE_INFER, .variable = table->variables.count));
    return table->variables.items[number];
}

Type type_tuple(TypeTable *table, Types elements) {
    return TYPE(table, .kind = TYPE_TUPLE, .args = elements);
}

Type type_reference(TypeTable *table, Type target, bool is_mutable) {
    return TYPE(table, .kind = TYPE_REFERENCE, .args = LIST(Types, target),
                .is_mutable = is_mutable);
}

Type type_datatype(TypeTable *table, Def *datatype, Types args) {
    return TYPE(table, .kind = TYPE_DATATYPE, .def = datatype, .args = args);
}

Type type_with_args(TypeTable *table, Type type, Types args) {
    struct TypeNode shape = *type;
    shape.args = args;
    return type_intern(table, shape);
}

// ---- Rewriting ---------------------------------------------------------------------------------

Type type_fold(TypeTable *table, Type type, unsigned wanted, TypeReplacer *replace, void *context) {
    if (!(type->flags & wanted))
        return type;
    Type replacement = replace(context, type);
    if (replacement)
        return replacement;

    Type few[8];
    uint32_t count = type->args.count;
    Types args = {count <= COUNT_OF(few) ? few : NEW_ARRAY(table->arena, Type, count), count, 0};
    FOR_EACH (arg, type->args)
        args.items[INDEX_OF(arg)] = type_fold(table, arg, wanted, replace, context);
    return types_equal(args, type->args) ? type : type_with_args(table, type, args);
}

static Type replace_param(void *context, Type type) {
    const Types *args = context;
    if (type->kind != TYPE_PARAM)
        return NULL;
    return type->param->index < args->count ? args->items[type->param->index] : type;
}

Type type_substitute(TypeTable *table, Type type, Types args) {
    return type_fold(table, type, HAS_PARAM, replace_param, &args);
}

Types types_substitute(TypeTable *table, Types types, Types args) {
    Types substituted = CLONE(table->arena, types);
    FOR_EACH (type, types)
        substituted.items[INDEX_OF(type)] = type_substitute(table, type, args);
    return substituted;
}

bool type_mentions(Type type, Type part) {
    if (type->depth <= part->depth)
        return type == part;
    FOR_EACH (arg, type->args)
        if (type_mentions(arg, part))
            return true;
    return false;
}

// ---- Printing ----------------------------------------------------------------------------------

void type_report_too_large(Diagnostics *diagnostics, Span span) {
    diagnostic_note(diagnostic_error(diagnostics, KIND_TYPE, span, "this type is too large"),
                    "a type may be nested %d deep, and have %d parts", TYPE_DEPTH_LIMIT,
                    TYPE_SIZE_LIMIT);
}

enum { LONGEST_PRINTED_TYPE = 400 };

static void print_type(Text *text, Type type);

// Prints `types[from..to]` between `open` and `close`.
static void print_list(Text *text, const char *open, Types types, uint32_t from, uint32_t to,
                       const char *close) {
    text_append(text, open);
    for (uint32_t i = from; i < to; i++) {
        text_append(text, i > from ? ", " : "");
        print_type(text, types.items[i]);
    }
    text_append(text, close);
}

static void print_applied(Text *text, const Def *def, Types args, uint32_t from) {
    text_append(text, def->name ? def->name->text : "_");
    if (args.count > from)
        print_list(text, "<", args, from, args.count, ">");
}

static void print_function(Text *text, const char *open, Types args) {
    print_list(text, open, args, 0, args.count - 1, ") -> ");
    print_type(text, LAST(args));
}

static void print_type(Text *text, Type type) {
    if (text->length > LONGEST_PRINTED_TYPE) {
        text_append(text, "..");
        return;
    }
    Types args = type->args;
    switch (type->kind) {
    case TYPE_BOOL:
        return text_append(text, "bool");
    case TYPE_CHAR:
        return text_append(text, "char");
    case TYPE_INTEGER:
        return text_append(text, integer_infos[type->integer].name);
    case TYPE_REAL:
        return text_append(text, "real");
    case TYPE_FLOAT:
        return text_format(text, "f%u", type->float_bits);
    case TYPE_STR:
        return text_append(text, "str");
    case TYPE_NEVER:
        return text_append(text, "!");
    case TYPE_TUPLE:
        return print_list(text, "(", args, 0, args.count, args.count == 1 ? ",)" : ")");
    case TYPE_ARRAY:
        print_list(text, "[", args, 0, 1, "; ");
        return print_list(text, "", args, 1, 2, "]");
    case TYPE_SLICE:
        return print_list(text, "[", args, 0, 1, "]");
    case TYPE_REFERENCE:
        return print_list(text, type->is_mutable ? "&mut " : "&", args, 0, 1, "");
    case TYPE_RAW_POINTER:
        return print_list(text, type->is_mutable ? "*mut " : "*const ", args, 0, 1, "");
    case TYPE_DATATYPE:
        return print_applied(text, type->def, args, 0);
    case TYPE_SPEC_FN:
        return print_function(text, "spec_fn(", args);
    case TYPE_FN_POINTER:
        return print_function(text, "fn(", args);
    case TYPE_FUNCTION:
        text_append(text, "fn ");
        return print_applied(text, type->def, args, 0);
    case TYPE_CLOSURE:
        return text_append(text, "{closure}");
    case TYPE_DYN:
        text_append(text, "dyn ");
        return print_applied(text, type->def, args, 0);
    case TYPE_OPAQUE:
        return text_append(text, "impl Trait");
    case TYPE_PARAM:
        return text_append(text, type->param->name ? type->param->name->text : "impl Trait");
    case TYPE_PROJECTION:
        print_list(text, "<", args, 0, 1, " as ");
        return text_format(text, "%s>::%s", type->def->parent->name->text, type->def->name->text);
    case TYPE_CONST:
        return text_append(text, integer_to_string(text->arena, type->value));
    case TYPE_INFER:
        return text_append(text, "_");
    case TYPE_ERROR:
        return text_append(text, "{unknown}");
    }
}

const char *type_to_string(Arena *arena, Type type) {
    Text text = {.arena = arena};
    print_type(&text, type);
    return text_string(&text);
}
