// Asking a solver for the values that violate a goal.
#ifndef DRIVER_MODEL_H
#define DRIVER_MODEL_H

#include "driver/panel.h"
#include "vcgen/vcgen.h"

typedef struct {
    Panel *panel;
    Encoder *encoder;
    double seconds_spent; // once it is large, nothing more is looked for
} ModelFinder;

// Adds a note with a counterexample to the report of a failed goal, if the job's solver finds one
// within a small budget.
void model_explain(ModelFinder *finder, Diagnostic *failure, const Query *query, uint32_t goal,
                   const Job *job);

#endif
