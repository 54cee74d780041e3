/* How good a solution is, feasible or not. */
#ifndef BUILTIN_STANDING_H
#define BUILTIN_STANDING_H

#include <glib.h>
#include <math.h>

typedef struct {
    double value; /* the cost, minimised; INFINITY if it is not finite */
    double violation;
} Standing;

#define WORST_STANDING ((Standing){INFINITY, G_MAXDOUBLE})

/* Stands for a violation that is not finite, so that differences stay defined. */
#define HUGE_VIOLATION 1e100

static inline double value_of_cost(double sign, double cost)
{
    return isfinite(cost) ? sign * cost : INFINITY;
}

static inline double bounded_violation(double violation)
{
    return violation < HUGE_VIOLATION ? MAX(violation, 0) : HUGE_VIOLATION;
}

static inline double bounded_change(double violation_change)
{
    return violation_change < HUGE_VIOLATION ? violation_change : HUGE_VIOLATION;
}

/* A gain smaller than this may be a rounding error. Whole numbers are never taken for one. */
static inline double rounding_margin(double value)
{
    return MIN(0.5, 1e-13 * fabs(value));
}

/* A finite cost comes first, then less violation, then less cost. */
static inline gboolean standing_is_better(Standing standing, Standing other)
{
    if ((standing.value < INFINITY) != (other.value < INFINITY))
        return standing.value < INFINITY;
    if (fabs(standing.violation - other.violation) > rounding_margin(other.violation))
        return standing.violation < other.violation;
    return standing.value < other.value - rounding_margin(other.value);
}

static inline gboolean standing_is_feasible(Standing standing)
{
    return standing.violation == 0 && standing.value < INFINITY;
}

#endif
