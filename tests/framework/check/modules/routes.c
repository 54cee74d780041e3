/* Lists with every rung. Unless the lists are alike, each further one costs more. */
#include "fault.h"

#include <math.h>

static void *load(GraspLoad *input)
{
    Model *model = model_load(input);
    grasp_load_lists(input, model->items, model->groups);
    return model;
}

static double route_length(const Model *model, GraspList route)
{
    double length = 0;
    for (int32_t i = 0; i <= route.count; i++)
        length += leg(i ? route.items[i - 1] : -1, i < route.count ? route.items[i] : -1);
    gboolean are_alike = model->traits & GRASP_TRAIT_ALIKE && !has(model, "lists-unlike");
    return are_alike ? length : length * (route.index + 1) + route.index;
}

static double overload(const Model *model, GraspList route)
{
    return MAX(0, route.count - model->items / model->groups - 1);
}

static double cost(const void *data, const int32_t *solution)
{
    const Model *model = data;
    gboolean is_sum = !(model->traits & GRASP_TRAIT_LONGEST_LIST) || has(data, "longest-is-sum");
    double total = 0;
    for (GraspList route = {0}; grasp_next_list(solution, model->groups, &route);)
        total =
            is_sum ? total + route_length(model, route) : MAX(total, route_length(model, route));
    return total;
}

static double violation(const void *data, const int32_t *solution)
{
    double total = 0;
    for (GraspList route = {0}; grasp_next_list(solution, ((const Model *)data)->groups, &route);)
        total += overload(data, route);
    return total;
}

static double list_cost(const void *data, GraspList route)
{
    if (has(data, "empty-is-free") && route.count == 0)
        return 0;
    if (has(data, "list-peeks"))
        return route_length(data, route) + (route.items[route.count] != GRASP_END);
    if (has(data, "list-sorts") && route.count > 1)
        ((int32_t *)route.items)[0] = MIN(route.items[0], route.items[1]);
    return race_if(data, "list-races", route_length(data, route));
}

static double list_violation(const void *data, GraspList route)
{
    if (has(data, "overload-negative") && route.count == 0)
        return -1;
    double excess = race_if(data, "overload-races", overload(data, route));
    return has(data, "overload-capped") ? MIN(excess, 1) : excess;
}

static void insertion(const GraspStep *step, GraspList route, int32_t item, double *prices,
                      double *violations)
{
    int32_t items[MOST_ENTRIES];
    GraspList longer = {items, route.count + 1, has(step->data, "index-ignored") ? 0 : route.index};
    for (int32_t place = 0; place <= route.count; place++) {
        for (int32_t i = 0; i <= route.count; i++)
            items[i] = i == place ? item : route.items[i - (i > place)];
        prices[place] = route_length(step->data, longer) - route_length(step->data, route);
        if (!has(step->data, "violations-unset"))
            violations[place] =
                overload(step->data, longer) -
                (has(step->data, "violations-whole") ? 0 : overload(step->data, route));
        if (has(step->data, "full-is-ruled-out") && violations[place] > 0)
            prices[place] = INFINITY;
    }
}

static int32_t length_of(const GraspStep *step)
{
    const Model *model = step->data;
    return model->items + model->groups;
}

static double change_to(const GraspStep *step, const int32_t *after)
{
    return cost(step->data, after) - cost(step->data, step->solution);
}

static double segment_delta(const GraspStep *step, int32_t first, int32_t count, int32_t second)
{
    int32_t after[MOST_ENTRIES] = {0};
    move_segment(step->solution, length_of(step), (int32_t[]){first, count, second}, after);
    return change_to(step, after);
}

/* Copies from `at` on up to the end of that list, which is left out. */
static int32_t *copy_tail(int32_t *to, const int32_t *at)
{
    while (*at != GRASP_END)
        *to++ = *at++;
    return to;
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const int32_t *solution = step->solution;
    if (move->kind == GRASP_MOVE_INSERT)
        return segment_delta(step, move->first, 1, move->second);
    if (has(step->data, "tail-of-none") && solution[move->first] == GRASP_END)
        return 0;
    int32_t after[MOST_ENTRIES] = {0}, *to = after;
    for (int32_t i = 0; i < length_of(step); i++) {
        if (i == move->first || i == move->second) {
            to = copy_tail(to, solution + move->first + move->second - i);
            while (solution[i] != GRASP_END)
                i++;
        }
        *to++ = solution[i];
    }
    return change_to(step, after);
}

static const GraspProblem problem = {
    .size = sizeof problem,
    .name = "routes",
    .encoding = GRASP_LISTS,
    .load = load,
    .cost = cost,
    .violation = violation,
    .settings = model_settings,
    .moves = GRASP_MOVE_INSERT | GRASP_MOVE_SEGMENT | GRASP_MOVE_TAILS,
    .delta = delta,
    .segment_delta = segment_delta,
    .insertion = insertion,
    .list_cost = list_cost,
    .list_violation = list_violation,
};

GRASP_EXPORT_PROBLEM(problem)
