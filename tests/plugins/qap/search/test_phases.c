/* What each phase promises, on instances of every kind and on every kernel. */
#include "runner.h"

#include <math.h>
#include <string.h>

static double score_of(const Qap *qap, const int32_t *solution)
{
    if (qap_violation(qap, solution) > 0)
        return INFINITY;
    return qap->sense == GRASP_MAXIMIZE ? -qap_cost(qap, solution) : qap_cost(qap, solution);
}

/* Returns the score. */
static double assert_whole(const Runner *runner)
{
    runner_assert_whole(runner);
    return score_of(runner->step.data, runner->solution);
}

static void exchange(int32_t *solution, int32_t i, int32_t j)
{
    int32_t kept = solution[i];
    solution[i] = solution[j];
    solution[j] = kept;
}

static void assert_local_optimum(Runner *runner)
{
    const Qap *qap = runner->step.data;
    double score = assert_whole(runner);
    for (int32_t i = 0; i < qap->matrices.n; i++)
        for (int32_t j = 0; j < i; j++) {
            exchange(runner->solution, i, j);
            g_assert_cmpfloat(score_of(qap, runner->solution), >=, score);
            exchange(runner->solution, i, j);
        }
}

static void run_every_phase(Runner *runner, const int32_t *guide)
{
    GraspStep *step = &runner->step;
    qap_construct(step, grasp_random_unit(step->random));
    assert_whole(runner);
    qap_descend(step, GRASP_DESCENT_FIRST);
    assert_local_optimum(runner);
    qap_relink(step, guide, 0.6);
    double before = assert_whole(runner);
    qap_anneal(step, 30, 3);
    g_assert_cmpfloat(assert_whole(runner), <=, before);
    qap_relink(step, guide, 0.6);
    qap_descend(step, GRASP_DESCENT_BEST);
    assert_local_optimum(runner);
    for (int repeat = 0; repeat < 2; repeat++) {
        before = assert_whole(runner);
        qap_tabu(step, 60, 1);
        g_assert_cmpfloat(assert_whole(runner), <=, before);
    }
}

static void test_every_kernel_takes_one_path(void)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        g_autoptr(Qap) qap =
            sample_new(sample_recipe(seed % 20 ? 1 + (int32_t)(seed % 19) : 33, seed));
        /* No instance this small would walk on its prices. */
        ((Model *)model_of(qap))->work.on_prices = seed % 3 == 0;
        g_autoptr(Runner) first = runner_new(qap, GRASP_KERNEL_SCALAR, seed);
        GraspRandom random = first->random;
        g_autofree int32_t *guide = sample_solution(qap, &random);
        run_every_phase(first, guide);
        for (GraspKernel kernel = GRASP_KERNEL_AVX2; kernel < kernels_end(); kernel++) {
            g_autoptr(Runner) other = runner_new(qap, kernel, seed);
            run_every_phase(other, guide);
            g_assert_true(memcmp(other->solution, first->solution, sizeof first->solution) == 0);
            g_assert_cmpuint(other->step.moves, ==, first->step.moves);
        }
    }
}

static void run_phase(GraspStep *step, uint64_t phase, const int32_t *guide)
{
    if (phase == 0)
        qap_construct(step, 0.5);
    else if (phase == 1)
        qap_relink(step, guide, 0.5);
    else if (phase < 4)
        qap_descend(step, phase == 2 ? GRASP_DESCENT_BEST : GRASP_DESCENT_FIRST);
    else
        (phase == 4 ? qap_tabu : qap_anneal)(step, 20, 1);
}

/* Work that is already counted brings the stop test forward, to any point of a phase. */
static void test_a_stop_leaves_a_whole_solution(void)
{
    int stopped = 0;
    for (uint64_t seed = 0; seed < 1200; seed++) {
        g_autoptr(Qap) qap = sample_new(sample_recipe(10, seed));
        g_autoptr(Runner) runner = runner_new(qap, kernels_end() - 1, seed);
        g_autofree int32_t *guide = sample_solution(qap, &runner->random);
        qap_construct(&runner->step, 1);
        Workspace *workspace = runner->step.workspace;
        workspace->work = WORK_BETWEEN_TESTS -
                          (uint64_t)grasp_random_below(&runner->random, 1 << (9 + seed / 6 % 7));
        runner->stops = TRUE;
        run_phase(&runner->step, seed % 6, guide);
        assert_whole(runner);
        stopped += runner->stop_tests;

        runner->stops = FALSE;
        qap_descend(&runner->step, GRASP_DESCENT_BEST);
        assert_local_optimum(runner);
    }
    g_assert_cmpint(stopped, >, 600);
}

static double enumerate(const Qap *qap, int32_t *solution,
                        int32_t fixed) // NOLINT(misc-no-recursion)
{
    double best = fixed == qap->matrices.n ? score_of(qap, solution) : INFINITY;
    for (int32_t i = fixed; i < qap->matrices.n; i++) {
        exchange(solution, fixed, i);
        best = fmin(best, enumerate(qap, solution, fixed + 1));
        exchange(solution, fixed, i);
    }
    return best;
}

static void test_long_searches_find_the_optimum(void)
{
    for (uint64_t seed = 0; seed < 200; seed++) {
        g_autoptr(Qap) qap = sample_new(sample_recipe(1 + (int32_t)(seed % 7), seed));
        g_autoptr(Runner) runner = runner_new(qap, kernels_end() - 1, seed);
        double best = INFINITY;
        for (int start = 0; start < 30; start++) {
            qap_construct(&runner->step, 1);
            (seed % 2 ? qap_tabu : qap_anneal)(&runner->step, 50, 2);
            best = fmin(best, assert_whole(runner));
        }
        g_assert_cmpfloat(best, ==, enumerate(qap, runner->solution, 0));
    }
}

static void test_relinking_walks_its_share(void)
{
    for (uint64_t seed = 0; seed < 100; seed++) {
        Recipe recipe = sample_recipe(20, seed);
        recipe.kind &= ~(unsigned)FORBIDDEN;
        g_autoptr(Qap) qap = sample_new(recipe);
        g_autoptr(Runner) runner = runner_new(qap, kernels_end() - 1, seed);
        g_autofree int32_t *guide = sample_solution(qap, &runner->random);
        qap_construct(&runner->step, 1);
        int32_t whole = qap_distance(qap, runner->solution, guide);
        qap_relink(&runner->step, guide, 0.5);
        int32_t left = qap_distance(qap, runner->solution, guide);
        g_assert_cmpint(left, <=, whole / 2);
        if (model_of(qap)->symmetries.count == 1 && !(recipe.kind & TWINS) && whole > 15)
            g_assert_cmpint(left, >=, whole / 2 - 3);
        qap_relink(&runner->step, guide, 1);
        g_assert_cmpfloat(runner->step.cost, ==, qap_cost(qap, guide));
    }
}

/* A rectangle has four symmetries and a square eight. */
static void test_mirror_images_are_one_layout(void)
{
    for (int32_t rows = 3; rows <= 6; rows++) {
        enum { COLUMNS = 6 };
        int32_t n = rows * COLUMNS;
        g_autoptr(Qap) qap = sample_new((Recipe){n, SPARSE_FLOWS, 99, 1, 1});
        for (int32_t i = 0; i < n; i++)
            for (int32_t j = 0; j < n; j++) {
                ((int64_t *)qap->matrices.flow)[i * n + j] += ABS(i - j) == 1 ? i + j : 0;
                ((int64_t *)qap->matrices.distance)[i * n + j] =
                    ABS(i / COLUMNS - j / COLUMNS) + ABS(i % COLUMNS - j % COLUMNS);
            }
        g_assert_cmpint(model_of(qap)->symmetries.count, ==, rows == COLUMNS ? 8 : 4);
        int32_t straight[MOST_IN_RUNNER], mirrored[MOST_IN_RUNNER];
        for (int32_t i = 0; i < n; i++) {
            straight[i] = i;
            mirrored[i] = i / COLUMNS * COLUMNS + COLUMNS - 1 - i % COLUMNS;
        }
        g_assert_cmpint(qap_distance(qap, straight, mirrored), ==, 0);
        exchange(mirrored, 0, 7);
        g_assert_cmpint(qap_distance(qap, straight, mirrored), ==, 2);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/phases/every-kernel-takes-one-path", test_every_kernel_takes_one_path);
    g_test_add_func("/phases/a-stop-leaves-a-whole-solution", test_a_stop_leaves_a_whole_solution);
    g_test_add_func("/phases/long-searches-find-the-optimum", test_long_searches_find_the_optimum);
    g_test_add_func("/phases/relinking-walks-its-share", test_relinking_walks_its_share);
    g_test_add_func("/phases/mirror-images-are-one-layout", test_mirror_images_are_one_layout);
    return g_test_run();
}
