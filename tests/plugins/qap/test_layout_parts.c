/* What the program does not show of a layout: the repair of placements, and the plan. */
#include "qap.h"
#include "support/paths.h"

enum { N = 6 };

static gboolean can_be_placed(const uint8_t *forbidden, int facility, unsigned taken)
{
    for (int location = 0; facility < N && location < N; location++)
        if (!(taken >> location & 1) && !forbidden[facility * N + location] &&
            can_be_placed(forbidden, facility + 1, taken | 1U << location))
            return TRUE;
    return facility == N;
}

static void test_matching_agrees_with_enumeration(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int possible = 0;
    for (int trial = 0; trial < 1000; trial++) {
        uint8_t forbidden[N * N];
        for (int i = 0; i < N * N; i++)
            forbidden[i] = g_rand_int_range(random, 0, 10) < trial % 9;
        int32_t place[N] = {3, 1, 5, 0, 2, 4};
        gboolean matched = qap_match(N, forbidden, place) < 0;
        g_assert_cmpint(matched, ==, can_be_placed(forbidden, 0, 0));
        unsigned taken = 0;
        for (int i = 0; matched && i < N; i++) {
            g_assert_false(forbidden[i * N + place[i]]);
            taken |= 1U << place[i];
        }
        g_assert_true(!matched || taken == (1U << N) - 1);
        possible += matched;
    }
    g_assert_true(possible > 100 && possible < 900);
}

static void test_repair_moves_few(void)
{
    uint8_t forbidden[N * N] = {1};
    Qap qap = {.matrices = {.n = N, .forbidden = forbidden}};
    int32_t place[N] = {0, 1, 2, 3, 4, 5};
    qap_repair(&qap, place);
    int moved = 0;
    for (int i = 0; i < N; i++)
        moved += place[i] != i;
    g_assert_cmpint(moved, ==, 2);
    g_assert_cmpfloat(qap_violation(&qap, place), ==, 0);
}

static void test_plan_has_every_location(void)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autofree char *module = build_path("lib/grasp/qap.so");
    g_autofree char *workshop = source_path("examples/layout/workshop.ini");
    g_autofree char *today = source_path("examples/layout/today.csv");
    const GraspProblem *problem = grasp_registry_find_problem(registry, module, NULL);
    g_autoptr(GraspInstance) instance =
        grasp_instance_load(registry, problem, workshop, NULL, NULL);
    g_autofree int32_t *place = grasp_instance_read_solution(instance, today, NULL, NULL);
    g_autoptr(GraspDescription) description = grasp_instance_describe(instance, place);
    const GraspPoint *router = grasp_description_point(description, 3);
    g_assert_cmpstr(router->label, ==, "B4: CNC router");
    g_assert_true(router->x == 44.5 && router->y == 14.5);
    g_assert_cmpstr(grasp_description_point(description, 14)->label, ==, "C4: (empty)");
    g_assert_null(grasp_description_point(description, 15));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/qap/layout/matching", test_matching_agrees_with_enumeration);
    g_test_add_func("/qap/layout/repair", test_repair_moves_few);
    g_test_add_func("/qap/layout/plan", test_plan_has_every_location);
    return g_test_run();
}
