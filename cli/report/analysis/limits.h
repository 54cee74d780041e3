/* What each acceptance limit bought, against the configuration that matches it without one. */
#ifndef CLI_REPORT_ANALYSIS_LIMITS_H
#define CLI_REPORT_ANALYSIS_LIMITS_H

#include "report/data/study.h"

typedef struct {
    const Group *group;             /* NULL in a mean over instances */
    double discarded[GATE_COUNT];   /* % of the starts that the gate saw; NaN if it is off */
    double correlation[GATE_COUNT]; /* of the cost at the gate with the final cost */
    /* Under one time limit no time can be saved, and that figure is NaN. */
    double time_saved, more_iterations; /* %; over instances, from the geometric mean ratio */
    double quality_lost;                /* in points of gap; NaN where runs stopped at a target */
    size_t closed_runs;                 /* in which a gate let nothing pass */
} LimitEffect;

typedef struct {
    const Recipe *recipe;
    const Recipe *twin; /* NULL if none was run */
    LimitEffect overall;
    GArray *effects; /* one for each instance with a finished run */
} Limit;

/* The name of the setting that sets a gate's limit. */
const char *limit_setting(GateName gate);

/* The share of the starts, in %, that were discarded at the gates which the twin lacks. */
double limit_own_discards(const Limit *limit);

/* An array of Limit, for the recipes with a limit and a finished run. */
GPtrArray *limits_of(const Study *study);

/* A gate's figures over the finished runs of a group. */
typedef struct {
    double seen, discarded;
    double limit, mean, correlation; /* means over the runs */
    size_t closed_runs;              /* in which it let nothing pass */
} GateTotal;

GateTotal gate_total(const Group *group, GateName name);

/* Adds the histograms of the same runs to `counts`. */
void gate_add_counts(const Group *group, GateName name, double counts[GRASP_GATE_BINS]);

#endif
