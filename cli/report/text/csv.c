#include "report/text/csv.h"

#include "common/delivery.h"
#include "common/replacement.h"

#include <errno.h>
#include <grasp/text.h>
#include <stdio.h>
#include <string.h>

/* A spreadsheet would run such a text, even in quotes, unless an apostrophe comes first. */
static gboolean looks_like_formula(const char *text)
{
    text += strspn(text, " \t\r\n");
    return *text != '\0' && strchr("=+-@", *text) != NULL;
}

static void append_text(GString *line, const char *text)
{
    g_autofree char *valid = g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
    text = valid != NULL ? valid : text;
    /* Semicolons and tabs too, since a spreadsheet may split at those. */
    gboolean quoted = strpbrk(text, ",;\t\"\r\n") != NULL;
    if (quoted)
        g_string_append_c(line, '"');
    if (looks_like_formula(text))
        g_string_append_c(line, '\'');
    for (const char *quote; (quote = strchr(text, '"')) != NULL; text = quote + 1)
        g_string_append_c(g_string_append_len(line, text, quote + 1 - text), '"');
    g_string_append(line, text);
    if (quoted)
        g_string_append_c(line, '"');
}

static void append_cell(GString *line, const Cell *cell)
{
    char number[GRASP_NUMBER_SIZE];
    if (cell_is_empty(cell))
        return;
    if (cell->kind == KIND_TEXT)
        append_text(line, cell->text);
    else
        g_string_append(line, grasp_format_number(number, cell->number));
}

static gboolean write_rows(const Table *table, FILE *file)
{
    g_autoptr(GString) line = g_string_new(NULL);
    size_t columns = table_columns(table), rows = table_rows(table);
    for (size_t row = 0; row <= rows; row++) {
        g_string_truncate(line, 0);
        for (size_t column = 0; column < columns; column++) {
            if (row == 0)
                append_text(line, table_heading(table, column));
            else
                append_cell(line, table_cell(table, row - 1, column));
            g_string_append_c(line, column + 1 < columns ? ',' : '\n');
        }
        if (fwrite(line->str, 1, line->len, file) != line->len)
            return FALSE;
    }
    return TRUE;
}

static const char *append_to(const char *path, const void *table)
{
    FILE *file = fopen(path, "ae");
    if (file == NULL)
        return g_strerror(errno);
    int cause = write_rows(table, file) ? 0 : errno;
    cause = fclose(file) != 0 && cause == 0 ? errno : cause;
    return cause != 0 ? g_strerror(cause) : NULL;
}

gboolean csv_write(const Table *table, const char *path, GError **error)
{
    if (!replacement_is_stream(path)) {
        g_autofree char *written = deliver(path, SEAL_APART, append_to, table, error);
        return written != NULL;
    }
    /* The stream may be standard output, where earlier lines must come first. */
    (void)fflush(stdout);
    const char *cause = append_to(path, table);
    return cause == NULL || replacement_fail(path, cause, error);
}
