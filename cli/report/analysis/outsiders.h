/* Sets other solvers' results against a contest's leader. They are never ranked with the runs, as
 * nothing is known of their budgets or machines, and for the same reason no time is tested. */
#ifndef CLI_REPORT_ANALYSIS_OUTSIDERS_H
#define CLI_REPORT_ANALYSIS_OUTSIDERS_H

#include "report/analysis/contest.h"

typedef enum {
    TEST_VALID,
    TEST_ONLY_BEST, /* the best of many runs does not compare with a mean */
    TEST_CUT_SHORT, /* the runs here stopped at a target, and so at no telling cost */
    TEST_TOO_FEW,
} Validity;

typedef struct {
    const External *external;
    Validity validity;
    double score, own_score; /* its own and the leader's, on the instances that both have */
    Pair pair;               /* the leader first; p is NaN unless the test is valid */
    size_t records;          /* the instances on which it beats the best-known value */
} Outsider;

/* An array of Outsider, for those with a result on a compared instance. */
GArray *outsiders_of(const Contest *contest, const Study *study);

#endif
