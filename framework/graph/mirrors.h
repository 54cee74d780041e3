/* Edges that a file lists at both their ends. */
#ifndef GRAPH_MIRRORS_H
#define GRAPH_MIRRORS_H

#include "graph/reading.h"

/* If each edge but the loops has a mirror image of equal weight, keeps one of each pair and returns
 * TRUE. If not, and `lone` is given, that becomes an edge that has none. */
gboolean mirrors_merge(Reading *reading, GraspEdge *lone);

/* The same with a note, where a format may list either way and the graph has no directions. */
void mirrors_merge_if_all(Reading *reading);

#endif
