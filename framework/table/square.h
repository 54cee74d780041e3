/* A table from each name to each other, as it was written. */
#ifndef TABLE_SQUARE_H
#define TABLE_SQUARE_H

#include <grasp/graph.h>
#include <grasp/names.h>
#include <math.h>

typedef struct {
    GraspNames *names;
    double *entries;        /* row by row; NaN for a blank */
    int32_t *column_places; /* where each name stood among a matrix's headings; or NULL */
    gboolean from_list;     /* or from a pivot table, which sums a list */
    gboolean rated;         /* the entries were closeness ratings */
    gboolean priced;        /* they were multiplied by a column of unit costs */
    gboolean has_ratings;   /* in a column beside the amounts */

    /* In the place of `entries`: see listed.h. */
    GraspEdge *edges;
    size_t edge_count;
    size_t *row_starts;
} Square;

static inline void square_clear(Square *square)
{
    grasp_names_free(square->names);
    g_free(square->entries);
    g_free(square->column_places);
    g_free(square->edges);
    g_free(square->row_starts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Square, square_clear)

/* A sum or product of decimals, without the noise that binary fractions leave in its last digits.
 */
static inline double square_tidy(double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    return number == floor(number)
               ? number
               : g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.15g", number), NULL);
}

#endif
