/* The travelling salesman, with reversals and insertions. */
#include "cities.h"

/* The city at a position, which may be one step beyond either end. */
static int32_t city_at(const GraspStep *step, int32_t position)
{
    const Cities *cities = step->data;
    return step->solution[position < 0 ? cities->n - 1 : position == cities->n ? 0 : position];
}

static double edge(const GraspStep *step, int32_t from, int32_t to)
{
    return between(step->data, city_at(step, from), city_at(step, to));
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const Cities *cities = step->data;
    int32_t i = move->first, j = move->second;
    if (ABS(i - j) == cities->n - 1)
        return 0; /* the same cycle, turned or mirrored */
    if (move->kind == GRASP_MOVE_REVERSE)
        return edge(step, i - 1, j) + edge(step, i, j + 1) - edge(step, i - 1, i) -
               edge(step, j, j + 1);
    int32_t left = j > i ? j : j - 1;
    return edge(step, i - 1, i + 1) - edge(step, i - 1, i) - edge(step, i, i + 1) +
           edge(step, left, i) + edge(step, i, left + 1) - edge(step, left, left + 1);
}

static double price(const GraspStep *step, int32_t position, int32_t city)
{
    return position == 0 ? 0 : between(step->data, step->solution[position - 1], city);
}

static const GraspProblem problem = {
    .size = sizeof(GraspProblem),
    .name = "tour",
    .summary = "the travelling salesman",
    .encoding = GRASP_PERMUTATION,
    .sense = GRASP_MINIMIZE,
    .load = load_tour,
    .unload = unload_cities,
    .cost = tour_length,
    .moves = GRASP_MOVE_REVERSE | GRASP_MOVE_INSERT,
    .price = price,
    .delta = delta,
};

GRASP_EXPORT_PROBLEM(problem)
