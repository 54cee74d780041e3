/* Finds what each item costs on its own, and how much of a constraint it takes up. Those that are
 * hard to place are best placed first. */
#include "builtin/survey/probe.h"

/* A list of this many items is taken to be past its limits, so that a further one shows its bulk.
 */
#define CROWD 200
#define TRIALS 24

double probe_price_alone(Probe *probe, int32_t item, int32_t index)
{
    const GraspProblem *problem = probe->instance->problem;
    double price = 0, violation = 0;
    if (problem->insertion)
        problem->insertion(probe->step, (GraspList){&item, 0, index}, item, &price,
                           problem->violation ? &violation : NULL);
    else
        price = problem->list_cost(probe->step->data, (GraspList){&item, 1, index});
    price = probe->instance->shape.sense == GRASP_MAXIMIZE ? -price : price;
    return isfinite(price) ? price : G_MAXDOUBLE;
}

static double bulk_of(Probe *probe, int32_t item, int32_t items)
{
    const GraspProblem *problem = probe->instance->problem;
    int32_t *crowd = probe->step->solution, count = MIN(CROWD, items);
    for (int32_t i = 0; i < count; i++)
        crowd[i] = (item + count - 1 - i) % items;
    double bulk = problem->list_violation(probe->step->data, (GraspList){crowd, count, 0}) -
                  problem->list_violation(probe->step->data, (GraspList){crowd, count - 1, 0});
    return isfinite(bulk) ? bulk : 0;
}

/* The violation of the first items of the step's solution as list `index`, and their bulk. */
static double violation_of(const Probe *probe, int32_t index, int32_t count, double *bulk)
{
    const int32_t *items = probe->step->solution;
    *bulk = 0;
    for (int32_t i = 0; i < count; i++)
        *bulk += probe->survey->bulks[items[i]];
    return probe->instance->problem->list_violation(probe->step->data,
                                                    (GraspList){items, count, index});
}

static gboolean find_capacities(Probe *probe, int32_t items, double *capacities)
{
    int32_t lists = probe->neighbourhood.lists, crowd = MIN(CROWD, items);
    double bulk = 0;
    for (int32_t item = 0; item < items; item++)
        probe->step->solution[item] = item;
    for (int32_t index = 0; index < lists; index++) {
        double violation = violation_of(probe, index, crowd, &bulk);
        capacities[index] = bulk - violation;
        if (!(violation > 0) || probe_is_stopped(probe))
            return FALSE;
    }
    for (int trial = 0; trial < TRIALS; trial++) {
        int32_t index = grasp_random_below(&probe->random, lists);
        int32_t most = trial % 2 ? crowd : MIN(crowd, 2 * items / lists + 2);
        grasp_random_shuffle(&probe->random, probe->step->solution, items);
        double violation =
            violation_of(probe, index, 1 + grasp_random_below(&probe->random, most), &bulk);
        if (!probe_agrees(violation, MAX(bulk - capacities[index], 0), 1000 * bulk))
            return FALSE;
    }
    return TRUE;
}

void probe_items(Probe *probe)
{
    const GraspProblem *problem = probe->instance->problem;
    if (!problem->insertion && !problem->list_cost)
        return;
    int32_t items = probe->neighbourhood.length - probe->neighbourhood.lists;
    double *burdens = probe->survey->burdens = g_try_new0(double, (size_t)items);
    double *bulks = probe->survey->bulks =
        problem->list_violation ? g_try_new0(double, (size_t)items) : NULL;
    for (int32_t item = 0; burdens && item < items && !probe_is_stopped(probe); item++) {
        burdens[item] = probe_price_alone(probe, item, 0);
        if (bulks)
            bulks[item] = bulk_of(probe, item, items);
    }
    g_autofree double *capacities =
        bulks ? g_try_new(double, (size_t)probe->neighbourhood.lists) : NULL;
    if (capacities && find_capacities(probe, items, capacities))
        probe->survey->capacities = g_steal_pointer(&capacities);
}
