#include "table/sheet.h"

#include "text/workbook.h"

#include <grasp/memory.h>
#include <math.h>
#include <string.h>

/* Beside its letters, in each of the two or three lists of names that a reader makes. */
#define BYTES_PER_NAME 120.0

static size_t column_in_file(const GraspSheet *sheet, size_t column)
{
    if (column > sheet->hoisted || column < sheet->left)
        return column;
    return column == sheet->left ? sheet->hoisted : column - 1;
}

const char *grasp_sheet_cell(const GraspSheet *sheet, size_t row, size_t column)
{
    return grasp_csv_cell(sheet->csv, row, column_in_file(sheet, column));
}

const GraspCsv *grasp_sheet_csv(const GraspSheet *sheet)
{
    return sheet->csv;
}

static gboolean is_rated(const GraspSheet *sheet, size_t row, size_t column)
{
    return sheet->ratings && row >= sheet->rated_row && column >= sheet->rated_column;
}

static double rating_at(const GraspSheet *sheet, size_t row, size_t column)
{
    return is_rated(sheet, row, column)
               ? ratings_value(sheet->ratings, grasp_sheet_cell(sheet, row, column))
               : NAN;
}

double grasp_sheet_number(const GraspSheet *sheet, size_t row, size_t column, const char *what)
{
    if (!is_rated(sheet, row, column) || sheet_is_zero(sheet, row, column))
        return grasp_csv_number(sheet->csv, row, column_in_file(sheet, column), what);
    double rating = rating_at(sheet, row, column);
    if (!isnan(rating))
        return rating;
    grasp_sheet_fail(sheet, row, column,
                     "'%s' is no rating; use A, E, I, O, U or X, or add it to closeness-scale",
                     grasp_sheet_cell(sheet, row, column));
    return 0;
}

gboolean grasp_sheet_is_blank(const GraspSheet *sheet, size_t row, size_t column)
{
    const char *cell = grasp_sheet_cell(sheet, row, column);
    if (g_ascii_isalnum(*cell))
        return FALSE;
    /* Excel's accounting format writes 0 as "$ -". */
    gboolean blank = !*cell;
    for (; *cell; cell = g_utf8_next_char(cell)) {
        GUnicodeType type = g_unichar_type(g_utf8_get_char(cell));
        blank |= type == G_UNICODE_DASH_PUNCTUATION;
        if (type != G_UNICODE_DASH_PUNCTUATION && type != G_UNICODE_CURRENCY_SYMBOL &&
            type != G_UNICODE_SPACE_SEPARATOR)
            return FALSE;
    }
    return blank;
}

gboolean grasp_sheet_is_number(const GraspSheet *sheet, size_t row, size_t column)
{
    return grasp_csv_is_number(sheet->csv, row, column_in_file(sheet, column)) ||
           !isnan(rating_at(sheet, row, column));
}

gboolean sheet_is_zero(const GraspSheet *sheet, size_t row, size_t column)
{
    return grasp_csv_is_number(sheet->csv, row, column_in_file(sheet, column)) &&
           !strpbrk(grasp_sheet_cell(sheet, row, column), "123456789");
}

gboolean sheet_is_word(const GraspSheet *sheet, size_t row, size_t column)
{
    return !grasp_sheet_is_blank(sheet, row, column) && !grasp_sheet_is_number(sheet, row, column);
}

size_t sheet_count_filled(const GraspSheet *sheet, size_t row)
{
    size_t count = 0;
    for (size_t column = 0; column < grasp_csv_cells(sheet->csv, row); column++)
        count += *grasp_sheet_cell(sheet, row, column) != '\0';
    return count;
}

size_t sheet_count_words(const GraspSheet *sheet, size_t row)
{
    size_t count = 0;
    for (size_t column = 0; column < grasp_csv_cells(sheet->csv, row); column++)
        count += sheet_is_word(sheet, row, column) ? 1 : 0;
    return count;
}

size_t sheet_row_end(const GraspSheet *sheet, size_t row)
{
    size_t end = grasp_csv_cells(sheet->csv, row);
    while (end > 0 && !*grasp_sheet_cell(sheet, row, end - 1))
        end--;
    return end;
}

gboolean sheet_has_numbers(const GraspSheet *sheet, size_t first_row, size_t column)
{
    for (size_t row = first_row; row < MIN(sheet->bottom, first_row + SHEET_SAMPLED_ROWS); row++)
        if (grasp_sheet_is_number(sheet, row, column))
            return TRUE;
    return FALSE;
}

static gboolean is_one_of(const char *cell, const char *const *words)
{
    while (*words && g_ascii_strcasecmp(cell, *words) != 0)
        words++;
    return *words != NULL;
}

gboolean sheet_is_crossed_out(const GraspSheet *sheet, size_t row, size_t column)
{
    static const char *const crosses[] = {"x", "\u00D7", "\\", "/", "n/a", "na", "nan", NULL};
    return is_one_of(grasp_sheet_cell(sheet, row, column), crosses);
}

gboolean sheet_is_pivot_total(const GraspSheet *sheet, size_t row, size_t column)
{
    static const char *const totals[] = {"grand total",
                                         "total result",
                                         "gesamtergebnis",
                                         "total général",
                                         "total general",
                                         "total geral",
                                         NULL};
    return is_one_of(grasp_sheet_cell(sheet, row, column), totals);
}

gboolean sheet_is_total(const GraspSheet *sheet, size_t row, size_t column)
{
    static const char *const totals[] = {"total",    "totals",    "sum",    "summe", "gesamt",
                                         "totale",   "totaal",    "soma",   "suma",  "somme",
                                         "total in", "total out", "\u03A3", NULL};
    return is_one_of(grasp_sheet_cell(sheet, row, column), totals) ||
           sheet_is_pivot_total(sheet, row, column);
}

gboolean sheet_skips_total(const GraspSheet *sheet, size_t row)
{
    if (row == sheet->top || !sheet_is_total(sheet, row, sheet->left))
        return FALSE;
    grasp_sheet_note(sheet, "the row '%s' is left out as a sum",
                     grasp_sheet_cell(sheet, row, sheet->left));
    return TRUE;
}

static void refuse_past(const GraspSheet *sheet, size_t limit)
{
    grasp_text_fail_too_large(sheet->text,
                              "the table is past the limit of %zu rows, columns or names", limit);
}

void sheet_refuse_size(const GraspSheet *sheet)
{
    refuse_past(sheet, GRASP_MOST_NAMES);
}

void grasp_sheet_allow_many(GraspSheet *sheet)
{
    sheet->has_many = TRUE;
}

gboolean sheet_fits_names(const GraspSheet *sheet, size_t count)
{
    g_autoptr(GError) error = NULL;
    if (count > sheet_most_names(sheet))
        refuse_past(sheet, sheet_most_names(sheet));
    else if (count > GRASP_MOST_NAMES &&
             !grasp_memory_check(BYTES_PER_NAME * (double)count, "its names", &error))
        grasp_text_fail_too_large(sheet->text, "%s", error->message);
    return sheet_is_sound(sheet);
}

gboolean grasp_sheet_fail(const GraspSheet *sheet, size_t row, size_t column, const char *format,
                          ...)
{
    if (grasp_sheet_failed(sheet))
        return FALSE;
    va_list values;
    va_start(values, format);
    g_autofree char *cause = g_strdup_vprintf(format, values);
    va_end(values);
    int line = row < sheet->bottom ? grasp_csv_line(sheet->csv, row) : 0;
    grasp_text_fail_at(sheet->text, line, "%s", cause);
    if (column != GRASP_NOWHERE)
        workbook_name_cell(sheet->text, line, column_in_file(sheet, column));
    return FALSE;
}

void grasp_sheet_note(const GraspSheet *sheet, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *note = g_strdup_vprintf(format, values);
    va_end(values);
    if (sheet->load)
        grasp_load_note(sheet->load, "%s: %s", grasp_text_name(sheet->text), note);
}

void sheet_warn(const GraspSheet *sheet, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    g_autofree char *warning = g_strdup_vprintf(format, values);
    va_end(values);
    if (sheet->load)
        grasp_load_warn(sheet->load, "%s: %s", grasp_text_name(sheet->text), warning);
}

gboolean grasp_sheet_failed(const GraspSheet *sheet)
{
    return grasp_text_failed(sheet->text);
}

int32_t grasp_sheet_name(const GraspSheet *sheet, size_t row, size_t column,
                         const GraspNames *names, const char *kind)
{
    const char *name = grasp_sheet_cell(sheet, row, column);
    int32_t index = grasp_names_find(names, name);
    if (index < 0 && sheet_is_sound(sheet)) {
        g_autofree char *cause = grasp_names_explain(names, name, kind);
        grasp_sheet_fail(sheet, row, column, "%s", cause);
    }
    return index;
}

static gboolean is_failed_formula(const char *cell)
{
    return *cell == '#' && (g_str_equal(cell, "#N/A") || g_str_equal(cell, "#NV") ||
                            g_str_has_suffix(cell, "!") || g_str_has_suffix(cell, "?"));
}

int32_t grasp_sheet_add_name(const GraspSheet *sheet, size_t row, size_t column, GraspNames *names,
                             gboolean may_repeat)
{
    const char *name = grasp_sheet_cell(sheet, row, column);
    int32_t count = grasp_names_count(names);
    int32_t index = grasp_names_add(names, name);
    /* Control characters alone leave no name. */
    if (grasp_sheet_is_blank(sheet, row, column) || !*grasp_names_at(names, index))
        grasp_sheet_fail(sheet, row, column, "the name in column %zu is missing", column + 1);
    else if (is_failed_formula(name))
        grasp_sheet_fail(sheet, row, column,
                         "column %zu has the error %s for a name; mend its formula", column + 1,
                         name);
    else if (index < count && !may_repeat)
        grasp_sheet_fail(sheet, row, column,
                         "the name '%s' is there twice, letter case aside; give each its own",
                         name);
    else if (index == count && index > 0 && index % GRASP_MOST_NAMES == 0)
        sheet_fits_names(sheet, (size_t)index + 1);
    return sheet_is_sound(sheet) ? index : -1;
}

double *sheet_new_entries(const GraspSheet *sheet, size_t rows, size_t columns)
{
    if (columns > GRASP_MOST_NAMES)
        sheet_refuse_size(sheet);
    if (columns > GRASP_MOST_NAMES || (rows > GRASP_MOST_NAMES && !sheet_fits_names(sheet, rows)))
        return NULL;
    double *entries = g_try_new(double, MAX(rows * columns, 1));
    if (!entries)
        grasp_text_fail_too_large(sheet->text,
                                  "%zu by %zu entries are too many for the memory that is free",
                                  rows, columns);
    for (size_t i = 0; entries && i < rows * columns; i++)
        entries[i] = NAN;
    return entries;
}

void grasp_matrix_free(GraspMatrix *matrix)
{
    if (!matrix)
        return;
    grasp_names_free(matrix->names);
    g_free(matrix->entries);
    g_free(matrix->edges);
    g_free(matrix);
}
