/* Parallel machines with the prices of insertions. */
#include "machines.h"

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "machines_insertion",
    .summary = "parallel machines, with the prices of insertions",
    .encoding = GRASP_LISTS,
    .sense = GRASP_MINIMIZE,
    .load = load,
    .unload = unload,
    .cost = cost,
    .traits = GRASP_TRAIT_LONGEST_LIST,
    .list_cost = list_cost,
    .insertion = insertion,
};

GRASP_EXPORT_PROBLEM(problem)
