/* Shrinking, on cases that fail while one entry keeps the value that it was drawn with. */
#include "check/shrink.h"

enum { LENGTH = 130, MEMBERS = 40 };

typedef struct {
    int32_t solution[LENGTH];
    int32_t entry, value;
} Case;

static const Neighbourhood shapes[] = {
    {.encoding = GRASP_PERMUTATION, .length = LENGTH},
    {.encoding = GRASP_SUBSET, .length = LENGTH, .members = MEMBERS},
    {.encoding = GRASP_SUBSET, .length = LENGTH},
    {.encoding = GRASP_LABELS, .length = LENGTH, .labels = 5},
    {.encoding = GRASP_LISTS, .length = LENGTH, .lists = 9},
};

static Checker checker_for(const Neighbourhood *shape)
{
    return (Checker){.neighbourhood = *shape, .length = LENGTH, .bytes = LENGTH * sizeof(int32_t)};
}

static int32_t plain_value(const Neighbourhood *shape, int32_t entry)
{
    if (shape->lists)
        return entry < LENGTH - shape->lists ? entry : GRASP_END;
    return shape->encoding == GRASP_PERMUTATION ? entry : entry < shape->members;
}

static gboolean keeps_its_values(const Neighbourhood *shape)
{
    return shape->encoding == GRASP_PERMUTATION || shape->members || shape->lists;
}

static Case draw_case(const Neighbourhood *shape, uint64_t seed)
{
    GraspRandom random;
    grasp_random_init(&random, seed, 0);
    Case drawn = {.entry = grasp_random_below(&random, LENGTH)};
    for (int32_t i = 0; i < LENGTH; i++)
        drawn.solution[i] = keeps_its_values(shape)
                                ? plain_value(shape, i)
                                : grasp_random_below(&random, neighbourhood_values(shape));
    grasp_random_shuffle(&random, drawn.solution, LENGTH - (shape->lists > 0));
    drawn.value = drawn.solution[drawn.entry];
    return drawn;
}

static gboolean still_fails(Checker *checker, void *failing_case)
{
    const Case *tried = failing_case;
    const Neighbourhood *shape = &checker->neighbourhood;
    int32_t surplus[LENGTH - GRASP_END] = {0};
    for (int32_t i = 0; i < LENGTH; i++) {
        surplus[tried->solution[i] - GRASP_END]++;
        surplus[plain_value(shape, i) - GRASP_END]--;
    }
    for (int32_t i = 0; keeps_its_values(shape) && i < LENGTH - GRASP_END; i++)
        g_assert_cmpint(surplus[i], ==, 0);
    g_assert_true(!shape->lists || tried->solution[LENGTH - 1] == GRASP_END);
    return tried->solution[tried->entry] == tried->value;
}

static void test_only_the_cause_is_left(gconstpointer data)
{
    const Neighbourhood *shape = data;
    Checker checker = checker_for(shape);
    for (uint64_t seed = 0; seed < 40; seed++) {
        Case shrunk = draw_case(shape, seed);
        shrink_solution(&checker, shrunk.solution, still_fails, &shrunk);
        g_assert_true(still_fails(&checker, &shrunk));
        int32_t different = 0;
        for (int32_t i = 0; i < LENGTH; i++)
            different += shrunk.solution[i] != plain_value(shape, i);
        /* An entry that is out of place displaces another. */
        int32_t least = keeps_its_values(shape) ? 2 : 1;
        g_assert_cmpint(different, ==,
                        shrunk.value == plain_value(shape, shrunk.entry) ? 0 : least);
    }
}

static void test_a_long_solution_is_written_as_its_differences(void)
{
    Checker checker = checker_for(&shapes[3]);
    int32_t solution[LENGTH] = {[7] = 3, [129] = 1};
    g_autoptr(GString) example = g_string_new(NULL);
    example_add_solution(example, &checker, "solution", solution);
    g_assert_cmpstr(example->str, ==, "solution: every entry holds 0, but [7] = 3, [129] = 1");
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_data_func("/shrink/permutation", &shapes[0], test_only_the_cause_is_left);
    g_test_add_data_func("/shrink/fixed-subset", &shapes[1], test_only_the_cause_is_left);
    g_test_add_data_func("/shrink/free-subset", &shapes[2], test_only_the_cause_is_left);
    g_test_add_data_func("/shrink/labels", &shapes[3], test_only_the_cause_is_left);
    g_test_add_data_func("/shrink/lists", &shapes[4], test_only_the_cause_is_left);
    g_test_add_func("/shrink/long-solution", test_a_long_solution_is_written_as_its_differences);
    return g_test_run();
}
