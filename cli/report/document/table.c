#include "report/document/table.h"

#include <math.h>
#include <string.h>

Table *table_new(const char *heading, ...)
{
    Table *table = g_new0(Table, 1);
    table->headings = g_ptr_array_new();
    table->spans = g_ptr_array_new();
    table->cells = g_array_new(FALSE, FALSE, sizeof(Cell));
    table->texts = g_string_chunk_new(1024);
    table->label_columns = 1;
    va_list headings;
    va_start(headings, heading);
    for (; heading != NULL; heading = va_arg(headings, const char *))
        table_add_column(table, heading);
    va_end(headings);
    return table;
}

Table *table_borrow(const Table *table)
{
    Table *copy = table_new(NULL);
    g_ptr_array_extend(copy->headings, table->headings, NULL, NULL);
    g_ptr_array_extend(copy->spans, table->spans, NULL, NULL);
    g_array_append_vals(copy->cells, table->cells->data, table->cells->len);
    return copy;
}

void table_free(Table *table)
{
    g_ptr_array_unref(table->headings);
    g_ptr_array_unref(table->spans);
    g_array_unref(table->cells);
    g_string_chunk_free(table->texts);
    g_free(table);
}

void table_add_column(Table *table, const char *heading)
{
    table_add_spanned_column(table, NULL, heading);
}

void table_add_spanned_column(Table *table, const char *span, const char *heading)
{
    g_ptr_array_add(table->spans, (void *)span);
    g_ptr_array_add(table->headings, g_string_chunk_insert(table->texts, heading));
}

static Cell *add_cell(Table *table, Cell cell)
{
    g_array_append_val(table->cells, cell);
    return &g_array_index(table->cells, Cell, table->cells->len - 1);
}

Cell *table_add_borrowed(Table *table, const char *text)
{
    return add_cell(table, (Cell){.text = text, .kind = KIND_TEXT});
}

Cell *table_add_text(Table *table, const char *text)
{
    return table_add_borrowed(table, text ? g_string_chunk_insert(table->texts, text) : NULL);
}

Cell *table_add_printf(Table *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return table_add_text(table, text);
}

Cell *table_add_number(Table *table, Kind kind, double number)
{
    /* Adding zero turns -0, which would be shown with its sign, into 0. */
    return add_cell(table, (Cell){.number = number + 0.0, .kind = (guint8)kind});
}

Cell *table_add_count(Table *table, size_t count)
{
    return table_add_number(table, KIND_EXACT, (double)count);
}

Cell *table_add_value(Table *table, const char *value)
{
    if (value == NULL || *value == '\0' || value[strspn(value, "0123456789.e+-")] != '\0')
        return table_add_text(table, value);
    char *end;
    double number = g_ascii_strtod(value, &end);
    /* A spreadsheet keeps 15 digits, which a seed can pass. */
    if (*end != '\0' || fabs(number) >= 1e15)
        return table_add_text(table, value);
    return table_add_number(table, KIND_EXACT, number);
}

size_t table_columns(const Table *table)
{
    return table->headings->len;
}

size_t table_rows(const Table *table)
{
    return table->headings->len > 0 ? table->cells->len / table->headings->len : 0;
}

const char *table_heading(const Table *table, size_t column)
{
    return g_ptr_array_index(table->headings, column);
}

const char *table_span(const Table *table, size_t column)
{
    return g_ptr_array_index(table->spans, column);
}

size_t table_span_end(const Table *table, size_t column)
{
    size_t end = column + 1;
    while (end < table_columns(table) && table_span(table, end) == table_span(table, column))
        end++;
    return end;
}

Cell *table_cell(const Table *table, size_t row, size_t column)
{
    return &g_array_index(table->cells, Cell, row * table_columns(table) + column);
}

gboolean cell_is_empty(const Cell *cell)
{
    if (cell->kind == KIND_TEXT)
        return cell->text == NULL || *cell->text == '\0';
    /* Written with 16 digits, the very largest doubles would be read back as infinity. */
    return !(fabs(cell->number) < 1e308);
}

static gboolean is_number(const Cell *cell)
{
    return cell->kind != KIND_TEXT && !cell_is_empty(cell);
}

static gboolean is_near(double first, double second)
{
    return fabs(first - second) <= 1e-14 * fmax(fabs(first), fabs(second));
}

static void mark(Cell *cells, size_t count, size_t stride, int sense, gboolean also_if_alike)
{
    double best = INFINITY, worst = -INFINITY;
    size_t numbers = 0;
    for (size_t i = 0; i < count * stride; i += stride) {
        if (is_number(&cells[i])) {
            best = fmin(best, sense * cells[i].number);
            worst = fmax(worst, sense * cells[i].number);
            numbers++;
        }
    }
    if (numbers < 2 || (!also_if_alike && is_near(best, worst)))
        return;
    for (size_t i = 0; i < count * stride; i += stride)
        if (is_number(&cells[i]) && is_near(sense * cells[i].number, best))
            cells[i].marks |= MARK_BEST;
}

void cells_mark_best(Cell *first, size_t count, size_t stride, int sense)
{
    mark(first, count, stride, sense, FALSE);
}

void cells_mark_best_or_tied(Cell *first, size_t count, size_t stride, int sense)
{
    mark(first, count, stride, sense, TRUE);
}

void table_mark_best(Table *table, size_t count, int sense)
{
    cells_mark_best(&g_array_index(table->cells, Cell, table->cells->len - count), count, 1, sense);
}

void table_drop_empty_columns(Table *table, size_t first)
{
    size_t rows = table_rows(table), columns = table_columns(table);
    g_autofree gboolean *used = g_new0(gboolean, columns);
    for (size_t row = 0; row < rows; row++)
        for (size_t column = 0; column < columns; column++)
            used[column] =
                used[column] || column < first || !cell_is_empty(table_cell(table, row, column));
    guint kept = 0;
    for (size_t row = 0; row < rows; row++)
        for (size_t column = 0; column < columns; column++)
            if (used[column])
                g_array_index(table->cells, Cell, kept++) = *table_cell(table, row, column);
    g_array_set_size(table->cells, kept);
    for (size_t column = columns; column-- > first;) {
        if (used[column])
            continue;
        g_ptr_array_remove_index(table->headings, (guint)column);
        g_ptr_array_remove_index(table->spans, (guint)column);
    }
}
