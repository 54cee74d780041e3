/* Quick bounds on the number of colours that a graph needs. */
#ifndef COLOURING_GREEDY_H
#define COLOURING_GREEDY_H

#include <grasp/graph.h>

/* So many are enough: each vertex, from the highest degree down, takes the first that is free. */
int32_t greedy_colours(const GraspGraph *graph);

/* So many are needed: the size of a clique. */
int32_t greedy_clique(const GraspGraph *graph);

#endif
