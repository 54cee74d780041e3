/* The structured starts and their parts, on instances of every kind. */
#include "runner.h"
#include "start/choice.h"
#include "start/coarse.h"
#include "start/relaxation.h"

#include <math.h>
#include <string.h>

// NOLINTNEXTLINE(misc-no-recursion)
static double cheapest(const Canvas *canvas, float *costs, int32_t row, unsigned taken)
{
    double best = row == canvas->n ? 0 : INFINITY;
    for (int32_t k = 0; k < canvas->n; k++)
        if (!(taken >> k & 1) && !model_forbids(canvas->model, row, k))
            best = fmin(best, canvas_row(canvas, costs, row)[k] +
                                  cheapest(canvas, costs, row + 1, taken | 1U << k));
    return best;
}

/* Later problems start from the tolls of earlier ones. */
static void test_assignment_is_the_cheapest(void)
{
    for (uint64_t seed = 0; seed < 140; seed++) {
        int32_t n = 1 + (int32_t)(seed % 7);
        g_autoptr(Qap) qap = sample_new((Recipe){n, seed % 2 ? FORBIDDEN : 0, 9, 9, seed});
        g_autoptr(Runner) runner = runner_new(qap, seed % kernels_end(), seed);
        g_auto(Canvas) canvas = canvas_open(&runner->step);
        Assigner assigner = assigner_new(&canvas);
        float *costs = canvas_matrix(&canvas);
        for (int32_t range = 2; range < 1000; range *= 7) {
            for (int32_t cell = 0; cell < n * n; cell++)
                canvas_row(&canvas, costs, cell / n)[cell % n] =
                    (float)(grasp_random_below(&runner->random, range) - 3);
            double expected = cheapest(&canvas, costs, 0, 0), sum = 0;
            assign(&assigner, costs);
            for (int32_t i = 0; i < n; i++) {
                g_assert_cmpint(assigner.tenant[assigner.place[i]], ==, i);
                sum += canvas_row(&canvas, costs, i)[assigner.place[i]];
            }
            g_assert_cmpfloat(sum, ==, expected);
        }
    }
}

static double relaxed_value(Relaxation *relaxation, const int32_t *solution)
{
    Canvas *canvas = relaxation->canvas;
    float *shares = canvas_matrix(canvas), *product = canvas_matrix(canvas);
    int32_t place[MOST_IN_RUNNER];
    model_import(canvas->model, solution, place);
    for (int32_t i = 0; i < canvas->n; i++)
        canvas_row(canvas, shares, i)[place[i]] = 1;
    relaxation_multiply(relaxation, product, shares);
    return canvas_inner(canvas, shares, product) / 2 +
           (relaxation->linear ? canvas_inner(canvas, shares, relaxation->linear) : 0);
}

/* At permutations it is the cost but for a constant and a factor, whose sign is that of the sense.
 */
static void test_relaxation_extends_the_cost(void)
{
    enum { SOLUTIONS = 6 };
    for (uint64_t seed = 0; seed < 200; seed++) {
        g_autoptr(Qap) qap = sample_new(sample_recipe(12 + (int32_t)(seed % 9), seed));
        g_autoptr(Runner) runner = runner_new(qap, kernels_end() - 1, seed);
        g_auto(Canvas) canvas = canvas_open(&runner->step);
        g_auto(Relaxation) relaxation = relaxation_new(&canvas);
        double scores[SOLUTIONS], values[SOLUTIONS];
        int best = 0, worst = 0;
        for (int i = 0; i < SOLUTIONS; i++) {
            g_autofree int32_t *solution = sample_solution(qap, &runner->random);
            scores[i] = qap_cost(qap, solution) * (qap->sense == GRASP_MAXIMIZE ? -1 : 1);
            values[i] = relaxed_value(&relaxation, solution);
            best = scores[i] < scores[best] ? i : best;
            worst = scores[i] > scores[worst] ? i : worst;
        }
        if (best == worst)
            continue;
        g_assert_cmpfloat(values[best], <, values[worst]);
        for (int i = 0; i < SOLUTIONS; i++)
            g_assert_cmpfloat_with_epsilon(
                (values[i] - values[best]) / (values[worst] - values[best]),
                (scores[i] - scores[best]) / (scores[worst] - scores[best]), 1e-3);
    }
}

/* Blocks of 2, 3 and 4 items in turn, whose distances are those of their blocks. */
static Qap *nested_sample(int32_t n, uint64_t seed)
{
    Qap *qap = sample_new(sample_recipe(n, seed));
    int64_t *distance = (int64_t *)qap->matrices.distance;
    g_autofree int64_t *drawn = g_memdup2(distance, (size_t)(n * n) * sizeof *distance);
    static const int32_t firsts[] = {0, 0, 2, 2, 2, 5, 5, 5, 5};
    for (int32_t i = 0; i < n; i++)
        for (int32_t j = 0; j < n; j++)
            distance[i * n + j] =
                drawn[(i / 9 * 9 + firsts[i % 9]) * n + j / 9 * 9 + firsts[j % 9]];
    return qap;
}

static Qap *any_sample(int32_t n, uint64_t seed)
{
    return seed % 3 ? sample_new(sample_recipe(n, seed)) : nested_sample(n, seed);
}

static double score_at(const Qap *qap, const Seating *seating, const Level *level,
                       const int32_t *blocks)
{
    int32_t place[MOST_IN_RUNNER], solution[MOST_IN_RUNNER];
    for (int32_t block = 0; block < level->count; block++)
        for (int32_t i = 0; i < level_size(level, block); i++)
            place[seating->facilities[level->starts[block] + i]] =
                seating->locations[level->starts[blocks[block]] + i];
    model_export(model_of(qap), place, solution);
    return qap_cost(qap, solution) * (qap->sense == GRASP_MAXIMIZE ? -1 : 1);
}

/* Where distances depend on the blocks alone, the coarse QAP ranks their orders as the true cost.
 */
static void test_coarse_qap_follows_the_cost(void)
{
    int32_t starts[] = {0, 2, 5, 9, 11, 14, 18}, seats[18];
    const int32_t orders[][6] = {{0, 1, 2, 3, 4, 5}, {3, 1, 5, 0, 4, 2}, {0, 4, 5, 3, 1, 2}};
    Level level = {6, starts};
    int compared = 0;
    for (int32_t seat = 0; seat < 18; seat++)
        seats[seat] = seat;
    for (uint64_t seed = 0; seed < 200; seed++) {
        g_autoptr(Qap) qap = nested_sample(18, seed);
        const Model *model = model_of(qap);
        if (model->penalty)
            continue;
        Seating seating = {model->twins.position, seats};
        Qap *coarse = coarse_new(model, &level, &seating);
        double change[2], coarse_change[2];
        for (int i = 0; i < 2; i++) {
            change[i] = score_at(qap, &seating, &level, orders[i + 1]) -
                        score_at(qap, &seating, &level, orders[0]);
            coarse_change[i] = qap_cost(coarse, orders[i + 1]) - qap_cost(coarse, orders[0]);
        }
        g_assert_cmpfloat(qap_violation(coarse, (int32_t[]){1, 0, 2, 3, 4, 5}), ==, 2);
        if (MAX(fabs(coarse_change[0]), fabs(coarse_change[1])) > 1e6) {
            double size = hypot(change[0], change[1]);
            double coarse_size = hypot(coarse_change[0], coarse_change[1]);
            for (int i = 0; i < 2; i++)
                g_assert_cmpfloat_with_epsilon(change[i] / size, coarse_change[i] / coarse_size,
                                               0.02);
            compared++;
        }
        coarse_free(coarse);
    }
    g_assert_cmpint(compared, >, 40);
}

static void test_every_kernel_makes_one_start(gconstpointer data)
{
    const GraspSpecialist *start = data;
    for (uint64_t seed = 0; seed < 80; seed++) {
        g_autoptr(Qap) qap = any_sample(1 + (int32_t)(seed % MOST_IN_RUNNER), seed);
        g_autoptr(Runner) first = runner_new(qap, GRASP_KERNEL_SCALAR, seed);
        start->construct(&first->step);
        runner_assert_whole(first);
        for (GraspKernel kernel = GRASP_KERNEL_AVX2; kernel < kernels_end(); kernel++) {
            g_autoptr(Runner) other = runner_new(qap, kernel, seed);
            start->construct(&other->step);
            g_assert_true(memcmp(other->solution, first->solution, sizeof first->solution) == 0);
        }
    }
}

/* Work that is already counted brings the stop test forward, to any point of a start. */
static void test_a_stop_leaves_a_whole_start(gconstpointer data)
{
    const GraspSpecialist *start = data;
    int stopped = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        g_autoptr(Qap) qap = any_sample(18, seed);
        g_autoptr(Runner) runner = runner_new(qap, kernels_end() - 1, seed);
        Workspace *workspace = runner->step.workspace;
        workspace->work = WORK_BETWEEN_TESTS -
                          (uint64_t)grasp_random_below(&runner->random, 1 << (9 + seed % 10));
        runner->stops = TRUE;
        start->construct(&runner->step);
        runner_assert_whole(runner);
        stopped += runner->stop_tests > 0;
    }
    g_assert_cmpint(stopped, >, 80);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/starts/assignment-is-the-cheapest", test_assignment_is_the_cheapest);
    g_test_add_func("/starts/relaxation-extends-the-cost", test_relaxation_extends_the_cost);
    g_test_add_func("/starts/coarse-qap-follows-the-cost", test_coarse_qap_follows_the_cost);
    for (const GraspSpecialist *each = qap_specialists; each->name; each++) {
        g_autofree char *same = g_strdup_printf("/starts/%s/one-on-every-kernel", each->name);
        g_autofree char *whole = g_strdup_printf("/starts/%s/whole-after-a-stop", each->name);
        g_test_add_data_func(same, each, test_every_kernel_makes_one_start);
        g_test_add_data_func(whole, each, test_a_stop_leaves_a_whole_start);
    }
    return g_test_run();
}
