#include "report/xlsx/grid.h"

#include "report/document/digits.h"
#include "report/xlsx/excel.h"
#include "report/xlsx/text.h"

#include <math.h>
#include <string.h>

#define LEAST_WIDTH 64
#define WIDEST_TEXT 330
#define WIDEST_RECORD 1700
#define FILTER_BUTTON 14
#define ROWS_MEASURED_IN_FULL 2000
#define HEADING_LINES 2.6

static const Font body_font = {11, FALSE, FALSE}, bold_font = {11, TRUE, FALSE};

size_t grid_columns(const Table *table)
{
    /* One column is kept for the margin that fills a page to its width. */
    return MIN(table_columns(table), EXCEL_COLUMNS - 1);
}

static double number_width(const Cell *cell, int decimals)
{
    if (digits_need_exponent(cell) || cell->kind == KIND_P)
        return cell->kind == KIND_P ? 58 : 76;
    int whole = 1;
    for (double rest = fabs(cell->number) + 0.5; rest >= 10; whole++)
        rest /= 10;
    int marks = (whole - 1) / 3 + (decimals > 0) + (cell->number < 0);
    return 7.9 * (whole + decimals) + 4.6 * marks;
}

static Font font_of(const Cell *cell)
{
    return cell->marks & (MARK_BEST | MARK_STRONG) ? bold_font : body_font;
}

static double heading_width(const char *heading, PageKind kind)
{
    double whole = text_width(heading, bold_font);
    if (kind == PAGE_RECORDS)
        return whole + FILTER_BUTTON;
    double word = text_widest_word(heading, bold_font);
    return fmin(WIDEST_TEXT, fmax(word, fmin(whole, fmax(whole / HEADING_LINES + 14, 70))));
}

static gboolean is_prose(const Table *table, size_t column)
{
    return table->prose && column + 1 == table_columns(table);
}

/* Measuring is slow. A text needs none if it is short even in the widest letters, or, far down a
 * long table, if it is long and just as long as the one above it, from which it then differs in
 * some digits. */
static gboolean may_be_wider(const Table *table, size_t row, size_t column, double width)
{
    size_t length = strlen(table_cell(table, row, column)->text);
    if ((double)length * 13.2 < width)
        return FALSE;
    const Cell *above =
        row > ROWS_MEASURED_IN_FULL && length > 40 ? table_cell(table, row - 1, column) : NULL;
    return above == NULL || above->kind != KIND_TEXT || cell_is_empty(above) ||
           strlen(above->text) != length;
}

void grid_measure(const Table *table, PageKind kind, double *widths)
{
    g_auto(Decimals) decimals = decimals_of(table);
    size_t rows = table_rows(table), columns = grid_columns(table);
    double widest = kind == PAGE_RECORDS ? WIDEST_RECORD : WIDEST_TEXT;
    g_autofree double *needs = g_new0(double, columns);
    for (size_t row = 0; row < rows; row++) {
        for (size_t column = 0; column < columns; column++) {
            const Cell *cell = table_cell(table, row, column);
            if (cell_is_empty(cell))
                continue;
            if (cell->kind == KIND_TEXT && !may_be_wider(table, row, column, needs[column]))
                continue;
            double width = cell->kind == KIND_TEXT
                               ? fmin(widest, text_width(cell->text, font_of(cell)))
                               : number_width(cell, decimals_at(&decimals, cell, column));
            needs[column] = fmax(needs[column], width);
        }
    }
    for (size_t column = 0; column < columns; column++) {
        double need = fmax(needs[column], heading_width(table_heading(table, column), kind));
        if (!is_prose(table, column))
            widths[column] = fmax(widths[column], fmax(LEAST_WIDTH, need + CELL_PADDING));
    }
}

typedef struct {
    Sheet *sheet;
    const Table *table;
    gboolean records;
    gboolean has_buttons_below; /* of a filter, under headings that stand at the top of their row */
    size_t columns;
    Decimals decimals;
    gboolean *numeric; /* by column: it holds a number, and so all of it stands to the right */
} Grid;

static gboolean *find_numeric_columns(const Table *table)
{
    size_t rows = table_rows(table), columns = table_columns(table);
    gboolean *numeric = g_new0(gboolean, columns);
    for (size_t column = 0; column < columns; column++)
        for (size_t row = 0; row < rows && !numeric[column] && !is_prose(table, column); row++)
            numeric[column] = table_cell(table, row, column)->kind != KIND_TEXT;
    return numeric;
}

/* Returns how many lines the text takes. */
static size_t draw_text(const Grid *grid, size_t column, const char *text, CellStyle style,
                        Font font)
{
    Sheet *sheet = grid->sheet;
    size_t end = is_prose(grid->table, column) ? sheet->column_count : column + 1;
    style.wrapped = !grid->records;
    sheet_write_span(sheet, column, end, text, styles_cell(sheet->book->styles, style));
    if (grid->records || text == NULL)
        return 1;
    double width = sheet_width(sheet, column, end);
    return text_wrap(text, font, width - CELL_PADDING + 1, MOST_LINES, NULL);
}

static double row_height(size_t lines)
{
    return lines == 1 ? ROW_HEIGHT : (double)lines * text_line_height(body_font) + 2;
}

/* The row above the headings, in a table whose columns come in spans. */
static void draw_spans(const Grid *grid)
{
    Sheet *sheet = grid->sheet;
    size_t lines = 1;
    for (size_t first = 0, end; first < grid->columns; first = end) {
        end = MIN(table_span_end(grid->table, first), grid->columns);
        const char *text = table_span(grid->table, first);
        if (text == NULL)
            continue;
        sheet_write_span(sheet, first, end, text,
                         styles_cell(sheet->book->styles,
                                     (CellStyle){.heading = 1, .centred = 1, .wrapped = 1}));
        size_t needed = text_wrap(text, bold_font, sheet_width(sheet, first, end) - CELL_PADDING,
                                  MOST_LINES, NULL);
        lines = MAX(lines, needed);
    }
    sheet_end_row(sheet, row_height(lines) + 2);
}

static void draw_headings(const Grid *grid)
{
    size_t lines = 1;
    for (size_t column = 0; column < grid->columns; column++) {
        /* In records, a filter's button covers the right end of each heading. */
        CellStyle style = {.heading = 1,
                           .top = grid->has_buttons_below != 0,
                           .right = grid->numeric[column] && !grid->records};
        size_t needed =
            draw_text(grid, column, table_heading(grid->table, column), style, bold_font);
        lines = MAX(lines, needed);
    }
    sheet_end_row(grid->sheet,
                  row_height(lines) + 4 + (grid->has_buttons_below ? FILTER_BUTTON + 4 : 0));
}

static size_t draw_cell(const Grid *grid, const Cell *cell, size_t column, guint8 row_marks)
{
    if (grid->records && cell_is_empty(cell))
        return 1;
    CellStyle style = {.kind = cell->kind,
                       .marks = cell->marks | row_marks,
                       .shade = cell->shade,
                       .right = grid->numeric[column] != 0,
                       .plain = grid->records != 0};
    if (cell->kind == KIND_TEXT)
        return draw_text(grid, column, cell->text, style, font_of(cell));
    style.decimals = (guint8)decimals_at(&grid->decimals, cell, column);
    style.exponent = digits_need_exponent(cell) != 0;
    sheet_write_number(grid->sheet, column, cell->number,
                       styles_cell(grid->sheet->book->styles, style));
    return 1;
}

static void draw_row(const Grid *grid, size_t row)
{
    const Cell *cells = table_cell(grid->table, row, 0);
    size_t lines = 1;
    for (size_t column = 0; column < grid->columns; column++) {
        size_t needed = draw_cell(grid, &cells[column], column, cells[0].marks & MARK_RULE);
        lines = MAX(lines, needed);
    }
    sheet_end_row(grid->sheet, row_height(lines));
}

void grid_draw(Sheet *sheet, const Table *table, PageKind kind, size_t first, size_t count)
{
    Grid grid = {sheet,
                 table,
                 kind == PAGE_RECORDS,
                 kind == PAGE_MATRIX,
                 grid_columns(table),
                 decimals_of(table),
                 find_numeric_columns(table)};
    if (table_span_end(table, 0) < table_columns(table))
        draw_spans(&grid);
    draw_headings(&grid);
    for (size_t row = first; row < first + count; row++)
        draw_row(&grid, row);
    decimals_clear(&grid.decimals);
    g_free(grid.numeric);
}
