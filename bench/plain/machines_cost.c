/* Parallel machines with a cost alone. */
#include "machines.h"

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "machines_cost",
    .summary = "parallel machines, with a cost alone",
    .encoding = GRASP_LISTS,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .unload = unload,
    .cost = cost,
};

GRASP_EXPORT_PROBLEM(problem)
