#include "report/xlsx/layout.h"

#include "report/xlsx/chart.h"
#include "report/xlsx/grid.h"
#include "report/xlsx/image.h"
#include "report/xlsx/text.h"

#include <math.h>
#include <string.h>

#define PAGE_WIDTH 960 /* of text and charts; a table may be wider */
#define LEAST_PROSE_WIDTH 300
#define LEAST_FIRST_COLUMN 140 /* holds the name of any sheet */
#define GUTTER 12
#define ROWS_FOR_NOTICE 4

typedef struct {
    Sheet *sheet, *data;
    const Page *page;
    const GArray *parts;
    size_t text_columns;  /* how many columns a paragraph spans */
    GHashTable *headings; /* the row of each, by its text */
    const Table *linked;
    size_t linked_row, linked_count;
} Layout;

static double *measure_columns(const Page *page, size_t *count)
{
    size_t columns = 1;
    for (guint i = 0; i < page->blocks->len; i++)
        if (page_block(page, i)->table != NULL)
            columns = MAX(columns, grid_columns(page_block(page, i)->table));
    double *widths = g_new0(double, columns + 1), edge = PAGE_WIDTH, total = 0;
    widths[0] = page->kind == PAGE_ARTICLE ? LEAST_FIRST_COLUMN : 0;
    for (guint i = 0; i < page->blocks->len; i++)
        if (page_block(page, i)->table != NULL)
            grid_measure(page_block(page, i)->table, page->kind, widths);
    for (guint i = 0; i < page->blocks->len; i++) {
        const Table *table = page_block(page, i)->table;
        double start = 0;
        for (size_t column = 0; table && table->prose && column + 1 < grid_columns(table); column++)
            start += widths[column];
        edge = fmax(edge, start + LEAST_PROSE_WIDTH);
    }
    /* A last column of prose has no width yet: it, or else a margin, fills the page. */
    if (widths[columns - 1] == 0)
        columns--;
    for (size_t column = 0; column < columns; column++)
        total += widths[column];
    if (total < edge || columns == 1)
        widths[columns++] = fmax(edge - total, GUTTER);
    *count = columns;
    return widths;
}

/* On a wide sheet, sentences end where the screen does. */
static size_t count_text_columns(const Sheet *sheet)
{
    size_t count = 1;
    while (count < sheet->column_count && sheet_width(sheet, 0, count) < PAGE_WIDTH)
        count++;
    return count;
}

static double text_room(const Layout *layout)
{
    return sheet_width(layout->sheet, 0, layout->text_columns) - CELL_PADDING;
}

static double padding_of(BlockKind kind)
{
    return kind == BLOCK_LEAD ? 14 : kind == BLOCK_CODE ? 1 : kind == BLOCK_NOTE ? 5 : 7;
}

static gboolean has_room(const Sheet *sheet, size_t rows)
{
    return sheet->row + rows + ROWS_FOR_NOTICE <= sheet->most_rows;
}

/* A text too tall for one row goes on in the next, so that all of it can be seen. */
static void draw_text(const Layout *layout, BlockKind kind, const char *text)
{
    Sheet *sheet = layout->sheet;
    Font font = font_of_block(kind);
    size_t most = MIN(MOST_LINES, (size_t)(500 / text_line_height(font)));
    do {
        const char *rest;
        size_t lines = text_wrap(text, font, text_room(layout), most, &rest);
        g_autofree char *part = g_strndup(text, (gsize)(rest - text));
        sheet_write_span(sheet, 0, layout->text_columns, part,
                         styles_block(sheet->book->styles, kind));
        sheet_end_row(sheet, (double)lines * text_line_height(font) + padding_of(kind));
        text = rest;
    } while (*text != '\0' && has_room(sheet, 0));
}

static gboolean is_line_plot(const Page *page, size_t index)
{
    const Plot *plot = index < page->blocks->len ? page_block(page, index)->plot : NULL;
    return plot != NULL && chart_suits_half_a_page(plot);
}

/* Line charts go two abreast. Bars need the width for their labels, and a plan for its own. */
static size_t plots_abreast(const Page *page, size_t index)
{
    return is_line_plot(page, index) && is_line_plot(page, index + 1) ? 2 : 1;
}

static Frame frame_of(const Page *page, size_t index)
{
    size_t count = plots_abreast(page, index);
    /* The odd one at the end of a gallery is no larger than the others. */
    gboolean is_last = index > 0 && is_line_plot(page, index - 1) && is_line_plot(page, index);
    Frame frame = {.width = (PAGE_WIDTH + GUTTER - 4) / (is_last ? 2 : (double)count) - GUTTER};
    for (size_t i = 0; i < count; i++)
        frame.height =
            fmax(frame.height, chart_height(page_block(page, index + i)->plot, frame.width));
    return frame;
}

static size_t draw_plots(const Layout *layout, size_t index)
{
    size_t count = plots_abreast(layout->page, index);
    Frame frame = frame_of(layout->page, index);
    size_t rows = (size_t)ceil((frame.height + GUTTER) / ROW_HEIGHT);
    paper_keep_together(&layout->sheet->paper, layout->sheet->row, (double)rows * ROW_HEIGHT);
    for (size_t i = 0; i < count; i++) {
        chart_draw(layout->sheet, layout->data, page_block(layout->page, index + i)->plot, frame);
        frame.left += frame.width + GUTTER;
    }
    for (size_t row = 0; row < rows; row++)
        sheet_end_row(layout->sheet, ROW_HEIGHT);
    return count;
}

static void keep_headings_in_view(Sheet *sheet, const Table *table, size_t rows)
{
    lxw_row_t row = (lxw_row_t)sheet->row;
    sheet_hold_headings(sheet, table->label_columns);
    book_check(sheet->book, worksheet_autofilter(sheet->worksheet, row, 0, row + (lxw_row_t)rows,
                                                 (lxw_col_t)(grid_columns(table) - 1)));
}

static size_t columns_on_one_page(const Sheet *sheet)
{
    if (sheet_width(sheet, 0, sheet->column_count) <= WIDEST_ON_ONE_PAGE)
        return sheet->column_count;
    size_t count = 1;
    while (sheet_width(sheet, 0, count + 1) <= ONE_WIDE_PAGE)
        count++;
    return count;
}

/* Returns whether all of it had room. */
static gboolean draw_table(Layout *layout, const Table *table)
{
    Sheet *sheet = layout->sheet;
    size_t rows = MIN(table_rows(table), sheet->most_rows - sheet->row - ROWS_FOR_NOTICE);
    if (layout->page->kind == PAGE_MATRIX)
        keep_headings_in_view(sheet, table, rows);
    if (table->linked) {
        layout->linked = table;
        layout->linked_row = sheet->row + 1;
        layout->linked_count = rows;
    }
    if (table->printed_rows > 0 && table->printed_rows < rows)
        sheet_end_printing(sheet, sheet->row + 1 + table->printed_rows, columns_on_one_page(sheet));
    grid_draw(sheet, table, layout->page->kind, 0, rows);
    sheet_end_row(sheet, 8);
    if (grid_columns(table) < table_columns(table))
        draw_text(layout, BLOCK_WARNING, "The table has more columns than a sheet can hold.");
    return rows == table_rows(table);
}

static void draw_contents(const Layout *layout)
{
    Sheet *sheet = layout->sheet;
    lxw_format *format = styles_cell(sheet->book->styles, (CellStyle){.marks = MARK_QUIET});
    for (guint i = 0; i < layout->parts->len; i++) {
        const Part *part = &g_array_index(layout->parts, Part, i);
        if (part->sheet == sheet)
            continue;
        sheet_write_text(sheet, 0, part->sheet->name, NULL);
        sheet_link(sheet, sheet->row, part->sheet->name, part->sheet, 0);
        sheet_write_span(sheet, 1, MAX(2, layout->text_columns), part->page->purpose, format);
        sheet_end_row(sheet, ROW_HEIGHT);
    }
}

/* A heading is printed with the start of what it heads. */
static double height_to_keep(const Layout *layout, size_t index)
{
    double height = 0;
    for (size_t end = MIN(index + 4, layout->page->blocks->len); index < end; index++) {
        const Block *block = page_block(layout->page, index);
        if (block->kind == BLOCK_PLOT)
            return height + frame_of(layout->page, index).height + 2 * ROW_HEIGHT;
        if (block->kind == BLOCK_PLAN)
            return height + image_height(block) + 2 * ROW_HEIGHT;
        if (block->kind == BLOCK_TABLE)
            return height + ROW_HEIGHT * (3 + (double)MIN(table_rows(block->table), 12));
        if (block->kind == BLOCK_CONTENTS)
            return height + ROW_HEIGHT * layout->parts->len;
        height += 2 * ROW_HEIGHT;
    }
    return height;
}

/* Left at the foot of a page, it would seem to name the charts above it. */
static gboolean is_problem_title(const Page *page, size_t index)
{
    return page_block(page, index)->kind == BLOCK_LEAD && index > 0 &&
           page_block(page, index - 1)->kind != BLOCK_SUBHEADING;
}

static void start_heading(Layout *layout, size_t index)
{
    const Block *block = page_block(layout->page, index);
    sheet_end_row(layout->sheet, block->kind == BLOCK_HEADING ? 12 : 4);
    paper_keep_together(&layout->sheet->paper, layout->sheet->row, height_to_keep(layout, index));
    if (block->kind == BLOCK_HEADING)
        g_hash_table_insert(layout->headings, block->text, GSIZE_TO_POINTER(layout->sheet->row));
}

static void start_details(const Layout *layout)
{
    sheet_end_printing(layout->sheet, layout->sheet->row, layout->sheet->column_count);
    sheet_end_row(layout->sheet, 12);
    draw_text(layout, BLOCK_NOTE, "What follows is printed only if you clear the print area.");
}

/* Returns how many blocks it drew; 0 if the sheet is full. */
static size_t draw_block(Layout *layout, size_t index)
{
    const Block *block = page_block(layout->page, index);
    if (!has_room(layout->sheet, block->kind == BLOCK_PLOT || block->pictures ? 80 : 2))
        return 0;
    if (block->kind == BLOCK_PLOT)
        return draw_plots(layout, index);
    if (block->kind == BLOCK_TABLE)
        return draw_table(layout, block->table) ? 1 : 0;
    if (block->kind == BLOCK_HEADING || block->kind == BLOCK_SUBHEADING)
        start_heading(layout, index);
    else if (is_problem_title(layout->page, index))
        paper_keep_together(&layout->sheet->paper, layout->sheet->row,
                            ROW_HEIGHT + height_to_keep(layout, index));
    if (block->kind == BLOCK_CONTENTS)
        draw_contents(layout);
    else if (block->kind == BLOCK_PLAN)
        image_draw(layout->sheet, block);
    else if (block->kind == BLOCK_DETAILS)
        start_details(layout);
    else
        draw_text(layout, block->kind, block->text);
    return 1;
}

static void link_table(const Layout *layout)
{
    for (size_t row = 0; row < MIN(layout->linked_count, 60000); row++) {
        const char *text = table_cell(layout->linked, row, 0)->text;
        size_t target = GPOINTER_TO_SIZE(g_hash_table_lookup(layout->headings, text));
        if (target > 0)
            sheet_link(layout->sheet, layout->linked_row + row, text, layout->sheet, target);
    }
}

void layout_draw(const Part *part, const GArray *parts, Sheet *data)
{
    Sheet *sheet = part->sheet;
    size_t columns;
    double *widths = measure_columns(part->page, &columns);
    gboolean is_article = part->page->kind == PAGE_ARTICLE;
    sheet_set_columns(sheet, widths, columns, columns, is_article ? BREAKS_OWN : BREAKS_AUTOMATIC);
    worksheet_gridlines(sheet->worksheet, LXW_HIDE_ALL_GRIDLINES);
    if (is_article)
        worksheet_freeze_panes(sheet->worksheet, 1, 0);
    if (is_article && sheet_width(sheet, 0, columns) > 2 * PAGE_WIDTH)
        book_check(sheet->book, worksheet_repeat_columns(sheet->worksheet, 0, 0));
    g_autoptr(GHashTable) headings = g_hash_table_new(g_str_hash, g_str_equal);
    Layout layout = {sheet,    data, part->page, parts, count_text_columns(sheet),
                     headings, NULL, 0,          0};
    for (size_t index = 0, drawn; index < part->page->blocks->len; index += drawn) {
        drawn = draw_block(&layout, index);
        if (drawn == 0) {
            draw_text(&layout, BLOCK_WARNING, "The sheet is full: the rest was left out.");
            break;
        }
    }
    link_table(&layout);
    book_check(sheet->book, paper_write_breaks(&sheet->paper, sheet->worksheet));
}
