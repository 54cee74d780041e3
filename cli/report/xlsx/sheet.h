/* A sheet that is being filled from the top. All cells are written through here, so that nothing
 * reaches libxlsxwriter that it would turn into a corrupt file. Lengths are in pixels. */
#ifndef CLI_REPORT_XLSX_SHEET_H
#define CLI_REPORT_XLSX_SHEET_H

#include "report/xlsx/paper.h"
#include "report/xlsx/styles.h"

#define ROW_HEIGHT 20
#define MOST_LINES 24 /* of a row, which Excel lets grow to 409 points */

/* What the sheets of a workbook share. */
typedef struct {
    lxw_workbook *workbook;
    Styles *styles;
    lxw_error error; /* the first */
    size_t values;   /* how many cells hold one, to check the file against */
} Book;

typedef struct {
    Book *book;
    lxw_worksheet *worksheet;
    char name[32];
    size_t row, most_rows; /* `row` is the next to fill */
    double *widths;
    size_t column_count;
    Paper paper;
    gboolean has_print_end;
} Sheet;

void book_check(Book *book, lxw_error error);

/* A streamed sheet needs no memory, but cannot go back a row or hold a table. NULL on failure. */
Sheet *sheet_new(Book *book, const char *name, gboolean streamed);
void sheet_free(Sheet *sheet);

/* Takes `widths`, and sets up printing to suit them. */
void sheet_set_columns(Sheet *sheet, double *widths, size_t count, size_t printed, Breaks breaks);
double sheet_width(const Sheet *sheet, size_t first, size_t end);

/* Keeps the present row and the first columns in view, on the screen and on each printed page. */
void sheet_hold_headings(Sheet *sheet, size_t label_columns);
/* Prints only so many rows and columns, and says so in the footer. Only the first call counts. */
void sheet_end_printing(Sheet *sheet, size_t rows, size_t columns);
/* Gives the present row its height, and moves to the next. */
void sheet_end_row(Sheet *sheet, double height);

/* These write in the present row. A text may be NULL, and a number not finite: the cell is then
 * empty. */
void sheet_write_text(Sheet *sheet, size_t column, const char *text, lxw_format *format);
void sheet_write_number(Sheet *sheet, size_t column, double number, lxw_format *format);
/* A text across the columns from `first` to before `end`. */
void sheet_write_span(Sheet *sheet, size_t first, size_t end, const char *text, lxw_format *format);

/* Makes the first cell of `row`, which holds `text` already, a link to a row of `target`. */
void sheet_link(Sheet *sheet, size_t row, const char *text, const Sheet *target, size_t target_row);

#endif
