/* Whether the top row and the left column of a matrix hold labels. */
#ifndef TABLE_LABELS_H
#define TABLE_LABELS_H

#include "table/grid.h"

/* How many words the left column holds, from `first_row` down. */
size_t labels_words_down(const GraspSheet *sheet, size_t first_row);
/* Whether the top row, but for its corner, is mostly words. */
gboolean labels_in_header(const GraspSheet *sheet);
/* Whether the top row and the left column, but for the corner, hold the same different names. */
gboolean labels_edges_agree(const GraspSheet *sheet);

/* Sets the grid's `column_labels`, `row_labels` and `no_corner`. FALSE with an error. */
gboolean labels_find(const GraspSheet *sheet, Grid *grid);

#endif
