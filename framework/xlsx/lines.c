#include "xlsx/lines.h"

#include "xlsx/refusal.h"

#include <string.h>

enum { ESCAPE_LENGTH = sizeof "_x000D_" - 1 };

typedef struct {
    Buffer text;
    GError **error;
} Writer;

static void put(Writer *writer, const char *bytes, size_t length)
{
    buffer_add(&writer->text, bytes, length, writer->error);
}

static void put_tabs(Writer *writer, size_t count)
{
    static const char tabs[] = "\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t";
    for (size_t done = 0; done < count; done += sizeof tabs - 1)
        put(writer, tabs, MIN(count - done, sizeof tabs - 1));
}

/* Excel writes a character that XML cannot hold as _x000D_. */
static gunichar take_character(const char **at)
{
    const char *start = *at;
    if (start[0] == '_' && start[1] == 'x' && strspn(start + 2, "0123456789ABCDEFabcdef") == 4 &&
        start[ESCAPE_LENGTH - 1] == '_') {
        *at += ESCAPE_LENGTH;
        return (gunichar)g_ascii_strtoull(start + 2, NULL, 16);
    }
    gunichar code = g_utf8_get_char_validated(start, -1);
    *at = g_unichar_validate(code) ? g_utf8_next_char(start) : start + 1;
    return code;
}

/* A line break in a cell becomes a blank, so that lines stay rows. */
static void put_text(Writer *writer, const char *text)
{
    put(writer, "\"", 1);
    while (*text && !*writer->error) {
        gunichar code = take_character(&text);
        char bytes[6];
        if (code == '"')
            put(writer, "\"\"", 2);
        else if (code < ' ' || !g_unichar_validate(code))
            put(writer, " ", 1);
        else
            put(writer, bytes, (size_t)g_unichar_to_utf8(code, bytes));
    }
    put(writer, "\"", 1);
}

static void put_cell(Writer *writer, const XlsxBook *book, const XlsxCells *cells, XlsxCell cell)
{
    const char *spelling =
        (cell.kind == XLSX_SHARED_TEXT ? book->strings : cells->spellings).bytes + cell.offset;
    if (cell.kind == XLSX_NUMBER)
        put(writer, spelling, strlen(spelling));
    else
        put_text(writer, spelling);
}

/* Filled rows are padded to one width, as a spreadsheet pads them in CSV. */
static void put_rows(Writer *writer, const XlsxBook *book, const XlsxCells *cells)
{
    const XlsxCell *all = (const XlsxCell *)(const void *)cells->cells.bytes;
    size_t count = cells->cells.length / sizeof *all;
    size_t width = 0;
    size_t rows = 0;
    for (size_t i = 0; i < count; i++) {
        width = MAX(width, all[i].column);
        rows += i == 0 || all[i].row != all[i - 1].row;
    }
    if (rows * width > XLSX_MOST_CELLS)
        xlsx_refuse_size(writer->error, XLSX_MOST_CELLS, "cells in a sheet, empty ones too");
    size_t next = 0;
    for (guint32 row = 1; next < count && !*writer->error; row++) {
        size_t column = 1;
        size_t end = all[next].row == row ? width : 2;
        for (; next < count && all[next].row == row; column = all[next++].column) {
            put_tabs(writer, all[next].column - column);
            put_cell(writer, book, cells, all[next]);
        }
        put_tabs(writer, end - column);
        put(writer, "\n", 1);
    }
}

char *xlsx_lines(XlsxBook *book, guint index, size_t *length, XlsxFault *fault, GError **error)
{
    g_auto(XlsxCells) cells = {0};
    if (!xlsx_cells_read(book, index, &cells, error))
        return NULL;
    Writer writer = {.error = error};
    put(&writer, "", 0);
    put_rows(&writer, book, &cells);
    if (*error)
        g_clear_pointer(&writer.text.bytes, g_free);
    *length = writer.text.length;
    *fault = cells.fault;
    return writer.text.bytes;
}
