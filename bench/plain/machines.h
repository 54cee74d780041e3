/* Unrelated parallel machines with setup times that depend on the sequence: the least makespan.
 * A file holds the numbers of jobs and machines, a row of processing times for each machine, and
 * then each machine's square of setups from job to job. A machine's first job needs no setup. */
#ifndef PLAIN_MACHINES_H
#define PLAIN_MACHINES_H

#include <grasp/grasp.h>

typedef struct {
    int32_t jobs, machines;
    double *times, *setups;
} Shop;

static inline void *load(GraspLoad *input)
{
    Shop *shop = g_new0(Shop, 1);
    shop->jobs = grasp_text_integer(input->text, "the number of jobs", 1, 5000);
    shop->machines = grasp_text_integer(input->text, "the number of machines", 1, 1000);
    size_t pairs = (size_t)shop->jobs * (size_t)shop->machines;
    shop->times = grasp_text_numbers(input->text, "the processing times", pairs);
    shop->setups = grasp_text_numbers(input->text, "the setups", pairs * (size_t)shop->jobs);
    grasp_load_lists(input, shop->jobs, shop->machines);
    return shop;
}

static inline void unload(void *data)
{
    Shop *shop = data;
    g_free(shop->times);
    g_free(shop->setups);
    g_free(shop);
}

static inline double setup(const Shop *shop, int32_t machine, int32_t from, int32_t to)
{
    if (from == GRASP_END || to == GRASP_END)
        return 0;
    size_t jobs = (size_t)shop->jobs;
    return shop->setups[((size_t)machine * jobs + (size_t)from) * jobs + (size_t)to];
}

static inline double duration(const Shop *shop, int32_t machine, int32_t job)
{
    return shop->times[(size_t)machine * (size_t)shop->jobs + (size_t)job];
}

static inline double list_cost(const void *data, GraspList list)
{
    double span = 0;
    for (int32_t i = 0, last = GRASP_END; i < list.count; last = list.items[i++])
        span += setup(data, list.index, last, list.items[i]) +
                duration(data, list.index, list.items[i]);
    return span;
}

static inline double cost(const void *data, const int32_t *solution)
{
    const Shop *shop = data;
    double makespan = 0;
    for (GraspList list = {0}; grasp_next_list(solution, shop->machines, &list);) {
        double span = list_cost(data, list);
        makespan = MAX(makespan, span);
    }
    return makespan;
}

/* What `job` adds to a machine's span between two others. */
static inline double added(const Shop *shop, int32_t machine, int32_t before, int32_t job,
                           int32_t after)
{
    return duration(shop, machine, job) + setup(shop, machine, before, job) +
           setup(shop, machine, job, after) - setup(shop, machine, before, after);
}

static inline void insertion(const GraspStep *step, GraspList list, int32_t job, double *prices,
                             double *violations)
{
    (void)violations;
    for (int32_t i = 0; i <= list.count; i++)
        prices[i] = added(step->data, list.index, i > 0 ? list.items[i - 1] : GRASP_END, job,
                          i < list.count ? list.items[i] : GRASP_END);
}

#endif
