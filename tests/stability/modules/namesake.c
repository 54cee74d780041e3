/* A plugin for release 1.0, all of whose names grasp took up later. A solution costs its number of
 * members, less the number of rows in the instance's table. */
#include "abi/frozen.h"

enum { LENGTH = 3 };

static void *load(GraspLoad *input)
{
    GraspCsv *csv = grasp_csv_read(input->text);
    if (!csv)
        return NULL;
    double rows = (double)grasp_csv_rows(csv);
    grasp_csv_free(csv);
    input->shape.length = LENGTH;
    return g_memdup2(&rows, sizeof rows);
}

static double cost(const void *data, const int32_t *solution)
{
    return solution[0] + solution[1] + solution[2] - *(const double *)data;
}

static gboolean compute(GraspBounding *bounding, GError **error)
{
    (void)error;
    bounding->lower = -99;
    bounding->upper = 99;
    return TRUE;
}

static const GraspSetting settings[] = {
    {.name = "hit_cost", .type = GRASP_SETTING_TEXT, .help = "changes nothing"},
    {.name = "rules", .type = GRASP_SETTING_TEXT, .help = "changes nothing"},
    {.name = "construction", .type = GRASP_SETTING_TEXT, .help = "changes nothing"},
    {0}};

static const GraspCounter counters[] = {
    {"cpu_seconds", "stays at zero"}, {"threads_used", "stays at zero"}, {0}};

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "knapsack",
    .encoding = GRASP_SUBSET,
    .load = load,
    .cost = cost,
    .settings = settings,
    .counters = counters,
    .default_bounds = "linear",
};

const GraspPlugin *grasp_plugin(void)
{
    static const GraspBoundMethod linear = {
        .size = sizeof linear, .name = "linear", .compute = compute};
    static const GraspProblem *const problems[] = {&problem, NULL};
    static const GraspBoundMethod *const methods[] = {&linear, NULL};
    static const GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, NULL, NULL,
                                       problems,          methods};
    return &plugin;
}
