/* Growing memory that fails with an error, where GLib's arrays would abort. */
#ifndef XLSX_BUFFER_H
#define XLSX_BUFFER_H

#include <glib.h>

/* It starts as zeros. Once anything was added, a NUL follows the `length` bytes. */
typedef struct {
    char *bytes; /* for g_free() */
    size_t length, capacity;
} Buffer;

gboolean buffer_add(Buffer *buffer, const void *bytes, size_t length, GError **error);

#endif
