/* A benchmark file or a table of departments. Each '@' starts the next of its further tables. */
#include "harness.h"

#include <string.h>

static void search_briefly(const GraspInstance *instance, GraspSettings *settings)
{
    if (grasp_instance_shape(instance)->length > 15)
        return;
    grasp_settings_set(settings, "iterations", "1", NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GraspResult) result = grasp_solve(instance, settings, NULL, NULL, &error);
    if (result)
        grasp_description_free(grasp_instance_describe(instance, result->solution));
    else
        g_assert_error(error, GRASP_ERROR, GRASP_ERROR_INFEASIBLE);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const parts[] = {"instance", "flows", "fixed", "today", "blocked"};
    const GraspProblem *problem = harness_problem("areas");
    g_autoptr(GraspSettings) settings = grasp_settings_new(problem);
    grasp_settings_set(settings, "floor", "8x5", NULL);
    g_autofree char *first = NULL;
    for (size_t part = 0, start = 0; part < G_N_ELEMENTS(parts) && start <= size; part++) {
        const uint8_t *mark = memchr(data + start, '@', size - start);
        size_t length = (mark ? (size_t)(mark - data) : size) - start;
        g_autofree char *path = harness_write(parts[part], data + start, length);
        if (part == 0)
            first = g_steal_pointer(&path);
        else if (length > 0)
            grasp_settings_set(settings, parts[part], path, NULL);
        start += length + 1;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GraspInstance) instance =
        grasp_instance_load(harness_registry(), problem, first, settings, &error);
    if (instance)
        search_briefly(instance, settings);
    else
        harness_check_error(error);
    return 0;
}
