/* The line, markers and texts of one series of a chart. */
#ifndef CLI_REPORT_XLSX_SERIES_H
#define CLI_REPORT_XLSX_SERIES_H

#include "report/xlsx/sheet.h"

void series_dress(Book *book, lxw_chart_series *drawn, const Plot *plot, const Series *series);

#endif
