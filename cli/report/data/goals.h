/* What counts as a hit: one cost for each instance, whatever the configuration. */
#ifndef CLI_REPORT_DATA_GOALS_H
#define CLI_REPORT_DATA_GOALS_H

#include "report/data/study.h"

/* Gives each instance its goal, and each run its arrival. The goal is the `asked` target unless
 * that is NULL; else the loosest target of the instance's runs, which is the only one that none of
 * them stopped short of; else the best-known value; else there is none. */
gboolean goals_set(Study *study, const char *asked, GError **error);

/* When a run first had a cost as good as this; NaN if it never did. */
double run_arrival_at(const Study *study, const Run *run, double cost);

#endif
