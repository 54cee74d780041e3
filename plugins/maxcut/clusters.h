/* Clusters: connected sets of vertices that several cuts all split alike, up to a mirror image. */
#ifndef MAXCUT_CLUSTERS_H
#define MAXCUT_CLUSTERS_H

#include "replicas.h"

typedef struct {
    int32_t count;
    int32_t *of; /* each vertex's cluster; to be freed */
} Clusters;

/* The clusters of `cut` and the replicas. The replicas of least value are left out, one by one,
 * until a fair share of the vertices with edges have merged. */
Clusters clusters_find(const Graph *graph, const int32_t *cut, const Sides *sides,
                       const double values[REPLICAS]);

/* The graph with a vertex for each cluster. A cut of it is worth what `cut` gains if the clusters
 * of one side move. The weights of `graph` are multiples of `grain`. */
Graph *clusters_contract(const Clusters *clusters, const Graph *graph, const int32_t *cut,
                         double grain);

#endif
