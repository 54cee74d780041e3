/* From a file's bytes to UTF-8 with '\n' line ends. */
#ifndef TEXT_DECODE_H
#define TEXT_DECODE_H

#include <glib.h>

/* Takes `bytes`, which has a NUL after its `length`, and returns the text, for g_free(). */
char *text_decode(const char *name, char *bytes, size_t *length, GError **error);

#endif
