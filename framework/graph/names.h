/* Vertices that a list calls by name. */
#ifndef GRAPH_NAMES_H
#define GRAPH_NAMES_H

#include "graph/columns.h"

/* Numbers the ends of the edges, which were read from these rows, as their names first appear. */
void vertex_names_keep(Reading *reading, const Columns *columns);

#endif
