/* The memory that the framework takes in the course of a run, beside the workspaces. */
#ifndef SEARCH_FOOTPRINT_H
#define SEARCH_FOOTPRINT_H

#include <grasp/instance.h>

/* The most iterations that may be under way at once. */
int32_t footprint_slots(const GraspInstance *instance);

/* What the run's solutions take. `elites` is 0 where the pool sizes itself. */
double footprint_bytes(const GraspInstance *instance, int32_t elites);

#endif
