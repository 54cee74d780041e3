/* Calls the QAP's phases as the framework would, with a stop test of its own. */
#ifndef TESTS_QAP_RUNNER_H
#define TESTS_QAP_RUNNER_H

#include "samples.h"

enum { MOST_IN_RUNNER = 40 };

typedef struct {
    GraspStep step;
    GraspRandom random;
    int32_t solution[MOST_IN_RUNNER];
    gboolean stops; /* the answer to the stop test */
    int stop_tests;
} Runner;

Runner *runner_new(const Qap *qap, GraspKernel kernel, uint64_t seed);
void runner_free(Runner *runner);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Runner, runner_free)

/* That the step holds an allowed permutation, and its cost. */
void runner_assert_whole(const Runner *runner);

#endif
