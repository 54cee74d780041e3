#include "table/square_matrix.h"

#include "table/grid_find.h"
#include "table/sums.h"

#include <math.h>
#include <string.h>

/* The names on the two sides of a matrix, and where each row and column of the sheet goes. */
typedef struct {
    GraspNames *headings, *names;
    int32_t *column_of, *row_of;
    gboolean uneven; /* some name may have a row and no column, or the reverse */
} Sides;

static void clear_sides(Sides *sides)
{
    grasp_names_free(sides->headings);
    grasp_names_free(sides->names);
    g_free(sides->column_of);
    g_free(sides->row_of);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sides, clear_sides)

static int32_t *columns_in_order(const Grid *grid)
{
    int32_t *column_of = g_new(int32_t, grid->columns + 1);
    for (size_t column = 0; column < grid->columns; column++)
        column_of[column] = (int32_t)column;
    return column_of;
}

static int32_t *name_columns(const Grid *grid, GraspNames *names)
{
    const GraspSheet *sheet = grid->sheet;
    g_autoptr(GraspNames) rows = grasp_names_new();
    for (size_t row = grid->first_row; row < MIN(sheet->bottom, GRASP_MOST_NAMES); row++)
        grasp_names_add(rows, grasp_sheet_cell(sheet, row, sheet->left));
    int32_t *column_of = g_new0(int32_t, grid->columns + 1);
    for (size_t column = 0; column < grid->columns && sheet_is_sound(sheet); column++)
        column_of[column] =
            grid->row_labels && grid_skips_column(grid, column, rows)
                ? GRID_SKIP
                : grasp_sheet_add_name(sheet, sheet->top, grid_label_column(grid, column), names,
                                       FALSE);
    return column_of;
}

/* Under the headings 1, 2 and 3, a third name alone in its row is no remark. */
static gboolean has_numbered_column(const Grid *grid, size_t row, const GraspNames *headings,
                                    const GraspNames *names)
{
    char number[GRASP_NUMBER_SIZE];
    int32_t index = grasp_names_count(names);
    return index > 0 && !g_ascii_isdigit(*grasp_names_at(names, 0)) &&
           !sheet_is_total(grid->sheet, row, grid->sheet->left) &&
           grasp_names_find(headings, grasp_format_number(number, index + 1)) == index;
}

static int32_t *name_rows(const Grid *grid, const GraspNames *headings, GraspNames *names)
{
    const GraspSheet *sheet = grid->sheet;
    int32_t *row_of = g_new0(int32_t, sheet->bottom + 1);
    for (size_t row = grid->first_row; row < sheet->bottom && sheet_is_sound(sheet); row++)
        row_of[row] = grid->column_labels && !has_numbered_column(grid, row, headings, names) &&
                              grid_skips_row(grid, row, headings)
                          ? GRID_SKIP
                          : grasp_sheet_add_name(sheet, row, sheet->left, names, FALSE);
    return row_of;
}

/* Named rows under columns that are numbered 1, 2, 3 are a common way to keep a chart narrow. R
 * numbers them V1 or X1. */
static gboolean headings_are_row_numbers(const GraspNames *headings, const GraspNames *names)
{
    g_autoptr(GraspNames) numbers = grasp_names_new_numbered(grasp_names_count(names));
    for (int32_t i = 0; i < grasp_names_count(headings); i++) {
        const char *heading = grasp_names_at(headings, i);
        if (grasp_names_find(numbers, heading + strspn(heading, "VX")) != i ||
            grasp_names_find(names, heading) >= 0)
            return FALSE;
    }
    return grasp_names_count(headings) == grasp_names_count(names);
}

static void require_column(const GraspSheet *sheet, size_t row, const GraspNames *headings,
                           const GraspNames *names)
{
    const char *name = grasp_sheet_cell(sheet, row, sheet->left);
    if (grasp_names_find(headings, name) < 0 &&
        grasp_names_count(headings) < grasp_names_count(names))
        sheet_fail(sheet, row,
                   "there are %d rows and %d columns: '%s' has no column; add one, even if empty",
                   grasp_names_count(names), grasp_names_count(headings), name);
    grasp_sheet_name(sheet, row, sheet->left, headings, "column");
}

/* Whether `later` is `earlier` without its first name, and with another at its end. */
static gboolean is_one_ahead(const GraspNames *later, const GraspNames *earlier)
{
    int32_t count = grasp_names_count(later);
    if (count < 3 || count != grasp_names_count(earlier))
        return FALSE;
    for (int32_t i = 0; i < count; i++)
        if (grasp_names_find(earlier, grasp_names_at(later, i)) != (i + 1 < count ? i + 1 : -1))
            return FALSE;
    return TRUE;
}

static void put_first_heading_first(const Grid *grid, Sides *sides)
{
    g_autoptr(GraspNames) rows = sides->names;
    sides->names = grasp_names_new();
    grasp_names_add(sides->names, grasp_names_at(sides->headings, 0));
    for (size_t row = grid->first_row; row < grid->sheet->bottom; row++)
        if (sides->row_of[row] != GRID_SKIP)
            sides->row_of[row] =
                grasp_names_add(sides->names, grasp_names_at(rows, sides->row_of[row]));
}

static gboolean is_pivot_table(const Grid *grid)
{
    return grid->row_labels && grid->column_labels &&
           sheet_is_pivot_total(grid->sheet, grid->sheet->bottom - 1, grid->sheet->left);
}

/* A name on one side only is taken for a slip, but in two forms: a pivot table, and a chart whose
 * first name has no column and whose last has no row, or the reverse. */
static void allow_uneven_sides(const Grid *grid, Sides *sides)
{
    gboolean rows_ahead = is_one_ahead(sides->names, sides->headings);
    sides->uneven =
        rows_ahead || is_one_ahead(sides->headings, sides->names) || is_pivot_table(grid);
    if (!sides->uneven)
        return;
    int32_t rows = grasp_names_count(sides->names);
    if (rows_ahead)
        put_first_heading_first(grid, sides);
    for (int32_t i = 0; i < grasp_names_count(sides->headings); i++)
        grasp_names_add(sides->names, grasp_names_at(sides->headings, i));
    if (grasp_names_count(sides->names) > MIN(rows, grasp_names_count(sides->headings)))
        grasp_sheet_note(grid->sheet,
                         "where a name has no row or no column, that is read as blank");
}

/* Turns `column_of` from places among the headings into places among the rows. */
static void match_columns(const Grid *grid, Sides *sides)
{
    const GraspSheet *sheet = grid->sheet;
    if (headings_are_row_numbers(sides->headings, sides->names)) {
        grasp_sheet_note(sheet, "the numbered columns are read in the order of the named rows");
        return;
    }
    allow_uneven_sides(grid, sides);
    for (size_t row = grid->first_row; row < sheet->bottom && sheet_is_sound(sheet); row++)
        if (!sides->uneven && sides->row_of[row] != GRID_SKIP)
            require_column(sheet, row, sides->headings, sides->names);
    for (size_t column = 0; column < grid->columns && sheet_is_sound(sheet); column++) {
        if (sides->column_of[column] == GRID_SKIP)
            continue;
        const char *heading = grasp_names_at(sides->headings, sides->column_of[column]);
        sides->column_of[column] = grasp_names_find(sides->names, heading);
        if (sides->column_of[column] < 0)
            sheet_fail(sheet, sheet->top,
                       "there are %d columns and %d rows: '%s' has no row; add one, even if empty",
                       grasp_names_count(sides->headings), grasp_names_count(sides->names),
                       heading);
    }
}

/* In a corner that is split by a line, "To" may stand first and still head the columns. */
static void note_corner(const GraspSheet *sheet)
{
    const char *corner = grasp_sheet_cell(sheet, sheet->top, sheet->left);
    if (g_ascii_strncasecmp(corner, "to", 2) == 0 && !g_ascii_isalnum(corner[2]))
        grasp_sheet_note(sheet,
                         "entries are read from the row to the column, though the corner starts "
                         "with 'to'");
}

static Sides name_sides(const Grid *grid)
{
    Sides sides = {.headings = grasp_names_new(), .names = grasp_names_new()};
    sides.column_of =
        grid->column_labels ? name_columns(grid, sides.headings) : columns_in_order(grid);
    sides.row_of =
        grid->row_labels ? name_rows(grid, sides.headings, sides.names) : grid_rows_in_order(grid);
    if (!grid->row_labels || !sheet_is_sound(grid->sheet))
        return sides;
    if (grid->column_labels) {
        note_corner(grid->sheet);
        match_columns(grid, &sides);
    } else {
        grasp_sheet_note(grid->sheet,
                         "the columns have no labels, and are read in the order of the rows");
    }
    return sides;
}

/* A triangle that was saved without its diagonal looks like a smaller one with a diagonal. */
static gboolean check_triangle(const GraspSheet *sheet, const double *entries, size_t n)
{
    gboolean upper_blank = TRUE;
    gboolean lower_blank = TRUE;
    gboolean diagonal_used = FALSE;
    for (size_t i = 0; i < n && (upper_blank || lower_blank); i++) {
        diagonal_used |= fabs(entries[i * n + i]) > 0;
        for (size_t j = i + 1; j < n; j++) {
            upper_blank &= isnan(entries[i * n + j]) != 0;
            lower_blank &= isnan(entries[j * n + i]) != 0;
        }
    }
    if (n > 1 && (upper_blank || lower_blank) && diagonal_used)
        return sheet_fail(sheet, sheet->bottom,
                          "the first or last entry of each row of this triangle may or may not be "
                          "on the diagonal; write the diagonal's zeros, or label rows and columns");
    return TRUE;
}

static int32_t *place_columns(const Grid *grid, const Sides *sides, size_t n)
{
    int32_t *places = g_new(int32_t, n);
    for (size_t i = 0; i < n; i++)
        places[i] = (int32_t)i;
    for (size_t column = 0; column < grid->columns && !sides->uneven; column++)
        if (sides->column_of[column] != GRID_SKIP)
            places[sides->column_of[column]] = (int32_t)column;
    return places;
}

static gboolean read_matrix(const GraspSheet *sheet, Square *square)
{
    Grid grid;
    if (!grid_find_square(sheet, &grid))
        return FALSE;
    g_auto(Sides) sides = name_sides(&grid);
    size_t n = grid.row_labels ? (size_t)grasp_names_count(sides.names) : grid.rows;
    if (n == 0)
        sheet_fail(sheet, sheet->top, "the table has a header but no rows");
    if (!sheet_is_sound(sheet) || !(square->entries = sheet_new_entries(sheet, n, n)))
        return FALSE;
    square->column_places = place_columns(&grid, &sides, n);
    square->from_list = is_pivot_table(&grid);
    if (grid.row_labels)
        square->names = g_steal_pointer(&sides.names);
    else if (grid.column_labels)
        square->names = g_steal_pointer(&sides.headings);
    else
        square->names = grasp_names_new_numbered((int32_t)n);
    return grid_copy(&grid, sides.row_of, sides.column_of, square->entries, n) &&
           ((grid.row_labels && grid.column_labels) || check_triangle(sheet, square->entries, n));
}

/* A column of row numbers, or the caption "From", may stand left of the names. */
static gboolean has_names_in_second_column(const GraspSheet *sheet)
{
    for (size_t row = sheet->top + 1; row < sheet->bottom; row++)
        if (!sheet_is_word(sheet, row, sheet->left + 1))
            return FALSE;
    return sheet->bottom - sheet->top > 2;
}

/* The names may stand right of the entries. */
static gboolean has_names_in_last_column(const GraspSheet *sheet)
{
    for (size_t row = sheet->top + 1; row < sheet->bottom; row++)
        if (!sheet_is_word(sheet, row, sheet->right - 1) || sheet_count_words(sheet, row) > 2)
            return FALSE;
    const char *heading = grasp_sheet_cell(sheet, sheet->top, sheet->left);
    for (size_t row = sheet->top + 1; row < sheet->bottom; row++)
        if (g_str_equal(grasp_sheet_cell(sheet, row, sheet->right - 1), heading))
            return TRUE;
    return FALSE;
}

gboolean square_read_matrix(const GraspSheet *sheet, Square *square)
{
    GraspSheet chart = *sheet;
    if (has_names_in_second_column(sheet)) {
        if (sheet->right - sheet->left <= sheet->bottom - sheet->top)
            return sheet_fail(sheet, sheet->top,
                              "this looks like a list, but has %zu columns, not three; head those "
                              "that count from, to and amount",
                              sheet->right - sheet->left);
        chart.left++;
    } else if (has_names_in_last_column(sheet)) {
        chart.hoisted = sheet->right - 1;
    }
    if (!read_matrix(&chart, square))
        return FALSE;
    if (!sheet->ratings)
        square_drop_sums(sheet, square);
    return TRUE;
}
