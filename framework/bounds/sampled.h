/* An estimated range of costs, for problems that can prove none. */
#ifndef BOUNDS_SAMPLED_H
#define BOUNDS_SAMPLED_H

#include <grasp/instance.h>

/* Meant to hold all that a run meets, from a random start to the optimum. It depends on the
 * instance alone. */
gboolean sampled_range(const GraspInstance *instance, double *lower, double *upper, GError **error);

#endif
