/* The two dials of a long search: its temperature, and the price that it puts on violation.
 *
 * A search may cross infeasible ground. It scores a change as loss + weight * violation, and the
 * weight rises while the walk is infeasible and falls while it is feasible. So it swings across the
 * border, where the optima are. */
#ifndef BUILTIN_SEARCHES_CLIMATE_H
#define BUILTIN_SEARCHES_CLIMATE_H

#include "builtin/errand.h"
#include "builtin/walk/walk.h"

#define SETBACKS 32

typedef struct {
    Errand *errand;
    const Pace *pace;
    GraspRandom *random;
    double weight, lightest, heaviest;
    double setbacks[SETBACKS]; /* the first scores above 0, while the heat is not known */
    int32_t setback_count;
} Climate;

/* The loss that a unit of violation typically trades for, from a sample of the adopted solution's
 * moves. It is 0 if they all leave the cost as it is. */
double typical_weight(Walk *walk);

Climate climate_begin(Walk *walk, Errand *errand);
/* Leaves what it learnt in the errand. */
void climate_end(Climate *climate);

double climate_temperature(const Climate *climate);

/* For a search that tries whole new solutions: whether it goes on from one that scores this much
 * more. It measures the heat on the first of them. */
gboolean climate_accepts(Climate *climate, double score);

/* Moves the weight by up to this share. */
void climate_adapt(Climate *climate, gboolean is_feasible, double rate);

#endif
