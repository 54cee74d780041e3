/* Copies the entries of a matrix out of a sheet. */
#include "table/grid.h"

#include "table/header.h"

size_t grid_label_column(const Grid *grid, size_t column)
{
    return grid->first_column + column - (grid->no_corner ? 1 : 0);
}

gboolean grid_skips_row(const Grid *grid, size_t row, const GraspNames *known)
{
    const GraspSheet *sheet = grid->sheet;
    if (grasp_names_find(known, grasp_sheet_cell(sheet, row, sheet->left)) >= 0)
        return FALSE;
    return sheet_skips_total(sheet, row) ||
           row < header_first_record(sheet, sheet->top, sheet->left) ||
           (sheet_count_filled(sheet, row) == 1 && sheet_is_word(sheet, row, sheet->left));
}

gboolean grid_skips_column(const Grid *grid, size_t column, const GraspNames *known)
{
    const GraspSheet *sheet = grid->sheet;
    size_t label = grid_label_column(grid, column);
    if (column + 1 == grid->columns && sheet_is_total(sheet, sheet->top, label)) {
        grasp_sheet_note(sheet, "the column '%s' is left out as a sum",
                         grasp_sheet_cell(sheet, sheet->top, label));
        return TRUE;
    }
    if (*grasp_sheet_cell(sheet, sheet->top, label) &&
        grasp_names_find(known, grasp_sheet_cell(sheet, sheet->top, label)) >= 0)
        return FALSE;
    gboolean has_remarks = FALSE;
    for (size_t row = grid->first_row; row < sheet->bottom; row++) {
        if (grasp_sheet_is_number(sheet, row, grid->first_column + column) ||
            sheet_is_crossed_out(sheet, row, grid->first_column + column))
            return FALSE;
        has_remarks |= sheet_is_word(sheet, row, grid->first_column + column);
    }
    if (has_remarks)
        grasp_sheet_note(sheet, "the column '%s' has no numbers, and is left out",
                         grasp_sheet_cell(sheet, sheet->top, label));
    return has_remarks || !*grasp_sheet_cell(sheet, sheet->top, label);
}

int32_t *grid_rows_in_order(const Grid *grid)
{
    const GraspSheet *sheet = grid->sheet;
    int32_t *row_of = g_new0(int32_t, sheet->bottom + 1);
    size_t next = grid->empty_rows_first;
    for (size_t row = grid->first_row; row < sheet->bottom; row++) {
        if (grid->keeps_empty_rows && row > grid->first_row)
            next += grasp_csv_empty_rows_above(sheet->csv, row);
        row_of[row] = (int32_t)next++;
    }
    return row_of;
}

static size_t count_entries(const Grid *grid, size_t row)
{
    size_t cells = grasp_csv_cells(grid->sheet->csv, row);
    return cells - MIN(cells, grid->first_column);
}

/* A short row has lost a cell, unless the writer leaves out the blanks at the end of each row. That
 * shows in a lower triangle, or where blanks stand inside rows, off the diagonal, but end none. */
static gboolean drops_final_blanks(const Grid *grid, const int32_t *row_of)
{
    const GraspSheet *sheet = grid->sheet;
    gboolean triangle = grid->square && grid->columns > 1;
    gboolean inner_blank = FALSE;
    gboolean final_blank = FALSE;
    size_t index = grid->empty_rows_first;
    for (size_t row = grid->first_row; row < sheet->bottom; row++) {
        if (row_of[row] == GRID_SKIP)
            continue;
        size_t count = count_entries(grid, row);
        size_t blanks = 0;
        for (size_t column = 0; column < count; column++)
            blanks += !*grasp_sheet_cell(sheet, row, grid->first_column + column);
        triangle &= count == index || count == index + 1;
        inner_blank |= blanks > (grid->square ? 1 : 0);
        final_blank |= count > 0 && !*grasp_sheet_cell(sheet, row, grid->first_column + count - 1);
        index++;
    }
    return triangle || (inner_blank && !final_blank);
}

/* The last row of a matrix with a blank diagonal loses nothing if it stops before that. */
static gboolean lacks_only_diagonal(const Grid *grid, size_t row)
{
    return grid->square && row + 1 == grid->sheet->bottom &&
           count_entries(grid, row) + 1 == grid->columns &&
           !*grasp_sheet_cell(grid->sheet, grid->first_row, grid->first_column) &&
           *grasp_sheet_cell(grid->sheet, row, grid->first_column + grid->columns - 2);
}

static gboolean has_empty_entry(const Grid *grid, size_t row)
{
    for (size_t column = 0; column < MIN(grid->columns, count_entries(grid, row)); column++)
        if (!*grasp_sheet_cell(grid->sheet, row, grid->first_column + column))
            return TRUE;
    return FALSE;
}

/* Empty cells past the last column are padding. But where entries may be empty too, a row that is
 * longer than its neighbours may have had a cell put in, which pushed its last entry out. */
static gboolean is_padded(const Grid *grid, size_t row)
{
    size_t above = row > grid->first_row ? row - 1 : row + 1;
    size_t below = row + 1 < grid->sheet->bottom ? row + 1 : above;
    size_t count = count_entries(grid, row);
    return count <= MAX(count_entries(grid, above), count_entries(grid, below)) || grid->rows < 2 ||
           !(has_empty_entry(grid, row) || has_empty_entry(grid, above));
}

static gboolean check_lengths(const Grid *grid, const int32_t *row_of)
{
    const GraspSheet *sheet = grid->sheet;
    gboolean short_is_sound = FALSE;
    for (size_t row = grid->first_row; row < sheet->bottom; row++) {
        if (row_of[row] == GRID_SKIP)
            continue;
        size_t count = count_entries(grid, row);
        gboolean padded = count > grid->columns && is_padded(grid, row);
        while (padded && count > grid->columns &&
               !*grasp_sheet_cell(sheet, row, grid->first_column + count - 1))
            count--;
        if (count == grid->columns || lacks_only_diagonal(grid, row))
            continue;
        short_is_sound = short_is_sound || drops_final_blanks(grid, row_of);
        if (count > grid->columns || !short_is_sound)
            return sheet_fail(sheet, row,
                              "this row has %zu entries, but the matrix has %zu columns", count,
                              grid->columns);
    }
    if (short_is_sound)
        grasp_sheet_note(sheet, "rows that stop short are read as ending in blank cells");
    return TRUE;
}

gboolean grid_copy(const Grid *grid, const int32_t *row_of, const int32_t *column_of,
                   double *entries, size_t stride)
{
    const GraspSheet *sheet = grid->sheet;
    check_lengths(grid, row_of);
    for (size_t row = grid->first_row; row < sheet->bottom && sheet_is_sound(sheet); row++) {
        size_t count = MIN(grid->columns, count_entries(grid, row));
        for (size_t i = 0; row_of[row] != GRID_SKIP && i < count; i++) {
            size_t column = grid->first_column + i;
            gboolean on_diagonal = grid->square && row_of[row] == column_of[i];
            if (column_of[i] == GRID_SKIP || grasp_sheet_is_blank(sheet, row, column) ||
                (on_diagonal && sheet_is_crossed_out(sheet, row, column)))
                continue;
            entries[(size_t)row_of[row] * stride + (size_t)column_of[i]] =
                grasp_sheet_number(sheet, row, column, "an entry of the matrix");
        }
    }
    return sheet_is_sound(sheet);
}
