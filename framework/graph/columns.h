/* Where the edges stand in a table. */
#ifndef GRAPH_COLUMNS_H
#define GRAPH_COLUMNS_H

#include "graph/reading.h"

#include <grasp/csv.h>

typedef struct {
    const GraspCsv *csv;
    size_t first_row, end_row;
    size_t width; /* the most cells that a row may fill */
    size_t ends[2];
    gssize weight;       /* -1 if there is none */
    gboolean attributes; /* NetworkX's dictionaries follow the ends */
} Columns;

/* FALSE if the text failed. */
gboolean columns_find(Reading *reading, const GraspCsv *csv, Columns *columns);

/* The cells of a row up to the last that is filled, without a comment. 0 for a comment alone. */
size_t columns_filled(const GraspCsv *csv, size_t row);

#endif
