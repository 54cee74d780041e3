/* Parallel machines with each machine's span. */
#include "machines.h"

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "machines_list_cost",
    .summary = "parallel machines, with each machine's span",
    .encoding = GRASP_LISTS,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .unload = unload,
    .cost = cost,
    .traits = GRASP_TRAIT_LONGEST_LIST,
    .list_cost = list_cost,
};

GRASP_EXPORT_PROBLEM(problem)
