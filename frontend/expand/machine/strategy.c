#include "frontend/expand/machine/strategy.h"

#include <string.h>

#define NONE "$std::option::Option::None"
#define AGREE "#[verifier::external_body] proof fn agree(tracked &self, tracked other: &Self) {}"

static const TokenTraits VALUE_TOKEN = {"ValueToken", "UniqueValueToken", "value", AGREE};
static const TokenTraits ENTRY_TOKEN = {"KeyValueToken", "UniqueKeyValueToken", "value", AGREE};
static const TokenTraits MEMBER_TOKEN = {"ElementToken", "UniqueElementToken", "element", ""};
static const TokenTraits COPY_TOKEN = {"ElementToken", NULL, "element", ""};
static const TokenTraits FLAG_TOKEN = {"SimpleToken", "UniqueSimpleToken", NULL, ""};

static const TokenTraits COUNT_TOKEN = {
    "CountToken", NULL, "count",
    "#[verifier::external_body] proof fn join(tracked &mut self, tracked other: Self) {}"
    "#[verifier::external_body] proof fn split(tracked &mut self, count: nat) -> tracked Self {}"
    "#[verifier::external_body]"
    "proof fn weaken_shared(tracked &self, count: nat) -> tracked &Self {}"};

static const TokenTraits LOWER_BOUND_TOKEN = {
    "MonotonicCountToken", NULL, "count",
    "#[verifier::external_body] proof fn weaken(tracked &self, count: nat) -> tracked Self {}"};

static const Algebra SOME = {
    .contains = "held == $std::option::Option::Some(piece)",
    .fits = "held is None",
    .agrees = "held is Some ==> held->Some_0 == piece",
    .without = NONE,
    .with = "$std::option::Option::Some(piece)",
};

static const Algebra OPTIONS = {
    .contains = "piece is Some ==> held == piece",
    .fits = "held is None || piece is None",
    .agrees = "held is Some && piece is Some ==> held == piece",
    .without = "if piece is Some {" NONE "} else { held }",
    .with = "if piece is Some { piece } else { held }",
};

static const Algebra ENTRY = {
    .contains = "held.dom().contains(key) && held.index(key) == piece",
    .fits = "!held.dom().contains(key)",
    .agrees = "held.dom().contains(key) ==> held.index(key) == piece",
    .without = "held.remove(key)",
    .with = "held.insert(key, piece)",
};

static const Algebra MAPS = {
    .contains = "piece.submap_of(held)",
    .fits = "held.dom().disjoint(piece.dom())",
    .agrees = "held.agrees(piece)",
    .without = "held.remove_keys(piece.dom())",
    .with = "held.union_prefer_right(piece)",
};

static const Algebra MEMBER = {
    .contains = "held.contains(piece)",
    .fits = "!held.contains(piece)",
    .without = "held.remove(piece)",
    .with = "held.insert(piece)",
};

static const Algebra SETS = {
    .contains = "piece.subset_of(held)",
    .fits = "held.disjoint(piece)",
    .without = "held.difference(piece)",
    .with = "held.union(piece)",
};

static const Algebra COPY = {
    .contains = "held.count(piece) >= 1",
    .without = "held.remove(piece)",
    .with = "held.insert(piece)",
};

static const Algebra MULTISETS = {
    .contains = "piece.subset_of(held)",
    .without = "held.sub(piece)",
    .with = "held.add(piece)",
};

static const Algebra FLAG = {
    .contains = "held", .fits = "!held", .without = "false", .with = "true"};

static const Algebra FLAGS = {
    .contains = "piece ==> held",
    .fits = "!(held && piece)",
    .without = "held && !piece",
    .with = "held || piece",
};

static const Algebra COUNTS = {
    .contains = "held >= piece",
    .without = "(held - piece) as nat",
    .with = "held + piece",
    .merged = "if held > piece { held } else { piece }",
};

static const Collection OPTION = {
    .type_name = "Option",
    .type_path = "$std::option::Option",
    .type_argument_count = 1,
    .single_form = PIECE_SOME,
    .single = &SOME,
    .whole = &OPTIONS,
    .occupied = "held is Some",
    .occupant = "held->Some_0",
    .token = &VALUE_TOKEN,
};

#define MAP_COLLECTION(module, name)                                                          \
    {                                                                                         \
        .type_name = name, .type_path = "$vstd::" module "::" name, .type_argument_count = 2, \
        .single_form = PIECE_ENTRY, .single = &ENTRY, .whole = &MAPS,                         \
        .occupied = "held.dom().contains(key)", .occupant = "held.index(key)",                \
        .token = &ENTRY_TOKEN, .bundle = name "Token", .bundle_suffix = "map",                \
        .bundle_contents = "map"                                                              \
    }

#define SET_COLLECTION(module, name)                                                            \
    {                                                                                           \
        .type_name = name, .type_path = "$vstd::" module "::" name, .type_argument_count = 1,   \
        .single_form = PIECE_MEMBER, .single = &MEMBER, .whole = &SETS, .token = &MEMBER_TOKEN, \
        .bundle = name "Token", .bundle_suffix = "set", .bundle_contents = "set"                \
    }

static const Collection MAP = MAP_COLLECTION("map", "Map");
static const Collection INFINITE_MAP = MAP_COLLECTION("imap", "IMap");
static const Collection SET = SET_COLLECTION("set", "Set");
static const Collection INFINITE_SET = SET_COLLECTION("iset", "ISet");

static const Collection MULTISET = {
    .type_name = "Multiset",
    .type_path = "$vstd::multiset::Multiset",
    .type_argument_count = 1,
    .single_form = PIECE_COPY,
    .single = &COPY,
    .whole = &MULTISETS,
    .token = &COPY_TOKEN,
    .bundle = "MultisetToken",
    .bundle_suffix = "multiset",
    .bundle_contents = "multiset",
};

static const Collection BOOLEAN = {
    .type_name = "bool",
    .type_path = "$std::primitive::bool",
    .single_form = PIECE_TRUE,
    .single = &FLAG,
    .whole = &FLAGS,
    .token = &FLAG_TOKEN,
};

static const Collection COUNT = {
    .type_name = "nat",
    .type_path = "$verus_builtin::nat",
    .whole = &COUNTS,
    .token = &COUNT_TOKEN,
    .persistent_token = &LOWER_BOUND_TOKEN,
};

static const Strategy STRATEGIES[] = {
    {"not_tokenized", SHARDING_NONE, NULL},
    {"variable", SHARDING_VARIABLE, NULL},
    {"constant", SHARDING_CONSTANT, NULL},
    {"option", SHARDING_LINEAR, &OPTION},
    {"map", SHARDING_LINEAR, &MAP},
    {"imap", SHARDING_LINEAR, &INFINITE_MAP},
    {"set", SHARDING_LINEAR, &SET},
    {"iset", SHARDING_LINEAR, &INFINITE_SET},
    {"multiset", SHARDING_LINEAR, &MULTISET},
    {"bool", SHARDING_LINEAR, &BOOLEAN},
    {"count", SHARDING_LINEAR, &COUNT},
    {"persistent_option", SHARDING_PERSISTENT, &OPTION},
    {"persistent_map", SHARDING_PERSISTENT, &MAP},
    {"persistent_imap", SHARDING_PERSISTENT, &INFINITE_MAP},
    {"persistent_set", SHARDING_PERSISTENT, &SET},
    {"persistent_iset", SHARDING_PERSISTENT, &INFINITE_SET},
    {"persistent_bool", SHARDING_PERSISTENT, &BOOLEAN},
    {"persistent_count", SHARDING_PERSISTENT, &COUNT},
    {"storage_option", SHARDING_STORAGE, &OPTION},
    {"storage_map", SHARDING_STORAGE, &MAP},
    {"storage_imap", SHARDING_STORAGE, &INFINITE_MAP},
};

const Strategy *strategy_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(STRATEGIES); i++)
        if (strcmp(STRATEGIES[i].name, name) == 0)
            return &STRATEGIES[i];
    return NULL;
}

const TokenTraits *strategy_token(const Strategy *strategy) {
    const Collection *collection = strategy->collection;
    switch (strategy->sharding) {
    case SHARDING_VARIABLE:
        return &VALUE_TOKEN;
    case SHARDING_LINEAR:
        return collection->token;
    case SHARDING_PERSISTENT:
        return collection->persistent_token ? collection->persistent_token : collection->token;
    case SHARDING_NONE:
    case SHARDING_CONSTANT:
    case SHARDING_STORAGE:
        return NULL;
    }
    return NULL;
}
