/* Writes the plan of a store: the runs that are wanted, and the names that they go by. */
#ifndef CLI_STORE_PLAN_H
#define CLI_STORE_PLAN_H

#include "experiment/best_known.h"
#include "experiment/external.h"
#include "experiment/setup.h"
#include "store/store.h"

/* Between store_plan_begin() and store_plan_commit() the first error sticks, and the commit reports
 * it; the old plan then stays. Instances, configurations, series and runs are numbered from 1 in
 * the order in which they are added. A store_plan_add_...() that returns a number returns that. */

typedef struct {
    const char *name;
    const char *file, *text; /* of the experiment file; NULL for a single answer */
    uint64_t seed;
    int64_t baseline;       /* a configuration's number, or 0 */
    int shard, shard_count; /* 0 for a whole batch */
} StoreExperiment;

/* The repetitions of one configuration on one instance. */
typedef struct {
    int64_t instance, configuration;
    const Setup *setup;
    double target, time_limit; /* NaN for none */
    const char *command;       /* repeats a run once " --seed S" is added */
} StoreSeries;

void store_plan_begin(Store *store, const StoreExperiment *experiment);
/* A warning about the whole experiment, for the workbook. */
void store_plan_add_note(Store *store, const char *text);
/* `rows` is an array of ExternalRow. */
void store_plan_add_external_results(Store *store, const GArray *rows);
/* Names and labels must be distinct. */
int64_t store_plan_add_instance(Store *store, const char *name, const char *path,
                                const GraspInstance *instance, BestKnown best_known);
int64_t store_plan_add_configuration(Store *store, const char *label, const char *section);
/* Records every setting but `seed`, once for each problem that the configuration is run on.
 * `formulas`, unless NULL, maps the name of a setting that varies by instance to its formula or
 * value, and of one that played no part to "". */
void store_plan_add_settings(Store *store, int64_t configuration, const char *problem,
                             const GraspSettings *settings, GHashTable *formulas);
/* `setup_id` gets the number by which results name the series' setup. */
int64_t store_plan_add_series(Store *store, const StoreSeries *series, int64_t *setup_id);
/* `shard` is the one that makes the run, or 0 in a whole batch. */
void store_plan_add_run(Store *store, int64_t series, int64_t repetition, uint64_t seed, int shard);
gboolean store_plan_commit(Store *store, GError **error);

/* Marks the experiment as finished, or as interrupted. */
gboolean store_plan_end(Store *store, gboolean interrupted, GError **error);

#endif
