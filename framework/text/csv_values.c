/* Reads the cells of a table as texts, as numbers and as headings. */
#include "text/csv_private.h"
#include "text/decimal_mark.h"
#include "text/workbook.h"

#include <string.h>

size_t grasp_csv_rows(const GraspCsv *csv)
{
    return csv->row_count;
}

size_t grasp_csv_cells(const GraspCsv *csv, size_t row)
{
    return row < csv->row_count ? csv->rows[row + 1].first_cell - csv->rows[row].first_cell : 0;
}

int grasp_csv_line(const GraspCsv *csv, size_t row)
{
    return row < csv->row_count ? csv->rows[row].line : 0;
}

size_t grasp_csv_empty_rows_above(const GraspCsv *csv, size_t row)
{
    return row <= csv->row_count ? csv->rows[row].empty_above : 0;
}

const char *grasp_csv_cell(const GraspCsv *csv, size_t row, size_t column)
{
    if (column >= grasp_csv_cells(csv, row))
        return "";
    return csv->strings + (csv->offsets[csv->rows[row].first_cell + column] & ~CSV_STORED_NUMBER);
}

/* A workbook's own numbers always have a decimal point, whatever its texts have. */
static gboolean is_stored_number(const GraspCsv *csv, size_t row, size_t column)
{
    return column < grasp_csv_cells(csv, row) &&
           (csv->offsets[csv->rows[row].first_cell + column] & CSV_STORED_NUMBER) != 0;
}

/* The length of the currency sign at `at`, or 0. */
static size_t currency_length(const char *at)
{
    gboolean is_sign = g_unichar_type(g_utf8_get_char(at)) == G_UNICODE_CURRENCY_SYMBOL;
    return is_sign ? (size_t)(g_utf8_next_char(at) - at) : 0;
}

/* A cell without the currency sign at either end of it. */
static const char *amount_in(const char *cell, size_t *length)
{
    size_t before = g_str_has_prefix(cell, "R$") ? 2 : 0;
    if (!before && !g_ascii_isdigit(*cell))
        before = currency_length(cell);
    for (cell += before; text_blank_length(cell) > 0;)
        cell += text_blank_length(cell);
    const char *end = cell + strlen(cell);
    if (end > cell && !g_ascii_isdigit(end[-1]) && currency_length(g_utf8_prev_char(end))) {
        do
            end = g_utf8_prev_char(end);
        while (end > cell && text_blank_length(g_utf8_prev_char(end)) > 0);
    }
    *length = (size_t)(end - cell);
    return cell;
}

void csv_find_decimal_mark(GraspCsv *csv, char separator)
{
    NumberEvidence evidence = {0};
    const char *contents = csv->text->contents;
    gboolean has_marks =
        strchr(contents, '.') || strchr(contents, separator == ',' ? '"' : ',') != NULL;
    for (size_t row = 0; has_marks && row < csv->row_count; row++) {
        for (size_t column = 0; column < grasp_csv_cells(csv, row); column++) {
            size_t length = 0;
            const char *amount = amount_in(grasp_csv_cell(csv, row, column), &length);
            if (!is_stored_number(csv, row, column))
                number_evidence_add(&evidence, csv->rows[row].line, amount, length);
        }
    }
    number_evidence_judge(&evidence, separator, csv->text);
}

gboolean grasp_csv_is_number(const GraspCsv *csv, size_t row, size_t column)
{
    size_t length = 0;
    const char *amount = amount_in(grasp_csv_cell(csv, row, column), &length);
    double number = 0;
    return number_read(amount, length, '.', &number) != NUMBER_NONE;
}

double grasp_csv_number(const GraspCsv *csv, size_t row, size_t column, const char *what)
{
    size_t length = 0;
    const char *amount = amount_in(grasp_csv_cell(csv, row, column), &length);
    double number = 0;
    if (is_stored_number(csv, row, column) &&
        number_read(amount, length, '.', &number) != NUMBER_NONE)
        return number;
    int line = grasp_csv_line(csv, row);
    if (!number_read_in(csv->text, line, amount, length, what, &number))
        workbook_name_cell(csv->text, line, column);
    return number;
}

gssize grasp_csv_find_column(const GraspCsv *csv, size_t row, const char *headings)
{
    g_auto(GStrv) each = g_strsplit(headings, "|", -1);
    for (char **heading = each; *heading; heading++)
        for (size_t column = 0; column < grasp_csv_cells(csv, row); column++)
            if (text_is_heading(grasp_csv_cell(csv, row, column), *heading))
                return (gssize)column;
    return -1;
}
