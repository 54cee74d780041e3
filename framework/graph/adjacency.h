/* From a list of edges to each vertex's neighbours. */
#ifndef GRAPH_ADJACENCY_H
#define GRAPH_ADJACENCY_H

#include <grasp/graph.h>

/* Fills in `start`, `neighbours` and `weights`. */
void adjacency_build(GraspGraph *graph);

#endif
