#include "table/grid_find.h"

#include "table/labels.h"

static void place_entries(const GraspSheet *sheet, Grid *grid)
{
    grid->sheet = sheet;
    grid->first_row = sheet->top + (grid->column_labels ? 1 : 0);
    grid->first_column = sheet->left + (grid->row_labels ? 1 : 0);
    grid->rows = sheet->bottom - grid->first_row;
    grid->columns = sheet->right - grid->first_column;
    if (!grid->column_labels)
        return;
    size_t end = sheet_row_end(sheet, sheet->top);
    grid->columns = end - MIN(end, grid_label_column(grid, 0));
}

/* The rows from the first filled one to the last, with those of separators alone between them. */
static size_t count_inner_rows(const Grid *grid)
{
    const GraspSheet *sheet = grid->sheet;
    size_t inner = 0;
    for (size_t row = grid->first_row; row < sheet->bottom; row++)
        inner += 1 + (row > grid->first_row ? grasp_csv_empty_rows_above(sheet->csv, row) : 0);
    return inner;
}

/* Counts rows of separators alone as rows of blanks, if just one way gives `wanted` rows. */
static gboolean fit_empty_rows(Grid *grid, size_t wanted)
{
    const GraspSheet *sheet = grid->sheet;
    size_t inner = count_inner_rows(grid);
    size_t above = grasp_csv_empty_rows_above(sheet->csv, grid->first_row);
    size_t below = grid->rows > 0 ? grasp_csv_empty_rows_above(sheet->csv, sheet->bottom) : 0;
    if (wanted < inner || wanted > inner + above + below ||
        (above > 0 && below > 0 && wanted != inner && wanted != inner + above + below))
        return FALSE;
    grid->keeps_empty_rows = TRUE;
    grid->empty_rows_first = MIN(above, wanted - inner);
    grid->rows = wanted;
    return TRUE;
}

/* Whoever leaves a whole row blank does not write the zeros of the diagonal. */
static gboolean writes_zeros(const Grid *grid)
{
    const GraspSheet *sheet = grid->sheet;
    for (size_t row = grid->first_row; row < sheet->bottom; row++) {
        size_t column = sheet->left + row - grid->first_row + (grid->columns > grid->rows ? 1 : 0);
        if (!sheet_is_zero(sheet, row, column))
            return FALSE;
    }
    return TRUE;
}

/* Numbers as labels down the left side give a column too many, and no empty row makes up for it. A
 * lower triangle also has such a column, but just one entry in its first row. */
static gboolean first_column_rises(const Grid *grid)
{
    const GraspSheet *sheet = grid->sheet;
    double last = -1;
    for (size_t row = grid->first_row; row < sheet->bottom; row++) {
        double number = grasp_sheet_is_number(sheet, row, sheet->left)
                            ? g_ascii_strtod(grasp_sheet_cell(sheet, row, sheet->left), NULL)
                            : last;
        if (number <= last)
            return FALSE;
        last = number;
    }
    return grid->rows > 2 && sheet_count_filled(sheet, grid->first_row) > 1;
}

/* Without labels, an empty row or column at the edge is a margin, or else a part of the matrix. */
static void frame_bare_matrix(const GraspSheet *sheet, Grid *grid)
{
    gboolean has_margin =
        sheet->left > 0 || grasp_csv_empty_rows_above(sheet->csv, grid->first_row) > 0;
    gboolean has_gaps = count_inner_rows(grid) > grid->rows;
    gboolean full = sheet_count_filled(sheet, grid->first_row) == grid->columns &&
                    sheet_count_filled(sheet, sheet->bottom - 1) == grid->columns && grid->rows > 1;
    if (grid->rows == grid->columns &&
        (full || (!has_margin && !has_gaps) || sheet_is_zero(sheet, grid->first_row, sheet->left)))
        return;
    size_t width = MAX(sheet->right, grasp_csv_cells(sheet->csv, grid->first_row));
    gboolean was_square = grid->rows == grid->columns;
    if (writes_zeros(grid) || (sheet->top > 0 && first_column_rises(grid)) ||
        !fit_empty_rows(grid, width)) {
        if (has_gaps && was_square)
            grasp_sheet_note(sheet, "its empty rows are read as no part of the matrix");
        return;
    }
    grid->first_column = 0;
    grid->columns = width;
    if (has_margin || was_square)
        grasp_sheet_note(sheet,
                         "its empty rows and columns are read as part of a matrix of %zu by %zu",
                         width, width);
}

/* As in a file of QAPLIB, the size may stand alone above the matrix. */
static gboolean starts_with_size(const GraspSheet *sheet)
{
    size_t size = sheet->bottom - sheet->top - 1;
    char number[GRASP_NUMBER_SIZE];
    return size > 0 && sheet->right - sheet->left == size &&
           sheet_count_filled(sheet, sheet->top) == 1 &&
           g_str_equal(grasp_sheet_cell(sheet, sheet->top, sheet->left),
                       grasp_format_number(number, (double)size));
}

gboolean grid_find_square(const GraspSheet *sheet, Grid *grid)
{
    *grid = (Grid){.square = TRUE};
    gboolean sized = starts_with_size(sheet);
    if (!sized && !labels_find(sheet, grid))
        return FALSE;
    place_entries(sheet, grid);
    if (sized) {
        grid->first_row++;
        grid->rows--;
    } else if (!grid->row_labels && !grid->column_labels) {
        frame_bare_matrix(sheet, grid);
    } else if (!grid->row_labels && grid->rows < grid->columns) {
        fit_empty_rows(grid, grid->columns);
    } else if (!grid->column_labels && grid->columns + 1 == grid->rows &&
               grasp_sheet_is_blank(sheet, sheet->top, grid->first_column)) {
        grid->columns++; /* a lower triangle without its diagonal */
    }
    if ((grid->row_labels && grid->column_labels) || grid->rows == grid->columns)
        return TRUE;
    return sheet_fail(
        sheet, sheet->bottom,
        "the matrix has %zu rows and %zu columns, but must be square; numbers as labels "
        "go on both sides, and a list has the headings from, to and amount",
        grid->rows, grid->columns);
}

gboolean grid_find_rectangle(const GraspSheet *sheet, const GraspSide sides[2], Grid *grid)
{
    size_t rows = (size_t)grasp_names_count(sides[0].names);
    size_t columns = (size_t)grasp_names_count(sides[1].names);
    const char *corner = grasp_sheet_cell(sheet, sheet->top, sheet->left);
    gboolean numbers_on_edges = !grasp_sheet_is_number(sheet, sheet->top, sheet->left) &&
                                grasp_names_find(sides[0].names, corner) < 0 &&
                                (*corner || sheet->right - sheet->left > columns);
    gboolean worded_header = labels_in_header(sheet);
    gboolean worded_rows = labels_words_down(sheet, sheet->top + 1) > 0 ||
                           (!worded_header && sheet_is_word(sheet, sheet->top, sheet->left));
    *grid = (Grid){.column_labels = worded_header || numbers_on_edges || (worded_rows && !*corner)};
    grid->row_labels =
        worded_rows || (grid->column_labels && grasp_names_find(sides[1].names, corner) < 0);
    place_entries(sheet, grid);
    if (!grid->row_labels && grid->rows < rows)
        fit_empty_rows(grid, rows);
    if (!grid->column_labels && grid->columns < columns) {
        grid->first_column = grid->row_labels ? grid->first_column : 0;
        grid->columns = grasp_csv_cells(sheet->csv, grid->first_row) - grid->first_column;
    }
    if ((grid->row_labels || grid->rows == rows) &&
        (grid->column_labels || grid->columns == columns))
        return TRUE;
    return sheet_fail(
        sheet, sheet->bottom,
        "the matrix has %zu rows and %zu columns, but needs %zu, one for each %s, and "
        "%zu, one for each %s",
        grid->rows, grid->columns, rows, sides[0].kind, columns, sides[1].kind);
}
