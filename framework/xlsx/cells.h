/* The filled cells of a worksheet. */
#ifndef XLSX_CELLS_H
#define XLSX_CELLS_H

#include "xlsx/book.h"
#include "xlsx/order.h"

/* The first cell without a value that can be used. The cell itself holds a stand-in text. */
typedef struct {
    guint32 row, column; /* 0 if there is none */
    char cause[160];
} XlsxFault;

typedef struct {
    Buffer cells; /* of XlsxCell, row by row */
    Buffer spellings;
    XlsxFault fault;
} XlsxCells;

void xlsx_cells_clear(XlsxCells *cells);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(XlsxCells, xlsx_cells_clear)

/* Fills `cells`, which starts as zeros, from the sheet at `index`. */
gboolean xlsx_cells_read(XlsxBook *book, guint index, XlsxCells *cells, GError **error);

#endif
