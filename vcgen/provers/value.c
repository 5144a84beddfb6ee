#include "vcgen/provers/value.h"

#include <string.h>

enum { WORDS_PER_NODE = sizeof(struct ValueNode) / sizeof(Value), ELEMENTS_READ_PER_WORD = 8 };

ValueTable *value_table_new(Arena *arena, Program *program, uint32_t word_bits, uint64_t budget) {
    ValueTable *table = MAKE(arena, ValueTable, .arena = arena, .program = program,
                             .word_bits = word_bits, .budget = budget);
    for (uint32_t truth = 0; truth < 2; truth++)
        table->booleans[truth] =
            VALUE(table, .kind = VALUE_BOOL, .type = program->types->boolean, .index = truth);
    table->never = VALUE(table, .kind = VALUE_NEVER, .type = program->types->never);
    return table;
}

bool value_table_spend(ValueTable *table, uint64_t work) {
    table->work += work;
    return table->work <= table->budget;
}

Type value_plain_type(Type type) {
    while ((type->kind == TYPE_REFERENCE && !type->is_mutable) ||
           (type->kind == TYPE_DATATYPE && type->def->attributes.transparent))
        type = type->args.items[0];
    return type;
}

// ---- Interning ---------------------------------------------------------------------------------

static uint64_t hash_shape(Value shape) {
    uint64_t hash = hash_combine(shape->kind << 8 | shape->op, shape->index);
    if (shape->integer)
        return hash_combine(hash, integer_hash(shape->integer));
    hash = hash_pointer(hash_pointer(hash_pointer(hash, shape->type), shape->def), shape->local);
    hash = hash_pointer(hash_pointer(hash_pointer(hash, shape->expr), shape->scope), shape->name);
    FOR_EACH (arg, shape->args)
        hash = hash_pointer(hash, arg);
    return types_hash(hash, shape->type_args);
}

static bool has_shape(const void *candidate, const void *key) {
    Value value = candidate;
    Value shape = key;
    return value->kind == shape->kind && value->type == shape->type && value->def == shape->def &&
           value->local == shape->local && value->name == shape->name &&
           value->expr == shape->expr && value->scope == shape->scope && value->op == shape->op &&
           value->index == shape->index && types_equal(value->type_args, shape->type_args) &&
           value->args.count == shape->args.count &&
           (value->args.count == 0 ||
            memcmp(value->args.items, shape->args.items, value->args.count * sizeof(Value)) == 0) &&
           (!value->integer || mpz_cmp(value->integer, shape->integer) == 0);
}

static unsigned own_flags(ValueKind kind) {
    bool is_inexpressible = kind == VALUE_CLOSURE || kind == VALUE_OPAQUE || kind == VALUE_NEVER;
    return (kind >= VALUE_VARIABLE ? HOLDS_UNKNOWN : 0) | (kind == VALUE_BOUND ? HOLDS_BOUND : 0) |
           (is_inexpressible ? HOLDS_INEXPRESSIBLE : 0);
}

// The elements of a sequence are followed by at least one more slot. It is NULL if the next push
// may take it.
static Values keep_elements(ValueTable *table, Values elements, uint32_t room) {
    Value *items = NEW_ARRAY(table->arena, Value, elements.count + room + 1);
    if (elements.count)
        memcpy(items, elements.items, elements.count * sizeof(Value));
    items[elements.count + room] = table->never;
    table->work += elements.count + room;
    return (Values){items, elements.count, elements.count};
}

static Value intern(ValueTable *table, Value shape, bool args_are_kept) {
    uint64_t hash = hash_shape(shape);
    table->work += shape->args.count / ELEMENTS_READ_PER_WORD;
    Value known = intern_find(&table->interned, hash, has_shape, shape);
    if (known)
        return known;

    struct ValueNode *value = arena_copy(table->arena, shape, sizeof *shape);
    if (!args_are_kept && (shape->args.count || shape->kind == VALUE_SEQUENCE))
        value->args = keep_elements(table, shape->args, 0);
    value->type_args = CLONE(table->arena, shape->type_args);
    value->integer = shape->integer ? integer_keep(table->arena, shape->integer) : NULL;
    value->flags = own_flags(value->kind);
    value->size = 1;
    FOR_EACH (arg, value->args) {
        value->flags |= arg->flags;
        value->size += arg->size;
        if (value->height <= arg->height)
            value->height = arg->height + 1;
        if (value->size > VALUE_SIZE_LIMIT)
            value->size = VALUE_SIZE_LIMIT;
    }
    if (table->tallest < value->height)
        table->tallest = value->height;
    table->work += WORDS_PER_NODE + (shape->integer ? mpz_size(shape->integer) : 0);
    intern_add(table->arena, &table->interned, hash, value);
    return value;
}

Value value_intern(ValueTable *table, struct ValueNode shape) {
    shape.type = value_plain_type(shape.type);
    return intern(table, &shape, false);
}

Value value_integer(ValueTable *table, Integer integer) {
    return VALUE(table, .kind = VALUE_INTEGER, .type = table->program->types->integers[INTEGER_INT],
                 .integer = integer);
}

Value value_small_integer(ValueTable *table, long integer) {
    mp_limb_t magnitude = integer < 0 ? -(mp_limb_t)integer : (mp_limb_t)integer;
    mpz_t view;
    return value_integer(table, mpz_roinit_n(view, &magnitude, integer < 0 ? -1 : 1));
}

// ---- Sequences ---------------------------------------------------------------------------------

static Value sequence_over(ValueTable *table, Type type, Value *items, uint32_t count) {
    struct ValueNode shape = {.kind = VALUE_SEQUENCE, .type = type, .args = {items, count, count}};
    return intern(table, &shape, true);
}

Value value_subsequence(ValueTable *table, Value sequence, uint32_t start, uint32_t end) {
    return sequence_over(table, sequence->type, sequence->args.items + start, end - start);
}

Value value_push(ValueTable *table, Value sequence, Value element) {
    Values elements = sequence->args;
    if (elements.items[elements.count] && elements.items[elements.count] != element)
        elements = keep_elements(table, elements, elements.count / 2 + 4);
    elements.items[elements.count] = element;
    return sequence_over(table, sequence->type, elements.items, elements.count + 1);
}
