/* What the parts of a survey share. */
#ifndef BUILTIN_SURVEY_PROBE_H
#define BUILTIN_SURVEY_PROBE_H

#include "builtin/survey/survey.h"
#include "core/instance.h"

#include <math.h>

typedef struct {
    Survey *survey;
    const GraspInstance *instance;
    Neighbourhood neighbourhood;
    GraspStep *step; /* for the stop test, and a solution to overwrite */
    GraspRandom random;
    gboolean stopped;
} Probe;

static inline gboolean probe_is_stopped(Probe *probe)
{
    probe->stopped = probe->stopped || grasp_step_should_stop(probe->step);
    return probe->stopped;
}

static inline int32_t *probe_draw(Probe *probe)
{
    neighbourhood_draw_solution(&probe->neighbourhood, &probe->random, probe->step->solution);
    return probe->step->solution;
}

/* The cost of the step's solution, to minimise. */
static inline double probe_value(const Probe *probe)
{
    double cost = grasp_instance_cost(probe->instance, probe->step->solution);
    return probe->instance->shape.sense == GRASP_MAXIMIZE ? -cost : cost;
}

/* Whether two finite results differ by no more than the rounding in sums of about `size`. */
static inline gboolean probe_agrees(double first, double second, double size)
{
    return isfinite(size) && fabs(first - second) <= 1e-11 * fabs(size);
}

/* The cost of `item` as the only one in list `index`, to minimise. */
double probe_price_alone(Probe *probe, int32_t item, int32_t index);

void probe_links(Probe *probe);
void probe_bonds(Probe *probe);
void probe_items(Probe *probe);
void probe_homes(Probe *probe);
void probe_dividers(Probe *probe, Links *links);

/* For each item, others that may be near it: `width` of them, or all if `items` is NULL. */
typedef struct {
    int32_t width;
    int32_t *items;
} Shortlist;

/* FALSE if the probe is stopped, or memory is short. The shortlist's items are for g_free(). */
gboolean shortlist_make(Probe *probe, Links *links, Shortlist *shortlist);
/* Chooses the terms that each item adds to a measured link. */
void shortlist_balance(Probe *probe, Links *links, const Shortlist *shortlist);
gboolean near_choose(Probe *probe, Links *links, const Shortlist *shortlist);

#endif
