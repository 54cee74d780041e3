/* A sheet of a workbook as a text. Its name is FILE#TITLE, and its lines are the sheet's rows. */
#ifndef TEXT_WORKBOOK_H
#define TEXT_WORKBOOK_H

#include "text/text_private.h"

/* `titles` are written as for grasp_csv_find_column(). */

/* Takes `bytes`. The sheet is the one that is `named`, unless that is NULL; else the one with one
 * of `titles`, unless that is NULL; else the first that is shown, has cells and is no "Read me". */
GraspText *workbook_open(const char *file, char *bytes, size_t length, const char *named,
                         const char *titles, GError **error);

/* Whether the text stands for a whole workbook, since no sheet was named. */
gboolean workbook_is_whole(const GraspText *text);
/* The sheet of such a workbook that has one of `titles`. NULL with no error if there is none. */
GraspText *workbook_open_part(GraspText *whole, const char *titles, GError **error);
/* A note on the sheets that were left over by those calls, for g_free(); or NULL. */
char *workbook_unused_sheets(const GraspText *whole);

/* If the text is a sheet, and has failed at `line` with no cell named, makes the error name the
 * cell. `column` counts from 0. */
void workbook_name_cell(GraspText *text, int line, size_t column);

#endif
