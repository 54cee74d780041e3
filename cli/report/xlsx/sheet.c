#include "report/xlsx/sheet.h"

#include "report/xlsx/text.h"

#include <math.h>

/* Excel's limits, which the library does not check: 255 characters, and 409 points. */
#define WIDEST_COLUMN 1785
#define TALLEST_ROW 545

/* Frozen columns that fill the window leave no way to scroll to the others. */
#define WIDEST_FROZEN 700

void book_check(Book *book, lxw_error error)
{
    if (book->error == LXW_NO_ERROR)
        book->error = error;
}

Sheet *sheet_new(Book *book, const char *name, gboolean streamed)
{
    /* Each sheet takes this option as it is added, so sheets can differ in it. */
    book->workbook->options.constant_memory = streamed ? LXW_TRUE : LXW_FALSE;
    lxw_worksheet *worksheet = workbook_add_worksheet(book->workbook, name);
    if (worksheet == NULL) {
        book_check(book, LXW_ERROR_CREATING_TMPFILE);
        return NULL;
    }
    Sheet *sheet = g_new0(Sheet, 1);
    sheet->book = book;
    sheet->worksheet = worksheet;
    paper_init(&sheet->paper);
    g_strlcpy(sheet->name, name, sizeof sheet->name);
    return sheet;
}

void sheet_free(Sheet *sheet)
{
    paper_clear(&sheet->paper);
    g_free(sheet->widths);
    g_free(sheet);
}

void sheet_set_columns(Sheet *sheet, double *widths, size_t count, size_t printed, Breaks breaks)
{
    sheet->widths = widths;
    sheet->column_count = count;
    for (size_t i = 0; i < count; i++) {
        widths[i] = fmin(ceil(widths[i]), WIDEST_COLUMN);
        book_check(sheet->book,
                   worksheet_set_column_pixels(sheet->worksheet, (lxw_col_t)i, (lxw_col_t)i,
                                               (uint32_t)widths[i], NULL));
    }
    book_check(sheet->book, paper_set_up(&sheet->paper, sheet->worksheet,
                                         sheet_width(sheet, 0, printed), breaks));
}

double sheet_width(const Sheet *sheet, size_t first, size_t end)
{
    double width = 0;
    for (size_t i = first; i < end; i++)
        width += sheet->widths[i];
    return width;
}

void sheet_hold_headings(Sheet *sheet, size_t label_columns)
{
    lxw_row_t row = (lxw_row_t)sheet->row;
    lxw_col_t labels = (lxw_col_t)label_columns;
    while (sheet_width(sheet, 0, labels) > WIDEST_FROZEN)
        labels--;
    worksheet_freeze_panes(sheet->worksheet, row + 1, labels);
    book_check(sheet->book, worksheet_repeat_rows(sheet->worksheet, row, row));
    if (labels > 0)
        book_check(sheet->book,
                   worksheet_repeat_columns(sheet->worksheet, 0, (lxw_col_t)(labels - 1)));
}

void sheet_end_printing(Sheet *sheet, size_t rows, size_t columns)
{
    if (sheet->has_print_end)
        return;
    sheet->has_print_end = TRUE;
    sheet->paper.height = 0;
    book_check(sheet->book, worksheet_print_area(sheet->worksheet, 0, 0, (lxw_row_t)(rows - 1),
                                                 (lxw_col_t)(columns - 1)));
    book_check(
        sheet->book,
        worksheet_set_footer(sheet->worksheet,
                             "&L&A (in part: clear the print area to print all)&RPage &P of &N"));
}

void sheet_end_row(Sheet *sheet, double height)
{
    height = fmin(height, TALLEST_ROW);
    paper_keep_together(&sheet->paper, sheet->row, height);
    if (height != ROW_HEIGHT)
        book_check(sheet->book, worksheet_set_row_pixels(sheet->worksheet, (lxw_row_t)sheet->row,
                                                         (uint32_t)height, NULL));
    sheet->paper.used += height;
    sheet->row++;
}

void sheet_write_text(Sheet *sheet, size_t column, const char *text, lxw_format *format)
{
    g_autofree char *safe = text != NULL ? text_make_safe(text) : NULL;
    sheet->book->values += text != NULL && *text != '\0';
    book_check(sheet->book,
               worksheet_write_string(sheet->worksheet, (lxw_row_t)sheet->row, (lxw_col_t)column,
                                      safe != NULL ? safe : text, format));
}

void sheet_write_number(Sheet *sheet, size_t column, double number, lxw_format *format)
{
    if (cell_is_empty(&(Cell){.number = number, .kind = KIND_EXACT})) {
        sheet_write_text(sheet, column, NULL, format);
        return;
    }
    sheet->book->values++;
    book_check(sheet->book, worksheet_write_number(sheet->worksheet, (lxw_row_t)sheet->row,
                                                   (lxw_col_t)column, number, format));
}

void sheet_write_span(Sheet *sheet, size_t first, size_t end, const char *text, lxw_format *format)
{
    lxw_row_t row = (lxw_row_t)sheet->row;
    if (first + 1 < end)
        book_check(sheet->book, worksheet_merge_range(sheet->worksheet, row, (lxw_col_t)first, row,
                                                      (lxw_col_t)(end - 1), "", format));
    sheet_write_text(sheet, first, text, format);
}

void sheet_link(Sheet *sheet, size_t row, const char *text, const Sheet *target, size_t target_row)
{
    g_autofree char *address = g_strdup_printf("internal:'%s'!A%zu", target->name, target_row + 1);
    g_autofree char *safe = text_make_safe(text), *brief = text_for_chart(text);
    lxw_format *format = styles_cell(sheet->book->styles, (CellStyle){.link = 1, .wrapped = 1});
    /* The link repeats the text in an attribute, which the library cuts short at any byte. */
    book_check(sheet->book, worksheet_write_url_opt(sheet->worksheet, (lxw_row_t)row, 0, address,
                                                    format, brief, NULL));
    book_check(sheet->book, worksheet_write_string(sheet->worksheet, (lxw_row_t)row, 0,
                                                   safe != NULL ? safe : text, format));
}
