/* What --dry-run makes of a trial. */
#include "batch/estimate.h"

static Estimate estimate(GraspStop stop, uint64_t counted, const char *rule, const char *threads)
{
    g_autoptr(GraspSettings) settings = grasp_settings_new(NULL);
    g_assert_true(grasp_settings_set(settings, rule, "1000", NULL));
    g_assert_true(grasp_settings_set(settings, "threads", threads, NULL));
    return estimate_of(&(GraspResult){.stop = stop, .iterations = counted, .seconds = 1}, settings);
}

/* In one second each thread ends two iterations of 0.4 s, and is halfway through a third. */
static void test_cut_short(void)
{
    Estimate alone = estimate(GRASP_STOP_TIME, 3, "iterations", "1");
    g_assert_cmpfloat(alone.seconds, ==, 400);
    g_assert_false(alone.is_least);
    g_assert_cmpfloat(estimate(GRASP_STOP_TIME, 12, "stall", "4").seconds, ==, 100);
}

static void test_no_telling(void)
{
    Estimate unended = estimate(GRASP_STOP_TIME, 4, "iterations", "4");
    g_assert_true(unended.is_least);
    g_assert_cmpfloat(unended.seconds, ==, 250);
    g_assert_true(estimate(GRASP_STOP_TIME, 50, "target", "1").is_least);
    g_assert_true(estimate_of(NULL, NULL).is_least);
}

static void test_whole_run(void)
{
    Estimate whole = estimate(GRASP_STOP_OPTIMAL, 1, "iterations", "1");
    g_assert_cmpfloat(whole.seconds, ==, 1);
    g_assert_false(whole.is_least);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/estimate/cut-short", test_cut_short);
    g_test_add_func("/estimate/no-telling", test_no_telling);
    g_test_add_func("/estimate/whole-run", test_whole_run);
    return g_test_run();
}
