/* How the configurations of a contest spread over its blocks. */
#ifndef CLI_REPORT_ANALYSIS_SPREAD_H
#define CLI_REPORT_ANALYSIS_SPREAD_H

#include "report/analysis/contest.h"
#include "report/document/plot.h"

/* A column's values as they are shown, sorted, one for each block. For g_free(). */
double *spread_values(const Contest *contest, size_t column);

/* Dolan and Moré's performance profile: the share of the blocks, in %, on which a configuration is
 * within x of the best one there. For times x is a ratio, and for scores a difference. A block on
 * which it never reached the target is within no x. Adds the steps; the caller draws the line on to
 * the right edge. */
void spread_profile(const Contest *contest, size_t column, Series *series);

/* For `count` columns in the order of their mean ranks: the last position up to which no two, from
 * each position on, differ clearly. For g_free(). */
size_t *spread_cliques(const Comparison *comparison, const size_t *order, size_t count);

#endif
