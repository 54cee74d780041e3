/* What each setting of a grid does to the contest's measure, alone and with another. */
#ifndef CLI_REPORT_ANALYSIS_EFFECTS_H
#define CLI_REPORT_ANALYSIS_EFFECTS_H

#include "report/analysis/grids.h"

/* Whether the levels of a factor differ: by Wilcoxon's test for two, and Friedman's for more. As in
 * any designed experiment, the test pairs the runs that share an instance and a seed, and so speaks
 * of these instances. Whether others would agree is a second question, which takes many more. */
typedef struct {
    Comparison *levels; /* a column for each level, and a row for each block of the contest */
    Comparison *runs;   /* the same with a row for each repetition on each instance */
    double p;           /* of `runs`; NaN if they are too few */
    double adjusted_p;  /* by Holm's method: among a grid's settings, or among its pairs of them */
    double general_p;   /* of `levels`, adjusted likewise; NaN for too few instances */
    size_t least_count; /* with fewer rows it cannot be significant */
} LevelTest;

typedef struct {
    const Factor *factor;
    LevelTest test;     /* of the means over all the other settings */
    size_t best, worst; /* levels */
    double size;        /* the mean at the worst level, less that at the best */
    size_t disputed_by; /* a level that is clearly more often better than `best`; or NOBODY */
    size_t steadier;    /* a level at which runs failed far less often than at `best`; or NOBODY */
} Effect;

/* Whether the size of one setting's effect depends on the level of another. */
typedef struct {
    const Effect *of, *on;
    LevelTest test; /* of that size, at each level of `on` */
} Interaction;

typedef struct {
    const Grid *grid;
    GArray *effects;      /* the largest first */
    GArray *interactions; /* the likeliest first */
} Effects;

/* The caller frees the result, which borrows from `grid`. */
Effects *effects_of(const Contest *contest, const Grid *grid);
void effects_free(Effects *effects);

gboolean level_test_is_clear(const LevelTest *test);
/* Whether the levels differ clearly, and neither ranks nor failures speak against the best one. */
gboolean effect_is_clear(const Effect *effect);
/* Whether it is clear, and large enough beside the effect itself to change a choice. */
gboolean interaction_matters(const Interaction *interaction);
const char *effect_level(const Effect *effect, size_t level);

/* The mean of the measure at each pair of levels, with a row for each of `rows`. For g_free(). */
double *effects_cell_means(const Contest *contest, const Grid *grid, const Factor *rows,
                           const Factor *columns);

#endif
