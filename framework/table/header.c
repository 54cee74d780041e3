#include "table/header.h"

#include "table/heading.h"
#include "text/text_private.h"

/* A second table beside the first would be passed over. */
static void refuse_second_table(const GraspSheet *sheet, size_t row, size_t column)
{
    const char *heading = grasp_sheet_cell(sheet, row, column);
    for (size_t other = column + 1; other < grasp_csv_cells(sheet->csv, row); other++)
        if (g_ascii_strcasecmp(grasp_sheet_cell(sheet, row, other), heading) == 0)
            sheet_fail(sheet, row, "two columns are headed '%s'; put all rows in one table",
                       heading);
}

static gboolean has_columns(const GraspSheet *sheet, size_t row, GraspColumn *columns)
{
    for (GraspColumn *column = columns; column->headings; column++) {
        column->index = (size_t)grasp_csv_find_column(sheet->csv, row, column->headings);
        for (const GraspColumn *earlier = columns; earlier < column; earlier++)
            if (earlier->index == column->index)
                column->index = GRASP_NOWHERE;
        if (column->required && column->index == GRASP_NOWHERE)
            return FALSE;
    }
    return TRUE;
}

/* The search ends at the first row that is plainly one of data. */
static size_t find_row(const GraspSheet *sheet, GraspColumn *columns)
{
    for (size_t row = 0; row < MIN(sheet->bottom, SHEET_HEADER_ROWS); row++) {
        if (has_columns(sheet, row, columns)) {
            if (columns->index != GRASP_NOWHERE)
                refuse_second_table(sheet, row, columns->index);
            return row;
        }
        size_t filled = sheet_count_filled(sheet, row);
        if (row >= sheet->top && filled > 2 && sheet_count_words(sheet, row) < filled)
            break;
    }
    return GRASP_NOWHERE;
}

gboolean header_find(const GraspSheet *sheet, const char *first, const char *second, size_t *row,
                     size_t columns[2])
{
    GraspColumn both[] = {{first, TRUE, 0}, {second, TRUE, 0}, {0}};
    *row = find_row(sheet, both);
    columns[0] = both[0].index;
    columns[1] = both[1].index;
    return *row != GRASP_NOWHERE;
}

size_t header_find_word(const GraspSheet *sheet, size_t header, const char *words)
{
    size_t found = GRASP_NOWHERE;
    for (size_t column = sheet->left; column < sheet->right; column++) {
        const char *heading = grasp_sheet_cell(sheet, header, column);
        if (!heading_has_word(heading, words) || heading_has_word(heading, "time|date"))
            continue;
        if (found != GRASP_NOWHERE)
            return GRASP_NOWHERE;
        found = column;
    }
    return found;
}

size_t header_first_record(const GraspSheet *sheet, size_t header, size_t name)
{
    size_t row = header + 1;
    const char *cell = grasp_sheet_cell(sheet, row, name);
    gboolean is_nameless = text_is_heading(cell, "unit|units|einheit") || *cell == '[' ||
                           *cell == '(' || grasp_sheet_is_blank(sheet, row, name);
    if (!is_nameless || row + 1 >= sheet->bottom)
        return row;
    /* A record that has lost its name has numbers where the next one has. */
    gboolean over_numbers = FALSE;
    for (size_t column = sheet->left; column < sheet->right; column++) {
        if (grasp_sheet_is_number(sheet, row, column))
            return row;
        over_numbers |=
            *grasp_sheet_cell(sheet, row, column) && grasp_sheet_is_number(sheet, row + 1, column);
    }
    return over_numbers ? row + 1 : row;
}

gboolean header_check_width(const GraspSheet *sheet, size_t header, size_t row, size_t last_used)
{
    size_t cells = grasp_csv_cells(sheet->csv, row);
    size_t headings = grasp_csv_cells(sheet->csv, header);
    size_t neighbour = row > header + 1 ? row - 1 : row + 1;
    gboolean sticks_out =
        cells > MAX(headings, grasp_csv_cells(sheet->csv, neighbour)) && neighbour < sheet->bottom;
    for (size_t column = sticks_out ? last_used + 1 : headings; column < cells; column++)
        if (grasp_sheet_is_number(sheet, row, column))
            return sheet_fail(sheet, row,
                              "this row has %zu cells, but the header has %zu; put a number with "
                              "a comma in quotes",
                              cells, headings);
    return TRUE;
}

gboolean grasp_sheet_find_columns(const GraspSheet *sheet, GraspColumn *columns,
                                  GraspExtent *records)
{
    size_t header = find_row(sheet, columns);
    if (header == GRASP_NOWHERE)
        return FALSE;
    *records = (GraspExtent){header_first_record(sheet, header, columns->index), sheet->bottom,
                             sheet->left, sheet->right};
    if (records->bottom > records->top && sheet_skips_total(sheet, sheet->bottom - 1))
        records->bottom--;
    size_t last_used = 0;
    for (const GraspColumn *column = columns; column->headings; column++)
        last_used = column->index == GRASP_NOWHERE ? last_used : MAX(last_used, column->index);
    for (size_t row = records->top; row < records->bottom && sheet_is_sound(sheet); row++)
        header_check_width(sheet, header, row, last_used);
    return TRUE;
}
