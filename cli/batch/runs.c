/* Hands out the pending runs, and commits each as it comes back. */
#include "batch/local_crew.h"
#include "batch/meter.h"
#include "batch/state.h"
#include "batch/tasks.h"
#include "common/entries.h"
#include "common/loss.h"
#include "common/status_line.h"
#include "common/words.h"
#include "output/solution.h"
#include "store/results.h"

#include <math.h>
#include <stdio.h>

#define MOST_FAILURES_SHOWN 10

typedef struct {
    Batch *batch;
    guint next;         /* in the pending runs */
    GQueue undescribed; /* instances whose leaders may lack a description */
    double usual_limit; /* stands for the time of a run that has no limit */
    Meter meter;
    GError *error;
} Runs;

static double work_of(const Runs *runs, guint run)
{
    double limit = plan_series_of(runs->batch->plan, run)->time_limit;
    return isnan(limit) ? runs->usual_limit : limit;
}

static int64_t find_undescribed(const Batch *batch, guint run, char **solution)
{
    return store_find_undescribed(batch->store, plan_series_of(batch->plan, run)->key,
                                  plan_seed(batch->plan, run), solution);
}

/* A description is a task of its own, so that a crash in it does not cost the run. */
static GVariant *next_description(void *data)
{
    Runs *runs = data;
    while (!g_queue_is_empty(&runs->undescribed)) {
        const Leader *leader = g_queue_pop_head(&runs->undescribed);
        g_autofree char *solution = NULL;
        if (!isnan(leader->cost) && find_undescribed(runs->batch, leader->run, &solution))
            return task_new(TASK_DESCRIBE, leader->run, pack_text(solution));
    }
    return NULL;
}

static GVariant *next_task(void *data)
{
    Runs *runs = data;
    const GArray *pending = runs->batch->pending;
    GVariant *task = next_description(runs);
    if (task || runs->next == pending->len)
        return task;
    return batch_run_task(runs->batch, g_array_index(pending, guint, runs->next++), FALSE);
}

static gboolean take_description(Runs *runs, guint run, const Reply *reply)
{
    const Plan *plan = runs->batch->plan;
    g_autofree char *solution = NULL;
    int64_t result = find_undescribed(runs->batch, run, &solution);
    if (!reply->loss)
        return !result ||
               store_add_description(runs->batch->store, result, reply->answer, &runs->error);
    print_warning("while describing the best solution of %s, %s",
                  plan->instances[plan_series_of(plan, run)->instance].name, reply->loss);
    return TRUE;
}

static void announce_if_record(Runs *runs, const PlanInstance *instance, GVariant *result,
                               double previous)
{
    SolutionText solution = {entries_count(grasp_instance_shape(instance->loaded)),
                             packed_cost(result), NULL};
    double loss =
        loss_amount(loss_sense_of(instance->loaded), solution.cost, instance->best_known.value);
    if (!(loss < 0) || solution.cost == previous)
        return;
    g_variant_get_child(result, PACKED_SOLUTION, "&s", &solution.entries);
    g_autofree char *folder = g_path_get_dirname(runs->batch->workbook);
    runs->batch->has_lost_record |=
        !solution_announce_record(&solution, instance->name, instance->best_known, folder);
}

static void consider_result(Runs *runs, guint run, GVariant *result)
{
    Batch *batch = runs->batch;
    guint instance = plan_series_of(batch->plan, run)->instance;
    double previous = batch->leaders[instance].cost;
    if (!batch_offer_leader(batch, run, packed_cost(result)))
        return;
    g_queue_push_tail(&runs->undescribed, &batch->leaders[instance]);
    announce_if_record(runs, &batch->plan->instances[instance], result, previous);
}

static void show_failure(Runs *runs, guint run, const char *failure)
{
    const Plan *plan = runs->batch->plan;
    const Series *series = plan_series_of(plan, run);
    if (runs->meter.failed > MOST_FAILURES_SHOWN)
        return;
    if (runs->meter.failed == MOST_FAILURES_SHOWN)
        print_warning("more runs have failed; the workbook lists them all");
    else
        print_warning("'%s' on %s, repetition %u, failed: %s",
                      plan_configuration_of(plan, series)->label,
                      plan->instances[series->instance].name, run % plan->repetitions + 1, failure);
}

static gboolean take_run(Runs *runs, guint run, const Reply *reply)
{
    Batch *batch = runs->batch;
    const char *failure = reply->loss;
    g_autoptr(GVariant) result = NULL;
    if (reply->answer)
        g_variant_get(reply->answer, "(&sv)", &failure, &result);
    gboolean has_failed = !result || g_variant_n_children(result) == 0;
    if (has_failed)
        show_failure(runs, run, failure);
    else
        consider_result(runs, run, result); /* first, so that no kill can hide a record */

    StoreResult row = {.setup = batch->setups[run / batch->plan->repetitions],
                       .seed = plan_seed(batch->plan, run),
                       .machine = reply->machine,
                       .failure = has_failed ? failure : NULL,
                       .result = has_failed ? NULL : result};
    if (!store_add_result(batch->store, &row, &runs->error))
        return FALSE;
    meter_count(&runs->meter, work_of(runs, run), has_failed);
    return TRUE;
}

static gboolean take_reply(const Reply *reply, void *data)
{
    guint run = task_index(reply->task);
    return task_kind(reply->task) == TASK_RUN ? take_run(data, run, reply)
                                              : take_description(data, run, reply);
}

static void tick(void *data)
{
    Runs *runs = data;
    meter_show(&runs->meter);
    store_sync_if_due(runs->batch->store);
}

static void start_meter(Runs *runs)
{
    const GArray *pending = runs->batch->pending;
    double sum = 0;
    guint limited = 0;
    for (guint i = 0; i < pending->len; i++) {
        double limit =
            plan_series_of(runs->batch->plan, g_array_index(pending, guint, i))->time_limit;
        sum += isnan(limit) ? 0 : limit;
        limited += isnan(limit) ? 0 : 1;
    }
    runs->usual_limit = limited ? sum / limited : 1;
    meter_start(&runs->meter, pending->len, runs->usual_limit * pending->len);
}

static void queue_all_leaders(Runs *runs)
{
    for (guint i = 0; i < runs->batch->plan->instance_count; i++)
        g_queue_push_tail(&runs->undescribed, &runs->batch->leaders[i]);
}

/* The partial workbook of an interrupted batch still shows its best solutions. */
static void finish_descriptions(Runs *runs)
{
    g_autoptr(Crew) crew = local_crew_new(1, task_serve, runs->batch->plan);
    queue_all_leaders(runs);
    crew_work(crew, &(Work){next_description, take_reply, NULL, TRUE}, runs);
}

gboolean batch_make_runs(Batch *batch, GError **error)
{
    Runs runs = {.batch = batch};
    start_meter(&runs);
    queue_all_leaders(&runs);
    gboolean is_complete =
        crew_work(batch->crew, &(Work){next_task, take_reply, tick, FALSE}, &runs);
    g_clear_pointer(&batch->crew, crew_free);
    status_line_clear();
    if (!is_complete && !runs.error)
        finish_descriptions(&runs);
    g_queue_clear(&runs.undescribed);

    batch->made = runs.meter.done;
    batch->failed = runs.meter.failed;
    g_autofree char *duration = format_duration(meter_seconds(&runs.meter));
    if (batch->pending->len > 0)
        fprintf(stderr, "grasp: %u of %u %s made in %s\n", batch->made, batch->pending->len,
                word_for_runs(batch->pending->len), duration);
    if (runs.error)
        g_propagate_error(error, runs.error);
    return runs.error == NULL;
}
