#include "runner.h"

#include <math.h>

/* The program's own definition is found before the library's. */
gboolean grasp_step_should_stop(GraspStep *step)
{
    Runner *runner = (Runner *)step;
    runner->stop_tests++;
    return runner->stops;
}

Runner *runner_new(const Qap *qap, GraspKernel kernel, uint64_t seed)
{
    Runner *runner = g_new0(Runner, 1);
    grasp_random_init(&runner->random, seed, 3);
    runner->step = (GraspStep){.data = qap,
                               .workspace = workspace_new(qap, kernel, 0.5),
                               .random = &runner->random,
                               .solution = runner->solution,
                               .target = NAN};
    return runner;
}

void runner_free(Runner *runner)
{
    workspace_free(runner->step.workspace);
    g_free(runner);
}

void runner_assert_whole(const Runner *runner)
{
    const Qap *qap = runner->step.data;
    uint64_t taken = 0;
    for (int32_t i = 0; i < qap->matrices.n; i++)
        taken |= (uint64_t)1 << runner->solution[i];
    g_assert_cmpuint(taken, ==, ((uint64_t)1 << qap->matrices.n) - 1);
    g_assert_cmpfloat(qap_violation(qap, runner->solution), ==, 0);
    g_assert_cmpfloat(runner->step.cost, ==, qap_cost(qap, runner->solution));
}
