/* The ZIP archive of a workbook, in memory. */
#ifndef XLSX_ARCHIVE_H
#define XLSX_ARCHIVE_H

#include <glib.h>

typedef struct Archive Archive;

/* Takes `bytes`, even if it fails. */
Archive *archive_new(char *bytes, size_t length, GError **error);
void archive_free(Archive *archive);

gboolean archive_has(Archive *archive, const char *part);

/* Hands a part to `take`, piece by piece, until that returns FALSE. A part that would pass the
 * limit is refused before any of it is unpacked. */
typedef gboolean (*ArchiveTaker)(void *state, const char *bytes, size_t length);
gboolean archive_unpack(Archive *archive, const char *part, ArchiveTaker take, void *state,
                        GError **error);

#endif
