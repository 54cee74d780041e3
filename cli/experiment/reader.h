/* What the steps of reading an experiment file share. */
#ifndef CLI_EXPERIMENT_READER_H
#define CLI_EXPERIMENT_READER_H

#include "experiment/experiment.h"

/* A [problem NAME] or [config NAME] section. */
typedef struct {
    const char *name;
    const GraspIniGroup *group;
    GPtrArray *sets; /* the InstanceSets that it applies to; borrowed */
} Section;

/* A setting as one line gives it. Each value is in its standard spelling, or is a formula. */
typedef struct {
    const GraspSetting *row;
    int line;
    GPtrArray *values;    /* empty if the line is at fault */
    GHashTable *formulas; /* the values that are formulas */
} Axis;

typedef struct {
    Experiment *experiment;
    Faults *faults;
    const GraspIniGroup *top;      /* [experiment] */
    GPtrArray *problems, *configs; /* of Section */
    GHashTable *axes;              /* Axis by GraspIniEntry */
    guint value_count;             /* of all axes together */
} Reader;

/* The keys of [experiment] that are no settings; the first SET_KEY_COUNT may stand in any section.
 * Those past the first FIRM_KEY_COUNT yield to a plugin's setting of that name. Ends with NULL. */
extern const char *const experiment_keys[];
#define SET_KEY_COUNT 3
#define FIRM_KEY_COUNT 9

/* sets.c: fills in the sets of each [config] section. */
void read_instance_sets(Reader *reader);
void instance_set_free(void *pointer);

/* axis.c: adds an axis for each setting of `group` that one of `sets` has, and refuses other keys.
 */
void read_axes(Reader *reader, const GraspIniGroup *group, const GPtrArray *sets);
static inline gboolean setting_yields(const GraspSetting *row, const GraspSetting *other)
{
    return row->flags & ~other->flags & GRASP_SETTING_LATER ? TRUE : FALSE;
}

void axis_free(void *pointer);

/* values.c: the items of a list as they were typed, with ranges written out and paths resolved.
 * `scratch` has `row`, and is changed. NULL after a fault. */
GPtrArray *read_values(Reader *reader, const GraspIniEntry *entry, const GraspSetting *row,
                       GraspSettings *scratch);

/* grid.c: makes the configurations and the recipes. FALSE if a fault left some out. */
gboolean expand_grids(Reader *reader);
void configuration_free(void *configuration);
void recipe_free(void *pointer);

/* files.c: adds the files that a path, a pattern or a folder names, in natural order. Returns how
 * many there are. */
guint find_instance_files(const char *pattern, GPtrArray *paths);

#endif
