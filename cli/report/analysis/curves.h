/* How runs fared over time. */
#ifndef CLI_REPORT_ANALYSIS_CURVES_H
#define CLI_REPORT_ANALYSIS_CURVES_H

#include "report/analysis/contest.h"
#include "report/document/plot.h"

/* The runs of one configuration on some instances for which it was planned. */
typedef struct {
    const Study *study;
    const Configuration *configuration;
    const Instance *const *instances;
    size_t instance_count;
} Selection;

/* Adds the mean of the best score so far. It starts once every run has a solution; a run that has
 * ended keeps its last. Each instance needs a finished run. */
void curve_of_convergence(const Selection *selection, const Contest *contest, Series *series);

/* Adds the best cost so far of a finished run, as steps. A long trace is thinned, and keeps its
 * end. */
void curve_of_run(const Study *study, const Run *run, Series *series);

/* When the runs hit. A run that failed counts as a miss. */
typedef struct {
    size_t runs;
    GArray *seconds; /* of the hits, from the least up */
    double spent;    /* by all runs, each until it hit or ended */
    double longest;  /* run */
} Arrivals;

/* With a `slack` above 0, it is when they came within that many percent of their goal. */
Arrivals arrivals_of(const Selection *selection, double slack);
void arrivals_clear(Arrivals *arrivals);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Arrivals, arrivals_clear)

/* The time by which half of all runs had hit; NaN if fewer ever did. */
double arrivals_median(const Arrivals *arrivals);

/* Adds the share of runs that have hit, in %, as steps from the last power of ten before the
 * time `start`, so that a line without a hit has some length. */
void curve_of_arrivals(const Arrivals *arrivals, double start, Series *series);

#endif
