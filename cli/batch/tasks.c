#include "batch/tasks.h"

#include "batch/estimate.h"
#include "common/entries.h"
#include "common/messages.h"
#include "common/processor_time.h"

#include <math.h>

/* A bound method gives no sign of life, and may have a budget of minutes. */
#define BOUND_METHOD_TIMEOUTS 40
/* Nor does Numba, which compiles a problem's methods as it loads. */
#define PYTHON_LOAD_TIMEOUTS 8

typedef struct {
    const Plan *plan;
    Watch *watch;
    double timeout;
    double processor_start; /* when the search began */
} Desk;

GVariant *task_new(TaskKind kind, guint index, GVariant *argument)
{
    GVariant *parts[] = {g_variant_new_uint32(kind), g_variant_new_uint32(index),
                         argument ? argument : g_variant_new_tuple(NULL, 0)};
    return g_variant_new_tuple(parts, G_N_ELEMENTS(parts));
}

static guint number_at(GVariant *task, gsize position)
{
    g_autoptr(GVariant) number = g_variant_get_child_value(task, position);
    return g_variant_get_uint32(number);
}

TaskKind task_kind(GVariant *task)
{
    return (TaskKind)number_at(task, 0);
}

guint task_index(GVariant *task)
{
    return number_at(task, 1);
}

static const GraspInstance *instance_of(const Desk *desk, const Series *series)
{
    return desk->plan->instances[series->instance].loaded;
}

static const GraspBounds *compute_bounds(const Desk *desk, const GraspInstance *instance,
                                         const GraspSettings *settings, GError **error)
{
    gboolean only_samples = grasp_settings_is(settings, "bounds", "sampled") ||
                            (grasp_settings_is(settings, "bounds", "auto") &&
                             !grasp_instance_problem(instance)->default_bounds);
    watch_allow(desk->watch, desk->timeout * (only_samples ? 1 : BOUND_METHOD_TIMEOUTS));
    return grasp_instance_bounds(instance, settings, error);
}

/* Only the user's mistakes are reported now. Any other error will fail the runs that meet it. */
static GVariant *prepare_series(const Desk *desk, guint index, gboolean with_bounds)
{
    const Series *series = &desk->plan->series[index];
    const GraspInstance *instance = instance_of(desk, series);
    g_autoptr(GraspSettings) settings = series_settings(series);
    g_autoptr(GError) error = NULL;
    const GraspBounds *bounds = NULL;
    watch_allow(desk->watch, desk->timeout);
    if (grasp_solve_check(instance, settings, &error) && with_bounds)
        bounds = compute_bounds(desk, instance, settings, &error);
    gboolean is_mistake = error && status_of_error(error) == STATUS_BAD_INPUT;
    return g_variant_new("(u@sm@" PACKED_BOUNDS ")", index,
                         pack_text(is_mistake ? error->message : ""),
                         bounds ? pack_bounds(bounds) : NULL);
}

static GVariant *prepare(const Desk *desk, GVariant *list, gboolean with_bounds)
{
    gsize count;
    const guint32 *indices = g_variant_get_fixed_array(list, &count, sizeof *indices);
    GVariantBuilder answers;
    g_variant_builder_init(&answers, G_VARIANT_TYPE("a(usm" PACKED_BOUNDS ")"));
    for (gsize i = 0; i < count; i++)
        g_variant_builder_add_value(&answers, prepare_series(desk, indices[i], with_bounds));
    return g_variant_builder_end(&answers);
}

static gboolean show_life(const GraspProgress *progress, void *data)
{
    (void)progress;
    const Desk *desk = data;
    watch_allow(desk->watch, desk->timeout);
    return TRUE;
}

/* A run with a time limit has hung if it overruns that; any other, if it falls silent. */
static GraspResult *solve(Desk *desk, guint run, GraspSettings *settings, GVariant *maybe_bounds,
                          GError **error)
{
    const GraspInstance *instance = instance_of(desk, plan_series_of(desk->plan, run));
    char seed[GRASP_NUMBER_SIZE];
    g_snprintf(seed, sizeof seed, "%" G_GUINT64_FORMAT, plan_seed(desk->plan, run));
    grasp_settings_set(settings, "seed", seed, NULL);

    g_autoptr(GVariant) packed = g_variant_get_maybe(maybe_bounds);
    if (packed) {
        GraspBounds bounds = unpack_bounds(packed);
        grasp_instance_adopt_bounds(instance, settings, &bounds);
    } else if (!compute_bounds(desk, instance, settings, error)) {
        return NULL;
    }
    double limit = grasp_settings_number(settings, "time");
    watch_allow(desk->watch, desk->timeout + (isnan(limit) ? 0 : limit));
    desk->processor_start = processor_seconds();
    return grasp_solve(instance, settings, isnan(limit) ? show_life : NULL, desk, error);
}

static GVariant *make_run(Desk *desk, guint run, GVariant *bounds)
{
    const Series *series = plan_series_of(desk->plan, run);
    g_autoptr(GraspSettings) settings = series_settings(series);
    g_autoptr(GError) error = NULL;
    g_autoptr(GraspResult) result = solve(desk, run, settings, bounds, &error);
    double cpu_seconds = processor_seconds() - desk->processor_start;
    GVariant *parts[] = {
        pack_text(result ? "" : error->message),
        g_variant_new_variant(result ? pack_result(instance_of(desk, series), result, cpu_seconds)
                                     : g_variant_new_tuple(NULL, 0))};
    return g_variant_new_tuple(parts, G_N_ELEMENTS(parts));
}

static GVariant *make_trial(Desk *desk, guint run, GVariant *bounds)
{
    g_autoptr(GraspSettings) settings = series_settings(plan_series_of(desk->plan, run));
    grasp_settings_set(settings, "time", G_STRINGIFY(TRIAL_SECONDS), NULL);
    g_autoptr(GraspResult) result = solve(desk, run, settings, bounds, NULL);
    Estimate estimate = estimate_of(result, settings);
    return g_variant_new("(db)", estimate.seconds, estimate.is_least);
}

static GVariant *describe(const Desk *desk, guint run, const char *text)
{
    const GraspInstance *instance = instance_of(desk, plan_series_of(desk->plan, run));
    g_autofree int32_t *solution = entries_parse(instance, text);
    g_autoptr(GraspSettings) settings = series_settings(plan_series_of(desk->plan, run));
    GVariant *description = pack_description(instance, solution, settings);
    g_autoptr(GError) failure = NULL;
    if (grasp_instance_take_error(instance, &failure))
        print_warning("%s", failure->message);
    return description;
}

static void try_loading(const Desk *desk, guint index)
{
    const GraspRegistry *registry = desk->plan->experiment->registry;
    const GraspProblem *problem = desk->plan->instances[index].recipe->set->problem;
    const char *path = grasp_registry_path(registry, grasp_registry_plugin_of(registry, problem));
    if (path && g_str_has_suffix(path, ".py"))
        watch_allow(desk->watch, desk->timeout * PYTHON_LOAD_TIMEOUTS);
    grasp_instance_free(plan_read_instance(desk->plan, index, NULL));
}

GVariant *task_serve(GVariant *task, Watch *watch, void *plan)
{
    Desk desk = {plan, watch, ((const Plan *)plan)->experiment->timeout, 0};
    g_autoptr(GVariant) argument = g_variant_get_child_value(task, 2);
    guint index = task_index(task);
    watch_allow(watch, desk.timeout);
    switch (task_kind(task)) {
    case TASK_LOAD:
        try_loading(&desk, index);
        return g_variant_new_tuple(NULL, 0);
    case TASK_CHECK:
    case TASK_PREPARE:
        return prepare(&desk, argument, task_kind(task) == TASK_PREPARE);
    case TASK_RUN:
        return make_run(&desk, index, argument);
    case TASK_TRIAL:
        return make_trial(&desk, index, argument);
    default:
        return describe(&desk, index, g_variant_get_string(argument, NULL));
    }
}
