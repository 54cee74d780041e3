/* The inside of a sheet: where its table stands, and what a cell holds. */
#ifndef TABLE_SHEET_H
#define TABLE_SHEET_H

#include "table/ratings.h"

#include <grasp/table.h>

/* Headings are looked for in so many rows, and what a column holds is judged by so many. */
enum { SHEET_HEADER_ROWS = 20, SHEET_SAMPLED_ROWS = 200 };

struct GraspSheet {
    GraspLoad *load; /* takes the notes; or NULL */
    GraspText *text; /* takes the errors */
    GraspCsv *csv;
    size_t top, bottom; /* the first row below any title, and one past the last */
    size_t left, right; /* the first column that has anything in it, and one past the last */
    size_t hoisted;     /* a column that is read as if it stood before `left`; or 0 */
    gboolean has_many;  /* see grasp_sheet_allow_many() */

    /* If set, the ratings from this row and column on count as numbers. */
    const Ratings *ratings;
    size_t rated_row, rated_column;
};

/* A word is any cell that is neither blank nor a number. */
gboolean sheet_is_word(const GraspSheet *sheet, size_t row, size_t column);
gboolean sheet_is_zero(const GraspSheet *sheet, size_t row, size_t column);
size_t sheet_count_filled(const GraspSheet *sheet, size_t row);
size_t sheet_count_words(const GraspSheet *sheet, size_t row);
/* One past the last cell of the row that has anything in it. */
size_t sheet_row_end(const GraspSheet *sheet, size_t row);
/* Whether a column has a number in its sampled rows from `first_row` down. */
gboolean sheet_has_numbers(const GraspSheet *sheet, size_t first_row, size_t column);
/* Whether the cell reads "x" or the like, as people fill a diagonal. */
gboolean sheet_is_crossed_out(const GraspSheet *sheet, size_t row, size_t column);
/* Whether it reads "Grand Total" or the like, as spreadsheets end a pivot table. */
gboolean sheet_is_pivot_total(const GraspSheet *sheet, size_t row, size_t column);
/* Whether it reads that, or "Total" or the like. */
gboolean sheet_is_total(const GraspSheet *sheet, size_t row, size_t column);
/* The same for the first cell of a row, with a note that the row is left out. */
gboolean sheet_skips_total(const GraspSheet *sheet, size_t row);

/* An error in a row as a whole. `row` may be `bottom`, for the table. Returns FALSE. */
#define sheet_fail(sheet, row, ...) grasp_sheet_fail(sheet, row, GRASP_NOWHERE, __VA_ARGS__)
void sheet_refuse_size(const GraspSheet *sheet);
void sheet_warn(const GraspSheet *sheet, const char *format, ...) G_GNUC_PRINTF(2, 3);

static inline gboolean sheet_is_sound(const GraspSheet *sheet)
{
    return !grasp_sheet_failed(sheet);
}

static inline size_t sheet_most_names(const GraspSheet *sheet)
{
    return sheet->has_many ? GRASP_MOST_LISTED_NAMES : GRASP_MOST_NAMES;
}

/* Whether memory is there for so many names. If not, it leaves an error. */
gboolean sheet_fits_names(const GraspSheet *sheet, size_t count);

/* `rows` by `columns` entries, all NaN, which marks a blank. NULL, with an error, past a limit. */
double *sheet_new_entries(const GraspSheet *sheet, size_t rows, size_t columns);

#endif
