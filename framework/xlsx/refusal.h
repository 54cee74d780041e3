/* Why a workbook is refused. The messages have no place: whoever knows the file's name adds it. */
#ifndef XLSX_REFUSAL_H
#define XLSX_REFUSAL_H

#include <grasp/error.h>

enum {
    XLSX_MOST_BYTES =
        256 << 20,             /* of all the parts that are read, unpacked; and of a sheet's text */
    XLSX_MOST_PIECE = 1 << 20, /* bytes of one tag, or of the text between two */
    XLSX_MOST_DEPTH = 64,
    XLSX_MOST_PARTS = 10000,
    XLSX_MOST_CELLS = 50000000, /* the filled rows of a sheet, times its last filled column */
};

/* Each keeps an error that is there already, and returns FALSE. */

static inline gboolean xlsx_refuse(GError **error, const char *cause)
{
    if (!*error)
        g_set_error_literal(error, GRASP_ERROR, GRASP_ERROR_INPUT, cause);
    return FALSE;
}

static inline gboolean xlsx_refuse_damage(GError **error)
{
    return xlsx_refuse(error, "the workbook is damaged or cut off; save it again");
}

static inline gboolean xlsx_refuse_size(GError **error, int limit, const char *what)
{
    if (!*error)
        g_set_error(error, GRASP_ERROR, GRASP_ERROR_TOO_LARGE,
                    "the workbook is past the limit of %d %s; save the sheet as CSV", limit, what);
    return FALSE;
}

#endif
