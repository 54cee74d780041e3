/* Tests configurations against each other on one measure, where less is better. */
#ifndef CLI_REPORT_ANALYSIS_COMPARISON_H
#define CLI_REPORT_ANALYSIS_COMPARISON_H

#include "report/stats/tests.h"

#define NOBODY ((size_t)-1)

/* With fewer pairs than this, no signed-rank test can be significant. */
#define LEAST_BLOCKS 6

/* Past this many configurations, only the leader's pairs and the baseline's are tested. */
#define MOST_FOR_ALL_PAIRS 45

typedef struct {
    size_t first, second; /* columns; `first` has the lower mean */
    size_t count;
    size_t least_count;  /* with fewer blocks, no test of its family can be significant */
    SignedRank test;     /* of second minus first; p is NaN with too few blocks */
    double adjusted_p;   /* by Holm's method */
    Interval difference; /* second minus first; its ends are NaN with too few blocks */
} Pair;

typedef struct {
    size_t block_count, column_count;
    double *values;             /* a row for each block */
    double *means, *mean_ranks; /* by column */
    size_t *order;              /* the columns from the lowest mean up */
    Friedman friedman;          /* p is NaN with too few blocks, or fewer than three columns */
    GArray *pairs;
} Comparison;

/* Takes `values`: a row for each block, an instance or a repetition. The pairs of `baseline`, a
 * column or NOBODY, were chosen before the runs, and so are corrected as a family of their own.
 * The pairs of `leader` are always tested. */
Comparison *comparison_new(double *values, size_t block_count, size_t column_count, size_t baseline,
                           size_t leader);
void comparison_free(Comparison *comparison);

double comparison_value(const Comparison *comparison, size_t block, size_t column);

/* The pair of these columns, turned so that `first` is first. One of them is the leader, the
 * baseline, or the column with the lowest mean. */
Pair comparison_pair(const Comparison *comparison, size_t first, size_t second);

/* Whether every column has the same value in every block. */
gboolean comparison_is_flat(const Comparison *comparison);

/* Tests the differences second minus first, without a correction. */
Pair pair_test(const double *differences, size_t count);

typedef enum {
    VERDICT_SAME, /* no difference in any block */
    VERDICT_TOO_FEW,
    VERDICT_UNCLEAR,
    VERDICT_FIRST,
    VERDICT_SECOND,
} Verdict;

Verdict pair_verdict(const Pair *pair);

#endif
