/* A callback that fails ends whatever called it, with its own error, and harms nothing later. */
#include <grasp/grasp.h>

#include <math.h>
#include <stdatomic.h>

enum { LENGTH = 6 };

static atomic_int calls_left, is_pending;

static void *load(GraspLoad *input)
{
    input->shape.length = LENGTH;
    return g_memdup2(input->arrays->values, LENGTH * sizeof(double));
}

static double cost(const void *data, const int32_t *order)
{
    if (atomic_fetch_sub(&calls_left, 1) == 1)
        is_pending = TRUE;
    double sum = 0;
    for (int32_t i = 0; i < LENGTH; i++)
        sum += i * ((const double *)data)[order[i]];
    return is_pending ? NAN : sum;
}

static gboolean take_error(const void *data, GError **error)
{
    (void)data;
    if (!atomic_exchange(&is_pending, FALSE))
        return FALSE;
    g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_FAULT, "it broke\nhere");
    return TRUE;
}

static const GraspSetting rows[] = {
    {.name = "weights", .type = GRASP_SETTING_FILE, .flags = GRASP_SETTING_ARRAY}, {0}};
static const GraspProblem problem = {.size = sizeof problem,
                                     .name = "frail",
                                     .load = load,
                                     .cost = cost,
                                     .settings = rows,
                                     .take_error = take_error};
static const GraspPlugin plugin = {.abi_version = GRASP_ABI_VERSION,
                                   .size = sizeof plugin,
                                   .problems = (const GraspProblem *const[]){&problem, NULL}};

static GraspInstance *load_weights(GraspRegistry *registry, const char *name, GError **error)
{
    grasp_registry_add(registry, &plugin, NULL);
    const GraspArray arrays[] = {{name, 1, LENGTH, (double[]){3, 1, 4, 6, 5, 2}}, {0}};
    return grasp_instance_from_arrays(
        registry, grasp_registry_find_problem(registry, "frail", NULL), arrays, NULL, error);
}

static void test_bounds_and_runs(void)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autoptr(GraspInstance) instance = load_weights(registry, "weights", NULL);
    g_autoptr(GraspSettings) settings = grasp_settings_new(grasp_instance_problem(instance));
    grasp_settings_set(settings, "iterations", "20", NULL);
    grasp_settings_set(settings, "threads", "2", NULL);
    for (int calls = 1; calls < 300; calls *= 3) {
        calls_left = calls;
        g_autoptr(GError) error = NULL;
        g_assert_null(grasp_solve(instance, settings, NULL, NULL, &error));
        g_assert_cmpstr(error->message, ==, "it broke\nhere");
        g_autoptr(GraspResult) result = grasp_solve(instance, settings, NULL, NULL, NULL);
        g_assert_cmpfloat(result->cost, ==, 5 + 2 * 4 + 3 * 3 + 4 * 2 + 5 * 1);
    }
}

static void keep_failure(const GraspFinding *finding, void *failures)
{
    if (finding->verdict == GRASP_VERDICT_FAILED)
        g_string_append_printf(failures, "%s, %s", finding->message, finding->example);
}

static void test_check(void)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autoptr(GraspInstance) instance = load_weights(registry, "weights", NULL);
    g_autoptr(GraspSettings) settings = grasp_settings_new(grasp_instance_problem(instance));
    g_autoptr(GString) failures = g_string_new(NULL);
    calls_left = 2;
    g_assert_true(grasp_check(instance, settings, keep_failure, failures, NULL));
    g_assert_cmpstr(failures->str, ==, "it broke, here");
}

static void test_unwanted_array(void)
{
    g_autoptr(GraspRegistry) registry = grasp_registry_new();
    g_autoptr(GError) error = NULL;
    g_assert_null(load_weights(registry, "heights", &error));
    g_assert_error(error, GRASP_ERROR, GRASP_ERROR_SETTING);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/take-error/bounds-and-runs-on-threads", test_bounds_and_runs);
    g_test_add_func("/take-error/check", test_check);
    g_test_add_func("/take-error/unwanted-array", test_unwanted_array);
    return g_test_run();
}
