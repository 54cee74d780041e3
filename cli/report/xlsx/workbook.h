/* Draws pages as the sheets of an XLSX file. */
#ifndef CLI_REPORT_XLSX_WORKBOOK_H
#define CLI_REPORT_XLSX_WORKBOOK_H

#include "report/document/page.h"
#include "report/xlsx/excel.h"

typedef struct {
    const char *title;
    GPtrArray *pages;
    size_t most_rows; /* of a sheet: EXCEL_ROWS, or fewer to try what happens past it */
} Document;

/* Writes beside `path`, reads the result back, and only then renames it. Records past the last row
 * go on in further sheets; any other page says what it left out. Returns as deliver() does. */
char *workbook_write(const Document *document, const char *path, GError **error);

#endif
