/* Annealing level by level, after Houdayer and Martin's genetic renormalisation. Replicas of a cut
 * are annealed. What they agree on is contracted, and the smaller graph is treated likewise. Its
 * moves shift whole clusters, and so combine the best that each replica found in each region. */
#ifndef MAXCUT_LEVELS_H
#define MAXCUT_LEVELS_H

#include "replicas.h"

typedef struct {
    uint64_t sweeps;    /* of the first level */
    double heat;        /* a factor of that level's temperatures */
    const float *draws; /* as in a Cooling */
    double grain;       /* of which all weights are multiples */
    gboolean reduce;    /* whether contracted graphs are reduced too */
    Pacer pacer;
} Levels;

/* Whether this does better on the graph than annealing one cut for as long. */
gboolean levels_suit(const Graph *graph);

/* Changes `cut`, a side of 0 or 1 for each vertex, to one that is no worse. Returns the sweeps that
 * the first level made. */
uint64_t levels_improve(Levels *levels, const Graph *graph, int32_t *cut);

/* About the most memory that it takes while it runs. */
double levels_bytes(const Graph *graph);

#endif
