/* A worksheet as text, which every reader then takes as it takes any other. */
#ifndef XLSX_LINES_H
#define XLSX_LINES_H

#include "xlsx/cells.h"

/* Line n is row n, with tabs between its cells. Every text is in quotes, and no number is. The
 * result is for g_free(), and is empty for an empty sheet. */
char *xlsx_lines(XlsxBook *book, guint index, size_t *length, XlsxFault *fault, GError **error);

#endif
