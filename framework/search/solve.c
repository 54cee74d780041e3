#include "bounds/check.h"
#include "core/control_group.h"
#include "core/instance.h"
#include "search/footprint.h"
#include "search/kernel.h"
#include "search/pipeline.h"
#include "search/result.h"
#include "search/team.h"

#include <grasp/memory.h>
#include <math.h>

static gboolean read_start(const GraspInstance *instance, const GraspSettings *settings,
                           int32_t **start, GError **error)
{
    const char *path = grasp_settings_text(settings, "start");
    *start = path ? grasp_instance_read_solution(instance, path, NULL, error)
                  : g_memdup2(instance->start, (size_t)instance->shape.length * sizeof **start);
    return !path || *start;
}

gboolean grasp_solve_check(const GraspInstance *instance, const GraspSettings *settings,
                           GError **error)
{
    GraspKernel kernel = GRASP_KERNEL_SCALAR;
    g_autofree int32_t *start = NULL;
    return kernel_choose(instance->problem, settings, &kernel, error) &&
           bounds_check(instance, settings, error) && read_start(instance, settings, &start, error);
}

static GPtrArray *make_workers(const GraspInstance *instance, const GraspSettings *settings,
                               const Options *options, const GraspBounds *bounds, GError **error)
{
    TeamOrder order = {(guint)options->threads, footprint_bytes(instance, options->elites),
                       options->threads > 1 ? control_group_room("/") : INFINITY};
    g_autoptr(GPtrArray) workers = team_new(instance, settings, order, error);
    if (!workers || !grasp_memory_check(order.reserve, "the run's elites", error))
        return NULL;
    Scale scale = scale_of(instance, bounds);
    for (guint i = 0; i < workers->len; i++)
        ((Worker *)workers->pdata[i])->step.target = stop_goal(options, &scale);
    return g_steal_pointer(&workers);
}

static char *explain_nearest(const Run *run)
{
    const GraspInstance *instance = run->instance;
    if (!run->nearest || !grasp_instance_is_valid(instance, run->nearest))
        return g_strdup("");
    g_autofree char *why = instance->problem->explain_violation(instance->data, run->nearest);
    return why ? g_strconcat("; in the nearest, ", why, NULL) : g_strdup("");
}

static GraspResult *conclude(Run *run, Worker *worker, GError **error)
{
    run_rescue(run, worker);
    if (run->fault) {
        g_propagate_error(error, g_steal_pointer(&run->fault));
        return NULL;
    }
    if (isinf(run->incumbent.score)) {
        g_autofree char *why = explain_nearest(run);
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_INFEASIBLE,
                    "%s: no feasible solution was found in %" G_GUINT64_FORMAT
                    " iterations%s; allow more time, or check that the instance has one",
                    run->instance->problem->name, run->iterations, why);
        return NULL;
    }
    return result_new(run, worker->kernel);
}

static GraspResult *search(const GraspInstance *instance, const GraspSettings *settings,
                           GraspProgressFunc progress, void *user_data, GError **error)
{
    Options options = options_read(settings);
    g_autofree int32_t *start = NULL;
    if (!read_start(instance, settings, &start, error))
        return NULL;
    const GraspBounds *bounds = grasp_instance_bounds(instance, settings, error);
    if (!bounds)
        return NULL;
    g_autoptr(GPtrArray) workers = make_workers(instance, settings, &options, bounds, error);
    if (!workers)
        return NULL;

    g_autoptr(Run) run = run_new(instance, &options, bounds, g_steal_pointer(&start));
    pipeline_run(run, workers, progress, user_data);
    return conclude(run, workers->pdata[0], error);
}

/* Stands between the search and the caller's progress, to end a run whose callback has failed. */
typedef struct {
    const GraspInstance *instance;
    GraspProgressFunc progress;
    void *user_data;
    GError *failure;
} Sentry;

static gboolean keep_watch(const GraspProgress *progress, void *data)
{
    Sentry *sentry = data;
    if (sentry->failure || grasp_instance_take_error(sentry->instance, &sentry->failure))
        return FALSE;
    return !sentry->progress || sentry->progress(progress, sentry->user_data);
}

GraspResult *grasp_solve(const GraspInstance *instance, const GraspSettings *settings,
                         GraspProgressFunc progress, void *user_data, GError **error)
{
    if (!instance->problem->take_error)
        return search(instance, settings, progress, user_data, error);
    Sentry sentry = {instance, progress, user_data, NULL};
    g_autoptr(GraspResult) result = search(instance, settings, keep_watch, &sentry, error);
    grasp_instance_take_error(instance, sentry.failure ? NULL : &sentry.failure);
    if (!sentry.failure)
        return g_steal_pointer(&result);
    g_clear_error(error);
    g_propagate_error(error, sentry.failure);
    return NULL;
}
