/* The finding, for programs. docs/workbook.md lists the fields. */
#ifndef CLI_REPORT_TEXT_JSON_H
#define CLI_REPORT_TEXT_JSON_H

#include "report/analysis/analysis.h"

/* One line, for g_free(). `workbook` is the file that was written. */
char *json_of_analysis(const Analysis *analysis, const char *workbook);

#endif
