/* --dry-run: the runs, and the time that they may take. */
#include "batch/estimate.h"
#include "batch/meter.h"
#include "batch/state.h"
#include "batch/tasks.h"
#include "common/display.h"
#include "common/words.h"

#include <math.h>
#include <stdio.h>

#define MOST_TRIALS 40

typedef struct {
    Batch *batch;
    GArray *unlimited; /* the pending runs that have no time limit */
    double limited_seconds, longest;
    guint started, trial_count, endless;
    double trial_seconds; /* the sum of what the trials foretell */
} Forecast;

static void print_padded(const char *text, size_t width)
{
    printf("%s%*s  ", text, (int)(width - display_width(text)), "");
}

static char *format_stop_rules(const Series *series)
{
    static const char *const rules[] = {"iterations", "stall", "target"};
    g_autoptr(GraspSettings) settings = series_settings(series);
    GString *text = g_string_new(NULL);
    if (!isnan(series->time_limit))
        g_string_append_printf(text, " time=%gs", series->time_limit);
    for (size_t i = 0; i < G_N_ELEMENTS(rules); i++)
        if (grasp_settings_text(settings, rules[i]))
            g_string_append_printf(text, " %s=%s", rules[i],
                                   grasp_settings_text(settings, rules[i]));
    return g_string_free(text, FALSE);
}

static void print_runs(const Batch *batch)
{
    const Plan *plan = batch->plan;
    g_autofree guint8 *is_pending = g_new0(guint8, plan_run_count(plan));
    for (guint i = 0; i < batch->pending->len; i++)
        is_pending[g_array_index(batch->pending, guint, i)] = TRUE;
    size_t name_width = sizeof "instance" - 1, label_width = sizeof "config" - 1;
    for (guint i = 0; i < plan->series_count; i++) {
        const Series *series = &plan->series[i];
        name_width = MAX(name_width, display_width(plan->instances[series->instance].name));
        label_width = MAX(label_width, display_width(plan_configuration_of(plan, series)->label));
    }
    print_padded("instance", name_width);
    print_padded("config", label_width);
    printf("repetition  %15s  state   stops at\n", "seed");
    for (guint i = 0; i < plan->series_count; i++) {
        const Series *series = &plan->series[i];
        g_autofree char *rules = format_stop_rules(series);
        for (guint run = i * plan->repetitions; run < (i + 1) * plan->repetitions; run++) {
            if (!shard_owns(&batch->shard, plan, run))
                continue;
            print_padded(plan->instances[series->instance].name, name_width);
            print_padded(plan_configuration_of(plan, series)->label, label_width);
            printf("%10u  %15" G_GUINT64_FORMAT "  %-6s %s\n", run % plan->repetitions + 1,
                   plan_seed(plan, run), is_pending[run] ? "to do" : "reused", rules);
        }
    }
}

/* The trials are spread evenly over the runs, which are sorted as in the plan. */
static GVariant *next_trial(void *data)
{
    Forecast *forecast = data;
    if (forecast->started == forecast->trial_count)
        return NULL;
    double share = (forecast->started++ + 0.5) / forecast->trial_count;
    guint run =
        g_array_index(forecast->unlimited, guint, (guint)(share * forecast->unlimited->len));
    return batch_run_task(forecast->batch, run, TRUE);
}

static gboolean take_trial(const Reply *reply, void *data)
{
    Forecast *forecast = data;
    Estimate estimate = {0, TRUE};
    if (reply->answer)
        g_variant_get(reply->answer, "(db)", &estimate.seconds, &estimate.is_least);
    forecast->trial_seconds += estimate.seconds;
    forecast->longest = fmax(forecast->longest, estimate.seconds);
    forecast->endless += estimate.is_least ? 1 : 0;
    return TRUE;
}

static int compare_runs(const void *first, const void *second)
{
    return (int)*(const guint *)first - (int)*(const guint *)second;
}

static void foretell(Forecast *forecast)
{
    const Batch *batch = forecast->batch;
    for (guint i = 0; i < batch->pending->len; i++) {
        guint run = g_array_index(batch->pending, guint, i);
        double limit = plan_series_of(batch->plan, run)->time_limit;
        if (isnan(limit))
            g_array_append_val(forecast->unlimited, run);
        else
            forecast->limited_seconds += limit;
        forecast->longest = fmax(forecast->longest, limit);
    }
    g_array_sort(forecast->unlimited, compare_runs);
    forecast->trial_count =
        MIN(MIN(forecast->unlimited->len, batch->plan->series_count), MOST_TRIALS);
    crew_work(batch->crew, &(Work){.next = next_trial, .done = take_trial}, forecast);
}

static void print_time(const Forecast *forecast)
{
    double seconds = forecast->limited_seconds;
    if (forecast->trial_count > 0)
        seconds += forecast->trial_seconds / forecast->trial_count * forecast->unlimited->len;
    int jobs = forecast->batch->crew->size;
    g_autofree char *total = format_duration(seconds);
    g_autofree char *wall = format_duration(fmax(seconds / jobs, forecast->longest));
    const char *degree = forecast->endless ? "at least" : forecast->trial_count ? "about" : "up to";
    printf("Time: %s %s of search", degree, total);
    if (jobs > 1)
        printf(", or %s with %d jobs", wall, jobs);
    puts(".");
    if (forecast->trial_count > 0)
        printf("Runs without a time limit are estimated from trials of %g ms.\n",
               TRIAL_SECONDS * 1000);
    if (forecast->endless > 0)
        puts("Some trials failed, or gave no sign of when they would end.");
}

void batch_print_dry_run(Batch *batch)
{
    const Plan *plan = batch->plan;
    print_runs(batch);
    printf("\n%u %s (instances: %u, configurations: %u, repetitions: %u)", plan_run_count(plan),
           word_for_runs(plan_run_count(plan)), plan->instance_count,
           batch->experiment->configurations->len, plan->repetitions);
    if (batch->shard.number)
        printf("; in shard %d of %d", batch->shard.number, batch->shard.count);
    printf(": %u to do, %u in the store.\n", batch->pending->len, batch->stored);

    g_autoptr(GArray) unlimited = g_array_new(FALSE, FALSE, sizeof(guint));
    Forecast forecast = {.batch = batch, .unlimited = unlimited};
    foretell(&forecast);
    if (batch->pending->len > 0)
        print_time(&forecast);
    printf("Nothing was written. The results would go to %s.\n",
           batch->shard.number ? batch->store_path : batch->workbook);
}
