/* Where the labels and the entries of a matrix stand in a sheet. */
#ifndef TABLE_GRID_H
#define TABLE_GRID_H

#include "table/sheet.h"

typedef struct {
    const GraspSheet *sheet;
    gboolean column_labels; /* in the sheet's top row */
    gboolean row_labels;    /* in its left column */
    gboolean no_corner;     /* the first column label stands above the row labels, as R writes it */
    gboolean square;
    size_t first_row, first_column; /* of the entries */
    size_t columns;
    gboolean keeps_empty_rows; /* they are rows of blank entries... */
    size_t empty_rows_first;   /* ...and so many come before `first_row` */
    size_t rows;               /* where no labels tell */
} Grid;

enum { GRID_SKIP = -1 };

/* The sheet's column that has the label of the grid's `column`. */
size_t grid_label_column(const Grid *grid, size_t column);

/* Whether the sheet's row has no entries of the matrix: it holds totals, units or a remark. */
gboolean grid_skips_row(const Grid *grid, size_t row, const GraspNames *known);
/* Whether the grid's column holds totals, or has no `known` name and remarks or nothing at all. */
gboolean grid_skips_column(const Grid *grid, size_t column, const GraspNames *known);

/* Copies the entries. `row_of[r]` is where the sheet's row r goes, and `column_of[c]` the grid's
 * column c; either may be GRID_SKIP. A row that could have shifted is an error. */
gboolean grid_copy(const Grid *grid, const int32_t *row_of, const int32_t *column_of,
                   double *entries, size_t stride);

/* `row_of` for a grid without row labels, for g_free(). */
int32_t *grid_rows_in_order(const Grid *grid);

#endif
