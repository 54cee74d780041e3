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

/* The name of the vertex at `end` 0 or 1 of a row's edge. Borrowed. */
static inline const char *columns_end(const Columns *columns, size_t row, int end)
{
    return grasp_csv_cell(columns->csv, row, columns->ends[end]);
}

/* FALSE if the text failed. */
gboolean columns_find(Reading *reading, const GraspCsv *csv, Columns *columns);

/* The cells of a row up to the last that is filled, without a comment. 0 for a comment alone. */
size_t columns_filled(const GraspCsv *csv, size_t row);

#endif
