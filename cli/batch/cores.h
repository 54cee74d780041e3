/* How many workers this process has room for. */
#ifndef CLI_BATCH_CORES_H
#define CLI_BATCH_CORES_H

#include "experiment/plan.h"

/* Each worker takes a file descriptor, and poll() refuses more entries than there can be of those.
 */
int most_jobs(void);

/* As many as give each of their threads a core; at least 1. */
int jobs_for_cores(int threads);

/* What harm it does to make `jobs` runs at once on these cores, for g_free(); NULL if none. */
char *describe_crowding(const Plan *plan, int jobs, int cores);

#endif
