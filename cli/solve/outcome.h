/* All that `grasp solve` has to say about its run, as text or as JSON. */
#ifndef CLI_SOLVE_OUTCOME_H
#define CLI_SOLVE_OUTCOME_H

#include "common/subject.h"
#include "experiment/best_known.h"

/* Everything is borrowed. */
typedef struct {
    const Subject *subject;
    const GraspResult *result;
    double cpu_seconds;
    BestKnown best_known;
    char **start_notes; /* how the `start` file was read; or NULL */
} Outcome;

/* By how much the result's cost is worse than `reference`: negative where it is better. */
double outcome_loss(const Outcome *outcome, double reference);

/* The same in % of |reference|. Against a reference of 0 it is NaN, unless the cost is 0 too. */
double outcome_loss_percent(const Outcome *outcome, double reference);

void outcome_print_text(const Outcome *outcome);
/* For g_free(). */
char *outcome_json(const Outcome *outcome);

#endif
