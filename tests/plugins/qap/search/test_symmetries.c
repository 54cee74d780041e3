/* The symmetries of a floor. */
#include "model/symmetries.h"

#include <stdlib.h>

static int32_t count_on_grid(int32_t rows, int32_t columns, gboolean has_linear)
{
    int32_t n = rows * columns;
    g_autofree int32_t *distances = g_new(int32_t, (size_t)(n * n));
    for (int32_t i = 0; i < n; i++)
        for (int32_t j = 0; j < n; j++)
            distances[i * n + j] = abs(i / columns - j / columns) + abs(i % columns - j % columns);
    Symmetries found =
        symmetries_find((Lanes){n, sizeof *distances, (size_t)n, distances}, has_linear);
    int32_t count = found.count;
    symmetries_clear(&found);
    return count;
}

static void test_grids(void)
{
    g_assert_cmpint(count_on_grid(1, 5, FALSE), ==, 2);
    g_assert_cmpint(count_on_grid(3, 4, FALSE), ==, 4);
    g_assert_cmpint(count_on_grid(4, 4, FALSE), ==, 8);
}

/* A mirrored layout then costs something else. */
static void test_costs_of_places_leave_none(void)
{
    g_assert_cmpint(count_on_grid(4, 4, TRUE), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/symmetries/grids", test_grids);
    g_test_add_func("/symmetries/costs-of-places", test_costs_of_places_leave_none);
    return g_test_run();
}
