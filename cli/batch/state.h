/* What the steps of a batch share. */
#ifndef CLI_BATCH_STATE_H
#define CLI_BATCH_STATE_H

#include "batch/crew.h"
#include "batch/shard.h"
#include "common/messages.h"
#include "experiment/plan.h"
#include "store/store.h"

/* The best run of an instance: of equals, the one that is first in the plan. */
typedef struct {
    double cost; /* NaN before there is one */
    guint run;
} Leader;

typedef struct {
    int jobs; /* 0 if it was not given */
    Shard shard;
    gboolean is_dry, is_fresh;
    const char *workbook, *csv;
    char *store_path;

    Faults *faults;
    GraspRegistry *registry;
    Experiment *experiment;
    Plan *plan;
    Store *store;
    Crew *crew;

    GArray *pending;   /* of guint: the runs to make, in the order in which to make them */
    guint stored;      /* how many of this shard's runs the store has already */
    Leader *leaders;   /* for each instance */
    GPtrArray *bounds; /* for each series: a maybe of PACKED_BOUNDS, or NULL */
    int64_t *setups;   /* for each series: the id of its setup in the store */
    guint made, failed;
    gboolean has_lost_record; /* the file of a new record could not be written */
} Batch;

/* prepare.c: loads the instances, each first in a worker in case its plugin crashes. */
void batch_load(Batch *batch);
/* Checks the settings of each series that has pending runs, and perhaps computes its bounds. */
void batch_prepare(Batch *batch, Crew *crew, gboolean with_bounds);
/* The task that makes or tries a run. Floating. */
GVariant *batch_run_task(const Batch *batch, guint run, gboolean is_trial);

/* pending.c: finds the pending runs and the leaders. `store` may be NULL. */
void batch_find_pending(Batch *batch, Store *store);
/* Whether the run became its instance's leader. */
gboolean batch_offer_leader(Batch *batch, guint run, double cost);

/* record_plan.c */
gboolean batch_record_plan(Batch *batch, GError **error);

/* runs.c: makes the pending runs until an interrupt, and frees the crew. FALSE if the store could
 * not be written. */
gboolean batch_make_runs(Batch *batch, GError **error);

/* outputs.c: adds to the faults what is wrong with the paths that will be written. */
void batch_check_outputs(Batch *batch);
/* Writes the workbook and the CSV file, or for a shard says how to merge it. */
gboolean batch_write_outputs(const Batch *batch, GError **error);

/* design.c: warns if there are too few instances for the tests of the workbook. */
void batch_judge_design(const Batch *batch);

/* dry_run.c: prints the runs, and the time that they may take. */
void batch_print_dry_run(Batch *batch);

#endif
