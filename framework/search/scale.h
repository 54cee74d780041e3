/* Costs as the loop compares them, whichever way the problem points. */
#ifndef SEARCH_SCALE_H
#define SEARCH_SCALE_H

#include "bounds/ideal.h"

#include <grasp/grasp.h>
#include <math.h>

/* A score is a cost, negated for maximisation: lower is better. An infeasible solution's score is
 * infinite. */
typedef struct {
    double sign;
    double best, worst;    /* the scores of the bounds */
    double floor, ceiling; /* the same where they are proven, else infinite */
} Scale;

/* The problem's `ideal` holds even where the user's number has taken the place of that bound. */
static inline Scale scale_of(const GraspInstance *instance, const GraspBounds *bounds)
{
    double least = bounds->lower_proven ? bounds->lower : -INFINITY;
    double most = bounds->upper_proven ? bounds->upper : INFINITY;
    double ideal = ideal_of(instance);
    if (grasp_instance_shape(instance)->sense == GRASP_MAXIMIZE)
        return (Scale){-1, -bounds->upper, -bounds->lower, -fmin(most, ideal), -least};
    return (Scale){1, bounds->lower, bounds->upper, fmax(least, ideal), most};
}

/* Turns a cost into a score, and a score back into a cost. */
static inline double scale_turn(const Scale *scale, double value)
{
    return scale->sign * value;
}

/* 0 at the good bound and 1 at the other; 0 if they are equal. */
static inline double scale_normalize(const Scale *scale, double score)
{
    double width = scale->worst - scale->best;
    return width > 0 ? (score - scale->best) / width : 0;
}

#endif
