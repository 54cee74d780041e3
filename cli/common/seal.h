/* A seal is a checksum that the program leaves with a file, by which it later knows that the file
 * is its own and that nobody has changed it. */
#ifndef CLI_COMMON_SEAL_H
#define CLI_COMMON_SEAL_H

#include <glib.h>

/* Where a format has room for one at its end, the seal goes there, and so travels with the file. */
typedef enum {
    SEAL_ZIP, /* the archive's comment */
    SEAL_LATEX,
    SEAL_PDF,
    SEAL_SVG,
    SEAL_APART, /* an extended attribute, or where there are none, a hidden file */
} SealKind;

/* Seals the finished file at `draft`, which is to be renamed to `target`. FALSE with errno set. */
gboolean seal_apply(const char *draft, const char *target, SealKind kind);

gboolean seal_is_unbroken(const char *path, SealKind kind);

/* Whether both files can be read, and hold the same bytes. */
gboolean seal_same_contents(const char *first, const char *second);

#endif
