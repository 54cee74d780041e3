/* A toy problem whose phases draw lots, so that a test chooses what a start says of its end.
 *
 * A solution is two labels: its cost, and its violation. */
#ifndef TESTS_LOTTERY_H
#define TESTS_LOTTERY_H

#include <grasp/grasp.h>

#define LOTTERY_COSTS 100000

typedef struct {
    double infeasible;      /* the share of starts that are; descent mends them */
    double correlation;     /* between a start's cost and its descended one */
    uint64_t descent_moves; /* that each descent claims */
    int endless_descent;    /* the one, from 1, that goes on until it is stopped; 0 for none */

    /* What the latest run did. Count only on one thread. */
    int descents, infeasible_descents;
    int32_t worst_violation; /* of the descended starts, after the first hundred */
} Lottery;

/* Classic GRASP between the bounds 0 and LOTTERY_COSTS. `words` holds names and values in turn. */
GraspResult *lottery_solve(Lottery *lottery, const char *words, GraspProgressFunc progress);

#endif
