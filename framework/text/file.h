/* The bytes of a file. */
#ifndef TEXT_FILE_H
#define TEXT_FILE_H

#include <glib.h>

/* The bytes of a file or pipe, with a NUL after them, for g_free(). */
char *text_read_file(const char *path, size_t *length, GError **error);

/* These set the error and return NULL. */
void *text_refuse_size(const char *name, GError **error);
void *text_refuse_memory(const char *name, GError **error);

#endif
