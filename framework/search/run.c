#include "search/run.h"

#include "builtin/survey/explore.h"
#include "core/instance.h"

#include <math.h>
#include <string.h>

Run *run_new(const GraspInstance *instance, const Options *options, const GraspBounds *bounds,
             int32_t *start)
{
    Run *run = g_new0(Run, 1);
    run->instance = instance;
    run->options = *options;
    run->bounds = bounds;
    run->scale = scale_of(instance, bounds);
    run->start = start;
    run->counters = g_new0(uint64_t, instance_counter_count(instance) + 1);
    run->survey = survey_new(instance);
    incumbent_init(&run->incumbent, instance, &run->scale);
    iteration_init(&run->spare, instance);
    run->spare.outcome.score = INFINITY;
    stop_init(&run->stop, &run->options, &run->scale);
    return run;
}

void run_begin(Run *run, GPtrArray *workers)
{
    Worker *first = workers->pdata[0];
    if (first->builtin)
        survey_explore(run->survey, run->instance, &first->step);
    for (guint i = 0; i < workers->len; i++)
        worker_adopt_survey(workers->pdata[i], run->survey);
    strategy_init(&run->strategy, run->instance, &run->options, &run->scale, run->survey,
                  run->start);
    if (run->options.tries_specialists)
        specialists_init(&run->strategy.specialists, first);
}

void run_free(Run *run)
{
    strategy_clear(&run->strategy);
    survey_free(run->survey);
    incumbent_clear(&run->incumbent);
    iteration_clear(&run->spare);
    g_clear_error(&run->fault);
    g_free(run->counters);
    g_free(run->start);
    g_free(run->nearest);
    g_free(run);
}

static void keep_as_spare(Run *run, const Iteration *iteration)
{
    run->spare.outcome = iteration->outcome;
    run->spare.plan = (Plan){.random = iteration->plan.random,
                             .origin = ORIGIN_USER,
                             .given_cost = iteration->outcome.cost,
                             .descent = iteration->plan.descent};
    memcpy(run->spare.solution, iteration->solution,
           (size_t)run->instance->shape.length * sizeof *iteration->solution);
}

static void keep_if_nearest(Run *run, const Iteration *iteration)
{
    double violation = iteration->outcome.standing.violation;
    if (violation == 0 || (run->nearest && violation >= run->nearest_violation))
        return;
    g_free(run->nearest);
    run->nearest = g_memdup2(iteration->solution,
                             (size_t)run->instance->shape.length * sizeof *iteration->solution);
    run->nearest_violation = violation;
}

static void count_and_keep(Run *run, const Iteration *iteration)
{
    run->moves += iteration->outcome.moves;
    for (size_t i = instance_counter_count(run->instance); i-- > 0;)
        run->counters[i] += iteration->counters[i];
    if (!run->fault &&
        !incumbent_consider(&run->incumbent, iteration, run->iterations, &run->fault))
        stop_for(&run->stop, GRASP_STOP_INTERRUPTED);
}

void run_commit(Run *run, const Iteration *iteration)
{
    run->iterations++;
    count_and_keep(run, iteration);
    if (isinf(run->incumbent.score) && iteration->outcome.score < run->spare.outcome.score)
        keep_as_spare(run, iteration);
    if (isinf(run->incumbent.score) && run->instance->problem->explain_violation)
        keep_if_nearest(run, iteration);
    if (!iteration->outcome.cut_short)
        strategy_learn(&run->strategy, iteration);
    stop_judge(&run->stop, &run->incumbent, run->iterations);
}

void run_rescue(Run *run, Worker *worker)
{
    if (run->fault || isfinite(run->incumbent.score) || isinf(run->spare.outcome.score))
        return;
    iteration_perform(&run->spare, worker, &run->scale);
    run->spare.outcome.seconds = stop_seconds(&run->stop);
    count_and_keep(run, &run->spare);
}
