/* The checks that need a plugin's code, and so a worker. */
#include "batch/cores.h"
#include "batch/local_crew.h"
#include "batch/state.h"
#include "batch/tasks.h"

#include <stdio.h>

#define LONGEST_SILENCE (5 * G_TIME_SPAN_SECOND)

typedef struct {
    Batch *batch;
    guint next_instance;
    TaskKind kind;
    const gboolean *is_wanted; /* for each series */
    GHashTable *messages;      /* those that are reported already */
    gint64 start;              /* 0 once the wait is explained */
} Round;

static GVariant *next_load(void *data)
{
    Round *round = data;
    return round->next_instance < round->batch->plan->instance_count
               ? task_new(TASK_LOAD, round->next_instance++, NULL)
               : NULL;
}

static gboolean take_load(const Reply *reply, void *data)
{
    const Batch *batch = ((Round *)data)->batch;
    PlanInstance *instance = &batch->plan->instances[task_index(reply->task)];
    instance->is_unsafe = reply->loss != NULL;
    if (reply->loss)
        faults_add(batch->faults, 0, "while reading %s, %s",
                   instance->path ? instance->path : instance->name, reply->loss);
    return TRUE;
}

void batch_load(Batch *batch)
{
    g_autoptr(Crew) crew =
        local_crew_new(batch->jobs ? batch->jobs : jobs_for_cores(1), task_serve, batch->plan);
    if (crew_work(crew, &(Work){.next = next_load, .done = take_load}, &(Round){.batch = batch}))
        plan_load(batch->plan, batch->faults);
}

/* One task takes all the series of an instance, so that they share its bounds. */
static GVariant *next_preparation(void *data)
{
    Round *round = data;
    const Plan *plan = round->batch->plan;
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(guint32));
    while (list->len == 0 && round->next_instance < plan->instance_count) {
        const PlanInstance *instance = &plan->instances[round->next_instance++];
        for (guint32 i = instance->first_series;
             i < instance->first_series + instance->series_count; i++)
            if (round->is_wanted[i])
                g_array_append_val(list, i);
    }
    return list->len ? task_new(round->kind, round->next_instance - 1,
                                g_variant_new_fixed_array(G_VARIANT_TYPE_UINT32, list->data,
                                                          list->len, sizeof(guint32)))
                     : NULL;
}

/* After a crash the series stay without bounds: each run then tries for itself, and only those that
 * crash too are lost. */
static gboolean take_preparation(const Reply *reply, void *data)
{
    Round *round = data;
    Batch *batch = round->batch;
    for (gsize i = 0; reply->answer && i < g_variant_n_children(reply->answer); i++) {
        guint32 index;
        const char *message;
        GVariant *bounds;
        g_variant_get_child(reply->answer, i, "(u&s@m*)", &index, &message, &bounds);
        batch->bounds->pdata[index] = bounds;
        const Series *series = &batch->plan->series[index];
        const Configuration *configuration = plan_configuration_of(batch->plan, series);
        g_autofree char *key = g_strdup_printf("%d %s", configuration->line, message);
        if (*message && g_hash_table_add(round->messages, g_steal_pointer(&key)))
            faults_add(batch->faults, configuration->line, "'%s' on %s: %s", configuration->label,
                       batch->plan->instances[series->instance].name, message);
    }
    return TRUE;
}

static void explain_wait(void *data)
{
    Round *round = data;
    if (round->start == 0 || g_get_monotonic_time() - round->start < LONGEST_SILENCE)
        return;
    round->start = 0;
    fputs("grasp: checking each instance, and computing its bounds\n", stderr);
}

static void bounds_free(void *bounds)
{
    if (bounds)
        g_variant_unref(bounds);
}

void batch_prepare(Batch *batch, Crew *crew, gboolean with_bounds)
{
    const Plan *plan = batch->plan;
    g_autofree gboolean *is_wanted = g_new0(gboolean, plan->series_count);
    for (guint i = 0; i < batch->pending->len; i++)
        is_wanted[g_array_index(batch->pending, guint, i) / plan->repetitions] = TRUE;
    batch->bounds = g_ptr_array_new_with_free_func(bounds_free);
    g_ptr_array_set_size(batch->bounds, (gint)plan->series_count);

    g_autoptr(GHashTable) messages = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Round round = {.batch = batch,
                   .kind = with_bounds ? TASK_PREPARE : TASK_CHECK,
                   .is_wanted = is_wanted,
                   .messages = messages,
                   .start = g_get_monotonic_time()};
    crew_work(crew, &(Work){next_preparation, take_preparation, explain_wait, FALSE}, &round);
}

GVariant *batch_run_task(const Batch *batch, guint run, gboolean is_trial)
{
    GVariant *bounds = batch->bounds->pdata[run / batch->plan->repetitions];
    return task_new(is_trial ? TASK_TRIAL : TASK_RUN, run,
                    bounds ? bounds : g_variant_new_maybe(G_VARIANT_TYPE(PACKED_BOUNDS), NULL));
}
