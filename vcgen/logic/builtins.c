#include "vcgen/logic/builtins.h"

#include "vcgen/logic/contracts.h"
#include "vcgen/logic/equality.h"
#include "vcgen/logic/functions.h"
#include "vcgen/logic/heights.h"
#include "vcgen/logic/integers.h"
#include "vcgen/logic/references.h"
#include "vcgen/logic/sorts.h"

static Term *call_of(Encoder *encoder, const Entity *entity, Terms args) {
    return term_apply(encoder->terms, entity->symbol, args);
}

// ---- Widths and layouts ------------------------------------------------------------------------

static void explain_limit(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Builtin limit = entity->key.type->def->function.builtin;
    for (long width = 8; width <= 128; width *= 2) {
        Term *bits = term_small_integer(terms, width);
        entity_state(encoder, entity,
                     term_equal(terms, call_of(encoder, entity, LIST(Terms, bits)),
                                integers_limit(encoder, limit, bits)),
                     NULL);
    }
}

// NULL where the language does not say.
static Term *primitive_size(Encoder *encoder, Type type) {
    TermTable *terms = encoder->terms;
    if (type->kind == TYPE_INTEGER && integer_infos[type->integer].bits != 0)
        return term_binary(terms, TERM_DIV, integers_bits(encoder, type),
                           term_small_integer(terms, 8));
    if (type->kind == TYPE_BOOL || type->kind == TYPE_CHAR || type_is_unit(type))
        return term_small_integer(terms, type->kind == TYPE_CHAR ? 4 : type->kind == TYPE_BOOL);
    return NULL;
}

static void explain_layout(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    bool is_size = entity->key.type->def->function.builtin == BUILTIN_SIZE_OF;
    Type type = entity->key.type->args.items[0];
    Term *value = call_of(encoder, entity, (Terms){0});
    entity_state(encoder, entity,
                 term_binary(terms, TERM_LESS_EQUAL, term_small_integer(terms, !is_size), value),
                 NULL);
    Term *known = is_size ? primitive_size(encoder, type) : NULL;
    if (known) {
        entity_state(encoder, entity, term_equal(terms, value, known), "a primitive type's size");
        return;
    }
    FOR_EACH (layout, encoder->program->layouts) {
        Integer declared = is_size ? layout.size : layout.align;
        if (layout.type->erased == type && declared)
            PUSH(encoder->arena, entity->facts,
                 (ScriptFact){term_equal(terms, value, term_integer(terms, declared)),
                              "a declared layout", layout.span, .trusted = true});
    }
}

// ---- Calls -------------------------------------------------------------------------------------

static Type param_type(Encoder *encoder, Def *function, Types type_args, uint32_t param) {
    Type declared = def_signature(encoder->program, function)->params.items[param].type;
    return solve_instantiate(encoder->environment, declared, type_args);
}

static Measure tuple_as_measure(Encoder *encoder, Type type, Term *tuple) {
    type = sorts_representative(type);
    if (type->kind != TYPE_TUPLE)
        return (Measure){CLONE(encoder->scratch, LIST(Types, type)),
                         CLONE(encoder->scratch, LIST(Terms, tuple))};
    Measure measure = {.types = type->args};
    for (uint32_t i = 0; i < type->args.count; i++)
        PUSH(encoder->scratch, measure.values, sorts_field(encoder, type, NULL, i, tuple));
    return measure;
}

Term *builtins_call(Scope *scope, Def *function, Types type_args, Terms args) {
    Encoder *encoder = scope->encoder;
    Builtin builtin = function->function.builtin;
    Type first = args.count > 0 ? param_type(encoder, function, type_args, 0) : NULL;
    Type second = args.count > 1 ? param_type(encoder, function, type_args, 1) : NULL;
    Term **arg = args.items;
    switch (builtin) {
    case BUILTIN_IDENTITY:
    case BUILTIN_AFTER_BORROW:
        return arg[0];
    case BUILTIN_EQUAL:
        return term_equal(encoder->terms, arg[0], arg[1]);
    case BUILTIN_EXT_EQUAL:
    case BUILTIN_EXT_EQUAL_DEEP:
        return equality_extensional(encoder, builtin == BUILTIN_EXT_EQUAL_DEEP, arg[0], arg[1]);
    case BUILTIN_IS_SMALLER_THAN:
        return heights_is_smaller(encoder, (Measure){LIST(Types, first), LIST(Terms, arg[0])},
                                  (Measure){LIST(Types, second), LIST(Terms, arg[1])});
    case BUILTIN_IS_SMALLER_THAN_LEXICOGRAPHIC:
        return heights_is_smaller(encoder, tuple_as_measure(encoder, first, arg[0]),
                                  tuple_as_measure(encoder, second, arg[1]));
    case BUILTIN_CURRENT:
        return sorts_field(encoder, first, NULL, REFERENCE_CURRENT, arg[0]);
    case BUILTIN_FUTURE:
        return references_future(encoder, first, arg[0]);
    case BUILTIN_FINAL:
        return sorts_with_field(encoder, first, NULL, REFERENCE_CURRENT, arg[0],
                                references_future(encoder, first, arg[0]));
    case BUILTIN_HAS_RESOLVED:
        return references_have_resolved(encoder, type_args.items[0], arg[0]);
    case BUILTIN_CALL_REQUIRES:
    case BUILTIN_CALL_ENSURES:
        return contracts_of_value(encoder, first, args);
    case BUILTIN_WORD_BITS:
        return integers_bits(encoder, encoder->program->types->integers[INTEGER_USIZE]);
    case BUILTIN_UNSIGNED_MAX:
    case BUILTIN_SIGNED_MIN:
    case BUILTIN_SIGNED_MAX: {
        Term *known = integers_limit(encoder, builtin, arg[0]);
        if (known)
            return known;
        return call_of(encoder, functions_instance(encoder, function, type_args, explain_limit),
                       args);
    }
    case BUILTIN_SIZE_OF:
    case BUILTIN_ALIGN_OF:
        return call_of(encoder, functions_instance(encoder, function, type_args, explain_layout),
                       args);
    case BUILTIN_NONE:
        break;
    }
    UNREACHABLE();
}
