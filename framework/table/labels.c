/* Tells labels from entries, which takes care where the labels are numbers. */
#include "table/labels.h"

#include <string.h>

size_t labels_words_down(const GraspSheet *sheet, size_t first_row)
{
    size_t count = 0;
    for (size_t row = first_row; row < sheet->bottom; row++)
        count += sheet_is_word(sheet, row, sheet->left) ? 1 : 0;
    return count;
}

gboolean labels_in_header(const GraspSheet *sheet)
{
    size_t words = sheet_count_words(sheet, sheet->top);
    gboolean worded_corner = sheet_is_word(sheet, sheet->top, sheet->left);
    return 2 * (words - (worded_corner ? 1 : 0)) >= sheet_count_filled(sheet, sheet->top) - 1 &&
           words > (worded_corner ? 1 : 0);
}

gboolean labels_edges_agree(const GraspSheet *sheet)
{
    size_t count = sheet->bottom - sheet->top - 1;
    if (count == 0 || count > GRASP_MOST_NAMES || sheet->right - sheet->left - 1 != count)
        return FALSE;
    g_autoptr(GraspNames) names = grasp_names_new();
    for (size_t i = 0; i < count; i++)
        if (grasp_sheet_is_blank(sheet, sheet->top, sheet->left + 1 + i) ||
            grasp_names_add(names, grasp_sheet_cell(sheet, sheet->top, sheet->left + 1 + i)) !=
                (int32_t)i)
            return FALSE;
    for (size_t i = 0; i < count; i++)
        if (grasp_names_find(names, grasp_sheet_cell(sheet, sheet->top + 1 + i, sheet->left)) < 0)
            return FALSE;
    return TRUE;
}

/* Whether the top row counts up from 0 or 1, from `first_column` to its end. */
static gboolean header_counts(const GraspSheet *sheet, size_t first_column)
{
    int first = *grasp_sheet_cell(sheet, sheet->top, first_column) == '0' ? 0 : 1;
    for (size_t column = first_column; column < sheet->right; column++) {
        char number[GRASP_NUMBER_SIZE];
        grasp_format_number(number, first + (double)(column - first_column));
        if (!g_str_equal(number, grasp_sheet_cell(sheet, sheet->top, column)))
            return FALSE;
    }
    return first_column < sheet->right;
}

static gboolean diagonal_is_blank(const GraspSheet *sheet)
{
    for (size_t i = 1; sheet->top + i < sheet->bottom; i++)
        if (grasp_sheet_is_number(sheet, sheet->top + i, sheet->left + i))
            return FALSE;
    return TRUE;
}

static gboolean edges_are_filled(const GraspSheet *sheet)
{
    for (size_t row = sheet->top + 1; row < sheet->bottom; row++)
        if (grasp_sheet_is_blank(sheet, row, sheet->left))
            return FALSE;
    return sheet_count_filled(sheet, sheet->top) + 1 == sheet->right - sheet->left;
}

/* A cell's digits as a whole number, so that room 1.02 is 102; -1 if it has other signs. */
static double digits_value(const char *cell)
{
    double value = 0;
    for (const char *at = cell; *at; at++) {
        if (g_ascii_isdigit(*at))
            value = 10 * value + (*at - '0');
        else if (*at != '.')
            return -1;
    }
    return *cell ? value : -1;
}

/* `index` counts from the heading after the corner. */
static double heading_value(const GraspSheet *sheet, size_t index)
{
    return digits_value(grasp_sheet_cell(sheet, sheet->top, sheet->left + 1 + index));
}

/* How many headings are `step` more than the one before; -1 if some have no value. */
static gssize count_steps(const GraspSheet *sheet, double step)
{
    gssize steps = 0;
    for (size_t i = 0; sheet->left + 1 + i < sheet->right; i++) {
        if (heading_value(sheet, i) < 0)
            return -1;
        steps += i > 0 && heading_value(sheet, i) == heading_value(sheet, i - 1) + step;
    }
    return steps;
}

/* Whether the headings rise evenly, as 1, 2, 3 or 10, 20, 30 do. So do distances along a line, but
 * they have their step beside the diagonal as well. */
static gboolean headings_rise_evenly(const GraspSheet *sheet)
{
    double step = heading_value(sheet, 1) - heading_value(sheet, 0);
    return step > 0 && count_steps(sheet, step) == (gssize)(sheet->right - sheet->left) - 2 &&
           digits_value(grasp_sheet_cell(sheet, sheet->top + 1, sheet->left + 2)) != step;
}

/* Whether most of the pairs inside the edges differ from one way to the other. */
static gboolean inside_is_lopsided(const GraspSheet *sheet)
{
    gssize lead = 0;
    for (size_t i = 1; sheet->top + i < sheet->bottom; i++) {
        for (size_t j = 1; j < i; j++) {
            if (!g_str_equal(grasp_sheet_cell(sheet, sheet->top + i, sheet->left + j),
                             grasp_sheet_cell(sheet, sheet->top + j, sheet->left + i)))
                lead++;
            else if (grasp_sheet_is_number(sheet, sheet->top + i, sheet->left + j))
                lead--;
        }
    }
    return lead > 0;
}

/* Edges that agree are labels, or the entries of a symmetric matrix. Labels show by an inside that
 * is not symmetric, by counting up for long, or by running like the rooms 101, 102, 201, 202. */
static gboolean edges_look_like_labels(const GraspSheet *sheet)
{
    gssize count = (gssize)(sheet->right - sheet->left - 1);
    gssize steps = count_steps(sheet, 1);
    if (steps < 0 || count < 3)
        return FALSE;
    return inside_is_lopsided(sheet) || (count >= 5 && headings_rise_evenly(sheet)) ||
           (heading_value(sheet, 0) >= 100 && 2 * steps >= count);
}

/* pandas counts its labels from 0, and beside a blank diagonal writes its entries as 5.0. */
static gboolean edges_are_those_of_pandas(const GraspSheet *sheet)
{
    if (!header_counts(sheet, sheet->left + 1))
        return FALSE;
    return heading_value(sheet, 0) == 0 ||
           g_str_has_suffix(grasp_sheet_cell(sheet, sheet->top + 1, sheet->left + 2), ".0");
}

static void note_edges_as_entries(const GraspSheet *sheet)
{
    grasp_sheet_note(sheet,
                     "the first row and column are read as entries; if they are labels, write a "
                     "word such as 'from' in the corner");
}

/* The corner may be that of the labels, or the first entry of a blank diagonal. */
static gboolean judge_blank_diagonal(const GraspSheet *sheet, Grid *grid)
{
    if (sheet->right - sheet->left <= 2 || !labels_edges_agree(sheet))
        return TRUE;
    if (edges_are_those_of_pandas(sheet) || edges_look_like_labels(sheet)) {
        grid->column_labels = grid->row_labels = TRUE;
        grasp_sheet_note(sheet,
                         "the numbers in the first row and column are read as labels; if they are "
                         "entries, write 0 in the corner");
    } else if (header_counts(sheet, sheet->left + 1)) {
        sheet_fail(sheet, sheet->top,
                   "this row could hold labels or entries; if labels, write a word such as 'from' "
                   "in its first cell, and if entries, write 0 there");
    } else {
        note_edges_as_entries(sheet);
    }
    return sheet_is_sound(sheet);
}

/* A formula that points at an empty corner shows 0. */
static gboolean may_have_zero_corner(const GraspSheet *sheet)
{
    size_t width = sheet->right - sheet->left;
    return g_str_equal(grasp_sheet_cell(sheet, sheet->top, sheet->left), "0") && width >= 4 &&
           heading_value(sheet, 1) == heading_value(sheet, 0) + 1 && headings_rise_evenly(sheet) &&
           labels_edges_agree(sheet);
}

static gboolean find_numbers_as_labels(const GraspSheet *sheet, Grid *grid)
{
    const char *corner = grasp_sheet_cell(sheet, sheet->top, sheet->left);
    size_t width = sheet->right - sheet->left;
    if (grasp_sheet_is_number(sheet, sheet->top, sheet->left)) {
        grid->column_labels = width > 1 && sheet->bottom - sheet->top == width + 1 &&
                              header_counts(sheet, sheet->left);
        if (may_have_zero_corner(sheet))
            note_edges_as_entries(sheet);
        return TRUE;
    }
    if (g_str_equal(corner, grasp_sheet_cell(sheet, sheet->top + 1, sheet->left + 1)) &&
        diagonal_is_blank(sheet))
        return judge_blank_diagonal(sheet, grid);
    grid->column_labels = grid->row_labels =
        labels_edges_agree(sheet) || header_counts(sheet, sheet->left + 1) ||
        sheet_is_word(sheet, sheet->top, sheet->left) || (!*corner && edges_are_filled(sheet));
    if (grid->row_labels && !header_counts(sheet, sheet->left + 1))
        grasp_sheet_note(sheet, "the numbers in the first row and column are read as labels");
    return TRUE;
}

/* Whether the header has a label for each row below it, but one cell fewer than those rows. */
static gboolean lacks_corner(const GraspSheet *sheet)
{
    size_t labels = sheet_count_filled(sheet, sheet->top);
    if (labels != sheet->bottom - sheet->top - 1 ||
        !*grasp_sheet_cell(sheet, sheet->top, sheet->left))
        return FALSE;
    return g_str_equal(grasp_sheet_cell(sheet, sheet->top, sheet->left),
                       grasp_sheet_cell(sheet, sheet->top + 1, sheet->left)) ||
           (sheet_count_filled(sheet, sheet->top + 1) == labels + 1 &&
            sheet_count_filled(sheet, sheet->bottom - 1) == labels + 1);
}

/* Whether each row starts with the number that the header has for it, and is one cell longer. */
static gboolean header_counts_rows(const GraspSheet *sheet)
{
    size_t count = sheet->bottom - sheet->top - 1;
    for (size_t i = 0; i < count; i++)
        if (sheet_row_end(sheet, sheet->top + 1 + i) != sheet->left + count + 1 ||
            !g_str_equal(grasp_sheet_cell(sheet, sheet->top, sheet->left + i),
                         grasp_sheet_cell(sheet, sheet->top + 1 + i, sheet->left)))
            return FALSE;
    return count > 1 && grasp_csv_cells(sheet->csv, sheet->top) == sheet->left + count;
}

gboolean labels_find(const GraspSheet *sheet, Grid *grid)
{
    size_t words = labels_words_down(sheet, sheet->top + 1);
    size_t rows_below = sheet->bottom - sheet->top - 1;
    const char *corner = grasp_sheet_cell(sheet, sheet->top, sheet->left);
    if (labels_in_header(sheet)) {
        grid->column_labels = TRUE;
        grid->no_corner = lacks_corner(sheet);
        grid->row_labels = grid->no_corner || 2 * words > rows_below || !*corner ||
                           (sheet_is_word(sheet, sheet->top, sheet->left) &&
                            (2 * words == rows_below || labels_edges_agree(sheet)));
    } else if (2 * words > rows_below) {
        grid->row_labels = TRUE;
        grid->column_labels =
            !*corner || labels_edges_agree(sheet) ||
            (sheet->right - sheet->left - 1 == rows_below && header_counts(sheet, sheet->left + 1));
    } else if (header_counts_rows(sheet)) {
        grid->column_labels = grid->row_labels = grid->no_corner = TRUE;
    } else {
        return find_numbers_as_labels(sheet, grid);
    }
    return TRUE;
}
