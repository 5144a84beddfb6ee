// Quantifiers, and what is noted about their triggers while their bodies are encoded.
#ifndef VCGEN_LOGIC_QUANTIFIERS_H
#define VCGEN_LOGIC_QUANTIFIERS_H

#include "vcgen/logic/scope.h"

typedef struct {
    Term *term;
    Span span;
    uint32_t group; // the terms of one group make one trigger
    bool is_cast;
} TriggerMark;

// A quantifier or a closure whose body is being encoded.
typedef struct OpenBinder {
    struct OpenBinder *outer;
    const Binder *source;
    Span span;
    Terms variables;
    Term *guard; // that the variables are well formed

    VECTOR(TriggerMark) marks;

    // Triggers depend on the source as it is written, and not on what its variables hold. So until
    // they are chosen, a placeholder stands for each variable from outside.
    Map inner_locals;
    Map placeholder_of[2]; // by Local: for its value, and for its `old` one
    Terms placeholders, outer_values;

    Map let_terms; // the values of `let` expressions, in which triggers are sought last

    Map sources; // a Span for each term that may be shown as a trigger
} OpenBinder;

// Binds the source's variables in the scope, until `binder_close`.
void binder_open(Scope *scope, OpenBinder *binder, const Binder *source, Span span);

// Encodes the source's `#![trigger ..]`s, which completes `marks`, and leaves the binder.
void binder_close(Scope *scope, OpenBinder *binder);

// The quantifier of a closed binder, with its guard and its triggers.
Term *binder_quantify(Scope *scope, const OpenBinder *binder, TermOp op, Term *body);

bool binder_is_mentioned(const OpenBinder *binder, const Term *term);

// What stands for a variable with this value inside the binder, which may be NULL.
Term *binder_read(Encoder *encoder, OpenBinder *binder, const Local *local, bool is_old,
                  Term *value);

// Puts the values of the variables from outside for their placeholders.
Term *binder_fill(Encoder *encoder, const OpenBinder *binder, Term *term);
TermPatterns binder_fill_patterns(Encoder *encoder, const OpenBinder *binder,
                                  TermPatterns patterns);

void binder_note_let(Scope *scope, const Term *value);

Term *binder_note_source(Scope *scope, Span span, Term *value); // returns `value`

// Gives a `#[trigger]` to the innermost binder whose variables it mentions. Returns `value`.
Term *binder_note_trigger(Scope *scope, const Expr *trigger, Term *value);

// `premise` may be NULL; it is that of an `assert forall`.
Term *quantifiers_encode(Scope *scope, TermOp op, const Binder *source, const Expr *premise,
                         Span span);

#endif
