/* Writes a file in which people may have worked, and never at the cost of that work. A file that is
 * not as the program left it is kept under another name; one that is open in Excel or LibreOffice
 * is left alone, and the new one goes beside it. A note on standard error says so. */
#ifndef CLI_COMMON_DELIVERY_H
#define CLI_COMMON_DELIVERY_H

#include "common/seal.h"

/* Fills the empty file at `draft`. Returns NULL, or a static text on why it could not. */
typedef const char *(*DraftFunc)(const char *draft, const void *contents);

/* Returns the path that was written, for g_free(). After a failure the older file is whole. */
char *deliver(const char *path, SealKind kind, DraftFunc fill, const void *contents,
              GError **error);

/* The same for contents that are in memory. */
char *deliver_bytes(const char *path, SealKind kind, const GString *bytes, GError **error);

#endif
