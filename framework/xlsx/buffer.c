#include "xlsx/buffer.h"

#include "xlsx/refusal.h"

#include <grasp/memory.h>
#include <string.h>

enum { FIRST_CAPACITY = 256 };

/* The check leaves room for the XML parser, which aborts when it gets none. */
static gboolean grow(Buffer *buffer, size_t needed, GError **error)
{
    if (needed > XLSX_MOST_BYTES)
        return xlsx_refuse_size(error, XLSX_MOST_BYTES >> 20, "MiB of cells");
    size_t capacity = MAX(needed + needed / 2, FIRST_CAPACITY);
    gboolean fits =
        capacity < XLSX_MOST_PIECE || grasp_memory_check((double)capacity, "a workbook", NULL);
    char *grown = fits ? g_try_realloc(buffer->bytes, capacity) : NULL;
    if (!grown) {
        if (!*error)
            g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_TOO_LARGE,
                                "the workbook is too large for the memory that is free");
        return FALSE;
    }
    buffer->bytes = grown;
    buffer->capacity = capacity;
    return TRUE;
}

gboolean buffer_add(Buffer *buffer, const void *bytes, size_t length, GError **error)
{
    size_t needed = buffer->length + length + 1;
    if (needed > buffer->capacity && (*error || !grow(buffer, needed, error)))
        return FALSE;
    memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
    buffer->bytes[buffer->length] = '\0';
    return TRUE;
}
