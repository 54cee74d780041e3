/* The gates in whole runs: infeasible starts, and iterations that are cut short. */
#include "lottery.h"

#include <math.h>

static double share_passed(const GraspResult *result)
{
    const GraspGate *gate = result->initial_gate;
    return 1 - (double)gate->discarded / (double)gate->seen;
}

static void test_infeasible_starts_are_recorded(void)
{
    Lottery lottery = {.infeasible = 1, .correlation = 0.6};
    g_autoptr(GraspResult) result = lottery_solve(&lottery, "iterations 2000", NULL);
    g_assert_cmpuint(result->initial_gate->seen, ==, 2000);
    g_assert_cmpfloat_with_epsilon(result->initial_gate->mean, 0.7, 0.005);
    g_assert_cmpfloat_with_epsilon(result->initial_gate->correlation, 0.6, 0.05);
}

/* Violations are uniform from 1 to 100. */
static void test_least_violation_passes(void)
{
    Lottery lottery = {.infeasible = 1};
    g_autoptr(GraspResult) share = lottery_solve(&lottery, "iterations 2000 limit 20%", NULL);
    g_assert_cmpfloat_with_epsilon(share_passed(share), 0.2, 0.04);
    g_assert_cmpint(lottery.worst_violation, <, 28);

    g_autoptr(GraspResult) mean = lottery_solve(&lottery, "iterations 2000 limit mean", NULL);
    g_assert_cmpfloat_with_epsilon(share_passed(mean), 0.5, 0.04);
    g_assert_cmpint(lottery.worst_violation, <, 58);
}

static void test_feasible_starts_come_first(void)
{
    const struct {
        const char *words;
        double infeasible, feasible_passed, infeasible_passed; /* as shares of all starts */
    } cases[] = {
        {"iterations 4000 limit 30%", 0.5, 0.3, 0},  {"iterations 4000 limit 30%", 0.9, 0.1, 0.2},
        {"iterations 4000 limit mean", 0.2, 0.4, 0}, {"iterations 4000 limit mean", 0.8, 0.2, 0.4},
        {"iterations 4000 limit 0.7", 0.2, 0.4, 0},  {"iterations 4000 limit 0.7", 0.8, 0.2, 0.4},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Lottery lottery = {.infeasible = cases[i].infeasible};
        g_autoptr(GraspResult) result = lottery_solve(&lottery, cases[i].words, NULL);
        double infeasible = lottery.infeasible_descents / 4000.0;
        g_assert_cmpfloat_with_epsilon(infeasible, cases[i].infeasible_passed, 0.04);
        g_assert_cmpfloat_with_epsilon(share_passed(result) - infeasible, cases[i].feasible_passed,
                                       0.04);
    }
}

static void test_no_number_costs_the_result(void)
{
    Lottery lottery = {.infeasible = 1};
    g_autoptr(GraspResult) result = lottery_solve(&lottery, "iterations 100 limit 0", NULL);
    g_assert_cmpint(result->solution[1], ==, 0);
    g_assert_cmpuint(result->discarded, >, 90);
}

static gboolean until_endless(G_GNUC_UNUSED const GraspProgress *progress, void *data)
{
    const Lottery *lottery = data;
    return lottery->descents < lottery->endless_descent;
}

/* The endless descent ends far below all others, which would swing any statistic. */
static void test_cut_short(const void *words)
{
    gboolean timed = g_str_has_suffix(words, "ms");
    Lottery lottery = {.correlation = 0.9, .endless_descent = 31};
    g_autoptr(GraspResult) cut = lottery_solve(&lottery, words, timed ? NULL : until_endless);
    if (lottery.descents < 31) {
        g_test_skip("the machine was too busy to reach the endless descent");
        return;
    }
    g_assert_cmpint(cut->stop, ==, timed ? GRASP_STOP_TIME : GRASP_STOP_INTERRUPTED);
    g_assert_cmpfloat(cut->cost, ==, 1);

    g_autoptr(GraspResult) whole = lottery_solve(&lottery, "iterations 30", NULL);
    g_assert_cmpuint(cut->initial_gate->seen, ==, 30);
    g_assert_cmpfloat(cut->initial_gate->mean, ==, whole->initial_gate->mean);
    g_assert_cmpfloat(cut->initial_gate->correlation, ==, whole->initial_gate->correlation);
    for (size_t bin = 0; bin < GRASP_GATE_BINS; bin++)
        g_assert_cmpuint(cut->initial_gate->histogram[bin], ==,
                         whole->initial_gate->histogram[bin]);
}

static void test_counters_add_up(void)
{
    Lottery lottery = {0};
    g_autoptr(GraspResult) result = lottery_solve(&lottery, "iterations 200 limit 50%", NULL);
    g_assert_cmpuint(result->counters[0], ==, (uint64_t)lottery.descents);
    g_assert_cmpuint(result->counters[0] + result->discarded, ==, 200);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gates/infeasible/recorded", test_infeasible_starts_are_recorded);
    g_test_add_func("/gates/infeasible/least-violation-passes", test_least_violation_passes);
    g_test_add_func("/gates/infeasible/feasible-come-first", test_feasible_starts_come_first);
    g_test_add_func("/gates/infeasible/no-number-costs-the-result",
                    test_no_number_costs_the_result);
    g_test_add_data_func("/gates/cut-short/by-the-clock", "time 300ms", test_cut_short);
    g_test_add_data_func("/gates/cut-short/by-an-interrupt", "iterations 99", test_cut_short);
    g_test_add_func("/gates/counters-add-up", test_counters_add_up);
    return g_test_run();
}
