#include "report/xlsx/records.h"

#include "report/xlsx/grid.h"

#include <string.h>

/* Records are for the screen: one page shows a reader of the paper what they are like. */
#define PRINTED_ROWS 30
#define PRINTED_COLUMNS 10

#define WORD_CHARACTERS G_CSET_a_2_z G_CSET_DIGITS "_- "

/* Excel refuses a table whose headings repeat, or differ from its cells by an escape. Plugins name
 * some of them, so only plain and distinct ones make a table. */
static gboolean has_plain_headings(const Table *table)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t column = 0; column < table_columns(table); column++) {
        const char *heading = table_heading(table, column);
        size_t length = strlen(heading);
        if (length == 0 || length > 200 || strspn(heading, WORD_CHARACTERS) < length ||
            strstr(heading, "_x") != NULL || !g_hash_table_add(seen, (void *)heading))
            return FALSE;
    }
    return TRUE;
}

static void add_excel_table(const Part *part, const Table *table)
{
    size_t count = grid_columns(table);
    g_autofree lxw_table_column *columns = g_new0(lxw_table_column, count);
    g_autofree lxw_table_column **list = g_new0(lxw_table_column *, count + 1);
    for (size_t i = 0; i < count; i++) {
        columns[i].header = (char *)table_heading(table, i);
        list[i] = &columns[i];
    }
    g_autofree char *name = g_strdelimit(g_strdup(part->sheet->name), " ", '_');
    lxw_table_options options = {.name = name,
                                 .columns = list,
                                 .style_type = LXW_TABLE_STYLE_TYPE_LIGHT,
                                 .style_type_number = 1};
    book_check(part->sheet->book,
               worksheet_add_table(part->sheet->worksheet, 0, 0, (lxw_row_t)part->row_count,
                                   (lxw_col_t)(count - 1), &options));
}

void records_draw(const Part *part)
{
    Sheet *sheet = part->sheet;
    const Table *table = page_block(part->page, 0)->table;
    size_t count = grid_columns(table), printed = MIN(count, PRINTED_COLUMNS);
    lxw_row_t last_row = (lxw_row_t)part->row_count;
    double *widths = g_new0(double, count);
    grid_measure(table, PAGE_RECORDS, widths);
    sheet_set_columns(sheet, widths, count, printed, BREAKS_AUTOMATIC);
    sheet_hold_headings(sheet, table->label_columns);

    if (!part->streamed && last_row > 0 && has_plain_headings(table))
        add_excel_table(part, table);
    else
        book_check(sheet->book,
                   worksheet_autofilter(sheet->worksheet, 0, 0, last_row, (lxw_col_t)(count - 1)));
    grid_draw(sheet, table, PAGE_RECORDS, part->first_row, part->row_count);
    sheet_end_printing(sheet, MIN(part->row_count, PRINTED_ROWS) + 1, printed);
}
