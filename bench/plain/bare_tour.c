/* The travelling salesman with nothing but a cost. */
#include "cities.h"

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "bare_tour",
    .summary = "the travelling salesman, with a cost alone",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .load = load_tour,
    .unload = unload_cities,
    .cost = tour_length,
};

GRASP_EXPORT_PROBLEM(problem)
