/* Draws plots as native charts, whose figures stand on a sheet of their own. */
#ifndef CLI_REPORT_XLSX_CHART_H
#define CLI_REPORT_XLSX_CHART_H

#include "report/xlsx/axes.h"

gboolean chart_suits_half_a_page(const Plot *plot);
/* The height at which the plot is easy to read. */
double chart_height(const Plot *plot, double width);

void chart_prepare_data_sheet(Sheet *data);

/* Adds the plot's figures to `data`, and its chart to `sheet` at the present row. */
void chart_draw(Sheet *sheet, Sheet *data, const Plot *plot, Frame frame);

#endif
