/* Lists, ranges, sums and best-known tables, each against values worked out on paper. */
#include "experiment/arithmetic.h"
#include "experiment/read.h"

#include <string.h>

/* The values that a line gives its setting, parted by blanks; or the faults. */
static char *values_of(const char *name, const char *typed)
{
    g_autofree char *file = g_strdup_printf("[experiment]\nproblem = none\n%s = %s\n", name, typed);
    g_autoptr(GraspText) text = grasp_text_new("x.ini", file, strlen(file), NULL);
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autoptr(Faults) faults = faults_new("x.ini");
    g_autoptr(Experiment) experiment = experiment_read(text, registry, faults);
    g_autoptr(GError) error = NULL;
    faults_check(faults, &error);
    if (strstr(error->message, "x.ini:3:"))
        return g_strdup(strstr(error->message, "x.ini:3:"));
    GString *values = g_string_new(NULL);
    for (guint i = 0; i < experiment->recipes->len; i++) {
        const Recipe *recipe = experiment->recipes->pdata[i];
        g_string_append_printf(values, "%s%s", i ? " " : "",
                               grasp_settings_text(recipe->settings, name));
    }
    return g_string_free(values, FALSE);
}

static void test_lists(void)
{
    static const char *const cases[][3] = {
        {"alpha", "0.5, 0.75", "0.5 0.75"},
        {"alpha", "0.5,0.75", "0.5 0.75"},
        {"alpha", "0,0.5,1", "0 0.5 1"},
        {"alpha", "0,5", "0.5"},
        {"alpha", "0,125", "0.125"},
        {"alpha", "0,5; 0,75", "0.5 0.75"},
        {"alpha", "0,5, 0,75, reactive", "0.5 0.75 reactive"},
        {"alpha", "\"0.5, 0.75\"", "0.5 0.75"},
        {"alpha", "0.1..0.5 step 0.1", "0.1 0.2 0.3 0.4 0.5"},
        {"alpha", "0,1..0,6 step 0,2; 1", "0.1 0.3 0.5 1"},
        {"alpha", "0 to 1 by 0.5", "0 0.5 1"},
        {"limit", "10%..30% step 10%, mean,off", "10% 20% 30% mean off"},
        {"iterations", "1e6", "1000000"},
        {"iterations", "10,000", "10000"},
        {"iterations", "10 000", "10000"},
        {"iterations", "1,500; 2,500", "1500 2500"},
        {"iterations", "10,20,50", "10 20 50"},
        {"iterations", "100,1000", "100 1000"},
        {"iterations", "2..4", "2 3 4"},
        {"iterations", "10..1e3 times 10", "10 100 1000"},
        {"time", "100ms..300ms step 100ms, 1min", "0.1 0.2 0.3 60"},
        {"target", "-0.3..0.1 step 0.1", "-0.3 -0.2 -0.1 0 0.1"},
        {"descent", "Best;first", "best first"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *values = values_of(cases[i][0], cases[i][1]);
        g_assert_cmpstr(values, ==, cases[i][2]);
    }
}

static void test_bad_lists(void)
{
    static const char *const cases[][3] = {
        {"iterations", "100,200", "write 100200, or 100, 200"},
        {"iterations", "100 200", "write 100200, or 100, 200"},
        {"iterations", "1:9:2", "a range such as"},
        {"iterations", "5..1", "no range"},
        {"iterations", "1..5 step 0", "no range"},
        {"iterations", "1..5 times 1", "no range"},
        {"iterations", "2 * 3", "cannot be"},
        {"iterations", "10ms * n", "cannot be"},
        {"iterations", "seed", "cannot be"},
        {"alpha", "0..1", "no range"},
        {"alpha", "0..2 step 1", "no range"},
        {"alpha", "0.5, 0.50", "twice"},
        {"alpha", "0.5 0.75", "cannot be"},
        {"alpha", "", "no value"},
        {"limit", "10%..0.5 step 0.1", "no range"},
        {"stall", "iterations", "no value"},
        {"target", "best-known - 1%", "or 'best-known within 1%'"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *message = values_of(cases[i][0], cases[i][1]);
        if (!strstr(message, cases[i][2]))
            g_test_fail_printf("%s = %s gave: %s", cases[i][0], cases[i][1], message);
    }
}

static gboolean look_up(const char *name, double *value, void *data)
{
    (void)data;
    *value = g_str_equal(name, "n") ? 10 : 3;
    return g_str_equal(name, "n") || g_str_equal(name, "search-length");
}

static void test_arithmetic(void)
{
    static const struct {
        const char *text;
        double value;
    } sums[] = {{"100n", 1000},   {"2n^2", 200},      {"1 + 2 * n", 21}, {"(1 + 2) * n", 30},
                {"n - 2 - 3", 5}, {"100 / n / 5", 2}, {"-n^2", -100},    {"2^3^2", 512},
                {"1e2*n", 1000},  {"0,5 n", 5},       {"n-1", 9},        {"search-length-n", -7}};
    static const char *const malformed[] = {"", "n +", "(n", "n)", "n n", "m", "1..2", "* n"};
    double value;
    for (size_t i = 0; i < G_N_ELEMENTS(sums); i++) {
        g_assert_true(arithmetic_evaluate(sums[i].text, look_up, NULL, &value));
        g_assert_cmpfloat(value, ==, sums[i].value);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(malformed); i++)
        g_assert_false(arithmetic_evaluate(malformed[i], look_up, NULL, &value));
    g_autofree char *deep = g_strnfill(1000000, '(');
    g_assert_false(arithmetic_evaluate(deep, look_up, NULL, &value));
}

static BestKnownTable *table_of(const char *contents, GError **error)
{
    g_autoptr(GraspText) text = grasp_text_new("t.csv", contents, strlen(contents), NULL);
    BestKnownTable *table = best_known_table_new();
    best_known_table_parse(table, text);
    grasp_text_finish(text, error);
    return table;
}

static void test_tables(void)
{
    static const char *const contents[] = {
        "instance,best_known\nnug12,578\n",
        "Nug12.dat,578\nnug14,1014",
        "nug12 578\n",
        "My records\n\nn;Name;Our cost;BKS\n12;NUG12;600;578\n14;nug14;1;\n",
        "Instanz\tWert\nqaplib\\nug12.dat\t578\nnug12\t578\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(contents); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(BestKnownTable) table = table_of(contents[i], &error);
        g_assert_no_error(error);
        const BestKnown *known = best_known_table_find(table, "some/where/nug12.dat");
        g_assert_cmpfloat(known->value, ==, 578);
        g_assert_false(known->proven_optimal);
        g_assert_null(best_known_table_find(table, "nug1.dat"));
    }
    g_autoptr(BestKnownTable) dotted =
        table_of("instance,best_known,proven_optimal\ng05_60.0,536,yes\ng05_60.1,532,no\n", NULL);
    g_assert_true(best_known_table_find(dotted, "g05_60.0")->proven_optimal);
    g_assert_cmpfloat(best_known_table_find(dotted, "g05_60.1.txt")->value, ==, 532);
}

static void test_bad_tables(void)
{
    static const char *const cases[][2] = {
        {"nug12,578\nNug12.dat,579\n", "t.csv:1"},
        {"nug12,12,578\n", "which columns"},
        {"Instance,Best known\nnug12,1,578\n", "t.csv:2: nug12 has a number"},
        {"instance,best_known,n\nnug12,1,578,12\n", "thousands"},
        {"instance,best_known,proven_optimal\nnug12,1,578\n", "thousands"},
        {"instance,best_known,proven_optimal\nnug12,1,578,yes\n", "thousands"},
        {"instance,best_known\nnug12,many\n", "t.csv:2"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        best_known_table_free(table_of(cases[i][0], &error));
        g_assert_nonnull(strstr(error->message, cases[i][1]));
    }
}

static void test_targets_are_worse_whatever_the_sign(void)
{
    double percent;
    g_assert_true(best_known_target_parse("Best_Known + 2,5 %", &percent));
    g_assert_cmpfloat(percent, ==, 2.5);
    g_assert_cmpfloat(best_known_target(200, 10, GRASP_MINIMIZE), ==, 220);
    g_assert_cmpfloat(best_known_target(-200, 10, GRASP_MINIMIZE), ==, -180);
    g_assert_cmpfloat(best_known_target(200, 10, GRASP_MAXIMIZE), ==, 180);
    g_assert_cmpfloat(best_known_target(-200, 10, GRASP_MAXIMIZE), ==, -220);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/experiment/lists", test_lists);
    g_test_add_func("/experiment/bad-lists", test_bad_lists);
    g_test_add_func("/experiment/arithmetic", test_arithmetic);
    g_test_add_func("/best-known/tables", test_tables);
    g_test_add_func("/best-known/bad-tables", test_bad_tables);
    g_test_add_func("/best-known/targets", test_targets_are_worse_whatever_the_sign);
    return g_test_run();
}
