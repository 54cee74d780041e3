/* The titles, scales and lines of a chart's axes. */
#ifndef CLI_REPORT_XLSX_AXES_H
#define CLI_REPORT_XLSX_AXES_H

#include "report/xlsx/sheet.h"

typedef struct {
    double left, width, height; /* in pixels */
} Frame;

void axes_draw(lxw_chart *chart, const Plot *plot, Frame frame);

/* The room that the widest text of this stroke takes. */
double axes_texts_width(const Plot *plot, Stroke stroke);

/* Writes the number format with this many decimals into `format`, which holds 16 bytes. */
const char *axes_number_format(char *format, int decimals);

#endif
