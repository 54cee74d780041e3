#include "table/rated_chart.h"

#include "table/labels.h"

#include <math.h>

static gboolean is_rating_or_blank(const GraspSheet *sheet, const Ratings *ratings, size_t row,
                                   size_t column)
{
    return grasp_sheet_is_blank(sheet, row, column) ||
           !isnan(ratings_value(ratings, grasp_sheet_cell(sheet, row, column)));
}

/* Crosses alone make no chart of ratings, unless one is expected: people mark pairs with them. */
gboolean rated_chart_is(const GraspSheet *sheet, const Ratings *ratings, gboolean expected)
{
    gboolean rated = FALSE;
    for (size_t row = sheet->top + 1; ratings && row < sheet->bottom; row++) {
        for (size_t column = sheet->left + 1; column < sheet_row_end(sheet, row); column++) {
            if (grasp_sheet_is_number(sheet, row, column) && !sheet_is_zero(sheet, row, column))
                return FALSE;
            rated =
                rated || (!isnan(ratings_value(ratings, grasp_sheet_cell(sheet, row, column))) &&
                          (expected || !sheet_is_crossed_out(sheet, row, column)));
        }
    }
    return rated;
}

/* The edges of a full chart agree whether or not they are labels. */
static gboolean may_lack_labels(const GraspSheet *sheet)
{
    size_t top = sheet->top;
    size_t left = sheet->left;
    return g_str_equal(grasp_sheet_cell(sheet, top, left),
                       grasp_sheet_cell(sheet, top + 1, left + 1)) &&
           !grasp_sheet_is_blank(sheet, top + 1, left + 2) &&
           !grasp_sheet_is_blank(sheet, top + 2, left + 1);
}

/* Departments may be called A and E too, so ratings on the edges may yet be names. */
GraspSheet rated_chart_of(const GraspSheet *sheet, const Ratings *ratings)
{
    gboolean top_is_rated = !labels_edges_agree(sheet) || may_lack_labels(sheet);
    gboolean left_is_rated = top_is_rated;
    for (size_t column = sheet->left + 1; column < sheet->right; column++)
        top_is_rated = top_is_rated && is_rating_or_blank(sheet, ratings, sheet->top, column);
    for (size_t row = sheet->top + 1; row < sheet->bottom; row++)
        left_is_rated = left_is_rated && is_rating_or_blank(sheet, ratings, row, sheet->left);
    GraspSheet chart = *sheet;
    chart.ratings = ratings;
    chart.rated_row = sheet->top + (top_is_rated ? 0 : 1);
    chart.rated_column = sheet->left + (left_is_rated ? 0 : 1);
    return chart;
}
