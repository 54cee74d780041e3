/* An XLSX file: its sheets, and what their cells share. */
#ifndef XLSX_BOOK_H
#define XLSX_BOOK_H

#include "xlsx/archive.h"
#include "xlsx/buffer.h"

typedef struct {
    char *title, *part;
    gboolean hidden;
    gboolean used; /* for the caller to set */
} XlsxSheet;

typedef struct {
    Archive *archive;
    GArray *sheets;        /* of XlsxSheet; at least one, and no chart sheets */
    Buffer strings;        /* the shared ones, each with its NUL */
    Buffer string_offsets; /* a guint32 for each */
    Buffer is_date;        /* a byte for each style */
    gboolean from_1904;
    gboolean asks_to_compute; /* its writer may have left the formulas to whoever opens it */
} XlsxBook;

gboolean xlsx_is_archive(const char *bytes);

/* Takes `bytes`, even if it fails. `error` is not NULL. g_rc_box_acquire() shares the result. */
XlsxBook *xlsx_book_new(char *bytes, size_t length, GError **error);
void xlsx_book_release(XlsxBook *book);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(XlsxBook, xlsx_book_release)

static inline XlsxSheet *xlsx_book_sheet(const XlsxBook *book, guint index)
{
    return &g_array_index(book->sheets, XlsxSheet, index);
}

#endif
