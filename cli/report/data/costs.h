/* Costs against their instance's reference, whichever way the problem optimises. */
#ifndef CLI_REPORT_DATA_COSTS_H
#define CLI_REPORT_DATA_COSTS_H

#include "report/data/study.h"

/* loss_amount() and loss_percent(), in the instance's sense. */
double cost_excess(const Instance *instance, double cost, double reference);
double cost_gap(const Instance *instance, double cost, double reference);

gboolean cost_reaches(const Instance *instance, double cost, double target);

/* When a run hit, or what its miss counts as. */
double run_penalised_seconds(const Run *run);

/* Finds each instance's best run and reference, and each group's figures. The goals are set. */
void costs_summarise(Study *study);

#endif
