/* How long a run may take, from a short trial of it. */
#ifndef CLI_BATCH_ESTIMATE_H
#define CLI_BATCH_ESTIMATE_H

#include <grasp/grasp.h>

typedef struct {
    double seconds;
    gboolean is_least; /* the trial shows only that it takes no less */
} Estimate;

/* `trial` was made with `settings`, and a time limit that the run lacks. NULL if it failed. */
Estimate estimate_of(const GraspResult *trial, const GraspSettings *settings);

#endif
