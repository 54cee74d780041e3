/* The runs of an experiment: each series, repeated. */
#ifndef CLI_EXPERIMENT_PLAN_H
#define CLI_EXPERIMENT_PLAN_H

#include "experiment/experiment.h"
#include "experiment/setup.h"

typedef struct {
    char *name;            /* distinct within the plan */
    const char *path;      /* NULL where settings name its files */
    const char *file;      /* `path`, or else the first of those */
    const Recipe *recipe;  /* the first that uses it, which says how to load it */
    gboolean is_unsafe;    /* set it before plan_load() to have the instance passed over */
    GraspInstance *loaded; /* NULL if that failed */
    BestKnown best_known;
    uint64_t seed; /* from which those of its repetitions come */
    guint first_series, series_count;
} PlanInstance;

/* The repetitions of a configuration on an instance. */
typedef struct {
    guint instance; /* an index */
    const Recipe *recipe;
    guint place;       /* from 0, when series are counted by configuration and then instance */
    gboolean is_sound; /* whether it can be run; only then is the rest filled in */
    double time_limit; /* seconds; NaN if other rules alone stop it */
    const char **formula_values; /* what each formula of the recipe came to */
    char key[SETUP_HASH_DIGITS + 1];
} Series;

/* A run is an index: series * repetitions + repetition, both counted from 0. */
typedef struct {
    Experiment *experiment; /* borrowed */
    PlanInstance *instances;
    Series *series; /* by instance, then configuration */
    guint instance_count, series_count, repetitions;
    int most_threads; /* that a run uses */
} Plan;

/* Lists the instances and series. The caller frees the result. */
Plan *plan_new(Experiment *experiment, Faults *faults);
void plan_free(Plan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Plan, plan_free)

/* Loads one instance, for the caller to free. */
GraspInstance *plan_read_instance(const Plan *plan, guint index, GError **error);

/* plan_load.c: loads every instance, and works out each series' settings. */
void plan_load(Plan *plan, Faults *faults);

/* The settings of a sound series, with no seed. The caller frees them. */
GraspSettings *series_settings(const Series *series);

guint plan_run_count(const Plan *plan);
const Series *plan_series_of(const Plan *plan, guint run);
const Configuration *plan_configuration_of(const Plan *plan, const Series *series);

/* What a loaded instance's seed is to be. */
uint64_t plan_instance_seed(const Plan *plan, const GraspInstance *instance);

/* It depends on the experiment's seed, the instance's contents and the repetition alone. */
uint64_t plan_seed(const Plan *plan, guint run);

/* Equal for two loaded plans only if each run means the same in both. For g_free(). */
char *plan_fingerprint(const Plan *plan);

/* names.c: gives each instance the shortest name that tells it from the others. */
void plan_name_instances(Plan *plan);

#endif
