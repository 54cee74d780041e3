/* How rounds share the work, on searches whose gain is known. */
#include "search/schedule.h"

#include <grasp/random.h>
#include <math.h>

enum { ROUNDS = 14 };

static const Options automatic = {.searches = ANY_SEARCH, .relink_elites = TRUE};

typedef struct {
    double gain;     /* of every search; local optima are uniform over a range of 1 */
    double progress; /* of all scores, from one iteration to the next */
} Landscape;

/* Returns the share of the work that went to wide rounds. */
static double play(const Options *options, Landscape landscape, uint64_t seed)
{
    GraspRandom random;
    grasp_random_init(&random, seed, 0);
    Schedule schedule;
    schedule_init(&schedule, options, FALSE);
    double level = 0;
    for (int round = 0; round < ROUNDS; round++) {
        RoundSize size = schedule_next(&schedule);
        for (uint64_t i = 0; i < size.span && !schedule_is_impatient(&schedule); i++) {
            level -= landscape.progress;
            double before = level + grasp_random_unit(&random);
            if (size.effort > 0)
                schedule_learn(&schedule, before, before - landscape.gain);
            schedule_count(&schedule, size.effort);
        }
    }
    return schedule.work[ROUND_WIDE] / (schedule.work[ROUND_WIDE] + schedule.work[ROUND_DEEP]);
}

/* The rate of upsets is (1 - gain)^2 / 2: 0.08 for a gain of 0.6, and 0.45 for one of 0.05. */
static void test_work_goes_where_it_pays(void)
{
    for (uint64_t seed = 0; seed < 10; seed++) {
        g_assert_cmpfloat(play(&automatic, (Landscape){0.6, 0}, seed), <, 0.001);
        double share = play(&automatic, (Landscape){0.05, 0}, seed);
        g_assert_cmpfloat(share, >, 0.6);
        g_assert_cmpfloat(share, <, 0.95);
    }
}

/* The later of two neighbours upsets the earlier at a rate of 0.18, and the earlier at 0.045. */
static void test_progress_is_not_taken_for_upsets(void)
{
    g_assert_cmpfloat(play(&automatic, (Landscape){0.55, 0.15}, 1), <, 0.001);
}

static void test_a_chosen_search_is_never_left_out(void)
{
    Options chosen[] = {automatic, automatic, automatic, automatic};
    chosen[0].searches = 1U << SEARCH_TABU;
    chosen[1].searches = 1U << SEARCH_ANNEAL;
    chosen[2].search_length = 100;
    chosen[3].relink_elites = FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(chosen); i++)
        g_assert_cmpfloat(play(&chosen[i], (Landscape){0, 0}, 1), ==, 0);
    g_assert_cmpfloat(play(&(Options){.relink_elites = TRUE}, (Landscape){0, 0}, 1), ==, 1);
}

static void test_rounds_grow_within_limits(void)
{
    for (int searches = 0; searches < 2; searches++) {
        Options options = {.searches = searches ? 1U << SEARCH_TABU : 0};
        Schedule schedule;
        schedule_init(&schedule, &options, FALSE);
        RoundSize last = schedule_next(&schedule);
        for (int round = 1; round < 100; round++) {
            RoundSize size = schedule_next(&schedule);
            double growth = (double)size.span * fmax(size.effort, 1) /
                            ((double)last.span * fmax(last.effort, 1));
            g_assert_cmpfloat(growth, >=, round < 6 ? 1.8 : 1);
            g_assert_cmpint(size.elites, <=, MOST_ELITES);
            g_assert_true(isfinite(size.effort));
            last = size;
        }
        options.elites = 3;
        g_assert_cmpint(schedule_next(&schedule).elites, ==, 3);
    }
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/schedule/work-goes-where-it-pays", test_work_goes_where_it_pays);
    g_test_add_func("/schedule/progress-is-not-taken-for-upsets",
                    test_progress_is_not_taken_for_upsets);
    g_test_add_func("/schedule/a-chosen-search-is-never-left-out",
                    test_a_chosen_search_is_never_left_out);
    g_test_add_func("/schedule/rounds-grow-within-limits", test_rounds_grow_within_limits);
    return g_test_run();
}
