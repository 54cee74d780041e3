/* The dual of the linear relaxation. Any prices u >= 0 on the resources bound the profit by
 *     u . capacities + the sum over the items of max(0, profit - u . weights),
 * and the prices that make this least tell which items are worth their weight. */
#include "knapsack.h"

#include <string.h>

enum { LEAST_CORE = 50, CORE_SHARE = 5, STAGES = 24 };
#define WORK 2e7

static double charge(const Knapsack *sack, const double *prices, int32_t item)
{
    const double *weights = knapsack_weights(sack, item);
    double sum = 0;
    for (int32_t resource = 0; resource < sack->resources; resource++)
        sum += prices[resource] * weights[resource];
    return sum;
}

/* The bound at `prices`. `slack` gets its subgradient. */
static double evaluate(const Knapsack *sack, const double *prices, double *slack)
{
    double bound = charge(sack, prices, sack->items + 1);
    memcpy(slack, sack->capacities, (size_t)sack->resources * sizeof *slack);
    for (int32_t item = 0; item < sack->items; item++) {
        double gain = sack->profits[item] - charge(sack, prices, item);
        if (gain <= 0)
            continue;
        bound += gain;
        const double *weights = knapsack_weights(sack, item);
        for (int32_t resource = 0; resource < sack->resources; resource++)
            slack[resource] -= weights[resource];
    }
    return bound;
}

/* The prices at which each resource would bear an equal share of all profit. They are the units in
 * which the descent moves, so that the units of the file do not matter. */
static double *even_prices(const Knapsack *sack)
{
    double *prices = g_new0(double, (size_t)sack->resources);
    for (int32_t resource = 0; resource < sack->resources; resource++) {
        double total = 0;
        for (int32_t item = 0; item < sack->items; item++)
            total += knapsack_weights(sack, item)[resource];
        prices[resource] = fmax(sack->money.total, 1) / sack->resources / fmax(total, 1);
    }
    return prices;
}

/* Steps against a running mean of the subgradients, which zigzags less than they do. */
static void take_step(const Knapsack *sack, const double *units, const double *slack, double length,
                      double *direction, double *prices)
{
    double square = 0;
    for (int32_t i = 0; i < sack->resources; i++) {
        direction[i] = 0.7 * direction[i] + 0.3 * slack[i] * units[i];
        if (prices[i] == 0 && direction[i] > 0)
            direction[i] = 0;
        square += direction[i] * direction[i];
    }
    for (int32_t i = 0; square > 0 && i < sack->resources; i++)
        prices[i] = fmax(0, prices[i] - length * units[i] * direction[i] / sqrt(square));
}

/* Leaves the best prices in `best`, and returns their bound. */
static double descend(const Knapsack *sack, const double *units, double *best)
{
    size_t count = (size_t)sack->resources, bytes = count * sizeof(double);
    g_autofree double *prices = g_memdup2(units, bytes), *slack = g_new(double, count);
    g_autofree double *direction = g_new0(double, count);
    double affordable = WORK / STAGES / ((double)sack->items * sack->resources);
    int steps = (int)CLAMP(affordable, 4, 60);
    double least = INFINITY, length = 1;
    for (int stage = 0; stage < STAGES; stage++) {
        for (int step = 0; step < steps; step++) {
            double bound = evaluate(sack, prices, slack);
            if (bound < least) {
                least = bound;
                memcpy(best, prices, bytes);
            }
            take_step(sack, units, slack, length, direction, prices);
        }
        length *= 0.7;
    }
    return least;
}

/* A resource that the relaxation does not use up still needs a fine. Eight bits are kept of each,
 * so that fines on whole weights add up exactly. */
static void set_fines(Knapsack *sack, const double *units, const double *prices)
{
    sack->fines = g_new0(double, (size_t)sack->width);
    for (int32_t resource = 0; resource < sack->resources; resource++) {
        int exponent = 0;
        double fraction = frexp(prices[resource] + 0.05 * units[resource], &exponent);
        sack->fines[resource] = ldexp(rint(256 * fraction), exponent - 8);
    }
}

static int by_doubt(const void *first, const void *second, void *gains)
{
    double difference = fabs(((const double *)gains)[*(const int32_t *)first]) -
                        fabs(((const double *)gains)[*(const int32_t *)second]);
    return (difference > 0) - (difference < 0);
}

static void rate_items(Knapsack *sack, const double *prices)
{
    size_t count = (size_t)sack->items;
    g_autofree double *gains = g_new(double, count);
    g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(int32_t));
    sack->efficiency = g_new(double, count);
    sack->relaxed = g_new(gboolean, count);
    sack->in_core = g_new0(gboolean, count);
    for (int32_t item = 0; item < sack->items; item++) {
        gains[item] = sack->profits[item] - charge(sack, prices, item);
        sack->relaxed[item] = gains[item] > 0;
        sack->efficiency[item] = sack->profits[item] / fmax(charge(sack, sack->fines, item), 1e-9);
        g_array_append_val(order, item);
    }
    g_array_sort_with_data(order, by_doubt, gains);
    size_t core = MAX(LEAST_CORE, count / CORE_SHARE);
    for (size_t i = 0; i < MIN(core, count); i++)
        sack->in_core[g_array_index(order, int32_t, i)] = TRUE;
}

void knapsack_relax(Knapsack *sack)
{
    g_autofree double *units = even_prices(sack);
    g_autofree double *prices = g_new0(double, (size_t)sack->resources);
    sack->bound = descend(sack, units, prices);
    set_fines(sack, units, prices);
    rate_items(sack, prices);
}

static gboolean compute_linear(GraspBounding *bounding, GError **error G_GNUC_UNUSED)
{
    const Knapsack *sack = bounding->view;
    double losses = 0;
    for (int32_t item = 0; item < sack->items; item++)
        losses += fmin(sack->profits[item], 0);
    /* The margin covers the rounding of the sums. */
    double upper = sack->bound + 1e-9 * (sack->bound + sack->money.total);
    bounding->lower = losses / sack->money.scale;
    bounding->upper = (sack->money.whole ? floor(upper) : upper) / sack->money.scale;
    return TRUE;
}

const GraspBoundMethod knapsack_linear_bound = {
    .size = sizeof(GraspBoundMethod),
    .name = "linear",
    .summary = "the linear relaxation, approached from its dual",
    .compute = compute_linear,
};
