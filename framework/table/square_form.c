#include "table/square_form.h"

#include "table/rated_chart.h"
#include "table/square_matrix.h"

#include <string.h>

#define FROM_HEADINGS                                                                              \
    "from|fromdept|fromdepartment|fromfacility|fromlocation|fromroom|source|origin|src|von|de|"    \
    "origem|origen|van|da"
#define TO_HEADINGS                                                                                \
    "to|todept|todepartment|tofacility|tolocation|toroom|target|destination|dest|dst|nach|vers|"   \
    "para|destino|naar"

/* pandas heads the columns 0, 1 and 2. */
static gboolean is_numbered_matrix(const GraspSheet *sheet)
{
    static const char *const labels[] = {"0", "1", "2"};
    for (size_t i = 0; i < G_N_ELEMENTS(labels); i++) {
        size_t row = sheet->top + 1 + i;
        size_t column = sheet->left + i;
        if (!g_str_equal(grasp_sheet_cell(sheet, sheet->top, column), labels[i]) ||
            !(sheet_is_zero(sheet, row, column) || grasp_sheet_is_blank(sheet, row, column)))
            return FALSE;
    }
    return sheet->bottom - sheet->top == 4;
}

/* Three columns also hold a matrix of three without labels, one of two with them, or a pivot
 * table of one column. */
static gboolean is_small_matrix(const GraspSheet *sheet)
{
    size_t top = sheet->top;
    size_t left = sheet->left;
    size_t rows = sheet->bottom - top;
    gboolean ends_in_pair =
        sheet_is_word(sheet, top + 2, left) && sheet_is_word(sheet, top + 2, left + 1);
    if ((rows == 3 && sheet_is_crossed_out(sheet, top + 2, left + 2) && !ends_in_pair) ||
        is_numbered_matrix(sheet) || sheet_is_pivot_total(sheet, top, left + 2))
        return TRUE;
    if (rows > 4 || sheet_is_word(sheet, top + 2, left + 1) ||
        sheet_is_word(sheet, top + 3, left + 1))
        return FALSE;
    if (!*grasp_sheet_cell(sheet, top, left))
        return TRUE;
    /* A row too few or too many leaves a matrix its diagonal of zeros. */
    if (sheet_count_words(sheet, top) == 0)
        return rows == 3 ||
               (sheet_is_zero(sheet, top, left) && sheet_is_zero(sheet, top + 1, left + 1));
    if (rows == 4)
        return sheet_count_words(sheet, top) == 3 && sheet_count_words(sheet, top + 1) == 0;
    const char *label = grasp_sheet_cell(sheet, top + 1, left);
    return rows > 1 &&
           (g_ascii_strcasecmp(label, grasp_sheet_cell(sheet, top, left + 1)) == 0 ||
            g_ascii_strcasecmp(label, grasp_sheet_cell(sheet, top, left + 2)) == 0) &&
           (rows == 3 || !sheet_is_word(sheet, top + 1, left + 1));
}

static gboolean read_matrix(const GraspSheet *sheet, const SquareRequest *request, Square *square)
{
    if (sheet->right - sheet->left == 3 &&
        grasp_sheet_is_number(sheet, sheet->bottom - 1, sheet->left) &&
        (!sheet_is_zero(sheet, sheet->bottom - 1, sheet->left + 2) || is_numbered_matrix(sheet)))
        grasp_sheet_note(sheet, "the table is read as a matrix; a list of so few rows needs the "
                                "headings from, to and amount");
    amounts_check_caption(sheet, request->measure);
    square->rated = rated_chart_is(sheet, request->ratings, request->measure == MEASURE_RATING);
    GraspSheet chart = square->rated ? rated_chart_of(sheet, request->ratings) : *sheet;
    return square_read_matrix(&chart, square);
}

static gboolean recurs_below(const GraspSheet *sheet, const char *name)
{
    for (size_t row = sheet->top + 1; row < sheet->bottom; row++)
        for (size_t column = sheet->left; column < sheet->right; column++)
            if (g_ascii_strcasecmp(grasp_sheet_cell(sheet, row, column), name) == 0)
                return TRUE;
    return FALSE;
}

/* As "u" and "v" do, or "dept 1" and "dept 2", above names of another kind. */
static gboolean top_looks_like_headings(const GraspSheet *sheet)
{
    const char *first = grasp_sheet_cell(sheet, sheet->top, sheet->left);
    const char *second = grasp_sheet_cell(sheet, sheet->top, sheet->left + 1);
    const char *below = grasp_sheet_cell(sheet, sheet->top + 1, sheet->left);
    size_t length = strlen(first);
    if (length == 0 || strlen(second) != length || strncmp(first, second, length - 1) != 0 ||
        g_ascii_strcasecmp(first, "x") == 0)
        return FALSE;
    return grasp_sheet_is_number(sheet, sheet->top + 1, sheet->left) ||
           (length == 1 ? strlen(below) > 1 : strncmp(first, below, length - 1) != 0);
}

/* Two columns and too many rows for a matrix: pairs without amounts, or amounts without pairs. */
static gboolean find_plain_pairs(const GraspSheet *sheet, Measure measure, List *list)
{
    size_t top = sheet->top;
    size_t left = sheet->left;
    size_t last = sheet->bottom - 1;
    if (sheet_is_word(sheet, last, left) && grasp_sheet_is_number(sheet, last, left + 1))
        return sheet_fail(sheet, last,
                          "'%s' is one cell, as a bigram is, but a list needs two names; give "
                          "them the columns from and to",
                          grasp_sheet_cell(sheet, last, left));
    if (sheet->bottom - top == 3 &&
        (sheet_count_words(sheet, last) < 2 || sheet_is_crossed_out(sheet, last, left + 1)))
        return FALSE;
    gboolean starts_with_pair = sheet_count_words(sheet, top) == 0 ||
                                recurs_below(sheet, grasp_sheet_cell(sheet, top, left)) ||
                                recurs_below(sheet, grasp_sheet_cell(sheet, top, left + 1));
    if (measure != MEASURE_FLOW || !(starts_with_pair || top_looks_like_headings(sheet)))
        return sheet_fail(
            sheet, top,
            "it is not clear what the two columns hold; a list has the headings from, "
            "to and amount, and flows without an amount count 1");
    *list = (List){.header = GRASP_NOWHERE,
                   .first_row = top + (starts_with_pair ? 0 : 1),
                   .names = {left, left + 1},
                   .amount = GRASP_NOWHERE,
                   .price = GRASP_NOWHERE};
    grasp_sheet_note(
        sheet,
        "the two columns are read as from and to, and each row from line %d on as a flow of 1",
        grasp_csv_line(sheet->csv, list->first_row));
    return TRUE;
}

static gboolean find_list(const GraspSheet *sheet, const SquareRequest *request, List *list)
{
    size_t width = sheet->right - sheet->left;
    if (list_find_headed(sheet, FROM_HEADINGS, TO_HEADINGS, list))
        return TRUE;
    if (width == 3 && is_small_matrix(sheet))
        return FALSE;
    if (list_find_worded(sheet, request->ratings, list))
        return TRUE;
    if (width == 2 && sheet->bottom - sheet->top > 2)
        return find_plain_pairs(sheet, request->measure, list);
    if (!list_find_bare(sheet, request->ratings, list))
        return FALSE;
    if (list->header == GRASP_NOWHERE && grasp_sheet_is_number(sheet, list->first_row, sheet->left))
        grasp_sheet_note(sheet, "the three columns are read as a list: from, to, amount");
    return TRUE;
}

static void find_extras(const GraspSheet *sheet, const SquareRequest *request, List *list,
                        Square *square)
{
    size_t price = amounts_find_price(sheet, list, request->prices == COLUMN_NEEDED);
    square->has_ratings = amounts_find_ratings(sheet, list, request->ratings) != GRASP_NOWHERE;
    if (price == GRASP_NOWHERE ||
        (request->prices != COLUMN_NEEDED && !sheet_has_numbers(sheet, list->first_row, price)))
        return;
    if (request->prices == COLUMN_LEFT)
        grasp_sheet_note(sheet,
                         "the column '%s' is not used; give this table as unit-costs too, "
                         "to multiply the flows by it",
                         grasp_sheet_cell(sheet, list->header, price));
    else
        list->price = price;
}

gboolean square_read(const GraspSheet *sheet, const SquareRequest *request, Square *square)
{
    List list;
    if (!sheet_is_sound(sheet) || !find_list(sheet, request, &list))
        return sheet_is_sound(sheet) && read_matrix(sheet, request, square);
    if (list.first_row >= sheet->bottom)
        return request->may_be_empty ||
               sheet_fail(sheet, sheet->top, "the list has a header but no rows");
    if (list.header != GRASP_NOWHERE &&
        !amounts_choose(sheet, request->measure, request->ratings, &list))
        return FALSE;
    if (list.header != GRASP_NOWHERE && request->measure == MEASURE_FLOW && !list.rated)
        find_extras(sheet, request, &list, square);
    return sheet_is_sound(sheet) && square_read_list(sheet, &list, request, square);
}
