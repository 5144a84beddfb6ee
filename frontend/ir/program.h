// The typed program: one crate, and the library behind it.
#ifndef FRONTEND_IR_PROGRAM_H
#define FRONTEND_IR_PROGRAM_H

#include "frontend/compilation.h"
#include "frontend/ir/def.h"

// What `global size_of` or `global layout` declares. Either number may be NULL.
typedef struct {
    Span span;
    Type type;
    Integer size, align;
} Layout;

struct Program {
    Compilation *compilation;
    Arena *arena;
    Diagnostics *diagnostics;
    TypeTable *types;

    Def *root, *library;
    Defs defs; // every item of the crate that is not external, nested ones too, in source order
    VECTOR(Layout) layouts;
    bool reveals_opaque_types; // once the checks are done, normalising looks behind `impl Trait`
    uint32_t word_bits;        // 32 or 64 where the crate fixes the size of `usize`, and else 0

    Map tails, written_fields; // the memory of `def_tail` and `def_written_fields`
    struct Resolver *resolver;
    struct TraitSolver *solver;
};

Def *program_lang(Program *program, LangItem item);

// Unlike comparing with `program_lang`, this loads nothing.
bool program_is_lang(Program *program, const Def *def, LangItem item);

// The impls of a trait that could apply to these arguments, in which a parameter stands for any
// type. A library impl is found if it stands in the module of its trait or of a datatype in its
// header. The vector is shared.
Defs program_trait_impls(Program *program, Def *trait, Types args);

// The broadcast lemmas and groups of a library module that are marked as default.
Defs program_default_broadcasts(Program *program, Def *module);

#endif
