/* Maximum cut. A solution is a subset: the vertices of one side. */
#ifndef MAXCUT_MAXCUT_H
#define MAXCUT_MAXCUT_H

#include "common/decimals.h"
#include "reduction.h"

#define MAXCUT_MOST_VERTICES 2000000

typedef struct {
    GraspGraph *file; /* for what it calls the vertices */
    int32_t vertices;
    Edges edges; /* as in the file, but with weights times `decimals.scale` */
    Decimals decimals;

    /* For the search. Its weights lie on a grid, on which every sum is exact. */
    Graph *graph;
    double rounding; /* the most by which the grid changes a cut; 0 for whole weights */
    Components components;
    Reduction reduction;
} Maxcut;

/* Fills in `file`, `vertices`, `edges` and `decimals`. FALSE if the text failed. */
gboolean maxcut_read(Maxcut *maxcut, GraspLoad *load);

/* The plain cost function. */
double maxcut_cost(const void *data, const int32_t *solution);

extern const GraspBoundMethod maxcut_signs_bound, maxcut_semidefinite_bound;

#endif
