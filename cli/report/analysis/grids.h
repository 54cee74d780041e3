/* Finds the grids among the configurations of a contest: sets that hold every mixture of the values
 * of some settings, each once. */
#ifndef CLI_REPORT_ANALYSIS_GRIDS_H
#define CLI_REPORT_ANALYSIS_GRIDS_H

#include "report/analysis/contest.h"

/* A setting that a grid varies. */
typedef struct {
    const char *name;
    GPtrArray *followers; /* the names of the settings that only ever change with it */
    GPtrArray *levels;    /* its values as text, in the order of the experiment */
    size_t *level_of;     /* for each of the grid's configurations */
} Factor;

typedef struct {
    const char *section; /* NULL if the grid is the whole contest */
    GArray *columns;     /* of size_t: its configurations, as columns of the contest */
    GPtrArray *factors;
} Grid;

/* An array of Grid: the whole contest if that is one, else each section that is. */
GPtrArray *grids_of(const Contest *contest);

#endif
