/* TSPLIB's tours and CVRPLIB's solutions. */
#include "harness.h"

#include <string.h>

#define NODES                                                                                      \
    "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 9\n3 9 9\n4 9 0\n"

static GraspInstance *load(const char *problem, const char *contents)
{
    g_autoptr(GraspText) text = grasp_text_new("instance", contents, strlen(contents), NULL);
    return grasp_instance_read(harness_registry(), harness_problem(problem), text, NULL, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static GraspInstance *instances[2];
    if (!instances[0]) {
        instances[0] = load("tsp", NODES);
        instances[1] =
            load("cvrp", NODES "VEHICLES: 2\nCAPACITY: 2\nDEMAND_SECTION\n1 0\n2 1\n3 1\n4 1\n");
    }
    for (size_t i = 0; i < G_N_ELEMENTS(instances); i++)
        harness_read_solution(instances[i], data, size);
    return 0;
}
