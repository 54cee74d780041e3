/* The two gates of a run: the bars that they give each plan, and what they learn from it. */
#ifndef SEARCH_GATES_H
#define SEARCH_GATES_H

#include "search/gate.h"
#include "search/iteration.h"

typedef struct {
    const Scale *scale;
    Gate initial;      /* after construction */
    Gate search;       /* between descent and the long search */
    Metering metering; /* for the next plan */
    Moments ticks[STAGE_COUNT], moves[STAGE_COUNT];
    double questions[STAGE_COUNT]; /* in the run's first iteration */
} Gates;

void gates_init(Gates *gates, const Options *options, const Scale *scale);

/* Sets the bars of a plan that constructs its start, once its long search is chosen. */
void gates_plan(Gates *gates, Plan *plan);

/* Takes in an iteration that constructed its start. */
void gates_learn(Gates *gates, const Plan *plan, const Outcome *outcome);

#endif
