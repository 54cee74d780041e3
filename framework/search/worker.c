#include "search/worker.h"

#include "core/instance.h"
#include "search/kernel.h"

#include <math.h>
#include <string.h>

static gboolean needs_builtin(const GraspPhases *phases, const GraspSettings *settings)
{
    return !phases->construct || !phases->descend || !phases->relink || !phases->tabu ||
           !phases->anneal || grasp_settings_is(settings, "search", "ils") ||
           grasp_settings_is(settings, "search", "recreate");
}

static gboolean make_workspace(Worker *worker, const GraspSettings *settings, GError **error)
{
    const GraspProblem *problem = worker->instance->problem;
    if (!problem->workspace_new)
        return TRUE;
    g_autoptr(GError) refusal = NULL;
    worker->step.workspace =
        problem->workspace_new(worker->step.data, settings, worker->kernel, &refusal);
    if (worker->step.workspace)
        return TRUE;
    if (refusal)
        g_propagate_error(error, g_steal_pointer(&refusal));
    else
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_FAULT,
                    "%s: workspace_new returned NULL and gave no reason; mend the plugin",
                    problem->name);
    return FALSE;
}

Worker *worker_new(const GraspInstance *instance, const GraspSettings *settings, GError **error)
{
    g_autoptr(Worker) worker = g_new0(Worker, 1);
    worker->instance = instance;
    worker->step.data = instance->data;
    worker->step.random = &worker->random;
    worker->step.solution = g_new0(int32_t, (size_t)instance->shape.length);
    worker->step.counters = g_new0(uint64_t, instance_counter_count(instance) + 1);
    worker->step.target = NAN;
    if (!kernel_choose(instance->problem, settings, &worker->kernel, error) ||
        !make_workspace(worker, settings, error))
        return NULL;
    if (needs_builtin(instance->problem->phases, settings)) {
        worker->builtin = builtin_new(instance, settings, error);
        if (!worker->builtin)
            return NULL;
    }
    return g_steal_pointer(&worker);
}

void worker_free(Worker *worker)
{
    if (!worker)
        return;
    const GraspProblem *problem = worker->instance->problem;
    if (worker->builtin)
        builtin_free(worker->builtin);
    if (worker->step.workspace)
        (problem->workspace_free ? problem->workspace_free : g_free)(worker->step.workspace);
    g_free(worker->step.solution);
    g_free(worker->step.counters);
    g_free(worker);
}

gboolean grasp_step_should_stop(GraspStep *step)
{
    Worker *worker = (Worker *)step;
    return worker->should_stop && worker->should_stop(worker);
}

void worker_take(Worker *worker, const int32_t *solution, double cost)
{
    memmove(worker->step.solution, solution,
            (size_t)worker->instance->shape.length * sizeof *solution);
    worker->step.cost = cost;
}

double worker_violation(const Worker *worker)
{
    const GraspProblem *problem = worker->instance->problem;
    double violation =
        problem->violation ? problem->violation(worker->step.data, worker->step.solution) : 0;
    return violation == 0 && !isfinite(worker->step.cost) ? INFINITY : violation;
}

static const GraspPhases *phases_of(const Worker *worker)
{
    return worker->instance->problem->phases;
}

void worker_adopt_survey(Worker *worker, const Survey *survey)
{
    worker->survey = survey;
    if (worker->builtin)
        builtin_adopt_survey(worker->builtin, survey, &worker->step);
}

static void count_work(Worker *worker)
{
    worker->ticks += (double)builtin_work_done(worker->builtin);
}

void worker_construct(Worker *worker, double alpha)
{
    if (phases_of(worker)->construct) {
        phases_of(worker)->construct(&worker->step, alpha);
        return;
    }
    builtin_construct(worker->builtin, &worker->step, alpha);
    count_work(worker);
}

void worker_descend_for(Worker *worker, GraspDescent descent, int64_t work)
{
    if (phases_of(worker)->descend) {
        phases_of(worker)->descend(&worker->step, descent);
        return;
    }
    builtin_descend_for(worker->builtin, &worker->step, descent, work ? work : INT64_MAX);
    count_work(worker);
}

void worker_descend(Worker *worker, GraspDescent descent)
{
    worker_descend_for(worker, descent, 0);
}

void worker_relink(Worker *worker, const int32_t *guide, double share)
{
    if (phases_of(worker)->relink) {
        phases_of(worker)->relink(&worker->step, guide, share);
        return;
    }
    builtin_relink(worker->builtin, &worker->step, guide, share);
    count_work(worker);
}

void worker_run(Worker *worker, Errand *errand, uint64_t length)
{
    const GraspPhases *phases = phases_of(worker);
    void (*own)(GraspStep *, uint64_t, double) = errand->search == SEARCH_TABU     ? phases->tabu
                                                 : errand->search == SEARCH_ANNEAL ? phases->anneal
                                                                                   : NULL;
    if (errand->work == 0 && own) {
        own(&worker->step, length, errand->reach);
        return;
    }
    if (errand->work == 0)
        builtin_measure_errand(errand, worker->instance, worker->survey, length);
    builtin_search(worker->builtin, &worker->step, errand);
    count_work(worker);
}

uint64_t worker_search_length(const GraspInstance *instance, GraspSearch search)
{
    const GraspPhases *phases = instance->problem->phases;
    uint64_t length = phases->search_length ? phases->search_length(instance->data, search)
                                            : builtin_search_length(instance, search);
    return MAX(length, 1);
}
