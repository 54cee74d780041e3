/* The files of a batch, apart from its store. */
#include "batch/state.h"
#include "common/shell.h"
#include "output/destination.h"
#include "output/publish.h"

#include <stdio.h>
#include <string.h>

static gboolean spares_inputs(const Batch *batch, GError **error)
{
    const char *const itself[] = {batch->workbook, NULL};
    if (experiment_has_input(batch->experiment, batch->workbook) &&
        !destination_check_inputs(batch->workbook, itself, error))
        return FALSE;
    for (guint i = 0; i < batch->plan->instance_count; i++) {
        const GraspInstance *loaded = batch->plan->instances[i].loaded;
        if (loaded &&
            !destination_check_inputs(batch->workbook, grasp_instance_files(loaded), error))
            return FALSE;
    }
    return TRUE;
}

void batch_check_outputs(Batch *batch)
{
    GError *error = NULL;
    if (!destination_check(batch->workbook, ".xlsx", &error) || !spares_inputs(batch, &error))
        faults_take(batch->faults, 0, &error);
    if (batch->csv && !destination_check_csv(
                          batch->csv, experiment_has_input(batch->experiment, batch->csv), &error))
        faults_take(batch->faults, 0, &error);
}

/* Shards run side by side, so none of them writes the workbook. */
static gboolean report_shard(const Batch *batch, GError **error)
{
    g_autoptr(Report) report = batch->csv ? report_new(batch->store, NULL, error) : NULL;
    if (batch->csv && (!report || !report_write_csv(report, batch->csv, error)))
        return FALSE;
    g_autofree char *stem = store_path_for(batch->workbook, 0);
    stem[strlen(stem) - strlen(".db")] = '\0';
    g_autofree char *quoted_stem = shell_quote(stem);
    g_autofree char *quoted_workbook = shell_quote(batch->workbook);
    printf("Shard %d of %d is in %s. Merge the shards with: grasp report %s.*.db -o %s\n",
           batch->shard.number, batch->shard.count, batch->store_path, quoted_stem,
           quoted_workbook);
    return TRUE;
}

static gboolean report_whole(const Batch *batch, GError **error)
{
    g_autoptr(Report) report = report_new(batch->store, NULL, error);
    Publication publication = {batch->workbook, batch->csv, .shown = batch->experiment->notes};
    if (report && publish_report(report, &publication, error))
        return TRUE;
    print_note("every run is safe in %s; `grasp report` makes the files from it",
               batch->store_path);
    return FALSE;
}

gboolean batch_write_outputs(const Batch *batch, GError **error)
{
    return (batch->shard.number ? report_shard : report_whole)(batch, error);
}
