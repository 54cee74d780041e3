/* A smaller graph with the same best cuts: vertices with up to three edges are taken out. */
#ifndef MAXCUT_REDUCTION_H
#define MAXCUT_REDUCTION_H

#include "graph.h"

typedef struct {
    const Graph *graph; /* what is left; the whole graph itself if nothing was taken out */
    int32_t *original;  /* the number that each of its vertices has in the whole graph */
    double offset;      /* a cut of `graph`, completed, is worth this much more */
    GArray *removals;
    Graph *owned;
} Reduction;

/* The weights of `whole` are multiples of `grain`, and so are those of the result. */
Reduction reduction_new(const Graph *whole, double grain);
/* One that takes nothing out. */
Reduction reduction_none(const Graph *whole);
void reduction_clear(Reduction *reduction);

/* Puts each vertex that was taken out on its best side, given the sides of the rest. */
void reduction_complete(const Reduction *reduction, int32_t *solution);

#endif
