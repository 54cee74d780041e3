/* Solution files, for each encoding and for a layout with names. */
#include "harness.h"

#include <string.h>

enum { LENGTH = 5, INSTANCES = 4 };

static void *load(GraspLoad *load)
{
    load->shape.length = LENGTH;
    load->shape.labels = 2;
    return g_new0(int, 1);
}

static double cost(const void *data G_GNUC_UNUSED, const int32_t *solution)
{
    return solution[0] + 10 * solution[1] + 100 * solution[LENGTH - 1];
}

static GraspInstance *load_plain(const char *name)
{
    g_autoptr(GraspText) text = grasp_text_new("empty", "", 0, NULL);
    return grasp_instance_read(harness_registry(), harness_problem(name), text, NULL, NULL);
}

static GraspInstance *load_layout(void)
{
    static const char *const parts[][2] = {{"flows", "from,to,amount\nSaw,Mill,3\nMill,Pack,2\n"},
                                           {"coordinates", "A,0,0\nB,0,1\nC,2,0\nD,2,1\nE,4,4\n"}};
    g_autoptr(GraspSettings) settings = grasp_settings_new(harness_problem("qap"));
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *path = harness_write(parts[i][0], parts[i][1], strlen(parts[i][1]));
        g_assert_true(grasp_settings_set(settings, parts[i][0], path, NULL));
    }
    return grasp_instance_load(harness_registry(), harness_problem("qap"), NULL, settings, NULL);
}

static void load_instances(GraspInstance *instances[INSTANCES])
{
    static const GraspProblem problems[] = {
        {sizeof(GraspProblem), "order", "", GRASP_PERMUTATION, .load = load, .cost = cost},
        {sizeof(GraspProblem), "pick", "", GRASP_SUBSET, .load = load, .cost = cost},
        {sizeof(GraspProblem), "tag", "", GRASP_LABELS, .load = load, .cost = cost}};
    static const GraspProblem *const list[] = {&problems[0], &problems[1], &problems[2], NULL};
    static const GraspPlugin plugin = {GRASP_ABI_VERSION, sizeof plugin, "plain", "", list, NULL};
    g_assert_true(grasp_registry_add(harness_registry(), &plugin, NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(problems); i++)
        instances[i] = load_plain(problems[i].name);
    instances[INSTANCES - 1] = load_layout();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static GraspInstance *instances[INSTANCES];
    if (!instances[0])
        load_instances(instances);
    for (size_t i = 0; i < INSTANCES; i++)
        harness_read_solution(instances[i], data, size);
    return 0;
}
