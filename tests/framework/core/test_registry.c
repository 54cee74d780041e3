#include "expect.h"
#include "support/paths.h"

#include <glib/gstdio.h>
#include <string.h>

static char *module_path(const char *name)
{
    g_autofree char *relative = g_strdup_printf("tests/framework/core/modules/%s.so", name);
    return build_path(relative);
}

static GString *module_bytes(const char *name)
{
    g_autofree char *path = module_path(name);
    g_autofree char *bytes = NULL;
    size_t length;
    g_assert_true(g_file_get_contents(path, &bytes, &length, NULL));
    return g_string_new_len(bytes, (gssize)length);
}

/* Copies a test module to `file` in the test's folder, and returns the folder that holds it. */
static char *install(const char *name, const char *file)
{
    g_autoptr(GString) bytes = module_bytes(name);
    g_autofree char *path = write_file(file, bytes->str, (gssize)bytes->len);
    return g_path_get_dirname(path);
}

static GraspRegistry *registry_over(const char *first, const char *second)
{
    g_autofree char *folders = g_strjoin(":", "", "/no/such/folder", first, second, NULL);
    g_setenv("GRASP_PLUGIN_PATH", folders, TRUE);
    GraspRegistry *registry = grasp_registry_new();
    g_unsetenv("GRASP_PLUGIN_PATH");
    return registry;
}

static void expect_refusal(GraspRegistry *registry, const char *name, const char *words)
{
    GError *error = NULL;
    g_assert_null(grasp_registry_find_problem(registry, name, &error));
    expect_error(&error, GRASP_ERROR_PLUGIN, words);
}

static void test_what_is_no_plugin(void)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autofree char *library = module_path("no_plugin");
    g_autofree char *foreign = module_path("other_abi");
    g_autofree char *text = write_file("text.so", "12 578\n", -1);
    g_autofree char *empty = write_file("empty.so", "", -1);
    expect_refusal(registry, library, "no_plugin.so: this is no plugin");
    expect_refusal(registry, foreign, "ABI version 2 and this grasp has 1");
    expect_refusal(registry, text, "nor any shared library");
    expect_refusal(registry, empty, "nor any shared library");
    expect_refusal(registry, "missing.so", "missing.so: no such module");
    expect_refusal(registry, g_get_user_cache_dir(), "this is no file");
    g_assert_null(grasp_registry_plugin(registry, 0));
}

static void test_a_cut_off_module(void)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autoptr(GString) bytes = module_bytes("knapsack");
    for (gssize length = 4; length <= 8192; length *= 2) {
        g_autofree char *path = write_file("cut.so", bytes->str, length);
        expect_refusal(registry, path, "cut off");
    }
}

/* As for a plugin built against a later library: it must fail now, and not at its first call. */
static void test_a_missing_symbol(void)
{
    g_autoptr(GString) bytes = module_bytes("knapsack");
    const char symbol[] = "grasp_load_note";
    for (size_t i = 0; i + sizeof symbol <= bytes->len; i++)
        if (memcmp(bytes->str + i, symbol, sizeof symbol) == 0)
            bytes->str[i] = 'G';
    g_autofree char *path = write_file("later.so", bytes->str, (gssize)bytes->len);
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    expect_refusal(registry, path, "Grasp_load_note");
}

static void test_a_stray_module_harms_no_other(void)
{
    g_free(install("other_abi", "old.so"));
    g_free(install("no_plugin", "a.so"));
    g_autofree char *folder = install("knapsack", "knapsack.so");
    g_autoptr(GraspRegistry) registry = registry_over(folder, NULL);
    g_assert_nonnull(grasp_registry_find_problem(registry, "Knapsack", NULL));
    g_assert_nonnull(strstr(grasp_registry_refusal(registry, 0), "a.so"));
    g_assert_nonnull(strstr(grasp_registry_refusal(registry, 1), "old.so"));
    g_assert_null(grasp_registry_refusal(registry, 2));
    expect_refusal(registry, "old", "ABI version");
    expect_refusal(registry, "napsack", "did you mean 'knapsack'?");
    expect_refusal(registry, "tsp", "give one of knapsack");
}

static void test_the_first_folder_wins(void)
{
    g_autofree char *first = install("knapsack", "first/knapsack.so");
    g_autofree char *second = install("knapsack", "second/knapsack.so");
    g_autofree char *broken = install("other_abi", "broken/knapsack.so");
    g_autoptr(GraspRegistry) registry = registry_over(first, second);
    const GraspProblem *problem = grasp_registry_find_problem(registry, "knapsack", NULL);
    const GraspPlugin *plugin = grasp_registry_plugin_of(registry, problem);
    g_assert_true(g_str_has_prefix(grasp_registry_path(registry, plugin), first));
    g_assert_cmpstr(plugin->name, ==, "knapsack");
    g_assert_null(grasp_registry_plugin(registry, 1));

    g_autoptr(GraspRegistry) broken_first = registry_over(broken, second);
    expect_refusal(broken_first, "knapsack", "broken/knapsack.so");
    g_autoptr(GraspRegistry) broken_second = registry_over(first, broken);
    g_assert_nonnull(grasp_registry_find_problem(broken_second, "knapsack", NULL));
}

static void test_a_module_in_the_current_folder(void)
{
    g_autofree char *folder = install("knapsack", "mine.so");
    g_autofree char *home = g_get_current_dir();
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_assert_cmpint(g_chdir(folder), ==, 0);
    expect_refusal(registry, "mine", "write ./mine.so");
    const GraspProblem *problem = grasp_registry_find_problem(registry, "mine.so", NULL);
    g_assert_nonnull(problem);
    g_assert_true(grasp_registry_find_problem(registry, "./mine.so", NULL) == problem);
    g_assert_null(grasp_registry_plugin(registry, 1));
    g_assert_cmpint(g_chdir(home), ==, 0);
}

/* The tables are on the heap and no longer than they say, so that ASan sees a read past one. */
static void test_tables_of_other_sizes(void)
{
    GraspProblem whole = plain_problem();
    whole.size = offsetof(GraspProblem, violation);
    g_autofree GraspProblem *older = g_memdup2(&whole, whole.size);
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    const GraspProblem *copy = add_problem(registry, older, NULL);
    g_assert_cmpuint(copy->size, ==, sizeof *copy);
    g_assert_true(copy->cost == whole.cost);
    g_assert_null(copy->default_bounds);
    g_assert_cmpuint(copy->phases->size, ==, sizeof *copy->phases);
    g_assert_null(copy->phases->construct);

    struct {
        GraspProblem problem;
        char later[64];
    } newer = {plain_problem(), "fields that this library does not know"};
    GraspPhases phases = {.size = offsetof(GraspPhases, relink),
                          .widest_kernel = GRASP_KERNEL_AVX2};
    newer.problem.size = sizeof newer;
    newer.problem.phases = &phases;
    copy = add_problem(registry, &newer.problem, NULL);
    g_assert_cmpuint(copy->size, ==, sizeof *copy);
    g_assert_cmpint(copy->phases->widest_kernel, ==, GRASP_KERNEL_SCALAR);
    g_assert_true(grasp_registry_find_problem(registry, "plain", NULL) == copy);
    g_assert_null(grasp_registry_path(registry, grasp_registry_plugin_of(registry, copy)));
}

static void expect_faulty(GraspProblem *problem, const char *words)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    GError *error = NULL;
    g_assert_null(add_problem(registry, problem, &error));
    expect_error(&error, GRASP_ERROR_PLUGIN, words);
    *problem = plain_problem();
}

static void test_faulty_problems(void)
{
    GraspProblem problem = plain_problem();
    problem.size = 0;
    expect_faulty(&problem, "sizeof(GraspProblem)");
    problem.name = NULL;
    expect_faulty(&problem, "no name");
    problem.cost = NULL;
    expect_faulty(&problem, ".cost");
    problem.encoding = GRASP_LISTS + 1;
    expect_faulty(&problem, "unknown encoding");
    GraspPhases phases = {0};
    problem.phases = &phases;
    expect_faulty(&problem, "sizeof(GraspPhases)");
    problem.counters = (const GraspCounter[]){{"a", ""}, {"b", ""}, {"a", ""}, {NULL, NULL}};
    expect_faulty(&problem, "the counter 'a' is declared twice");
}

static gboolean bound_by_zero(GraspBounding *bounding, GError **error G_GNUC_UNUSED)
{
    bounding->lower = 0;
    return TRUE;
}

static void test_a_bound_method_that_could_not_be_chosen(void)
{
    static const char *const names[] = {"auto", "Best", "sampled"};
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        GraspBoundMethod method = {sizeof method, names[i], .compute = bound_by_zero};
        const GraspBoundMethod *methods[] = {&method, NULL};
        GraspPlugin plugin = {
            .abi_version = GRASP_ABI_VERSION, .size = sizeof plugin, .bound_methods = methods};
        GError *error = NULL;
        g_assert_false(grasp_registry_add(registry, &plugin, &error));
        expect_error(&error, GRASP_ERROR_PLUGIN, "clashes with the framework's");
    }
}

static void test_faulty_settings(void)
{
    static const struct {
        GraspSetting rows[3];
        const char *words;
    } cases[] = {
        {{{.name = "search_limit", .type = GRASP_SETTING_TEXT}}, "clashes with the framework's"},
        {{{.name = "a", .words = "x"}, {.name = "a", .words = "x"}}, "declared twice"},
        {{{.name = "Two words", .type = GRASP_SETTING_TEXT}}, "lower-case"},
        {{{.name = "a", .type = GRASP_SETTING_CHOICE}}, "allows no value"},
        {{{.name = "a", .type = GRASP_SETTING_NUMBER, .minimum = 1}}, "allows no value"},
        {{{.name = "a", .type = GRASP_SETTING_INTEGER, .maximum = 5, .preset = "6"}}, "preset"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        GraspProblem problem = plain_problem();
        problem.settings = cases[i].rows;
        expect_faulty(&problem, cases[i].words);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_unsetenv("GRASP_PLUGIN_PATH");
    g_test_add_func("/registry/no-plugin", test_what_is_no_plugin);
    g_test_add_func("/registry/cut-off", test_a_cut_off_module);
    g_test_add_func("/registry/missing-symbol", test_a_missing_symbol);
    g_test_add_func("/registry/stray", test_a_stray_module_harms_no_other);
    g_test_add_func("/registry/order", test_the_first_folder_wins);
    g_test_add_func("/registry/current-folder", test_a_module_in_the_current_folder);
    g_test_add_func("/registry/sizes", test_tables_of_other_sizes);
    g_test_add_func("/registry/faulty-problems", test_faulty_problems);
    g_test_add_func("/registry/faulty-settings", test_faulty_settings);
    g_test_add_func("/registry/bound-names", test_a_bound_method_that_could_not_be_chosen);
    return g_test_run();
}
