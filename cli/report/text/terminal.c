#include "report/text/terminal.h"

#include "common/display.h"
#include "report/sheets/sheets.h"

#define MOST_ROWS 20

static char *cell_text(const Table *table, const Decimals *decimals, size_t row, size_t column)
{
    if (row == 0)
        return g_strdup(table_heading(table, column));
    const Cell *cell = table_cell(table, row - 1, column);
    if (cell_is_empty(cell))
        return g_strdup("");
    if (cell->kind == KIND_TEXT)
        return display_printable(cell->text);
    return g_strdup(words_fixed(cell->number, decimals_at(decimals, cell, column)).text);
}

static void append_table(GString *text, const Table *table)
{
    g_auto(Decimals) decimals = decimals_of(table);
    size_t columns = table_columns(table), rows = MIN(table_rows(table), MOST_ROWS);
    g_autoptr(GPtrArray) cells = list_new();
    g_autofree size_t *widths = g_new0(size_t, columns);
    for (size_t i = 0; i < (rows + 1) * columns; i++) {
        g_ptr_array_add(cells, cell_text(table, &decimals, i / columns, i % columns));
        widths[i % columns] = MAX(widths[i % columns], display_width(cells->pdata[i]));
    }
    for (size_t i = 0; i < cells->len; i++) {
        const char *cell = cells->pdata[i];
        size_t column = i % columns;
        int spare = (int)(widths[column] - display_width(cell));
        int before = table_cell(table, 0, column)->kind == KIND_TEXT ? 0 : spare;
        g_string_append_printf(text, "  %*s%s%*s", before, "", cell, spare - before, "");
        while (column + 1 == columns && text->str[text->len - 1] == ' ')
            g_string_truncate(text, text->len - 1);
        if (column + 1 == columns)
            g_string_append_c(text, '\n');
    }
    if (rows < table_rows(table))
        g_string_append_printf(text, "  (and %zu more in the workbook)\n",
                               table_rows(table) - rows);
}

static void append_sentences(GString *text, const GPtrArray *sentences)
{
    for (guint i = 0; i < sentences->len; i++) {
        g_autofree char *line = display_printable(sentences->pdata[i]);
        g_string_append_printf(text, "%s\n", line);
    }
}

static void append_contest(GString *text, const Finding *finding)
{
    const Contest *contest = finding->contest;
    g_autoptr(GPtrArray) sentences = prose_finding(finding);
    if (contest->title != NULL)
        g_ptr_array_insert(sentences, 0, g_strdup(contest->title));
    append_sentences(text, sentences);
    if (contest->count == 0)
        return;
    g_autoptr(Table) table = ranking_table(finding);
    g_string_append_c(text, '\n');
    append_table(text, table);
    if (finding->outsiders->len == 0)
        return;
    g_autoptr(Table) outsiders = outsiders_table(finding);
    g_string_append_c(text, '\n');
    append_table(text, outsiders);
}

char *terminal_summary(const Analysis *analysis)
{
    GString *text = g_string_new(NULL);
    if (analysis->study->is_answer) {
        g_autoptr(GPtrArray) answer = prose_answer(&g_array_index(analysis->study->runs, Run, 0));
        append_sentences(text, answer);
        return g_string_free(text, FALSE);
    }
    for (guint i = 0; i < analysis->findings->len; i++) {
        g_string_append(text, i > 0 ? "\n" : "");
        append_contest(text, analysis->findings->pdata[i]);
    }
    return g_string_free(text, FALSE);
}
