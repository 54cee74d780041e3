#include "report/data/costs.h"

#include "common/loss.h"

#include <math.h>

/* A miss counts as this many times the longest run on its instance: the usual PAR10. */
#define MISS_PENALTY 10

double cost_excess(const Instance *instance, double cost, double reference)
{
    return loss_amount(instance->sense, cost, reference);
}

double cost_gap(const Instance *instance, double cost, double reference)
{
    return loss_percent(instance->sense, cost, reference);
}

gboolean cost_reaches(const Instance *instance, double cost, double target)
{
    return cost_excess(instance, cost, target) <= 0;
}

/* Of equal runs the first in the plan wins, since that is the one that the store describes. */
static gboolean is_better(const Instance *instance, const Run *run, const Run *best)
{
    if (best == NULL)
        return TRUE;
    double excess = instance->sense * (run->result->cost - best->result->cost);
    return excess < 0 || (excess == 0 && run->number < best->number);
}

static void survey(Instance *instance)
{
    for (guint i = 0; i < instance->groups->len; i++) {
        const Group *group = g_ptr_array_index(instance->groups, i);
        for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
            if (!run_is_done(run))
                continue;
            if (is_better(instance, run, instance->best))
                instance->best = run;
            gboolean met_target = cost_reaches(instance, run->result->cost, group->target);
            instance->met_target |= met_target;
            instance->is_cut_short |=
                met_target && !cost_reaches(instance, group->target, instance->best_known);
            instance->miss_seconds =
                fmax(instance->miss_seconds, MISS_PENALTY * run->result->seconds);
        }
    }
    gboolean use_found = isnan(instance->best_known) && instance->best != NULL;
    instance->reference = use_found ? instance->best->result->cost : instance->best_known;
}

double run_penalised_seconds(const Run *run)
{
    return isnan(run->arrival) ? run->group->instance->miss_seconds : run->arrival;
}

static void add_arrivals(Figures *figures, const Group *group)
{
    Mean penalised = {0};
    double spent = 0;
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
        if (run->result == NULL || isnan(group->instance->goal))
            continue;
        figures->hits += isnan(run->arrival) ? 0 : 1;
        mean_add(&penalised, run_penalised_seconds(run));
        spent += isnan(run->arrival) ? fmax(run->result->seconds, 0) : run->arrival;
    }
    figures->penalised_seconds = mean_value(penalised);
    figures->expected_seconds = figures->hits > 0 ? spent / (double)figures->hits : NAN;
}

static Figures figures_of(const Group *group)
{
    const Instance *instance = group->instance;
    g_autofree double *costs = g_new(double, group->run_count);
    Mean seconds = {0}, to_best = {0}, iterations = {0}, certified = {0};
    Figures figures = {0};
    for (const Run *run = group->runs; run < group->runs + group->run_count; run++) {
        figures.failed += run->result != NULL && !run_is_done(run);
        if (!run_is_done(run))
            continue;
        costs[figures.done++] = run->result->cost;
        mean_add(&seconds, run->result->seconds);
        mean_add(&to_best, run->result->seconds_to_best);
        mean_add(&iterations, run->result->iterations);
        mean_add(&certified, run->result->certified_gap);
    }
    figures.cost = sample_describe(costs, figures.done);
    figures.best = instance->sense > 0 ? figures.cost.minimum : figures.cost.maximum;
    figures.distance = cost_gap(instance, figures.cost.mean, instance->reference);
    figures.certified_gap = instance->proven_optimal ? NAN : mean_value(certified);
    figures.seconds = mean_value(seconds);
    figures.seconds_to_best = mean_value(to_best);
    figures.iterations = mean_value(iterations);
    add_arrivals(&figures, group);
    return figures;
}

void costs_summarise(Study *study)
{
    for (guint i = 0; i < study->instances->len; i++)
        survey(g_ptr_array_index(study->instances, i));
    for (guint i = 0; i < study->groups->len; i++) {
        Group *group = g_ptr_array_index(study->groups, i);
        group->figures = figures_of(group);
    }
    for (guint i = 0; i < study->runs->len; i++) {
        const Run *run = &g_array_index(study->runs, Run, i);
        if (run_is_done(run))
            study->done++;
        else if (run->result != NULL)
            study->failed++;
        else
            study->missing++;
    }
}
