/* A plan on a sheet. It is an image, as no chart can draw its boxes. */
#ifndef CLI_REPORT_XLSX_IMAGE_H
#define CLI_REPORT_XLSX_IMAGE_H

#include "report/document/page.h"
#include "report/xlsx/sheet.h"

/* In pixels. */
double image_height(const Block *plan);
/* At the present row, which it moves past. */
void image_draw(Sheet *sheet, const Block *plan);

#endif
