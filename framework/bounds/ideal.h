/* The bound that a problem states itself: a cost that no feasible solution can beat. */
#ifndef BOUNDS_IDEAL_H
#define BOUNDS_IDEAL_H

#include <grasp/instance.h>

/* NaN if the problem knows none. */
double ideal_of(const GraspInstance *instance);

/* Narrows the good side of `bounds` to it, where that is a gain. */
gboolean ideal_narrow(const GraspInstance *instance, GraspBounds *bounds, GError **error);

#endif
