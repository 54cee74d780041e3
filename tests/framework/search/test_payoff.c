/* `auto`: the share that it chooses, against a simulation, and in whole runs. */
#include "lottery.h"
#include "search/payoff.h"

#define STARTS 100000

typedef struct {
    double place, final;
} Start;

/* By Box and Muller. */
static double normal(GraspRandom *random)
{
    double radius = sqrt(-2 * log(1 - grasp_random_unit(random)));
    return radius * cos(2 * G_PI * grasp_random_unit(random));
}

static Start *simulate(double correlation)
{
    GraspRandom random;
    grasp_random_init(&random, 1, 0);
    Start *starts = g_new(Start, STARTS);
    for (int i = 0; i < STARTS; i++) {
        double cost = normal(&random), luck = sqrt(1 - correlation * correlation) * normal(&random);
        starts[i] = (Start){erfc(-cost / G_SQRT2) / 2, correlation * cost + luck};
    }
    return starts;
}

/* Results in the best 1.5%, for each unit of work. */
static double yield(const Start *starts, double share, double work_after)
{
    double hits = 0, work = 0;
    for (int i = 0; i < STARTS; i++) {
        gboolean passes = starts[i].place <= share;
        hits += passes && starts[i].final < -2.17;
        work += 1 + (passes ? work_after : 0);
    }
    return hits / work;
}

/* It learns only from the starts up to this place, as a gate that has closed does. */
static double share_for(const Start *starts, double work_after, double last_place)
{
    Payoff payoff = {.before = 1, .after = work_after};
    for (int i = 0; i < STARTS; i++)
        if (starts[i].place <= last_place)
            payoff_learn(&payoff, starts[i].place, starts[i].final);
    return payoff_share(&payoff);
}

static void test_near_the_best_share(void)
{
    const double correlations[] = {-0.5, 0, 0.2, 0.5, 0.9}, works[] = {0.2, 2, 20};
    const double shares[] = {1, 0.7, 0.4, 0.2, 0.1, 0.05};
    for (size_t i = 0; i < G_N_ELEMENTS(correlations); i++) {
        g_autofree Start *starts = simulate(correlations[i]);
        for (size_t j = 0; j < G_N_ELEMENTS(works); j++) {
            double best = 0;
            for (size_t k = 0; k < G_N_ELEMENTS(shares); k++)
                best = fmax(best, yield(starts, shares[k], works[j]));
            g_assert_cmpfloat(yield(starts, share_for(starts, works[j], 1), works[j]), >,
                              0.9 * best);
            g_assert_cmpfloat(yield(starts, share_for(starts, works[j], 0.1), works[j]), >,
                              0.9 * best);
        }
    }
}

static void test_infeasible_ends_count_against_a_start(void)
{
    g_autofree Start *starts = simulate(0);
    for (int i = 0; i < STARTS; i++)
        starts[i].final = starts[i].place > 0.3 ? INFINITY : starts[i].final;
    g_assert_cmpfloat(share_for(starts, 2, 1), <, 0.4);
}

static double share_discarded(double correlation, uint64_t descent_moves)
{
    Lottery lottery = {.correlation = correlation, .descent_moves = descent_moves};
    g_autoptr(GraspResult) result = lottery_solve(&lottery, "iterations 5000 limit auto", NULL);
    return (double)result->discarded / (double)result->iterations;
}

static void test_runs_weigh_correlation_and_work(void)
{
    g_assert_cmpfloat(share_discarded(0, 0), <, 0.02);
    g_assert_cmpfloat(share_discarded(0.2, 0), <, 0.05);
    g_assert_cmpfloat(share_discarded(0.2, 100), >, 0.6);
    g_assert_cmpfloat(share_discarded(0.8, 100), >, 0.9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/payoff/near-the-best-share", test_near_the_best_share);
    g_test_add_func("/payoff/infeasible-ends", test_infeasible_ends_count_against_a_start);
    g_test_add_func("/payoff/runs", test_runs_weigh_correlation_and_work);
    return g_test_run();
}
