/* Parts the instances of a contest by family or by size. */
#ifndef CLI_REPORT_ANALYSIS_STRATA_H
#define CLI_REPORT_ANALYSIS_STRATA_H

#include "report/analysis/contest.h"

typedef struct {
    char *name;
    GArray *blocks; /* of size_t: its instances, as blocks of the contest */
} Stratum;

/* Each gives an array of Stratum, which is empty if the parts would say nothing new: if there were
 * only one, or one for each instance. A family is the letters that a name starts with, and its last
 * letter where that marks a kind. */
GPtrArray *strata_by_family(const Contest *contest);
GPtrArray *strata_by_size(const Contest *contest);

/* The mean of a column's measure over the stratum. */
double stratum_mean(const Contest *contest, const Stratum *stratum, size_t column);

#endif
