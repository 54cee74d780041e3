/* Measures the runs of a contest, pairs them up, and tests them. */
#ifndef CLI_REPORT_ANALYSIS_BLOCKS_H
#define CLI_REPORT_ANALYSIS_BLOCKS_H

#include "report/analysis/contest.h"

/* The measure of a group that has a finished run. */
double blocks_value(const Contest *contest, const Group *group, Measure measure);

/* A row of columns for each block: each instance, or with `by_run` each repetition on each instance
 * that every column has made. */
GArray *blocks_values(const Contest *contest, Measure measure, gboolean by_run);

Comparison *blocks_compare(const Contest *contest, Measure measure, size_t leader);

/* An array of InstanceTest by the contest's measure, on the repetitions that both columns have. */
GArray *blocks_test_instances(const Contest *contest, size_t first, size_t second);

/* The logarithm of a time, which a coarse clock may give as 0. */
double log_seconds(double seconds);

#endif
