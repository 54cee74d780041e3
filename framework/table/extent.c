#include "table/extent.h"

#include <string.h>

enum { MOST_REMARKS = 20 };

/* A title is words alone: one cell of them, or far fewer than a header just below. */
static gboolean is_title(const GraspSheet *sheet, size_t row)
{
    size_t filled = sheet_count_filled(sheet, row);
    if (sheet_count_words(sheet, row) != filled)
        return FALSE;
    if (filled == 1)
        return row + 2 != sheet->bottom || *grasp_sheet_cell(sheet, row, 0) ||
               strcmp(grasp_sheet_cell(sheet, row, 1), grasp_sheet_cell(sheet, row + 1, 0)) != 0;
    for (size_t below = row + 1; below < MIN(sheet->bottom, row + 5); below++) {
        size_t words = sheet_count_words(sheet, below);
        if (words > filled + 1 || (words == 0 && sheet_count_filled(sheet, below) > filled + 1))
            return TRUE;
    }
    return FALSE;
}

static gboolean has_numbers(const GraspSheet *sheet, size_t first_row, size_t end_row)
{
    for (size_t row = first_row; row < end_row; row++)
        if (sheet_count_words(sheet, row) < sheet_count_filled(sheet, row))
            return TRUE;
    return FALSE;
}

static size_t first_filled(const GraspSheet *sheet, size_t row)
{
    size_t column = 0;
    while (!*grasp_sheet_cell(sheet, row, column))
        column++;
    return column;
}

static gboolean starts_with_word(const GraspSheet *sheet, size_t row)
{
    return sheet_is_word(sheet, row, first_filled(sheet, row));
}

static gboolean follows_gap(const GraspSheet *sheet, size_t row)
{
    return row > 0 && grasp_csv_line(sheet->csv, row) > grasp_csv_line(sheet->csv, row - 1) + 1;
}

/* Rows such as "Year, 2024" are a title only above a row that is clearly wider, and that is a
 * header of words or is set off by a gap. Returns that row, or else the top one. */
static size_t row_below_details(const GraspSheet *sheet)
{
    size_t widest = 0;
    gboolean captioned = TRUE;
    for (size_t row = sheet->top; row < MIN(sheet->bottom, SHEET_HEADER_ROWS); row++) {
        size_t filled = sheet_count_filled(sheet, row);
        gboolean set_off = captioned && widest <= 2 && follows_gap(sheet, row) &&
                           !follows_gap(sheet, row + 1) && row > sheet->top;
        if (filled >= 3 && (set_off || !has_numbers(sheet, row, row + 1)))
            return widest <= MAX(2, filled / 2) ? row : sheet->top;
        widest = MAX(widest, filled);
        captioned &= starts_with_word(sheet, row);
    }
    return sheet->top;
}

static void skip_title(GraspSheet *sheet)
{
    while (sheet->top < MIN(sheet->bottom, SHEET_HEADER_ROWS) && is_title(sheet, sheet->top))
        sheet->top++;
    size_t row = row_below_details(sheet);
    if (!has_numbers(sheet, sheet->top, row) || !has_numbers(sheet, row + 1, sheet->bottom))
        return;
    sheet->top = row;
    grasp_sheet_note(sheet, "the rows above line %d are read as a title",
                     grasp_csv_line(sheet->csv, row));
}

/* Several words in one cell. A heading is none: its row is just blank. */
static gboolean is_remark(const GraspSheet *sheet, size_t row)
{
    const char *cell = grasp_sheet_cell(sheet, row, first_filled(sheet, row));
    if (sheet_count_filled(sheet, row) > 1 || !starts_with_word(sheet, row) || !strchr(cell, ' '))
        return FALSE;
    for (size_t column = 0; column < grasp_csv_cells(sheet->csv, sheet->top); column++)
        if (g_ascii_strcasecmp(grasp_sheet_cell(sheet, sheet->top, column), cell) == 0)
            return FALSE;
    return TRUE;
}

/* Remarks are set off by a gap that the rows of the table do not have between them. */
static void skip_remarks(GraspSheet *sheet)
{
    size_t highest = MAX(sheet->top + 2, sheet->bottom - MIN(sheet->bottom, MOST_REMARKS));
    for (size_t row = sheet->bottom; row-- > highest && is_remark(sheet, row);) {
        if (follows_gap(sheet, row) && !follows_gap(sheet, row - 1)) {
            sheet->bottom = row;
            grasp_sheet_note(sheet, "the words from line %d on are read as a remark",
                             grasp_csv_line(sheet->csv, row));
            return;
        }
    }
}

static void skip_margins(GraspSheet *sheet)
{
    sheet->left = SIZE_MAX;
    for (size_t row = sheet->top; row < sheet->bottom; row++) {
        sheet->left = MIN(sheet->left, first_filled(sheet, row));
        sheet->right = MAX(sheet->right, sheet_row_end(sheet, row));
    }
    sheet->left = MIN(sheet->left, sheet->right);
}

void extent_find(GraspSheet *sheet)
{
    sheet->bottom = grasp_csv_rows(sheet->csv);
    skip_title(sheet);
    skip_remarks(sheet);
    skip_margins(sheet);
}
