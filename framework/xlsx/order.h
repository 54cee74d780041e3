/* Where the cells of a sheet stand. */
#ifndef XLSX_ORDER_H
#define XLSX_ORDER_H

#include "xlsx/buffer.h"

enum { XLSX_LAST_ROW = 1 << 20, XLSX_LAST_COLUMN = 1 << 14 };

typedef enum { XLSX_NUMBER, XLSX_TEXT, XLSX_SHARED_TEXT } XlsxKind;

/* Rows and columns count from 1. */
typedef struct {
    guint32 row;
    guint16 column, kind;
    guint32
        offset; /* of its spelling: in the book's strings if it is shared, else in the sheet's */
} XlsxCell;

/* Reads a reference such as C7, and returns what follows it; NULL if it is none. */
const char *order_read_place(const char *reference, XlsxCell *cell);

/* Sorts a buffer of cells row by row. Two in one place are an error. */
gboolean order_cells(Buffer *cells, GError **error);

/* A cell that is merged down its column stands for each of those rows, as one room does beside all
 * its people. `count` cells are in order, and the copies are added after them. */
void order_fill_merged(Buffer *cells, size_t count, const char *range, GError **error);

#endif
