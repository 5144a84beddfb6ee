// Quantifiers, and what is noted about their triggers while their bodies are encoded.
#ifndef VCGEN_LOGIC_QUANTIFIERS_H
#define VCGEN_LOGIC_QUANTIFIERS_H

#include "vcgen/logic/scope.h"

typedef struct {
    Term *term;
    Span span;
    uint32_t group; // the terms of one group make one trigger
} TriggerMark;

// A quantifier or a closure whose body is being encoded.
typedef struct OpenBinder {
    struct OpenBinder *outer;
    const Binder *source;
    Span span;
    Terms variables;
    Term *guard; // that the variables are well formed

    VECTOR(TriggerMark) marks;

    // A term has no `let`, but Verus chooses triggers from the source as it is written. So these
    // are the terms that stand for a variable from outside, and those that stand for a `let`.
    Map variable_terms, let_terms;

    Map sources; // a Span for each term that may be shown as a trigger
} OpenBinder;

// Binds the source's variables in the scope, until `binder_close`.
void binder_open(Scope *scope, OpenBinder *binder, const Binder *source, Span span);

// Encodes the source's `#![trigger ..]`s, which completes `marks`, and leaves the binder.
void binder_close(Scope *scope, OpenBinder *binder);

// The quantifier of a closed binder, with its guard and its triggers.
Term *binder_quantify(Scope *scope, const OpenBinder *binder, TermOp op, Term *body);

bool binder_is_mentioned(const OpenBinder *binder, const Term *term);

void binder_note_variable(Scope *scope, const Term *value);
void binder_note_let(Scope *scope, const Term *value);

Term *binder_note_source(Scope *scope, Span span, Term *value); // returns `value`

// Gives a `#[trigger]` to the innermost binder whose variables it mentions. Returns `value`.
Term *binder_note_trigger(Scope *scope, const Expr *trigger, Term *value);

// `premise` may be NULL; it is that of an `assert forall`.
Term *quantifiers_encode(Scope *scope, TermOp op, const Binder *source, const Expr *premise,
                         Span span);

#endif
