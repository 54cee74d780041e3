/* From a path, which may name a sheet of a workbook, to a text. */
#ifndef TEXT_OPEN_H
#define TEXT_OPEN_H

#include <grasp/text.h>

/* As grasp_text_open(). Where the path names a workbook and no sheet, one with any of `titles` is
 * preferred. They are written as for grasp_csv_find_column(), or are NULL. */
GraspText *text_open_titled(const char *path, const char *titles, GError **error);

#endif
