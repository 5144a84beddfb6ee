// Broadcast lemmas as quantified facts.
//
// A generic lemma has an instance for every choice of type arguments, so a query takes only those
// that could fire: the ones for which it reaches every function of some trigger. What a trigger or
// a query mentions is described by its topics. A topic is a type: a function at its type arguments,
// a datatype whose constructors or fields are used, or a `spec_fn` that is called.
#ifndef VCGEN_LOGIC_LEMMAS_H
#define VCGEN_LOGIC_LEMMAS_H

#include "vcgen/logic/encoder.h"

typedef VECTOR(Types) TopicSets;

// The topics of each trigger, in terms of the lemma's own parameters.
TopicSets lemmas_topics(Encoder *encoder, Def *lemma);

// An entity whose one fact is the lemma at these type arguments.
Entity *lemmas_instance(Encoder *encoder, Def *lemma, Types type_args);

// The topic of a symbol, or NULL.
Type lemmas_topic_of(const Symbol *symbol);

#endif
