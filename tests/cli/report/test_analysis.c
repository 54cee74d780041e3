/* Statistics behind the plots and sentences, on samples that can be worked out by hand. */
#include "report/analysis/blocks.h"
#include "report/analysis/curves.h"

#include <math.h>

/* The differences are 1 to 6, and tables give 2.5706 for Student's t with 5 degrees. */
static void test_a_pair_either_way_round(void)
{
    const double values[] = {0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6};
    Comparison *comparison = comparison_new(g_memdup2(values, sizeof values), 6, 2, NOBODY, 0);
    double reach = 2.5706 * sqrt(3.5 / 6);
    for (size_t first = 0; first < 2; first++) {
        Pair pair = comparison_pair(comparison, first, 1 - first);
        double sign = first == 0 ? 1 : -1;
        g_assert_cmpfloat_with_epsilon(pair.difference.low, sign * 3.5 - reach, 1e-4);
        g_assert_cmpfloat_with_epsilon(pair.difference.high, sign * 3.5 + reach, 1e-4);
        g_assert_cmpfloat(pair.test.effect, ==, sign);
        g_assert_cmpuint(pair.test.positive, ==, first == 0 ? 6 : 0);
        g_assert_cmpint(pair_verdict(&pair), ==, first == 0 ? VERDICT_FIRST : VERDICT_SECOND);
    }
    comparison_free(comparison);
}

enum { COLUMNS = 4, REPETITIONS = 8 };

/* On one instance, the first of four configurations beats the second in every repetition. */
static double corrected_p(size_t baseline)
{
    g_autoptr(GPtrArray) list = g_ptr_array_new();
    Instance instance = {.sense = 1, .reference = 1, .groups = list};
    Configuration configurations[COLUMNS];
    Group groups[COLUMNS];
    Result results[COLUMNS][REPETITIONS];
    Run runs[COLUMNS][REPETITIONS];
    Contest *contest = contest_new("any");
    contest->baseline = baseline;
    g_ptr_array_add(contest->compared, &instance);
    for (size_t i = 0; i < COLUMNS; i++) {
        configurations[i] = (Configuration){.index = i};
        groups[i] =
            (Group){&instance, &configurations[i], .runs = runs[i], .run_count = REPETITIONS};
        for (size_t k = 0; k < REPETITIONS; k++) {
            results[i][k] = (Result){.cost = (double)((i + 1) * (k + 1))};
            runs[i][k] = (Run){&groups[i], .result = &results[i][k]};
        }
        g_ptr_array_add(list, &groups[i]);
        g_ptr_array_add(contest->entrants, &configurations[i]);
    }
    g_autoptr(GArray) tests = blocks_test_instances(contest, 0, 1);
    contest_free(contest);
    return g_array_index(tests, InstanceTest, 0).pair.adjusted_p;
}

/* Eight like signs have p = 2/256. There are six pairs, of which three hold a baseline. */
static void test_every_pair_that_could_be_picked_counts(void)
{
    g_assert_cmpfloat(corrected_p(NOBODY), ==, 6 * 2.0 / 256);
    g_assert_cmpfloat(corrected_p(1), ==, 3 * 2.0 / 256);
}

static double median_of_three_hits(size_t runs)
{
    g_auto(Arrivals) arrivals = {runs, g_array_new(FALSE, FALSE, sizeof(double)), 0, 0};
    g_array_append_vals(arrivals.seconds, ((double[]){1, 2, 3}), 3);
    return arrivals_median(&arrivals);
}

static void test_the_median_time_counts_misses(void)
{
    g_assert_cmpfloat(median_of_three_hits(3), ==, 2);
    g_assert_cmpfloat(median_of_three_hits(6), ==, 3);
    g_assert_true(isnan(median_of_three_hits(7)));
}

/* A run is 5% short of its goal after 1 s, 0.5% after 2 s, and has it after 3 s. */
static double time_to_come_within_a_percent(int sense, double goal)
{
    g_autoptr(Study) study = study_new();
    double percent = sense * fabs(goal) / 100;
    const Improvement steps[] = {{1, goal + 5 * percent}, {2, goal + percent / 2}, {3, goal}};
    g_array_append_vals(study->improvements, steps, G_N_ELEMENTS(steps));
    g_autoptr(GPtrArray) groups = g_ptr_array_new();
    Configuration configuration = {0};
    Instance instance = {.sense = sense, .goal = goal, .groups = groups};
    Result result = {.cost = goal, .seconds = 3, .trace_length = G_N_ELEMENTS(steps)};
    Group group = {.instance = &instance, .configuration = &configuration, .run_count = 1};
    Run run = {.group = &group, .result = &result};
    group.runs = &run;
    g_ptr_array_add(groups, &group);
    g_auto(Arrivals) arrivals =
        arrivals_of(&(Selection){study, &configuration, (const Instance *[]){&instance}, 1}, 1);
    return arrivals_median(&arrivals);
}

static void test_slack_is_on_the_worse_side(void)
{
    for (int sense = -1; sense <= 1; sense += 2) {
        g_assert_cmpfloat(time_to_come_within_a_percent(sense, 200), ==, 2);
        g_assert_cmpfloat(time_to_come_within_a_percent(sense, -200), ==, 2);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/analysis/pair", test_a_pair_either_way_round);
    g_test_add_func("/analysis/family", test_every_pair_that_could_be_picked_counts);
    g_test_add_func("/analysis/median-time", test_the_median_time_counts_misses);
    g_test_add_func("/analysis/slack", test_slack_is_on_the_worse_side);
    return g_test_run();
}
