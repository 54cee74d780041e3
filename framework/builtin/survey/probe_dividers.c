/* Finds lists within a permutation. Without the lists encoding, routes are written as one order
 * that copies of the depot divide, and a route is overloaded by the bulk that it holds beyond a
 * capacity. */
#include "builtin/survey/probe.h"

#define TWIN_TRIALS 3
#define TRIALS 12
#define LONGEST 3000

static double violation_of(const Probe *probe)
{
    return grasp_instance_violation(probe->instance, probe->step->solution);
}

static void trade_items(int32_t *order, int32_t length, int32_t one, int32_t other)
{
    for (int32_t *item = order; item < order + length; item++)
        *item = *item == one ? other : *item == other ? one : *item;
}

/* The first trial is on the order that the last call left, as most pairs fail it. */
static gboolean are_twins(Probe *probe, int32_t one, int32_t other)
{
    for (int trial = 0; trial < TWIN_TRIALS; trial++) {
        int32_t *order = trial ? probe_draw(probe) : probe->step->solution;
        double value = probe_value(probe), violation = violation_of(probe);
        trade_items(order, probe->neighbourhood.length, one, other);
        if (!probe_agrees(value, probe_value(probe), value) ||
            !probe_agrees(violation, violation_of(probe), violation))
            return FALSE;
    }
    return TRUE;
}

/* Copies are numbered in a row, before the other items or after them. */
static Dividers find_twins(Probe *probe)
{
    int32_t length = probe->neighbourhood.length, front = 1, back = 1;
    probe_draw(probe);
    while (front < length && !probe_is_stopped(probe) && are_twins(probe, 0, front))
        front++;
    while (front + back < length && !probe_is_stopped(probe) &&
           are_twins(probe, length - 1, length - 1 - back))
        back++;
    Dividers dividers =
        front >= back ? (Dividers){0, front, 0} : (Dividers){length - back, back, 0};
    return dividers.count > 1 && dividers.count < length - 2 ? dividers : (Dividers){0};
}

/* All items in one list, but for `apart`, which has a list to itself. */
static double violation_of_crowd(Probe *probe, int32_t apart)
{
    const Dividers *dividers = &probe->survey->dividers;
    int32_t *order = probe->step->solution, filled = 0;
    order[filled++] = dividers->first;
    if (apart != GRASP_UNSET)
        order[filled++] = apart;
    for (int32_t i = 1; i < dividers->count; i++)
        order[filled++] = dividers->first + i;
    for (int32_t item = 0; item < probe->neighbourhood.length; item++)
        if (item != apart && !dividers_hold(dividers, item))
            order[filled++] = item;
    return violation_of(probe);
}

static gboolean explains(Probe *probe, const double *bulks, double capacity)
{
    const Dividers *dividers = &probe->survey->dividers;
    gboolean is_cycle = (probe->survey->traits & GRASP_TRAIT_CYCLE) != 0;
    int32_t length = probe->neighbourhood.length;
    for (int trial = 0; trial < TRIALS; trial++) {
        const int32_t *order = probe_draw(probe);
        int32_t start = 0;
        while (is_cycle && !dividers_hold(dividers, order[start]))
            start++;
        double held = 0, all = 0, excess = 0;
        for (int32_t i = 0; i <= length; i++) {
            int32_t item = i < length ? order[(start + i) % length] : dividers->first;
            excess += dividers_hold(dividers, item) ? MAX(held - capacity, 0) : 0;
            held = dividers_hold(dividers, item) ? 0 : held + bulks[item];
            all += bulks[item];
        }
        if (!probe_agrees(excess, violation_of(probe), 1000 * all))
            return FALSE;
    }
    return TRUE;
}

static void find_capacity(Probe *probe)
{
    Survey *survey = probe->survey;
    int32_t length = probe->neighbourhood.length;
    int32_t lists = survey->dividers.count + !(survey->traits & GRASP_TRAIT_CYCLE);
    g_autofree double *bulks = g_try_new0(double, (size_t)length);
    g_autofree double *capacities = g_try_new(double, (size_t)lists);
    double crowded = violation_of_crowd(probe, GRASP_UNSET), capacity = -crowded;
    if (!bulks || !capacities || !(crowded > 0))
        return;
    for (int32_t item = 0; item < length && !probe_is_stopped(probe); item++) {
        bulks[item] =
            dividers_hold(&survey->dividers, item) ? 0 : crowded - violation_of_crowd(probe, item);
        capacity += bulks[item];
    }
    if (probe->stopped || !explains(probe, bulks, capacity))
        return;
    for (int32_t list = 0; list < lists; list++)
        capacities[list] = capacity;
    survey->dividers.lists = lists;
    survey->bulks = g_steal_pointer(&bulks);
    survey->capacities = g_steal_pointer(&capacities);
}

void probe_dividers(Probe *probe, Links *links)
{
    Survey *survey = probe->survey;
    const GraspProblem *problem = probe->instance->problem;
    int32_t length = probe->neighbourhood.length;
    if (!survey->links.is_exact || !problem->violation || problem->insertion || length > LONGEST)
        return;
    survey->dividers = find_twins(probe);
    if (survey->dividers.count > 0)
        find_capacity(probe);
    survey->burdens = survey->dividers.lists ? g_try_new0(double, (size_t)length) : NULL;
    for (int32_t item = 0; survey->burdens && item < length; item++)
        if (!dividers_hold(&survey->dividers, item))
            survey->burdens[item] = link_of(links, survey->dividers.first, item);
}
