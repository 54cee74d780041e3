/* The restricted candidate list holds just the candidates that alpha says. */
#include "builtin/candidates.h"

enum { COUNT = 100, DRAWS = 1200 };

/* The prices are 0 to 99 in a mixed order. */
static double dearest_drawn(double alpha, gboolean by_value)
{
    double prices[COUNT], scratch[COUNT], dearest = 0;
    for (int i = 0; i < COUNT; i++)
        prices[i] = 37 * i % COUNT;
    Candidates candidates = {by_value, COUNT, prices, scratch};
    GraspRandom random;
    grasp_random_init(&random, 1, 0);
    for (int draw = 0; draw < DRAWS; draw++) {
        double price = prices[candidates_draw(&candidates, alpha, &random)];
        dearest = MAX(dearest, price);
    }
    return dearest;
}

/* As doubles, 0.29 * 100 and 0.57 * 100 fall just short of a whole number. */
static void test_by_count(void)
{
    static const int percents[] = {0, 1, 2, 29, 50, 57, 100};
    for (size_t i = 0; i < G_N_ELEMENTS(percents); i++)
        g_assert_cmpfloat(dearest_drawn(percents[i] / 100.0, FALSE), ==, MAX(percents[i], 1) - 1);
}

static void test_by_value(void)
{
    g_assert_cmpfloat(dearest_drawn(0, TRUE), ==, 0);
    g_assert_cmpfloat(dearest_drawn(0.25, TRUE), ==, 24);
    g_assert_cmpfloat(dearest_drawn(1, TRUE), ==, 99);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/candidates/by-count", test_by_count);
    g_test_add_func("/candidates/by-value", test_by_value);
    return g_test_run();
}
