#include "batch/batch.h"

#include "batch/cores.h"
#include "batch/local_crew.h"
#include "batch/state.h"
#include "batch/tasks.h"
#include "common/interrupt.h"
#include "common/words.h"
#include "experiment/read.h"
#include "store/plan.h"
#include "store/results.h"

#include <stdio.h>

const Option batch_options[] = {
    {"output", 'o', "FILE.xlsx",
     "the workbook, in place of the file's own; the store is beside it"},
    {"csv", 0, "FILE", "also write a row for each run"},
    {"jobs", 'j', "N", "how many runs go at once; by default, enough for the cores"},
    {"dry-run", 0, NULL, "check everything, print the runs and their time, and write nothing"},
    {"fresh", 0, NULL, "set the old store aside as a backup, and make every run anew"},
    {"shard", 0, "K/N", "make only the Kth of N shares of the runs, into the store FILE.K.db"},
    {0},
};

static gboolean read_options(Batch *batch, const Arguments *arguments, GError **error)
{
    const char *shard = arguments_value(arguments, "shard");
    batch->workbook = arguments_value(arguments, "output");
    batch->csv = arguments_value(arguments, "csv");
    batch->is_dry = arguments_has(arguments, "dry-run");
    batch->is_fresh = arguments_has(arguments, "fresh");
    return arguments_integer(arguments, "jobs", 1, most_jobs(), &batch->jobs, error) &&
           (!shard || shard_parse(&batch->shard, shard, error));
}

static gboolean read_experiment(Batch *batch, const char *path, GError **error)
{
    g_autoptr(GraspText) text = grasp_text_open(path, error);
    if (!text)
        return FALSE;
    batch->faults = faults_new(path);
    batch->registry = grasp_registry_new();
    batch->experiment = experiment_read(text, batch->registry, batch->faults);
    if (!batch->experiment)
        return faults_check(batch->faults, error);
    if (!batch->workbook)
        batch->workbook = batch->experiment->output;
    batch->store_path = store_path_for(batch->workbook, batch->shard.number);
    batch->plan = plan_new(batch->experiment, batch->faults);
    batch_load(batch);
    batch_check_outputs(batch);
    return TRUE;
}

/* Until every check has passed, no store is made, set aside or changed. */
static gboolean find_pending(Batch *batch, GError **error)
{
    gboolean resumes = !batch->is_fresh && !faults_any(batch->faults) &&
                       g_file_test(batch->store_path, G_FILE_TEST_EXISTS);
    if (resumes && batch->is_dry) {
        g_autoptr(GError) cause = NULL;
        batch->store = store_open_for_reading((const char *[]){batch->store_path, NULL}, &cause);
        if (cause)
            print_warning("%s", cause->message);
    } else if (resumes && !(batch->store = store_open(batch->store_path, FALSE, error))) {
        return FALSE;
    }
    batch_find_pending(batch, batch->store);
    return TRUE;
}

static Crew *hire_locally(Plan *plan, int jobs, GError **error)
{
    (void)error;
    jobs = jobs ? jobs : jobs_for_cores(plan->most_threads);
    g_autofree char *crowding = describe_crowding(plan, jobs, grasp_usable_cores());
    if (crowding)
        print_warning("%s; lower %s", crowding, jobs > 1 ? "--jobs" : "threads");
    return local_crew_new(jobs, task_serve, plan);
}

static gboolean check_everything(Batch *batch, HireFunc hire, GError **error)
{
    if (!find_pending(batch, error))
        return FALSE;
    gboolean is_sound = !faults_any(batch->faults) && !interrupt_requested();
    batch->crew = (hire && is_sound ? hire : hire_locally)(batch->plan, batch->jobs, error);
    if (!batch->crew)
        return FALSE;
    batch_prepare(batch, batch->crew, is_sound);
    return faults_check(batch->faults, error);
}

static void print_notes(const Batch *batch)
{
    for (guint i = 0; i < batch->experiment->notes->len; i++)
        print_note("%s", (const char *)batch->experiment->notes->pdata[i]);
    for (guint i = 0; i < batch->plan->instance_count; i++) {
        const PlanInstance *instance = &batch->plan->instances[i];
        const char *const *warnings = grasp_instance_warnings(instance->loaded);
        for (const char *const *note = grasp_instance_notes(instance->loaded); *note; note++)
            (g_strv_contains(warnings, *note) ? print_warning : print_note)("%s: %s",
                                                                            instance->name, *note);
    }
}

static gboolean begin(Batch *batch, GError **error)
{
    if (!batch->store && !(batch->store = store_open(batch->store_path, batch->is_fresh, error)))
        return FALSE;
    if (store_backup_path(batch->store))
        print_note("the old store is kept as %s", store_backup_path(batch->store));
    if (!batch_record_plan(batch, error))
        return FALSE;
    int64_t others = store_count_unplanned(batch->store);
    if (others > 0)
        print_note("%s also holds %" G_GINT64_FORMAT " %s with other settings, seeds, instances "
                   "or builds of the program, kept but left out of the workbook",
                   batch->store_path, others, word_for_runs(others));
    if (batch->stored > 0)
        fprintf(stderr, "grasp: resuming: %s has %u %s already\n", batch->store_path, batch->stored,
                word_for_runs(batch->stored));
    guint count = batch->pending->len;
    if (count > 0)
        fprintf(stderr, "grasp: %u %s to make, %u at a time\n", count, word_for_runs(count),
                MIN((guint)batch->crew->size, count));
    return TRUE;
}

static Status carry_out(Batch *batch, GError **error)
{
    if (!begin(batch, error) || !batch_make_runs(batch, error))
        return STATUS_FAILED;
    gboolean is_cut_short = batch->made < batch->pending->len;
    if (!store_plan_end(batch->store, is_cut_short, error) || !batch_write_outputs(batch, error))
        return STATUS_FAILED;
    if (batch->failed > 0)
        print_note("failed runs: %u; the same command tries them again", batch->failed);
    if (is_cut_short) {
        print_note("interrupted, so the results are partial; run again%s to resume",
                   batch->is_fresh ? " without --fresh" : "");
        return STATUS_INTERRUPTED;
    }
    return batch->failed > 0 || batch->has_lost_record ? STATUS_FAILED : STATUS_DONE;
}

static void batch_clear(Batch *batch)
{
    crew_free(batch->crew);
    store_close(batch->store);
    g_clear_pointer(&batch->pending, g_array_unref);
    g_clear_pointer(&batch->bounds, g_ptr_array_unref);
    g_free(batch->leaders);
    g_free(batch->setups);
    g_free(batch->store_path);
    plan_free(batch->plan);
    experiment_free(batch->experiment);
    g_clear_pointer(&batch->registry, grasp_registry_free);
    faults_free(batch->faults);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Batch, batch_clear)

Status batch_main(const Arguments *arguments, HireFunc hire, GError **error)
{
    g_auto(Batch) batch = {0};
    interrupt_catch();
    if (!read_options(&batch, arguments, error) ||
        !read_experiment(&batch, arguments->operands[0], error) ||
        !check_everything(&batch, hire, error))
        return STATUS_BAD_INPUT;
    if (interrupt_requested()) {
        print_note("interrupted before the first run; nothing was written");
        return STATUS_INTERRUPTED;
    }
    print_notes(&batch);
    if (!batch.is_dry)
        return carry_out(&batch, error);
    batch_print_dry_run(&batch);
    batch_judge_design(&batch);
    return interrupt_requested() ? STATUS_INTERRUPTED : STATUS_DONE;
}
