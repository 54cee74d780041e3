/* Finds the lists that suit each item, where an item costs least in a list of its own: a job takes
 * its time on a machine, and its neighbours only add setups or delays. A customer is not of this
 * kind, as others share the way to it. */
#include "builtin/survey/probe.h"

#define MOST_HOMES (1 << 22)
#define TRIALS 48
#define PLACES 8
/* In this share of the trials, company may bring an item below this share of its price. */
#define EXCEPTIONS 0.05
#define DISCOUNT 0.8

static int compare_homes(const void *first, const void *second)
{
    const Home *one = first, *other = second;
    return one->price != other->price ? (one->price > other->price ? 1 : -1)
                                      : one->list - other->list;
}

/* The mean price of the solution's first item among those that follow it, to minimise. */
static double price_in_company(const Probe *probe, int32_t index, int32_t count)
{
    const GraspProblem *problem = probe->instance->problem;
    int32_t *items = probe->step->solution;
    GraspList company = {items + 1, count, index};
    double prices[PLACES], violations[PLACES], sum = 0;
    if (problem->insertion) {
        problem->insertion(probe->step, company, items[0], prices,
                           problem->violation ? violations : NULL);
    } else {
        double without = problem->list_cost(probe->step->data, company);
        for (int32_t place = 0; place <= count; place++) {
            prices[place] =
                problem->list_cost(probe->step->data, (GraspList){items, count + 1, index}) -
                without;
            if (place < count)
                segment_apply((Segment){place, 1, 1}, items);
        }
    }
    for (int32_t place = 0; place <= count; place++)
        sum += prices[place];
    return (probe->instance->shape.sense == GRASP_MAXIMIZE ? -sum : sum) / (count + 1);
}

static gboolean is_cheapest_alone(Probe *probe, int32_t items)
{
    int32_t *order = probe->step->solution, exceptions = 0;
    for (int32_t item = 0; item < items; item++)
        order[item] = item;
    for (int trial = 0; trial < TRIALS && !probe_is_stopped(probe); trial++) {
        int32_t index = grasp_random_below(&probe->random, probe->neighbourhood.lists);
        grasp_random_shuffle(&probe->random, order, items);
        double alone = probe_price_alone(probe, order[0], index);
        double price = price_in_company(probe, index, MIN(PLACES, items) - 1);
        exceptions += alone < 0 || price < DISCOUNT * alone;
    }
    return exceptions <= EXCEPTIONS * TRIALS;
}

void probe_homes(Probe *probe)
{
    const GraspProblem *problem = probe->instance->problem;
    int32_t lists = probe->neighbourhood.lists, items = probe->neighbourhood.length - lists;
    if ((!problem->insertion && !problem->list_cost) || lists < 3 ||
        probe->survey->traits & GRASP_TRAIT_ALIKE || items > MOST_HOMES / lists ||
        !is_cheapest_alone(probe, items))
        return;
    g_autofree Home *homes = g_try_new(Home, (size_t)items * (size_t)lists);
    for (int32_t item = 0; homes && item < items; item++) {
        Home *row = homes + (size_t)item * (size_t)lists;
        for (int32_t index = 0; index < lists; index++)
            row[index] = (Home){index, probe_price_alone(probe, item, index)};
        qsort(row, (size_t)lists, sizeof *row, compare_homes);
        if (probe_is_stopped(probe))
            return;
    }
    probe->survey->homes = g_steal_pointer(&homes);
}
