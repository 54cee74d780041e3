/* The travelling salesman's files. An instance is a Network, whose nodes are the cities. */
#ifndef TSP_TSP_H
#define TSP_TSP_H

#include "common/tsplib.h"

/* FALSE if the text failed. */
gboolean tsp_read(Network *cities, GraspLoad *load);

/* The `read_solution` callback, for TSPLIB's tours. */
gboolean tsp_read_tour(const void *data, GraspText *text, int32_t *tour);

#endif
