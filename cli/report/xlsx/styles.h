/* The look of the workbook: every font, colour and number format. */
#ifndef CLI_REPORT_XLSX_STYLES_H
#define CLI_REPORT_XLSX_STYLES_H

#include "report/document/looks.h"
#include "report/document/page.h"

#include <xlsxwriter.h>

typedef struct {
    double size; /* in points */
    gboolean bold, fixed_width;
} Font;

Font font_of_block(BlockKind kind);

/* What decides a table cell's format. */
typedef struct {
    guint8 kind, marks, decimals, shade;
    guint8 heading, top, right, centred, wrapped, exponent;
    guint8 plain; /* in records, whose table style draws the lines */
    guint8 link;
} CellStyle;

/* Makes each format once. The formats belong to the workbook. */
typedef struct Styles Styles;

Styles *styles_new(lxw_workbook *workbook);
void styles_free(Styles *styles);

lxw_format *styles_block(Styles *styles, BlockKind kind);
lxw_format *styles_cell(Styles *styles, CellStyle style);

#endif
