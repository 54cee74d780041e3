/* An experiment file, read and checked, with its grids written out. No instance is loaded yet. */
#ifndef CLI_EXPERIMENT_EXPERIMENT_H
#define CLI_EXPERIMENT_EXPERIMENT_H

#include "experiment/best_known.h"
#include "experiment/faults.h"

#include <grasp/ini.h>

#define MOST_PROBLEMS 100
#define MOST_CONFIGURATIONS 10000
#define MOST_SERIES 1000000 /* pairs of an instance and a configuration */
#define MOST_RUNS 10000000

/* A problem, and the instances on which some configurations run it. */
typedef struct {
    const GraspProblem *problem;  /* NULL if it could not be found */
    char *problem_name;           /* a name, or a module's path from the working folder */
    const GraspIniGroup *section; /* its [problem] section, or NULL */
    GPtrArray *paths;             /* one NULL where settings name the instance's files */
    BestKnownTable *best_known;   /* NULL if no table was named */
    gboolean lacks_table;         /* one could not be read, which is a fault already */
} InstanceSet;

/* A point of a section's grid. */
typedef struct {
    char *label;
    const char *section;
    int line;
} Configuration;

/* A setting whose value is worked out from n, the best-known value or another setting. */
typedef struct {
    const char *name, *text;
    int line;
} Formula;

/* A configuration on one set of instances. */
typedef struct {
    guint configuration; /* an index */
    const InstanceSet *set;
    GraspSettings *settings; /* all that is the same on every instance */
    GArray *formulas;        /* of Formula: the rest */
    gboolean is_incomplete;  /* a setting that loading needs is at fault */
} Recipe;

typedef struct {
    GraspRegistry *registry; /* borrowed */
    GraspIni *ini;
    char *path, *text, *name;
    char *output; /* from the working folder */
    uint64_t seed;
    guint repetitions;
    double timeout;            /* seconds; infinite if it is off */
    guint baseline;            /* a configuration's index plus 1, or 0 */
    GHashTable *sets;          /* of InstanceSet */
    GPtrArray *configurations; /* of Configuration */
    GPtrArray *recipes;        /* of Recipe */
    GPtrArray *notes;          /* on how the file was read */
    GArray *external_rows;     /* of ExternalRow, from the key `with` */
    GHashTable *inputs;        /* the files that it names, and its own, by path_resolved() */
    GStringChunk *strings;
} Experiment;

void experiment_free(Experiment *experiment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Experiment, experiment_free)

/* Records a file that the experiment reads, so that no output takes its place. */
void experiment_add_input(Experiment *experiment, const char *path);
gboolean experiment_has_input(const Experiment *experiment, const char *path);

/* Adds a note, unless it is there already. */
void experiment_note(Experiment *experiment, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
