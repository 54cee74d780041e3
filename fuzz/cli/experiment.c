/* Experiment files, as far as the plan of their runs. Beside them lie a.dat, b.dat and k.csv. */
#include "../harness.h"
#include "experiment/plan.h"
#include "experiment/read.h"

#include <string.h>

enum { MOST_SERIES_LOADED = 50 };

static const char *experiment_path(void)
{
    static const char *const files[][2] = {{"a.dat", "2\n0 1\n1 0\n0 5\n5 0\n"},
                                           {"b.dat", "1\n3\n4\n"},
                                           {"k.csv", "instance,best_known\na,10\n"}};
    static char *path;
    for (size_t i = 0; !path && i < G_N_ELEMENTS(files); i++)
        g_free(harness_write(files[i][0], files[i][1], strlen(files[i][1])));
    if (!path)
        path = harness_write("e.ini", "", 0);
    return path;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    harness_problem("qap");
    g_autoptr(GraspText) text = grasp_text_new(experiment_path(), data, size, NULL);
    if (!text || harness_leaves_folder(data, size))
        return 0;
    g_autoptr(Faults) faults = faults_new(experiment_path());
    g_autoptr(Experiment) experiment = experiment_read(text, harness_registry(), faults);
    g_autoptr(Plan) plan = experiment ? plan_new(experiment, faults) : NULL;
    if (plan && plan->series_count <= MOST_SERIES_LOADED)
        plan_load(plan, faults);
    g_assert_true(plan || faults_any(faults));
    return 0;
}
