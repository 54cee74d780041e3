#include "search/iteration.h"

#include "core/instance.h"

#include <math.h>
#include <string.h>

static double score_of(const Worker *worker, const Scale *scale)
{
    return worker_violation(worker) == 0 ? scale_turn(scale, worker->step.cost) : INFINITY;
}

static Mark mark_of(const Worker *worker, const Scale *scale)
{
    double violation = worker_violation(worker), cost = worker->step.cost;
    if (!isfinite(cost))
        return (Mark){INFINITY, INFINITY};
    return (Mark){violation >= 0 ? violation : INFINITY,
                  scale_normalize(scale, scale_turn(scale, cost))};
}

/* Notes the mark and the score of the solution that comes to a gate. */
static gboolean passes(const Bar *bar, const Worker *worker, const Scale *scale, Mark *mark,
                       double *score)
{
    *mark = mark_of(worker, scale);
    *score = mark->violation == 0 ? scale_turn(scale, worker->step.cost) : INFINITY;
    return bar_admits(bar, *mark);
}

/* The method itself: construct, gate, descend, gate, relink, search. */
static Fate grasp(Iteration *iteration, Worker *worker, const Scale *scale, Meter *meter)
{
    Plan *plan = &iteration->plan;
    Outcome *outcome = &iteration->outcome;

    if (plan->origin == ORIGIN_CONSTRUCTION) {
        if (plan->specialist)
            plan->specialist->construct(&worker->step);
        else
            worker_construct(worker, plan->alpha);
        outcome->work[STAGE_CONSTRUCT] = meter_read(meter, STAGE_CONSTRUCT, plan->errand.search);
        if (!passes(&plan->limit, worker, scale, &outcome->initial_mark, &outcome->initial))
            return FATE_DISCARDED;
    } else {
        worker_take(worker, iteration->solution, plan->given_cost);
    }

    if (plan->origin == ORIGIN_CONSTRUCTION || plan->origin == ORIGIN_USER) {
        worker_descend_for(worker, plan->descent, plan->descent_work);
        outcome->work[STAGE_DESCEND] = meter_read(meter, STAGE_DESCEND, plan->errand.search);
        if (!passes(&plan->search_limit, worker, scale, &outcome->descended_mark,
                    &outcome->descended))
            return FATE_NOT_SEARCHED;
    }

    if (plan->share > 0) {
        worker_relink(worker, iteration->guide, plan->share);
        worker_descend(worker, plan->descent);
    }

    if (plan->length > 0) {
        outcome->unsearched = score_of(worker, scale);
        worker_run(worker, &plan->errand, plan->length);
        outcome->work[STAGE_SEARCH] = meter_read(meter, STAGE_SEARCH, plan->errand.search);
    }
    return FATE_COMPLETE;
}

void iteration_perform(Iteration *iteration, Worker *worker, const Scale *scale)
{
    GraspStep *step = &worker->step;
    Outcome *outcome = &iteration->outcome;
    size_t counters_size = instance_counter_count(worker->instance) * sizeof *step->counters;
    worker->random = iteration->plan.random;
    step->moves = 0;
    worker->ticks = 0;
    if (iteration->plan.origin == ORIGIN_CLIMB)
        iteration->plan.given_cost = grasp_instance_cost(worker->instance, iteration->solution);
    memset(step->counters, 0, counters_size);

    *outcome = (Outcome){.initial = INFINITY, .descended = INFINITY};
    Meter meter;
    meter_start(&meter, worker, iteration->plan.metering);
    outcome->fate = grasp(iteration, worker, scale, &meter);
    meter_stop(&meter);
    outcome->cut_short = grasp_step_should_stop(step);
    outcome->standing = (Standing){value_of_cost(scale->sign, step->cost),
                                   bounded_violation(worker_violation(worker))};
    outcome->score = standing_is_feasible(outcome->standing) ? outcome->standing.value : INFINITY;
    outcome->ticks = worker->ticks;
    outcome->cost = step->cost;
    outcome->moves = step->moves;
    memcpy(iteration->counters, step->counters, counters_size);
    memcpy(iteration->solution, step->solution,
           (size_t)worker->instance->shape.length * sizeof *step->solution);
}

void iteration_init(Iteration *iteration, const GraspInstance *instance)
{
    *iteration = (Iteration){.solution = g_new(int32_t, (size_t)instance->shape.length),
                             .guide = g_new(int32_t, (size_t)instance->shape.length),
                             .counters = g_new(uint64_t, instance_counter_count(instance) + 1)};
}

void iteration_clear(Iteration *iteration)
{
    g_free(iteration->solution);
    g_free(iteration->guide);
    g_free(iteration->counters);
}
