/* Writes tables as LaTeX, with booktabs. */
#ifndef CLI_REPORT_TEXT_LATEX_H
#define CLI_REPORT_TEXT_LATEX_H

#include "report/document/table.h"

/* A file that a paper can \input, and that pdflatex also takes alone. For g_string_free(). */
GString *latex_begin(void);
void latex_end(GString *latex);

/* Adds a table whose columns come in spans, as several floats if one page would not hold it. */
void latex_add_table(GString *latex, const Table *table, const char *caption);

#endif
