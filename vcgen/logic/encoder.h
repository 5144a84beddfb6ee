// The encoder's state, and the entities that it declares.
//
// The encoding is monomorphic: each instance of a type has its own sort, and each instance of a
// function its own symbol. A symbol that stands for something is the `symbol` of an Entity, which
// can say what is known of it. A query asks only the entities that it reaches, so nothing is
// encoded that no proof needs, and nothing twice.
#ifndef VCGEN_LOGIC_ENCODER_H
#define VCGEN_LOGIC_ENCODER_H

#include "frontend/ir/expr.h"
#include "frontend/types/solve/solve.h"
#include "vcgen/vcgen.h"

typedef VECTOR(ScriptFact) Facts;

struct Encoder {
    Program *program;
    CallGraph *calls;
    VcgenOptions options;
    TermTable *terms;
    Def *item;      // the one being encoded
    Arena *arena;   // lives as long as the run
    Arena *scratch; // lives as long as one item is encoded

    // Types that mention parameters are those of one item, and are understood in its environment.
    // All other types are understood in the root's, so that items can share their entities.
    Environment *environment, *root_environment;

    InternTable entities, variables;
    Map function_values; // the functions that the crate names without calling them
    Map reported;        // the nodes that already have a diagnostic
};

// What an entity is, and in brackets what its key holds.
typedef enum {
    ROLE_SORT,           // a sort and no symbol (type)
    ROLE_WELL_FORMED,    // whether a value of the sort is one of the type (type)
    ROLE_FUNCTION,       // a spec function (its TYPE_FUNCTION)
    ROLE_FUELED,         // a recursive one, with a count of the unfoldings left (its TYPE_FUNCTION)
    ROLE_FUEL,           // the fuel of a recursive function in a query (detail: its Def)
    ROLE_FUEL_ZERO,      // no fuel
    ROLE_FUEL_SUCCESSOR, // fuel for one more unfolding
    ROLE_IN_SCOPE,       // whether a `reveal` or a `broadcast use` was passed (detail: the Def)
    ROLE_LEMMA,          // facts and no symbol: a broadcast lemma (its TYPE_FUNCTION)
    ROLE_FUNCTION_VALUE, // the one value of a function's type (type)
    ROLE_VALUE_CONTRACT, // `call_requires` or `call_ensures` (its TYPE_FUNCTION)
    ROLE_CONST_PARAM,    // (type)
    ROLE_APPLY,          // the call of a `spec_fn` (type)
    ROLE_CLOSURE,        // a spec closure (type; detail: its shape)
    ROLE_ARBITRARY,      // some value of a type (type)
    ROLE_CHOICE,         // a `choose` (type; detail: its shape)
    ROLE_FUTURE,         // of a borrow (the type of its target)
    ROLE_HEIGHT,         // the rank by which values decrease (type)
    ROLE_WORD,           // a fact about the target's word size (number)
    ROLE_CLIP,           // the cast into an integer type (type)
    ROLE_TO_INTEGER,     // the cast from a type parameter (type)
    ROLE_BIT_OPERATION,  // (type, or none for the one on all integers; number: the Operator)
    ROLE_WRAPPER,        // of a solver's operator (number: the TermOp; or detail: the selector)
    ROLE_MENTION,        // puts a term before the solver (detail: its Sort)
    ROLE_ARRAY,          // an array literal (type)
    ROLE_REPEAT,         // `[x; N]` (type)
    ROLE_UNSIZE,         // an array as a slice (type), or a value as a `dyn` (the pair of types)
    ROLE_STRING,         // a string literal (detail: its Name)
    ROLE_STRING_CODE,    // what tells string literals apart
    ROLE_VALUE,          // a value that the code being verified holds; never looked up
} Role;

typedef struct {
    Role role;
    Type type;
    const void *detail;
    uint32_t number;
} EntityKey;

typedef struct Entity Entity;

// Adds to the entity's facts, with `entity_state`.
typedef void Explainer(Encoder *encoder, Entity *entity);

struct Entity {
    EntityKey key;
    Environment *environment;
    Symbol *symbol;
    void *data; // its role's

    // What the triggers of generic broadcast lemmas are matched against. For the method of an impl,
    // `alias` is the trait's method. Either may be NULL.
    Type topic, alias;

    Explainer *explain; // NULL once it has run
    Facts facts;

    // A spec function's definition is a fact only of queries that may see it.
    Entity *definition;
};

// Finds the entity, or adds one that has only its key.
Entity *entity_find(Encoder *encoder, EntityKey key);
#define ENTITY(encoder, ...) entity_find(encoder, (EntityKey){.role = __VA_ARGS__})

// Gives the entity its symbol. `explain` may be NULL.
void entity_declare(Encoder *encoder, Entity *entity, const char *name, Sorts domain, Sort *range,
                    Explainer *explain);

void entity_state(Encoder *encoder, Entity *entity, Term *fact, const char *comment);

// States `forall variables. fact`, to be instantiated where all of `trigger` matches.
void entity_state_for_all(Encoder *encoder, Entity *entity, Terms variables, Terms trigger,
                          Term *fact, const char *comment);

Facts entity_facts(Encoder *encoder, Entity *entity);

// The entity whose symbol the term applies, or NULL.
Entity *entity_of(const Term *term);

// A bound variable. `level` counts the variables that are bound around it, so that the same
// quantifier is the same term wherever it is written.
Term *encoder_variable(Encoder *encoder, const char *name, Sort *sort, uint32_t level);

// A variable for each argument of the symbol.
Terms encoder_arguments(Encoder *encoder, const Symbol *symbol);

// True only the first time that it is asked about a node, since code is often encoded repeatedly.
bool encoder_should_report(Encoder *encoder, const void *node);

// Reports that `node` cannot be encoded, and returns an arbitrary term to carry on with.
Term *encoder_unsupported(Encoder *encoder, const void *node, Span span, const char *feature,
                          Sort *sort);

// Such as `prefix<u8>`, for a symbol.
const char *encoder_name(Encoder *encoder, const char *prefix, Types args);

#endif
