#include "vcgen/counterexample.h"

#include <string.h>

#include "support/text.h"
#include "vcgen/code/observation.h"

typedef struct {
    Program *program;
    const Integer *values;
    Text text;
} Describer;

static void describe(Describer *describer, const Shape *shape);

static void describe_character(Text *text, Integer code) {
    unsigned long character = mpz_get_ui(code);
    if (character >= ' ' && character <= '~' && character != '\'' && character != '\\')
        text_format(text, "'%c'", (char)character);
    else
        text_format(text, "'\\u{%lx}'", character);
}

// The variants of the library's enums are those that the prelude names, such as `Some`.
static void describe_fields(Describer *describer, const Shape *shape) {
    Text *text = &describer->text;
    Def *variant = shape->variant;
    bool is_enum = variant && variant->parent->datatype.form == DATATYPE_ENUM;
    if (variant && !(is_enum && variant->in_library))
        text_format(text, is_enum ? "%s::" : "%s", variant->parent->name->text);
    if (is_enum)
        text_append(text, variant->name->text);
    if (variant && shape->parts.count == 0)
        return;

    bool is_named = variant && variant->variant.form == VARIANT_NAMED;
    text_append(text, is_named ? " { " : "(");
    FOR_EACH (part, shape->parts) {
        text_append(text, INDEX_OF(part) > 0 ? ", " : "");
        if (is_named)
            text_format(text, "%s: ",
                        def_fields(describer->program, variant).items[INDEX_OF(part)].name->text);
        describe(describer, part);
    }
    text_append(text, is_named ? " }" : !variant && shape->parts.count == 1 ? ",)" : ")");
}

static void describe_sequence(Describer *describer, const Shape *shape, Integer length) {
    Text *text = &describer->text;
    text_append(text, "seq![");
    FOR_EACH (element, shape->parts)
        if (mpz_cmp_ui(length, INDEX_OF(element)) > 0) {
            text_append(text, INDEX_OF(element) > 0 ? ", " : "");
            describe(describer, element);
        }
    if (mpz_cmp_ui(length, shape->parts.count) > 0)
        text_format(text, ", ..] of length %s", integer_to_string(text->arena, length));
    else
        text_append(text, "]");
}

static void describe(Describer *describer, const Shape *shape) {
    Text *text = &describer->text;
    Integer value = describer->values[shape->probe];
    switch (shape->kind) {
    case SHAPE_UNKNOWN:
        text_append(text, "_");
        break;
    case SHAPE_INTEGER:
        text_append(text, integer_to_string(text->arena, value));
        break;
    case SHAPE_BITS:
        text_format(
            text, "0x%s",
            mpz_get_str(arena_allocate(text->arena, mpz_sizeinbase(value, 16) + 2), 16, value));
        break;
    case SHAPE_BOOL:
        text_append(text, mpz_sgn(value) ? "true" : "false");
        break;
    case SHAPE_CHAR:
        describe_character(text, value);
        break;
    case SHAPE_FIELDS:
        describe_fields(describer, shape);
        break;
    case SHAPE_VARIANTS:
        describe(describer, shape->parts.items[mpz_get_ui(value) % shape->parts.count]);
        break;
    case SHAPE_SEQUENCE:
        describe_sequence(describer, shape, value);
        break;
    }
}

static const char *shape_to_string(Arena *arena, Program *program, const Shape *shape,
                                   const Integer *values) {
    Describer describer = {program, values, {.arena = arena}};
    describe(&describer, shape);
    return text_string(&describer.text);
}

const char *counterexample_describe(Arena *arena, const Counterexample *counterexample,
                                    const Integer *values) {
    Program *program = counterexample->program;
    Text text = {.arena = arena};
    FOR_EACH (variable, counterexample->variables) {
        const char *now = shape_to_string(arena, program, variable.now, values);
        const char *earlier =
            variable.earlier ? shape_to_string(arena, program, variable.earlier, values) : now;
        text_format(&text, "%s%s = %s", INDEX_OF(variable) > 0 ? ", " : "", variable.name, now);
        if (strcmp(earlier, now) != 0)
            text_format(&text, " (was %s)", earlier);
    }
    return text_string(&text);
}
