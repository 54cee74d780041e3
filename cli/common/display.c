#include "common/display.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define MOST_ROWS 200

void display_field(const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *value = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    printf("%-14s %s\n", label, value);
}

size_t display_width(const char *text)
{
    size_t width = 0;
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar letter = g_utf8_get_char(text);
        width += g_unichar_iszerowidth(letter) ? 0 : g_unichar_iswide(letter) ? 2 : 1;
    }
    return width;
}

char *display_printable(const char *text)
{
    char *printable = g_utf8_make_valid(text, -1);
    for (char *letter = printable; *letter; letter++)
        if (g_ascii_iscntrl(*letter))
            *letter = ' ';
    return printable;
}

/* Row 0 holds the headings. For g_free(). */
static char *cell_text(const GraspTable *table, size_t row, size_t column)
{
    GraspCell cell = row == 0 ? (GraspCell){.text = table->headings[column]}
                              : table->cells[(row - 1) * table->column_count + column];
    if (!cell.text)
        return cell.number == floor(cell.number) ? g_strdup(NUMBER_TEXT(cell.number))
                                                 : g_strdup_printf("%.12g", cell.number);
    return display_printable(cell.text);
}

typedef struct {
    size_t width;
    gboolean numeric;
} Column;

static Column measure_column(const GraspTable *table, size_t rows, size_t column)
{
    Column measured = {0};
    for (size_t row = 0; row <= rows; row++) {
        g_autofree char *text = cell_text(table, row, column);
        size_t width = display_width(text);
        measured.width = MAX(measured.width, width);
        if (row > 0 && !table->cells[(row - 1) * table->column_count + column].text)
            measured.numeric = TRUE;
    }
    return measured;
}

/* Aligned columns, numbers to the right. */
static void display_table(const GraspTable *table)
{
    size_t rows = MIN(table->row_count, MOST_ROWS);
    g_autofree Column *columns = g_new(Column, table->column_count);
    for (size_t column = 0; column < table->column_count; column++)
        columns[column] = measure_column(table, rows, column);

    for (size_t row = 0; row <= rows; row++) {
        g_autoptr(GString) line = g_string_new("  ");
        for (size_t column = 0; column < table->column_count; column++) {
            g_autofree char *text = cell_text(table, row, column);
            int spare = (int)(columns[column].width - display_width(text));
            int before = columns[column].numeric ? spare : 0;
            g_string_append_printf(line, "%*s%s%*s", before, "", text, spare - before + 2, "");
        }
        puts(g_strchomp(line->str));
    }
    if (rows < table->row_count)
        printf("  (and %zu more rows, which --json gives)\n", table->row_count - rows);
}

/* Whether its names are all numbers, as for a bare matrix. The solution's line says as much. */
static gboolean has_numbers_for_names(const GraspTable *table)
{
    gboolean has_names = FALSE;
    for (size_t i = 0; i < table->row_count * table->column_count; i++) {
        const char *text = table->cells[i].text;
        if (text && text[strspn(text, "0123456789")])
            return FALSE;
        has_names |= text != NULL;
    }
    return has_names;
}

void display_description(const GraspInstance *instance, const int32_t *solution,
                         const GraspSettings *settings)
{
    if (!grasp_instance_problem(instance)->describe)
        return;
    g_autoptr(GraspDescription) description =
        grasp_instance_describe_run(instance, solution, settings);
    if (!grasp_description_point(description, 0) && !grasp_description_picture(description, 0) &&
        has_numbers_for_names(grasp_description_table(description, 0)))
        return;
    const GraspTable *table;
    for (size_t i = 0; (table = grasp_description_table(description, i)); i++) {
        printf("\n%s\n", table->title);
        display_table(table);
    }
}
