/* Solution files of every encoding. The cost is the entries read as the digits of a number. */
#include <glib/gstdio.h>
#include <grasp/grasp.h>
#include <string.h>

typedef struct {
    const char *file;
    const char *solution; /* as users see it; NULL if the file is refused */
    const char *message;  /* a pattern for the notes, or for the error */
} Case;

static void *load(GraspLoad *load)
{
    load->shape.length = grasp_text_integer(load->text, "the length", 1, 9);
    load->shape.labels = grasp_text_integer(load->text, "the labels", 0, 9);
    load->shape.members = grasp_text_integer(load->text, "the members", 0, 9);
    return g_memdup2(&load->shape.length, sizeof(int32_t));
}

static void *load_lists(GraspLoad *load)
{
    int32_t items = grasp_text_integer(load->text, "the items", 1, 9);
    grasp_load_lists(load, items, grasp_text_integer(load->text, "the lists", 1, 9));
    load->traits = (unsigned)grasp_text_integer(load->text, "the traits", 0, 9);
    return g_memdup2(&load->shape.length, sizeof(int32_t));
}

static double cost(const void *data, const int32_t *solution)
{
    double number = 0;
    for (int32_t i = 0; i < *(const int32_t *)data; i++)
        number = 10 * number + MAX(solution[i] + 1, 0);
    return number;
}

static void check_case(const GraspInstance *instance, const char *path, const Case *expected)
{
    g_test_message("%s", expected->file);
    g_assert_true(g_file_set_contents_full(path, expected->file, -1, 0, 0600, NULL));
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) notes = NULL;
    g_autofree int32_t *solution = grasp_instance_read_solution(instance, path, &notes, &error);
    g_remove(path);
    g_autofree char *message = solution ? g_strjoinv(" ", notes) : g_strdup(error->message);
    if (!g_pattern_match_simple(expected->message, message))
        g_assert_cmpstr(message, ==, expected->message);
    g_autofree char *shown = solution ? grasp_instance_format_solution(instance, solution) : NULL;
    g_assert_cmpstr(shown, ==, expected->solution);
}

static void check(GraspEncoding encoding, const char *shape, const Case *cases, size_t count)
{
    const GraspProblem problem = {
        sizeof problem, "digits", "", encoding, .load = encoding == GRASP_LISTS ? load_lists : load,
        .cost = cost};
    const GraspProblem *const problems[] = {&problem, NULL};
    const GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, "digits", "", problems, NULL};
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_assert_true(grasp_registry_add(registry, &plugin, NULL));
    g_autoptr(GraspText) text = grasp_text_new("shape", shape, strlen(shape), NULL);
    g_autoptr(GraspInstance) instance = grasp_instance_read(
        registry, grasp_registry_find_problem(registry, "digits", NULL), text, NULL, NULL);
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "f", NULL);
    for (size_t i = 0; i < count; i++)
        check_case(instance, path, &cases[i]);
    g_rmdir(folder);
}

static void test_permutation(void)
{
    static const Case cases[] = {
        {"2 3 4 1", "2 3 4 1", ""},
        {"4 2341\n\n2,3,\n4,1\n", "2 3 4 1", ""},
        {"4 2,341\n2 3 4 1", "2 3 4 1", ""},
        {"4 2341 2 3 4 1", "2 3 4 1", ""},
        {"4\n2\n3\n4\n1", "2 3 4 1", ""},
        {"2341\n2\n3\n4\n1", "2 3 4 1", ""},
        {"Best of May 2024\n4\n2 3 4 1 # good", "2 3 4 1", ""},
        {"position,item\n2,3\n1,2\n3,4\n4,1", "2 3 4 1", ""},
        {"[1] 2 3\n[3] 4 1", "2 3 4 1", ""},
        {"c(2, 3, 4, 1)", "2 3 4 1", ""},
        {"Solution: 2 3 4 1", "2 3 4 1", ""},
        {"cost  2341\nsolution  2 3\n 4 1\nseed 1\n", "2 3 4 1", ""},
        {"{\"a\": {\"solution\": [1]}, \"cost\": 2341,\n\"solution\": [2, 3, 4, 1]}", "2 3 4 1",
         ""},
        {"config,cost,solution\na,2341,2 3 4 1\n", "2 3 4 1", ""},
        {"array([1, 2, 3, 0], dtype=int32)", "2 3 4 1", "*0-based*"},
        {"2341\n1 2 3 0", "2 3 4 1", "*0-based*"},
        {"4 2341\n4 1 2 3", "2 3 4 1", "*inverse*"},
        {"4 2341\n3 0 1 2", "2 3 4 1", "*0-based*inverse*"},
        {"4 2340\n2 3 4 1", "2 3 4 1", "*wrong cost: 2340*2341"},
        {"cost 2341\nsolution 4 1 2 3", "4 1 2 3", "*wrong cost*"},
        {"", NULL, "*holds no solution*"},
        {"4\n2 3 1", NULL, "*there are 3 values*has 4"},
        {"2 3 4 1 5", NULL, "*there are 5 values*has 4"},
        {"5 10\n2 3 4 1 5", NULL, "*f:1: *size of 5*has 4"},
        {"2 3\n4 3", NULL, "*f:2: 3 is there twice*"},
        {"2 3 5 1", NULL, "*f:1: 5 is not a whole number from 1 to 4"},
        {"0 2 3 4", NULL, "*4 is not a whole number from 0 to 3*"},
        {"2 3 4 1.5", NULL, "*1.5 is not a whole*"},
        {"2 3 x 1", NULL, "*found 'x'"},
        {"{\"solution\": [2, 3", NULL, "*cut off"},
        {"cost,solution\n1,2 3 4 1\n2,1 2 3 4", NULL, "*2 runs*"}};
    check(GRASP_PERMUTATION, "4 0 0", cases, G_N_ELEMENTS(cases));
}

static void test_shortest_permutations(void)
{
    static const Case one[] = {{"1", "1", ""}, {"1 1\n1", "1", ""}, {"1\n1", "1", ""}};
    static const Case two[] = {
        {"2 1", "2 1", ""}, {"2\n1", "2 1", ""}, {"2 21\n2 1", "2 1", ""}, {"2\n2 1", "2 1", ""}};
    check(GRASP_PERMUTATION, "1 0 0", one, G_N_ELEMENTS(one));
    check(GRASP_PERMUTATION, "2 0 0", two, G_N_ELEMENTS(two));
}

static void test_labels(void)
{
    static const Case two[] = {{"1 2 2 1", "1 2 2 1", ""},
                               {"0 1 1 0", "1 2 2 1", "*0-based*"},
                               {"1\n-1\n-1\n+1", "1 2 2 1", "*-1 as the second"},
                               {"4 2222\n1 1 1 1", "2 2 2 2", "*0-based*"},
                               {"1\n2\n2\n1\n1", NULL, "*there are 5 values*"},
                               {"0 1 2 1", NULL, "*2 is not a whole number from 0 to 1*"}};
    check(GRASP_LABELS, "4 2 0", two, G_N_ELEMENTS(two));
}

static void test_subset(void)
{
    static const Case any[] = {{"4 2", "2 4", ""},
                               {"2\n4\n", "2 4", ""},
                               {"5", "5", ""},
                               {"1,2,3,4,5", "1 2 3 4 5", ""},
                               {"0 1 0 1 0", "2 4", "*1 for each member*"},
                               {"0 3", "1 4", "*0-based*"},
                               {"5 12121\n2 4", "2 4", ""},
                               {"5 3\n1 2 4", "1 2 4", "*wrong cost: 3*"},
                               {"3\n1 2 4", "1 2 4", "*header*members"},
                               {"2 12121\n1 3", "2 4", "*0-based*"},
                               {"cost 11111\nsolution \nseed 4", "", ""},
                               {"{\"solution\":[]}", "", ""},
                               {"0 1 0 1", NULL, "*4 zeros and ones, but 5 items"},
                               {"2 3 2", NULL, "*2 is there twice*"},
                               {"6", NULL, "*from 1 to 5"}};
    static const Case pair[] = {{"1 5", "1 5", ""}, {"1 2 5", NULL, "*3 members*has 2"}};
    check(GRASP_SUBSET, "5 0 0", any, G_N_ELEMENTS(any));
    check(GRASP_SUBSET, "5 0 2", pair, G_N_ELEMENTS(pair));
}

static void test_lists(void)
{
    static const Case cases[] = {
        {"3 1 | | 4 2", "3 1 | | 4 2", ""},
        {"4 3100420\n3,1||4,2\n", "3 1 | | 4 2", ""},
        {"4 3,100,420\n3 1 |\n| 4\n2\n", "3 1 | | 4 2", ""},
        {"4 7\n3 1 | | 4 2", "3 1 | | 4 2", "*wrong cost: 7*"},
        {"3100420\n3 1 | | 4 2", "3 1 | | 4 2", ""},
        {"cost 314200\nsolution | 3 1 4 2 |\nseed 4", "| 3 1 4 2 |", ""},
        {"cost 3100420\nsolution 3 1 |\n  | 4 2\nseed 4", "3 1 | | 4 2", ""},
        {"solution: 3 1 | | 4 2", "3 1 | | 4 2", ""},
        {"{\"solution\": [1], \"lists\": [[],\n[3, 1],\n[4, 2]], \"x\": [1]}", "| 3 1 | 4 2", ""},
        {"{\"solution\": [0, 3, 1, 4, 2, 0]}", "| 3 1 4 2 |", ""},
        {"cost,solution\n310420,| 3 1 | 4 2\n", "| 3 1 | 4 2", ""},
        {"[[2, 0], [], [3, 1]]", "3 1 | | 4 2", "*0-based*"},
        {"[3, 1]\n[]\n[4, 2]\n", "3 1 | | 4 2", ""},
        {"Plan\n4 1\n\n3 # slow | late\n2\n", "4 1 | 3 | 2", ""},
        {"4\n3 1\n2\n", "4 | 3 1 | 2", ""},
        {"4\n4\n3 1\n2\n", "4 | 3 1 | 2", "*line 1 is read as a header*"},
        {"3 1 | 4 2", "3 1 | 4 2 |", ""},
        {"3 | 1 | 4 2 |", "3 | 1 | 4 2", ""},
        {"Route #3: 4 2\nRoute #1: 3\n 1\nCost 3100420\nTime: 2\n", "3 1 | | 4 2", ""},
        {"Solution\nMachine 0 : 3 1\n1:\nM2: 4 2\nCost: 8", "3 1 | | 4 2", "*wrong cost: 8*"},
        {"Route 2: 0 -> 3 -> 1 -> 4 -> 2 -> 0", "| 3 1 4 2 |", "*0 is read as the border*"},
        {"0 3 1 0 4 0 2 0", "3 1 | 4 | 2", "*0 is read as the border*"},
        {"3 1\n4 2\n", NULL, "*2 of 3 lists, and it matters which are empty*"},
        {"3 1 4 2", NULL, "*1 of 3 lists*"},
        {"3\n1\n4\n2\n", NULL, "*f:4: there are 4 lists, but the instance has 3; if*"},
        {"| | | 3 1 4 2", NULL, "*there are 4 lists*"},
        {"3 1 | | 4", NULL, "*2 is in no list: there are 3 items, but the instance has 4"},
        {"4 3100420\n3 1 | |", NULL, "*2 is in no list*"},
        {"3 1 |\n| 4 3", NULL, "*f:2: 3 is there twice*"},
        {"3 1 | 5 | 4 2", NULL, "*5 is not a whole number from 1 to 4"},
        {"3 1 | x | 4 2", NULL, "*f:1:*'x'*"},
        {"5 99\n3 1 | 5 | 4 2", NULL, "*f:1: this solution is for 5 items*"},
        {"Route 1: 3 1\nRoute 1: 4 2", NULL, "*f:2: list 1 is there twice*"},
        {"3 1\nRoute 2: 4 2", NULL, "*f:1: these numbers are in no list*"},
        {"[[3, 1], [4, 2", NULL, "*in no list*"},
        {"3 0 1 | 4 2", NULL, "*a 0 inside a list*"},
        {"{\"lists\": [[3, 1], [4, 2]", NULL, "*cut off"},
        {"Cost 7\n3 1\nAnn: 4 2\n", NULL,
         "*f:3: 2 is in no list, and this line is read as a title*"},
        {"0 0", NULL, "*1 is in no list*"},
        {"no routes\n", NULL, "*holds no solution*"},
    };
    static const Case alike[] = {
        {"3 1\n4 2\n", "3 1 | 4 2", ""},
        {"4 2\n3 1\n", "4 2 | 3 1", ""},
        {"3 1 4 2", "3 1 4 2", ""},
        {"| | 3 1 | | 4 2", "3 1 | 4 2", ""},
        {"Route #7: 4 2\nRoute #25: 3 1\nCost 4203100", "4 2 | 3 1", ""},
        {"0 3 1 0\n0 0\n0 4 2 0\n", "3 1 | 4 2", "*0 is read as the border*"},
        {"3 | 1 | 4 | 2", NULL, "*there are 4 lists, but the instance has 3"},
    };
    check(GRASP_LISTS, "4 3 0", cases, G_N_ELEMENTS(cases));
    check(GRASP_LISTS, "4 3 2", alike, G_N_ELEMENTS(alike));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solution/permutation", test_permutation);
    g_test_add_func("/solution/shortest-permutations", test_shortest_permutations);
    g_test_add_func("/solution/labels", test_labels);
    g_test_add_func("/solution/subset", test_subset);
    g_test_add_func("/solution/lists", test_lists);
    return g_test_run();
}
