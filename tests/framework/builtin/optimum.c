/* The models' optima, by dynamic programming over the subsets of the items. */
#include "model.h"

#include <math.h>

static int lowest_of(size_t set)
{
    return __builtin_ctzll(set);
}

/* Held and Karp: the shortest way from `start` through each set, and on to `end` if it is a node.
 */
static void find_ways(const Model *model, int32_t start, int32_t end, double *ways)
{
    size_t items = (size_t)model->plan.items, sets = (size_t)1 << items;
    g_autofree double *ending = g_new0(double, sets *items);
    ways[0] = 0;
    for (size_t set = 1; set < sets; set++) {
        ways[set] = INFINITY;
        for (size_t lasts = set; lasts; lasts &= lasts - 1) {
            int last = lowest_of(lasts);
            size_t rest = set & ~((size_t)1 << last);
            double least = rest ? INFINITY : model_distance(model, start, last);
            for (size_t left = rest; left; left &= left - 1)
                least = fmin(least, ending[rest * items + (size_t)lowest_of(left)] +
                                        model_distance(model, lowest_of(left), last));
            ending[set * items + (size_t)last] = least;
            ways[set] = fmin(ways[set], least + (end < 0 ? 0 : model_distance(model, last, end)));
        }
    }
}

/* The best order of a set is that of the rest, and then one last item. */
static void find_rankings(const Model *model, double *costs)
{
    for (size_t set = 1; set < (size_t)1 << model->plan.items; set++) {
        costs[set] = INFINITY;
        for (size_t lasts = set; lasts; lasts &= lasts - 1) {
            double cost = costs[set & ~((size_t)1 << lowest_of(lasts))];
            for (size_t left = set; left; left &= left - 1)
                cost += model_distance(model, lowest_of(left), lowest_of(lasts));
            costs[set] = fmin(costs[set], cost);
        }
    }
}

/* What a set costs as one list or class, given the shortest way through it. */
static double cost_of_group(const Model *model, size_t set, double way)
{
    double held = 0, edges = 0;
    for (size_t left = set; left; left &= left - 1) {
        held += model->demands[lowest_of(left)];
        for (size_t others = left; others; others &= others - 1)
            edges += model_has_edge(model, lowest_of(left), lowest_of(others));
    }
    switch (model->plan.shape) {
    case SHAPE_CONFLICTS:
        return edges;
    case SHAPE_COLOURS:
        return edges > 0 ? INFINITY : (double)(set != 0);
    case SHAPE_BINS:
        return held * held * held;
    case SHAPE_MACHINES:
        return way;
    default:
        return held > model->capacity ? INFINITY : way;
    }
}

static double share_out(const Model *model, const double *costs, size_t sets)
{
    g_autofree double *least = g_new0(double, sets);
    for (size_t set = 1; set < sets; set++)
        least[set] = INFINITY;
    for (int32_t group = 0; group < model->plan.groups; group++)
        for (size_t set = sets - 1; set > 0; set--)
            for (size_t part = set; part; part = (part - 1) & set) {
                double cost = model->plan.shape == SHAPE_MACHINES
                                  ? MAX(least[set ^ part], (2 + group) * costs[part])
                                  : least[set ^ part] + costs[part];
                least[set] = MIN(least[set], cost);
            }
    return least[sets - 1];
}

double model_optimum(const Model *model)
{
    ModelShape shape = model->plan.shape;
    int32_t depot = model->plan.items;
    size_t sets = (size_t)1 << model->plan.items;
    g_autofree double *costs = g_new0(double, sets);
    if (shape == SHAPE_RANKING)
        find_rankings(model, costs);
    else if (shape == SHAPE_CYCLE)
        find_ways(model, 0, 0, costs);
    else if (shape < SHAPE_CONFLICTS)
        find_ways(model, depot, shape == SHAPE_PATH || shape == SHAPE_MACHINES ? -1 : depot, costs);
    if (shape < SHAPE_DIVIDED)
        return costs[sets - 1 - (shape == SHAPE_CYCLE)];
    for (size_t set = 0; set < sets; set++)
        costs[set] = cost_of_group(model, set, costs[set]);
    return share_out(model, costs, sets);
}
