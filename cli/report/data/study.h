/* A store's planned runs, in memory. A figure that does not exist is NaN; a text, NULL. */
#ifndef CLI_REPORT_DATA_STUDY_H
#define CLI_REPORT_DATA_STUDY_H

#include "report/document/table.h"
#include "report/stats/sample.h"

#include <grasp/solve.h>

typedef struct Run Run;
typedef struct Group Group;

typedef enum { GATE_INITIAL, GATE_SEARCH, GATE_COUNT } GateName;

typedef struct {
    double seen, discarded, limit, mean, correlation;
    size_t first_bin;
    const char *histogram; /* as stored: only the few that are drawn are unpacked */
} Gate;

/* Whether it let nothing pass. */
gboolean gate_is_closed(const Gate *gate);

typedef struct {
    double seconds, cost;
} Improvement;

/* Runs whose settings differ only in name share a result. */
typedef struct {
    const char *failure, *stop, *kernel, *bounds_method, *warnings, *solution;
    double cost, iterations, discarded, moves, seconds, seconds_to_best;
    double cpu_seconds, threads_used; /* NaN in a store of format 1 */
    double lower_bound, upper_bound, bounds_seconds, certified_gap, start_cost;
    double mean_initial_normalized;
    gboolean bounds_proven;
    guint trace_start, trace_length; /* in the study's improvements */
    Gate *gates[GATE_COUNT];         /* NULL for one that saw nothing */
    double *counters;                /* one for each of the study's; or NULL */
} Result;

typedef struct {
    const char *name, *path, *problem, *checksum, *notes;
    size_t index, size;
    int sense; /* 1 to minimise, -1 to maximise */
    double best_known;
    gboolean proven_optimal;
    GPtrArray *groups; /* in the order of their configurations */

    double goal;           /* the cost that a hit reaches; NaN if nothing counts as one */
    gboolean has_target;   /* the goal is a target, and not just the best-known value */
    gboolean met_target;   /* a run reached a target of its own, and so stopped early */
    gboolean is_cut_short; /* at one looser than the best-known value, so costs do not compare */
    double miss_seconds;   /* what a miss counts as among the times to the goal */

    const Run *best;   /* NULL if no run is done */
    double reference;  /* the best known, or else the best found */
    GPtrArray *titles; /* of `tables` */
    GPtrArray *tables; /* the description of the best run */
    GArray *places;    /* of Place */
    GArray *pictures;  /* of GraspPicture */
    GArray *marks;     /* of all those */
} Instance;

typedef struct {
    const char *label;
    double x, y;
} Place;

typedef struct {
    const char *label, *section; /* two of one section have the same pointer */
    size_t index;
} Configuration;

typedef struct {
    const char *name, *value, *help;
    gboolean is_given;
} Setting;

/* The settings of a configuration on one problem. */
typedef struct {
    const Configuration *configuration;
    const char *problem;
    GArray *settings;
} Recipe;

/* Means over the runs that are done. */
typedef struct {
    size_t done, failed, hits;
    Sample cost;
    double best;          /* cost */
    double distance;      /* from the reference in %: the gap, if that is a best-known value */
    double certified_gap; /* NaN beside a proven optimum, which says more than any bound */
    double seconds, seconds_to_best, iterations;
    /* To the goal, over failed runs too. The first is the mean with each miss at `miss_seconds`.
     * The second is all the time spent for each hit, and NaN without one. */
    double penalised_seconds, expected_seconds;
} Figures;

/* The runs of one configuration on one instance, in the order of their repetitions. */
struct Group {
    const Instance *instance;
    const Configuration *configuration;
    const Recipe *recipe;
    double target, time_limit;
    const char *command; /* without the seed */
    const Run *runs;
    size_t run_count;
    Figures figures;
};

struct Run {
    Group *group;
    size_t number, repetition;
    size_t shard; /* from 1; 0 in a whole batch */
    const char *seed;
    const Result *result; /* NULL if the run is missing */
    double arrival;       /* when it hit; NaN if it did not */
};

typedef struct {
    const char *name, *help;
} Counter;

typedef struct {
    double best, mean, seconds;
} ExternalFigures;

/* Another solver's results, from a table. */
typedef struct {
    const char *name, *source;
    const char *label;         /* the name, marked as external */
    ExternalFigures figures[]; /* for each instance */
} External;

typedef struct {
    const char *name, *file, *text, *seed, *state;
    const char *asked_target; /* given to the report, and not to the runs */
    int format;               /* of its store */
    gboolean is_answer;
    const Configuration *baseline;
    size_t shard_count;
    double started, ended;
    size_t done, failed, missing;

    GPtrArray *instances, *configurations, *recipes, *groups;
    GArray *runs, *improvements, *counters;
    GPtrArray *notes, *builds, *machines;                    /* texts */
    GPtrArray *unpicked_instances, *unpicked_configurations; /* the names of those left out */
    GPtrArray *externals;
    GHashTable *results;
    GStringChunk *texts;
} Study;

Study *study_new(void);
void study_free(Study *study);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Study, study_free)

gboolean run_is_done(const Run *run);
/* Whether one time limit ended the runs of both, so that their times tell nothing. A run that met
 * a proven bound does not count against that. */
gboolean groups_share_deadline(const Group *first, const Group *second);
const Group *instance_group(const Instance *instance, const Configuration *configuration);
const ExternalFigures *external_on(const External *external, const Instance *instance);
const Setting *recipe_setting(const Recipe *recipe, const char *name);
const char *recipe_value(const Recipe *recipe, const char *name);

/* The first Setting of each name, in order. Free only the array. */
GPtrArray *study_settings(const Study *study);
/* The names of those that vary. Free only the array. */
GPtrArray *study_varying_settings(const Study *study);
/* Whether two recipes that both have this setting disagree on it. */
gboolean study_setting_varies(const Study *study, const char *name);

#endif
