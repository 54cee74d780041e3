#include "report/xlsx/paper.h"

/* The height of A4 over its width within the margins, less some: programs differ in how large they
 * print a cell. */
#define UPRIGHT_SHAPE 1.36
#define SIDEWAYS_SHAPE 0.62
#define SIDEWAYS_HEIGHT 640.0
#define PAPER_A4 9
#define WIDEST_UPRIGHT 1100
#define LEAST_SCALE 55
#define MOST_BREAKS 1023

void paper_init(Paper *paper)
{
    *paper = (Paper){.breaks = g_array_new(TRUE, FALSE, sizeof(lxw_row_t))};
}

void paper_clear(Paper *paper)
{
    g_array_unref(paper->breaks);
}

lxw_error paper_set_up(Paper *paper, lxw_worksheet *worksheet, double width, Breaks breaks)
{
    gboolean upright = width <= WIDEST_UPRIGHT, fits = width <= WIDEST_ON_ONE_PAGE;
    worksheet_set_paper(worksheet, PAPER_A4);
    worksheet_set_margins(worksheet, 0.5, 0.5, 0.5, 0.7);
    if (!upright)
        worksheet_set_landscape(worksheet);
    /* A column's width follows the reader's fonts, so no fixed scale is sure to fit. The height is
     * left free, since to fit that too would override the page breaks. */
    if (fits)
        worksheet_fit_to_pages(worksheet, 1, 0);
    else
        worksheet_set_print_scale(worksheet, LEAST_SCALE);
    double height = fits ? width * (upright ? UPRIGHT_SHAPE : SIDEWAYS_SHAPE)
                         : SIDEWAYS_HEIGHT * 100 / LEAST_SCALE;
    paper->height = breaks == BREAKS_OWN ? height : 0;
    return worksheet_set_footer(worksheet, "&L&A&RPage &P of &N");
}

void paper_keep_together(Paper *paper, size_t row, double height)
{
    if (paper->height == 0 || paper->used == 0 || paper->used + height <= paper->height)
        return;
    if (paper->breaks->len < MOST_BREAKS)
        g_array_append_vals(paper->breaks, &(lxw_row_t){(lxw_row_t)row}, 1);
    paper->used = 0;
}

lxw_error paper_write_breaks(const Paper *paper, lxw_worksheet *worksheet)
{
    if (paper->breaks->len == 0)
        return LXW_NO_ERROR;
    return worksheet_set_h_pagebreaks(worksheet, &g_array_index(paper->breaks, lxw_row_t, 0));
}
