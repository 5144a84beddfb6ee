#include "vcgen/logic/arrays.h"

#include "vcgen/logic/functions.h"
#include "vcgen/logic/integers.h"
#include "vcgen/logic/references.h"
#include "vcgen/logic/sorts.h"

static Term *view(Encoder *encoder, Type type, Term *value) {
    LangItem function = type->kind == TYPE_ARRAY   ? LANG_ARRAY_VIEW
                        : type->kind == TYPE_SLICE ? LANG_SLICE_VIEW
                                                   : LANG_STR_VIEW;
    return functions_call_lang(encoder, function, type->args, LIST(Terms, value));
}

static Type element_type(Encoder *encoder, Type type) {
    return type->kind == TYPE_STR ? encoder->program->types->character : type->args.items[0];
}

// Calls a method of the sequence that is the view of a value of `type`.
static Term *call_method(Encoder *encoder, LangItem method, Type type, Terms args) {
    return functions_call_lang(encoder, method, LIST(Types, element_type(encoder, type)), args);
}

Term *arrays_length(Encoder *encoder, Type type, Term *array) {
    if (type->kind == TYPE_ARRAY)
        return integers_const_argument(encoder, type->args.items[1],
                                       encoder->program->types->integers[INTEGER_USIZE]);
    return call_method(encoder, LANG_SEQ_LEN, type, LIST(Terms, view(encoder, type, array)));
}

Term *arrays_index(Encoder *encoder, Type type, Term *array, Term *index) {
    return call_method(encoder, LANG_SEQ_INDEX, type,
                       LIST(Terms, view(encoder, type, array), index));
}

Term *arrays_is_update(Encoder *encoder, Type type, Term *after, Term *before, Term *index,
                       Term *element) {
    Term *updated = call_method(encoder, LANG_SEQ_UPDATE, type,
                                LIST(Terms, view(encoder, type, before), index, element));
    return term_equal(encoder->terms, view(encoder, type, after), updated);
}

// ---- Literals ----------------------------------------------------------------------------------

static void explain_literal(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Type type = entity->key.type;
    Terms elements = encoder_arguments(encoder, entity->symbol);
    Term *array = term_apply(terms, entity->symbol, elements);
    Terms facts = {0};
    FOR_EACH (element, elements) {
        Term *index = term_small_integer(terms, INDEX_OF(element));
        PUSH(encoder->scratch, facts,
             term_implies(terms, sorts_well_formed(encoder, type->args.items[0], element),
                          term_equal(terms, arrays_index(encoder, type, array, index), element)));
    }
    entity_state_for_all(encoder, entity, elements, LIST(Terms, array), term_and_all(terms, facts),
                         "the elements of an array literal");
}

Term *arrays_literal(Encoder *encoder, Type type, Terms elements) {
    Entity *entity = ENTITY(encoder, ROLE_ARRAY, type);
    if (!entity->symbol) {
        Sorts domain = {0};
        FOR_EACH (element, elements)
            PUSH(encoder->scratch, domain, element->sort);
        entity_declare(encoder, entity, encoder_name(encoder, "array", type->args), domain,
                       sorts_of(encoder, type), explain_literal);
    }
    return term_apply(encoder->terms, entity->symbol, elements);
}

static void explain_repeat(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Type type = entity->key.type;
    Term *element = encoder_variable(encoder, "x", entity->symbol->domain.items[0], 0);
    Term *index = encoder_variable(encoder, "i", sort_int(terms), 1);
    Term *array = term_apply1(terms, entity->symbol, element);
    Term *found = arrays_index(encoder, type, array, index);
    Terms premises =
        LIST(Terms, sorts_well_formed(encoder, type->args.items[0], element),
             term_binary(terms, TERM_LESS_EQUAL, term_small_integer(terms, 0), index),
             term_binary(terms, TERM_LESS, index, arrays_length(encoder, type, array)));
    Term *fact =
        term_implies(terms, term_and_all(terms, premises), term_equal(terms, found, element));
    entity_state_for_all(encoder, entity, LIST(Terms, element, index), LIST(Terms, found), fact,
                         "the elements of `[x; N]`");
}

Term *arrays_repeat(Encoder *encoder, Type type, Term *element) {
    Entity *entity = ENTITY(encoder, ROLE_REPEAT, type);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "repeat", type->args),
                       LIST(Sorts, element->sort), sorts_of(encoder, type), explain_repeat);
    return term_apply1(encoder->terms, entity->symbol, element);
}

// ---- Arrays as slices --------------------------------------------------------------------------

static void explain_as_slice(Encoder *encoder, Entity *entity) {
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *slice = term_apply(encoder->terms, entity->symbol, args);
    Term *fact = term_equal(encoder->terms, view(encoder, sorts_type(slice->sort), slice),
                            view(encoder, entity->key.type, args.items[0]));
    entity_state_for_all(encoder, entity, args, LIST(Terms, slice), fact,
                         "an array keeps its elements as a slice");
}

static void explain_slice_borrow(Encoder *encoder, Entity *entity) {
    Type from = entity->key.type;
    Type to = sorts_type(entity->symbol->range);
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *array = args.items[0];
    Term *slice = term_apply(encoder->terms, entity->symbol, args);
    Term *before = arrays_unsize(encoder, from->args.items[0], to->args.items[0],
                                 sorts_dereference(encoder, from, array));
    Term *after = arrays_unsize(encoder, from->args.items[0], to->args.items[0],
                                references_future(encoder, from, array));
    Term *fact = term_and(encoder->terms,
                          term_equal(encoder->terms, sorts_dereference(encoder, to, slice), before),
                          term_equal(encoder->terms, references_future(encoder, to, slice), after));
    entity_state_for_all(encoder, entity, args, LIST(Terms, slice), fact,
                         "an array is borrowed as a slice");
}

static Term *unsize_borrow(Encoder *encoder, Type from, Type to, Term *reference) {
    Entity *entity = ENTITY(encoder, ROLE_UNSIZE, from);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "as_mut_slice", from->args),
                       LIST(Sorts, reference->sort), sorts_of(encoder, to), explain_slice_borrow);
    return term_apply1(encoder->terms, entity->symbol, reference);
}

Term *arrays_unsize(Encoder *encoder, Type from, Type to, Term *pointer) {
    from = sorts_representative(from);
    to = sorts_representative(to);
    if (type_is_mutable_reference(from))
        return unsize_borrow(encoder, from, to, pointer);
    Entity *entity = ENTITY(encoder, ROLE_UNSIZE, from);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "as_slice", from->args),
                       LIST(Sorts, pointer->sort), sorts_of(encoder, to), explain_as_slice);
    return term_apply1(encoder->terms, entity->symbol, pointer);
}

// ---- Strings -----------------------------------------------------------------------------------

// A literal's code is the number that a 1 and its bytes spell.
static void explain_string(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Entity *code = ENTITY(encoder, ROLE_STRING_CODE);
    if (!code->symbol)
        entity_declare(encoder, code, "literal_code", LIST(Sorts, entity->symbol->range),
                       sort_int(terms), NULL);
    Name text = entity->key.detail;
    mpz_t number;
    mpz_init(number);
    mpz_import(number, text->length, 1, 1, 0, 0, text->text);
    mpz_setbit(number, 8UL * text->length);
    Term *own = term_apply1(terms, code->symbol, arrays_string(encoder, text));
    entity_state(encoder, entity, term_equal(terms, own, term_integer(terms, number)),
                 "different string literals are different strings");
    mpz_clear(number);
}

Term *arrays_string(Encoder *encoder, Name text) {
    Entity *entity = ENTITY(encoder, ROLE_STRING, .detail = text);
    if (!entity->symbol)
        entity_declare(encoder, entity, arena_format(encoder->arena, "string.%.24s", text->text),
                       (Sorts){0}, sorts_of(encoder, encoder->program->types->str), explain_string);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}

// The character of UTF-8 text at `*position`, which it steps over.
static long next_character(Name text, uint32_t *position) {
    const unsigned char *bytes = (const unsigned char *)text->text;
    long character = bytes[(*position)++];
    if (character >= 0x80)
        character &= character >= 0xF0 ? 0x07 : character >= 0xE0 ? 0x0F : 0x1F;
    while ((bytes[*position] & 0xC0) == 0x80)
        character = character << 6 | (bytes[(*position)++] & 0x3F);
    return character;
}

Term *arrays_string_contents(Encoder *encoder, Name text) {
    TermTable *terms = encoder->terms;
    Type type = encoder->program->types->str;
    Term *string = arrays_string(encoder, text);
    Terms facts = {0};
    for (uint32_t position = 0; position < text->length;) {
        Term *found = arrays_index(encoder, type, string, term_small_integer(terms, facts.count));
        Term *character = term_small_integer(terms, next_character(text, &position));
        PUSH(encoder->scratch, facts, term_equal(terms, found, character));
    }
    Term *length = term_small_integer(terms, facts.count);
    PUSH(encoder->scratch, facts, term_equal(terms, arrays_length(encoder, type, string), length));
    return term_and_all(terms, facts);
}
