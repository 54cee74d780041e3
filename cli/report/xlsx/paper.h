/* How a sheet is printed. Lengths are in pixels of the screen. */
#ifndef CLI_REPORT_XLSX_PAPER_H
#define CLI_REPORT_XLSX_PAPER_H

#include <glib.h>
#include <xlsxwriter.h>

typedef struct {
    double height, used; /* a height of 0 leaves the page breaks to the spreadsheet */
    GArray *breaks;      /* of lxw_row_t, ending with 0 */
} Paper;

#define WIDEST_ON_ONE_PAGE 1900
#define ONE_WIDE_PAGE 1740 /* what a page holds of a sheet that is wider than that */

typedef enum { BREAKS_OWN, BREAKS_AUTOMATIC } Breaks;

void paper_init(Paper *paper);
void paper_clear(Paper *paper);

/* Chooses the way up and the scale at which columns of this total width are printed. */
lxw_error paper_set_up(Paper *paper, lxw_worksheet *worksheet, double width, Breaks breaks);

/* Starts a new page at `row` unless this much still fits on the present one. */
void paper_keep_together(Paper *paper, size_t row, double height);

lxw_error paper_write_breaks(const Paper *paper, lxw_worksheet *worksheet);

#endif
